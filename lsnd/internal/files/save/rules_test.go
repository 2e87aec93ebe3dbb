package save

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func wantError(t *testing.T, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("the error is %v, want one with %q", err, part)
		}
	}
}

func TestFilesInTheWayAreReportedAndLeftAlone(t *testing.T) {
	const network = "out/network.csv"
	newRun := newRun
	readAsInput := func(path string) { newRun.Sources = sourcesAt(path) }
	for name, test := range map[string]struct {
		arrange func()
		reason  string
	}{
		"read": {func() { readAsInput(network) }, "is an input"},
		"read by a link": {func() {
			check(os.Symlink("out", "alias"))
			readAsInput("alias/network.csv")
		}, "is an input"},
		"read by a hard link": {func() {
			check(os.Link(network, "twin.csv"))
			readAsInput("twin.csv")
		}, "is an input"},
		"read, and stale":   {func() { readAsInput("out/only_old.csv") }, "is an input"},
		"edited":            {func() { contents{network: "mine"}.writeIn(".") }, "has been edited"},
		"edited, and stale": {func() { contents{"out/only_old.csv": "mine"}.writeIn(".") }, "has been edited"},
		"the user's own":    {func() { contents{"out/only_new.csv": "mine"}.writeIn(".") }, "not written by Linerlab"},
		"a folder":          {func() { contents{"out/only_new.csv/a": "mine"}.writeIn(".") }, "a folder"},
		"a link": {func() {
			check(os.Rename(network, "mine.csv"))
			check(os.Symlink("../mine.csv", network))
		}, "is a link"},
		"a linked subfolder": {func() {
			check(os.Rename("out/inputs", "mine"))
			check(os.Symlink("../mine", "out/inputs"))
		}, "is a link"},
		"edited later, with no manifest": {func() {
			check(os.Remove(filepath.Join("out", manifestName)))
			check(os.Chtimes(network, time.Time{}, time.Now().Add(time.Hour)))
		}, "has been edited"},
		"a manifest of the future": {func() { contents{manifestName: `{"format_version":2}`}.writeIn("out") }, "format version 2"},
	} {
		t.Run(name, func(t *testing.T) {
			start(t)
			check(oldRun.Write())
			newRun.Sources = nil
			test.arrange()
			before := visibleIn(".")

			wantError(t, newRun.Check(), test.reason)
			wantError(t, newRun.WriteOrRefuse(), test.reason)
			wantFiles(t, ".", before)

			wantError(t, newRun.Write(), test.reason, "saved in out-unsaved")
			wantFiles(t, "out-unsaved", contentsOf(newRun))
			check(os.RemoveAll("out-unsaved"))
			wantFiles(t, ".", before)
		})
	}
}

func TestAnInputThatWouldNotChangeIsNoObstacle(t *testing.T) {
	start(t)
	check(oldRun.Write())
	newRun := newRun
	newRun.Sources = sourcesAt("out/inputs/ports.csv")
	check(newRun.Write())
	wantFiles(t, "out", contentsOf(newRun))
}

func TestARunDoesNotComeToOwnAFileThatItFoundEqual(t *testing.T) {
	start(t)
	contents{"network.csv": "network old"}.writeIn("out")
	check(oldRun.Write())
	wantError(t, newRun.Check(), "network.csv was not written by Linerlab")
}

func TestAnInterruptedRunReplacesOnlyAnotherSuch(t *testing.T) {
	start(t)
	interrupted := func(tag string) Batch {
		run := testRun("out", Result, tag)
		run.Interrupted = true
		run.Files[0].Data = []byte(strings.Replace(string(run.Files[0].Data), "finished", "cancelled", 1))
		return run
	}
	check(interrupted("first").Write())
	check(interrupted("second").Write())
	check(oldRun.Write())
	for _, beside := range []string{"out-interrupted", "out-interrupted-2"} {
		err := interrupted(beside).Write()
		if !errors.Is(err, ErrHoldsFinishedRun) {
			t.Errorf("the error is %v", err)
		}
		wantFiles(t, beside, contentsOf(interrupted(beside)))
	}
	wantFiles(t, "out", contentsOf(oldRun))
}

func TestWorkForTheWorkingFolderStaysInsideIt(t *testing.T) {
	start(t)
	contents{"network.csv": "mine"}.writeIn(".")
	run := testRun(".", Result, "new")
	wantError(t, run.Write(), "saved in unsaved")
	wantFiles(t, "unsaved", contentsOf(run))
}

func TestARunOfAnotherKindOrWithNoManifestIsKeptAside(t *testing.T) {
	for name, earlier := range map[string]func() Batch{
		"another kind": func() Batch {
			study := testRun("out", Study, "old")
			check(study.Write())
			return study
		},
		"no manifest": func() Batch {
			contentsOf(oldRun).writeIn("out")
			return oldRun
		},
	} {
		t.Run(name, func(t *testing.T) {
			notes := start(t)
			want := contentsOf(earlier())
			check(newRun.Write())
			wantFiles(t, "out", contentsOf(newRun))
			wantFiles(t, "out-earlier", want)
			if !strings.Contains(notes(), "kept in out-earlier") {
				t.Errorf("the notes are %q", notes())
			}
			check(oldRun.Write())
			if exists("out-earlier-2") {
				t.Error("a plain rerun was kept aside too")
			}
		})
	}
}

func TestLooseFilesJoinARunAndNeverChangeIt(t *testing.T) {
	start(t)
	check(OneFile("out/profit.tex", Frames, []byte("first")).Write())
	check(oldRun.Write())
	check(OneFile("out/profit.tex", Frames, []byte("second")).Write())
	check(newRun.Write())
	wantError(t, OneFile("out/network.csv", Frames, []byte("other")).Check(), "is part of a saved result")
	wantError(t, OneFile("out/inputs/demand.csv", Frames, []byte("demand new, and more")).Check(), "not written by Linerlab")
	wantFiles(t, "out", contentsOf(newRun).with(contents{"profit.tex": "second"}))
}

func TestOneFileWithNoManifestIsJudgedByItsHeader(t *testing.T) {
	start(t)
	contents{"earlier.csv": "oil,profit\n1,2\n", "mine.csv": "my list\n", "empty.csv": ""}.writeIn(".")
	const frame = "oil,profit,days\n3,4,5\n"
	check(OneFile("earlier.csv", Frames, []byte(frame)).Write())
	check(OneFile("empty.csv", Frames, []byte(frame)).Write())
	wantError(t, OneFile("mine.csv", Frames, []byte(frame)).Write(), "not written by Linerlab", "saved in mine-unsaved.csv")
	wantFiles(t, ".", contents{
		"earlier.csv":         frame,
		"earlier-earlier.csv": "oil,profit\n1,2\n",
		"empty.csv":           frame,
		"mine.csv":            "my list\n",
		"mine-unsaved.csv":    frame,
	})
}

func TestATableDoesNotDoubleOneOfTheUsers(t *testing.T) {
	start(t)
	contents{"fleet.csv": "mine"}.writeIn("case")
	wantError(t, OneFile("case/ships.csv", Frames, []byte("other")).Check(), "fleet.csv would be read as the ships")
}

func TestARunIsKeptWithAFileThatItFoundAlreadyThere(t *testing.T) {
	start(t)
	check(OneFile("out/network.csv", Frames, []byte("network old")).Write())
	check(oldRun.Write())
	study := testRun("out", Study, "new")
	study.Files = study.Files[:1]
	check(study.Write())
	wantFiles(t, "out-earlier", contentsOf(oldRun))
}
