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
	// Canals are those that it passes. A way that a closed strait has taken away has that strait too.
	Canals passage.Set
	// SulphurNM is the part of it in sulphur zones, if that is known.
	HasSulphurNM bool
	SulphurNM    float64
	Source       Source
}

// WaysBetween lists the ways from one port to another.
func (c *Case) WaysBetween(from, to int) []Way {
	return c.Ways[from*len(c.Ports)+to]
}

// Way returns the shortest open way that a class can pass without the canals
// in avoid, or nil. Of two equally long ways it takes the one with fewer canals.
func (c *Case) Way(from, to int, class *Class, avoid passage.Set) *Way {
	return shortestWay(c.WaysBetween(from, to), class.DraftM, avoid|c.Params.Closed|c.BarredTo(class))
}

// WayIfOpen is Way as it would be with nothing closed.
func (c *Case) WayIfOpen(from, to int, class *Class, avoid passage.Set) *Way {
	return shortestWay(c.WaysBetween(from, to), class.DraftM, avoid|c.BarredTo(class))
}

func shortestWay(ways []Way, draftM float64, barred passage.Set) (best *Way) {
	for i := range ways {
		way := &ways[i]
		if !way.admits(draftM, barred) {
			continue
		}
		if best == nil || way.NM < best.NM || (way.NM == best.NM && passage.Compare(way.Canals, best.Canals) < 0) {
			best = way
		}
	}
	return best
}

func (w *Way) admits(draftM float64, barred passage.Set) bool {
	return w.Canals&barred == 0 && (w.DraftM == 0 || w.DraftM >= draftM)
}

// BarredTo are the canals that a class cannot pass, even when they are open.
func (c *Case) BarredTo(class *Class) passage.Set { return c.TooSmallFor(class) | class.Tolls.Unpaid() }

// TooSmallFor are the canals that a class does not fit, by its size or because the case says so.
func (c *Case) TooSmallFor(class *Class) passage.Set {
	return class.Barred | passage.TooSmallFor(class.Capacity*c.Rules.TEUPerUnit(), class.DraftM)
}

// ClosedStraits are those that the case's open ways go round.
func (c *Case) ClosedStraits() passage.Set { return c.Params.Closed & passage.Straits }

// CanalsPassed are those that any of the case's ways passes.
func (c *Case) CanalsPassed() (passed passage.Set) {
	for _, ways := range c.Ways {
		for i := range ways {
			passed |= ways[i].Canals
		}
	}
	return passed & passage.Canals
}

// HasSulphurMiles reports whether any way's miles in sulphur zones are known.
func (c *Case) HasSulphurMiles() bool {
	return slices.ContainsFunc(c.Ways, func(ways []Way) bool {
		return slices.ContainsFunc(ways, func(way Way) bool { return way.HasSulphurNM || way.SulphurNM > 0 })
	})
}

// DistanceNM is the length of the shortest open way that needs no toll to be known: 0 from a
// port to itself, and +Inf where there is none.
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
