package search

import (
	"context"
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
)

// The fleet has 6 × 1,200 and 6 × 500 slots, so the large ships are 7,200 / 10,200 = 71% of it.
func TestSmallShipsAreReleasedAfterTheShareOfTheLargeOnes(t *testing.T) {
	w := geographies{}.newWorld(randomCase(7, model.LinerlibRules, clocks["off"]), Settings{})
	got := []float64{w.leastCapacityAt(0), w.leastCapacityAt(0.70), w.leastCapacityAt(0.71), w.leastCapacityAt(2)}
	if want := []float64{1200, 1200, 0, 0}; !slices.Equal(got, want) {
		t.Errorf("the least capacities are %v, want %v", got, want)
	}
}

// sizesAfter cancels a search once a share of it is done, and lists the sizes that it has in use.
func sizesAfter(t *testing.T, c *model.Case, start []model.Service, done float64) (sizes []float64) {
	t.Helper()
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	report := func(p Progress) {
		if p.Done >= done {
			cancel()
		}
	}
	services, err := Run(ctx, c, Settings{Seed: 1, Evaluations: 4000, Workers: 1, Start: start, Report: report})
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range services {
		sizes = append(sizes, s.Capacity)
	}
	return slices.Compact(sizes)
}

func TestOnlyASearchFromNothingBeginsWithTheLargeShips(t *testing.T) {
	c := randomCase(7, model.LinerlibRules, clocks["off"])
	c.Classes[0].Available, c.Classes[1].Available = 2, 2
	if sizes := sizesAfter(t, c, nil, 0.1); !slices.Equal(sizes, []float64{1200}) {
		t.Errorf("early on, the sizes are %v", sizes)
	}
	if sizes := sizesAfter(t, c, nil, 1); !slices.Contains(sizes, 500) {
		t.Errorf("in the end, the sizes are %v", sizes)
	}
	if sizes := sizesAfter(t, c, []model.Service{service("given", 1200, 0, 1)}, 0.1); !slices.Contains(sizes, 500) {
		t.Errorf("from a start, the sizes are %v", sizes)
	}
}

func TestSmallShipsSailWhereNoLargeOneCan(t *testing.T) {
	c := randomCase(7, model.LinerlibRules, clocks["off"])
	c.Classes[0].DraftM, c.Classes[1].DraftM = 8, 13
	for i := range c.Ports {
		c.Ports[i].DraftM = 9
	}
	if outcome, _ := designed(t, c, Settings{Seed: 1}); outcome.ProfitUSD() <= 0 {
		t.Errorf("the profit is %v, on %v", outcome.ProfitUSD(), outcome.Services)
	}
}
