package flow

import "slices"

// leg is a service's sailing from one call to the next.
type leg struct {
	from, to       int32 // ports
	next, previous int32 // legs of the same service
	// loadCost is for a move at its start, and dropCost for one at its end.
	loadCost, dropCost float64
	capacity, nm, fine float64
	// The leg leaves at departureHour and takes hours. The call before it takes callHours.
	departureHour, hours, callHours float64
	retired                         bool
}

// network holds the services as rings of legs. A leg keeps its number while
// its service changes elsewhere, and so do the paths over it.
type network struct {
	services [][]int32 // never changed in place
	legs     []leg
	price    []float64
	spare    []int32 // numbers of legs no longer in use
	leniency Leniency

	// retiring legs and changed services wait for repairPaths.
	retiring []int32
	changed  []int
}

func (n *network) copyFrom(from *network) {
	n.services = copyOf(n.services, from.services)
	n.legs = copyOf(n.legs, from.legs)
	n.price = copyOf(n.price, from.price)
	n.spare = copyOf(n.spare, from.spare)
	n.leniency = from.leniency
	n.retiring, n.changed = n.retiring[:0], n.changed[:0]
}

// Set gives a service an ID, which is its index, in place of the one that had it. A service
// without calls leaves the ID free. Set each ID at most once between two solves.
func (s *Solver) Set(id int, service Service) {
	if id >= len(s.services) {
		s.services = sized(s.services, id+1)
	}
	old, count := s.services[id], len(service.Calls)
	wanted := func(i int) leg {
		from, to := service.Calls[i], service.Calls[(i+1)%count]
		return leg{
			from: int32(from.Port), to: int32(to.Port), capacity: service.Capacity, nm: from.NM, fine: from.Fine,
			loadCost: max(from.MoveCost, s.leastMove), dropCost: max(to.MoveCost, s.leastMove),
			departureHour: from.DepartureHour, hours: from.Hours, callHours: from.StayHours,
		}
	}
	ring := s.reusableLegs(old, count, wanted)
	firstRetiring := len(s.retiring)
	for _, l := range old {
		if !slices.Contains(ring, l) {
			s.legs[l].retired = true
			s.retiring = append(s.retiring, l)
		}
	}
	fresh := s.scratch.freshLegs[:0]
	for i := range ring {
		if ring[i] < 0 {
			ring[i] = s.newLeg()
			fresh = append(fresh, ring[i])
		}
	}
	for i, l := range ring {
		s.legs[l] = wanted(i)
		s.legs[l].next, s.legs[l].previous = ring[(i+1)%count], ring[(i+count-1)%count]
	}
	for _, l := range s.retiring[firstRetiring:] {
		s.movePriceToNewLeg(l, fresh)
	}
	s.scratch.freshLegs = fresh
	s.services[id] = ring
	s.changed = append(s.changed, id)
}

// reusableLegs matches the wanted legs with old ones, and has -1 for the rest.
func (s *Solver) reusableLegs(old []int32, count int, wanted func(int) leg) []int32 {
	ring := make([]int32, count)
	for i := range ring {
		ring[i] = -1
		want := wanted(i)
		for _, l := range old {
			if s.costsTheSame(&s.legs[l], &want) && !slices.Contains(ring[:i], l) {
				ring[i] = l
				break
			}
		}
	}
	// Where two kept legs become, or cease to be, neighbours, cargo that takes
	// both would change its number of moves.
	for i, l := range ring {
		if l < 0 {
			continue
		}
		was, is := s.legs[l].next, ring[(i+1)%count]
		if was != is && (is >= 0 || slices.Contains(ring, was)) {
			ring[i] = -1
		}
	}
	return ring
}

// costsTheSame reports whether paths over one leg would cost the same over another.
func (s *Solver) costsTheSame(a, b *leg) bool {
	if a.from != b.from || a.to != b.to || a.loadCost != b.loadCost || a.dropCost != b.dropCost {
		return false
	}
	if s.leniency.FineFactor > 0 && a.fine != b.fine {
		return false
	}
	if s.clock.CostPerHour == 0 {
		return true
	}
	return a.hours == b.hours && a.callHours == b.callHours && (!s.clock.Timetable || a.departureHour == b.departureHour)
}

func (s *Solver) newLeg() int32 {
	if n := len(s.spare); n > 0 {
		l := s.spare[n-1]
		s.spare = s.spare[:n-1]
		return l
	}
	s.legs = append(s.legs, leg{})
	s.price = append(s.price, 0)
	s.keyLoad = append(s.keyLoad, 0)
	s.rowOf = append(s.rowOf, -1)
	s.through = grownLists(s.through, len(s.legs))
	return int32(len(s.legs) - 1)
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
