package main

import (
	"maps"
	"os"
	"path/filepath"
	"testing"

	"linerlab/lsnd"
)

// visibleIn is filesIn without the manifest.
func visibleIn(dir string) map[string]string {
	files := filesIn(dir)
	delete(files, ".linerlab.json")
	return files
}

func TestOnlyTheSameCommandReplacesARun(t *testing.T) {
	const design, robust = "design --case mine --evaluations 50 ", "design --case mine --vary demand=0.8,1.2 --test-draws 2 --evaluations 50 "
	for _, lines := range [][2]string{
		{design, evaluateMine},
		{design, "evaluate --case mine --network x/network.csv --set oil=900 "},
		{robust, sweepMine},
	} {
		enterWorkspace(t)
		succeedLine(t, lines[0]+"--out x")
		first := visibleIn("x")
		succeedLine(t, lines[1]+"--out x")
		succeedLine(t, lines[1]+"--set carbon=5 --out x")
		if kept := must(filepath.Glob("x-*")); len(kept) != 1 || !maps.Equal(first, visibleIn("x-earlier")) {
			t.Errorf("%q leaves %q, and not just the first run", lines, kept)
		}
	}
}

func TestAFileIsKeptWhenAnotherCommandReplacesIt(t *testing.T) {
	enterWorkspace(t)
	succeedLine(t, "export --case mine --out book.xlsx")
	succeedLine(t, "export --case mine --set oil=650 --out book.xlsx")
	book := string(must(os.ReadFile("book.xlsx")))
	succeedLine(t, evaluateMine+"--mps book.xlsx")
	if filesIn(".")["book-earlier.xlsx"] != book {
		t.Error("the last workbook is not the one that is kept")
	}
}

func TestAStudyThatIsMovedAsideOpensThoughItsInputsWereTheUsers(t *testing.T) {
	enterWorkspace(t)
	succeedLine(t, "export --case mine --out x/inputs")
	succeedLine(t, "sweep --case x/inputs --network mine.csv --vary oil=400 --out x")
	succeedLine(t, "evaluate --case x/inputs --network mine.csv --out x")
	if _, err := lsnd.ReadStudy("x-earlier"); err != nil {
		t.Error(err)
	}
}

// Release 1.0.0 wrote no manifest, so its files may have been edited, and are always kept.
func TestReleaseRunsAreKnownByTheirKind(t *testing.T) {
	forEachRelease(t, func(t *testing.T, _ string) {
		_, noManifest := os.Stat("design/.linerlab.json")
		succeedLine(t, "design --case case --evaluations 50 --out design")
		succeedLine(t, "evaluate --case case --network typed/yearly-network.csv --out result")
		succeedLine(t, "sweep --case case --network typed/yearly-network.csv --vary oil=400 --out study")
		if kept := must(filepath.Glob("*-earlier")); (len(kept) > 0) != (noManifest != nil) {
			t.Errorf("the reruns leave %q", kept)
		}
	})
}
