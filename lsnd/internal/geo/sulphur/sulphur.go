// Package sulphur knows the emission control areas of MARPOL Annex VI, in which fuel may hold at
// most 0.10% sulphur. We call them sulphur zones.
package sulphur

import (
	"encoding/json"
	"math"
	"slices"
	"sync"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"linerlab/lsnd/internal/base/embedded"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/geo/sphere"
)

// Zones returns the zones' outlines, which run on over land. The result is shared: do not change it.
var Zones = sync.OnceValue(func() (zones []orb.Ring) {
	var file struct {
		Features []struct {
			Geometry struct{ Coordinates orb.Polygon }
		}
	}
	if err := json.Unmarshal(embedded.Bytes("geo/sulphur_zones.geojson"), &file); err != nil {
		panic(err)
	}
	for _, feature := range file.Features {
		zones = append(zones, feature.Geometry.Coordinates[0])
	}
	return zones
})

var bounds = sync.OnceValue(func() []orb.Bound { return lists.Map(Zones(), orb.Ring.Bound) })

// edges follow the outlines, which are straight on the map, with arcs so short that they are too.
var edges = sync.OnceValue(func() *sphere.Index {
	const longestDegrees = 0.5
	var arcs []sphere.Arc
	for _, zone := range Zones() {
		for i, to := range zone[1:] {
			from := zone[i]
			pieces := math.Ceil(planar.Distance(from, to) / longestDegrees)
			at := func(piece float64) sphere.Place {
				share := piece / pieces
				return sphere.At(orb.Point{from[0] + share*(to[0]-from[0]), from[1] + share*(to[1]-from[1])})
			}
			for piece := 0.0; piece < pieces; piece++ {
				arcs = append(arcs, sphere.Arc{From: at(piece), To: at(piece + 1)})
			}
		}
	}
	return sphere.NewIndex(arcs)
})

// Contains reports whether a point, with a longitude within ±180°, is in a zone.
func Contains(p orb.Point) bool {
	for i, bound := range bounds() {
		if bound.Contains(p) && planar.RingContains(Zones()[i], p) {
			return true
		}
	}
	return false
}

// NM is how many of an arc's miles are in a zone.
func NM(way sphere.Arc) (nm float64) {
	cutsNM := []float64{0, way.From.NM(way.To)}
	for _, edge := range edges().Crossed(way) {
		cutsNM = append(cutsNM, way.From.NM(way.Meeting(edges().Arcs[edge])))
	}
	slices.Sort(cutsNM)
	heading := way.From.Heading(way.To)
	for i, endNM := range cutsNM[1:] {
		middle := way.From.Moved(heading, (cutsNM[i]+endNM)/2)
		if Contains(middle.Point()) {
			nm += endNM - cutsNM[i]
		}
	}
	return nm
}
