package flow

import "math"

// repairPaths brings the pool and the basis up to date with calls to Set. Paths
// over retired legs move to the changed services where those still link the
// same ports.
func (s *Solver) repairPaths() {
	if len(s.changed) == 0 {
		return
	}
	s.scratch.ridesFrom = sized(s.scratch.ridesFrom, s.ports)
	for port, rides := range s.scratch.ridesFrom {
		s.scratch.ridesFrom[port] = rides[:0]
	}
	for _, id := range s.changed {
		s.pinPricedLimits(id)
	}
	s.scratch.touchedDemands = s.scratch.touchedDemands[:0]
	if s.clock.Limits {
		s.dropLatePaths()
	}
	s.rerouteBrokenPaths()
	for _, demand := range s.scratch.touchedDemands {
		s.chooseKey(demand)
	}
	for _, l := range s.retiring {
		if s.rowOf[l] != none {
			s.deactivate(l)
		}
		s.price[l], s.keyLoad[l], s.through[l] = 0, 0, s.through[l][:0]
		s.spare = append(s.spare, l)
	}
	s.retiring, s.changed = s.retiring[:0], s.changed[:0]
}

// pinPricedLimits gives a row to each of a service's limits that has a price and none.
func (s *Solver) pinPricedLimits(id int) {
	for _, l := range s.services[id] {
		s.pinIfPriced(l)
	}
	for l := range s.liftLimitsOf(s.services[id]) {
		s.pinIfPriced(l)
	}
}

func (s *Solver) pinIfPriced(l int32) {
	if s.price[l] > 0 && s.rowOf[l] == none {
		s.activate(l)
	}
}

// rerouteBrokenPaths replaces the paths over retired legs.
func (s *Solver) rerouteBrokenPaths() {
	for _, l := range s.retiring {
		for _, id := range s.through[l] {
			demand := s.paths[id].demand
			if demand == none {
				continue
			}
			s.dropPath(id)
			legs := s.reroute(s.legsOf(id))
			if legs != nil && s.isInTime(demand, legs) {
				s.addPath(demand, legs)
			}
		}
	}
}

// dropLatePaths removes the paths that still exist, but that a changed service's new
// timetable makes late.
func (s *Solver) dropLatePaths() {
	checked := sized(s.scratch.checked[:0], len(s.paths))
	s.scratch.checked = checked
	for _, l := range s.retiring {
		for _, id := range s.through[l] {
			checked[id] = true // it will be rerouted
		}
	}
	for _, id := range s.changed {
		for _, l := range s.services[id] {
			for _, id := range s.through[l] {
				demand := s.paths[id].demand
				if demand == none || checked[id] {
					continue
				}
				checked[id] = true
				if !s.isInTime(demand, s.legsOf(id)) {
					s.dropPath(id)
				}
			}
		}
	}
}

// dropPath takes a path out of the basis and the pool. If it was a key, its demand
// is left without one until chooseKey is called.
func (s *Solver) dropPath(id int32) {
	demand := s.paths[id].demand
	if s.state[demand].ties > 0 && s.isBasic(demand, id) {
		s.untie(demand)
	}
	s.killPath(id)
	s.scratch.touchedDemands = append(s.scratch.touchedDemands, demand)
}

// chooseKey makes the best of a demand's paths its key.
func (s *Solver) chooseKey(demand int32) {
	state := &s.state[demand]
	best := state.first
	for id := s.paths[best].next; id != none; id = s.paths[id].next {
		if s.gap[id] < s.gap[best] {
			best = id
		}
	}
	if s.paths[state.key].demand == none || s.gap[best] < -1e-3*noiseShare*s.scaleOf(demand) {
		s.untie(demand)
		s.setKey(demand, best)
	}
}

// reroute replaces each stretch of a path that has a retired leg by a ride on
// a changed service. It returns nil where there is none.
func (s *Solver) reroute(old []int32) []int32 {
	legs := s.scratch.route[:0]
	for start := 0; start < len(old); {
		end, broken := start+1, s.legs[old[start]].retired
		for end < len(old) && s.wereNeighbours(old[end-1], old[end]) {
			broken = broken || s.legs[old[end]].retired
			end++
		}
		if broken {
			ride := s.cheapestRide(s.legs[old[start]].from, s.legs[old[end-1]].to)
			if ride.legs == 0 {
				return nil
			}
			for l, n := ride.first, int32(0); n < ride.legs; l, n = s.legs[l].next, n+1 {
				legs = append(legs, l)
			}
		} else {
			legs = append(legs, old[start:end]...)
		}
		start = end
	}
	s.scratch.route = legs
	return legs
}

// wereNeighbours relies on a retired leg keeping its old links.
func (s *Solver) wereNeighbours(a, b int32) bool {
	return s.legs[a].next == b || s.legs[b].previous == a
}

// ride goes from one port to another on one ship: some legs in a row, from first.
type ride struct{ from, to, first, legs int32 }

// cheapestRide looks on the changed services only. It has no legs if they offer none.
func (s *Solver) cheapestRide(from, to int32) ride {
	for _, known := range s.scratch.ridesFrom[from] {
		if known.to == to {
			return known
		}
	}
	best, least := ride{from: from, to: to}, math.Inf(1)
	legs, price := s.legs, s.price
	for _, id := range s.changed {
		ring := s.services[id]
		for _, first := range ring {
			if legs[first].from != from {
				continue
			}
			cost := s.loadPrice(&legs[first], laden)
			for l, n := first, int32(1); int(n) < len(ring) && cost < least; l, n = legs[l].next, n+1 {
				cost += price[l] + s.leastMove
				if legs[l].to != to {
					continue
				}
				if total := cost + s.dropPrice(&legs[l], laden); total < least {
					best.first, best.legs, least = first, n, total
				}
			}
		}
	}
	s.scratch.ridesFrom[from] = append(s.scratch.ridesFrom[from], best)
	return best
}
