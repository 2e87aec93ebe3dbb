package search

import (
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/flow"
)

// scoreOf is a network as users are told of it. Over several futures, the shortfall is the mean.
func (o *outlook) scoreOf(states []*state) evaluate.Score {
	total, meanShortfall := noStanding, 0.0
	for i, s := range states {
		g := o.groups[i]
		if g.futures[0].baselineUSD != 0 && g.futures[0].HasMustCarry() {
			return evaluate.Score{} // the baseline may have a shortfall of its own, which is not known here
		}
		shortfall := s.shortfall(g.futures[0].world)
		own := s.standing(g)
		total = total.plus(standing{
			weightedUSD: evaluate.ScoreOf(own.weightedUSD, g.weight*shortfall).ProfitUSD,
			leastUSD:    evaluate.ScoreOf(own.leastUSD, shortfall).ProfitUSD,
		})
		meanShortfall += g.weight * shortfall
	}
	return evaluate.Score{Shortfall: meanShortfall, ProfitUSD: o.objective.headlineUSD(total)}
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
