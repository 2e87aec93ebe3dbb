package sphere

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// arcsPerLeaf consecutive arcs share a ball, since those of a line lie close together.
const arcsPerLeaf = 8

// Index finds arcs by place. It is a tree of bounding balls, which takes a few
// milliseconds to build for the world's coasts. It is safe for concurrent use.
type Index struct {
	// Arcs must not be changed.
	Arcs []Arc
	// balls are in depth-first order.
	balls []ball
}

type ball struct {
	centre r3.Vec
	radius float64 // as a chord
	// skip is the first ball that is not within this one.
	skip int32
	// A leaf holds Arcs[first:end]. Other balls hold none of their own.
	first, end int32
}

// NewIndex indexes arcs of up to a few hundred miles. It is fastest if the arcs of each
// line are in order.
func NewIndex(arcs []Arc) *Index {
	var leaves []ball
	for first := 0; first < len(arcs); {
		end := first + 1
		for end < min(len(arcs), first+arcsPerLeaf) && arcs[end].From == arcs[end-1].To {
			end++
		}
		leaf := ballRound(arcs[first:end])
		leaf.first, leaf.end = int32(first), int32(end)
		leaves = append(leaves, leaf)
		first = end
	}
	x := &Index{Arcs: arcs, balls: make([]ball, 0, 2*len(leaves))}
	if len(leaves) > 0 {
		x.addTree(leaves)
	}
	return x
}

func ballRound(arcs []Arc) ball {
	var sum r3.Vec
	for _, arc := range arcs {
		sum = r3.Add(r3.Add(sum, arc.From.Vec), arc.To.Vec)
	}
	b := ball{centre: unit(sum)}
	for _, arc := range arcs {
		b.radius = max(b.radius, chord(b.centre, arc.From.Vec), chord(b.centre, arc.To.Vec))
	}
	return b
}

// addTree adds a ball round some leaves, and halves them along their longest side.
func (x *Index) addTree(leaves []ball) {
	at := len(x.balls)
	if len(leaves) == 1 {
		x.balls = append(x.balls, leaves[0])
		x.balls[at].skip = int32(at + 1)
		return
	}
	box := r3.Box{Min: leaves[0].centre, Max: leaves[0].centre}
	for _, leaf := range leaves {
		c := leaf.centre
		box.Min = r3.Vec{X: min(box.Min.X, c.X), Y: min(box.Min.Y, c.Y), Z: min(box.Min.Z, c.Z)}
		box.Max = r3.Vec{X: max(box.Max.X, c.X), Y: max(box.Max.Y, c.Y), Z: max(box.Max.Z, c.Z)}
	}
	whole := ball{centre: box.Center()}
	for _, leaf := range leaves {
		whole.radius = max(whole.radius, chord(whole.centre, leaf.centre)+leaf.radius)
	}
	x.balls = append(x.balls, whole)

	half := partition(leaves, longestAxis(box.Size()), whole.centre)
	x.addTree(leaves[:half])
	x.addTree(leaves[half:])
	x.balls[at].skip = int32(len(x.balls))
}

func longestAxis(size r3.Vec) r3.Vec {
	switch max(size.X, size.Y, size.Z) {
	case size.X:
		return r3.Vec{X: 1}
	case size.Y:
		return r3.Vec{Y: 1}
	default:
		return r3.Vec{Z: 1}
	}
}

// partition puts first the leaves that come before the middle on an axis, and counts them.
// Neither part is empty.
func partition(leaves []ball, axis, middle r3.Vec) (count int) {
	for i := range leaves {
		if r3.Dot(leaves[i].centre, axis) < r3.Dot(middle, axis) {
			leaves[i], leaves[count] = leaves[count], leaves[i]
			count++
		}
	}
	return min(max(count, 1), len(leaves)-1)
}

// along visits each arc that may lie within some miles of a strip, until visit returns false.
// It reports whether it visited them all.
func (x *Index) along(s *strip, withinNM float64, visit func(arc int) bool) bool {
	margin := withinNM / nmPerRadian
	for i := 0; i < len(x.balls); {
		b := &x.balls[i]
		isAside := math.Abs(r3.Dot(s.left, b.centre)) > b.radius+margin
		if isAside || r3.Dot(s.ahead, b.centre) < -b.radius || r3.Dot(s.back, b.centre) < -b.radius {
			i = int(b.skip)
			continue
		}
		for arc := b.first; arc < b.end; arc++ {
			if !visit(int(arc)) {
				return false
			}
		}
		i++
	}
	return true
}

