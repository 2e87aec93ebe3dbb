package model

import (
	"cmp"
	"math"
	"slices"

	"linerlab/lsnd/internal/geo/passage"
)

// Way is one route by sea between two ports.
type Way struct {
	NM     float64
	DraftM float64 // 0 admits every ship
	Canals passage.Set
	Source Source
}

// WaysBetween lists the ways from one port to another.
func (c *Case) WaysBetween(from, to int) []Way {
	return c.Ways[from*len(c.Ports)+to]
}

// Way returns the shortest open way that a class can pass without the canals
// in avoid, or nil. Of two equally long ways it takes the one with fewer canals.
func (c *Case) Way(from, to int, class *Class, avoid passage.Set) *Way {
	var best *Way
	ways := c.WaysBetween(from, to)
	for i := range ways {
		way := &ways[i]
		if !c.CanPass(way, class, avoid) {
			continue
		}
		if best == nil || way.NM < best.NM || (way.NM == best.NM && passage.Compare(way.Canals, best.Canals) < 0) {
			best = way
		}
	}
	return best
}

// CanPass reports whether a way is open to a class that avoids some canals.
func (c *Case) CanPass(way *Way, class *Class, avoid passage.Set) bool {
	return way.Canals&(avoid|c.Params.ClosedCanals|class.Barred) == 0 && (way.DraftM == 0 || way.DraftM >= class.DraftM)
}

// DistanceNM is the length of the shortest open way: 0 from a port to itself,
// and +Inf where there is none.
func (c *Case) DistanceNM(from, to int) float64 {
	if from == to {
		return 0
	}
	if way := c.Way(from, to, &Class{}, 0); way != nil {
		return way.NM
	}
	return math.Inf(1)
}

// WithWay returns a new list of ways with one more, shortest first.
func WithWay(ways []Way, way Way) []Way {
	ways = append(slices.Clip(ways), way)
	slices.SortStableFunc(ways, func(a, b Way) int {
		return cmp.Or(cmp.Compare(a.NM, b.NM), passage.Compare(a.Canals, b.Canals))
	})
	return ways
}
