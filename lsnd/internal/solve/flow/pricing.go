package flow

import (
	"math"
	"slices"
)

// This file finds new paths where time does not count. The labels are then exact.

// priceUntimed makes a demand's cheapest path its key where that is better, for no more than
// about most demands, and counts them. It adds the cargo's part to the bound, and gives up if
// that is not above floor.
func (s *Solver) priceUntimed(floor float64, most int) (added int, above bool) {
	cost := s.labels.cost
	s.addCargoToBound()
	if !(s.bound > floor) {
		return 0, false
	}
	s.repairPaths()
	savings := s.scratch.savings[:0]
	for d, at := range s.labelAt {
		if saving := s.costToBeat(d) - cost[at]; saving > 0 && s.worth(&s.demands[d]) > 0 {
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

// addCargoToBound adds what all cargo would gain on its cheapest paths. Every trial does this,
// so the usual case has a loop of its own.
func (s *Solver) addCargoToBound() {
	bound, cost, demands := s.bound, s.labels.cost, s.demands[:len(s.labelAt)]
	if s.boxes.Balance {
		for d, at := range s.labelAt {
			bound += demands[d].Quantity * positivePart(s.worth(&demands[d])-cost[at])
		}
	} else {
		for d, at := range s.labelAt {
			bound += demands[d].Quantity * positivePart(demands[d].Gain-cost[at])
		}
	}
	s.bound = bound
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

// costToBeat is what a new path must cost less than to beat a demand's key, whatever
// noise the two paths have.
func (s *Solver) costToBeat(demand int) float64 {
	d := &s.demands[demand]
	return s.sureGain[demand] - s.keyValue(demand) - s.boxCost(d.Origin, d.Destination)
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
			*last = s.rideInto(s.labels.cost[s.labelIndex(int(s.laneOf[origin]), 0):], port, laden)
			last.from = origin
		}
		if last.legs == 0 {
			return nil // rounding has hidden the path; the certificate will tell if that matters
		}
		legs, port = s.appendBackwards(legs, *last)
	}
	return s.finishRoute(legs)
}

// appendBackwards adds the legs of a ride that rideInto has found, and returns the port where it begins.
func (s *Solver) appendBackwards(legs []int32, last ride) (longer []int32, port int32) {
	for l, n := last.first, int32(0); n < last.legs; l, n = s.legs[l].previous, n+1 {
		legs = append(legs, l)
		port = s.legs[l].from
	}
	return legs, port
}

// finishRoute turns legs that were traced backwards round. They are valid until the next path is traced.
func (s *Solver) finishRoute(legs []int32) []int32 {
	slices.Reverse(legs)
	s.scratch.route = legs
	return legs
}

// rideInto recovers from one lane of labels the last ride to a port. Its legs run backwards from first.
func (s *Solver) rideInto(cost []float64, port int32, box boxState) ride {
	target, legs, price := cost[port*lanes], s.legs, s.price
	best, least := ride{to: port}, math.Inf(1)
	for _, last := range s.labels.arrivals[port] {
		paid, aroundTheRing := s.dropPrice(&legs[last], box), legs[last].next
		for l, n := last, int32(1); l != aroundTheRing; l, n = legs[l].previous, n+1 {
			leg := &legs[l]
			paid += price[l]
			if paid > target*(1+sumShare) || (leg.from == port && !s.isCongested(leg)) {
				break
			}
			before := cost[leg.from*lanes]
			total := before + s.loadPrice(leg, box) + paid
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

// isCongested reports whether lifts have a price at the call that a leg leaves. Only then can it
// pay to stay aboard at one's origin or destination, and be lifted at another call there.
func (s *Solver) isCongested(leg *leg) bool { return s.liftPrice(leg.loadLifts) > 0 }
