package search

import "linerlab/lsnd/internal/solve/search/tuning"

// This file carries a move over from the future that it was proposed in to the others.
// They take its calls and ship sizes, and choose the rest for themselves.

// sharedChanges lists the lead's changes to calls and sizes, with their IDs settled.
func sharedChanges(into, changes []change, ids []int) []change {
	into = into[:0]
	for i, c := range changes {
		if c.was == nil || c.now == nil || c.was.class != c.now.class || !c.now.keepsCallsOf(c.was) {
			into = append(into, change{id: ids[i], now: c.now})
		}
	}
	return into
}

// follow plans the shared changes in another group, or returns false if it cannot sail them.
func (k *worker) follow(c *chain, group int) bool {
	first := place{group: group}
	k.lookAt(c, first)
	for range tuning.Chosen.TimingAttempts {
		k.changes = k.changes[:0]
		for _, shared := range k.shared {
			if !k.mirror(shared) {
				return false
			}
		}
		if !k.timed {
			return k.planGroup(c, first, k.changes)
		}
		if k.schedule() && k.planGroup(c, first, k.changes) {
			return true
		}
	}
	return false
}

// planGroup plans changes in one future, and prices them in the rest of its group.
func (k *worker) planGroup(c *chain, p place, changes []change) bool {
	g, from, next := c.groups[p.group], c.current[p.group], k.nextState(c, p.group)
	ids := &k.ids[p.group]
	planned := &next.deployments[p.member]
	if !planned.plan(g.futures[p.member].world, &from.deployments[p.member], changes, ids, &k.chosen) {
		return false
	}
	for member, f := range g.futures {
		if member == p.member {
			continue
		}
		old := &from.deployments[member]
		k.repricings = k.repricings[:0]
		for _, id := range *ids {
			now, sails := f.repriced(planned.routes[id])
			if !sails {
				return false
			}
			k.repricings = append(k.repricings, change{id: id, was: old.routeAt(id), now: now})
		}
		if !next.deployments[member].plan(f.world, old, k.repricings, &k.repricedIDs, &k.chosen) {
			return false
		}
	}
	next.sumCosts(g)
	return true
}
