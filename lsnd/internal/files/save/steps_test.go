package save

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"sync"
	"testing"
)

var (
	errInjected = errors.New("injected failure")
	userFiles   = contents{"notes.txt": "mine"}
	oldRun      = testRun("out", Result, "old")
	newRun      = testRun("out", Result, "new")
	oldFolder   = contentsOf(oldRun).with(userFiles)
	newFolder   = contentsOf(newRun).with(userFiles)
)

// TestMain makes the test binary double as a program that is killed while it saves.
func TestMain(m *testing.M) {
	step, err := strconv.Atoi(os.Getenv("SAVE_TEST_KILL_AT"))
	if err != nil {
		os.Exit(m.Run())
	}
	atStep(step, os.Getenv("SAVE_TEST_SWAPS") == "true", func() error {
		self, err := os.FindProcess(os.Getpid())
		check(errors.Join(err, self.Kill()))
		select {}
	})
	check(newRun.Write())
}

// atStep makes something happen in place of one step, and returns how to stop that.
func atStep(step int, swaps bool, happen func() error) (reset func()) {
	usual, count := beforeStep, 0
	beforeStep = func(action, _ string) error {
		if action == "swap" && !swaps {
			return errors.ErrUnsupported
		}
		count++
		if count == step {
			return happen()
		}
		return nil
	}
	return func() { beforeStep = usual }
}

// forEachStep starts from the old run each time, until try says that there is no such step.
// It does so with folders that can be swapped, and with those that cannot.
func forEachStep(t *testing.T, try func(t *testing.T, step int, swaps bool) (reached bool)) {
	for _, swaps := range []bool{true, false} {
		if swaps && runtime.GOOS == "windows" {
			continue
		}
		step := 0
		for reached := true; reached && !t.Failed(); {
			step++
			t.Run(fmt.Sprintf("swaps %v, step %d", swaps, step), func(t *testing.T) {
				start(t)
				check(oldRun.Write())
				userFiles.writeIn("out")
				reached = try(t, step, swaps)
			})
		}
		if step < 2*len(newRun.Files) {
			t.Errorf("only %d steps were tried", step)
		}
	}
}

func wantOneWholeRun(t *testing.T) {
	t.Helper()
	if got := visibleIn("out"); !maps.Equal(got, oldFolder) && !maps.Equal(got, newFolder) {
		t.Errorf("the folder holds neither run whole: %q", got)
	}
}

func TestASaveKilledAtAnyStepLeavesOneRunWhole(t *testing.T) {
	self, err := os.Executable()
	check(err)
	forEachStep(t, func(t *testing.T, step int, swaps bool) bool {
		saver := exec.Command(self)
		saver.Env = append(os.Environ(), fmt.Sprint("SAVE_TEST_KILL_AT=", step), fmt.Sprint("SAVE_TEST_SWAPS=", swaps))
		printed, err := saver.CombinedOutput()
		if len(printed) > 0 {
			t.Fatalf("%s", printed)
		}
		got := visibleIn("out")
		isWhole := maps.Equal(got, oldFolder) || maps.Equal(got, newFolder)
		if swaps || isWhole {
			wantOneWholeRun(t)
		} else {
			// Without swaps, the folder has part of one run for a moment, and no record.
			isUnmixed := got.isPartOf(oldFolder) || got.isPartOf(newFolder)
			if !isUnmixed || got["notes.txt"] == "" {
				t.Errorf("the folder holds %q", got)
			}
			if got["result.json"] != "" {
				t.Errorf("part of a run could be opened as the whole: %q", got)
			}
			wantFiles(t, "out-unsaved", contentsOf(newRun))
		}

		// The next use of the folder finds one run whole, and may replace it.
		next := testRun("out", Result, "next")
		check(next.Check())
		wantOneWholeRun(t)
		check(next.Write())
		wantFiles(t, "out", contentsOf(next).with(userFiles))
		return err != nil
	})
}

func TestASaveThatFailsAtAnyStepKeepsBothRuns(t *testing.T) {
	forEachStep(t, func(t *testing.T, step int, swaps bool) (reached bool) {
		defer atStep(step, swaps, func() error {
			reached = true
			return errInjected
		})()
		err := newRun.Write()
		if err == nil { // the step was one that a save can do without
			wantFiles(t, "out", newFolder)
			return reached
		}
		diverted, ok := errors.AsType[*Diverted](err)
		if !ok || !errors.Is(err, errInjected) || !strings.Contains(err.Error(), diverted.Path) {
			t.Fatalf("the error does not say why, or where the work is: %v", err)
		}
		wantFiles(t, "out", oldFolder)
		wantFiles(t, diverted.Path, contentsOf(newRun))
		return reached
	})
}

// On Windows, a workbook that is open in Excel cannot be moved.
func TestAFileThatCannotBeReplacedIsNamed(t *testing.T) {
	start(t)
	check(oldRun.Write())
	usual := beforeStep
	defer func() { beforeStep = usual }()
	beforeStep = func(action, path string) error {
		data, _ := readRegular(path)
		if action == "move" && string(data) == "network old" {
			return errInjected
		}
		return nil
	}
	wantError(t, newRun.Write(), "cannot replace "+filepath.Join("out", "network.csv"), "saved in out-unsaved")
	wantFiles(t, "out", contentsOf(oldRun))
	wantFiles(t, "out-unsaved", contentsOf(newRun))
}

func TestDotsAfterALinkDoNotLeadASaveElsewhere(t *testing.T) {
	start(t)
	check(oldRun.Write())
	theirs := contents{"network.csv": "theirs"}
	theirs.writeIn("far/out")
	check(os.Mkdir("far/near", 0o777))
	check(os.Symlink("far/near", "link"))
	check(testRun("link/../out", Result, "new").Write())
	wantFiles(t, "far/out", theirs)
	wantFiles(t, "out", contentsOf(newRun))
}

func TestAFolderKeepsItsIdentityAndLeavesNoLitter(t *testing.T) {
	start(t)
	check(oldRun.Write())
	before, err := os.Stat("out")
	check(err)
	check(newRun.Write())
	after, err := os.Stat("out")
	check(err)
	if !os.SameFile(before, after) {
		t.Error("a shell in the folder would be left in a deleted one")
	}
	for pattern, want := range map[string]int{"*": 1, "out/.*": 1} {
		if found, _ := filepath.Glob(pattern); len(found) != want {
			t.Errorf("%s matches %q", pattern, found)
		}
	}
}

func TestConcurrentSavesLeaveOneRunAndEveryLooseFile(t *testing.T) {
	start(t)
	loose := contents{}
	var savers sync.WaitGroup
	for i := range 8 {
		tag := strconv.Itoa(i)
		loose[tag+".tex"] = tag
		savers.Go(func() {
			err := errors.Join(testRun("out", Result, tag).Write(), OneFile("out/"+tag+".tex", Frames, []byte(tag)).Write())
			if err != nil {
				t.Error(err)
			}
		})
	}
	savers.Wait()
	last := strings.TrimPrefix(visibleIn("out")["network.csv"], "network ")
	wantFiles(t, "out", contentsOf(testRun("out", Result, last)).with(loose))
}
