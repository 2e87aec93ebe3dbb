package lanes

import (
	"math"
	"slices"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sulphur"
	"linerlab/lsnd/internal/model"
)

var measuredWays recent[[][]model.Way]

// MarkSulphurZones says, of each port and way of a copied case that does not say so itself, how
// much of it is in a sulphur zone. It reports whether there were any such.
func MarkSulphurZones(c *model.Case) (assumes bool, err error) {
	if err := needPositions(c.Ports, func(port int) bool { return c.Ports[port].Sulphur == model.SulphurUnset }); err != nil {
		return false, err
	}
	for i := range c.Ports {
		if port := &c.Ports[i]; port.Sulphur == model.SulphurUnset {
			port.Sulphur = model.SulphurIf(sulphur.Contains(orb.Point{port.LonDeg, port.LatDeg}))
			assumes = true
		}
	}
	ways, err := measuredWays.get(c, c.ClosedStraits(), func() ([][]model.Way, error) { return withSulphurMiles(c) })
	if err != nil {
		return false, err
	}
	assumes = assumes || &ways[0] != &c.Ways[0]
	c.Ways = ways
	return assumes, nil
}

func lacksSulphurMiles(way model.Way) bool {
	return !way.HasSulphurNM && way.Canals&passage.Straits == 0
}

// withSulphurMiles gives a way the share in the zones that the lanes' way through its canals has.
func withSulphurMiles(c *model.Case) ([][]model.Way, error) {
	count := len(c.Ports)
	hasGap := make([]bool, count)
	for pair, ways := range c.Ways {
		if slices.ContainsFunc(ways, lacksSulphurMiles) {
			hasGap[pair/count], hasGap[pair%count] = true, true
		}
	}
	if !slices.Contains(hasGap, true) {
		return c.Ways, nil
	}
	if err := needPositions(c.Ports, func(port int) bool { return hasGap[port] }); err != nil {
		return nil, err
	}
	lanes := NewRouter(c.Ports).WaysWithZones(c.ClosedStraits())
	all := make([][]model.Way, len(c.Ways))
	for pair := range all {
		all[pair] = slices.Clone(c.Ways[pair])
		for i := range all[pair] {
			if way := &all[pair][i]; lacksSulphurMiles(*way) {
				like := shortestWithin(lanes[pair], way.Canals)
				way.SulphurNM = min(way.NM, math.Round(way.NM*like.ZoneNM/like.NM))
				way.HasSulphurNM = true
			}
		}
	}
	return all, nil
}
