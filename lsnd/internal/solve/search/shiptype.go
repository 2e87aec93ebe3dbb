package search

import (
	"math"

	"linerlab/lsnd/internal/model"
)

// shipType is what timetabling needs to know of a class, worked out once.
type shipType struct {
	*model.Terms
	speeds model.Speeds
	// paces sample the fuel curve, from the slowest to the fastest.
	paces []pace
	// shipUSD is for one ship and callFuelUSD for one call, each for a whole period.
	shipUSD, callFuelUSD float64
	// tonUSD is the cost, for a whole period, of burning a ton on each round trip.
	// A ton that the EU's emissions trading charges costs chargedTonUSD more.
	tonUSD, chargedTonUSD float64
}

type pace struct{ hoursPerNM, usdPerNM float64 }

// paceSamples is how many speeds stand for a continuous fuel curve.
const paceSamples = 24

func newShipType(c *model.Case, class *model.Class) shipType {
	t := shipType{
		Terms:   c.Terms(class.Kind),
		speeds:  c.SpeedsOf(class, 0),
		shipUSD: class.CapitalUSD + class.OperatingUSD,
		tonUSD:  c.Rules.Weeks() * (c.Params.OilUSDPerTon + model.CO2TonsPerFuelTon*c.Params.CarbonUSDPerTon),
	}
	t.chargedTonUSD = c.Rules.Weeks() * model.CO2TonsPerFuelTon * c.Params.ETSUSDPerTon
	if t.speeds.TopKnots == 0 {
		return t
	}
	addPace := func(knots float64) {
		_, tons := t.speeds.Cover(knots, 1)
		t.paces = append(t.paces, pace{hoursPerNM: 1 / knots, usdPerNM: t.tonUSD * tons / knots})
	}
	for _, step := range t.speeds.Steps {
		addPace(step.Knots)
	}
	if c.Rules == model.LinerlibRules {
		t.callFuelUSD = t.tonUSD * c.CallFuelTons(class)
		top := t.speeds.TopKnots
		slowest := max(t.speeds.SlowestKnots(), top/paceSamples)
		for i := 0.0; i < paceSamples && slowest < top; i++ {
			addPace(slowest + (top-slowest)*i/paceSamples)
		}
		addPace(top)
	}
	return t
}

// costUSD is the cost of the ships and their fuel, or +Inf if a leg has too few hours.
func (s *shipType) costUSD(t *timetable, hours []float64, ships int) float64 {
	var tons, chargedTons float64
	bufferPerNM := s.BufferShareHours(1, t.tripNM)
	for i, nm := range t.nm {
		_, legTons := s.speeds.Cover(nm, hours[i]-bufferPerNM*nm)
		tons += legTons
		if t.charged != nil {
			chargedTons += t.charged[i].AtSea * legTons
		}
	}
	if math.IsInf(tons, 1) {
		return tons // also where fuel is free
	}
	return float64(ships)*s.shipUSD + float64(len(t.nm))*s.callFuelUSD + tons*s.tonUSD + chargedTons*s.chargedTonUSD
}

// steadyCostUSD is costUSD for a route that sails at one speed.
func (s *shipType) steadyCostUSD(t *timetable, ships int) float64 {
	_, tons := s.speeds.Cover(t.tripNM, s.legHoursTotal(t, ships)-s.BufferHours)
	if math.IsInf(tons, 1) {
		return tons
	}
	chargedTons := tons * t.chargedNM / max(t.tripNM, 1)
	return float64(ships)*s.shipUSD + tons*s.tonUSD + chargedTons*s.chargedTonUSD
}

func (s *shipType) legHoursTotal(t *timetable, ships int) float64 {
	return model.HoursPerWeek*float64(ships) - s.CallHours*float64(len(t.nm))
}

// leastHours is the shortest that a leg of a route can take, in whole ticks.
func (s *shipType) leastHours(t *timetable, leg int) float64 {
	nm := t.nm[leg]
	return max(tickHours, ceilToTick(nm/s.speeds.TopKnots+s.BufferShareHours(nm, t.tripNM)))
}

// shipsFor is the number of ships, not rounded, that leaves a route so many hours
// between its calls.
func (s *shipType) shipsFor(t *timetable, legHours float64) float64 {
	return (legHours + s.CallHours*float64(len(t.nm))) / model.HoursPerWeek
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
