package flow

import (
	"iter"
	"math"
)

// limit is something that paths use up, and that may have a price: the room on a leg, the lifts
// of a call, or the boxes at a port. All three kinds share one numbering.
type limit struct {
	capacity float64
	// fine is a Call's Fine, or a Service's LiftFine.
	fine float64
}

// newLimit returns a number that is not in use, with no price and no paths.
func (s *Solver) newLimit() int32 {
	if n := len(s.spare); n > 0 {
		l := s.spare[n-1]
		s.spare = s.spare[:n-1]
		return l
	}
	s.limits = append(s.limits, limit{})
	s.legs = append(s.legs, leg{})
	s.price = append(s.price, 0)
	s.keyLoad = append(s.keyLoad, 0)
	s.rowOf = append(s.rowOf, none)
	s.through = grownLists(s.through, len(s.limits))
	return int32(len(s.limits) - 1)
}

// appendLimits adds all that a unit uses on some legs: those legs, then its lifts, then its box.
func (s *Solver) appendLimits(limits, legs []int32) []int32 {
	limits = append(limits, legs...)
	for i := 0; s.limitsLifts && i < len(legs); i++ {
		leg := &s.legs[legs[i]]
		if leg.loadLifts != none && s.loadsAt(legs, i) {
			limits = append(limits, leg.loadLifts)
		}
		if leg.dropLifts != none && s.dropsAfter(legs, i) {
			limits = append(limits, leg.dropLifts)
		}
	}
	if s.boxes.Balance && len(legs) > 0 {
		limits = append(limits, boxLimit(s.legs[legs[0]].from))
	}
	return limits
}

// loadsAt reports whether a path is loaded at the start of one of its legs.
func (s *Solver) loadsAt(legs []int32, i int) bool {
	return i == 0 || legs[i-1] != s.legs[legs[i]].previous
}

// dropsAfter reports whether a path is unloaded at the end of one of its legs.
func (s *Solver) dropsAfter(legs []int32, i int) bool {
	return i == len(legs)-1 || legs[i+1] != s.legs[legs[i]].next
}

// liftRuleOf is that of the service whose legs these are.
func (s *Solver) liftRuleOf(ring []int32) LiftRule {
	switch {
	case len(ring) == 0 || s.legs[ring[0]].loadLifts == none:
		return AnyLifts
	case s.legs[ring[0]].loadLifts == s.legs[ring[0]].dropLifts:
		return PooledLifts
	}
	return LiftsByCall
}

// liftLimitsOf yields each limit on a service's lifts once.
func (s *Solver) liftLimitsOf(ring []int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		rule := s.liftRuleOf(ring)
		for i := 0; rule != AnyLifts && i < len(ring); i++ {
			if !yield(s.legs[ring[i]].loadLifts) || rule == PooledLifts {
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
	return s.price[lifts]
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

// capacityValue is the first term of the bound: all room and all lifts at their prices.
func (s *Solver) capacityValue() (value float64) {
	for _, ring := range s.services {
		for _, l := range ring {
			value += s.limits[l].capacity * s.price[l]
		}
		for l := range s.liftLimitsOf(ring) {
			value += s.limits[l].capacity * s.price[l]
		}
	}
	return value
}

// hasCeilings reports whether any limit may be exceeded at a price.
func (s *Solver) hasCeilings() bool { return s.leniency.FineFactor > 0 || s.boxes.CanLease }

// priceCeiling is what it costs to exceed a limit by one unit, or +Inf if that is not allowed.
// A limit that has no row in the basis is either free, or priced at its ceiling and at least full.
func (s *Solver) priceCeiling(l int32) float64 {
	if s.boxes.CanLease && s.isBoxLimit(l) {
		// A price must be able to tell which of its two bounds it is at.
		return max(s.boxes.LeaseCost, s.leastMove)
	}
	if fine := s.leniency.FineFactor * s.limits[l].fine; fine > 0 {
		return fine
	}
	return math.Inf(1)
}

// nearestPriceBound is 0 or the ceiling. It rids a price that has reached either of its rounding error.
func (s *Solver) nearestPriceBound(l int32) float64 {
	if ceiling := s.priceCeiling(l); s.price[l] > ceiling/2 {
		return ceiling
	}
	return 0
}
