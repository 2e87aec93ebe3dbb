package search

import (
	"math"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
)

// shipType is what timetabling needs to know of a class, worked out once.
type shipType struct {
	*model.Costing
	// paces sample the fuel curve, from the slowest to the fastest.
	paces []pace
}

// pace is a speed. Its fuel is for a mile on each round trip of a period.
type pace struct{ hoursPerNM, usdPerNM float64 }

// paceSamples is how many speeds stand for a continuous fuel curve.
const paceSamples = 24

func newShipType(c *model.Case, class *model.Class) shipType {
	t := shipType{Costing: c.CostingOf(class, 0)}
	top := t.Speeds.TopKnots
	if top == 0 {
		return t
	}
	tonUSD := c.Rules.Weeks() * t.LeastTonUSD()
	addPace := func(knots float64) {
		_, tons := t.Speeds.Cover(knots, 1)
		t.paces = append(t.paces, pace{hoursPerNM: 1 / knots, usdPerNM: tonUSD * tons / knots})
	}
	for _, step := range t.Speeds.Steps {
		addPace(step.Knots)
	}
	if c.Rules == model.LinerlibRules {
		slowest := max(t.Speeds.SlowestKnots(), top/paceSamples)
		for i := 0.0; i < paceSamples && slowest < top; i++ {
			addPace(slowest + (top-slowest)*i/paceSamples)
		}
		addPace(top)
	}
	return t
}

// costOrInf is a sailing's cost, or +Inf if it does not sail.
func costOrInf(sailing model.Sailing, sails bool) float64 {
	if !sails {
		return math.Inf(1)
	}
	return sailing.CostUSD()
}

// leastHours is the shortest that a leg of a route can take, in whole ticks.
func (s *shipType) leastHours(course *model.Course, leg int) float64 {
	return max(tickHours, ceilToTick(s.LeastHours(course, leg)))
}

// shipsFor is the number of ships, not rounded, that leaves a route so many hours
// between its calls.
func (s *shipType) shipsFor(course *model.Course, legHours float64) float64 {
	return (legHours + s.Terms.CallHours*float64(course.Calls)) / model.HoursPerWeek
}

// cheapestPace is the speed to sail at if each hour has a price.
func (s *shipType) cheapestPace(hourUSD float64) pace {
	best, leastUSD := s.paces[0], math.Inf(1)
	for _, p := range s.paces {
		if usd := p.usdPerNM + hourUSD*p.hoursPerNM; usd < leastUSD {
			best, leastUSD = p, usd
		}
	}
	return best
}

// mostShips is the most that the rules allow one route of a class.
func (w *world) mostShips(class int) int {
	most := math.MaxInt32
	if limit := w.shipTypes[class].Terms.MaxShips; limit > 0 {
		most = limit
	}
	if w.rules.MaxShips > 0 {
		most = min(most, w.rules.MaxShips)
	}
	return most
}

// costOfMoreShips estimates the change in a route's cost, as if it sailed at one speed.
func (w *world) costOfMoreShips(r *route, more int) float64 {
	ship, ships := &w.shipTypes[r.class], r.ships()+more
	if ships < 1 || ships > w.mostShips(r.class) {
		return math.Inf(1)
	}
	return costOrInf(ship.Sail(&r.timetable.Trip, ships)) - costOrInf(ship.Sail(&r.timetable.Trip, r.ships()))
}

// tolledCanals are those on the shortest way between two ports, if they charge a class.
func (w *world) tolledCanals(from, to int, class *model.Class) passage.Set {
	if way := w.Way(from, to, class, 0); way != nil && class.Tolls.For(way.Canals) > 0 {
		return way.Canals
	}
	return 0
}
