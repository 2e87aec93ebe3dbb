package lsnd_test

import (
	"context"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"linerlab/lsnd"
	"linerlab/lsnd/report"
)

func quickly(objective lsnd.Objective) lsnd.RobustSettings {
	return lsnd.RobustSettings{Objective: objective, Design: lsnd.DesignSettings{Seed: 1, Evaluations: 1500}, TestDraws: 6}
}

func oilByDemand() lsnd.Futures {
	return lsnd.Grid(lsnd.Vary(lsnd.OilPrice, 400, 800), lsnd.Vary(lsnd.Demand, 0.5, 1.5))
}

// wantRowsToStandAlone opens each row, and evaluates its network from nothing.
func wantRowsToStandAlone(t *testing.T, study *lsnd.Study) {
	t.Helper()
	rows := study.Rows()
	for i, want := range rows.Col("profit").Float() {
		network := rows.Col("network").Elem(i).String()
		if network == lsnd.BaseNetwork && math.IsNaN(want) {
			continue
		}
		result := must(study.Result(i))
		alone := must(lsnd.Evaluate(result.Case(), result.Network()))
		wantNear(t, "a row's profit", alone.Profit(), want, 1e-8*alone.Summary().Revenue)
		if study.Kind() == "robust" && network == lsnd.RobustNetwork && !alone.Summary().WithinFleet {
			t.Errorf("row %d is outside the fleet", i)
		}
	}
}

func TestARobustDesignIsAStudyOfTwoNetworks(t *testing.T) {
	c := americas()
	totalGain := 0.0
	for _, objective := range []lsnd.Objective{lsnd.MeanProfit, lsnd.WorstProfit, lsnd.LeastRegret} {
		study := must(lsnd.DesignRobust(t.Context(), c, oilByDemand(), quickly(objective)))
		wantRowsToStandAlone(t, study)
		wantRowsToStandAlone(t, study.Test())
		base := must(lsnd.Design(t.Context(), c, quickly(objective).Design))
		wantNear(t, "the base design", profit(c, study.Networks()[1]), base.Profit(), 1e-3)

		swept := must(lsnd.Sweep(t.Context(), c, study.Networks()[0], lsnd.StudySettings{}, lsnd.Vary(lsnd.OilPrice, 400, 800), lsnd.Vary(lsnd.Demand, 0.5, 1.5)))
		p, summary := swept.Rows().Col("profit").Float(), study.Table()
		wantNear(t, "the mean", summary.Col("mean_usd_per_year").Float()[0], (p[0]+p[1]+p[2]+p[3])/4, 1)
		wantNear(t, "the worst", summary.Col("worst_usd_per_year").Float()[0], slices.Min(p), 1)
		measure := map[lsnd.Objective]string{lsnd.MeanProfit: "mean", lsnd.WorstProfit: "worst", lsnd.LeastRegret: "largest_regret"}[objective]
		both := summary.Col(measure + "_usd_per_year").Float()
		gain := both[0] - both[1]
		if objective == lsnd.LeastRegret {
			gain = -gain
		}
		// The base design may also be the best by a measure.
		totalGain += gain
		if gain < 0 {
			t.Errorf("by %s, the robust network has %v and the base design %v", measure, both[0], both[1])
		}
	}
	if totalGain <= 0 {
		t.Error("no robust network is better than the base design")
	}
}

func TestARobustDesignWorksWithTimeAStartAndRules(t *testing.T) {
	c := americas().With(lsnd.MaxTransitDays(20))
	start := must(lsnd.Design(t.Context(), c, lsnd.DesignSettings{Evaluations: 500, MaxCalls: 6, MaxShips: 5})).Network()
	settings := quickly(lsnd.MeanProfit)
	settings.TestDraws = 2
	settings.Design.Start, settings.Design.Frozen = start, []string{start.Services[0].Name}
	settings.Design.MaxCalls, settings.Design.MaxShips = 6, 5
	study := must(lsnd.DesignRobust(t.Context(), c, oilByDemand(), settings))
	wantRowsToStandAlone(t, study)
	for row := range study.Rows().Nrow() {
		services := must(study.Result(row)).Network().Services
		at := slices.IndexFunc(services, func(s lsnd.Service) bool { return s.Name == start.Services[0].Name })
		if at < 0 || !slices.Equal(services[at].LegHours, start.Services[0].LegHours) {
			t.Errorf("row %d has changed the frozen service", row)
		}
		if slices.ContainsFunc(services, func(s lsnd.Service) bool { return len(s.Calls) > 6 || s.Ships > 5 }) {
			t.Errorf("row %d breaks the rules", row)
		}
	}
}

