package model

import (
	"fmt"
	"math"
)

const (
	// HoursPerWeek is the time between two departures of a service.
	HoursPerWeek = 168
	// CO2TonsPerFuelTon is the IMO's conversion factor for heavy fuel oil.
	CO2TonsPerFuelTon = 3.114
	// roundingSlack keeps an exact fit from needing one more ship.
	roundingSlack = 1e-9
)

// Sailing is how a service is sailed, and what that costs per period.
type Sailing struct {
	Ships    int
	Knots    float64 // miles over hours at sea
	NM       float64 // per round trip
	FuelTons float64
	// ETSTons is the CO2 that the EU's emissions trading charges, if the case HasZones.
	ETSTons float64

	ShipsUSD, FuelUSD, CallsUSD, TollsUSD, CarbonUSD, ETSUSD float64
}

// CostUSD is the whole cost of the service per period.
func (s Sailing) CostUSD() float64 {
	return s.ShipsUSD + s.FuelUSD + s.CallsUSD + s.TollsUSD + s.CarbonUSD + s.ETSUSD
}

// TotalSailing sums some sailings. Its speed is their miles over their hours at sea.
func TotalSailing(sailings []Sailing) (total Sailing) {
	hours := 0.0
	for _, s := range sailings {
		total.Ships += s.Ships
		total.NM += s.NM
		total.FuelTons += s.FuelTons
		total.ShipsUSD += s.ShipsUSD
		total.FuelUSD += s.FuelUSD
		total.CallsUSD += s.CallsUSD
		total.TollsUSD += s.TollsUSD
		total.CarbonUSD += s.CarbonUSD
		total.ETSTons += s.ETSTons
		total.ETSUSD += s.ETSUSD
		hours += s.NM / s.Knots
	}
	if hours > 0 {
		total.Knots = total.NM / hours
	}
	return total
}

// Price returns the cheapest allowed sailing of a service, or says why it
// cannot sail weekly. The error does not name the service.
func (c *Case) Price(s *Service) (Sailing, error) {
	class, err := c.ClassOf(s.Kind, s.Capacity)
	if err != nil {
		return Sailing{}, err
	}
	trip, err := c.TripOf(s.Calls, class)
	if err != nil {
		return Sailing{}, err
	}
	if len(s.LegHours) > 0 {
		return c.priceByLeg(s, class, trip)
	}
	sailing, ok := c.Sail(class, trip, s.Ships, s.Knots)
	if !ok {
		return Sailing{}, c.whyNotWeekly(class, trip, s)
	}
	return sailing, nil
}

func (c *Case) whyNotWeekly(class *Class, trip Trip, s *Service) error {
	fewest := c.FewestShips(class, trip, s.Knots)
	limit := c.Terms(class.Kind).MaxShips
	switch {
	case fewest == 0 && s.Knots > 0:
		return fmt.Errorf("%g kn is not an allowed speed for %s", s.Knots, class.Name)
	case fewest == 0:
		return fmt.Errorf("%s has no allowed speed", class.Name)
	case limit > 0 && max(fewest, s.Ships) > limit:
		return fmt.Errorf("it cannot sail weekly: %.0f nm and %d calls take %d ships, and a %s service may have %d",
			trip.NM, trip.Calls, max(fewest, s.Ships), class.Kind, limit)
	}
	return fmt.Errorf("it cannot sail weekly: %.0f nm and %d calls take %d ships, and it has %d",
		trip.NM, trip.Calls, fewest, s.Ships)
}

// Sail returns the cheapest weekly sailing of a trip. Ships and knots are free
// where they are 0. It allocates nothing.
func (c *Case) Sail(class *Class, trip Trip, ships int, knots float64) (Sailing, bool) {
	if limit := c.Terms(class.Kind).MaxShips; limit > 0 && ships > limit {
		return Sailing{}, false
	}
	if c.Rules == PaperRules {
		return c.sailFromTable(class, trip, ships, knots)
	}
	if ships > 0 {
		return c.sailCubic(class, trip, ships, knots)
	}
	// The cost is convex in the number of ships, so the first rise ends the scan.
	best, ok := c.sailCubic(class, trip, c.FewestShips(class, trip, knots), knots)
	for ok {
		next, _ := c.sailCubic(class, trip, best.Ships+1, knots)
		if !(next.CostUSD() < best.CostUSD()) || next.Knots >= best.Knots {
			break
		}
		best = next
	}
	return best, ok
}

