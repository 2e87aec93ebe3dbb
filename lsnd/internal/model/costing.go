package model

import (
	"math"

	"linerlab/lsnd/internal/geo/passage"
)

const (
	// HoursPerWeek is the time between two departures of a service.
	HoursPerWeek = 168
	// roundingSlack keeps an exact fit from needing one more ship.
	roundingSlack = 1e-9
)

// Costing prices the services of one class of ship in one case. It is the only place that
// knows what a service costs: the evaluator, the search and the bound all ask it.
type Costing struct {
	Class *Class
	Terms *Terms
	Tariff
	Speeds Speeds
	c      *Case
	// barred are the passages that are closed, or that the class cannot pass.
	barred passage.Set
	own    *OwnCost
}

// CostingOf returns the costing of a class at any speed that the case allows or, unless it
// is 0, at the speed fixedKnots alone.
func (c *Case) CostingOf(class *Class, fixedKnots float64) *Costing {
	return &Costing{
		Class:  class,
		Terms:  c.Terms(class.Kind),
		Tariff: c.Tariff(),
		Speeds: c.speedsOf(class, fixedKnots),
		c:      c,
		barred: c.Params.Closed | c.BarredTo(class),
		own:    c.OwnCost,
	}
}

// ShipUSD is the hire of one ship for a period. See Class.BeyondHireUSD for owned ones.
func (k *Costing) ShipUSD() float64 { return k.Class.HireUSD() }

// CallUSD is what a port charges for one call.
func (k *Costing) CallUSD(port int) float64 {
	p := &k.c.Ports[port]
	return k.c.DefaultCallUSD(k.Class.Kind, port) + p.CallUSD + p.CallUSDPerCapacity*k.Class.Capacity
}

// HourUSD is what each hour of the round trip costs in a period, apart from the engine's fuel and
// any regional charge.
func (k *Costing) HourUSD() float64 {
	return k.ShipUSD()/HoursPerWeek + k.c.Rules.Weeks()*k.AuxiliaryTons(1)*k.LeastTonUSD()
}

// AuxiliaryTons is what generators and boilers burn in some hours.
func (k *Costing) AuxiliaryTons(hours float64) float64 {
	return k.Class.AuxiliaryTonsPerDay * hours / HoursPerDay
}

// BerthTons is the fuel that a ship burns in some hours at berth.
func (k *Costing) BerthTons(hours float64) float64 {
	if k.c.Rules == PaperRules {
		return k.AuxiliaryTons(hours)
	}
	return k.Class.IdleTonsPerDay * hours / HoursPerDay
}

// Sail returns the cheapest weekly sailing of a trip at one speed. The number of ships is free
// if it is 0. It allocates nothing.
func (k *Costing) Sail(trip *Trip, ships int) (Sailing, bool) {
	if !k.allowsShips(ships) {
		return Sailing{}, false
	}
	if k.c.Rules == PaperRules {
		return k.sailFromTable(trip, ships)
	}
	if ships > 0 {
		return k.sailCubic(trip, ships)
	}
	// The cost is convex in the number of ships, so the first rise ends the scan.
	best, ok := k.sailCubic(trip, k.FewestShips(trip))
	for ok {
		next, _ := k.sailCubic(trip, best.Ships+1)
		if !(next.CostUSD() < best.CostUSD()) || next.Knots >= best.Knots {
			break
		}
		best = next
	}
	return best, ok
}

func (k *Costing) allowsShips(ships int) bool {
	return k.Terms.MaxShips == 0 || ships <= k.Terms.MaxShips
}

// FewestShips is the ship count at the highest allowed speed, or 0 if no speed is allowed.
func (k *Costing) FewestShips(trip *Trip) int {
	if k.Speeds.TopKnots == 0 {
		return 0
	}
	return k.shipsNeeded(trip, k.Speeds.TopKnots)
}

func (k *Costing) shipsNeeded(trip *Trip, knots float64) int {
	hours := trip.NM/knots + k.hoursNotSailing(trip)
	return max(1, int(math.Ceil(hours/HoursPerWeek-roundingSlack)))
}

func (k *Costing) hoursNotSailing(trip *Trip) float64 {
	return trip.PortHours + k.Terms.BufferHours
}

// PortHoursAt is the time that is left for calls, if so many ships sail a round trip at one speed.
func (k *Costing) PortHoursAt(nm, knots float64, ships int) float64 {
	return HoursPerWeek*float64(ships) - nm/knots - k.Terms.BufferHours
}

// AtSeaUSD is the hire and the fuel of a sailing's time at sea, with fuel at its least price.
func (k *Costing) AtSeaUSD(trip *Trip, sailing *Sailing) float64 {
	ships := float64(sailing.Ships) - k.hoursNotSailing(trip)/HoursPerWeek
	notSailingTons := k.BerthTons(trip.PortHours) + k.AuxiliaryTons(k.Terms.BufferHours)
	tons := sailing.Fuel.Tons() - k.c.Rules.Weeks()*notSailingTons
	return ships*k.ShipUSD() + tons*k.LeastTonUSD()
}

