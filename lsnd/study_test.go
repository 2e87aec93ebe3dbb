package lsnd_test

import (
	"context"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/testkit/reference"
	"linerlab/lsnd/report"
)

var allResponses = []lsnd.Response{lsnd.SailAsBefore, lsnd.KeepRoutes, lsnd.Redesign}

func TestConcurrentSweepRowsEqualSeparateEvaluations(t *testing.T) {
	c := lsnd.AsiaEurope()
	axes := []lsnd.Axis{lsnd.Range(lsnd.OilPrice, 300, 900, 300), lsnd.Vary(lsnd.Speed, 18, 21.5), lsnd.Vary(lsnd.HandlingCosts, 1, 1.3)}
	study := must(lsnd.Sweep(t.Context(), c, lsnd.PaperBest(), lsnd.StudySettings{Workers: 4}, axes...))
	for i, got := range study.Rows().Col("profit").Float() {
		wantNear(t, fmt.Sprint("row ", i), got, profit(c.With(axes[0][i/4], axes[1][i/2%2], axes[2][i%2]), lsnd.PaperBest()), 0)
		wantNear(t, "its result", must(study.Result(i)).Profit(), got, 0)
	}
}

func TestSweepRowsEqualTheCheckersFigures(t *testing.T) {
	c := lsnd.AsiaEurope()
	rows := must(lsnd.Sweep(t.Context(), c, lsnd.Maersk(), lsnd.StudySettings{}, lsnd.Vary(lsnd.OilPrice, 350, 800), lsnd.Vary(lsnd.Speed, 18.5, 24))).Rows()
	for i, got := range rows.Col("profit").Float() {
		n := lsnd.Maersk()
		for j := range n.Services {
			n.Services[j].Knots = rows.Col("speed").Float()[i]
		}
		wantNear(t, fmt.Sprint("row ", i), got, reference.Check(t, "paper", exported(t, c), saved(t, n), "--oil", rows.Elem(i, 0).String()).Profit, 10)
	}
}

func TestResponsesAreOrderedAndFailuresAreRows(t *testing.T) {
	settings := lsnd.StudySettings{Responses: allResponses, Design: lsnd.DesignSettings{Evaluations: 2}}
	for _, n := range []lsnd.Network{lsnd.Maersk(), lsnd.PaperBest()} {
		rows := must(lsnd.WhatIf(t.Context(), lsnd.AsiaEurope(), n, settings,
			lsnd.Scenario{Levers: []lsnd.Lever{lsnd.OilPrice(100)}}, lsnd.Scenario{Levers: []lsnd.Lever{lsnd.SuezClosed()}}, lsnd.Scenario{Levers: []lsnd.Lever{lsnd.OilPrice(-1)}})).Rows()
		profits, status, reasons := rows.Col("profit").Float(), rows.Col("status").Records(), rows.Col("reason").Records()
		if !(profits[0] < profits[1] && profits[1] <= profits[2]) || profits[5] < profits[4] || status[5] != "ok" {
			t.Errorf("%s: %v", n.Name, profits)
		}
		if status[3] != "infeasible" || !strings.Contains(reasons[3], "cannot sail weekly") || status[6] != "failed" || !math.IsNaN(profits[3]) || !math.IsNaN(profits[6]) {
			t.Errorf("%s: %v %q", n.Name, status, reasons)
		}
	}
}

func TestStudiesRefuseWhatWouldBeIgnored(t *testing.T) {
	many := lsnd.Range(lsnd.OilPrice, 1, 1000, 1)
	for want, axes := range map[string][]lsnd.Axis{
		"pass suez": {{lsnd.SuezOpen(), lsnd.SuezClosed()}}, "composite": {lsnd.Vary(lsnd.ClusterMaxNM, 500)}, "twice": {many, many},
		"no values": {lsnd.Range(lsnd.OilPrice, 900, 300, 100)}, "over the limit": {many, lsnd.Range(lsnd.Demand, 1, 1000, 1)}, "mixes": {{lsnd.OilPrice(1), lsnd.Demand(1)}},
	} {
		_, err := lsnd.Sweep(t.Context(), tinyCase(t), tinyNetwork(), lsnd.StudySettings{}, axes...)
		wantError(t, err, want)
	}
}

