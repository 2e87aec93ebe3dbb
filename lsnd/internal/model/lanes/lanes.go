// Package lanes gives a case's ports their ways along the built-in sea lanes. It also tells what
// closed straits leave of a case's own ways, and how much of them is in sulphur zones.
package lanes

import (
	"fmt"
	"math"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/base/wording"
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

// Ways are the router's ways that take no barred passage, as a case holds them.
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

// Barring is what a router must avoid to follow one of a case's ways.
func Barring(c *model.Case, way *model.Way) passage.Set {
	return passage.Canals&^way.Canals | c.ClosedStraits()
}

// shortestWithin is the shortest of the lanes' ways that takes no canal but some. It is
// endless if there is none.
func shortestWithin(ways []sea.Way, canals passage.Set) sea.Way {
	best := sea.Way{NM: math.Inf(1)}
	for _, way := range ways {
		if way.Canals&^canals == 0 && way.NM < best.NM {
			best = way
		}
	}
	return best
}

// needPositions names those of the ports that have none.
func needPositions(ports []model.Port, isNeeded func(port int) bool) error {
	const mostListed = 8
	var unplaced []string
	for i, port := range ports {
		if !port.HasPosition && isNeeded(i) {
			unplaced = append(unplaced, port.Name)
		}
	}
	if unplaced == nil {
		return nil
	}
	return fmt.Errorf("the sea lanes need the position of %s; give its coordinates in the ports table", wording.List(unplaced, mostListed))
}