func (k *Costing) sailFromTable(trip *Trip, ships int) (best Sailing, ok bool) {
	var bestTons float64
	for _, point := range k.Speeds.allowed {
		needed := k.shipsNeeded(trip, point.Knots)
		if (ships > 0 && needed > ships) || !k.allowsShips(needed) {
			continue
		}
		needed = max(ships, needed)
		tons := trip.NM * point.USDPerNM / k.c.Params.TableOilUSDPerTon
		if ok && needed == best.Ships && tons >= bestTons {
			continue // it saves neither a ship nor fuel
		}
		sailing := k.atOneSpeed(trip, needed, point.Knots, tons+k.AuxiliaryTons(HoursPerWeek*float64(needed)))
		if !ok || sailing.CostUSD() < best.CostUSD() {
			best, bestTons, ok = sailing, tons, true
		}
	}
	return best, ok
}

func (k *Costing) sailCubic(trip *Trip, ships int) (Sailing, bool) {
	seaHours := HoursPerWeek*float64(ships) - k.hoursNotSailing(trip)
	if k.Speeds.TopKnots == 0 || seaHours <= 0 || trip.NM/seaHours > k.Speeds.TopKnots+roundingSlack {
		return Sailing{}, false
	}
	knots := max(k.Speeds.lowKnots, trip.NM/seaHours)
	return k.atOneSpeed(trip, ships, knots, k.Class.cubicTons(trip.NM, knots, HoursPerWeek*float64(ships))), true
}

// atOneSpeed prices a round trip that burns so many tons. All that is not burnt at berth is
// spread evenly over the miles, waiting included.
func (k *Costing) atOneSpeed(trip *Trip, ships int, knots, tons float64) Sailing {
	byScope := ByScope{Everywhere: tons}
	if trip.scopeNM != (ByScope{}) || trip.scopePortHours != (ByScope{}) {
		byScope.add(&trip.scopePortHours, k.BerthTons(1))
		if trip.NM > 0 {
			byScope.add(&trip.scopeNM, (tons-k.BerthTons(trip.PortHours))/trip.NM)
		}
	}
	return k.price(trip, ships, knots, byScope)
}

// SailByLeg prices a course on which each leg has its own hours. It returns false if one has
// too few. It allocates nothing, and leaves the sailing's mean speed out.
func (k *Costing) SailByLeg(course *Course, hours []float64, ships int) (Sailing, bool) {
	var tons ByScope
	for leg := range course.LegNM {
		k.burnOnLeg(&tons, course, leg, hours[leg])
	}
	return k.price(&course.Trip, ships, 0, tons), !math.IsInf(tons[Everywhere], 1)
}

// burnOnLeg adds the fuel of a leg and of the call before it to some tons, and returns the
// leg's speed. A leg that has too few hours burns +Inf tons.
func (k *Costing) burnOnLeg(tons *ByScope, course *Course, leg int, hours float64) (knots float64) {
	nm := course.LegNM[leg]
	knots, seaTons := k.Speeds.Cover(nm, hours-k.BufferHours(course, leg))
	seaTons += k.AuxiliaryTons(hours)
	berthTons := k.BerthTons(course.CallHours(leg))
	tons[Everywhere] += seaTons + berthTons
	if course.shares != nil {
		tons.add(&course.shares[leg].AtSea, seaTons)
		tons.add(&course.shares[leg].AtBerth, berthTons)
	}
	return knots
}

// BufferHours is the part of the round trip's buffer that falls to one leg.
func (k *Costing) BufferHours(course *Course, leg int) float64 {
	if course.NM == 0 {
		return 0
	}
	return k.Terms.BufferHours * course.LegNM[leg] / course.NM
}

// LeastHours is a leg's time at the highest allowed speed.
func (k *Costing) LeastHours(course *Course, leg int) float64 {
	return course.LegNM[leg]/k.Speeds.TopKnots + k.BufferHours(course, leg)
}

// LegHoursTotal is the time that a weekly service has between its calls.
func (k *Costing) LegHoursTotal(trip *Trip, ships int) float64 {
	return HoursPerWeek*float64(ships) - trip.PortHours
}

// price turns the ships and the fuel of one round trip into the lines of a period's accounts.
func (k *Costing) price(trip *Trip, ships int, knots float64, tons ByScope) Sailing {
	weeks := k.c.Rules.Weeks()
	s := Sailing{Ships: ships, Knots: knots, NM: trip.NM}
	for scope := range tons {
		s.Fuel[scope] = weeks * tons[scope]
	}
	s.USD[ShipsLine] = float64(ships) * k.ShipUSD()
	s.USD[CallsLine] = weeks * trip.CallsUSD
	s.USD[TollsLine] = weeks * trip.TollsUSD
	s.USD[OwnLine] = trip.ownUSD
	for _, x := range k.charges {
		s.USD[x.line] = s.Fuel[x.scope] * x.perFuelTon * x.priceUSD
	}
	s.USD[AuxiliaryLine] = weeks * k.AuxiliaryTons(HoursPerWeek*float64(ships)) * k.c.Params.OilUSDPerTon
	s.USD[FuelLine] -= s.USD[AuxiliaryLine]
	return s
}
