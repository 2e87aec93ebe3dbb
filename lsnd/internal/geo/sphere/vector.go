// Package sphere is geometry on a spherical Earth: points, great-circle arcs, and an index
// of arcs. It works on unit vectors, so the date line and the poles are no special cases.
// Distances are in nautical miles.
package sphere

import (
	"math"

	"github.com/paulmach/orb"
)

const (
	nmPerRadian      = 3440.065
	radiansPerDegree = math.Pi / 180
)

// Vector is a place on the Earth, or a direction at one. Either has length 1.
type Vector struct{ X, Y, Z float64 }

// At is the place with a longitude and a latitude.
func At(p orb.Point) Vector {
	sinLon, cosLon := math.Sincos(p.Lon() * radiansPerDegree)
	sinLat, cosLat := math.Sincos(p.Lat() * radiansPerDegree)
	return Vector{cosLat * cosLon, cosLat * sinLon, sinLat}
}

// Point gives a place's longitude, from -180° to 180°, and its latitude.
func (a Vector) Point() orb.Point {
	lon := math.Atan2(a.Y, a.X)
	lat := math.Atan2(a.Z, math.Hypot(a.X, a.Y))
	return orb.Point{lon / radiansPerDegree, lat / radiansPerDegree}
}

// Dot is the scalar product.
func (a Vector) Dot(b Vector) float64 { return a.X*b.X + a.Y*b.Y + a.Z*b.Z }

// Cross is the vector product. For two places it points to the left of the way from a to b.
func (a Vector) Cross(b Vector) Vector {
	return Vector{a.Y*b.Z - a.Z*b.Y, a.Z*b.X - a.X*b.Z, a.X*b.Y - a.Y*b.X}
}

func (a Vector) plus(factor float64, b Vector) Vector {
	return Vector{a.X + factor*b.X, a.Y + factor*b.Y, a.Z + factor*b.Z}
}

func (a Vector) times(factor float64) Vector {
	return Vector{factor * a.X, factor * a.Y, factor * a.Z}
}

// unit scales a vector to length 1. The zero vector stays as it is.
func (a Vector) unit() Vector {
	squared := a.Dot(a)
	if squared == 0 {
		return a
	}
	return a.times(1 / math.Sqrt(squared))
}

// chord is the distance through the Earth, in radii.
func (a Vector) chord(b Vector) float64 {
	between := a.plus(-1, b)
	return math.Sqrt(between.Dot(between))
}

// NM is the great-circle distance between two places.
func (a Vector) NM(b Vector) float64 {
	return 2 * nmPerRadian * math.Asin(min(1, a.chord(b)/2))
}

// Heading is the direction in which the great circle to b leaves a.
func (a Vector) Heading(b Vector) Vector { return a.Cross(b).Cross(a).unit() }

// Turned turns a heading at a to the left, by an angle in radians.
func (a Vector) Turned(heading Vector, angle float64) Vector {
	sin, cos := math.Sincos(angle)
	return heading.times(cos).plus(sin, a.Cross(heading))
}

// Moved is the place so many miles from a, on a heading.
func (a Vector) Moved(heading Vector, nm float64) Vector {
	sin, cos := math.Sincos(nm / nmPerRadian)
	return a.times(cos).plus(sin, heading)
}

// IsWithin is a quick test for distances of up to a few hundred miles.
func (a Vector) IsWithin(b Vector, nm float64) bool {
	angle := nm / nmPerRadian
	return a.Dot(b) >= 1-angle*angle/2
}
