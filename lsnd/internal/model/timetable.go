package model

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// Leg is how a service sails from one call to the next.
type Leg struct {
	Way *Way
	// ArrivalHour and DepartureHour are those of the call that the leg leaves. They
	// count from Monday 00:00 UTC of the week of the first call.
	ArrivalHour, DepartureHour float64
	// CallHours lie between those two.
	CallHours float64
	// Hours run from the departure to the start of the next call, waiting included.
	Hours float64
	Knots float64
	// Fuel is per period, and includes what the call before the leg burns.
	Fuel Fuel
}

// Timetable returns the legs of a service that has been priced as sailing. A partner's burn none of our fuel.
func (c *Case) Timetable(s *Service, sailing Sailing) []Leg {
	legs := c.operatorsLegs(s, sailing)
	for i := 0; s.IsPartners() && i < len(legs); i++ {
		legs[i].Fuel = Fuel{}
	}
	return legs
}

func (c *Case) operatorsLegs(s *Service, sailing Sailing) []Leg {
	steady := *s
	if len(s.LegHours) == 0 && c.Rules == PaperRules {
		// Where fuel is free, all speeds tie, so the one that was chosen is kept.
		steady.Knots = sailing.Knots
	}
	v, _ := c.VoyageOf(&steady) // the service has been priced
	if len(s.LegHours) > 0 {
		return v.legs(s.LegHours)
	}
	total := v.LegHoursTotal(&v.Trip, sailing.Ships)
	hours := make([]float64, len(s.Calls))
	for i := range hours {
		hours[i] = total / float64(len(hours))
		if v.NM > 0 {
			hours[i] = total * v.LegNM[i] / v.NM
		}
	}
	return v.legs(hours)
}

// legs sails each leg in its hours. One that has too few burns +Inf tons.
func (v *Voyage) legs(hours []float64) []Leg {
	legs := make([]Leg, len(hours))
	ports, arrival := PortsOf(v.service.Calls), v.service.StartHour
	for i := range legs {
		leg := &legs[i]
		leg.Way = v.LegWay(ports, i, v.service.Calls[i].Avoid)
		leg.CallHours, leg.Hours = v.CallHours(i), hours[i]
		leg.ArrivalHour, leg.DepartureHour = arrival, arrival+leg.CallHours
		leg.Knots = v.burnOnLeg((*ByScope)(&leg.Fuel), &v.Course, i, hours[i])
		floats.Scale(v.c.Rules.Weeks(), leg.Fuel[:])
		arrival += leg.CallHours + leg.Hours
	}
	return legs
}

// priceByLeg prices a service that has its own leg hours.
func (v *Voyage) priceByLeg() (Sailing, error) {
	if err := v.checkLegHours(); err != nil {
		return Sailing{}, err
	}
	sailing, _ := v.SailByLeg(&v.Course, v.service.LegHours, v.service.Ships) // the legs tell which is late
	seaHours := 0.0
	for i, leg := range v.legs(v.service.LegHours) {
		if math.IsInf(leg.Fuel.Tons(), 1) {
			return Sailing{}, v.whyLegIsLate(i)
		}
		seaHours += leg.Way.NM / leg.Knots
		sailing.Knots = leg.Knots
	}
	if seaHours > 0 {
		sailing.Knots = v.NM / seaHours
	}
	return sailing, nil
}

func (v *Voyage) checkLegHours() error {
	s, sum := v.service, 0.0
	for _, hours := range s.LegHours {
		sum += hours
	}
	total := v.LegHoursTotal(&v.Trip, s.Ships)
	switch {
	case s.Ships == 0:
		return errors.New("leg_hours needs the number of ships")
	case !v.allowsShips(s.Ships):
		return fmt.Errorf("it has %d ships, and a %s service may have %d", s.Ships, s.Kind, v.Terms.MaxShips)
	case len(s.LegHours) != len(s.Calls):
		return fmt.Errorf("it has %d calls and %d leg_hours; each call needs the time of the leg that leaves it", len(s.Calls), len(s.LegHours))
	case !(slices.Min(s.LegHours) > 0):
		return errors.New("each of its leg_hours must be above 0")
	case !(math.Abs(sum-total) <= SlackHours):
		calls := fmt.Sprintf("%d calls of %g h", len(s.Calls), v.Terms.CallHours)
		if len(s.CallHours) > 0 {
			calls = fmt.Sprintf("%.10g h of calls", v.PortHours)
		}
		return fmt.Errorf("its leg_hours add up to %.10g, but %d ships and %s leave %.10g", sum, s.Ships, calls, total)
	}
	return nil
}

func (v *Voyage) whyLegIsLate(leg int) error {
	if v.Speeds.TopKnots == 0 {
		return v.whyNotWeekly()
	}
	calls := v.service.Calls
	from, to := &v.c.Ports[calls[leg].Port], &v.c.Ports[calls[(leg+1)%len(calls)].Port]
	neededHours := math.Ceil(100*v.LeastHours(&v.Course, leg)) / 100
	return fmt.Errorf("the %.0f nm from %s to %s take %.2f h at %g kn, and leg_hours gives them %.10g",
		v.LegNM[leg], from.Name, to.Name, neededHours, v.Speeds.TopKnots, v.service.LegHours[leg])
}

// HasTimetable reports whether the service has leg hours, call hours or a start hour of its own.
func (s Service) HasTimetable() bool {
	return len(s.LegHours) > 0 || len(s.CallHours) > 0 || s.StartHour != 0
}
