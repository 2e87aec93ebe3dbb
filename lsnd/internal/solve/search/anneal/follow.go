package anneal

import (
	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/solve/search/world"
)

// This file carries a move over from the future that it was proposed in to the others.
// They take its calls and ship sizes, and choose the rest for themselves.

// sharedChanges lists the lead's changes to calls and sizes, with their IDs settled.
func sharedChanges(into, changes []world.Change, ids []int) []world.Change {
	into = into[:0]
	for i, c := range changes {
		if c.Was == nil || c.Now == nil || c.Was.Class != c.Now.Class || !c.Now.KeepsCallsOf(c.Was) {
			into = append(into, world.Change{ID: ids[i], Now: c.Now})
		}
	}
	return into
}

// follow plans the shared changes in another group, or returns false if it cannot sail them.
func (k *worker) follow(c *chain, group int) bool {
	first := outlook.Place{Group: group}
	k.lookAt(c, first)
	for range tuning.Chosen.TimingAttempts {
		k.Changes = k.Changes[:0]
		for _, shared := range k.shared {
			if !k.Mirror(shared) {
				return false
			}
		}
		if !k.Timed {
			return k.planGroup(c, first, k.Changes)
		}
		if k.Schedule() && k.planGroup(c, first, k.Changes) {
			return true
		}
	}
	return false
}

// planGroup plans changes in one future, and prices them in the rest of its group.
func (k *worker) planGroup(c *chain, p outlook.Place, changes []world.Change) bool {
	g, from, next := c.Groups[p.Group], c.current[p.Group], k.nextState(c, p.Group)
	ids := &k.ids[p.Group]
	planned := &next.Deployments[p.Member]
	if !planned.Plan(g.Futures[p.Member].World, &from.Deployments[p.Member], changes, ids, &k.chosen) {
		return false
	}
	for member, f := range g.Futures {
		if member == p.Member {
			continue
		}
		old := &from.Deployments[member]
		k.repricings = k.repricings[:0]
		for _, id := range *ids {
			now, sails := f.Repriced(planned.Routes[id])
			if !sails {
				return false
			}
			k.repricings = append(k.repricings, world.Change{ID: id, Was: old.RouteAt(id), Now: now})
		}
		if !next.Deployments[member].Plan(f.World, old, k.repricings, &k.repricedIDs, &k.chosen) {
			return false
		}
	}
	next.SumCosts(g)
	return true
}
