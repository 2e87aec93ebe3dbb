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
	Demand   int
	Quantity float64
	Legs     []Leg
}

// Solution is an optimal routing.
type Solution struct {
	// Gain is summed over Paths. No routing gains more than Bound.
	Gain, Bound float64
	Carried     []float64 // by demand
	// Load and Price are by service, then by leg.
	Load, Price [][]float64
	Paths       []Path // by demand, then by falling quantity
}

// Route solves a network from nothing.
func (s *Solver) Route(services []Service) error { return s.RouteLeniently(services, Leniency{}) }

// eachPath visits the paths of the last routing that carry cargo.
func (s *Solver) eachPath(visit func(demand int32, quantity float64, legs []int32)) {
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
	for d, state := range s.state {
		quantity := s.demands[d].Quantity
		if state.ties > 0 {
			quantity = s.scratch.rest[d]
		}
		carry(int32(d), state.key, quantity)
	}
	for j, c := range s.columns {
		if c.path != none {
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

// Solution returns the routing that the solver has just found. It fails unless
// the flows fit the legs and meet the dual bound.
func (s *Solver) Solution() (*Solution, error) {
	solution := &Solution{Bound: s.bound, Carried: make([]float64, len(s.demands))}
	names := s.legNames()
	for _, ring := range s.services {
		prices := make([]float64, len(ring))
		for call, l := range ring {
			prices[call] = s.price[l]
		}
		solution.Price = append(solution.Price, prices)
		solution.Load = append(solution.Load, make([]float64, len(ring)))
	}
	paths, pathLegs := 0, 0
	s.eachPath(func(_ int32, _ float64, legs []int32) {
		paths++
		pathLegs += len(legs)
	})
	solution.Paths = slices.Grow(solution.Paths, paths)
	named := make([]Leg, 0, pathLegs)
	var gross float64
	s.eachPath(func(demand int32, quantity float64, legs []int32) {
		start := len(named)
		for _, l := range legs {
			named = append(named, names[l])
			solution.Load[names[l].Service][names[l].Call] += quantity
		}
		paid, _ := s.pathCosts(legs)
		gross += quantity * s.demands[demand].Gain
		solution.Gain += quantity * (s.demands[demand].Gain - paid)
		solution.Carried[demand] += quantity
		solution.Paths = append(solution.Paths, Path{int(demand), quantity, named[start:len(named):len(named)]})
	})
	slices.SortStableFunc(solution.Paths, func(a, b Path) int {
		return cmp.Or(cmp.Compare(a.Demand, b.Demand), cmp.Compare(b.Quantity, a.Quantity))
	})
	for id, ring := range s.services {
		for call, l := range ring {
			if !(solution.Load[id][call] <= s.legs[l].capacity*(1+certificateShare)) {
				return nil, ErrStalled
			}
		}
	}
	if !(math.Abs(solution.Bound-solution.Gain) <= certificateShare*(1+gross)+2*noiseShare*s.offeredGain) {
		return nil, ErrStalled
	}
	return solution, nil
}
