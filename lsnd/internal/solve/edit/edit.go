// Package edit counts and lists the changes that turn one service into another. A change adds,
// drops or moves a call, gives the service another ship size, closes it, or opens it between two ports.
package edit

import (
	"iter"
	"slices"
)

// Loop is the part of a service that changes count. One without ports is no service.
type Loop struct {
	// Size only needs to differ for ships that differ.
	Size  int
	Ports []int
}

// Kind is a kind of change.
type Kind int

// The kinds.
const (
	AddCall Kind = iota
	DropCall
	MoveCall
	Resize
	Close
	Open
)

// Step is one change.
type Step struct {
	Kind          Kind
	Before, After Loop
	// From is the call's place in Before, if it is dropped or moved. To is its place in After, if it is added or moved.
	From, To int
}

// Distance is the fewest changes from one loop to another.
func Distance(from, to Loop) int {
	switch {
	case len(to.Ports) == 0:
		return min(1, len(from.Ports))
	case len(from.Ports) == 0:
		return len(to.Ports) - 1
	}
	distance := 0
	if from.Size != to.Size {
		distance++
	}
	if slices.Equal(from.Ports, to.Ports) {
		return distance
	}
	shared, inOrder := sharedCalls(from.Ports, to.Ports), len(align(from.Ports, to.Ports))
	dropped, added, moved := len(from.Ports)-shared, len(to.Ports)-shared, shared-inOrder
	return distance + dropped + added + moved
}

// Toward yields changes that each bring a loop one nearer to another. None leaves a call that repeats the one before it.
func Toward(from, to Loop) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		for step := range candidates(from, to) {
			step.Before = from
			if (step.Kind == Close || isCycle(step.After.Ports)) && !yield(step) {
				return
			}
		}
	}
}

func candidates(from, to Loop) iter.Seq[Step] {
	switch {
	case len(from.Ports) == 0:
		return openings(to)
	case len(to.Ports) == 0:
		return slices.Values([]Step{{Kind: Close}})
	}
	steps := callSteps(from, to.Ports)
	if from.Size != to.Size {
		steps = append(steps, Step{Kind: Resize, After: Loop{Size: to.Size, Ports: from.Ports}})
	}
	return slices.Values(steps)
}

func openings(to Loop) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		for second := range to.Ports {
			for first := range second {
				if !yield(Step{Kind: Open, After: Loop{Size: to.Size, Ports: []int{to.Ports[first], to.Ports[second]}}}) {
					return
				}
			}
		}
	}
}

// callSteps leave the calls alone that are already in the wanted order.
func callSteps(from Loop, wanted []int) (steps []Step) {
	kept := align(from.Ports, wanted)
	var strays []int
	for call, port := range from.Ports {
		if slices.ContainsFunc(kept, func(m match) bool { return m.own == call }) {
			continue
		}
		strays = append(strays, call)
		if count(from.Ports, port) > count(wanted, port) {
			steps = append(steps, Step{Kind: DropCall, From: call, After: Loop{from.Size, without(from.Ports, call)}})
		}
	}
	for call, port := range wanted {
		for _, place := range placesFor(call, kept, len(from.Ports), len(wanted)) {
			longer := slices.Insert(slices.Clone(from.Ports), place, port)
			if count(from.Ports, port) < count(wanted, port) {
				steps = append(steps, Step{Kind: AddCall, To: place, After: Loop{from.Size, longer}})
			}
			for _, stray := range strays {
				if from.Ports[stray] == port {
					steps = append(steps, moved(from.Size, longer, stray, place))
				}
			}
		}
	}
	return steps
}

// moved takes a call out of a loop that has been given its copy at a place.
func moved(size int, longer []int, call, place int) Step {
	if place <= call {
		return Step{Kind: MoveCall, From: call, To: place, After: Loop{size, without(longer, call+1)}}
	}
	return Step{Kind: MoveCall, From: call, To: place - 1, After: Loop{size, without(longer, call)}}
}

// placesFor lists where a wanted call can be inserted: anywhere between the kept calls on either
// side of it. There are none if it is kept itself. A service keeps its first call where it can.
func placesFor(wantedCall int, kept []match, ownCount, wantedCount int) (places []int) {
	first, count := 0, ownCount
	if len(kept) > 0 {
		callsBack := func(m match) int { return (wantedCall - m.other + wantedCount) % wantedCount }
		before := slices.MinFunc(kept, func(a, b match) int { return callsBack(a) - callsBack(b) })
		if before.other == wantedCall {
			return nil
		}
		after := kept[(slices.Index(kept, before)+1)%len(kept)]
		first, count = before.own, 1+(after.own-before.own-1+ownCount)%ownCount
	}
	for i := range count {
		places = append(places, 1+(first+i)%ownCount)
	}
	return places
}

func without(ports []int, call int) []int { return slices.Concat(ports[:call], ports[call+1:]) }

func isCycle(ports []int) bool {
	for i, port := range ports {
		if port == ports[(i+1)%len(ports)] {
			return false
		}
	}
	return len(ports) >= 2
}
