package flow

import (
	"math"
	"slices"
)

// pathfinder finds one demand's cheapest path within a limit on its hours: a
// shortest path with one resource. It is an A* search backwards from the destination.
// The labels tell it the least cost and time from the origin to each port, so it
// visits little besides the answer.
//
// What it extends is a tail: the end of a path, from some leg to the destination.
type pathfinder struct {
	// fromOrigin has the labels of one origin, by port.
	fromOrigin []portLabel
	origin     int

	tails []tail
	// open has the tails that cargo could be transshipped to, the most promising last.
	open []openTail
	// lastTail has, for each leg, the last of the tails that begin with it. It holds
	// only where the stamp is that of the present search.
	lastTail []stampedTail
	stamp    int
	legs     []int32

	// The present search must beat bestCost, and has done so if bestTail is not none.
	destination int32
	limitHours  float64
	bestCost    float64
	bestTail    int32
}

// portLabel has the three labels from an origin to one port.
type portLabel struct{ cost, hours, blend float64 }

// leastCost bounds from below the cost of getting to the port within some hours.
func (l portLabel) leastCost(hours, blendPerHour float64) float64 {
	if l.hours > hours {
		return math.Inf(1)
	}
	if byBlend := l.blend - blendPerHour*hours; byBlend > l.cost {
		return byBlend
	}
	return l.cost
}

// tail runs from the departure of a leg, with the cargo on board, to the destination.
type tail struct {
	cost, hours float64
	leg         int32
	// rest is the tail that follows the leg, and rival an earlier one with the same leg.
	rest, rival int32
}

type openTail struct {
	leastCost float64 // of a whole path that changes ship to this tail
	tail      int32
}

type stampedTail struct {
	stamp int
	tail  int32
}

// forgetOrigin must be called when the labels have changed.
func (f *pathfinder) forgetOrigin() { f.origin = none }

// cheapestPath returns a demand's cheapest path within a limit, and its cost. If
// none costs less than toBeat, it returns nil and toBeat. The legs are valid until the
// next call.
func (f *pathfinder) cheapestPath(s *Solver, demand *Demand, limitHours, toBeat float64) (legs []int32, cost float64) {
	f.loadOrigin(s, demand.Origin)
	f.destination, f.limitHours = int32(demand.Destination), math.Inf(1)
	if s.clock.Limits {
		f.limitHours = limitHours + slackHours
	}
	f.bestCost, f.bestTail = toBeat, none
	f.tails, f.open = f.tails[:0], f.open[:0]
	f.lastTail = sized(f.lastTail, len(s.legs))
	f.stamp++

	for _, l := range s.labels.arrivals[demand.Destination] {
		f.rideBack(s, l, none, s.dropPrice(&s.legs[l], laden), 0)
	}
	for len(f.open) > 0 {
		next := f.open[len(f.open)-1]
		f.open = f.open[:len(f.open)-1]
		if next.leastCost >= f.bestCost {
			break
		}
		f.changeShipTo(s, next.tail)
	}
	if f.bestTail == none {
		return nil, toBeat
	}
	f.legs = f.legs[:0]
	for t := f.bestTail; t != none; t = f.tails[t].rest {
		f.legs = append(f.legs, f.tails[t].leg)
	}
	return f.legs, f.bestCost
}

// loadOrigin gathers an origin's labels, which lie far apart in their tables.
func (f *pathfinder) loadOrigin(s *Solver, origin int) {
	if f.origin == origin {
		return
	}
	f.origin = origin
	f.fromOrigin = sized(f.fromOrigin, s.ports)
	at := s.labelIndex(int(s.laneOf[origin]), 0)
	for port := range f.fromOrigin {
		label := portLabel{cost: s.labels.cost[at]}
		if s.clock.Limits {
			label.hours, label.blend = s.labels.hours[at], s.labels.blend[at]
		}
		f.fromOrigin[port] = label
		at += lanes
	}
}

// changeShipTo extends a tail by each ride that ends at the port where it begins.
func (f *pathfinder) changeShipTo(s *Solver, t int32) {
	rest := f.tails[t]
	leaving := &s.legs[rest.leg]
	for _, l := range s.labels.arrivals[leaving.from] {
		if l == leaving.previous {
			continue // cargo never changes to the call that it arrived at
		}
		arriving := &s.legs[l]
		wait := s.clock.ConnectionHours(arriving.departureHour+arriving.hours, leaving.departureHour)
		cost := rest.cost + s.loadPrice(leaving, laden) + s.dropPrice(arriving, laden) + s.clock.CostPerHour*wait
		f.rideBack(s, l, t, cost, rest.hours+wait)
	}
}

// rideBack goes backwards along a service from leg l, for as long as that could lead
// to a better path. Cost and hours are those from the end of l onwards.
func (f *pathfinder) rideBack(s *Solver, l, rest int32, cost, hours float64) {
	costPerHour, blendPerHour := s.clock.CostPerHour, s.blendPerHour
	for {
		leg := &s.legs[l]
		cost += s.price[l] + costPerHour*leg.hours
		hours += leg.hours
		hoursLeft, loadPrice := f.limitHours-hours, s.loadPrice(leg, laden)
		isOrigin := int(leg.from) == f.origin
		if isOrigin && hoursLeft >= 0 && cost+loadPrice < f.bestCost {
			f.bestCost, f.bestTail = cost+loadPrice, int32(len(f.tails))
			f.tails = append(f.tails, tail{leg: l, rest: rest})
		}
		if (isOrigin || leg.from == f.destination) && !s.isCongested(leg) {
			return
		}
		// The labels include a transshipment at their port, which cargo on board is spared.
		label, sparedHours := f.fromOrigin[leg.from], max(0, s.clock.TransshipmentHours-leg.callHours)
		leastOnBoard := label.leastCost(hoursLeft+sparedHours, blendPerHour) - loadPrice - costPerHour*sparedHours
		if cost+leastOnBoard >= f.bestCost {
			return
		}
		rest = f.addTail(tail{cost: cost, hours: hours, leg: l, rest: rest})
		if rest == none {
			return
		}
		if least := cost + loadPrice + label.leastCost(hoursLeft, blendPerHour); least < f.bestCost {
			f.addOpen(openTail{leastCost: least, tail: rest})
		}
		cost += costPerHour * leg.callHours
		hours += leg.callHours
		l = leg.previous
	}
}

// addTail returns a new tail's number, or none if an earlier tail from the same leg
// is at least as cheap and as fast.
func (f *pathfinder) addTail(t tail) int32 {
	last := &f.lastTail[t.leg]
	t.rival = none
	if last.stamp == f.stamp {
		t.rival = last.tail
	}
	for r := t.rival; r != none; r = f.tails[r].rival {
		rival := &f.tails[r]
		if rival.cost <= t.cost && (rival.hours <= t.hours || math.IsInf(f.limitHours, 1)) {
			return none
		}
	}
	*last = stampedTail{stamp: f.stamp, tail: int32(len(f.tails))}
	f.tails = append(f.tails, t)
	return last.tail
}

// addOpen keeps the open tails sorted by insertion, as there are few of them.
func (f *pathfinder) addOpen(t openTail) {
	at := len(f.open)
	f.open = slices.Grow(f.open, 1)[:at+1]
	for ; at > 0 && f.open[at-1].leastCost < t.leastCost; at-- {
		f.open[at] = f.open[at-1]
	}
	f.open[at] = t
}
