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

// cooling suits the budget, since a small one could not recover from as much heat.
func (r *run) cooling() tuning.Cooling {
	if r.KeepRoutes {
		return tuning.Chosen.Retiming
	}
	regime := r.regime()
	plenty := r.expected / float64(regime.HotBudget*r.PortCount)
	warmth := min(max(plenty, tuning.Chosen.LeastWarmth), 1)
	return tuning.Cooling{Start: regime.Start * warmth, End: regime.End * math.Sqrt(warmth)}
}
