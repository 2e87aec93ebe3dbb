package evaluate

import (
	"errors"
	"io"
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/flow"
)

// This file translates a case and a network into the routing's terms.

// FlowDemands is a case's demand as the routing sees it.
func FlowDemands(c *model.Case) []flow.Demand {
	demands := make([]flow.Demand, len(c.Demands))
	for i := range c.Demands {
		demands[i] = flowDemand(c, &c.Demands[i])
	}
	return demands
}

func flowDemand(c *model.Case, d *model.Demand) flow.Demand {
	demand := flow.Demand{Origin: d.Origin, Destination: d.Destination, Quantity: d.Quantity, LimitHours: c.LimitHours(d)}
	if d.Quantity > 0 {
		demand.Gain = c.GainUSD(d)
	}
	return demand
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

// FlowBoxes is a case's rule on empties as the routing sees it.
func FlowBoxes(c *model.Case) flow.Boxes {
	o := &c.Params.Operations
	if o.CanLease() {
		return flow.Boxes{Balance: true, CanLease: true, LeaseCost: o.LeaseUSD}
	}
	return flow.Boxes{Balance: o.BalancesBoxes}
}

// NewSolver returns a routing solver for a case's demand. Cargo that just pays its way is carried where there is room.
func NewSolver(c *model.Case) *flow.Solver {
	demands := FlowDemands(c)
	for i := range demands {
		demands[i].Gain *= flow.WinsTies
	}
	return flow.NewSolver(len(c.Ports), demands, FlowClock(c), FlowBoxes(c))
}

// FlowService is a cycle of calls without a timetable, on the memory of an old one's calls.
func FlowService(c *model.Case, kind model.Kind, room float64, ports []int, old []flow.Call) flow.Service {
	ring := flow.Service{Capacity: room * c.Rules.Weeks(), Calls: slices.Grow(old[:0], len(ports))}
	emptyUSD := emptyMoveUSD(c)
	for _, port := range ports {
		ring.Calls = append(ring.Calls, flow.Call{Port: port, MoveCost: c.MoveUSD(kind, port), EmptyMoveCost: emptyUSD})
	}
	return ring
}

func emptyMoveUSD(c *model.Case) float64 {
	if o := &c.Params.Operations; o.BalancesBoxes {
		return o.EmptyLiftUSD
	}
	return 0
}

// LimitLifts holds each call of a ring to what a class lifts in its hours.
func LimitLifts(c *model.Case, ring *flow.Service, class *model.Class, callHours []float64) {
	ring.Lifts = flow.LiftsByCall
	for i := range ring.Calls {
		call := &ring.Calls[i]
		call.MostLifts = c.MostLifts(class, call.Port, callHours[i])
	}
}

// FlowServices are services without a timetable, for a case in which time does not count. Calls
// that are yet to be fitted have no limit on their lifts. The services must have been priced.
func FlowServices(c *model.Case, services []model.Service) []flow.Service {
	return lists.Map(services, func(s model.Service) flow.Service {
		ring := FlowService(c, s.Kind, s.Room(), model.PortsOf(s.Calls), nil)
		if c.LimitsLiftsOf(&s) && !c.FitsCallsOf(&s) {
			class, _ := c.ClassOf(s.Kind, s.Capacity)
			LimitLifts(c, &ring, class, c.CallHoursOf(&s))
		}
		return ring
	})
}

// FlowServices are the outcome's services with their timetable.
func (o *Outcome) FlowServices(c *model.Case) []flow.Service {
	rings := FlowServices(c, o.Services)
	for i, legs := range o.Legs {
		for j, leg := range legs {
			call := &rings[i].Calls[j]
			call.StayHours, call.DepartureHour, call.Hours = leg.CallHours, leg.DepartureHour, leg.Hours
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

// WriteMPS writes the outcome's routing as a linear program whose minimum is minus the profit.
func (o *Outcome) WriteMPS(w io.Writer, c *model.Case) error {
	if c.TimeCounts() {
		return errors.New("the MPS file has flows on legs and not whole paths, so it cannot hold transit times; " +
			"set transit=off and time_value=0 to write the routing without them")
	}
	// The program's gains are of the weighed score. A constant takes its penalty back.
	beforeCargo := ScoreOf(IdleScore(c).Weighed()-o.Sailing.CostUSD(), o.Shortfall)
	return flow.WriteMPS(w, len(c.Ports), FlowDemands(c), FlowBoxes(c), FlowServices(c, o.Services), -beforeCargo.ProfitUSD)
}
