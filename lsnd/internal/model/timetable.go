package model

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// Leg is how a service sails from one call to the next.
type Leg struct {
	Way *Way
	// ArrivalHour and DepartureHour are those of the call that the leg leaves. They
	// count from Monday 00:00 UTC of the week of the first call.
	ArrivalHour, DepartureHour float64
	// Hours run from the departure to the start of the next call, waiting included.
	Hours float64
	Knots float64
	// FuelTons is per period, and includes what the call before the leg burns.
	FuelTons float64
	// ETSTons is the CO2 of that fuel that the EU's emissions trading charges, per period.
	ETSTons float64
}

// LegHoursTotal is the time that a weekly service has between its calls.
func (c *Case) LegHoursTotal(kind Kind, calls, ships int) float64 {
	return HoursPerWeek*float64(ships) - c.Terms(kind).CallHours*float64(calls)
}

// Timetable returns the legs of a service that has been priced as sailing.
func (c *Case) Timetable(s *Service, sailing Sailing) []Leg {
	class, _ := c.ClassOf(s.Kind, s.Capacity) // pricing has found it
	if len(s.LegHours) > 0 {
		return c.legs(s, class, sailing.NM, s.LegHours, s.Knots)
	}
	total := c.LegHoursTotal(s.Kind, len(s.Calls), sailing.Ships)
	hours := make([]float64, len(s.Calls))
	for i := range hours {
		hours[i] = total / float64(len(hours))
		if sailing.NM > 0 {
			hours[i] = total * c.LegWay(s.Calls, i, class).NM / sailing.NM
		}
	}
	if c.Rules == PaperRules {
		// Where fuel is free, all speeds tie, so the one that was chosen is kept.
		return c.legs(s, class, sailing.NM, hours, sailing.Knots)
	}
	return c.legs(s, class, sailing.NM, hours, s.Knots)
}

// legs sails each leg in its hours. One that has too few burns +Inf tons.
func (c *Case) legs(s *Service, class *Class, tripNM float64, hours []float64, fixedKnots float64) []Leg {
	terms, speeds := c.Terms(s.Kind), c.SpeedsOf(class, fixedKnots)
	callTons, shares := c.CallFuelTons(class), c.chargedSharesOf(s.Calls)
	legs := make([]Leg, len(s.Calls))
	arrival := s.StartHour
	for i := range legs {
		way := c.LegWay(s.Calls, i, class)
		knots, tons := speeds.Cover(way.NM, hours[i]-terms.BufferShareHours(way.NM, tripNM))
		legs[i] = Leg{
			Way:           way,
			ArrivalHour:   arrival,
			DepartureHour: arrival + terms.CallHours,
			Hours:         hours[i],
			Knots:         knots,
			FuelTons:      c.Rules.Weeks() * (tons + callTons),
		}
		if shares != nil {
			chargedTons := shares[i].AtSea*tons + shares[i].AtBerth*callTons
			legs[i].ETSTons = c.Rules.Weeks() * chargedTons * CO2TonsPerFuelTon
		}
		arrival += terms.CallHours + hours[i]
	}
	return legs
}

// BufferShareHours is the part of the round trip's buffer that falls to one leg.
func (t *Terms) BufferShareHours(legNM, tripNM float64) float64 {
	if tripNM == 0 {
		return 0
	}
	return t.BufferHours * legNM / tripNM
}

// priceByLeg prices a service that has its own leg hours.
func (c *Case) priceByLeg(s *Service, class *Class, trip Trip) (Sailing, error) {
	if err := c.checkLegHours(s); err != nil {
		return Sailing{}, err
	}
	var tons, etsTons, seaHours, knots float64
	for i, leg := range c.legs(s, class, trip.NM, s.LegHours, s.Knots) {
		if math.IsInf(leg.FuelTons, 1) {
			return Sailing{}, c.whyLegIsLate(s, class, trip, i)
		}
		tons += leg.FuelTons
		etsTons += leg.ETSTons
		seaHours += leg.Way.NM / leg.Knots
		knots = leg.Knots
	}
	if seaHours > 0 {
		knots = trip.NM / seaHours
	}
	sailing := c.sailing(class, trip, s.Ships, knots, tons/c.Rules.Weeks())
	// The charged legs may be slower or faster than the rest.
	sailing.ETSTons, sailing.ETSUSD = etsTons, etsTons*c.Params.ETSUSDPerTon
	return sailing, nil
}

