package anneal

import (
	"math"

	"linerlab/lsnd/internal/solve/search/tuning"
)

// temperatureUSD falls geometrically from epoch to epoch.
func (r *run) temperatureUSD(epoch int) float64 {
	c := r.cooling()
	c.Start *= math.Pow(c.End/c.Start, r.Cooled)
	return r.ScaleUSD * c.Start * math.Pow(c.End/c.Start, float64(epoch)/float64(tuning.Chosen.Epochs))
}

// cooling suits the budget, since a smaller one could not recover from as much heat.
func (r *run) cooling() tuning.Cooling {
	chosen := &tuning.Chosen
	plenty := min(max(float64(r.expected)/float64(chosen.ForkBudget*r.PortCount), chosen.LeastPlenty), chosen.MostPlenty)
	switch {
	case r.KeepRoutes:
		return chosen.Retiming
	case r.AnyTimed:
		warmth := min(plenty, 1)
		return tuning.Cooling{Start: chosen.Timed.Start * warmth, End: chosen.Timed.End * math.Sqrt(warmth)}
	case len(r.chains) == 1 && plenty < 1 && r.HasManyFutures() && len(r.Groups) <= chosen.MostHotGroups:
		return chosen.LoneShared
	case len(r.chains) == 1:
		return chosen.Lone
	}
	return tuning.Cooling{Start: chosen.Population.Start * math.Sqrt(max(plenty, 1)), End: chosen.Population.End}
}
