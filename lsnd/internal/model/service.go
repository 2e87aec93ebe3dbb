package model

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/geo/passage"
)

// Call is a stop at a port.
type Call struct {
	Port  int
	Avoid passage.Set // on the leg that leaves it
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
	// CallHours is each call's time. If it is empty, all take the time of the case's rules.
	CallHours []float64 `json:",omitempty"`
	// StartHour is when the first call begins, counted from Monday 00:00 UTC.
	StartHour float64
	// ChoosesWays lets each leg take a longer way than the shortest, where that is cheaper.
	ChoosesWays bool `json:",omitempty"`
	// Slots is above 0 on a partner's service: the room that we have on each leg. We pay SlotUSD
	// for each slot and week.
	Slots, SlotUSD float64 `json:",omitempty"`
}

// PortsOf lists the ports of some calls.
func PortsOf(calls []Call) []int { return lists.Map(calls, func(call Call) int { return call.Port }) }

// CallsAt makes calls that avoid no canal.
func CallsAt(ports []int) []Call {
	return lists.Map(ports, func(port int) Call { return Call{Port: port} })
}

// AvoidsOf lists what the leg from each of some calls avoids.
func AvoidsOf(calls []Call) []passage.Set {
	return lists.Map(calls, func(call Call) passage.Set { return call.Avoid })
}

// WithoutRepeats drops, in place, each call that the next one in the cycle repeats. Fewer than
// two calls may remain.
func WithoutRepeats[T any](calls []T, portOf func(T) int) []T {
	kept := calls[:0]
	for _, call := range calls {
		if n := len(kept); n > 0 && portOf(kept[n-1]) == portOf(call) {
			kept = kept[:n-1]
		}
		kept = append(kept, call)
	}
	if n := len(kept); n > 1 && portOf(kept[0]) == portOf(kept[n-1]) {
		kept = kept[:n-1]
	}
	return kept
}

// Freed is the service with its ways, ships and speeds left to the cost rules. A partner's stays as it is.
func (s Service) Freed() Service {
	if s.IsPartners() {
		return s
	}
	s.Calls, s.ChoosesWays = CallsAt(PortsOf(s.Calls)), true
	s.Ships, s.Knots, s.LegHours = 0, 0, nil
	return s
}

// CallHoursOf is the time of each of a service's calls.
func (c *Case) CallHoursOf(s *Service) []float64 {
	if len(s.CallHours) > 0 {
		return s.CallHours
	}
	return slices.Repeat([]float64{c.Terms(s.Kind).CallHours}, len(s.Calls))
}

// SkipClosedPorts returns the services without their calls at closed ports.
// A service that has fewer than two calls left is withdrawn.
func (c *Case) SkipClosedPorts(services []Service) []Service {
	closed := func(call Call) bool { return c.Ports[call.Port].Closed }
	open := make([]Service, 0, len(services))
	for _, s := range services {
		if slices.ContainsFunc(s.Calls, closed) {
			s = c.WithoutCalls(s, func(call int) bool { return closed(s.Calls[call]) })
			if len(s.Calls) < 2 {
				continue
			}
		}
		open = append(open, s)
	}
	return open
}

// WithoutCalls drops some of a service's calls. If it has leg hours,
// the other calls keep their times, and the legs gain the hours that are freed.
func (c *Case) WithoutCalls(s Service, isDropped func(call int) bool) Service {
	var kept []int
	for i := range s.Calls {
		if !isDropped(i) {
			kept = append(kept, i)
		}
	}
	kept = WithoutRepeats(kept, func(i int) int { return s.Calls[i].Port })
	open := s
	open.Calls = lists.Map(kept, func(i int) Call { return s.Calls[i] })
	callHours := c.CallHoursOf(&s)
	if len(callHours) != len(s.Calls) {
		return open // pricing it says what is wrong
	}
	if len(s.CallHours) > 0 {
		open.CallHours = lists.Map(kept, func(i int) float64 { return callHours[i] })
	}
	if len(kept) < 2 || len(s.LegHours) != len(s.Calls) {
		return open
	}
	hoursBetween := func(from, to int) (hours float64) {
		for i := from; i != to; i = (i + 1) % len(s.Calls) {
			hours += callHours[i] + s.LegHours[i]
		}
		return hours
	}
	open.StartHour = math.Mod(s.StartHour+hoursBetween(0, kept[0]), HoursPerWeek)
	open.LegHours = nil
	for k, i := range kept {
		open.LegHours = append(open.LegHours, hoursBetween(i, kept[(k+1)%len(kept)])-callHours[i])
	}
	return open
}

// NetworkVersion is the earliest version of the files that can hold some services.
func NetworkVersion(services []Service) int {
	switch {
	case slices.ContainsFunc(services, func(s Service) bool { return len(s.CallHours) > 0 || s.IsPartners() }):
		return 3
	case slices.ContainsFunc(services, Service.HasTimetable):
		return 2
	}
	return 1
}
