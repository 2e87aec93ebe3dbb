package anneal

import (
	"slices"

	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/tuning"
)

// This file decides which future a chain proposes its moves in, and in what order the
// groups then judge them.

// chooseLead draws the future to propose in, and readies the guides that its trials need.
func (c *chain) chooseLead() outlook.Place {
	lead := c.DrawLead(c.rng)
	if len(c.Leads) > 1 {
		if worst := c.worstPlace(); c.Objective == outlook.Worst && c.rng.Float64() < tuning.Chosen.WorstLeadsChance && slices.Contains(c.Leads, worst) {
			lead = worst
		}
	}
	for group, g := range c.Groups {
		// A timed group needs its guide to follow, too.
		if guide := &c.guides[group]; !guide.UpToDate && (group == lead.Group || g.Futures[0].Timed) {
			guide.Update(g.Futures[0].World, c.current[group].Routes(), &c.current[group].Solver)
		}
	}
	return lead
}

// worstPlace is the future that fares worst, or the one that times its group.
func (c *chain) worstPlace() outlook.Place {
	worst := outlook.Place{Group: c.worstFirst[0]}
	futures, deployments := c.Groups[worst.Group].Futures, c.current[worst.Group].Deployments
	burdenUSD := func(member int) float64 { return deployments[member].CostUSD() + futures[member].BaselineUSD }
	for member, f := range futures {
		if !f.Timed && burdenUSD(member) > burdenUSD(worst.Member) {
			worst.Member = member
		}
	}
	return worst
}

// groupInTurn orders the groups for a trial, so that a poor move shows early. A move
// that only the lead's group makes is judged last, when the others' figures are in.
func (c *chain) groupInTurn(lead, turn int, isShared bool) int {
	switch {
	case !isShared:
		return (lead + 1 + turn) % len(c.Groups)
	case c.Objective == outlook.Worst:
		return c.worstFirst[turn]
	}
	return (lead + turn) % len(c.Groups)
}
