package flow

// Ride is the part of a path that stays on one ship, with what a search needs to know
// before it changes that ship's timetable.
type Ride struct {
	// The ride leaves from call First of its service, and has Legs legs.
	First, Legs int
	Quantity    float64
	// SpareHours is how much longer the whole path may take. If it is negative, the
	// path is late and carries nothing, and Quantity is what it could carry.
	SpareHours float64
	// Margin is what each unit adds by being in time, net of Price, which is what the
	// path's legs cost at their prices.
	Margin, Price float64
	// Inbound and Onward are the transshipments before and after the ride.
	Inbound, Onward Connection
}

// Connection is a change to or from another ship.
type Connection struct {
	Exists bool
	// Hour is when the other ship arrives (inbound) or leaves (onward).
	Hour float64
	// Hours is how long the change takes.
	Hours float64
}

// Timing is how a routing uses a network's timetable.
type Timing struct {
	Rides [][]Ride // by service
	// Value is what a unit of each demand earns on its best path, net of prices.
	Value []float64
}

// NearMisses says which late paths a Timing should have too: those that are at most
// Hours late, and would add at least Gain if they were in time.
type NearMisses struct{ Hours, Gain float64 }

// MeasureTiming fills in the timing of the routing that the solver has just found.
func (s *Solver) MeasureTiming(t *Timing, wanted NearMisses) {
	t.Rides = sized(t.Rides, len(s.services))
	for id := range t.Rides {
		t.Rides[id] = t.Rides[id][:0]
	}
	t.Value = sized(t.Value, s.cargoDemands())
	for d := range s.cargoDemands() {
		t.Value[d] = s.keyValue(d)
	}
	names := s.legNames()
	s.eachPath(laden, func(demand int32, quantity float64, legs []int32) {
		spare := s.demands[demand].LimitHours - s.pathHours(legs)
		s.addRides(t, names, legs, Ride{Quantity: quantity, SpareHours: max(0, spare), Margin: t.Value[demand]})
	})
	if !s.clock.Limits {
		return
	}
	for d := range s.cargoDemands() {
		demand := &s.demands[d]
		limit := demand.LimitHours + wanted.Hours
		toBeat := s.costToBeat(d) - wanted.Gain/demand.Quantity
		if !(s.leastCost(d, limit) < toBeat) {
			continue
		}
		legs, cost := s.finder.cheapestPath(s, demand, limit, toBeat)
		if legs != nil {
			spare := demand.LimitHours - s.pathHours(legs)
			s.addRides(t, names, legs, Ride{Quantity: demand.Quantity, SpareHours: spare, Margin: s.costToBeat(d) - cost})
		}
	}
}

// addRides splits a path where it changes ship. Each ride is a copy of common.
func (s *Solver) addRides(t *Timing, names []Leg, legs []int32, common Ride) {
	for _, l := range legs {
		common.Price += s.price[l]
	}
	start := 0
	for i, l := range legs {
		leg, isLast := &s.legs[l], i == len(legs)-1
		if !isLast && legs[i+1] == leg.next {
			continue
		}
		first := names[legs[start]]
		ride := common
		ride.First, ride.Legs = first.Call, i+1-start
		if !isLast {
			wait := s.hoursInPort(l, legs[i+1])
			ride.Onward = Connection{Exists: true, Hour: s.legs[legs[i+1]].departureHour, Hours: wait}
			common.Inbound = Connection{Exists: true, Hour: leg.departureHour + leg.hours, Hours: wait}
		}
		t.Rides[first.Service] = append(t.Rides[first.Service], ride)
		start = i + 1
	}
}
