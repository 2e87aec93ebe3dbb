package metro

import (
	"cmp"
	"math"
	"slices"
)

// pass is one line's way along one edge.
type pass struct {
	from, to int // nodes
	edge     int
	line     int
	leg      int // of its route
	next     *pass
	// slot counts from the right, as the line travels.
	slot int
}

// orderedPasses lists each route's passes, with their slots.
func (g *graph) orderedPasses(routes []Route) [][]*pass {
	byRoute := make([][]*pass, len(routes))
	sameWay := map[[2]int][]*pass{}
	paths, count := g.paths, 0
	for r, route := range routes {
		var own []*pass
		for leg, path := range paths[:len(route.Legs)] {
			for i := 1; i < len(path); i++ {
				p := &pass{
					from: path[i-1],
					to:   path[i],
					edge: g.edgeOf[pair(path[i-1], path[i])],
					line: route.Line,
					leg:  leg,
				}
				if own != nil {
					last(own).next = p
				}
				own = append(own, p)
				way := [2]int{p.from, p.to}
				sameWay[way] = append(sameWay[way], p)
			}
		}
		if route.IsLoop && own != nil {
			last(own).next = own[0]
		}
		byRoute[r], paths, count = own, paths[len(route.Legs):], count+len(own)
	}
	for _, passes := range sameWay {
		g.giveSlots(passes, count)
	}
	return byRoute
}

// giveSlots orders the passes that go one way along an edge. A line's first pass speaks for
// its others. Lines that never part stay in the order of their routes.
func (g *graph) giveSlots(passes []*pass, mostSteps int) {
	var firsts []*pass
	slotOf := func(p *pass) int {
		return slices.IndexFunc(firsts, func(first *pass) bool { return first.line == p.line })
	}
	for _, p := range passes {
		if slotOf(p) < 0 {
			firsts = append(firsts, p)
		}
	}
	slices.SortStableFunc(firsts, func(a, b *pass) int { return g.compareAhead(a, b, mostSteps) })
	for _, p := range passes {
		p.slot = slotOf(p)
	}
}

// compareAhead follows two lines until they part, and puts first the one that then turns
// more to the right. So lines keep their order for as long as they stay together, and
// never cross where they part.
func (g *graph) compareAhead(a, b *pass, mostSteps int) int {
	for range mostSteps {
		if a.next == nil || b.next == nil || a.next.to != b.next.to {
			return cmp.Compare(g.turnAfter(a), g.turnAfter(b))
		}
		a, b = a.next, b.next
	}
	return 0
}

// turnAfter is positive to the left. A line that turns back does so to the left, as it
// keeps to the right. One that ends goes straight on.
func (g *graph) turnAfter(p *pass) float64 {
	switch {
	case p.next == nil:
		return 0
	case p.next.to == p.from:
		return math.Pi
	}
	corner := g.nodes[p.to].at
	return turn(heading(g.nodes[p.from].at, corner), heading(corner, g.nodes[p.next.to].at))
}
