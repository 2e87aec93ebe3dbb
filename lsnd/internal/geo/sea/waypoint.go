package sea

import (
	"gonum.org/v1/gonum/spatial/r3"

	"linerlab/lsnd/internal/geo/sphere"
)

// Kind says what a waypoint is for.
type Kind string

// The kinds of waypoint. Only capes and mouths have lanes besides those of their own lines.
const (
	// Cape is a corner of an offing line that juts out.
	Cape Kind = "cape"
	// Bay is any other corner of an offing line.
	Bay Kind = "bay"
	// Mouth is a point of a channel that is on the water, where ships can join and leave it.
	Mouth Kind = "mouth"
	// Reach is a point of a channel where the coastline shows land.
	Reach Kind = "reach"
)

// OffingNM is how far off a shore ships keep where there is room.
const OffingNM = 6

// nearbyNM is the distance within which a cape need not be passed at a tangent. Lanes may
// run inside an offing line, so close by the tangent is not always the shortest way.
const nearbyNM = 25

// LaneRoom is what a lane keeps between itself and any obstacle.
var LaneRoom = sphere.Clearance{NM: 1.5, Slope: 0.05}

// Waypoint is a place where a ship may turn.
type Waypoint struct {
	Place sphere.Place
	Kind  Kind
	// sides are the poles of the arcs to a cape's two neighbours on its line, if it has two.
	sides [2]r3.Vec
}

// SetNeighbours tells a cape which way its offing line runs on either side.
func (w *Waypoint) SetNeighbours(before, after sphere.Place) {
	w.sides = [2]r3.Vec{r3.Cross(w.Place.Vec, before.Vec), r3.Cross(w.Place.Vec, after.Vec)}
}

// IsTurnFrom reports whether a shortest way that comes straight from a place could turn here.
func (w *Waypoint) IsTurnFrom(place sphere.Place) bool {
	if w.Kind != Cape {
		return w.Kind == Mouth
	}
	// The way is a tangent if both neighbours lie on one side of it.
	isTangent := r3.Dot(w.sides[0], place.Vec)*r3.Dot(w.sides[1], place.Vec) >= 0
	return isTangent || w.Place.IsWithin(place, nearbyNM)
}