// FewestShips is the ship count at the highest allowed speed, or at knots if
// that is not 0. It is 0 where no such speed is allowed.
func (c *Case) FewestShips(class *Class, trip Trip, knots float64) int {
	fastest := 0.0
	if c.Rules == PaperRules {
		for _, point := range class.Fuel {
			if c.AllowsSpeed(class, point.Knots, knots) {
				fastest = max(fastest, point.Knots)
			}
		}
	} else if low, high := c.SpeedRange(class, knots); low <= high {
		fastest = high
	}
	if fastest <= 0 {
		return 0
	}
	return c.shipsNeeded(class, trip, fastest)
}

func (c *Case) shipsNeeded(class *Class, trip Trip, knots float64) int {
	hours := trip.NM/knots + c.hoursNotSailing(class, trip)
	return max(1, int(math.Ceil(hours/HoursPerWeek-roundingSlack)))
}

func (c *Case) hoursNotSailing(class *Class, trip Trip) float64 {
	terms := c.Terms(class.Kind)
	return terms.CallHours*float64(trip.Calls) + terms.BufferHours
}

// AllowsSpeed applies the case's speed limits and the service's own speed to a
// speed of the fuel table.
func (c *Case) AllowsSpeed(class *Class, knots, fixedKnots float64) bool {
	if fixedKnots > 0 && knots != fixedKnots {
		return false
	}
	p := &c.Params
	return class.Kind == Feeder || ((p.FixedKnots == 0 || knots == p.FixedKnots) && (p.MaxKnots == 0 || knots <= p.MaxKnots))
}

func (c *Case) sailFromTable(class *Class, trip Trip, ships int, knots float64) (best Sailing, ok bool) {
	limit := c.Terms(class.Kind).MaxShips
	for _, point := range class.Fuel {
		if !c.AllowsSpeed(class, point.Knots, knots) {
			continue
		}
		needed := c.shipsNeeded(class, trip, point.Knots)
		if (ships > 0 && needed > ships) || (limit > 0 && needed > limit) {
			continue
		}
		tons := trip.NM * point.USDPerNM / c.Params.TableOilUSDPerTon
		if sailing := c.sailing(class, trip, max(ships, needed), point.Knots, tons); !ok || sailing.CostUSD() < best.CostUSD() {
			best, ok = sailing, true
		}
	}
	return best, ok
}

// SpeedRange is the range that LINERLIB's rules and the case leave a class,
// narrowed to knots if that is not 0. It is empty where low exceeds high.
func (c *Case) SpeedRange(class *Class, knots float64) (low, high float64) {
	low, high = class.MinKnots, class.MaxKnots
	if limit := c.Params.MaxKnots; limit > 0 {
		high = min(high, max(low, limit))
	}
	if fixed := c.Params.FixedKnots; fixed > 0 {
		low = min(max(fixed, low), high)
		high = low
	}
	if knots > 0 {
		return max(low, knots), min(high, knots)
	}
	return low, high
}

func (c *Case) sailCubic(class *Class, trip Trip, ships int, knots float64) (Sailing, bool) {
	low, high := c.SpeedRange(class, knots)
	seaHours := HoursPerWeek*float64(ships) - c.hoursNotSailing(class, trip)
	if low > high || seaHours <= 0 || trip.NM/seaHours > high+roundingSlack {
		return Sailing{}, false
	}
	knots = max(low, trip.NM/seaHours)
	tons := class.cubicTons(trip.NM, knots, HoursPerWeek*float64(ships))
	return c.sailing(class, trip, ships, knots, tons), true
}

// sailing prices a trip that is sailed at one speed.
func (c *Case) sailing(class *Class, trip Trip, ships int, knots, tonsPerTrip float64) Sailing {
	weeks := c.Rules.Weeks()
	tons := weeks * tonsPerTrip
	etsTons := weeks * c.chargedFuelTons(class, trip, tonsPerTrip) * CO2TonsPerFuelTon
	return Sailing{
		Ships: ships, Knots: knots, NM: trip.NM, FuelTons: tons,
		ShipsUSD:  float64(ships) * (class.CapitalUSD + class.OperatingUSD),
		FuelUSD:   tons * c.Params.OilUSDPerTon,
		CallsUSD:  weeks * trip.CallsUSD,
		TollsUSD:  weeks * trip.TollsUSD,
		CarbonUSD: tons * CO2TonsPerFuelTon * c.Params.CarbonUSDPerTon,
		ETSTons:   etsTons,
		ETSUSD:    etsTons * c.Params.ETSUSDPerTon,
	}
}
