package sphere

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"
)

// Arc is the shorter great-circle way between two places.
type Arc struct{ From, To Place }

// Split gives the ends of equal pieces of the arc, none of them longer than pieceNM. The
// first is From, and the last is To.
func (a Arc) Split(pieceNM float64) []Place {
	nm := a.From.NM(a.To)
	heading := a.From.Heading(a.To)
	pieces := math.Ceil(nm / pieceNM)
	places := []Place{a.From}
	for piece := 1.0; piece < pieces; piece++ {
		places = append(places, a.From.Moved(heading, nm*piece/pieces))
	}
	return append(places, a.To)
}

// Nearest is the place on the arc that is nearest to p.
func (a Arc) Nearest(p Place) Place {
	s := a.strip()
	switch {
	case r3.Dot(s.ahead, p.Vec) > 0 && r3.Dot(s.back, p.Vec) > 0:
		return Place{unit(r3.Sub(p.Vec, r3.Scale(r3.Dot(s.left, p.Vec), s.left)))}
	case r3.Dot(a.From.Vec, p.Vec) >= r3.Dot(a.To.Vec, p.Vec):
		return a.From
	default:
		return a.To
	}
}

// Meeting is the place at which another arc crosses this one. It must do so.
func (a Arc) Meeting(other Arc) Place {
	s := a.strip()
	from, to := r3.Dot(s.left, other.From.Vec), r3.Dot(s.left, other.To.Vec)
	return Place{unit(other.between(from, to))}
}

// between is where an arc meets a plane, from which its two ends stand off by so much.
func (a *Arc) between(from, to float64) r3.Vec {
	return r3.Add(r3.Scale(math.Abs(to), a.From.Vec), r3.Scale(math.Abs(from), a.To.Vec))
}

// HasOnLeft reports whether p lies to the left of the arc's great circle.
func (a Arc) HasOnLeft(p Place) bool { return r3.Dot(r3.Cross(a.From.Vec, a.To.Vec), p.Vec) > 0 }

// strip has an arc's three planes. A place is abreast of the arc if it is on the positive
// side of both ahead and back.
type strip struct {
	left  r3.Vec // the pole of the great circle
	ahead r3.Vec // the heading at From
	back  r3.Vec // the heading at To, towards From
}

func (a Arc) strip() strip {
	left := unit(r3.Cross(a.From.Vec, a.To.Vec))
	return strip{
		left:  left,
		ahead: r3.Cross(left, a.From.Vec),
		back:  r3.Cross(a.To.Vec, left),
	}
}

// crosses reports whether another arc crosses this one. An end that lies exactly on the
// great circle counts as lying to its left, so a chain of arcs is crossed there just once.
func (s *strip) crosses(other *Arc) bool {
	from, to := r3.Dot(s.left, other.From.Vec), r3.Dot(s.left, other.To.Vec)
	if (from < 0) == (to < 0) {
		return false
	}
	meeting := other.between(from, to)
	return r3.Dot(s.ahead, meeting) >= 0 && r3.Dot(s.back, meeting) >= 0
}

// Clearance is the room that a way needs on each side. It grows from nothing at the ends,
// so that a way can start at a shore.
type Clearance struct {
	NM float64
	// Slope is the room gained for each mile from the nearer end.
	Slope float64
}

// grazes reports whether a place is within an arc's clearance.
func (s *strip) grazes(p Place, room Clearance) bool {
	aside := math.Abs(r3.Dot(s.left, p.Vec))
	return aside*nmPerRadian < room.NM && aside < room.Slope*r3.Dot(s.ahead, p.Vec) && aside < room.Slope*r3.Dot(s.back, p.Vec)
}
