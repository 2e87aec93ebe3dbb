package flow

import "math"

// limit is something that paths use up, and that may have a price: the room on a leg, the lifts
// of a call, or the boxes at a port. All three kinds share one numbering.
type limit struct {
	capacity float64
	// fine is a Call's Fine, or a Service's LiftFine.
	fine float64
	// A path that uses this limit takes weight of the limit pool, which has the row and the price.
	// That is the limit itself, with a weight of 1, except for the lifts of a call that pools them.
	pool   int32
	weight float64
}

// setLimit makes a limit that stands by itself.
func (s *Solver) setLimit(l int32, capacity, fine float64) {
	s.limits[l] = limit{capacity: capacity, fine: fine, pool: l, weight: 1}
}

// addLoad adds what some amount on a path takes of each limit.
func (s *Solver) addLoad(load []float64, path int32, amount float64) {
	limits := s.limitsOf(path)
	if s.poolsLifts {
		for _, l := range limits {
			load[s.limits[l].pool] += s.limits[l].weight * amount
		}
		return
	}
	for _, l := range limits {
		load[l] += amount
	}
}

// uses is what a unit on a path takes of a limit.
func (s *Solver) uses(path, l int32) (sum float64) {
	for _, used := range s.limitsOf(path) {
		if used == l || (s.poolsLifts && s.limits[used].pool == l) {
			sum += s.limits[used].weight
		}
	}
	return sum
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

// capacityValue is the first term of the bound: all room and all lifts at their prices.
func (s *Solver) capacityValue() (value float64) {
	for _, ring := range s.services {
		for _, l := range ring {
			value += s.limits[l].capacity * s.price[l]
		}
		if !s.limitsLifts {
			continue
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