func TestTornadoBreakEvenRegretAndCompareOnPaper(t *testing.T) {
	c, n, ctx := tinyCase(t), tinyNetwork(), t.Context()
	tornado := must(lsnd.Tornado(ctx, c, n, lsnd.StudySettings{}, lsnd.Vary(lsnd.ShipCosts, 0.9, 1.1), lsnd.Vary(lsnd.Rates, 0.9, 1.1))).Table()
	wantNear(t, "the widest swing", tornado.Col("swing_usd_per_year").Float()[0], 0.2*tinyRevenue, 0.01)

	oil, _, err := lsnd.BreakEven(ctx, c, n, lsnd.BreakEvenSettings{Lever: lsnd.OilPrice, Low: 500, High: 3000})
	check(err)
	wantNear(t, "the break-even oil price", oil, 500*(1+tinyProfit/tinyFuel), 0.01)
	_, _, err = lsnd.BreakEven(ctx, c, n, lsnd.BreakEvenSettings{Lever: lsnd.OilPrice, Low: 100, High: 200})
	wantError(t, err, "no break-even")

	trunk := lsnd.Network{Name: "trunk", Services: n.Services[:1]}
	const spokeUSD = 2_250_000 + 52*(200*16.667+30_000)
	rate, _, err := lsnd.BreakEven(ctx, c, n, lsnd.BreakEvenSettings{Lever: lsnd.To("Isle").Rates, Low: 0.5, High: 1, Rival: trunk})
	check(err)
	wantNear(t, "the rate at which the spoke pays", 2000*rate, 600+650+spokeUSD/10_000, 0.01)

	regret := must(lsnd.Regret(ctx, c, []lsnd.Network{n, trunk}, lsnd.StudySettings{}, lsnd.Scenario{}, lsnd.Scenario{Levers: []lsnd.Lever{lsnd.To("Isle").Demand(0)}})).Table()
	for i, want := range []float64{spokeUSD, 10_000*(1400-650) - spokeUSD} {
		wantNear(t, "the worst regret", regret.Col("worst_usd_per_year").Float()[i], want, 0.01)
	}

	gaps := lsnd.Compare(must(lsnd.Evaluate(c, trunk)), must(lsnd.Evaluate(c, n))).Col("tiny_gap_usd_per_year")
	wantNear(t, "the gap in mix", gaps.Float()[1], 10_000*(2000-1000), 0.01)
	wantNear(t, "the causes and their sum", gaps.Sum(), 2*(10_000*(1400-650)-spokeUSD), 0.01)
}

func TestMonteCarloIsSeeded(t *testing.T) {
	draw := func(seed uint64, workers int) *lsnd.Study {
		return must(lsnd.MonteCarlo(t.Context(), tinyCase(t), tinyNetwork(), lsnd.StudySettings{Seed: seed, Workers: workers}, 400,
			lsnd.Uncertain{Lever: lsnd.OilPrice, Distribution: distuv.Normal{Mu: 500, Sigma: 50}}))
	}
	study := draw(1, 1)
	wantSameFrame(t, "the draws", draw(1, 3).Rows(), study.Rows())
	wantNear(t, "the deviation", study.Table().Col("deviation_usd_per_year").Sum(), tinyFuel/10, 0.15*tinyFuel/10)
	if slices.Equal(draw(2, 1).Rows().Col("oil").Float(), study.Rows().Col("oil").Float()) {
		t.Error("the seed makes no difference")
	}
}

func TestStoredDesignsComeBackAndAreNeverStale(t *testing.T) {
	store, c := lsnd.OpenStore(t.TempDir()), americas()
	searches := func(c lsnd.Case, seed uint64) (searched bool) {
		must(lsnd.Design(t.Context(), c, lsnd.DesignSettings{Seed: seed, Evaluations: 200, Store: store, Progress: func(lsnd.Progress) { searched = true }}))
		return searched
	}
	got := []bool{searches(c, 1), searches(americas(), 1), searches(c, 2), searches(c.With(lsnd.To("Callao").Demand(1.0001)), 1), searches(c.With(lsnd.PanamaClosed()), 1)}
	for _, file := range must(filepath.Glob(filepath.Join(store.Dir(), "*.entry"))) {
		check(os.Truncate(file, 200))
	}
	if got = append(got, searches(c, 1), searches(c, 1)); !slices.Equal(got, []bool{true, false, true, true, true, true, false}) {
		t.Errorf("searched: %v", got)
	}
}

