package lsnd_test

import (
	"context"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/go-gota/gota/dataframe"
	"gonum.org/v1/gonum/stat/distuv"

	"linerlab/lsnd"
	"linerlab/lsnd/report"
)

// tOfThree is Student's t for 95% and two degrees of freedom: 0.95 × √(2 / (1 − 0.95²)).
const tOfThree = 4.302652729749464

// ofThree works an interval out by the textbook's sum.
func ofThree(a, b, c float64) lsnd.Estimate {
	mean := (a + b + c) / 3
	variance := ((a-mean)*(a-mean) + (b-mean)*(b-mean) + (c-mean)*(c-mean)) / 2
	return lsnd.Estimate{Mean: mean, HalfWidth: tOfThree * math.Sqrt(variance/3)}
}

func wantEstimate(t *testing.T, what string, got, want lsnd.Estimate) {
	t.Helper()
	wantNear(t, "the mean of "+what, got.Mean, want.Mean, 1e-3)
	wantNear(t, "the interval of "+what, got.HalfWidth, want.HalfWidth, 1e-3)
}

func estimateIn(df dataframe.DataFrame, stem string, row int) lsnd.Estimate {
	return lsnd.Estimate{Mean: df.Col(stem + "_usd_per_year").Float()[row], HalfWidth: df.Col(stem + "_interval_usd_per_year").Float()[row]}
}

func TestAnIntervalIsStudents(t *testing.T) {
	// The deviation of 1, 2 and 3 is 1, so the interval is t / √3.
	wantEstimate(t, "three", lsnd.MeanOf([]float64{1, 2, 3}), lsnd.Estimate{Mean: 2, HalfWidth: 2.484})
	wantEstimate(t, "pairs", lsnd.MeanDifference([]float64{101, 202, 303}, []float64{100, 200, 300}), lsnd.Estimate{Mean: 2, HalfWidth: 2.484})
	if one := lsnd.MeanOf([]float64{7}); one.String() != "7" || lsnd.MeanOf([]float64{1, 2, 3}).String() != "2.0 ± 2.5" {
		t.Errorf("one value gives %v", one)
	}
}

// Budgets this small leave much to luck.
func luckySettings(seeds ...uint64) lsnd.StudySettings {
	return lsnd.StudySettings{Responses: []lsnd.Response{lsnd.KeepRoutes, lsnd.Redesign}, Seeds: seeds, Design: lsnd.DesignSettings{Evaluations: 150}}
}

func TestEachSeedsRowsAreThoseOfItsOwnStudy(t *testing.T) {
	c, oil, seeds := lsnd.AsiaEurope(), lsnd.Vary(lsnd.OilPrice, 400, 800), []uint64{7, 2, 5}
	var last lsnd.Progress
	settings := luckySettings(seeds...)
	settings.Workers, settings.Progress = 4, func(p lsnd.Progress) { last = p }
	study := must(lsnd.Sweep(t.Context(), c, lsnd.PaperBest(), settings, oil))
	rows, profits := study.Rows(), [3][]float64{}
	for i, seed := range seeds {
		settings := luckySettings()
		settings.Seed = seed
		alone := must(lsnd.Sweep(t.Context(), c, lsnd.PaperBest(), settings, oil)).Rows()
		own := rows.Filter(dataframe.F{Colname: "seed", Comparator: "==", Comparando: int(seed)})
		wantSameFrame(t, "one seed's rows", own.Drop("seed"), alone)
		profits[i] = alone.Col("profit").Float()
	}
	if last.Done != 1 || profits[0][1] == profits[1][1] {
		t.Errorf("the progress ends at %v, and the profits are %v", last.Done, profits)
	}

	// A seed's rows are 400 kept, 400 redesigned, 800 kept and 800 redesigned.
	paired := func(row, against int) lsnd.Estimate {
		return ofThree(profits[0][row]-profits[0][against], profits[1][row]-profits[1][against], profits[2][row]-profits[2][against])
	}
	wantEstimate(t, "a redesign", estimateIn(study.Table(), "redesign", 1), ofThree(profits[0][3], profits[1][3], profits[2][3]))
	for i, want := range []lsnd.Estimate{paired(2, 0), paired(3, 1), paired(1, 0), paired(3, 2)} {
		wantEstimate(t, "a difference", estimateIn(study.Differences(), "difference", i), want)
	}
	dear, cheap := lsnd.Row{Scenario: "oil=800", Response: lsnd.Redesign}, lsnd.Row{Scenario: "oil=400", Response: lsnd.KeepRoutes}
	wantEstimate(t, "any two rows", must(study.Difference(dear, cheap)), paired(3, 0))

	dir := t.TempDir()
	check(report.SaveStudy(dir, study))
	reopened := must(lsnd.ReadStudy(dir))
	wantSameFrame(t, "the saved table", reopened.Table(), study.Table())
	_, err := reopened.ResultAt(dear)
	wantError(t, err, "seeds")
	dear.Seed = 2
	wantNear(t, "a row by name", must(reopened.ResultAt(dear)).Profit(), profits[1][3], 1)
	wantNear(t, "a row by number", must(reopened.Result(9)).Profit(), profits[2][1], 1)

	file := filepath.Join(dir, "study.json")
	text := string(must(os.ReadFile(file)))
	if !strings.HasPrefix(text, `{"format_version":3,`) {
		t.Error("release 1.1.0 would not refuse the study by its version")
	}
	check(os.WriteFile(file, []byte(strings.Replace(text, `"seeds":[7,2,5]`, `"seeds":[7,2]`, 1)), 0o644))
	_, err = lsnd.ReadStudy(dir)
	wantError(t, err, "by_seed does not match")
}

