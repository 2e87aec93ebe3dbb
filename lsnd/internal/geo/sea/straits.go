package sea

import (
	"sync"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sphere"
)

// This file tells which straits a lane passes. A strait is a gate: a line from shore to shore.

type gateIndex struct {
	*sphere.Index
	straits []passage.Set // by arc
}

var gates = sync.OnceValue(func() (g gateIndex) {
	var arcs []sphere.Arc
	for _, line := range readLines("geo/straits.csv") {
		for _, arc := range line.Arcs() {
			arcs = append(arcs, arc)
			g.straits = append(g.straits, passage.Named(line.Kind))
		}
	}
	g.Index = sphere.NewIndex(arcs)
	return g
})

// straitsAlong are those that a ship passes as it sails from place to place.
func straitsAlong(places ...sphere.Place) (passed passage.Set) {
	for i, to := range places[1:] {
		if places[i] == to {
			continue
		}
		for _, gate := range gates().Crossed(sphere.Arc{From: places[i], To: to}) {
			passed |= gates().straits[gate]
		}
	}
	return passed
}

// StraitsOn are those that a track passes.
func StraitsOn(track orb.LineString) (passed passage.Set) {
	for i := 1; i < len(track); i++ {
		passed |= straitsAlong(sphere.At(track[i-1]), sphere.At(track[i]))
	}
	return passed
}

// PlaceOf is where a canal or a strait is, for a map to mark it.
func PlaceOf(one passage.Set) orb.Point {
	for _, line := range append(readLines("geo/straits.csv"), Channels()...) {
		if passage.Named(line.Kind) == one {
			return line.Points.Bound().Center()
		}
	}
	return orb.Point{}
}

// midAtlantic stands for the open ocean.
var midAtlantic = orb.Point{-30, 0}

// CutOff lists the ports from which closed passages leave no way to the open ocean.
func (r *Router) CutOff(closed passage.Set) (ports []int) {
	ocean := world().berthAt(midAtlantic)
	world().findApproaches(ocean)
	from := newTree(world().borrowSearch(), closed, false)
	defer world().searches.Put(from.Search)
	from.growFrom(ocean)
	for port, berthOf := range r.berths {
		if b := berthOf(); b != nil && from.arrival(b).isEndless() {
			ports = append(ports, port)
		}
	}
	return ports
}
