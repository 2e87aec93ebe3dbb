package anneal

import (
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/world"
	"linerlab/lsnd/internal/testkit/coast"
)

// The fleet has 6 × 1,200 and 6 × 500 slots, so the large ships are 7,200 / 10,200 = 71% of it.
func TestSmallShipsAreReleasedAfterTheShareOfTheLargeOnes(t *testing.T) {
	w := world.Geographies{}.NewWorld(coast.Random(7, model.LinerlibRules, coast.Clocks["off"]), world.Brief{})
	got := []float64{leastCapacityAt(w, 0), leastCapacityAt(w, 0.70), leastCapacityAt(w, 0.71), leastCapacityAt(w, 2)}
	if want := []float64{1200, 1200, 0, 0}; !slices.Equal(got, want) {
		t.Errorf("the least capacities are %v, want %v", got, want)
	}
}