func TestThePartsOfSeveralSeedsShareAllTheRows(t *testing.T) {
	c, oil := americas(), lsnd.Vary(lsnd.OilPrice, 400, 800)
	n := must(lsnd.Design(t.Context(), c, lsnd.DesignSettings{Evaluations: 100})).Network()
	settings := lsnd.StudySettings{Seeds: lsnd.Seeds(1, 3), Parts: 6}
	for settings.Part = 1; settings.Part <= settings.Parts; settings.Part++ {
		settings.Store = lsnd.OpenStore(t.TempDir())
		status := must(lsnd.Sweep(t.Context(), c, n, settings, oil)).Rows().Col("status").Records()
		if at := slices.Index(status, "ok"); at != settings.Part-1 || slices.Contains(status[at+1:], "ok") {
			t.Errorf("part %d has %v", settings.Part, status)
		}
	}
}

func TestEachSeedOfAMonteCarloStudyHasItsOwnDraws(t *testing.T) {
	oil := lsnd.Uncertain{Lever: lsnd.OilPrice, Distribution: distuv.Uniform{Min: 300, Max: 900}}
	run := func(settings lsnd.StudySettings) dataframe.DataFrame {
		return must(lsnd.MonteCarlo(t.Context(), tinyCase(t), tinyNetwork(), settings, 5, oil)).Table()
	}
	mean := func(seed uint64) float64 {
		return run(lsnd.StudySettings{Seed: seed}).Col("mean_usd_per_year").Float()[0]
	}
	table := run(lsnd.StudySettings{Seeds: lsnd.Seeds(1, 3)})
	wantEstimate(t, "the draws", estimateIn(table, "mean", 0), ofThree(mean(1), mean(2), mean(3)))
	wantNear(t, "the draws", table.Col("draws").Float()[0], 15, 0)
}

func TestATornadosSwingIsPairedBySeed(t *testing.T) {
	settings := luckySettings(1, 2, 3)
	settings.Responses = []lsnd.Response{lsnd.Redesign}
	study := must(lsnd.Tornado(t.Context(), lsnd.AsiaEurope(), lsnd.PaperBest(), settings, lsnd.Vary(lsnd.OilPrice, 400, 800)))
	p := study.Rows().Col("profit").Float() // each seed has the base, the low and the high
	wantEstimate(t, "the swing", estimateIn(study.Table(), "swing", 0), ofThree(p[1]-p[2], p[4]-p[5], p[7]-p[8]))
}

func TestADesignOfSeveralSeedsIsTheBestOfThem(t *testing.T) {
	c := americas()
	best := must(lsnd.Design(t.Context(), c, lsnd.DesignSettings{Evaluations: 60, Seeds: lsnd.Seeds(1, 3)}))
	var alone []float64
	for _, seed := range lsnd.Seeds(1, 3) {
		alone = append(alone, must(lsnd.Design(t.Context(), c, lsnd.DesignSettings{Evaluations: 60, Seed: seed})).Profit())
	}
	if got := best.Seeds().Col("profit_usd_per_year").Float(); !slices.Equal(got, alone) || best.Profit() != slices.Max(alone) {
		t.Errorf("the seeds earn %v and the best %v, want %v", got, best.Profit(), alone)
	}
	wantNear(t, "the recorded seed's profit", alone[best.Record().Seed-1], best.Profit(), 0)
	wantEstimate(t, "the designs", best.MeanProfit(), ofThree(alone[0], alone[1], alone[2]))

	ended, cancel := context.WithCancel(t.Context())
	cancel()
	cut := must(lsnd.Design(ended, c, lsnd.DesignSettings{Evaluations: 60, Seeds: lsnd.Seeds(1, 3)}))
	if cut.Summary().Status != lsnd.Cancelled || len(cut.BySeed()) != 0 {
		t.Error("interrupted designs count in the mean")
	}
}

func TestARobustDesignOfSeveralSeedsIsTheBestOfThem(t *testing.T) {
	futures := lsnd.Grid(lsnd.Vary(lsnd.Demand, 0.5, 1.5))
	mean := func(design lsnd.DesignSettings) (float64, []lsnd.Table) {
		design.Evaluations = 60
		study := must(lsnd.DesignRobust(t.Context(), americas(), futures, lsnd.RobustSettings{Design: design, TestDraws: -1}))
		return study.Table().Col("mean_usd_per_year").Float()[0], study.Tables()
	}
	best, tables := mean(lsnd.DesignSettings{Seeds: lsnd.Seeds(1, 2)})
	bySeed := tables[len(tables)-1].Frame.Col("mean_usd_per_year").Float()
	for i, usd := range bySeed {
		alone, _ := mean(lsnd.DesignSettings{Seed: uint64(i + 1)})
		wantNear(t, "a seed's mean", usd, alone, 1)
	}
	wantNear(t, "the best mean", best, max(bySeed[0], bySeed[1]), 1)
}

func TestBadSeedsAreRefused(t *testing.T) {
	for text, want := range map[string]string{"": "no list", "5:1": "no list", "1:2000": "no list", "-1": "no list", "1:3,2": "twice", "9999999999999999": "15 digits"} {
		_, err := lsnd.ParseSeeds(text)
		wantError(t, err, want)
	}
	_, err := lsnd.Design(t.Context(), americas(), lsnd.DesignSettings{Seed: 1, Seeds: lsnd.Seeds(1, 2)})
	wantError(t, err, "not both")
	_, err = lsnd.Design(t.Context(), americas(), lsnd.DesignSettings{Evaluations: 1, Seeds: lsnd.Seeds(1, math.MaxUint64)})
	wantError(t, err, "up to 1000 seeds")
	if got := lsnd.Seeds(3, 1); !slices.Equal(got, []uint64{1, 2, 3}) {
		t.Errorf("the seeds between 3 and 1 are %v", got)
	}
}
