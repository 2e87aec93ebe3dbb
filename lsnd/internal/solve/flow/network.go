package flow

import "slices"

// leg is a service's sailing from one call to the next.
type leg struct {
	from, to       int32 // ports
	next, previous int32 // legs of the same service
	// loadLifts and dropLifts are the limits on the lifts at its start and at its end, or none.
	loadLifts, dropLifts int32
	// loadCost is for a move at its start, and dropCost for one at its end. Both are by boxState.
	loadCost, dropCost [2]float64
	nm                 float64
	// The leg leaves at departureHour and takes hours. The call before it takes callHours.
	departureHour, hours, callHours float64
	retired                         bool
}

// network holds the services as rings of legs. A leg keeps its number while
// its service changes elsewhere, and so do the paths over it.
type network struct {
	services [][]int32 // never changed in place
	// A leg has the number of the limit on its room. Other limits leave gaps in legs.
	legs   []leg
	limits []limit
	price  []float64
	spare  []int32 // numbers no longer in use
	// These are set once any service does so.
	limitsLifts, poolsLifts bool
	leniency                Leniency

	// retiring limits and changed services wait for repairPaths.
	retiring []int32
	changed  []int
}

func (n *network) copyFrom(from *network) {
	n.services = copyOf(n.services, from.services)
	n.legs = copyOf(n.legs, from.legs)
	n.limits = copyOf(n.limits, from.limits)
	n.price = copyOf(n.price, from.price)
	n.spare = copyOf(n.spare, from.spare)
	n.limitsLifts, n.poolsLifts, n.leniency = from.limitsLifts, from.poolsLifts, from.leniency
	n.retiring, n.changed = n.retiring[:0], n.changed[:0]
}

// Set gives a service an ID, which is its index, in place of the one that had it. A service
// without calls leaves the ID free. Set each ID at most once between two solves.
func (s *Solver) Set(id int, service Service) {
	if id >= len(s.services) {
		s.services = sized(s.services, id+1)
	}
	old, count := s.services[id], len(service.Calls)
	ring := s.reusableLegs(old, &service)
	firstRetiring := len(s.retiring)
	for _, l := range old {
		if !slices.Contains(ring, l) {
			s.legs[l].retired = true
			s.retiring = append(s.retiring, l)
		}
	}
	retiredLegs := s.retiring[firstRetiring:]
	lifts := s.setLifts(old, ring, &service)
	fresh := s.scratch.freshLegs[:0]
	for i := range ring {
		if ring[i] == none {
			ring[i] = s.newLimit()
			fresh = append(fresh, ring[i])
		}
	}
	for i, l := range ring {
		next, leg := (i+1)%count, &s.legs[l]
		*leg = s.legOf(&service, i)
		leg.next, leg.previous = ring[next], ring[(i+count-1)%count]
		leg.loadLifts, leg.dropLifts = lifts[i], lifts[next]
		s.setLimit(l, service.Capacity, service.Calls[i].Fine)
	}
	for _, l := range retiredLegs {
		s.movePriceToNewLeg(l, fresh)
	}
	s.scratch.freshLegs = fresh
	s.services[id] = ring
	s.changed = append(s.changed, id)
}

// legOf is the leg from one of a service's calls, without its links to other legs and to lifts.
func (s *Solver) legOf(service *Service, call int) leg {
	from, to := &service.Calls[call], &service.Calls[(call+1)%len(service.Calls)]
	return leg{
		from: int32(from.Port), to: int32(to.Port), nm: from.NM,
		loadCost: s.moveCosts(from), dropCost: s.moveCosts(to),
		departureHour: from.DepartureHour, hours: from.Hours, callHours: from.StayHours,
	}
}

func (s *Solver) moveCosts(call *Call) [2]float64 {
	return [2]float64{laden: max(call.MoveCost, s.leastMove), empty: max(call.EmptyMoveCost, s.leastMove)}
}

// reusableLegs matches a service's legs with old ones, and has none for the rest.
func (s *Solver) reusableLegs(old []int32, service *Service) []int32 {
	count := len(service.Calls)
	ring := make([]int32, count)
	if !s.limitsLiftsAlike(old, service) {
		old = nil
	}
	for i := range ring {
		ring[i] = none
		want := s.legOf(service, i)
		for _, l := range old {
			if s.legs[l].from != want.from {
				continue
			}
			if s.costsTheSame(&s.legs[l], &want) && s.isLimitedAlike(l, service, i) && !slices.Contains(ring[:i], l) {
				ring[i] = l
				break
			}
		}
	}
	// Where two kept legs become, or cease to be, neighbours, cargo that takes
	// both would change its number of moves.
	for i, l := range ring {
		if l == none {
			continue
		}
		was, is := s.legs[l].next, ring[(i+1)%count]
		if was != is && (is != none || slices.Contains(ring, was)) {
			ring[i] = none
		}
	}
	return ring
}

// costsTheSame reports whether paths over one leg would cost the same over another.
func (s *Solver) costsTheSame(a, b *leg) bool {
	if a.from != b.from || a.to != b.to || a.loadCost != b.loadCost || a.dropCost != b.dropCost {
		return false
	}
	if s.clock.CostPerHour == 0 {
		return true
	}
	return a.hours == b.hours && a.callHours == b.callHours && (!s.clock.Timetable || a.departureHour == b.departureHour)
}

// isLimitedAlike reports whether an old leg and the leg from a call have the same fine, and the same weights on their lifts.
func (s *Solver) isLimitedAlike(l int32, service *Service, call int) bool {
	from, to := &service.Calls[call], &service.Calls[(call+1)%len(service.Calls)]
	if s.leniency.FineFactor > 0 && s.limits[l].fine != from.Fine {
		return false
	}
	leg := &s.legs[l]
	return service.Lifts != PooledLifts || (s.limits[leg.loadLifts].weight == from.LiftWeight && s.limits[leg.dropLifts].weight == to.LiftWeight)
}

// movePriceToNewLeg guesses that a retired leg's price moves to the new leg that
// is most like it.
func (s *Solver) movePriceToNewLeg(retired int32, fresh []int32) {
	old := &s.legs[retired]
	heir, best := int32(-1), 0.0
	for _, l := range fresh {
		candidate := &s.legs[l]
		likeness := (1 + min(candidate.nm, old.nm)) / (1 + max(candidate.nm, old.nm))
		if candidate.from == old.from || candidate.to == old.to {
			likeness += 0.5
		}
		if likeness > best {
			heir, best = l, likeness
		}
	}
	if heir >= 0 {
		s.price[heir] = min(s.price[heir]+s.price[retired], s.priceCeiling(heir))
	}
}
