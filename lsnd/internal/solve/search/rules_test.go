package search

import (
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd/internal/model"
)

func TestDesignsObeyTheRules(t *testing.T) {
	const idlePort = 7
	onEveryClock(t, func(t *testing.T, c *model.Case) {
		c.Demands = slices.DeleteFunc(c.Demands, func(d model.Demand) bool { return d.Origin == idlePort || d.Destination == idlePort })
		unruly := []model.Service{service("long", 1200, 0, 1, 2, 3, 4, 5, 6, 5, 4, 3, 2, 1)}
		for _, rules := range []Rules{{MaxCalls: 3}, {MaxShips: 1}, {Shape: Simple}, {Shape: Butterfly}, {MustCall: []int{idlePort}}} {
			if given := priced(t, c, unruly); rules.Check(c, given.Services, given.Sailings) == nil {
				t.Fatalf("the start obeys %+v already", rules)
			}
			for _, start := range [][]model.Service{nil, unruly} {
				outcome, _ := designed(t, c, Settings{Seed: 1, Rules: rules, Start: start})
				err := rules.Check(c, outcome.Services, outcome.Sailings)
				if err != nil || !outcome.WithinFleet || outcome.Carried == 0 {
					t.Errorf("%+v: %v; within the fleet: %v; carried %v", rules, err, outcome.WithinFleet, outcome.Carried)
				}
			}
		}
	})
}

func TestRequiredCallsShareTheOnlyShip(t *testing.T) {
	c := caseOnALine(1, 0, 10, 300, 310, 600)
	rules := Rules{MustCall: []int{0, 2, 4}, MaxCalls: 3}
	outcome, _ := designed(t, c, Settings{Rules: rules})
	if err := rules.Check(c, outcome.Services, outcome.Sailings); err != nil || !outcome.WithinFleet {
		t.Errorf("%v; within the fleet: %v", err, outcome.WithinFleet)
	}
}

func TestRulesThatCannotBeMetAreErrors(t *testing.T) {
	c := caseOnALine(3, 0, 600, 1200, 9000, 50, 70)
	c.Demands = []model.Demand{{Origin: 0, Destination: 1, Quantity: 400, RateUSD: 1000}}
	c.Classes[0].DraftM, c.Ports[4].DraftM, c.Ports[5].Closed = 10, 8, true
	start := []model.Service{service("loop", 500, 0, 1, 2, 1)}
	for want, settings := range map[string]Settings{
		"found no network that calls at D":                 {Rules: Rules{MustCall: []int{3}}},
		"E must be called at, but it is too shallow":       {Rules: Rules{MustCall: []int{4}}},
		"F must be called at, but it is closed":            {Rules: Rules{MustCall: []int{5}}},
		"frozen service loop: it has 4 calls":              {Start: start, Frozen: []string{"loop"}, Rules: Rules{MaxCalls: 3}},
		"loop cannot keep its calls: it calls at a port":   {Start: start, KeepRoutes: true, Rules: Rules{Shape: Simple}},
		"loop cannot keep its calls: it needs 2 ships":     {Start: start, KeepRoutes: true, Rules: Rules{MaxShips: 1}},
		"D must be called at, but none of the kept routes": {Start: start, KeepRoutes: true, Rules: Rules{MustCall: []int{3}}},
	} {
		if _, _, err := tryDesign(c, settings); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want an error with %q, got: %v", want, err)
		}
	}
}
