package casefile

import (
	"cmp"
	"slices"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/model"
)

// This file fills the gaps of the ports that the sea lanes do not reach, with the shortest
// ways through other ports.

// fillThroughPorts returns the pairs that it has filled.
func fillThroughPorts(c *model.Case, lanesReach func(port int) bool) (filled gapList) {
	count := len(c.Ports)
	isGap := func(from, to int) bool { return from != to && c.WaysBetween(from, to) == nil }
	var outward, inward *portGraph
	for port := range count {
		var gaps []int
		for other := range count {
			if isGap(port, other) {
				gaps = append(gaps, other)
			}
		}
		if gaps == nil || lanesReach(port) {
			continue
		}
		if outward == nil {
			outward = newPortGraph(count, c.WaysBetween)
			inward = newPortGraph(count, func(from, to int) []model.Way { return c.WaysBetween(to, from) })
		}
		there, back := outward.waysFrom(port, gaps), inward.waysFrom(port, gaps)
		for i, other := range gaps {
			if there[i] != nil && back[i] != nil {
				c.Ways[port*count+other], c.Ways[other*count+port] = there[i], back[i]
				filled.add(c, min(port, other), max(port, other))
			}
		}
	}
	return filled
}

// portGraph has the ports as its waypoints, and the ways that were known when it was made as
// its lanes.
type portGraph struct {
	search      *sea.Search
	waysBetween func(from, to int) []model.Way
	canals      passage.Set
}

func newPortGraph(count int, waysBetween func(from, to int) []model.Way) *portGraph {
	g := &portGraph{waysBetween: waysBetween}
	graph := make(sea.Graph, count)
	for from := range count {
		for to := range count {
			for _, way := range waysBetween(from, to) {
				// A length that is out of range has been reported.
				if way.NM > 0 && way.NM <= maxWayNM {
					graph[from] = append(graph[from], sea.Lane{To: int32(to), Passages: way.Canals, NM: way.NM})
					g.canals |= way.Canals
				}
			}
		}
	}
	g.search = sea.NewSearch(graph)
	return g
}

// waysFrom gives the shortest way to each of some ports, and the shortest without each canal.
func (g *portGraph) waysFrom(port int, others []int) [][]model.Way {
	all := make([][]model.Way, len(others))
	for avoid := range passage.Canals + 1 {
		if avoid&^g.canals != 0 {
			continue
		}
		g.search.Run([]sea.Lane{{To: int32(port)}}, avoid, nil)
		for i, other := range others {
			if g.search.NM[other] > maxWayNM {
				continue // there is no way, or none that a table could hold
			}
			way := g.wayAlong(g.search.Path(other), avoid)
			isKnown := slices.ContainsFunc(all[i], func(known model.Way) bool { return known.Canals == way.Canals })
			if !isKnown {
				all[i] = model.WithWay(all[i], way)
			}
		}
	}
	return all
}

// wayAlong adds up the shortest legs between some ports. It keeps the tightest limit on draft.
func (g *portGraph) wayAlong(ports []int, avoid passage.Set) model.Way {
	whole := model.Way{Source: model.Assumed}
	for i := 1; i < len(ports); i++ {
		ways := g.waysBetween(ports[i-1], ports[i])
		leg := ways[slices.IndexFunc(ways, func(way model.Way) bool { return way.Canals&avoid == 0 })]
		whole.NM += leg.NM
		whole.Canals |= leg.Canals
		if leg.DraftM > 0 {
			whole.DraftM = min(leg.DraftM, cmp.Or(whole.DraftM, leg.DraftM))
		}
	}
	return whole
}
