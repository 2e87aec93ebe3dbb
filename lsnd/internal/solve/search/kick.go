package search

import (
	"context"
	"slices"
)

const (
	// capacityKickChance is the share of kicks that add or remove a crossing.
	capacityKickChance = 0.5
	// kickedChance is how often a move starts from a kicked service while the kick settles.
	kickedChance = 0.6
)

// kick forces the least harmful of a few changes to whole services. Such a change
// seldom pays before the calls have adapted to it.
func (c *chain) kick(ctx context.Context, settling int) {
	lead := c.chooseLead()
	kinds, drafts := c.at(lead).moves[c.at(lead).gentleMoves:], 1+c.rng.IntN(8)
	if len(kinds) == 0 {
		return
	}
	if c.rng.Float64() < capacityKickChance {
		kinds, drafts = capacityKicks, 4+c.rng.IntN(30)
	}
	before := deployment{routes: slices.Clone(c.current[lead.group].routes())}
	c.forceBestOf(ctx, drafts, trial{lead: lead, forced: &kinds[c.rng.IntN(len(kinds))]})
	c.waiting, c.settling, c.kicked = c.waiting[:0], settling, c.kicked[:0]
	for slot, r := range c.current[lead.group].routes() {
		if r != nil && r != before.routeAt(slot) {
			c.kicked = append(c.kicked, slot)
		}
	}
}

// forceBestOf runs a forced trial with several seeds, and takes the best. All of them pass, so
// it runs one at a time: a batch would hold a whole routing for each.
func (c *chain) forceBestOf(ctx context.Context, drafts int, forced trial) {
	var best trial
	for ; drafts > 0 && ctx.Err() == nil; drafts-- {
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

// anySlot draws a route that may change, in proportion to its calls, or one that was kicked.
func (m *mover) anySlot() int {
	if len(m.kicked) > 0 && m.chance(kickedChance) {
		if slot := m.kicked[m.rng.IntN(len(m.kicked))]; slices.Contains(m.open, slot) {
			return slot
		}
	}
	return m.open[m.byCalls.draw(m.rng)]
}
