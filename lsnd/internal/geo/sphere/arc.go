package sphere

import "math"

// Arc is the shorter great-circle way between two places.
type Arc struct{ From, To Vector }

// Split gives the ends of equal pieces of the arc, none of them longer than pieceNM. The
// first is From, and the last is To.
func (a Arc) Split(pieceNM float64) []Vector {
	nm := a.From.NM(a.To)
	heading := a.From.Heading(a.To)
	pieces := math.Ceil(nm / pieceNM)
	places := []Vector{a.From}
	for piece := 1.0; piece < pieces; piece++ {
		places = append(places, a.From.Moved(heading, nm*piece/pieces))
	}
	return append(places, a.To)
}

// Nearest is the place on the arc that is nearest to p.
func (a Arc) Nearest(p Vector) Vector {
	s := a.strip()
	switch {
	case s.ahead.Dot(p) > 0 && s.back.Dot(p) > 0:
		return p.plus(-s.left.Dot(p), s.left).unit()
	case a.From.Dot(p) >= a.To.Dot(p):
		return a.From
	default:
		return a.To
	}
}

// HasOnLeft reports whether p lies to the left of the arc's great circle.
func (a Arc) HasOnLeft(p Vector) bool { return a.From.Cross(a.To).Dot(p) > 0 }

// strip has an arc's three planes. A place is abreast of the arc if it is on the positive
// side of both ahead and back.
type strip struct {
	left  Vector // the pole of the great circle
	ahead Vector // the heading at From
	back  Vector // the heading at To, towards From
}

func (a Arc) strip() strip {
	left := a.From.Cross(a.To).unit()
	return strip{
		left:  left,
		ahead: left.Cross(a.From),
		back:  a.To.Cross(left),
	}
}

// crosses reports whether another arc crosses this one. An end that lies exactly on the
// great circle counts as lying to its left, so a chain of arcs is crossed there just once.
func (s *strip) crosses(other *Arc) bool {
	from, to := s.left.Dot(other.From), s.left.Dot(other.To)
	if (from < 0) == (to < 0) {
		return false
	}
	meeting := other.From.times(math.Abs(to)).plus(math.Abs(from), other.To)
	return s.ahead.Dot(meeting) >= 0 && s.back.Dot(meeting) >= 0
}

// Clearance is the room that a way needs on each side. It grows from nothing at the ends,
// so that a way can start at a shore.
type Clearance struct {
	NM float64
	// Slope is the room gained for each mile from the nearer end.
	Slope float64
}

// grazes reports whether a place is within an arc's clearance.
func (s *strip) grazes(p Vector, room Clearance) bool {
	aside := math.Abs(s.left.Dot(p))
	return aside*nmPerRadian < room.NM && aside < room.Slope*s.ahead.Dot(p) && aside < room.Slope*s.back.Dot(p)
}
