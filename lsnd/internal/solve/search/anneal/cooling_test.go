package anneal

import (
	"math"
	"testing"

	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/testkit/coast"
)

func TestHeatGrowsWithTheBudgetWithinItsBounds(t *testing.T) {
	for _, timed := range []bool{false, true} {
		r := runOn(coast.ManyPairs())
		r.AnyTimed = timed
		regime := r.regime()
		r.expected = 1
		before := r.cooling()
		if want := regime.Start * tuning.Chosen.LeastWarmth; before.Start != want {
			t.Errorf("the least budget starts at %v, want %v", before.Start, want)
		}
		for doublings := range 30 {
			r.expected = math.Exp2(float64(doublings))
			now := r.cooling()
			if now.Start < before.Start || now.End < before.End || now.Start > 2*before.Start {
				t.Errorf("%v evaluations cool by %+v, and half as many by %+v", r.expected, now, before)
			}
			before = now
		}
		if want := regime.Start * regime.MostWarmth; before.Start != want {
			t.Errorf("the largest budget starts at %v, want %v", before.Start, want)
		}
	}
}
