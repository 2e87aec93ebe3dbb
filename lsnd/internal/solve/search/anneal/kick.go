package anneal

import (
	"context"
	"slices"

	"linerlab/lsnd/internal/solve/search/moves"
	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/solve/search/world"
)

// kick forces the least harmful of a few changes to whole services. Such a change
// seldom pays before the calls have adapted to it.
func (c *chain) kick(ctx context.Context, settling int) {
	lead := c.chooseLead()
	kinds, tries := moves.Kicks(c.At(lead).World, false), 1+c.rng.IntN(8)
	if len(kinds) == 0 {
		return
	}
	if c.rng.Float64() < tuning.Chosen.CapacityKickChance {
		kinds, tries = moves.Kicks(c.At(lead).World, true), 4+c.rng.IntN(30)
	}
	before := world.Deployment{Routes: slices.Clone(c.current[lead.Group].Routes())}
	c.forceBestOf(ctx, tries, trial{lead: lead, forced: &kinds[c.rng.IntN(len(kinds))]})
	c.waiting, c.settling, c.kicked = c.waiting[:0], settling, c.kicked[:0]
	for id, r := range c.current[lead.Group].Routes() {
		if r != nil && r != before.RouteAt(id) {
			c.kicked = append(c.kicked, id)
		}
	}
}

// forceBestOf runs a forced trial with several seeds, and takes the best. All of them pass, so
// it runs one at a time: a batch would hold a whole routing for each.
func (c *chain) forceBestOf(ctx context.Context, tries int, forced trial) {
	var best trial
	for ; tries > 0 && ctx.Err() == nil; tries-- {
		t := forced
		t.seed = c.rng.Uint64()
		c.workers[0].run(c, &t, 0)
		c.evaluations++
		if t.result != nil && (best.result == nil || t.scoreUSD > best.scoreUSD) {
			best, t = t, best
		}
		for group, s := range t.result {
			c.discard(group, s)
		}
	}
	if best.result != nil {
		c.moveTo(best.result)
	}
}
