// Package sphere is geometry on a spherical Earth: points, great-circle arcs, and an index
// of arcs. It works on unit vectors, so the date line and the poles are no special cases.
// Distances are in nautical miles.
package sphere

import (
	"math"

	"github.com/paulmach/orb"
	"gonum.org/v1/gonum/spatial/r3"
)

const (
	nmPerRadian      = 3440.065
	radiansPerDegree = math.Pi / 180
)

// Place is a place on the Earth, as a vector of length 1. A heading at a place is a plain vector.
type Place struct{ r3.Vec }

// At is the place with a longitude and a latitude.
func At(p orb.Point) Place {
	sinLon, cosLon := math.Sincos(p.Lon() * radiansPerDegree)
	sinLat, cosLat := math.Sincos(p.Lat() * radiansPerDegree)
	return Place{r3.Vec{X: cosLat * cosLon, Y: cosLat * sinLon, Z: sinLat}}
}

// Point gives a place's longitude, from -180° to 180°, and its latitude.
func (a Place) Point() orb.Point {
	lon := math.Atan2(a.Y, a.X)
	lat := math.Atan2(a.Z, math.Hypot(a.X, a.Y))
	return orb.Point{lon / radiansPerDegree, lat / radiansPerDegree}
}

// unit is r3.Unit, but the zero vector stays as it is. It and chord avoid r3.Norm, whose guard
// against overflow is slow.
func unit(v r3.Vec) r3.Vec {
	if r3.Norm2(v) == 0 {
		return v
	}
	return r3.Scale(1/math.Sqrt(r3.Norm2(v)), v)
}

// chord is the distance through the Earth, in radii.
func chord(a, b r3.Vec) float64 { return math.Sqrt(r3.Norm2(r3.Sub(a, b))) }

// NM is the great-circle distance between two places.
func (a Place) NM(b Place) float64 {
	return 2 * nmPerRadian * math.Asin(min(1, chord(a.Vec, b.Vec)/2))
}

// Heading is the direction in which the great circle to b leaves a.
func (a Place) Heading(b Place) r3.Vec { return unit(r3.Cross(r3.Cross(a.Vec, b.Vec), a.Vec)) }

// Turned turns a heading at a to the left, by an angle in radians.
func (a Place) Turned(heading r3.Vec, angle float64) r3.Vec { return r3.Rotate(heading, angle, a.Vec) }

// Moved is the place so many miles from a, on a heading.
func (a Place) Moved(heading r3.Vec, nm float64) Place {
	sin, cos := math.Sincos(nm / nmPerRadian)
	return Place{r3.Add(r3.Scale(cos, a.Vec), r3.Scale(sin, heading))}
}

// IsWithin is a quick test for distances of up to a few hundred miles.
func (a Place) IsWithin(b Place, nm float64) bool {
	angle := nm / nmPerRadian
	return r3.Dot(a.Vec, b.Vec) >= 1-angle*angle/2
}
