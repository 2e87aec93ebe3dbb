package search

import (
	"math"
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/edit"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/search/anneal"
	"linerlab/lsnd/internal/solve/search/world"
	"linerlab/lsnd/internal/testkit/coast"
)

func improving(changes int, start ...model.Service) anneal.Settings {
	return anneal.Settings{Seed: 1, Evaluations: 3000, Workers: 2, Start: start, Brief: world.Brief{MaxChanges: changes}, Report: func(anneal.Progress) {}}
}

// changesByName counts the changes between two networks.
func changesByName(before, after []model.Service) (changes int) {
	loops := map[string][2]edit.Loop{}
	for side, services := range [][]model.Service{before, after} {
		for _, s := range services {
			pair := loops[s.Name]
			pair[side] = edit.Loop{Size: int(s.Capacity), Ports: model.PortsOf(s.Calls)}
			loops[s.Name] = pair
		}
	}
	for _, pair := range loops {
		changes += edit.Distance(pair[0], pair[1])
	}
	return changes
}

func TestEveryStepIsOneChangeThatSailsWithinTheFleetAndTheRules(t *testing.T) {
	coast.OnEveryClock(t, func(t *testing.T, c *model.Case) {
		t.Parallel()
		long := coast.Service("long", 500, 0, 2, 5)
		long.CallHours = []float64{20.1, 31, 12.37}
		settings := improving(5, long, coast.Service("short", 1200, 3, 4), coast.Service("frozen", 500, 6, 5))
		settings.Frozen, settings.Rules = []string{"frozen"}, world.Rules{MaxCalls: 4, Shape: world.Simple, MustCall: []int{1}}
		plan, err := Improve(t.Context(), c, settings)
		if err != nil || len(plan.Steps) == 0 || len(plan.Steps) > 5 {
			t.Fatalf("the plan is %+v, %v", plan, err)
		}
		before, shapeOnly := settings.Start, world.Rules{MaxCalls: 4, Shape: world.Simple}
		for _, step := range plan.Steps {
			o := coast.Priced(t, c, step.Services)
			if changesByName(before, step.Services) != 1 || step.Service == "frozen" || !o.WithinFleet || shapeOnly.Check(c, o.Services, o.Sailings) != nil {
				t.Errorf("%s leads from %+v to %+v", step, before, step.Services)
			}
			before = step.Services
		}
		if o := coast.Priced(t, c, plan.Last()); settings.Rules.Check(c, o.Services, o.Sailings) != nil {
			t.Errorf("the last network breaks the rules: %+v", o.Services)
		}
		for _, s := range plan.Last() {
			if at := slices.Index(model.PortsOf(s.Calls), 2); s.Name == "long" && at >= 0 && s.CallHours[at] != 31 {
				t.Errorf("a kept call has changed its time: %+v", s)
			}
		}
	})
}

func TestChangesAreChosenTogether(t *testing.T) {
	c := coast.Line(10, 0, 100, 200, 300)
	// A call at C alone or at D alone only costs, and there are no ships for a second service.
	c.Classes[0].Available = 1
	c.Demands = []model.Demand{{Origin: 0, Destination: 1, Quantity: 400, RateUSD: 1000}, {Origin: 2, Destination: 3, Quantity: 400, RateUSD: 900}}
	start := coast.Service("only", 500, 0, 1)
	for changes, wantSteps := range map[int]int{1: 0, 2: 2, 6: 2} {
		plan, err := Improve(t.Context(), c, improving(changes, start))
		if err != nil || len(plan.Steps) != wantSteps {
			t.Errorf("within %d changes, the plan is %+v, %v", changes, plan, err)
		}
	}
}

func TestServicesDoNotSwapShipsWhereNeitherCanGoFirst(t *testing.T) {
	c := coast.Random(7, model.PaperRules, model.DefaultClock())
	c.Classes[0].Available, c.Classes[1].Available = 1, 1
	c.Demands = []model.Demand{{Origin: 0, Destination: 1, Quantity: 52 * 1200, RateUSD: 3000}, {Origin: 6, Destination: 7, Quantity: 52 * 500, RateUSD: 6000}}
	start := []model.Service{coast.Service("west", 500, 0, 1), coast.Service("east", 1200, 6, 7)}
	swapped := []model.Service{coast.Service("west", 1200, 0, 1), coast.Service("east", 500, 6, 7)}
	if coast.Priced(t, c, swapped).ProfitUSD() <= coast.Priced(t, c, start).ProfitUSD() {
		t.Fatal("the swap should be tempting")
	}
	plan, err := Improve(t.Context(), c, improving(2, start...))
	if err != nil {
		t.Fatal(err)
	}
	for _, step := range plan.Steps {
		if !coast.Priced(t, c, step.Services).WithinFleet {
			t.Errorf("%s is outside the fleet", step)
		}
	}
}

func TestTheSearchPricesOwnedShipsAndSlotsAsTheEvaluatorDoes(t *testing.T) {
	for name, clock := range coast.Clocks {
		c := coast.Random(3, model.PaperRules, clock)
		c.Params.CountsHulls, c.Classes[0].Available, c.Classes[1].Available = true, 9, 4
		c.Classes[0].Owned = model.Ownership{Ships: 6, USDPerDay: 3000, HasOwnCost: true, CharterOutUSDPerDay: 500}
		partner := coast.Service("partner", 1200, 0, 7)
		partner.Slots, partner.SlotUSD = 100, 200
		settings, bestUSD := improving(0, partner), 0.0
		settings.Report = func(p anneal.Progress) { bestUSD = p.BestUSD }
		services, err := Run(t.Context(), c, settings)
		if err != nil {
			t.Fatal(err)
		}
		o, err := evaluate.Network(c, services)
		if err != nil || math.Abs(o.ProfitUSD()-bestUSD) > 1 || !slices.ContainsFunc(services, model.Service.IsPartners) || len(services) < 2 {
			t.Errorf("%s: the search reports %v for %+v, %v", name, bestUSD, o, err)
		}
	}
}
