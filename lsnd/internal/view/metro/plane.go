package metro

import (
	"math"

	"gonum.org/v1/gonum/spatial/r2"
)

func distance(a, b r2.Vec) float64 { return math.Sqrt(r2.Norm2(r2.Sub(a, b))) }

// heading is the unit vector from a to b, and points east if they are the same.
func heading(a, b r2.Vec) r2.Vec {
	if a == b {
		return r2.Vec{X: 1}
	}
	return r2.Scale(1/distance(a, b), r2.Sub(b, a))
}

func leftOf(direction r2.Vec) r2.Vec { return r2.Vec{X: -direction.Y, Y: direction.X} }

func step(from, direction r2.Vec, length float64) r2.Vec {
	return r2.Add(from, r2.Scale(length, direction))
}

func between(a, b r2.Vec, share float64) r2.Vec { return step(a, r2.Sub(b, a), share) }

// turn is the angle from one direction to another, positive to the left.
func turn(from, to r2.Vec) float64 { return math.Atan2(r2.Cross(from, to), r2.Dot(from, to)) }

// nearestOn is the point of the segment from a to b that is nearest to p.
func nearestOn(a, b, p r2.Vec) r2.Vec {
	if a == b {
		return a
	}
	along := r2.Sub(b, a)
	share := r2.Dot(r2.Sub(p, a), along) / r2.Norm2(along)
	return between(a, b, min(max(share, 0), 1))
}
