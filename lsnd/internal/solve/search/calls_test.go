package search

import (
	"math"
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/bound"
	"linerlab/lsnd/internal/solve/search/anneal"
	"linerlab/lsnd/internal/solve/search/world"
	"linerlab/lsnd/internal/testkit/coast"
)

// operated has slow cranes, so that the hours of calls matter.
func operated(c *model.Case) *model.Case {
	c.Params.Operations.BalancesBoxes, c.Params.Operations.LimitsLifts = true, true
	c.Ports[2].TEUPerHour.Value, c.Ports[5].MaxShipTEU.Value = 15, 500*c.Rules.TEUPerUnit()
	return c
}

func TestTheSearchPricesOperationsAsTheEvaluatorDoes(t *testing.T) {
	coast.OnEveryClock(t, func(t *testing.T, c *model.Case) {
		c = operated(c)
		var last anneal.Progress
		settings := anneal.Settings{Seed: 1, Evaluations: 1500, Workers: 2, Report: func(p anneal.Progress) { last = p }}
		settings.Rules = world.Rules{MaxShips: 4}
		services, err := Run(t.Context(), c, settings)
		if err != nil {
			t.Fatal(err)
		}
		o := coast.Priced(t, c, services)
		if o.Unfitted != nil || !o.WithinFleet || o.ProfitUSD() <= 0 || settings.Rules.Check(c, o.Services, o.Sailings) != nil {
			t.Fatalf("the design earns %v with %+v", o.ProfitUSD(), services)
		}
		// Calls that stretch are fitted again at the end, which can only gain.
		gainUSD, roundingUSD := o.ProfitUSD()-last.BestUSD, 1e-7*o.RevenueUSD
		if gainUSD < -roundingUSD || (c.TimeCounts() && gainUSD > roundingUSD) || gainUSD > 0.02*o.RevenueUSD {
			t.Errorf("the search has %v, and the evaluator %v", last.BestUSD, o.ProfitUSD())
		}
		if most, err := bound.Profit(c); err != nil || most < o.ProfitUSD() {
			t.Errorf("the design earns %v, and the bound is %v, %v", o.ProfitUSD(), most, err)
		}
	})
}

func TestKeptRoutesGetCallsThatSuitTheirCargo(t *testing.T) {
	coast.OnEveryClock(t, func(t *testing.T, c *model.Case) {
		c = operated(c)
		start := []model.Service{coast.Service("A", 1200, 0, 1, 3, 1), coast.Service("B", 500, 3, 4, 5)}
		for i := range start {
			start[i].CallHours = slices.Repeat([]float64{7}, len(start[i].Calls))
		}
		settings := anneal.Settings{Seed: 1, Evaluations: 800, Workers: 2, Start: start, Frozen: []string{"B"}, Report: func(anneal.Progress) {}}
		settings.KeepRoutes = true
		services, err := Run(t.Context(), c, settings)
		if err != nil {
			t.Fatal(err)
		}
		before, after := coast.Priced(t, c, start), coast.Priced(t, c, services)
		if after.Carried < 2*before.Carried || after.ProfitUSD() <= before.ProfitUSD() || !slices.Equal(services[1].CallHours, start[1].CallHours) {
			t.Errorf("it carried %v, and now %v with %+v", before.Carried, after.Carried, services)
		}
	})
}

func TestEachStepOfAnImprovementHasItsCallHours(t *testing.T) {
	coast.OnEveryClock(t, func(t *testing.T, c *model.Case) {
		c = operated(c)
		start := []model.Service{coast.Service("A", 1200, 0, 1, 3)}
		settings := anneal.Settings{Seed: 1, Evaluations: 600, Workers: 2, Start: start, Report: func(anneal.Progress) {}}
		settings.MaxChanges = 2
		plan, err := Improve(t.Context(), c, settings)
		if err != nil {
			t.Fatal(err)
		}
		profitUSD := math.Inf(-1)
		for _, step := range plan.Steps {
			o := coast.Priced(t, c, step.Services)
			if profitUSD = o.ProfitUSD(); o.Unfitted != nil || !o.WithinFleet {
				t.Errorf("after %q the network is %+v", step, step.Services)
			}
		}
		if profitUSD <= coast.Priced(t, c, start).ProfitUSD() {
			t.Errorf("%d steps lead to %v", len(plan.Steps), profitUSD)
		}
	})
}
