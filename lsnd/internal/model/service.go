package model

import (
	"errors"
	"fmt"
	"slices"
)

// Call is a stop at a port.
type Call struct {
	Port  int
	Avoid Canals // on the leg that leaves it
}

// Service is a weekly cycle of calls, sailed by one size of ship.
type Service struct {
	Name     string
	Kind     Kind
	Capacity float64
	Calls    []Call
	// Ships and Knots are chosen by the cost rules where they are 0.
	Ships int
	Knots float64
	// LegHours is each leg's time from departure to the start of the next call. If it
	// is empty, the time between calls is shared out by distance.
	LegHours []float64
	// StartHour is when the first call begins, counted from Monday 00:00 UTC.
	StartHour float64
}

// Trip sums up one round trip: all that its cost depends on.
type Trip struct {
	NM       float64
	Calls    int
	CallsUSD float64
	TollsUSD float64
	// ChargedNM and ChargedCalls count each mile and call by its ChargedShare.
	ChargedNM, ChargedCalls float64
}

// PortsOf lists the ports of some calls.
func PortsOf(calls []Call) []int {
	ports := make([]int, len(calls))
	for i, call := range calls {
		ports[i] = call.Port
	}
	return ports
}

// LegWay returns the way that a class takes from call i to the next, or nil.
func (c *Case) LegWay(calls []Call, i int, class *Class) *Way {
	return c.Way(calls[i].Port, calls[(i+1)%len(calls)].Port, class, calls[i].Avoid)
}

// TripOf measures a cycle of calls, or says why the class cannot sail it.
func (c *Case) TripOf(calls []Call, class *Class) (Trip, error) {
	if len(calls) < 2 {
		return Trip{}, errors.New("it needs at least two calls")
	}
	trip := Trip{Calls: len(calls)}
	shares := c.chargedSharesOf(calls)
	for i, call := range calls {
		next := calls[(i+1)%len(calls)].Port
		port := &c.Ports[call.Port]
		way := c.LegWay(calls, i, class)
		switch {
		case call.Port == next:
			return Trip{}, fmt.Errorf("it calls at %s twice in a row", port.Name)
		case port.Closed:
			return Trip{}, fmt.Errorf("%s is closed", port.Name)
		case !c.Admits(call.Port, class):
			return Trip{}, fmt.Errorf("%s is %g m deep, and %s draws %g m", port.Name, port.DraftM, class.Name, class.DraftM)
		case way == nil:
			return Trip{}, fmt.Errorf("no open way leads from %s to %s for %s", port.Name, c.Ports[next].Name, class.Name)
		}
		trip.NM += way.NM
		trip.TollsUSD += class.TollUSD(way.Canals)
		trip.CallsUSD += c.CallUSD(call.Port, class)
		if shares != nil {
			trip.ChargedNM += shares[i].AtSea * way.NM
			trip.ChargedCalls += shares[i].AtBerth
		}
	}
	return trip, nil
}

// WithoutRepeats drops, in place, each call that repeats the port before it
// in the cycle. Fewer than two calls may remain.
func WithoutRepeats(calls []Call) []Call {
	kept := calls[:0]
	for _, call := range calls {
		if n := len(kept); n > 0 && kept[n-1].Port == call.Port {
			kept = kept[:n-1]
		}
		kept = append(kept, call)
	}
	if n := len(kept); n > 1 && kept[0].Port == kept[n-1].Port {
		kept = kept[:n-1]
	}
	return kept
}

// SkipClosedPorts returns the services without their calls at closed ports.
// A service that has fewer than two calls left is withdrawn.
func (c *Case) SkipClosedPorts(services []Service) []Service {
	closed := func(call Call) bool { return c.Ports[call.Port].Closed }
	open := make([]Service, 0, len(services))
	for _, s := range services {
		if slices.ContainsFunc(s.Calls, closed) {
			s = c.skipClosedCalls(s)
			if len(s.Calls) < 2 {
				continue
			}
		}
		open = append(open, s)
	}
	return open
}