func TestCancelledAndSplitStudiesResumeToTheSameTable(t *testing.T) {
	c := americas()
	n := must(lsnd.Design(t.Context(), c, lsnd.DesignSettings{Evaluations: 300})).Network()
	sweep := func(ctx context.Context, settings lsnd.StudySettings) *lsnd.Study {
		settings.Responses, settings.Design.Evaluations = allResponses, 300
		return must(lsnd.Sweep(ctx, c, n, settings, lsnd.Range(lsnd.OilPrice, 300, 800, 100)))
	}
	store := lsnd.OpenStore(t.TempDir())
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	broken := sweep(ctx, lsnd.StudySettings{Store: store, Workers: 1, Progress: func(p lsnd.Progress) {
		if p.Done > 0.2 {
			cancel()
		}
	}})
	if broken.Status() != lsnd.Cancelled || !strings.Contains(broken.Rows().Col("reason").Records()[17], "cancelled") || store.Entries().Nrow() == 0 {
		t.Fatalf("the cancelled study is %s:\n%v", broken.Status(), broken.Rows())
	}
	sweep(t.Context(), lsnd.StudySettings{Store: store, Part: 2, Parts: 3})
	wantSameFrame(t, "the resumed study", sweep(t.Context(), lsnd.StudySettings{Store: store}).Rows(), sweep(t.Context(), lsnd.StudySettings{}).Rows())
}

func TestSavedStudiesOpenWhole(t *testing.T) {
	dir := t.TempDir()
	study := must(lsnd.Sweep(t.Context(), tinyCase(t).With(lsnd.Demand(2)), tinyNetwork(),
		lsnd.StudySettings{Seed: 7, Responses: allResponses, Design: lsnd.DesignSettings{Evaluations: 50}}, lsnd.Vary(lsnd.Speed, 20, 22)))
	check(report.SaveStudy(dir, study))
	opened := must(lsnd.ReadStudy(dir))
	wantSameFrame(t, "the rows", opened.Rows(), study.Rows())
	wantNear(t, "a redesign", must(opened.Result(5)).Profit(), study.Rows().Col("profit").Float()[5], 0)
	if record := opened.Record(); record.Seed != 7 || record.Version != lsnd.Version || len(record.Levers) != 1 {
		t.Errorf("%+v", record)
	}
	check(os.WriteFile(filepath.Join(dir, "study.json"), []byte(`{"format_version":99}`), 0o666))
	_, err := lsnd.ReadStudy(dir)
	wantError(t, err, "study.json", "format version 99")
}

// The files of each released format stay in testdata, as they were written.
func TestFormatVersion1StillOpens(t *testing.T) {
	study := must(lsnd.ReadStudy(filepath.Join("testdata", "v1")))
	wantNear(t, "the saved profit", study.Rows().Col("profit").Float()[0], tinyProfit, 0.01)
	wantNear(t, "the profit anew", must(study.Result(0)).Profit(), tinyProfit, 0.01)
}

func FuzzStudyFile(f *testing.F) {
	f.Add(must(os.ReadFile(filepath.Join("testdata", "v1", "study.json"))))
	dir := f.TempDir()
	check(os.CopyFS(dir, os.DirFS(filepath.Join("testdata", "v1"))))

	// A robust study has the parts that version 1 lacks.
	futures := lsnd.Grid(lsnd.Vary(lsnd.Demand, 0.5, 1.5), lsnd.Axis{lsnd.MaxTransitDays(30)})
	settings := lsnd.RobustSettings{Objective: lsnd.LeastRegret, Design: lsnd.DesignSettings{Evaluations: 200}, TestDraws: 2}
	robust := must(lsnd.DesignRobust(f.Context(), must(lsnd.ReadStudy(dir)).Case(), futures, settings))
	seed := must(robust.MarshalJSON())
	check(os.WriteFile(filepath.Join(dir, "study.json"), seed, 0o666))
	if _, err := lsnd.ReadStudy(dir); err != nil {
		f.Fatalf("the seed does not open: %v", err)
	}
	f.Add(seed)

	f.Fuzz(func(t *testing.T, data []byte) {
		check(os.WriteFile(filepath.Join(dir, "study.json"), data, 0o666))
		if study, err := lsnd.ReadStudy(dir); err == nil {
			_, _ = study.Result(0) // it may be a failed row
			if study.Table(); study.Rows().Nrow() == 0 {
				t.Error("a study without rows was opened")
			}
			if test := study.Test(); test != nil {
				_, _ = test.Result(0)
				test.Rows()
			}
		}
	})
}
