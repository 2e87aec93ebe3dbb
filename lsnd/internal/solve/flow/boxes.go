package flow

// This file brings empty boxes back.
//
// No port may send out more boxes than it takes in. Over all ports the two are equal, so each
// then balances. To keep every coefficient at 1, a port's limit is stated as follows: the units
// that leave it, plus those for it that are rejected, are at most all that are offered for it.
// So a path uses a box at its origin, and a rejection uses one at its destination. The limit's
// price is what a box is worth at the port, and a lease is a fine on exceeding it.
//
// Each port has a demand for empties, which may come from any port. It asks for more than the
// port could use, so that its quantity never binds, and yet the bound is finite at any prices.

// Boxes says what happens to the boxes that the cargo leaves behind. The zero value ignores them.
type Boxes struct {
	// Balance makes each port send out as many boxes as it takes in, laden or empty.
	Balance bool
	// With CanLease, which needs Balance, a box can be taken at any port for LeaseCost, and left at any for nothing.
	CanLease  bool
	LeaseCost float64
}

// boxState indexes what a move costs.
type boxState int

const (
	laden boxState = iota
	empty
)

// anyPort is the origin of a demand for empties.
const anyPort = -1

// boxLimit is the number of the limit on a port's boxes. Those come first.
func boxLimit(port int32) int32 { return port }

func (p *problem) isBoxLimit(l int32) bool { return p.boxes.Balance && int(l) < p.ports }

// cargoDemands is how many of the demands are for cargo.
func (p *problem) cargoDemands() int { return len(p.labelAt) }

func (p *problem) boxStateOf(demand int32) boxState {
	if int(demand) < p.cargoDemands() {
		return laden
	}
	return empty
}

// demandsForEmpties are by port.
func demandsForEmpties(ports int, cargo []Demand) []Demand {
	const spareShare = 0.01 // of a mean port's exports
	demands, total := make([]Demand, ports), 0.0
	for _, d := range cargo {
		demands[d.Origin].Quantity += d.Quantity
		total += d.Quantity
	}
	for port := range demands {
		quantity := demands[port].Quantity + spareShare*total/float64(ports)
		demands[port] = Demand{Origin: anyPort, Destination: port, Quantity: quantity, LimitHours: unlimited}
	}
	return demands
}

// addBoxLimits needs a solver that has no limits yet, and rejects all.
func (s *Solver) addBoxLimits() {
	if !s.boxes.Balance {
		return
	}
	for range s.ports {
		s.setLimit(s.newLimit(), 0, 0)
	}
	for d, demand := range s.demands {
		l, rejection := boxLimit(int32(demand.Destination)), s.state[d].first
		s.paths[rejection].start, s.paths[rejection].limits = int32(len(s.pathLimits)), 1
		s.pathLimits = append(s.pathLimits, l)
		s.through[l] = append(s.through[l], rejection)
		s.limits[l].capacity += demand.Quantity
		s.keyLoad[l] += demand.Quantity
	}
}

// boxCost is what a unit loses by taking a box from one port and leaving it at another.
func (s *Solver) boxCost(origin, destination int) float64 {
	if !s.boxes.Balance {
		return 0
	}
	return s.price[boxLimit(int32(origin))] - s.price[boxLimit(int32(destination))]
}

// worth is what a unit of cargo gains with its box counted, before its path is paid.
func (s *Solver) worth(d *Demand) float64 { return d.Gain - s.boxCost(d.Origin, d.Destination) }

// labelEmpties finds the least that a box costs at each port: its price there, or its price
// elsewhere and its passage. It uses the first lane of one block.
func (s *Solver) labelEmpties() {
	s.planSweeps(measure{perCost: 1, box: empty})
	block := sized(s.labels.empties, (s.ports+len(s.services))*lanes)
	s.labels.empties = block
	fill(block, unlimited)
	var due sweepSet
	for port := range int32(s.ports) {
		block[port*lanes] = s.price[boxLimit(port)]
		due |= s.labels.calls[port].once
	}
	s.labels.settle(block, due)
}

// savingOnEmpty is how much less than its price a box would cost a port if it were shipped in.
func (s *Solver) savingOnEmpty(port int) float64 {
	return s.price[boxLimit(int32(port))] - s.labels.empties[port*lanes]
}

// emptiesValue is the empties' part of the bound.
func (s *Solver) emptiesValue() (value float64) {
	for port, demand := range s.demands[s.cargoDemands():] {
		value += demand.Quantity * s.savingOnEmpty(port)
	}
	return value
}

// addBestEmptyPaths makes the cheapest way to get a box each port's key where that is better,
// and counts those ports. The pool must have been repaired.
func (s *Solver) addBestEmptyPaths() (added int) {
	for port := range s.demands[s.cargoDemands():] {
		demand := s.cargoDemands() + port
		if s.savingOnEmpty(port)-2*noiseShare*s.leastScale <= max(0, s.keyValue(demand)) {
			continue
		}
		if added == 0 {
			s.indexArrivals()
		}
		if legs := s.cheapestEmptyPath(int32(port)); legs != nil {
			added++
			s.addKeyPath(int32(demand), legs)
		}
	}
	return added
}

// cheapestEmptyPath traces the labels back to a port that takes its boxes from no other.
func (s *Solver) cheapestEmptyPath(port int32) []int32 {
	legs := s.scratch.route[:0]
	for s.savingOnEmpty(int(port)) > 0 {
		last := s.rideInto(s.labels.empties, port, empty)
		if last.legs == 0 {
			return nil // see shortestPath
		}
		legs, port = s.appendBackwards(legs, last)
	}
	return s.finishRoute(legs)
}
