package flow

import (
	"math"
	"slices"
)

// This file says what cargo would pay to be carried.

// Quote is a demand's cheapest allowed path at some prices.
type Quote struct {
	// Legs is nil if no path leads, or none is in time.
	Legs []Leg
	// Paid is what a unit pays on the path for moves and time, and Prices what room and
	// lifts cost it at their prices.
	Paid, Prices float64
	// Box is what its box is worth more at the origin than at the destination. It may be negative.
	Box float64
}

// Cost is all that a unit pays on the path, or +Inf if there is none.
func (q Quote) Cost() float64 {
	if q.Legs == nil {
		return math.Inf(1)
	}
	return q.Paid + q.Prices + q.Box
}

// Quotes finds each demand's cheapest allowed path, whatever its gain and whether or not
// the ships have room. The zero Prices make all free. No service may pool its lifts.
func Quotes(ports int, demands []Demand, clock Clock, services []Service, prices Prices) []Quote {
	s := NewSolver(ports, demands, clock, Boxes{Balance: prices.BoxPrice != nil})
	copy(s.price, prices.BoxPrice)
	for id, service := range services {
		s.Set(id, service)
	}
	for id := range prices.Price {
		for call, l := range s.services[id] {
			s.price[l] = prices.Price[id][call]
			if lifts := s.legs[l].loadLifts; lifts != none {
				s.price[lifts] = prices.LiftPrice[id][call]
			}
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
	quote.Paid, quote.Prices = s.pathCosts(legs, laden)
	quote.Box = s.boxCost(demand.Origin, demand.Destination)
	for _, l := range legs {
		quote.Legs = append(quote.Legs, s.scratch.names[l])
	}
	return quote
}

// SetDemand changes a demand's quantity and gain for the next solve, and keeps the prices
// and the paths. The solver that s was copied from is not affected.
func (s *Solver) SetDemand(demand int, quantity, gain float64) {
	own := *s.problem
	own.demands, own.sureGain = slices.Clone(own.demands), slices.Clone(own.sureGain)
	s.problem = &own
	old := own.demands[demand]
	own.offeredGain += quantity*max(gain, 0) - old.Quantity*max(old.Gain, 0)
	own.flowTolerance += flowShare * max(0, quantity-old.Quantity)
	s.changeDemand(int32(demand), quantity, gain)
	own.sureGain[demand] = own.noisyGain(&own.demands[demand], 2*noiseShare)
	if s.boxes.Balance && quantity > old.Quantity {
		empties := s.cargoDemands() + old.Origin
		s.changeDemand(int32(empties), own.demands[empties].Quantity+quantity-old.Quantity, 0)
	}
}

// changeDemand needs a problem that no other solver shares.
func (s *Solver) changeDemand(d int32, quantity, gain float64) {
	rejection, changed := s.state[d].first, &s.demands[d]
	s.untie(d)
	s.setKey(d, rejection)
	for _, boxes := range s.limitsOf(rejection) {
		s.limits[boxes].capacity += quantity - changed.Quantity
		s.keyLoad[boxes] += quantity - changed.Quantity
	}
	changed.Quantity, changed.Gain = quantity, gain
	for id := rejection; id != none; id = s.paths[id].next {
		s.gap[id] = -s.pathValue(d, s.legsOf(id))
	}
	s.chooseKey(d)
}
