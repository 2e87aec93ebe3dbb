package flow

import (
	"math"
	"slices"
)

// This file says what cargo would pay to be carried.

// Quote is a demand's cheapest allowed path at some leg prices.
type Quote struct {
	// Legs is nil if no path leads, or none is in time.
	Legs []Leg
	// Paid is what a unit pays on the path for moves and time, and Prices what the
	// path's legs cost it at their prices.
	Paid, Prices float64
}

// Cost is all that a unit pays on the path, or +Inf if there is none.
func (q Quote) Cost() float64 {
	if q.Legs == nil {
		return math.Inf(1)
	}
	return q.Paid + q.Prices
}

// Quotes finds each demand's cheapest allowed path, whatever its gain and whether or not
// the ships have room. Prices are by service and then by leg; nil makes all legs free.
func Quotes(ports int, demands []Demand, clock Clock, services []Service, prices [][]float64) []Quote {
	s := NewSolver(ports, demands, clock)
	for id, service := range services {
		s.Set(id, service)
	}
	for id := range prices {
		for call, l := range s.services[id] {
			s.price[l] = prices[id][call]
		}
	}
	s.labelHours()
	s.labelCosts()
	s.prepareQuotes()
	quotes := make([]Quote, len(demands))
	for d := range demands {
		quotes[d] = s.quote(d)
	}
	return quotes
}

// Quote is a demand's cheapest allowed path at the prices that the solver has just found.
func (s *Solver) Quote(demand int) Quote {
	s.prepareQuotes()
	return s.quote(demand)
}

// prepareQuotes needs labels that are up to date.
func (s *Solver) prepareQuotes() {
	s.indexArrivals()
	s.finder.forgetOrigin()
	s.legNames()
}

func (s *Solver) quote(d int) (quote Quote) {
	demand := &s.demands[d]
	legs, _ := s.finder.cheapestPath(s, demand, demand.LimitHours, math.Inf(1))
	quote.Paid, quote.Prices = s.pathCosts(legs)
	for _, l := range legs {
		quote.Legs = append(quote.Legs, s.scratch.names[l])
	}
	return quote
}

// SetDemand changes a demand's quantity and gain for the next solve, and keeps the prices
// and the paths. The solver that s was copied from is not affected.
func (s *Solver) SetDemand(demand int, quantity, gain float64) {
	d := int32(demand)
	rejection := s.state[d].first
	s.untie(d)
	s.setKey(d, rejection)

	own := *s.problem
	own.demands = slices.Clone(own.demands)
	changed := &own.demands[d]
	own.offeredGain += quantity*max(gain, 0) - changed.Quantity*max(changed.Gain, 0)
	changed.Quantity, changed.Gain = quantity, gain
	s.problem = &own

	for id := rejection; id != none; id = s.paths[id].next {
		s.gap[id] = -s.pathValue(d, s.legsOf(id))
	}
	s.chooseKey(d)
}