// IsClear reports whether a way crosses no arc, and has no arc's end within its clearance.
func (x *Index) IsClear(way Arc, room Clearance) bool {
	lookout := Lookout{Index: x, Room: room}
	return lookout.IsClear(way)
}

// Lookout tests many ways against an index. It first tries the arcs that blocked the latest
// ones, so it is fastest if ways that follow each other lie close together.
type Lookout struct {
	Index *Index
	Room  Clearance

	blockers [16]*Arc
}

// IsClear is Index.IsClear, with the lookout's clearance.
func (l *Lookout) IsClear(way Arc) bool {
	s := way.strip()
	if s.left == (r3.Vec{}) {
		return r3.Dot(way.From.Vec, way.To.Vec) > 0 // there is no one way between antipodes
	}
	for i, arc := range l.blockers {
		if arc != nil && s.crosses(arc) {
			l.moveToFront(i, arc)
			return false
		}
	}
	// An arc close to the start hides more of the world than one far away, so look there first.
	const closeNM = 60
	if !way.From.IsWithin(way.To, 2*closeNM) {
		start := s
		start.back = r3.Cross(way.From.Moved(s.ahead, closeNM).Vec, s.left)
		if !l.isClearAlong(&start, Clearance{}) {
			return false
		}
	}
	return l.isClearAlong(&s, l.Room)
}

func (l *Lookout) isClearAlong(s *strip, room Clearance) bool {
	return l.Index.along(s, room.NM, func(i int) bool {
		arc := &l.Index.Arcs[i]
		if s.crosses(arc) {
			l.moveToFront(len(l.blockers)-1, arc)
			return false
		}
		return !s.grazes(arc.From, room) && !s.grazes(arc.To, room)
	})
}

// moveToFront makes an arc the first of the blockers, in place of the one at an index.
func (l *Lookout) moveToFront(at int, arc *Arc) {
	copy(l.blockers[1:at+1], l.blockers[:at])
	l.blockers[0] = arc
}

// Crossed lists the arcs that a way crosses.
func (x *Index) Crossed(way Arc) (arcs []int) {
	s := way.strip()
	x.along(&s, 0, func(i int) bool {
		if s.crosses(&x.Arcs[i]) {
			arcs = append(arcs, i)
		}
		return true
	})
	return arcs
}

// Foot is the place on an arc that is nearest to some other place.
type Foot struct {
	Arc   int
	Place Place
	NM    float64
}

// around visits each arc within some reach of p, as a chord. The visitor may shorten the reach.
func (x *Index) around(p Place, reach *float64, visit func(arc int, nearest Place)) {
	for i := 0; i < len(x.balls); {
		b := &x.balls[i]
		if chord(p.Vec, b.centre) > b.radius+*reach {
			i = int(b.skip)
			continue
		}
		for arc := b.first; arc < b.end; arc++ {
			nearest := x.Arcs[arc].Nearest(p)
			if chord(p.Vec, nearest.Vec) <= *reach {
				visit(int(arc), nearest)
			}
		}
		i++
	}
}

// Nearest finds the arc that is nearest to p. In an empty index it is infinitely far.
func (x *Index) Nearest(p Place) Foot {
	// Most places asked about are near an arc, and a small circle is quick to search.
	for _, reach := range [...]float64{0.005, 0.05, 2.1} {
		best := Foot{Arc: -1}
		x.around(p, &reach, func(arc int, nearest Place) {
			best = Foot{Arc: arc, Place: nearest}
			reach = chord(p.Vec, nearest.Vec)
		})
		if best.Arc >= 0 {
			best.NM = p.NM(best.Place)
			return best
		}
	}
	return Foot{Arc: -1, NM: math.Inf(1)}
}

// Within lists the arcs within some miles of p, nearest first.
func (x *Index) Within(p Place, nm float64) (feet []Foot) {
	reach := 2 * math.Sin(min(nm/nmPerRadian, math.Pi)/2)
	x.around(p, &reach, func(arc int, nearest Place) {
		feet = append(feet, Foot{Arc: arc, Place: nearest, NM: p.NM(nearest)})
	})
	slices.SortFunc(feet, func(a, b Foot) int {
		return cmp.Or(cmp.Compare(a.NM, b.NM), cmp.Compare(a.Arc, b.Arc))
	})
	return feet
}