func (c *Case) checkLegHours(s *Service) error {
	sum := 0.0
	for _, hours := range s.LegHours {
		sum += hours
	}
	total := c.LegHoursTotal(s.Kind, len(s.Calls), s.Ships)
	maxShips := c.Terms(s.Kind).MaxShips
	switch {
	case s.Ships == 0:
		return errors.New("leg_hours needs the number of ships")
	case maxShips > 0 && s.Ships > maxShips:
		return fmt.Errorf("it has %d ships, and a %s service may have %d", s.Ships, s.Kind, maxShips)
	case len(s.LegHours) != len(s.Calls):
		return fmt.Errorf("it has %d calls and %d leg_hours; each call needs the time of the leg that leaves it", len(s.Calls), len(s.LegHours))
	case !(slices.Min(s.LegHours) > 0):
		return errors.New("each of its leg_hours must be above 0")
	case !(math.Abs(sum-total) <= SlackHours):
		return fmt.Errorf("its leg_hours add up to %.10g, but %d ships and %d calls of %g h leave %.10g",
			sum, s.Ships, len(s.Calls), c.Terms(s.Kind).CallHours, total)
	}
	return nil
}

func (c *Case) whyLegIsLate(s *Service, class *Class, trip Trip, leg int) error {
	topKnots := c.SpeedsOf(class, s.Knots).TopKnots
	if topKnots == 0 {
		return c.whyNotWeekly(class, trip, s)
	}
	nm := c.LegWay(s.Calls, leg, class).NM
	from, to := s.Calls[leg].Port, s.Calls[(leg+1)%len(s.Calls)].Port
	needed := nm/topKnots + c.Terms(s.Kind).BufferShareHours(nm, trip.NM)
	return fmt.Errorf("the %.0f nm from %s to %s take %.2f h at %g kn, and leg_hours gives them %.10g",
		nm, c.Ports[from].Name, c.Ports[to].Name, math.Ceil(100*needed)/100, topKnots, s.LegHours[leg])
}

// skipClosedCalls drops a service's calls at closed ports. If it has leg hours,
// the other calls keep their times, and the legs gain the hours that are freed.
func (c *Case) skipClosedCalls(s Service) Service {
	var kept []int
	for i, call := range s.Calls {
		if c.Ports[call.Port].Closed {
			continue
		}
		if n := len(kept); n > 0 && s.Calls[kept[n-1]].Port == call.Port {
			kept = kept[:n-1]
		}
		kept = append(kept, i)
	}
	if n := len(kept); n > 1 && s.Calls[kept[0]].Port == s.Calls[kept[n-1]].Port {
		kept = kept[:n-1]
	}
	open := s
	open.Calls = nil
	for _, i := range kept {
		open.Calls = append(open.Calls, s.Calls[i])
	}
	if len(kept) < 2 || len(s.LegHours) != len(s.Calls) {
		return open
	}
	callHours := c.Terms(s.Kind).CallHours
	hoursBetween := func(from, to int) (hours float64) {
		for i := from; i != to; i = (i + 1) % len(s.Calls) {
			hours += callHours + s.LegHours[i]
		}
		return hours
	}
	open.StartHour = math.Mod(s.StartHour+hoursBetween(0, kept[0]), HoursPerWeek)
	open.LegHours = nil
	for k, i := range kept {
		open.LegHours = append(open.LegHours, hoursBetween(i, kept[(k+1)%len(kept)])-callHours)
	}
	return open
}
