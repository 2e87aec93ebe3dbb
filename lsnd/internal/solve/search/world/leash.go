package world

import (
	"iter"
	"slices"

	"linerlab/lsnd/internal/solve/edit"
)

// This file holds a search to a few changes from the user's network. A service keeps its ID
// throughout, and a new one never takes that of a closed one.

// Leash ties a search to its origin.
type Leash struct {
	// Origin is by ID. Its routes have no timetables, unless they are frozen.
	Origin      []*Route
	MostChanges int
}

// Loop is empty for a nil route.
func (r *Route) Loop() edit.Loop {
	if r == nil {
		return edit.Loop{}
	}
	return edit.Loop{Size: r.Class, Ports: r.Ports}
}

// At is nil for an ID that no service has.
func At(routes []*Route, id int) *Route {
	if id >= len(routes) {
		return nil
	}
	return routes[id]
}

// ChangesTo counts those from the origin to a network.
func (l *Leash) ChangesTo(routes []*Route) (changes int) {
	for id, r := range routes {
		changes += edit.Distance(At(l.Origin, id).Loop(), r.Loop())
	}
	return changes
}

// freeID is the first that a new service may take.
func (w *World) freeID(routes []*Route) int {
	first := 0
	if w.Leash != nil {
		first = len(w.Leash.Origin)
	}
	if at := slices.Index(routes[first:], nil); at >= 0 {
		return first + at
	}
	return len(routes)
}

// Step is one change to a network.
type Step struct {
	edit.Step
	ID int
	// Routes is the network after it. The changed one has no timetable.
	Routes []*Route
}

// StepsToward yields the changes that bring a network one nearer to a target, and leave it within the fleet and the rules.
func (w *World) StepsToward(routes, target []*Route) iter.Seq[Step] {
	_, lackedPort := w.ServiceRules.MissingPort(routes)
	return func(yield func(Step) bool) {
		for id := range target {
			for change := range edit.Toward(At(routes, id).Loop(), target[id].Loop()) {
				step := Step{Step: change, ID: id, Routes: w.withLoop(routes, id, change.After)}
				_, lacksPort := w.ServiceRules.MissingPort(step.Routes)
				if step.Routes != nil && (lackedPort || !lacksPort) && !yield(step) {
					return
				}
			}
		}
	}
}

// withLoop is nil if the loop cannot sail in the network.
func (w *World) withLoop(routes []*Route, id int, loop edit.Loop) []*Route {
	changed := make([]*Route, max(len(routes), id+1))
	copy(changed, routes)
	changed[id] = nil
	if len(loop.Ports) == 0 {
		return changed
	}
	changed[id] = w.Priced(w.Redrafted(At(w.Leash.Origin, id), loop.Size, loop.Ports))
	if changed[id] == nil || !w.Fits(changed, loop.Size) {
		return nil
	}
	return changed
}

// CanReach reports whether single changes lead from one network to another, and each can be sailed.
// It gives up where it would have to try many orders.
func (w *World) CanReach(routes, target []*Route) bool {
	const triesPerChange = 5
	triesLeft := triesPerChange * w.Leash.MostChanges
	var reaches func(routes []*Route) bool
	reaches = func(routes []*Route) bool {
		for step := range w.StepsToward(routes, target) {
			if triesLeft--; triesLeft < 0 {
				return false
			}
			if reaches(step.Routes) {
				return true
			}
		}
		return HasLoopsOf(routes, target)
	}
	return reaches(routes)
}

// HasLoopsOf reports whether no change is left between two networks.
func HasLoopsOf(routes, target []*Route) bool {
	for id, r := range target {
		if edit.Distance(At(routes, id).Loop(), r.Loop()) > 0 {
			return false
		}
	}
	return true
}
