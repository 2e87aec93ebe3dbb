package flow

import (
	"math"
	"slices"
)

// lanes is the number of origins whose shortest paths are found together.
const lanes = 16

// stop is one step of a sweep: pay price to sail here, then unload or load.
// The assembly kernel relies on this layout.
type stop struct {
	offset      int // of the port's labels
	price, move float64
}

// labels holds the cheapest cost, in moves and prices, from each origin to each
// port. They are laid out by block of origins, then by port, then by lane.
type labels struct {
	cost     []float64
	sweeps   [2][]stop
	arrivals [][]int32 // the legs into each port
	// lastRide caches, for one origin, how each port is reached.
	lastRide []ride
}

func (p *problem) labelIndex(lane, port int) int {
	return (lane/lanes*p.ports+port)*lanes + lane%lanes
}

// labelAll runs Bellman-Ford, a sweep being one ride on every service.
func (s *Solver) labelAll() {
	l := &s.labels
	l.sweeps[0], l.sweeps[1] = l.sweeps[0][:0], l.sweeps[1][:0]
	for i, ring := range s.services {
		l.sweeps[0] = s.appendStops(l.sweeps[0], ring)
		l.sweeps[1] = s.appendStops(l.sweeps[1], s.services[len(s.services)-1-i])
	}
	size := s.ports * lanes
	l.cost = sized(l.cost, (len(s.origins)+lanes-1)/lanes*size)
	for first := 0; first < len(s.origins); first += lanes {
		block := l.cost[first/lanes*size:][:size]
		block[0] = math.Inf(1)
		for filled := 1; filled < size; filled *= 2 {
			copy(block[filled:], block[:filled])
		}
		for lane, origin := range s.origins[first:min(first+lanes, len(s.origins))] {
			block[int(origin)*lanes+lane] = 0
		}
		for pass := 0; sweep(block, l.sweeps[pass%2]); {
			pass++
		}
	}
}

// appendStops goes round a service until every ride on it is covered.
func (s *Solver) appendStops(stops []stop, ring []int32) []stop {
	price := math.Inf(1)
	for i := range 2*len(ring) - 1 {
		if i >= len(ring) {
			i -= len(ring)
		}
		leg := &s.legs[ring[i]]
		stops = append(stops, stop{int(leg.from) * lanes, price, leg.loadCost})
		price = s.price[ring[i]]
	}
	return stops
}

// lagrangian is the upper bound at the labelled prices.
func (s *Solver) lagrangian() float64 {
	bound := 0.0
	for _, ring := range s.services {
		for _, l := range ring {
			bound += s.legs[l].capacity * s.price[l]
		}
	}
	cost := s.labels.cost
	for d, at := range s.labelAt {
		demand := &s.demands[d]
		bound += demand.Quantity * positivePart(demand.Gain-cost[at])
	}
	return bound
}

// positivePart is max(0, x) without a branch to mispredict.
func positivePart(x float64) float64 {
	bits := int64(math.Float64bits(x))
	return math.Float64frombits(uint64(bits &^ (bits >> 63)))
}

// addBestPaths makes each demand's shortest path its key where that is better,
// and counts those demands.
func (s *Solver) addBestPaths() (added int) {
	cost := s.labels.cost
	for d, at := range s.labelAt {
		demand := &s.demands[d]
		if value := demand.Gain*(1-2*noiseShare) - cost[at]; !(value > s.keyValue(d)) || demand.Gain <= 0 {
			continue
		}
		if added == 0 {
			s.indexArrivals()
		}
		added++
		s.untie(int32(d))
		s.setKey(int32(d), s.addPath(int32(d), s.shortestPath(demand)))
	}
	return added
}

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

func (s *Solver) shortestPath(demand *Demand) []int32 {
	legs := s.scratch.route[:0]
	origin := int32(demand.Origin)
	for port := int32(demand.Destination); port != origin; {
		last := &s.labels.lastRide[port]
		if last.legs == 0 || last.from != origin {
			*last = s.rideInto(origin, port)
		}
		if last.legs == 0 {
			return nil // rounding has hidden the path; the certificate will tell if that matters
		}
		for l, n := last.first, int32(0); n < last.legs; l, n = s.legs[l].previous, n+1 {
			legs = append(legs, l)
			port = s.legs[l].from
		}
	}
	slices.Reverse(legs)
	s.scratch.route = legs
	return legs
}

// rideInto recovers from the labels the last ride from an origin to a port. Its
// legs run backwards from first.
func (s *Solver) rideInto(origin, port int32) ride {
	cost := s.labels.cost[s.labelIndex(int(s.laneOf[origin]), 0):]
	target := cost[port*lanes]
	best, least := ride{from: origin, to: port}, math.Inf(1)
	for _, last := range s.labels.arrivals[port] {
		paid := s.legs[last].dropCost
		for l, n := last, int32(1); s.legs[l].from != port; l, n = s.legs[l].previous, n+1 {
			leg := &s.legs[l]
			if paid += s.price[l]; paid > target*(1+1e-12) {
				break
			}
			if before := cost[leg.from*lanes]; before < target && before+leg.loadCost+paid < least {
				best.first, best.legs, least = last, n, before+leg.loadCost+paid
				if least <= target*(1+1e-14) {
					return best
				}
			}
		}
	}
	return best
}
