package save

import (
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/gofrs/flock"
)

func TestTheLockHoldsAtEveryStepWhicheverFolderHasTheName(t *testing.T) {
	start(t)
	check(oldRun.Write())
	usual, steps := beforeStep, 0
	defer func() { beforeStep = usual }()
	beforeStep = func(action, path string) error {
		steps++
		rival := flock.New(filepath.Join("out", lockName))
		if isFree, err := rival.TryLock(); isFree || err != nil {
			t.Errorf("before %s %s, another save could start (%v)", action, path, err)
		}
		return rival.Unlock()
	}
	check(newRun.Write())
	if steps < 2*len(newRun.Files) {
		t.Errorf("only %d steps were seen", steps)
	}
}

func TestConcurrentLocksAreHeldOneAtATimeAndLeaveNoFile(t *testing.T) {
	dir := t.TempDir()
	var holders atomic.Int32
	var savers sync.WaitGroup
	for range 2 * mostLockFailures {
		savers.Go(func() {
			for range 10 {
				unlock := lock(dir)
				if holders.Add(1) > 1 {
					t.Error("two saves hold the lock")
				}
				runtime.Gosched()
				holders.Add(-1)
				unlock()
			}
		})
	}
	savers.Wait()
	if left, _ := os.ReadDir(dir); len(left) > 0 {
		t.Errorf("%v is left", left)
	}
}

func TestTheLockFileOfAKilledSaveIsTakenOver(t *testing.T) {
	start(t)
	contents{lockName: ""}.writeIn("out")
	check(oldRun.Write())
	if exists(filepath.Join("out", lockName)) {
		t.Error("the file is still there")
	}
}

func TestWhatOnlyHasTheLocksNameIsLeftAlone(t *testing.T) {
	start(t)
	contents{lockName: "mine"}.writeIn("written")
	check(os.Mkdir("linked", 0o777))
	check(os.Symlink("../elsewhere", filepath.Join("linked", lockName)))
	for _, dir := range []string{"written", "linked"} {
		check(testRun(dir, Result, "new").Write())
		if !exists(filepath.Join(dir, lockName)) || exists("elsewhere") {
			t.Errorf("in %s, it was removed or followed", dir)
		}
	}
}
