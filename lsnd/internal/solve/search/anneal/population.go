package anneal

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/solve/search/world"
)

// This file has the search's memory. Which ships sail which long legs is settled early, and
// moves seldom change it later. So many chains start, and the worse ones retire one by one.
// Their networks stay, for the others to borrow from.

// chainsDue is how many chains the budget can feed after an epoch. It falls geometrically to one.
func (r *run) chainsDue(epoch int) int {
	chosen := &tuning.Chosen
	most := float64(chosen.MostRoutings / len(r.Groups))
	affordable := r.expected / float64(r.regime().ChainBudget*r.PortCount)
	atFirst := max(1, min(affordable, most))
	retiredShare := float64(epoch-chosen.FirstRetirement) / float64(chosen.LastRetirement-chosen.FirstRetirement)
	count := math.Pow(atFirst, 1-min(max(retiredShare, 0), 1))

	// Chains that take turns should fill all cores. A budget of evaluations may not depend
	// on how many those are.
	cores := 2.0
	if r.Evaluations == 0 {
		cores = float64(r.Workers)
	}
	if count > cores {
		count = cores * min(math.Round(count/cores), math.Floor(most/cores))
	}
	return int(math.Round(count))
}

// startChains gives each chain a copy of the start, and a seed of its own.
func (r *run) startChains(start []*outlook.State) error {
	for number := range r.chainsDue(0) {
		c := newChain(r.Outlook, r.stage, rand.New(rand.NewPCG(r.Seed, uint64(number))))
		if err := c.adopt(start); err != nil {
			return err
		}
		r.chains = append(r.chains, c)
	}
	return nil
}

// retireChains ends the worst chains, until no more are left than are due.
func (r *run) retireChains(epoch int) {
	slices.SortStableFunc(r.chains, func(a, b *chain) int { return cmp.Compare(b.relievedUSD(), a.relievedUSD()) })
	kept := min(len(r.chains), r.chainsDue(epoch))
	for _, c := range r.chains[kept:] {
		r.retiredEvaluations += c.evaluations
		// Those that end sooner were too many for a budget of time, and have learnt nothing yet.
		if epoch >= tuning.Chosen.FirstRetirement {
			r.remembered = append(r.remembered, c.network())
		}
	}
	r.chains = slices.Delete(r.chains, kept, len(r.chains))
}

// rememberGiven lets the chains borrow from the start, and from the networks that the caller lends.
func (r *run) rememberGiven() {
	w := r.At(r.Leads[0]).World
	for _, services := range append(slices.Clip(r.Lenders), r.Start) {
		if routes := w.Sketch(services); routes != nil {
			r.remembered = append(r.remembered, routes)
		}
	}
}

// shareNetworks lets each chain borrow from the others as they stand, and from those that are remembered.
func (r *run) shareNetworks() {
	var living [][]*world.Route
	for _, c := range r.chains {
		living = append(living, c.network())
	}
	for i, c := range r.chains {
		c.lenders = slices.Concat(r.remembered, living[:i], living[i+1:])
	}
}

// network copies the chain's routes, in a future that makes all their calls.
func (c *chain) network() []*world.Route {
	return slices.Clone(c.current[c.Leads[0].Group].Routes())
}

// relievedUSD is the score that chains are compared by.
func (c *chain) relievedUSD() float64 {
	return c.scoreUSD() + c.stage.reliefUSD(&c.current[0].Deployments[0])
}
