package metro

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
)

// bundleGap is the least clear space between bundles that stay apart.
const bundleGap = 1.5

// gather makes one bundle of whatever would overlap. Its reach grows by stages, so that
// the nearest things come together first.
func (g *graph) gather() {
	for _, reach := range []float64{0.15, 0.3, 0.5, 0.75, 1} {
		g.gatherWithin(reach)
	}
}

func (g *graph) gatherWithin(reach float64) {
	// Snapping can undo straightening, so the rounds are limited.
	const mostRounds = 12
	for range mostRounds {
		for g.mergeNodes(reach) {
			continue
		}
		g.straighten(reach)
		if !g.snapEdges(reach) {
			break
		}
	}
	for g.mergeNodes(reach) {
		continue
	}
}

// landParts reports whether there is more than a sliver of land between two places. Bundles
// on the two sides of a peninsula had better overlap than become a short cut across it.
func (g *graph) landParts(a, b r2.Vec) bool {
	const sliver = 5
	return distance(a, b) > sliver && g.overland(a, b, 0) > sliver
}

// pull is the share of the way that a node draws another towards itself when they merge.
// A stop keeps its place against a corner, or the lines would drift away from their stops.
func (n node) pull(other node) float64 {
	if n.legEnds+other.legEnds > 0 {
		return float64(n.legEnds) / float64(n.legEnds+other.legEnds)
	}
	return n.slots / (n.slots + other.slots)
}

// mergeNodes joins pairs of nodes that leave no room for an edge between their bundles,
// the nearest first. It reports whether there were any.
func (g *graph) mergeNodes(reach float64) bool {
	type nearPair struct {
		a, b  int
		apart float64
	}
	var near []nearPair
	used := g.usedNodes()
	for i, a := range used {
		for _, b := range used[:i] {
			p, q := &g.nodes[a], &g.nodes[b]
			room := reach * (0.75*g.halfWidth(p.slots+q.slots) + bundleGap)
			if math.Abs(p.at.X-q.at.X) > room {
				continue
			}
			if apart := distance(p.at, q.at); apart < room && !g.landParts(p.at, q.at) {
				near = append(near, nearPair{a: a, b: b, apart: apart})
			}
		}
	}
	if near == nil {
		return false
	}
	slices.SortStableFunc(near, func(p, q nearPair) int { return cmp.Compare(p.apart, q.apart) })
	mergedInto := map[int]int{}
	for _, p := range near {
		_, aIsTaken := mergedInto[p.a]
		_, bIsTaken := mergedInto[p.b]
		if aIsTaken || bIsTaken {
			continue
		}
		a, b := &g.nodes[p.a], &g.nodes[p.b]
		b.at = between(b.at, a.at, a.pull(*b))
		mergedInto[p.a], mergedInto[p.b] = p.b, p.b
	}
	for _, path := range g.paths {
		for i, n := range path {
			if into, isMerged := mergedInto[n]; isMerged {
				path[i] = into
			}
		}
	}
	g.rebuild()
	return true
}

// straighten drops the corners that hardly bend their bundle.
func (g *graph) straighten(reach float64) {
	isDropped := make([]bool, len(g.nodes))
	for i, n := range g.nodes {
		if n.legEnds > 0 || len(n.edges) != 2 {
			continue
		}
		before, after := g.edges[n.edges[0]].other(i), g.edges[n.edges[1]].other(i)
		if isDropped[before] || isDropped[after] {
			continue
		}
		bend := distance(n.at, nearestOn(g.nodes[before].at, g.nodes[after].at, n.at))
		isDropped[i] = bend < reach*0.15*g.halfWidth(n.slots)
	}
	for i, path := range g.paths {
		g.paths[i] = slices.DeleteFunc(path, func(n int) bool { return isDropped[n] })
	}
	g.rebuild()
}

// snapEdges leads each edge through the nearest node that its bundle would touch. It
// reports whether there were any.
func (g *graph) snapEdges(reach float64) bool {
	via := map[[2]int]int{}
	used := g.usedNodes()
	for _, e := range g.edges {
		i := g.nodeInTheWay(e, used, reach)
		if i < 0 {
			continue
		}
		via[e.nodes] = i
		n := &g.nodes[i]
		a, b := g.ends(e)
		bend := node{at: nearestOn(a, b, n.at), slots: e.slots()}
		n.at = between(n.at, bend.at, bend.pull(*n))
	}
	g.leadThrough(via)
	return len(via) > 0
}

// leadThrough splits some edges, each at the node that is given for its ends.
func (g *graph) leadThrough(via map[[2]int]int) {
	for i, path := range g.paths {
		longer := []int{path[0]}
		for j := 1; j < len(path); j++ {
			if n, isSnapped := via[pair(path[j-1], path[j])]; isSnapped {
				longer = append(longer, n)
			}
			longer = append(longer, path[j])
		}
		g.paths[i] = longer
	}
	g.rebuild()
}

// nodeInTheWay is -1 if an edge passes clear of all the candidates.
func (g *graph) nodeInTheWay(e edge, candidates []int, reach float64) int {
	a, b := g.ends(e)
	middle, radius := between(a, b, 0.5), distance(a, b)/2
	nearest, leastApart := -1, math.Inf(1)
	for _, i := range candidates {
		// Within this circle, both halves of the edge are shorter than the whole.
		n := &g.nodes[i]
		if math.Abs(n.at.X-middle.X) >= radius || distance(n.at, middle) >= radius || slices.Contains(e.nodes[:], i) {
			continue
		}
		foot := nearestOn(a, b, n.at)
		apart, room := distance(n.at, foot), reach*(g.halfWidth(e.slots()+n.slots)+bundleGap)
		if apart < min(leastApart, room) && !g.landParts(n.at, foot) {
			nearest, leastApart = i, apart
		}
	}
	return nearest
}
