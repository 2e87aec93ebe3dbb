package search

import (
	"slices"

	"linerlab/lsnd/internal/solve/search/tuning"
)

// This file decides which future a chain proposes its moves in, and in what order the
// groups then judge them.

// chooseLead draws the future to propose in, and readies the guides that its trials need.
func (c *chain) chooseLead() place {
	lead := c.drawLead(c.rng)
	if len(c.leads) > 1 {
		if worst := c.worstPlace(); c.objective == Worst && c.rng.Float64() < tuning.Chosen.WorstLeadsChance && slices.Contains(c.leads, worst) {
			lead = worst
		}
	}
	for group, g := range c.groups {
		// A timed group needs its guide to follow, too.
		if guide := &c.guides[group]; !guide.upToDate && (group == lead.group || g.futures[0].timed) {
			guide.update(g.futures[0].world, c.current[group].routes(), &c.current[group].solver)
		}
	}
	return lead
}

// worstPlace is the future that fares worst, or the one that times its group.
func (c *chain) worstPlace() place {
	worst := place{group: c.worstFirst[0]}
	futures, deployments := c.groups[worst.group].futures, c.current[worst.group].deployments
	burdenUSD := func(member int) float64 { return deployments[member].costUSD() + futures[member].baselineUSD }
	for member, f := range futures {
		if !f.timed && burdenUSD(member) > burdenUSD(worst.member) {
			worst.member = member
		}
	}
	return worst
}

// groupInTurn orders the groups for a trial, so that a poor move shows early. A move
// that only the lead's group makes is judged last, when the others' figures are in.
func (c *chain) groupInTurn(lead, turn int, isShared bool) int {
	switch {
	case !isShared:
		return (lead + 1 + turn) % len(c.groups)
	case c.objective == Worst:
		return c.worstFirst[turn]
	}
	return (lead + turn) % len(c.groups)
}
