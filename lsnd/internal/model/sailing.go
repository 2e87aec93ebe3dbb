package model

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// Fuel is tons of fuel, in all and within each regional scope.
type Fuel ByScope

// Tons is all the fuel.
func (f Fuel) Tons() float64 { return f[Everywhere] }

// CO2Tons is what the fuel in a scope emits.
func (f Fuel) CO2Tons(scope Scope) float64 { return f[scope] * CO2TonsPerFuelTon }

// Sailing is how a service is sailed, and what that burns and costs per period.
type Sailing struct {
	Ships int
	Knots float64 // miles over hours at sea
	NM    float64 // per round trip
	Fuel  Fuel
	USD   [lineCount]float64 // by Line
	// IsPartners is set if the ships are not ours.
	IsPartners bool
}

// CostUSD is the whole cost of the service per period.
func (s Sailing) CostUSD() (usd float64) {
	for _, lineUSD := range s.USD {
		usd += lineUSD
	}
	return usd
}

// OilUSD is the cost of all its fuel, without any charge.
func (s Sailing) OilUSD() float64 { return s.USD[FuelLine] + s.USD[AuxiliaryLine] }

// ChargesUSD is what is charged on its fuel, beyond the oil price.
func (s Sailing) ChargesUSD() (usd float64) {
	for line, l := range Lines {
		if l.priceUSD != nil && Line(line) != FuelLine {
			usd += s.USD[line]
		}
	}
	return usd
}

// TotalSailing sums some sailings. Its ships, miles and speed are those of our own. The speed is
// their miles over their hours at sea.
func TotalSailing(sailings []Sailing) (total Sailing) {
	hours := 0.0
	for _, s := range sailings {
		floats.Add(total.USD[:], s.USD[:])
		if s.IsPartners {
			continue
		}
		total.Ships += s.Ships
		total.NM += s.NM
		floats.Add(total.Fuel[:], s.Fuel[:])
		hours += s.NM / s.Knots
	}
	if hours > 0 {
		total.Knots = total.NM / hours
	}
	return total
}

// Voyage is a service with its costing and its course.
type Voyage struct {
	*Costing
	Course
	service *Service
}

// VoyageOf measures a service, or says why its ship cannot make the calls. The error does not
// name the service.
func (c *Case) VoyageOf(s *Service) (*Voyage, error) {
	class, err := c.ClassOf(s.Kind, s.Capacity)
	if err != nil {
		return nil, err
	}
	if err := c.checkCalls(s.Calls, class); err != nil {
		return nil, err
	}
	if len(s.CallHours) > 0 && len(s.CallHours) != len(s.Calls) {
		return nil, fmt.Errorf("it has %d calls and %d call_hours; each call needs its time", len(s.Calls), len(s.CallHours))
	}
	if slices.ContainsFunc(s.CallHours, func(hours float64) bool { return !(hours > 0 && hours <= MaxHours) }) {
		return nil, fmt.Errorf("each of its call_hours must be above 0, and at most %d", MaxHours)
	}
	v := &Voyage{Costing: c.CostingOf(class, s.Knots), service: s}
	if s.IsPartners() {
		v.own = nil
	}
	var isAllowed bool
	v.Course, isAllowed = v.Measure(PortsOf(s.Calls), AvoidsOf(s.Calls), s.CallHours)
	if !isAllowed { // the calls have been checked, so nothing else can be the cause
		return nil, cmp.Or(v.own.Err(), fmt.Errorf("%s forbids it", v.own.Name))
	}
	return v, nil
}

func (c *Case) checkCalls(calls []Call, class *Class) error {
	if len(calls) < 2 {
		return errors.New("it needs at least two calls")
	}
	for i, call := range calls {
		next := calls[(i+1)%len(calls)].Port
		port := &c.Ports[call.Port]
		switch {
		case call.Port == next:
			return fmt.Errorf("it calls at %s twice in a row", port.Name)
		case port.Closed:
			return fmt.Errorf("%s is closed", port.Name)
		case c.isTooLargeFor(port, class):
			return fmt.Errorf("%s takes ships of up to %g TEU (%s), and %s has %g; max_ship_teu.PORT changes that", port.Name,
				port.MaxShipTEU.Value, port.MaxShipTEU.Source, class.Name, class.Capacity*c.Rules.TEUPerUnit())
		case !c.Admits(call.Port, class):
			return fmt.Errorf("%s is %g m deep, and %s draws %g m", port.Name, port.DraftM, class.Name, class.DraftM)
		case c.Way(call.Port, next, class, call.Avoid) == nil:
			return fmt.Errorf("no open way leads from %s to %s for %s", port.Name, c.Ports[next].Name, class.Name)
		}
	}
	return nil
}

// Price returns the cheapest allowed sailing of a service on its shortest open ways, or says why it
// cannot sail weekly. The error does not name the service.
func (c *Case) Price(s *Service) (Sailing, error) {
	sailing, err := c.priceForOperator(s)
	if err != nil {
		return Sailing{}, err
	}
	return c.ourPart(s, sailing), nil
}

// WhyCannotSail is nil for a service that can sail, or that closed ports withdraw.
func (c *Case) WhyCannotSail(s Service) error {
	open := c.SkipClosedPorts([]Service{s})
	if len(open) == 0 {
		return nil
	}
	_, err := c.Price(new(c.WithShortestCalls(open[0])))
	return err
}

// priceForOperator is Price as if the ships were ours.
func (c *Case) priceForOperator(s *Service) (Sailing, error) {
	v, err := c.VoyageOf(s)
	if err != nil {
		return Sailing{}, err
	}
	if len(s.LegHours) > 0 {
		return v.priceByLeg()
	}
	sailing, ok := v.Sail(&v.Trip, s.Ships)
	if !ok {
		return Sailing{}, v.whyNotWeekly()
	}
	return sailing, nil
}

func (v *Voyage) whyNotWeekly() error {
	s, fewest := v.service, v.FewestShips(&v.Trip)
	switch {
	case fewest == 0 && s.Knots > 0:
		return fmt.Errorf("%g kn is not an allowed speed for %s", s.Knots, v.Class.Name)
	case fewest == 0:
		return fmt.Errorf("%s has no allowed speed", v.Class.Name)
	case !v.allowsShips(max(fewest, s.Ships)):
		return fmt.Errorf("it cannot sail weekly: %.0f nm and %d calls take %d ships, and a %s service may have %d",
			v.NM, len(s.Calls), max(fewest, s.Ships), v.Class.Kind, v.Terms.MaxShips)
	}
	err := fmt.Errorf("it cannot sail weekly: %.0f nm and %d calls take %d ships, and it has %d", v.NM, len(s.Calls), fewest, s.Ships)
	if s.Knots == 0 {
		return err
	}
	if faster, sails := v.c.CostingOf(v.Class, 0).Sail(&v.Trip, s.Ships); sails {
		return fmt.Errorf("at %.3g kn %w; those would do at %.3g kn", s.Knots, err, faster.Knots)
	}
	return fmt.Errorf("at %.3g kn %w; no allowed speed is high enough for those", s.Knots, err)
}