func TestCanalsAdaptToEachScenario(t *testing.T) {
	futures := lsnd.Grid(lsnd.Vary(lsnd.SuezToll, 0, 1e8))
	settings := quickly(lsnd.MeanProfit)
	settings.TestDraws = -1
	study := must(lsnd.DesignRobust(t.Context(), lsnd.AsiaEurope(), futures, settings))
	free := must(study.ResultAt(lsnd.Row{Scenario: "suez_toll=0", Network: lsnd.RobustNetwork}))
	dear := must(study.ResultAt(lsnd.Row{Scenario: "suez_toll=1e8", Network: lsnd.RobustNetwork}))
	wantNear(t, "the profit at a prohibitive toll", dear.Profit(), profit(lsnd.AsiaEurope().With(lsnd.SuezClosed()), study.Networks()[0]), 1)
	if study.Test() != nil || free.Profit() <= dear.Profit() {
		t.Errorf("the test is %v, and the profits are %v and %v", study.Test(), free.Profit(), dear.Profit())
	}
}

func TestWeightsCountAndTheTestIsUnseen(t *testing.T) {
	c := americas()
	weighted := lsnd.Weighted(
		lsnd.Scenario{Name: "calm", Weight: 3},
		lsnd.Scenario{Name: "shock", Weight: 1, Levers: []lsnd.Lever{lsnd.OilPrice(900), lsnd.Demand(0.6)}})
	study := must(lsnd.DesignRobust(t.Context(), c, weighted, quickly("")))
	p := study.Rows().Col("profit").Float()
	wantNear(t, "the mean", study.Table().Col("mean_usd_per_year").Float()[0], 0.75*p[0]+0.25*p[2], 1)
	oil, demand := study.Test().Rows().Col("oil").Float(), study.Test().Rows().Col("demand").Float()
	for i := range oil {
		// Both levers go the same share of the way from calm to shock.
		wantNear(t, "a draw's demand", demand[i], 1-0.4*(oil[i]-500)/400, 1e-3)
		if !(oil[i] > 500 && oil[i] < 900) {
			t.Errorf("a draw has oil at %v", oil[i])
		}
	}

	drawn := lsnd.Draws(4, lsnd.Uncertain{Lever: lsnd.OilPrice, Distribution: distuv.Uniform{Min: 300, Max: 900}},
		lsnd.Chance(0.5, lsnd.Demand(0.5), lsnd.Demand(1)))
	study = must(lsnd.DesignRobust(t.Context(), c, drawn, quickly("")))
	seen := study.Rows().Col("oil").Float()
	unseen := study.Test().Rows().Col("oil").Float()
	if len(seen) != 8 || len(unseen) != 12 || slices.ContainsFunc(unseen, func(oil float64) bool { return slices.Contains(seen, oil) }) {
		t.Errorf("the search saw %v, and the test has %v", seen, unseen)
	}
}

func TestARobustStudyIsStoredAndSavedWhole(t *testing.T) {
	settings := quickly(lsnd.LeastRegret)
	settings.Design.Store = lsnd.OpenStore(t.TempDir())
	study := must(lsnd.DesignRobust(t.Context(), americas(), oilByDemand(), settings))
	settings.Design.Progress = func(p lsnd.Progress) {
		if p.Evaluations > 0 {
			t.Errorf("the stage %s was searched again", p.Stage)
		}
	}
	again := must(lsnd.DesignRobust(t.Context(), americas(), oilByDemand(), settings))
	dir := t.TempDir()
	check(report.SaveStudy(dir, study))
	for _, other := range []*lsnd.Study{again, must(lsnd.ReadStudy(dir))} {
		wantSameFrame(t, "the table", other.Table(), study.Table())
		wantSameFrame(t, "the rows", other.Rows(), study.Rows())
		wantSameFrame(t, "the test", other.Test().Rows(), study.Test().Rows())
	}
}

