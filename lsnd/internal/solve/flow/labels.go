package flow

import (
	"math"
	"math/bits"
)

// lanes is the number of origins whose shortest paths are found together.
const lanes = 16

// stop is one step of a sweep: pay price to sail here, then unload or load.
// The assembly kernel relies on this layout.
type stop struct {
	offset      int // of the port's labels
	price, move float64
	// wakes has the other calls at the port, which must be swept if a label here falls.
	wakes sweepSet
}

// sweepSet is a set of sweeps, as bits.
type sweepSet uint64

// sweeps is how many fit into a set. Each has one service, or several if there are more.
const sweeps = 64

// portCalls has the sweeps that call at a port, and those that do so more than once.
type portCalls struct{ once, again sweepSet }

// labels holds the lengths of shortest paths from each origin to each port. They
// are laid out by block of origins, then by port, then by lane.
//
// Labels ignore limits and timetables, so where those count they are lower bounds.
// They run until the cargo could leave the port on another ship, which is one
// transshipment's time after it arrives.
type labels struct {
	// cost is in moves, prices and the value of time.
	cost []float64
	// hours and blend are kept only under limits. A blend is cost plus blendPerHour
	// for each hour. It rules out paths that are neither cheap nor fast enough.
	hours, blend []float64
	// empties is one block, and is kept only where boxes balance. See labelEmpties.
	empties []float64

	// stops is by sweep, and calls by port.
	stops [sweeps][]stop
	calls []portCalls
	// arrivals lists the legs into each port.
	arrivals [][]int32
	// lastRide caches, for one origin, how each port is reached.
	lastRide []ride
}

// measure says what counts in a path's length.
type measure struct {
	perCost, perHour float64
	box              boxState
}

func (p *problem) labelIndex(lane, port int) int {
	return (lane/lanes*p.ports+port)*lanes + lane%lanes
}

// labelCosts brings the labels that depend on prices up to date.
func (s *Solver) labelCosts() {
	s.labels.cost = s.label(s.labels.cost, measure{perCost: 1, perHour: s.clock.CostPerHour})
	if s.clock.Limits {
		s.labels.blend = s.label(s.labels.blend, measure{perCost: 1, perHour: s.clock.CostPerHour + s.blendPerHour})
	}
	if s.boxes.Balance {
		s.labelEmpties()
	}
}

// labelHours finds the fastest paths, which depend on the network alone.
func (s *Solver) labelHours() {
	if s.clock.Limits {
		s.labels.hours = s.label(s.labels.hours, measure{perHour: 1})
	}
}

// label runs Bellman-Ford on the memory of table. A sweep is one ride on a service.
func (s *Solver) label(table []float64, m measure) []float64 {
	s.planSweeps(m)
	blockSize := s.ports * lanes
	blocks := (len(s.origins) + lanes - 1) / lanes
	// Each service has a row of labels after the ports', where the next block will be.
	aboardSize := len(s.services) * lanes
	table = sized(table, blocks*blockSize+aboardSize)
	for b := range blocks {
		block := table[b*blockSize:][:blockSize+aboardSize]
		fill(block, math.Inf(1))
		var due sweepSet
		for lane, origin := range s.origins[b*lanes : min((b+1)*lanes, len(s.origins))] {
			block[int(origin)*lanes+lane] = 0
			due |= s.labels.calls[origin].once
		}
		s.labels.settle(block, due)
	}
	return table
}

// settle takes the sweeps that are due in turn, round and round, until none is.
func (l *labels) settle(block []float64, due sweepSet) {
	for turn := 0; due != 0; turn++ {
		turn = (turn + bits.TrailingZeros64(bits.RotateLeft64(uint64(due), -turn))) % sweeps
		due &^= 1 << turn
		due |= sweep(block, l.stops[turn])
	}
}

func (s *Solver) planSweeps(m measure) {
	l := &s.labels
	l.calls = sized(l.calls[:0], s.ports)
	for id, ring := range s.services {
		own := sweepSet(1) << (id % sweeps)
		for _, id := range ring {
			calls := &l.calls[s.legs[id].from]
			calls.again |= calls.once & own
			calls.once |= own
		}
	}
	for turn := range l.stops {
		l.stops[turn] = l.stops[turn][:0]
	}
	for id := range s.services {
		turn := id % sweeps
		l.stops[turn] = s.appendStops(l.stops[turn], id, m)
	}
}

// fill doubles what it has filled, since copying is much faster than a loop.
func fill(values []float64, value float64) {
	values[0] = value
	for filled := 1; filled < len(values); filled *= 2 {
		copy(values[filled:], values[:filled])
	}
}

// appendStops goes round a service once. The cargo that is still aboard at the end waits in
// the service's own row of labels, and sails on in its next sweep.
//
// Each leg is charged half of the call at either end, and each move half of what a
// transshipment takes beyond its call. A ride then adds up to its legs, the calls
// between them and one transshipment.
func (s *Solver) appendStops(stops []stop, id int, m measure) []stop {
	ring := s.services[id]
	if len(ring) == 0 {
		return stops
	}
	transshipmentHours := s.clock.TransshipmentHours
	own, aboard := sweepSet(1)<<(id%sweeps), (s.ports+id)*lanes
	// No cargo sails on from the service before.
	stops = append(stops, stop{offset: aboard, price: math.Inf(1)})
	previous := ring[len(ring)-1]
	hoursBefore := min(s.legs[previous].callHours, transshipmentHours)
	for _, l := range ring {
		calls, callHours := s.labels.calls[s.legs[l].from], min(s.legs[l].callHours, transshipmentHours)
		stops = append(stops, stop{
			offset: int(s.legs[l].from) * lanes,
			price:  m.perCost*s.price[previous] + m.perHour*(s.legs[previous].hours+(hoursBefore+callHours)/2),
			move:   m.perCost*s.loadPrice(&s.legs[l], m.box) + m.perHour*(transshipmentHours-callHours)/2,
			wakes:  calls.once&^own | calls.again,
		})
		previous, hoursBefore = l, callHours
	}
	return append(stops, stop{offset: aboard, wakes: own})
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
