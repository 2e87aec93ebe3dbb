package flow

import "math"

// lanes is the number of origins whose shortest paths are found together.
const lanes = 16

// stop is one step of a sweep: pay price to sail here, then unload or load.
// The assembly kernel relies on this layout.
type stop struct {
	offset      int // of the port's labels
	price, move float64
}

// labels holds the lengths of shortest paths from each origin to each port. They
// are laid out by block of origins, then by port, then by lane.
//
// Labels ignore limits and timetables, so where those count they are lower bounds.
// They run until the cargo could leave the port on another ship, which is one
// transshipment's time after it arrives.
type labels struct {
	// cost is in moves, leg prices and the value of time.
	cost []float64
	// hours and blend are kept only under limits. A blend is cost plus blendPerHour
	// for each hour. It rules out paths that are neither cheap nor fast enough.
	hours, blend []float64

	// sweeps has the services in their order, and in the reverse order.
	sweeps [2][]stop
	// arrivals lists the legs into each port.
	arrivals [][]int32
	// lastRide caches, for one origin, how each port is reached.
	lastRide []ride
}

// measure says what counts in a path's length.
type measure struct{ perCost, perHour float64 }

func (p *problem) labelIndex(lane, port int) int {
	return (lane/lanes*p.ports+port)*lanes + lane%lanes
}

// labelCosts brings the labels that depend on prices up to date.
func (s *Solver) labelCosts() {
	s.labels.cost = s.label(s.labels.cost, measure{perCost: 1, perHour: s.clock.CostPerHour})
	if s.clock.Limits {
		s.labels.blend = s.label(s.labels.blend, measure{perCost: 1, perHour: s.clock.CostPerHour + s.blendPerHour})
	}
}

// labelHours finds the fastest paths, which depend on the network alone.
func (s *Solver) labelHours() {
	if s.clock.Limits {
		s.labels.hours = s.label(s.labels.hours, measure{perHour: 1})
	}
}

// label runs Bellman-Ford on the memory of table. A sweep is one ride on every service.
func (s *Solver) label(table []float64, m measure) []float64 {
	sweeps := &s.labels.sweeps
	sweeps[0], sweeps[1] = sweeps[0][:0], sweeps[1][:0]
	for i, ring := range s.services {
		sweeps[0] = s.appendStops(sweeps[0], ring, m)
		sweeps[1] = s.appendStops(sweeps[1], s.services[len(s.services)-1-i], m)
	}
	blockSize := s.ports * lanes
	blocks := (len(s.origins) + lanes - 1) / lanes
	table = sized(table, blocks*blockSize)
	for b := range blocks {
		block := table[b*blockSize:][:blockSize]
		fill(block, math.Inf(1))
		for lane, origin := range s.origins[b*lanes : min((b+1)*lanes, len(s.origins))] {
			block[int(origin)*lanes+lane] = 0
		}
		for pass := 0; sweep(block, sweeps[pass%2]); {
			pass++
		}
	}
	return table
}

// fill doubles what it has filled, since copying is much faster than a loop.
func fill(values []float64, value float64) {
	values[0] = value
	for filled := 1; filled < len(values); filled *= 2 {
		copy(values[filled:], values[:filled])
	}
}

// appendStops goes round a service until every ride on it is covered.
//
// Each leg is charged a call's hours, and the two moves of a ride share what a
// transshipment takes beyond that. A ride then adds up to its legs, the calls
// between them and one transshipment.
func (s *Solver) appendStops(stops []stop, ring []int32, m measure) []stop {
	if len(ring) == 0 {
		return stops
	}
	callHours := min(s.legs[ring[0]].callHours, s.clock.TransshipmentHours)
	moveHours := (s.clock.TransshipmentHours - callHours) / 2
	first := len(stops)
	previous := ring[len(ring)-1]
	for _, l := range ring {
		stops = append(stops, stop{
			offset: int(s.legs[l].from) * lanes,
			price:  m.perCost*s.price[previous] + m.perHour*(s.legs[previous].hours+callHours),
			move:   m.perCost*s.legs[l].loadCost + m.perHour*moveHours,
		})
		previous = l
	}
	stops = append(stops, stops[first:len(stops)-1]...)
	stops[first].price = math.Inf(1) // no cargo sails on from the service before
	return stops
}

// indexArrivals prepares the labels for tracing paths back from their ends.
func (s *Solver) indexArrivals() {
	l := &s.labels
	l.arrivals = grownLists(l.arrivals[:0], s.ports)
	for _, ring := range s.services {
		for _, id := range ring {
			l.arrivals[s.legs[id].to] = append(l.arrivals[s.legs[id].to], id)
		}
	}
	l.lastRide = sized(l.lastRide, s.ports)
	clear(l.lastRide)
}
