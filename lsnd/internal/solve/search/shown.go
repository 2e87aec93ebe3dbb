package search

import (
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/flow"
)

// shown is a network as users are told of it: the penalty on must-carry cargo is no part
// of its profit. Over several futures, the shortfall is the mean.
type shown struct{ profitUSD, shortfall float64 }

// shown describes a network by its states.
func (o *outlook) shown(states []*state) shown {
	total, meanShortfall := noStanding, 0.0
	for i, s := range states {
		g := o.groups[i]
		if g.futures[0].baselineUSD != 0 && g.futures[0].HasMustCarry() {
			return shown{} // the baseline may hold a penalty that cannot be taken out here
		}
		shortfall := s.shortfall(g.futures[0].world)
		penaltyUSD := model.ShortfallUSDPerUnit * shortfall
		own := s.standing(g)
		total = total.plus(standing{weightedUSD: own.weightedUSD + g.weight*penaltyUSD, leastUSD: own.leastUSD + penaltyUSD})
		meanShortfall += g.weight * shortfall
	}
	return shown{profitUSD: o.objective.headlineUSD(total), shortfall: meanShortfall}
}

// shortfall is the must-carry cargo that the state's routing leaves behind.
func (s *state) shortfall(w *world) float64 {
	if !w.HasMustCarry() {
		return 0
	}
	var usage flow.Usage
	s.solver.Measure(&usage)
	return w.Shortfall(usage.Carried)
}
