package anneal

import (
	"math"

	"linerlab/lsnd/internal/solve/search/tuning"
)

// cooledAfter is how far the search has come after an epoch, from 0 to 1, with what it has left out.
func (r *run) cooledAfter(epoch int) float64 {
	return r.Cooled + (1-r.Cooled)*float64(epoch)/float64(tuning.Chosen.Epochs)
}

// heat is the temperature as a share of the gain on offer per port. It falls geometrically, and
// faster at the end.
func (r *run) heat(epoch int) float64 {
	c, cooled := r.cooling(), r.cooledAfter(epoch)
	heat := c.Start * math.Pow(c.End/c.Start, cooled)
	if left, quenched := max(0, 1-cooled), r.regime().QuenchedShare; left < quenched {
		heat *= left / quenched
	}
	return heat
}

// cooling suits the budget. A small one could not recover from as much heat, and a large one
// would settle early without more.
func (r *run) cooling() tuning.Cooling {
	chosen := &tuning.Chosen
	if r.KeepRoutes {
		return chosen.Retiming
	}
	regime := r.regime()
	if r.MaxChanges > 0 {
		return regime.Improving
	}
	plenty := r.expected / float64(regime.HotBudget*r.PortCount)
	if plenty > chosen.AmpleBudgets {
		warmth := min(plenty/chosen.AmpleBudgets, regime.MostWarmth)
		return tuning.Cooling{Start: regime.Start * warmth, End: regime.End * warmth}
	}
	warmth := min(max(plenty, chosen.LeastWarmth), 1)
	return tuning.Cooling{Start: regime.Start * warmth, End: regime.End * math.Sqrt(warmth)}
}
