package search

import "slices"

// This file carries a move over from the future that it was drafted in to the others.
// They take its calls and ship sizes, and choose the rest for themselves.

// timingAttempts is how often a group may try to time a move, which involves chance.
const timingAttempts = 3

// sharedChanges lists the lead's changes to calls and sizes, with their slots settled.
func sharedChanges(into, changes []change, slots []int) []change {
	into = into[:0]
	for i, c := range changes {
		if c.was == nil || c.now == nil || c.was.class != c.now.class || !c.now.keepsCallsOf(c.was) {
			into = append(into, change{slot: slots[i], now: c.now})
		}
	}
	return into
}

// follow plans the shared changes in another group, or returns false if it cannot sail them.
func (k *worker) follow(c *chain, group int) bool {
	first := place{group: group}
	k.lookAt(c, first)
	for range timingAttempts {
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

// mirror drafts a change that another future has made, unless it makes no difference here.
func (m *mover) mirror(shared change) bool {
	c := change{slot: shared.slot, was: m.from.routeAt(shared.slot)}
	var ports []int
	if shared.now != nil {
		ports = m.withoutClosed(shared.now.ports)
	}
	if len(ports) >= 2 {
		if c.was != nil && c.was.class == shared.now.class && slices.Equal(c.was.ports, ports) {
			return true
		}
		c.now = m.draftRoute(shared.now.class, ports)
		if c.now == nil {
			return false
		}
	}
	if c.was != nil || c.now != nil {
		m.changes = append(m.changes, c)
	}
	return true
}

// withoutClosed is the calls that are made of a cycle of ports, which it does not change.
func (w *world) withoutClosed(ports []int) []int {
	isClosed := func(port int) bool { return w.Ports[port].Closed }
	if !slices.ContainsFunc(ports, isClosed) {
		return ports
	}
	return withoutRepeats(slices.DeleteFunc(slices.Clone(ports), isClosed))
}

// planGroup plans changes in one future, and prices them in the rest of its group.
func (k *worker) planGroup(c *chain, p place, changes []change) bool {
	g, from, next := c.groups[p.group], c.current[p.group], k.nextState(c, p.group)
	slots := &k.slots[p.group]
	planned := &next.deployments[p.member]
	if !planned.plan(g.futures[p.member].world, &from.deployments[p.member], changes, slots, &k.chosen) {
		return false
	}
	for member, f := range g.futures {
		if member == p.member {
			continue
		}
		old := &from.deployments[member]
		k.repricings = k.repricings[:0]
		for _, slot := range *slots {
			now, sails := f.repriced(planned.routes[slot])
			if !sails {
				return false
			}
			k.repricings = append(k.repricings, change{slot: slot, was: old.routeAt(slot), now: now})
		}
		if !next.deployments[member].plan(f.world, old, k.repricings, &k.repricedSlots, &k.chosen) {
			return false
		}
	}
	next.sumCosts(g)
	return true
}

// repriced prices the route, which may be nil, of another future of the same group.
func (w *world) repriced(r *route) (own *route, sails bool) {
	switch {
	case r == nil:
		return nil, true
	case r.timetable == nil:
		own = w.newRoute(r.class, r.ports)
	default:
		t := blankTimetable(w.shipTypes[r.class].Costing, r.ports, r.timetable.avoid)
		t.hours, t.arrivals = r.timetable.hours, r.timetable.arrivals
		t.startHour, t.steady = r.timetable.startHour, r.timetable.steady
		own = w.timedRoute(r, t, r.ships())
	}
	return own, own != nil
}
