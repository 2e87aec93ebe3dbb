package flow

import (
	"iter"
	"slices"
)

// This file limits and prices the lifts of calls.

// setLifts returns the limit on the lifts of each of a service's calls, or none. A call keeps its
// limit if the ring keeps a leg on either side of it. The old ring's other limits retire.
func (s *Solver) setLifts(old, ring []int32, service *Service) []int32 {
	pool := s.setPool(old, service)
	lifts := s.scratch.lifts[:0]
	for i, leaving := range ring {
		arriving, l := ring[(i+len(ring)-1)%len(ring)], int32(none)
		switch {
		case service.Lifts == AnyLifts:
		case leaving != none:
			l = s.legs[leaving].loadLifts
		case arriving != none:
			l = s.legs[arriving].dropLifts
		default:
			l = s.newLimit()
		}
		if pool != none {
			s.limits[l] = limit{pool: pool, weight: service.Calls[i].LiftWeight}
		} else if l != none {
			s.setLimit(l, service.Calls[i].MostLifts, service.LiftFine)
		}
		lifts = append(lifts, l)
	}
	for _, l := range old {
		if was := s.legs[l].loadLifts; was != none && !slices.Contains(lifts, was) {
			s.retiring = append(s.retiring, was)
		}
	}
	s.limitsLifts = s.limitsLifts || service.Lifts != AnyLifts
	s.scratch.lifts = lifts
	return lifts
}

// setPool returns the limit that a service's calls share, or none. It keeps or retires the old ring's.
func (s *Solver) setPool(old []int32, service *Service) int32 {
	pool, isWanted := int32(none), service.Lifts == PooledLifts && len(service.Calls) > 0
	if s.liftRuleOf(old) == PooledLifts {
		pool = s.limits[s.legs[old[0]].loadLifts].pool
	}
	if pool != none && (!isWanted || !s.limitsLiftsAlike(old, service)) {
		s.retiring, pool = append(s.retiring, pool), none
	}
	if !isWanted {
		return none
	}
	if pool == none {
		pool = s.newLimit()
	}
	capacity := 0.0
	for _, call := range service.Calls {
		capacity += call.MostLifts
	}
	s.setLimit(pool, capacity, service.LiftFine)
	s.poolsLifts = true
	return pool
}

// limitsLiftsAlike reports whether a service could keep the limits on an old ring's lifts.
func (s *Solver) limitsLiftsAlike(old []int32, service *Service) bool {
	for l := range s.liftLimitsOf(old) {
		if s.limits[l].fine != service.LiftFine {
			return false
		}
	}
	return s.liftRuleOf(old) == service.Lifts
}

// spreadPoolSlopes adds to scratch.slope what the pools in the direction do to the paths through their calls.
func (s *Solver) spreadPoolSlopes() {
	byPool := sized(s.scratch.poolSlope[:0], len(s.limits))
	s.scratch.poolSlope = byPool
	for _, e := range s.scratch.direction {
		byPool[e.index] = e.value
	}
	for l, lifts := range s.limits {
		if int(lifts.pool) == l || byPool[lifts.pool] == 0 {
			continue
		}
		for _, id := range s.through[l] {
			s.scratch.slope[id] += lifts.weight * byPool[lifts.pool]
		}
	}
}

// liftRuleOf is that of the service whose legs these are.
func (s *Solver) liftRuleOf(ring []int32) LiftRule {
	switch {
	case len(ring) == 0 || s.legs[ring[0]].loadLifts == none:
		return AnyLifts
	case s.limits[s.legs[ring[0]].loadLifts].pool != s.legs[ring[0]].loadLifts:
		return PooledLifts
	}
	return LiftsByCall
}

// liftLimitsOf yields the limits that can price a service's lifts: its pool, or those of its calls.
func (s *Solver) liftLimitsOf(ring []int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		rule := s.liftRuleOf(ring)
		for i := 0; rule != AnyLifts && i < len(ring); i++ {
			if !yield(s.limits[s.legs[ring[i]].loadLifts].pool) || rule == PooledLifts {
				return
			}
		}
	}
}

// liftPrice is the price of a call's lifts, given their limit or none.
func (s *Solver) liftPrice(lifts int32) float64 {
	if lifts == none {
		return 0
	}
	return s.limits[lifts].weight * s.price[s.limits[lifts].pool]
}

// LiftPrice is what one more lift at a call would gain, in the routing that the solver has just found.
func (s *Solver) LiftPrice(call Leg) float64 {
	return s.liftPrice(s.legs[s.services[call.Service][call.Call]].loadLifts)
}

// loadPrice is all that a unit pays to be loaded at the start of a leg.
func (s *Solver) loadPrice(leg *leg, box boxState) float64 {
	return leg.loadCost[box] + s.liftPrice(leg.loadLifts)
}

// dropPrice is all that a unit pays to be unloaded at the end of a leg.
func (s *Solver) dropPrice(leg *leg, box boxState) float64 {
	return leg.dropCost[box] + s.liftPrice(leg.dropLifts)
}
