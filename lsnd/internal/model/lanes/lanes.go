// Package lanes gives a case's ports their ways along the built-in sea lanes.
package lanes

import (
	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/model"
)

// NewRouter prepares to route between those of the ports that have a position.
func NewRouter(ports []model.Port) *sea.Router {
	positions := make([]*orb.Point, len(ports))
	for i, port := range ports {
		if port.HasPosition {
			positions[i] = &orb.Point{port.LonDeg, port.LatDeg}
		}
	}
	return sea.NewRouter(positions)
}

// Ways are the router's ways that take no barred canal, as a case holds them.
func Ways(router *sea.Router, barred passage.Set) [][]model.Way {
	found := router.Ways(barred)
	all := make([][]model.Way, len(found))
	for pair, ways := range found {
		for _, way := range ways {
			all[pair] = model.WithWay(all[pair], model.Way{NM: way.NM, Canals: way.Canals, Source: model.Assumed})
		}
	}
	return all
}
