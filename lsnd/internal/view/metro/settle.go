package metro

import (
	"math"

	"linerlab/lsnd/internal/base/lists"

	"gonum.org/v1/gonum/spatial/r2"
)

// settle moves each node by up to half its bundle's width, to where its edges are short
// and at sea. Shortest tracks touch the coast, so half of a bundle would lie on the land.
func (g *graph) settle() {
	const sweeps, directions = 3, 12
	g.addBendsOverLand()
	homes := lists.Map(g.nodes, func(n node) r2.Vec { return n.at })
	for range sweeps {
		for _, i := range g.usedNodes() {
			n, leash := &g.nodes[i], g.leash(g.nodes[i])
			if leash <= 0 {
				continue
			}
			leastCost := g.costAt(i, n.at, homes[i])
			for _, share := range []float64{0.5, 1} {
				for d := range directions {
					sin, cos := math.Sincos(2 * math.Pi * float64(d) / directions)
					at := step(homes[i], r2.Vec{X: cos, Y: sin}, share*leash)
					if cost := g.costAt(i, at, homes[i]); cost < leastCost {
						n.at, leastCost = at, cost
					}
				}
			}
		}
	}
	g.gatherWithin(0.85)
}

// addBendsOverLand gives a node to the middle of each edge that crosses land, by which it can
// be drawn out to sea. Gathering may have taken the corner that led it round.
func (g *graph) addBendsOverLand() {
	via := map[[2]int]int{}
	for _, e := range g.edges {
		a, b := g.ends(e)
		if g.landParts(a, b) {
			via[e.nodes] = len(g.nodes)
			g.nodes = append(g.nodes, node{at: between(a, b, 0.5)})
		}
	}
	g.leadThrough(via)
}

// leash is how far a node may move. A stop stays under a line or two that call at it.
func (g *graph) leash(n node) float64 {
	if n.legEnds > 0 {
		return g.halfWidth(n.slots - 2 - median)
	}
	return g.halfWidth(n.slots) + bundleGap
}

// costAt is the length of the lines at a node if it stood at a place, with a surcharge
// for land and for the distance from its home.
func (g *graph) costAt(i int, at, home r2.Vec) float64 {
	const landSurcharge, holdPerSlot, holdPerLegEnd = 2.5, 0.45, 0.5
	n := g.nodes[i]
	cost := (holdPerSlot*n.slots + holdPerLegEnd*float64(n.legEnds)) * distance(at, home)
	for _, index := range n.edges {
		e := g.edges[index]
		other := g.nodes[e.other(i)].at
		overland := g.overland(at, other, g.halfWidth(e.slots()))
		cost += e.slots() * (distance(at, other) + landSurcharge*overland)
	}
	return cost
}

// overland estimates the length of a bundle that lies on land, from samples along its
// middle and its sides.
func (g *graph) overland(from, to r2.Vec, halfWidth float64) (length float64) {
	if g.OnLand == nil {
		return 0
	}
	const spacing, mostSamples = 2, 40
	samples := min(math.Ceil(distance(from, to)/spacing), mostSamples)
	left := leftOf(heading(from, to))
	sides := []float64{-0.9, 0, 0.9}
	for i := 0.5; i < samples; i++ {
		for _, side := range sides {
			if g.OnLand(step(between(from, to, i/samples), left, side*halfWidth)) {
				length += distance(from, to) / samples / float64(len(sides))
			}
		}
	}
	return length
}
