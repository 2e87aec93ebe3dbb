package flow

// This file finds new paths where time counts. The labels then only bound what a
// path can be worth, and the demands that they leave in doubt go to the pathfinder.

// priceTimed is priceUntimed for the paths that are in time. Its bound starts from
// the labels, and falls as each doubtful demand is settled.
func (s *Solver) priceTimed(floor float64) (added int, above bool) {
	least := sized(s.scratch.leastCost, s.cargoDemands())
	s.scratch.leastCost = least
	bound := s.bound
	for d := range s.cargoDemands() {
		demand := &s.demands[d]
		least[d] = s.leastCost(d, demand.LimitHours)
		bound += demand.Quantity * positivePart(s.worth(demand)-least[d])
	}
	if !(bound > floor) {
		return 0, false
	}
	s.repairPaths()
	s.indexArrivals()
	s.finder.forgetOrigin()
	for d := range s.cargoDemands() {
		demand := &s.demands[d]
		toBeat := s.costToBeat(d)
		if !(least[d] < toBeat) || s.worth(demand) <= 0 {
			continue
		}
		legs, cost := s.finder.cheapestPath(s, demand, demand.LimitHours, toBeat)
		bound -= demand.Quantity * (cost - least[d])
		if !(bound > floor) {
			return 0, false
		}
		if legs != nil {
			added++
			s.addKeyPath(int32(d), legs)
		}
	}
	s.bound = bound
	return added, true
}

// leastCost bounds from below the cost of a demand's paths within a limit.
func (s *Solver) leastCost(demand int, limitHours float64) float64 {
	at := s.labelAt[demand]
	// The labels count one transshipment after the arrival.
	overcount := s.clock.CostPerHour * s.clock.TransshipmentHours
	if !s.clock.Limits {
		return s.labels.cost[at] - overcount
	}
	label := portLabel{cost: s.labels.cost[at], hours: s.labels.hours[at], blend: s.labels.blend[at]}
	return label.leastCost(limitHours+s.clock.TransshipmentHours+slackHours, s.blendPerHour) - overcount
}

// isInTime reports whether a demand's cargo may sail some legs.
func (s *Solver) isInTime(demand int32, legs []int32) bool {
	return !s.clock.Limits || s.pathHours(legs) <= s.demands[demand].LimitHours+slackHours
}

// pathHours is Clock.PathHours for the solver's own legs.
func (s *Solver) pathHours(legs []int32) (hours float64) {
	for i, l := range legs {
		if i > 0 {
			hours += s.hoursInPort(legs[i-1], l)
		}
		hours += s.legs[l].hours
	}
	return hours
}

// hoursInPort is the time between arriving on one leg and leaving on another.
func (s *Solver) hoursInPort(arriving, leaving int32) float64 {
	in, out := &s.legs[arriving], &s.legs[leaving]
	if in.next == leaving {
		return out.callHours
	}
	return s.clock.ConnectionHours(in.departureHour+in.hours, out.departureHour)
}
