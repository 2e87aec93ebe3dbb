package flow

import (
	"math"

	graphpath "gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"
)

const (
	hoursPerWeek = 168
	// slackHours is the tolerance with which times are compared.
	slackHours = 1e-6
)

// Clock says how a path's hours are counted, and what they cost. They run from the
// first ship's departure to the last ship's arrival.
type Clock struct {
	// Limits holds each demand to its LimitHours.
	Limits bool
	// TransshipmentHours is the time from one ship's arrival to the next one's
	// departure. With a Timetable it is the least time, and cargo waits for the first
	// departure after it.
	TransshipmentHours float64
	Timetable          bool
	// CostPerHour is what an hour in transit costs one unit of cargo.
	CostPerHour float64
}

// counts reports whether hours can change a routing.
func (c *Clock) counts() bool { return c.Limits || c.CostPerHour > 0 }

// ConnectionHours is how long cargo takes to change from a ship that arrives at one
// hour of the week to a ship that leaves at another.
func (c *Clock) ConnectionHours(arrivalHour, departureHour float64) float64 {
	if !c.Timetable {
		return c.TransshipmentHours
	}
	wait := departureHour - arrivalHour - c.TransshipmentHours
	missedWeeks := math.Floor((wait + slackHours) / hoursPerWeek)
	return c.TransshipmentHours + wait - hoursPerWeek*missedWeeks
}

// Next is the leg that the same ship sails after this one.
func (l Leg) Next(services []Service) Leg {
	if l.Call+1 == len(services[l.Service].Calls) {
		return Leg{l.Service, 0}
	}
	return Leg{l.Service, l.Call + 1}
}

// hoursBetween is the time in port for cargo that arrives on one leg and leaves on
// another.
func (c *Clock) hoursBetween(services []Service, arriving, leaving Leg) float64 {
	service := &services[arriving.Service]
	if leaving == arriving.Next(services) {
		return service.Calls[leaving.Call].StayHours
	}
	from := &service.Calls[arriving.Call]
	return c.ConnectionHours(from.DepartureHour+from.Hours, services[leaving.Service].Calls[leaving.Call].DepartureHour)
}

// PathHours is the transit time of cargo that sails some legs in turn.
func (c *Clock) PathHours(services []Service, legs []Leg) (hours float64) {
	for i, leg := range legs {
		call := &services[leg.Service].Calls[leg.Call]
		switch {
		case i == 0:
		case legs[i-1] == Leg{leg.Service, leg.Call - 1}: // as most do, it stays aboard
			hours += call.StayHours
		default:
			hours += c.hoursBetween(services, legs[i-1], leg)
		}
		hours += call.Hours
	}
	return hours
}

// FastestHours returns the shortest transit time from each port to each other, full
// ships or not. It is +Inf where no path leads.
func (c *Clock) FastestHours(ports int, services []Service) [][]float64 {
	// Nodes are departures from ports, then arrivals at ports, then the ends of legs.
	departures := make([][]Leg, ports)
	endOf := map[Leg]simple.Node{}
	for k, service := range services {
		for i, call := range service.Calls {
			departures[call.Port] = append(departures[call.Port], Leg{k, i})
			endOf[Leg{k, i}] = simple.Node(2*ports + len(endOf))
		}
	}
	graph := simple.NewWeightedDirectedGraph(0, math.Inf(1))
	link := func(from, to simple.Node, hours float64) {
		graph.SetWeightedEdge(simple.WeightedEdge{F: from, T: to, W: hours})
	}
	for leg, end := range endOf {
		calls := services[leg.Service].Calls
		reached := calls[(leg.Call+1)%len(calls)].Port
		link(simple.Node(calls[leg.Call].Port), end, calls[leg.Call].Hours)
		link(end, simple.Node(ports+reached), 0)
		for _, onward := range departures[reached] {
			inPort := max(0, c.hoursBetween(services, leg, onward))
			link(end, endOf[onward], inPort+services[onward.Service].Calls[onward.Call].Hours)
		}
	}
	hours := make([][]float64, ports)
	for origin := range hours {
		shortest := graphpath.DijkstraFrom(simple.Node(origin), graph)
		hours[origin] = make([]float64, ports)
		for destination := range ports {
			hours[origin][destination] = shortest.WeightTo(int64(ports + destination))
		}
		hours[origin][origin] = 0
	}
	return hours
}
