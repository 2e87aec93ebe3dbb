package evaluate

import (
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/flow"
)

// This file translates a case and a network into the routing's terms.

// FlowDemands is a case's demand as the routing sees it.
func FlowDemands(c *model.Case) []flow.Demand {
	demands := make([]flow.Demand, len(c.Demands))
	for i, d := range c.Demands {
		demands[i] = flow.Demand{Origin: d.Origin, Destination: d.Destination, Quantity: d.Quantity, LimitHours: c.LimitHours(d)}
		if d.Quantity > 0 {
			demands[i].Gain = c.GainUSD(d)
		}
	}
	return demands
}

// FlowClock is a case's clock as the routing sees it.
func FlowClock(c *model.Case) flow.Clock {
	clock := c.Params.Clock
	return flow.Clock{
		Limits:             clock.Transit != model.TransitOff && c.HasLimits(),
		TransshipmentHours: clock.TransshipmentHours,
		Timetable:          clock.Transit == model.TransitTimetable,
		CostPerHour:        clock.ValueUSDPerDay / model.HoursPerDay,
	}
}

// NewSolver returns a routing solver for a case's demand.
func NewSolver(c *model.Case) *flow.Solver {
	return flow.NewSolver(len(c.Ports), FlowDemands(c), FlowClock(c))
}

// FlowServices are services without a timetable, for a case in which time does not count.
func FlowServices(c *model.Case, services []model.Service) []flow.Service {
	rings := make([]flow.Service, len(services))
	for i, s := range services {
		rings[i] = flow.Service{
			Capacity:  s.Capacity * c.Rules.Weeks(),
			CallHours: c.Terms(s.Kind).CallHours,
			Calls:     make([]flow.Call, len(s.Calls)),
		}
		for j, call := range s.Calls {
			rings[i].Calls[j] = flow.Call{Port: call.Port, MoveCost: c.MoveUSD(s.Kind, call.Port)}
		}
	}
	return rings
}

// FlowServices are the outcome's services with their timetable.
func (o *Outcome) FlowServices(c *model.Case) []flow.Service {
	rings := FlowServices(c, o.Services)
	for i, legs := range o.Legs {
		for j, leg := range legs {
			call := &rings[i].Calls[j]
			call.DepartureHour, call.Hours = leg.DepartureHour, leg.Hours
		}
	}
	return rings
}

// FastestHours is the shortest transit that the outcome's services offer, by origin
// and then by destination. It is +Inf where they offer none.
func (o *Outcome) FastestHours(c *model.Case) [][]float64 {
	clock := FlowClock(c)
	return clock.FastestHours(len(c.Ports), o.FlowServices(c))
}
