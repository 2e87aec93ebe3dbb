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
	forced := &kinds[c.rng.IntN(len(kinds))]
	c.trials = c.trials[:0]
	for range drafts {
		c.trials = append(c.trials, trial{seed: c.rng.Uint64(), lead: lead, forced: forced})
	}
	before := deployment{routes: slices.Clone(c.current[lead.group].routes())}
	c.takeBest(ctx, 0)
	c.waiting, c.settling, c.kicked = c.waiting[:0], settling, c.kicked[:0]
	for slot, r := range c.current[lead.group].routes() {
		if r != nil && r != before.routeAt(slot) {
			c.kicked = append(c.kicked, slot)
		}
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
