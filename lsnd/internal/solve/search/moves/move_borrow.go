package moves

import (
	"slices"

	"linerlab/lsnd/internal/solve/search/world"
)

// This file has the move that recombines two networks. It carries Nagata and Kobayashi's edge
// assembly crossover over from the travelling salesman to the legs of one class of ships.
//
// In both networks, as many of the class's legs enter each port as leave it. So the legs that only
// the lender sails, taken forwards, and those that only the borrower sails, taken backwards, fall
// into cycles. Any one cycle can be borrowed alone: all ships still come back to where they began.

// link is a leg that knows the one after it.
type link struct {
	from, to int // ports
	// next is an index among the links, or -1 until that is known.
	next int
	// service is the borrower's ID, or -1 for a lender's leg.
	service int
	// sailed is false for a leg that is given up, and for a lender's until it is borrowed.
	sailed bool
}

// ends are where a cycle of differences enters a link, and where it leaves it.
func (l *link) ends() (first, last int) {
	if l.service < 0 {
		return l.from, l.to
	}
	return l.to, l.from
}

// borrowLegs makes one class sail more as it does in another network, by the shortest
// cycle of differences that starts at one of its calls.
func (m *Mover) borrowLegs() bool {
	if len(m.Lenders) == 0 {
		return false
	}
	call := m.anyCall()
	class := m.From.Routes[call.Service].Class
	links, differences := m.compareLegs(class, m.Lenders[m.Rng.IntN(len(m.Lenders))])
	cycle := shortestCycle(links, differences, m.portOf(call))
	if cycle == nil {
		return false
	}
	for _, l := range cycle {
		links[l].sailed = !links[l].sailed
	}
	rejoin(links, m.Rng.Perm(len(links)))
	return m.putLinked(class, links)
}

// compareLegs lists a class's legs, and then those that only the lender has. The differences are
// the links that one of the two networks lacks, in random order.
func (m *Mover) compareLegs(class int, lender []*world.Route) (links []link, differences []int) {
	for _, id := range m.Open {
		r, first := m.From.Routes[id], len(links)
		for i := 0; r.Class == class && i < len(r.Ports); i++ {
			next := (i + 1) % len(r.Ports)
			links = append(links, link{from: r.Ports[i], to: r.Ports[next], next: first + next, service: id, sailed: true})
		}
	}
	unmatched := m.Rng.Perm(len(links))
	for _, r := range lender {
		if r == nil || r.Class != class || r.Frozen != nil {
			continue
		}
		for i, from := range r.Ports {
			to := r.Ports[(i+1)%len(r.Ports)]
			if at := slices.IndexFunc(unmatched, func(l int) bool { return links[l].from == from && links[l].to == to }); at >= 0 {
				unmatched = slices.Delete(unmatched, at, at+1)
				continue
			}
			differences = append(differences, len(links))
			links = append(links, link{from: from, to: to, next: -1, service: -1})
		}
	}
	differences = append(differences, unmatched...)
	m.Rng.Shuffle(len(differences), func(i, j int) { differences[i], differences[j] = differences[j], differences[i] })
	return links, differences
}

// shortestCycle takes the first difference that leads away from a port, and comes back by as
// few as it can. It returns nil if the networks agree at that port.
func shortestCycle(links []link, differences []int, start int) []int {
	// This is a breadth-first search. A step has a port, and the link and the step that led there.
	type step struct{ port, link, before int }
	steps := []step{{port: start}}
	for at := 0; at < len(steps); at++ {
		for _, l := range differences {
			first, last := links[l].ends()
			switch {
			case first != steps[at].port || (at == 0 && len(steps) > 1):
			case last == start:
				cycle := []int{l}
				for ; at > 0; at = steps[at].before {
					cycle = append(cycle, steps[at].link)
				}
				return cycle
			case !slices.ContainsFunc(steps, func(s step) bool { return s.port == last }):
				steps = append(steps, step{port: last, link: l, before: at})
			}
		}
	}
	return nil
}

// rejoin gives each sailed link that lacks a next one a link that lacks one before it. The
// order decides where a port has several.
func rejoin(links []link, order []int) {
	isFollower := make([]bool, len(links))
	var looseEnds []*link
	for i := range links {
		switch l := &links[i]; {
		case !l.sailed:
		case l.next >= 0 && links[l.next].sailed:
			isFollower[l.next] = true
		default:
			looseEnds = append(looseEnds, l)
		}
	}
	for _, end := range looseEnds {
		at := slices.IndexFunc(order, func(l int) bool { return links[l].sailed && !isFollower[l] && links[l].from == end.to })
		end.next = order[at]
		isFollower[end.next] = true
	}
}

// putLinked makes a service of each round of links. It takes the ID of a service that it has
// a leg of, and the class's other services go.
func (m *Mover) putLinked(class int, links []link) bool {
	unclaimed := slices.DeleteFunc(slices.Clone(m.Open), func(id int) bool { return m.From.Routes[id].Class != class })
	for first := range links {
		var ports []int
		id := -1
		for l := &links[first]; l.sailed; l = &links[l.next] {
			l.sailed = false // so that no round is traced twice
			ports = append(ports, l.from)
			if at := slices.Index(unclaimed, l.service); id < 0 && at >= 0 {
				id, unclaimed = l.service, slices.Delete(unclaimed, at, at+1)
			}
		}
		isUnchanged := id >= 0 && world.SameCycle(m.From.Routes[id].Ports, ports)
		if len(ports) > 0 && !isUnchanged && !m.put(id, class, ports) {
			return false
		}
	}
	for _, id := range unclaimed {
		m.reroute(id, nil)
	}
	return len(m.Changes) > 0
}
