package bundle

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"
	"pgregory.net/rapid"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/files/save"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/testkit/reference"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// work is something that a user saves. Its kind is the test's own word for it.
type work struct {
	kind string
	// files are what a folder holds after it alone has been saved there.
	files map[string]string
	save  func(dir string) error
}

// filesIn leaves out hidden files.
func filesIn(dir string) map[string]string {
	texts := map[string]string{}
	_ = fs.WalkDir(os.DirFS(dir), ".", func(name string, _ fs.DirEntry, _ error) error {
		if data, err := os.ReadFile(filepath.Join(dir, name)); err == nil && !strings.HasPrefix(name, ".") {
			texts[name] = string(data)
		}
		return nil
	})
	return texts
}

// telling matches the files that are saved here. Each takes a wait for the disk, and the others add nothing.
var telling = regexp.MustCompile(`\.json|network|history|profit_and_loss.csv|results.csv|parameters`)

// everyKind has one work of each kind. No two prices of oil give the same work.
func everyKind(t *testing.T, oilUSD float64) (works []work) {
	const demand = "origin,destination,teu_per_week,usd_per_teu\nShanghai,Busan,4000,1400\nBusan,Shanghai,2000,700\n"
	ctx, c := t.Context(), must(lsnd.ParseCase("two ports", demand)).With(lsnd.OilPrice(oilUSD))
	n := lsnd.Network{Name: "loop", Services: []lsnd.Service{{Name: "L", Capacity: 4000, Calls: lsnd.Calls("Shanghai", "Busan")}}}
	result, budget := must(lsnd.Evaluate(c, n)), lsnd.DesignSettings{Evaluations: 20}
	axis, plain := lsnd.Vary(lsnd.Demand, 0.5, 2), lsnd.StudySettings{}
	paper := must(Tables("", must(lsnd.Evaluate(c.With(lsnd.Demand(0.2)), n)).Tables()[:2]))
	paper.Kind, paper.Maker = save.Tables, save.PaperTables
	_, breakEven, err := lsnd.BreakEven(ctx, c, n, lsnd.BreakEvenSettings{Lever: lsnd.Demand, Low: 0, High: 1, Tolerance: 0.5})
	studies := []*lsnd.Study{
		must(breakEven, err),
		must(lsnd.Sweep(ctx, c, n, plain, axis)),
		must(lsnd.WhatIf(ctx, c, n, plain, lsnd.Scenario{})),
		must(lsnd.Tornado(ctx, c, n, plain, axis)),
		must(lsnd.MonteCarlo(ctx, c, n, plain, 3, lsnd.Uncertain{Lever: lsnd.Demand, Distribution: distuv.UnitUniform})),
		must(lsnd.Regret(ctx, c, []lsnd.Network{n}, plain, lsnd.Scenario{})),
		must(lsnd.DesignRobust(ctx, c, lsnd.Grid(axis), lsnd.RobustSettings{Design: budget, TestDraws: 2})),
	}
	// The frames have the names of a result's table and of a case's, and figures of their own.
	frames := slices.Concat(must(lsnd.Evaluate(c.With(lsnd.Demand(0.1)), n)).Tables()[:1], c.Tables()[6:])
	batches := map[string]save.Batch{
		"evaluate": must(Result("", result)),
		"design":   must(Result("", must(lsnd.Design(ctx, c, budget)))),
		"tables":   paper,
		"frames":   must(Tables("", frames)),
	}
	for _, study := range studies {
		batches[study.Kind()] = must(Study("", study))
	}
	saves := map[string]func(string) error{"export": c.With(lsnd.CarbonPrice(1)).Write}
	for kind, batch := range batches {
		batch.Files = slices.DeleteFunc(batch.Files, func(file table.File) bool { return !telling.MatchString(file.Name) })
		saves[kind] = func(dir string) error {
			batch.Dir = dir
			return batch.Write()
		}
	}
	for _, kind := range slices.Sorted(maps.Keys(saves)) {
		alone := t.TempDir()
		if err := saves[kind](alone); err != nil {
			t.Fatal(err)
		}
		works = append(works, work{kind: kind, files: filesIn(alone), save: saves[kind]})
	}
	return works
}

// ofReleases has what each release saved. It can only be put in an empty place.
func ofReleases() (works []work) {
	kinds := map[string]string{"result": "evaluate", "design": "design", "study": "sweep", "robust": "robust", "case": "export"}
	for _, folder := range slices.Sorted(maps.Keys(kinds)) {
		for _, saved := range must(filepath.Glob(filepath.Join(reference.Checkout(), "lsnd", "testdata", "releases", "*", folder))) {
			copyTo := func(dir string) error { return os.CopyFS(dir, os.DirFS(saved)) }
			works = append(works, work{kind: kinds[folder], files: filesIn(saved), save: copyTo})
		}
	}
	return works
}

// isWholeIn reports whether one of some folders has all of the work's files.
func (w work) isWholeIn(folders ...map[string]string) bool {
	return slices.ContainsFunc(folders, func(found map[string]string) bool {
		both := maps.Clone(found)
		maps.Copy(both, w.files)
		return maps.Equal(both, found)
	})
}

// isKeptIn is isWholeIn, but for frames, each of which stands alone under any name.
func (w work) isKeptIn(folders []map[string]string) bool {
	if w.kind != "frames" {
		return w.isWholeIn(folders...)
	}
	var found []string
	for _, files := range folders {
		found = slices.AppendSeq(found, maps.Values(files))
	}
	return !slices.ContainsFunc(slices.Collect(maps.Values(w.files)), func(text string) bool { return !slices.Contains(found, text) })
}

// saveInTurn saves works in one folder, and fails once one is gone that no rerun has replaced.
func saveInTurn(t rapid.TB, parent string, works ...work) {
	out := filepath.Join(parent, "out")
	var owed []work
	for _, next := range works {
		before := filesIn(out)
		err := next.save(out)
		_, isDiverted := errors.AsType[*save.Diverted](err)
		switch {
		case err == nil:
			owed = slices.DeleteFunc(owed, func(w work) bool { return w.kind == next.kind && w.isWholeIn(before) })
		case next.kind != "export" && next.kind != "frames":
			t.Fatalf("%s is refused: %v", next.kind, err)
		}
		if err == nil || isDiverted {
			owed = append(owed, next)
		}
		var folders []map[string]string
		for _, folder := range must(filepath.Glob(out + "*")) {
			folders = append(folders, filesIn(folder))
		}
		for _, w := range owed {
			if !w.isKeptIn(folders) {
				t.Fatalf("saving %s has lost %s", next.kind, w.kind)
			}
		}
	}
}

func TestNoKindOfRunIsLostToAnother(t *testing.T) {
	earlier, later := everyKind(t, 400), everyKind(t, 800)
	first := slices.Concat(earlier, ofReleases())
	t.Run("every pair", func(t *testing.T) {
		for _, old := range first {
			t.Run(old.kind, func(t *testing.T) {
				t.Parallel()
				for _, next := range later {
					saveInTurn(t, t.TempDir(), old, next)
				}
			})
		}
	})
	t.Run("any order", func(t *testing.T) {
		all := slices.Concat(earlier, later)
		rapid.Check(t, func(r *rapid.T) {
			var works []work
			for _, i := range rapid.SliceOfN(rapid.IntRange(0, len(all)-1), 3, 5).Draw(r, "works") {
				works = append(works, all[i])
			}
			saveInTurn(r, t.TempDir(), works...)
		})
	})
}
