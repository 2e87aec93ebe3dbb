package model

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// FitStepsPerHour makes a fitted call a multiple of 0.001 h. Coarser steps would show as noise in a small contract's rate.
const FitStepsPerHour = 1000

// NoLease is the LeaseUSD of a case in which boxes cannot be leased.
const NoLease = -1

// Operations are the rules on empty boxes, on the time that lifts take, and on ships that fit their ports.
type Operations struct {
	// BalancesBoxes makes each port send out as many boxes as it takes in, laden or empty.
	BalancesBoxes bool
	// EmptyLiftUSD is for loading or unloading an empty unit, in place of all other handling.
	EmptyLiftUSD float64
	// LeaseUSD is the price of a box at any port, or NoLease.
	LeaseUSD float64
	// LimitsLifts holds each call to what its cranes lift in its hours beyond BerthingHours.
	LimitsLifts   bool
	BerthingHours float64
	// HasBuiltInLimits gives a largest ship and a crane rate to each port that has none of its own.
	HasBuiltInLimits bool
}

// DefaultOperations leave all of that out.
func DefaultOperations() Operations {
	return Operations{EmptyLiftUSD: 100, LeaseUSD: NoLease, BerthingHours: 6}
}

// CanLease reports whether a port that is short of boxes may lease them.
func (o *Operations) CanLease() bool { return o.BalancesBoxes && o.LeaseUSD != NoLease }

// IdleCallHours is the part of a fitted call that lifts nothing: berthing, and room to round the call up.
func (o *Operations) IdleCallHours() float64 { return o.BerthingHours + 1.0/FitStepsPerHour }

// PortLimit is a figure that limits what a port takes. A Value of 0 is no limit.
type PortLimit struct {
	Value  float64
	Source Source
}

// HasLimits reports whether a port has a largest ship or a crane rate.
func (p Port) HasLimits() bool { return p.MaxShipTEU.Value > 0 || p.TEUPerHour.Value > 0 }

// hasOperatingFigures reports whether any port or ship has a figure for Operations.
func (c *Case) hasOperatingFigures() bool {
	return slices.ContainsFunc(c.Ports, Port.HasLimits) || slices.ContainsFunc(c.Classes, func(class Class) bool { return class.TEUPerHour > 0 })
}

// ShipTEUPerHour is how fast cranes can work a ship. The default is assumed: longer ships take
// more cranes, and it gives the largest about what the best ports reach.
func (c *Case) ShipTEUPerHour(class *Class) float64 {
	if class.TEUPerHour > 0 {
		return class.TEUPerHour
	}
	return 2 * math.Sqrt(class.Capacity*c.Rules.TEUPerUnit())
}

// CallTEUPerHour is the lower of a ship's rate and a port's.
func (c *Case) CallTEUPerHour(class *Class, port int) float64 {
	rate := c.ShipTEUPerHour(class)
	if own := c.Ports[port].TEUPerHour.Value; own > 0 {
		return min(rate, own)
	}
	return rate
}

// LiftsPerCallHour is the units in a period that each working hour of a weekly call lifts.
func (c *Case) LiftsPerCallHour(class *Class, port int) float64 {
	return c.CallTEUPerHour(class, port) * c.Rules.Weeks() / c.Rules.TEUPerUnit()
}

// MostLifts is the units in a period that a weekly call of some hours can load and unload.
func (c *Case) MostLifts(class *Class, port int, hours float64) float64 {
	return c.LiftsPerCallHour(class, port) * max(0, hours-c.Params.Operations.BerthingHours)
}

// LimitsLiftsOf reports whether a service's calls limit its cargo. A partner's are the partner's affair.
func (c *Case) LimitsLiftsOf(s *Service) bool {
	return c.Params.Operations.LimitsLifts && !s.IsPartners()
}

// FitsCallsOf reports whether a service's call hours are yet to be chosen for its cargo.
func (c *Case) FitsCallsOf(s *Service) bool {
	return c.LimitsLiftsOf(s) && len(s.CallHours) == 0 && len(s.LegHours) == 0
}

// FitsAnyCallsOf reports whether that holds for any service of a network.
func (c *Case) FitsAnyCallsOf(services []Service) bool {
	return slices.ContainsFunc(services, func(s Service) bool { return c.FitsCallsOf(&s) })
}

// WithCallsToFit is a service without its call hours, if the case would then fit them.
func (c *Case) WithCallsToFit(s Service) Service {
	if c.LimitsLiftsOf(&s) {
		s.CallHours, s.LegHours = nil, nil
	}
	return s
}

// WithShortestCalls gives calls that are yet to be fitted no time to lift anything.
func (c *Case) WithShortestCalls(s Service) Service {
	if c.FitsCallsOf(&s) {
		s.CallHours = c.CallHoursFor(make([]float64, len(s.Calls)), 0)
	}
	return s
}

// LeastCallHours is the shortest call of a kind of service that can move any cargo, unless a network has its own times.
func (c *Case) LeastCallHours(kind Kind) float64 {
	if c.Params.Operations.LimitsLifts {
		return c.Params.Operations.BerthingHours
	}
	return c.Terms(kind).CallHours
}

// CallHoursFor adds berthing to the working hours of some calls, and rounds each up to a step. If they
// would then take longer than mostHours, each gives up the same share of its work, and is rounded down.
func (c *Case) CallHoursFor(workHours []float64, mostHours float64) []float64 {
	const slackSteps = 1e-7
	berthing := c.Params.Operations.BerthingHours
	hours := make([]float64, len(workHours))
	for i, work := range workHours {
		hours[i] = min(max(1, math.Ceil((berthing+work)*FitStepsPerHour-slackSteps))/FitStepsPerHour, MaxHours)
	}
	if floats.Sum(hours) <= mostHours {
		return hours
	}
	least := max(1, math.Ceil(berthing*FitStepsPerHour-slackSteps)) / FitStepsPerHour
	leastInAll := least * float64(len(hours))
	share := 0.0
	if mostHours > leastInAll {
		share = (mostHours - leastInAll) / (floats.Sum(hours) - leastInAll)
	}
	for i := range hours {
		hours[i] = math.Floor((least+share*(hours[i]-least))*FitStepsPerHour+slackSteps) / FitStepsPerHour
	}
	return hours
}