func TestACancelledRobustDesignReturnsItsBest(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	settings := quickly(lsnd.MeanProfit)
	settings.Design.Progress = func(p lsnd.Progress) {
		if p.Stage == "all scenarios" && p.Done > 0.5 {
			cancel()
		}
	}
	study := must(lsnd.DesignRobust(ctx, americas(), oilByDemand(), settings))
	if study.Status() != lsnd.Cancelled || len(study.Networks()[0].Services) == 0 {
		t.Errorf("the status is %s, and the network %v", study.Status(), study.Networks()[0])
	}
}

func TestBadFuturesAreRefused(t *testing.T) {
	try := func(futures lsnd.Futures, settings lsnd.RobustSettings) error {
		_, err := lsnd.DesignRobust(t.Context(), americas(), futures, settings)
		return err
	}
	wantError(t, try(lsnd.Futures{}, quickly("")), "0 scenarios")
	wantError(t, try(oilByDemand(), quickly("best")), "mean, worst or regret")
	wantError(t, try(lsnd.Weighted(lsnd.Scenario{Weight: 1}, lsnd.Scenario{Name: "x"}), quickly("")), "scenario x", "weight")
	wantError(t, try(lsnd.Grid(lsnd.Vary(lsnd.Speed, 20, 99)), quickly("")), "scenario speed=99", "fuel table")
	wantError(t, try(lsnd.Draws(3, lsnd.Chance(30, lsnd.Demand(1), lsnd.Demand(2))), quickly("")), "a chance of 30")
	wantError(t, try(oilByDemand(), lsnd.RobustSettings{Design: lsnd.DesignSettings{Method: lsnd.Composite}}), "composite")
}

func TestARowOpensByItsScenarioAndResponse(t *testing.T) {
	c, settings := tinyCase(t), lsnd.StudySettings{Responses: []lsnd.Response{lsnd.SailAsBefore, lsnd.KeepRoutes}}
	study := must(lsnd.Sweep(t.Context(), c, tinyNetwork(), settings, lsnd.Vary(lsnd.OilPrice, 10, 900), lsnd.Vary(lsnd.Demand, 0.5, 1)))
	result := must(study.ResultAt(lsnd.Row{Scenario: "demand=0.50,oil=10", Response: lsnd.KeepRoutes}))
	wantNear(t, "the row", result.Profit(), profit(c.With(lsnd.OilPrice(10), lsnd.Demand(0.5)), tinyNetwork()), 1e-3)
	_, err := study.ResultAt(lsnd.Row{Scenario: "oil=11", Response: lsnd.KeepRoutes})
	wantError(t, err, `no scenario "oil=11"`, "oil=10, demand=0.5")
	_, err = study.ResultAt(lsnd.Row{Scenario: "oil=10, demand=1"})
	wantError(t, err, "name the row's response", "as-before")
}

func TestAStudyReportsTheTonsCharged(t *testing.T) {
	c := lsnd.AsiaEurope()
	shuttle := func(from, to string) lsnd.Network {
		return lsnd.Network{Services: []lsnd.Service{{Capacity: 4000, Calls: lsnd.Calls(from, to)}}}
	}
	for to, share := range map[string]float64{"Rotterdam": 1, "Felixstowe": 0.5, "Tangiers": 1, "Port Said": 1, "Damietta": 0.5} {
		settings := lsnd.StudySettings{Responses: []lsnd.Response{lsnd.SailAsBefore}}
		rows := must(lsnd.Sweep(t.Context(), c, shuttle("Genoa", to), settings, lsnd.Vary(lsnd.ETSPrice, 0, 80))).Rows()
		charged, profits := share*rows.Col("co2_tons_per_year").Float()[1], rows.Col("profit").Float()
		wantNear(t, "the tons charged to "+to, rows.Col("ets_tons_per_year").Float()[1], charged, 1e-6)
		wantNear(t, "the charge to "+to, profits[0]-profits[1], 80*charged, 1e-3)
	}
}
