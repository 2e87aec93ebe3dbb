package sea

import (
	"encoding/json"
	"math"
	"slices"
	"sync"

	"github.com/paulmach/orb"
	"gonum.org/v1/gonum/spatial/r3"

	"linerlab/lsnd/internal/base/embedded"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/geo/sphere"
)

// Land returns the world's land. A ring's longitudes run on past ±180°, and its
// holes are lakes. The result is shared: do not change it.
var Land = sync.OnceValue(func() (land []orb.Polygon) {
	var topology struct {
		Transform struct{ Scale, Translate [2]float64 }
		Arcs      [][][2]int32
		Objects   struct {
			Land struct{ Geometries []struct{ Arcs [][][]int } }
		}
	}
	if err := json.Unmarshal(embedded.Bytes("geo/land-50m.json"), &topology); err != nil {
		panic(err)
	}
	scale, origin := topology.Transform.Scale, topology.Transform.Translate
	decode := func(index int) (arc orb.Ring) {
		var x, y int32
		for _, step := range topology.Arcs[max(index, ^index)] {
			x, y = x+step[0], y+step[1]
			arc = append(arc, orb.Point{origin[0] + scale[0]*float64(x), origin[1] + scale[1]*float64(y)})
		}
		if index < 0 {
			slices.Reverse(arc)
		}
		return arc
	}
	for _, rings := range topology.Objects.Land.Geometries[0].Arcs {
		var polygon orb.Polygon
		for _, arcs := range rings {
			var ring orb.Ring
			for _, index := range arcs {
				ring = append(ring, decode(index)...)
			}
			for i := 1; i < len(ring); i++ {
				ring[i][0] = Near(ring[i][0], ring[i-1][0])
			}
			polygon = append(polygon, ring)
		}
		if polygon.Bound().Max.Lat() > -60 { // Antarctica is no closed ring on a flat map
			land = append(land, polygon)
		}
	}
	return land
})

// Shores lists the corners of each ring of Land, without repeats and with the land on the left.
func Shores() (shores [][]sphere.Place) {
	for _, polygon := range Land() {
		for i, ring := range polygon {
			corners := make([]sphere.Place, 0, len(ring))
			for j, point := range ring[1:] {
				if point != ring[j] {
					corners = append(corners, sphere.At(point))
				}
			}
			isLake := i > 0
			if (ring.Orientation() == orb.CCW) == isLake {
				slices.Reverse(corners)
			}
			if len(corners) >= 3 {
				shores = append(shores, corners)
			}
		}
	}
	return shores
}

// ArcsRound joins the corners of a ring.
func ArcsRound(corners []sphere.Place) []sphere.Arc {
	arcs := make([]sphere.Arc, len(corners))
	for i, corner := range corners {
		arcs[i] = sphere.Arc{From: corner, To: corners[(i+1)%len(corners)]}
	}
	return arcs
}

var coast = sync.OnceValue(func() *sphere.Index {
	return sphere.NewIndex(slices.Concat(lists.Map(Shores(), ArcsRound)...))
})

// OnLand reports whether a point is on land. Antarctica counts as sea.
func OnLand(p orb.Point) bool { return isOnLand(sphere.At(p)) }

func isOnLand(place sphere.Place) bool {
	// Both poles are at sea, so a place is on land if an odd number of shores part it from one.
	pole := sphere.Place{Vec: r3.Vec{Z: math.Copysign(1, place.Z)}}
	return len(coast().Crossed(sphere.Arc{From: pole, To: place}))%2 == 1
}

// ShoreNM is the distance to the nearest shore, from the land or from the sea.
func ShoreNM(p orb.Point) float64 { return coast().Nearest(sphere.At(p)).NM }
