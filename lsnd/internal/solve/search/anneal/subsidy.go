package anneal

import "linerlab/lsnd/internal/solve/search/tuning"

// This file makes services seem cheaper in the first part of a search with several chains.
// Networks otherwise tend to settle with a crossing too few: a new one costs in full at once,
// and earns little until the other calls have adapted. Only the choice of moves and of chains
// is affected. All profits stay the true ones.

// subsidy is full for the first half of its epochs, and then falls to nothing.
func (r *run) subsidy(epoch int) float64 {
	if len(r.chains) == 1 || len(r.Start) > 0 || r.AnyTimed {
		return 0
	}
	left := max(0, 1-float64(epoch)/float64(tuning.Chosen.SubsidisedEpochs))
	return tuning.Chosen.FullSubsidy * min(1, 2*left)
}

// subsidisedUSD is the score that chains are compared by.
func (c *chain) subsidisedUSD() float64 {
	return c.scoreUSD() + c.subsidy*c.current[0].Deployments[0].CostUSD()
}
