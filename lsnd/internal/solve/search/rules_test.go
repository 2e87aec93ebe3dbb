package search

import (
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/anneal"
	"linerlab/lsnd/internal/solve/search/world"
	"linerlab/lsnd/internal/testkit/coast"
)

func TestDesignsObeyTheRules(t *testing.T) {
	const idlePort = 7
	coast.OnEveryClock(t, func(t *testing.T, c *model.Case) {
		c.Demands = slices.DeleteFunc(c.Demands, func(d model.Demand) bool { return d.Origin == idlePort || d.Destination == idlePort })
		unruly := []model.Service{coast.Service("long", 1200, 0, 1, 2, 3, 4, 5, 6, 5, 4, 3, 2, 1)}
		for _, rules := range []world.Rules{{MaxCalls: 3}, {MaxShips: 1}, {Shape: world.Simple}, {Shape: world.Butterfly}, {MustCall: []int{idlePort}}} {
			if given := coast.Priced(t, c, unruly); rules.Check(c, given.Services, given.Sailings) == nil {
				t.Fatalf("the start obeys %+v already", rules)
			}
			for _, start := range [][]model.Service{nil, unruly} {
				outcome, _ := designed(t, c, anneal.Settings{Seed: 1, Start: start, Brief: world.Brief{Rules: rules}})
				err := rules.Check(c, outcome.Services, outcome.Sailings)
				if err != nil || !outcome.WithinFleet || outcome.Carried == 0 {
					t.Errorf("%+v: %v; within the fleet: %v; carried %v", rules, err, outcome.WithinFleet, outcome.Carried)
				}
			}
		}
	})
}

func TestRequiredCallsShareTheOnlyShip(t *testing.T) {
	c := coast.Line(1, 0, 10, 300, 310, 600)
	rules := world.Rules{MustCall: []int{0, 2, 4}, MaxCalls: 3}
	outcome, _ := designed(t, c, anneal.Settings{Brief: world.Brief{Rules: rules}})
	if err := rules.Check(c, outcome.Services, outcome.Sailings); err != nil || !outcome.WithinFleet {
		t.Errorf("%v; within the fleet: %v", err, outcome.WithinFleet)
	}
}

func TestRulesThatCannotBeMetAreErrors(t *testing.T) {
	c := coast.Line(3, 0, 600, 1200, 9000, 50, 70)
	c.Demands = []model.Demand{{Origin: 0, Destination: 1, Quantity: 400, RateUSD: 1000}}
	c.Classes[0].DraftM, c.Ports[4].DraftM, c.Ports[5].Closed = 10, 8, true
	start := []model.Service{coast.Service("loop", 500, 0, 1, 2, 1)}
	for want, settings := range map[string]anneal.Settings{
		"found no network that calls at D":                 {Brief: world.Brief{Rules: world.Rules{MustCall: []int{3}}}},
		"E must be called at, but it is too shallow":       {Brief: world.Brief{Rules: world.Rules{MustCall: []int{4}}}},
		"F must be called at, but it is closed":            {Brief: world.Brief{Rules: world.Rules{MustCall: []int{5}}}},
		"frozen service loop: it has 4 calls":              {Start: start, Frozen: []string{"loop"}, Brief: world.Brief{Rules: world.Rules{MaxCalls: 3}}},
		"loop cannot keep its calls: it calls at a port":   {Start: start, Brief: world.Brief{KeepRoutes: true, Rules: world.Rules{Shape: world.Simple}}},
		"loop cannot keep its calls: it needs 2 ships":     {Start: start, Brief: world.Brief{KeepRoutes: true, Rules: world.Rules{MaxShips: 1}}},
		"D must be called at, but none of the kept routes": {Start: start, Brief: world.Brief{KeepRoutes: true, Rules: world.Rules{MustCall: []int{3}}}},
	} {
		if _, _, err := tryDesign(c, settings); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want an error with %q, got: %v", want, err)
		}
	}
}
