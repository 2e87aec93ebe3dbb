package flow

import (
	"math"
	"slices"
)

// This file finds new paths where time does not count. The labels are then exact.

// priceUntimed makes a demand's cheapest path its key where that is better, for no more than
// about most demands, and counts them. It gives up if the bound is not above floor.
func (s *Solver) priceUntimed(floor float64, most int) (added int, above bool) {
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
	savings := s.scratch.savings[:0]
	for d, at := range s.labelAt {
		if saving := s.costToBeat(d) - cost[at]; saving > 0 && s.demands[d].Gain > 0 {
			savings = append(savings, entry{index: int32(d), value: saving})
		}
	}
	s.scratch.savings = savings
	if len(savings) == 0 {
		return 0, true
	}
	s.indexArrivals()
	least := s.savingAtRank(most)
	for _, saving := range savings {
		if saving.value >= least {
			added++
			s.addKeyPath(saving.index, s.shortestPath(&s.demands[saving.index]))
		}
	}
	return added, true
}

// savingAtRank is the least of so many of the largest of scratch.savings, or 0 if that is all.
func (s *Solver) savingAtRank(rank int) float64 {
	if len(s.scratch.savings) <= rank {
		return 0
	}
	ranked := s.scratch.ranked[:0]
	for _, saving := range s.scratch.savings {
		ranked = append(ranked, saving.value)
	}
	s.scratch.ranked = ranked
	slices.Sort(ranked)
	return ranked[len(ranked)-rank]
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
			if paid > target*(1+sumShare) {
				break
			}
			before := cost[leg.from*lanes]
			total := before + leg.loadCost + paid
			if before < target && total < least {
				best.first, best.legs, least = last, n, total
				if least <= target*(1+closeShare) {
					return best
				}
			}
		}
	}
	return best
}
