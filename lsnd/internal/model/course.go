package model

import (
	"gonum.org/v1/gonum/floats"

	"linerlab/lsnd/internal/geo/passage"
)

// This file measures a round trip.

// Trip sums up one round trip: all that its cost at one speed depends on.
type Trip struct {
	NM float64
	// PortHours is the time of all its calls.
	PortHours float64
	CallsUSD  float64
	TollsUSD  float64
	// ownUSD is that of the case's OwnCost. Unlike the others, it is for a period.
	ownUSD float64
	// scopeNM and scopePortHours count each mile, and each hour at berth, by its Shares.
	scopeNM, scopePortHours ByScope
}

// Course is a trip leg by leg.
type Course struct {
	Trip
	LegNM []float64
	// shares is nil where the case knows no regional scope.
	shares []Shares
	// ownCallHours is nil where each call takes usualCallHours.
	ownCallHours   []float64
	usualCallHours float64
}

// CallHours is how long the call before a leg takes.
func (c *Course) CallHours(call int) float64 {
	if c.ownCallHours == nil {
		return c.usualCallHours
	}
	return c.ownCallHours[call]
}

// HoursOfCalls is the time of some calls in a row, which may go on round the end.
func (c *Course) HoursOfCalls(first, count int) (hours float64) {
	if c.ownCallHours == nil {
		return c.usualCallHours * float64(count)
	}
	for call := first; call < first+count; call++ {
		hours += c.ownCallHours[call%len(c.ownCallHours)]
	}
	return hours
}

// SharesAtSea says how much of a leg's fuel falls in each regional scope.
func (c *Course) SharesAtSea(leg int) ByScope {
	if c.shares == nil {
		return ByScope{}
	}
	return c.shares[leg].AtSea
}

// CanPass reports whether a way is open to the class.
func (k *Costing) CanPass(way *Way) bool { return way.admits(k.Class.DraftM, k.barred) }

// LegWay returns the way from one of a cycle of ports to the next, or nil.
func (k *Costing) LegWay(ports []int, leg int, avoid passage.Set) *Way {
	return shortestWay(k.legWays(ports, leg), k.Class.DraftM, avoid|k.barred)
}

func (k *Costing) legWays(ports []int, leg int) []Way {
	return k.c.WaysBetween(ports[leg], ports[(leg+1)%len(ports)])
}

// Measure returns the course round a cycle of ports. avoids and callHours are by leg, or nil. It
// returns false if the class cannot call at one of the ports, or has no way on from there, or if
// the case's OwnCost forbids the calls.
func (k *Costing) Measure(ports []int, avoids []passage.Set, callHours []float64) (Course, bool) {
	return k.measure(ports, avoids, callHours, nil)
}

// measure lets no voyage end at the calls that are idle. That list may be nil.
func (k *Costing) measure(ports []int, avoids []passage.Set, callHours []float64, idle []bool) (Course, bool) {
	course := Course{LegNM: make([]float64, len(ports)), shares: k.c.sharesOf(ports, idle), usualCallHours: k.Terms.CallHours}
	course.PortHours = k.Terms.CallHours * float64(len(ports))
	if len(callHours) > 0 {
		course.ownCallHours, course.PortHours = callHours, floats.Sum(callHours)
	}
	for leg, port := range ports {
		way := k.LegWay(ports, leg, avoidAt(avoids, leg))
		if way == nil || !k.c.Admits(port, k.Class) {
			return Course{}, false
		}
		course.LegNM[leg] = way.NM
		course.CallsUSD += k.CallUSD(port)
		if course.shares != nil {
			course.shares[leg].AtSea[SulphurScope] = way.sulphurShare()
			course.scopePortHours.add(&course.shares[leg].AtBerth, course.CallHours(leg))
		}
		k.addWay(&course.Trip, &course, leg, way, 1)
	}
	var isAllowed bool
	course.ownUSD, isAllowed = k.ownUSD(ports)
	return course, isAllowed
}

func avoidAt(avoids []passage.Set, leg int) passage.Set {
	if avoids == nil {
		return 0
	}
	return avoids[leg]
}

// addWay counts a way for a leg of a course in a trip, or with the sign -1 takes it out again.
func (k *Costing) addWay(trip *Trip, course *Course, leg int, way *Way, sign float64) {
	trip.NM += sign * way.NM
	trip.TollsUSD += sign * k.Class.Tolls.For(way.Canals)
	if course.shares != nil {
		shares := course.shares[leg].AtSea
		shares[SulphurScope] = way.sulphurShare()
		trip.scopeNM.add(&shares, sign*way.NM)
	}
}

func (w *Way) sulphurShare() float64 {
	if w.SulphurNM == 0 {
		return 0
	}
	return w.SulphurNM / w.NM
}
