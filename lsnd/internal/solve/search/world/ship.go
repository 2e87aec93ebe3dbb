package world

import (
	"math"

	"linerlab/lsnd/internal/model"
)

// Ship is what timetabling needs to know of a class, worked out once.
type Ship struct {
	*model.Costing
	// Paces sample the fuel curve, from the slowest to the fastest.
	Paces []Pace
	// mileUSD is leastUSDPerNM, worked out once.
	mileUSD float64
	// whileIdle prices the class as model.Class.WhileIdle has it. It is nil without owned ships.
	whileIdle *model.Costing
}

// Pace is a speed. Its fuel is for a mile on each round trip of a period.
type Pace struct{ HoursPerNM, USDPerNM float64 }

// paceSamples is how many speeds stand for a continuous fuel curve.
const paceSamples = 24

func newShip(c *model.Case, class *model.Class) Ship {
	s := Ship{Costing: c.CostingOf(class, 0)}
	s.Paces = pacesOf(s.Costing, c.Rules)
	s.mileUSD = s.leastUSDPerNM()
	if class.Owned.Ships > 0 {
		s.whileIdle = c.CostingOf(new(class.WhileIdle()), 0)
	}
	return s
}

func pacesOf(t *model.Costing, rules model.Rules) (paces []Pace) {
	top := t.Speeds.TopKnots
	if top == 0 {
		return nil
	}
	tonUSD := rules.Weeks() * t.LeastTonUSD()
	addPace := func(knots float64) {
		_, tons := t.Speeds.Cover(knots, 1)
		paces = append(paces, Pace{HoursPerNM: 1 / knots, USDPerNM: tonUSD * tons / knots})
	}
	for _, step := range t.Speeds.Steps {
		addPace(step.Knots)
	}
	if rules == model.LinerlibRules {
		slowest := max(t.Speeds.SlowestKnots(), top/paceSamples)
		for i := 0.0; i < paceSamples && slowest < top; i++ {
			addPace(slowest + (top-slowest)*i/paceSamples)
		}
		addPace(top)
	}
	return paces
}

// CostOrInf is a sailing's cost, or +Inf if it does not sail.
func CostOrInf(sailing model.Sailing, sails bool) float64 {
	if !sails {
		return math.Inf(1)
	}
	return sailing.CostUSD()
}

// FewestTickedHours is the shortest that a leg of a route can take, in whole ticks.
func (s *Ship) FewestTickedHours(course *model.Course, leg int) float64 {
	return max(TickHours, CeilToTick(s.LeastHours(course, leg)))
}

// ShipsFor is the number of ships, not rounded, that leaves a route so many hours
// between its calls.
func (s *Ship) ShipsFor(course *model.Course, legHours float64) float64 {
	return (legHours + course.PortHours) / model.HoursPerWeek
}

// CheapestPace is the speed to sail at if each hour has a price.
func (s *Ship) CheapestPace(hourUSD float64) Pace {
	best, leastUSD := s.Paces[0], math.Inf(1)
	for _, p := range s.Paces {
		if usd := p.USDPerNM + hourUSD*p.HoursPerNM; usd < leastUSD {
			best, leastUSD = p, usd
		}
	}
	return best
}

// MostShips is the most that the rules allow one route of a class.
func (w *World) MostShips(class int) int {
	most := math.MaxInt32
	if limit := w.Ships[class].Terms.MaxShips; limit > 0 {
		most = limit
	}
	if w.ServiceRules.MaxShips > 0 {
		most = min(most, w.ServiceRules.MaxShips)
	}
	return most
}

// CostOfMoreShips estimates the change in a route's cost, as if it sailed at one speed.
func (w *World) CostOfMoreShips(r *Route, more int) float64 {
	ship, ships := &w.Ships[r.Class], r.Ships()+more
	if ships < 1 || ships > w.MostShips(r.Class) {
		return math.Inf(1)
	}
	return CostOrInf(ship.Sail(&r.Timetable.Trip, ships)) - CostOrInf(ship.Sail(&r.Timetable.Trip, r.Ships()))
}
