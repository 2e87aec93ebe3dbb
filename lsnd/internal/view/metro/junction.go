package metro

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
)

// arm is an edge as it leaves a node.
type arm struct {
	edge, side int // the node is edges[edge].nodes[side]
	direction  r2.Vec
	halfWidth  float64
	// shift moves the arm's start to its left, to lie beside arms that leave the same way.
	shift float64
	// clearAt is how far along the arm it is clear of its neighbours, and curveAt how far
	// along the curves to them would best start.
	clearAt, curveAt float64
}

// edgeEnds gives each edge's straight part, from its first node towards its second.
func (g *graph) edgeEnds() [][2]r2.Vec {
	armsOf := make([][2]arm, len(g.edges))
	for _, n := range g.usedNodes() {
		for _, a := range g.arms(n) {
			armsOf[a.edge][a.side] = a
		}
	}
	ends := make([][2]r2.Vec, len(g.edges))
	for i, arms := range armsOf {
		a, b := g.ends(g.edges[i])
		a = step(a, leftOf(arms[0].direction), arms[0].shift)
		b = step(b, leftOf(arms[1].direction), arms[1].shift)
		cutA, cutB := shareRoom(arms, 0.95*distance(a, b))
		ends[i] = [2]r2.Vec{step(a, heading(a, b), cutA), step(b, heading(b, a), cutB)}
	}
	return ends
}

// shareRoom says how much each end cuts from an edge. On a short edge, wide curves are
// given up before clearance is.
func shareRoom(arms [2]arm, room float64) (first, second float64) {
	a, b := arms[0], arms[1]
	needed := a.clearAt + b.clearAt
	if needed > room {
		return a.clearAt * room / needed, b.clearAt * room / needed
	}
	share := min(1, (room-needed)/(a.curveAt+b.curveAt-needed))
	return a.clearAt + share*(a.curveAt-a.clearAt), b.clearAt + share*(b.curveAt-b.clearAt)
}

// arms lists a node's edges anticlockwise, from the widest gap between them.
func (g *graph) arms(index int) (arms []arm) {
	n := g.nodes[index]
	for _, i := range n.edges {
		e := g.edges[i]
		arms = append(arms, arm{
			edge:      i,
			side:      slices.Index(e.nodes[:], index),
			direction: heading(n.at, g.nodes[e.other(index)].at),
			halfWidth: g.halfWidth(e.slots()),
		})
	}
	east := r2.Vec{X: 1}
	slices.SortStableFunc(arms, func(a, b arm) int { return cmp.Compare(turn(east, a.direction), turn(east, b.direction)) })
	first := 0
	for i := range arms {
		if gapBefore(arms, i) > gapBefore(arms, first) {
			first = i
		}
	}
	arms = slices.Concat(arms[first:], arms[:first])
	spreadFans(arms)
	clearNeighbours(arms)

	// A line must come close to its stop, but may cut a corner at sea.
	curve := 6.0
	if n.legEnds > 0 {
		curve = 1.5
	}
	curve += 0.6 * g.halfWidth(n.slots)
	for i := range arms {
		arms[i].curveAt = arms[i].clearAt + curve
	}
	return arms
}

// gapBefore is the angle to an arm from its clockwise neighbour.
func gapBefore(arms []arm, i int) float64 {
	if len(arms) == 1 {
		return 2 * math.Pi
	}
	before := arms[(i+len(arms)-1)%len(arms)]
	return math.Mod(turn(before.direction, arms[i].direction)+2*math.Pi, 2*math.Pi)
}

// spreadFans shifts arms that leave nearly the same way, so that they start side by side.
// From one point, they would overlap for a long way.
func spreadFans(arms []arm) {
	const fanAngle = 50 * math.Pi / 180
	for start := 0; start < len(arms); {
		end, halfWidth := start+1, arms[start].halfWidth
		for end < len(arms) && gapBefore(arms, end) < fanAngle {
			halfWidth += arms[end].halfWidth
			end++
		}
		rightSide := -halfWidth
		for i := start; i < end; i++ {
			arms[i].shift = rightSide + arms[i].halfWidth
			rightSide += 2 * arms[i].halfWidth
		}
		start = end
	}
}

// clearNeighbours finds where the facing sides of neighbouring arms cross.
func clearNeighbours(arms []arm) {
	for i := range arms {
		right, left := &arms[(i+len(arms)-1)%len(arms)], &arms[i]
		sin, cos := math.Sincos(gapBefore(arms, i))
		if sin < 0.01 {
			continue // they face away from each other, or are parallel
		}
		// How far each reaches towards the other, from the ray that it follows.
		rightReach, leftReach := right.halfWidth+right.shift, left.halfWidth-left.shift
		// Near a straight line, sides at different offsets cross far away, to no purpose.
		most := right.halfWidth + left.halfWidth
		if cos > 0 {
			most *= 1.5
		} else {
			most *= sin
		}
		right.clearAt = max(right.clearAt, min(most, (leftReach+rightReach*cos)/sin))
		left.clearAt = max(left.clearAt, min(most, (rightReach+leftReach*cos)/sin))
	}
}
