package flow

import (
	"math"
	"slices"
)

// This file finds new paths where time does not count. The labels are then exact.

// priceUntimed makes each demand's cheapest path its key where that is better, and
// counts those demands. It gives up if the bound is not above floor.
func (s *Solver) priceUntimed(floor float64) (added int, above bool) {
	cost := s.labels.cost
	bound := s.capacityValue()
	for d, at := range s.labelAt {
		demand := &s.demands[d]
		bound += demand.Quantity * positivePart(demand.Gain-cost[at])
	}
	s.bound = bound
	if !(bound > floor) {
		return 0, false
	}
	s.repairPaths()
	for d, at := range s.labelAt {
		demand := &s.demands[d]
		if !(cost[at] < s.costToBeat(d)) || demand.Gain <= 0 {
			continue
		}
		if added == 0 {
			s.indexArrivals()
		}
		added++
		s.addKeyPath(int32(d), s.shortestPath(demand))
	}
	return added, true
}

// capacityValue is the first term of the bound: all capacity at its price.
func (s *Solver) capacityValue() (value float64) {
	for _, ring := range s.services {
		for _, l := range ring {
			value += s.legs[l].capacity * s.price[l]
		}
	}
	return value
}

// costToBeat is what a new path must cost less than to beat a demand's key, whatever
// noise the two paths have.
func (s *Solver) costToBeat(demand int) float64 {
	return s.demands[demand].Gain*(1-2*noiseShare) - s.keyValue(demand)
}

func (s *Solver) addKeyPath(demand int32, legs []int32) {
	s.untie(demand)
	s.setKey(demand, s.addPath(demand, legs))
}

// positivePart is max(0, x) without a branch to mispredict.
func positivePart(x float64) float64 {
	bits := int64(math.Float64bits(x))
	return math.Float64frombits(uint64(bits &^ (bits >> 63)))
}

// shortestPath traces a demand's cheapest path back through the labels.
func (s *Solver) shortestPath(demand *Demand) []int32 {
	legs := s.scratch.route[:0]
	origin := int32(demand.Origin)
	for port := int32(demand.Destination); port != origin; {
		last := &s.labels.lastRide[port]
		if last.legs == 0 || last.from != origin {
			*last = s.rideInto(origin, port)
		}
		if last.legs == 0 {
			return nil // rounding has hidden the path; the certificate will tell if that matters
		}
		l := last.first
		for range last.legs {
			legs = append(legs, l)
			port = s.legs[l].from
			l = s.legs[l].previous
		}
	}
	slices.Reverse(legs)
	s.scratch.route = legs
	return legs
}

// rideInto recovers from the labels the last ride from an origin to a port. Its
// legs run backwards from first.
func (s *Solver) rideInto(origin, port int32) ride {
	cost := s.labels.cost[s.labelIndex(int(s.laneOf[origin]), 0):]
	target := cost[port*lanes]
	best, least := ride{from: origin, to: port}, math.Inf(1)
	for _, last := range s.labels.arrivals[port] {
		paid := s.legs[last].dropCost
		for l, n := last, int32(1); s.legs[l].from != port; l, n = s.legs[l].previous, n+1 {
			leg := &s.legs[l]
			paid += s.price[l]
			if paid > target*(1+1e-12) {
				break
			}
			before := cost[leg.from*lanes]
			total := before + leg.loadCost + paid
			if before < target && total < least {
				best.first, best.legs, least = last, n, total
				if least <= target*(1+1e-14) {
					return best
				}
			}
		}
	}
	return best
}
