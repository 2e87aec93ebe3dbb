package flow

import (
	"cmp"
	"math"
	"slices"
)

// Leg names a leg by its service's ID and the call that it leaves.
type Leg struct{ Service, Call int }

// Path is a part of one demand's cargo and the legs that it sails.
type Path struct {
	// Demand is the port of arrival, if the boxes are empty.
	Demand   int
	Quantity float64
	Legs     []Leg
}

// Prices are what one unit more of each limit would gain.
type Prices struct {
	// Price is for room on a leg, and LiftPrice for a lift at a call. Both are by service, then by call.
	Price, LiftPrice [][]float64
	// BoxPrice is by port, and nil unless boxes balance. Without leases, only its differences count.
	BoxPrice []float64
}

// Solution is an optimal routing.
type Solution struct {
	// Gain is summed over all paths and leases. No routing gains more than Bound.
	Gain, Bound float64
	Carried     []float64 // by demand
	// Load is the boxes on each leg, and EmptyLoad those of them that are empty. Lifts is the boxes
	// that each call loads or unloads. All are by service, then by call.
	Load, EmptyLoad, Lifts [][]float64
	Prices
	// Paths carry the cargo. Both lists are by Demand, then by falling quantity.
	Paths, EmptyPaths []Path
	// Leased is by port, and nil unless boxes can be leased.
	Leased []float64
}

// Route solves a network from nothing.
func (s *Solver) Route(services []Service) error { return s.RouteLeniently(services, Leniency{}) }

// eachPath visits the paths of the last routing that carry laden boxes, or those that carry empty ones.
func (s *Solver) eachPath(box boxState, visit func(demand int32, quantity float64, legs []int32)) {
	first, end := int32(0), int32(s.cargoDemands())
	if box == empty {
		first, end = end, int32(len(s.demands))
	}
	if first == end {
		return
	}
	s.loads()
	carry := func(demand, path int32, quantity float64) {
		// Only a demand that is split has amounts with rounding errors.
		negligible := 0.0
		if s.state[demand].ties > 0 {
			negligible = s.flowTolerance
		}
		if legs := s.legsOf(path); len(legs) > 0 && quantity > negligible {
			visit(demand, quantity, legs)
		}
	}
	for d := first; d < end; d++ {
		quantity := s.demands[d].Quantity
		if s.state[d].ties > 0 {
			quantity = s.scratch.rest[d]
		}
		carry(d, s.state[d].key, quantity)
	}
	for j, c := range s.columns {
		if first <= c.demand && c.demand < end {
			carry(c.demand, c.path, s.amount[j])
		}
	}
}

// legNames gives the name of each leg by its number. It is valid until the next call.
func (s *Solver) legNames() []Leg {
	s.scratch.names = sized(s.scratch.names, len(s.legs))
	for id, ring := range s.services {
		for call, l := range ring {
			s.scratch.names[l] = Leg{Service: id, Call: call}
		}
	}
	return s.scratch.names
}

// tally sums up the paths that go into a Solution.
type tally struct {
	// load is by boxState, then by leg.
	load [2][]float64
	// sent is by port: the boxes that leave it, less those that arrive.
	sent        []float64
	gross, gain float64
}

