package moves

import (
	"slices"

	"linerlab/lsnd/internal/solve/edit"
	"linerlab/lsnd/internal/solve/search/world"
)

// The moves in this file take changes back, where a search may make only a few. A move that would
// make too many gives up as many of the earlier ones, so that changes are traded and not only added.

const (
	undoChance = 0.03
	// mostUndone is how many earlier changes a move may displace. With more it would seldom pass.
	mostUndone = 3
)

// proposed is the network with the move so far. New services come last.
func (m *Mover) proposed() []*world.Route {
	routes := slices.Clone(m.From.Routes)
	for _, c := range m.Changes {
		if c.ID < 0 {
			routes = append(routes, c.Now)
		} else {
			routes[c.ID] = c.Now
		}
	}
	return routes
}

// fitLeash undoes changes until there are few enough.
func (m *Mover) fitLeash() bool {
	for undone := 0; ; undone++ {
		excess := m.Leash.ChangesTo(m.proposed()) - m.Leash.MostChanges
		if excess <= 0 {
			return true
		}
		if undone+excess > mostUndone || !m.undoChange() {
			return false
		}
	}
}

// undoChange takes back any one change, other than to a service that this move opens.
func (m *Mover) undoChange() bool {
	routes := m.proposed()[:len(m.From.Routes)]
	var byChanges []int
	for id, r := range routes {
		changes := edit.Distance(world.At(m.Leash.Origin, id).Loop(), r.Loop())
		byChanges = append(byChanges, slices.Repeat([]int{id}, changes)...)
	}
	if byChanges == nil {
		return false
	}
	id := byChanges[m.Rng.IntN(len(byChanges))]
	back, found := m.stepBack(routes[id].Loop(), world.At(m.Leash.Origin, id).Loop())
	m.Changes = slices.DeleteFunc(m.Changes, func(c world.Change) bool { return c.ID == id })
	return found && m.put(id, back.Size, slices.Clone(back.Ports))
}

// stepBack draws a loop that is one change nearer to the origin.
func (m *Mover) stepBack(now, origin edit.Loop) (back edit.Loop, found bool) {
	switch {
	case len(now.Ports) == 0:
		return origin, true
	case len(origin.Ports) == 0:
		call := m.Rng.IntN(len(now.Ports))
		return edit.Loop{Size: now.Size, Ports: slices.Concat(now.Ports[:call], now.Ports[call+1:])}, true
	}
	steps := slices.Collect(edit.Toward(now, origin))
	if steps == nil {
		return back, false
	}
	return steps[m.Rng.IntN(len(steps))].After, true
}