// Solution returns the routing that the solver has just found. It fails unless
// the flows fit the limits and meet the dual bound.
func (s *Solver) Solution() (*Solution, error) {
	t := &tally{sent: make([]float64, s.ports)}
	s.scratch.moves = sized(s.scratch.moves[:0], len(s.legs))
	solution := &Solution{Bound: s.bound, Prices: s.prices(), Carried: make([]float64, s.cargoDemands())}
	solution.Paths, solution.EmptyPaths = s.listPaths(laden, t), s.listPaths(empty, t)
	for _, path := range solution.Paths {
		solution.Carried[path.Demand] += path.Quantity
	}
	load := t.load[laden]
	addScaled(load, 1, t.load[empty])
	solution.Load, solution.EmptyLoad = s.byCall(nil, load), s.byCall(nil, t.load[empty])
	solution.Lifts = s.byCall(nil, s.scratch.moves)
	solution.Gain = t.gain
	for port := 0; s.boxes.CanLease && port < s.ports; port++ {
		leased := 0.0
		if t.sent[port] > s.flowTolerance {
			leased = t.sent[port]
		}
		solution.Leased = append(solution.Leased, leased)
		solution.Gain -= leased * s.boxes.LeaseCost
	}
	if !s.fitsLimits(load, t.sent) || !(math.Abs(solution.Bound-solution.Gain) <= certificateShare*(1+t.gross)+s.mostNoise()) {
		return nil, ErrStalled
	}
	return solution, nil
}

// listPaths also adds the paths to a tally, and to scratch.moves.
func (s *Solver) listPaths(box boxState, t *tally) (paths []Path) {
	count, pathLegs := 0, 0
	s.eachPath(box, func(_ int32, _ float64, legs []int32) {
		count++
		pathLegs += len(legs)
	})
	paths = slices.Grow(paths, count)
	names, named := s.legNames(), make([]Leg, 0, pathLegs)
	t.load[box] = make([]float64, len(s.legs))
	s.eachPath(box, func(demand int32, quantity float64, legs []int32) {
		start, d := len(named), &s.demands[demand]
		for _, l := range legs {
			named = append(named, names[l])
			t.load[box][l] += quantity
		}
		s.addMoves(quantity, legs)
		t.sent[s.legs[legs[0]].from] += quantity
		t.sent[d.Destination] -= quantity
		paid, _ := s.pathCosts(legs, box)
		t.gross += quantity * math.Abs(d.Gain)
		t.gain += quantity * (d.Gain - paid)
		path := Path{Demand: int(demand), Quantity: quantity, Legs: named[start:len(named):len(named)]}
		if box == empty {
			path.Demand = d.Destination
		}
		paths = append(paths, path)
	})
	slices.SortStableFunc(paths, func(a, b Path) int {
		if a.Demand != b.Demand {
			return a.Demand - b.Demand
		}
		return cmp.Compare(b.Quantity, a.Quantity)
	})
	return paths
}

func (s *Solver) prices() (p Prices) {
	liftPrices := make([]float64, len(s.legs))
	for _, ring := range s.services {
		for _, l := range ring {
			liftPrices[l] = s.liftPrice(s.legs[l].loadLifts)
		}
	}
	p.Price, p.LiftPrice = s.byCall(nil, s.price), s.byCall(nil, liftPrices)
	if s.boxes.Balance {
		p.BoxPrice = slices.Clone(s.price[:s.ports])
	}
	return p
}

// fitsLimits takes the lifts from scratch.moves.
func (s *Solver) fitsLimits(load, sent []float64) bool {
	lifted := make([]float64, len(s.limits))
	for _, ring := range s.services {
		for _, l := range ring {
			rounding, lifts := certificateShare*s.limits[l].capacity, s.legs[l].loadLifts
			if !(load[l] <= s.limits[l].capacity+rounding) {
				return false
			}
			if lifts == none {
				continue
			}
			pool := s.limits[lifts].pool
			if lifted[pool] += s.limits[lifts].weight * s.scratch.moves[l]; !(lifted[pool] <= s.limits[pool].capacity+rounding) {
				return false
			}
		}
	}
	isShort := func(boxes float64) bool { return !(boxes <= s.flowTolerance*certificateShare/flowShare) }
	return !s.boxes.Balance || s.boxes.CanLease || !slices.ContainsFunc(sent, isShort)
}

// mostNoise is how far the noise can keep the gain from the bound.
func (s *Solver) mostNoise() (noise float64) {
	for d := range s.demands {
		noise += s.demands[d].Quantity * s.scaleOf(int32(d))
	}
	return 2 * noiseShare * noise
}
