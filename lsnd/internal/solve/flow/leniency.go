package flow

// This file lets a search route cargo under looser rules than the true ones.

// Leniency says how far a routing may be from obeying the capacities. The zero value is exact.
// Under any other, Gain is an estimate, and Solution fails while a leg is overloaded.
type Leniency struct {
	// FineFactor times the Fine of a leg's call is paid for each unit beyond its capacity, so the
	// leg's price never rises above that. The same goes for lifts. A factor of 0 allows no such overload.
	FineFactor float64
	// IgnoredUnits is the error in the flows that is not worth an iteration. Most iterations mend
	// small errors, and hardly move the gain. Gain stays an upper bound.
	IgnoredUnits float64
}

// RouteLeniently is Route under a leniency, which holds for later solves and for copies too.
func (s *Solver) RouteLeniently(services []Service, l Leniency) error {
	s.Reset()
	s.leniency = l
	for id, service := range services {
		s.Set(id, service)
	}
	if l.FineFactor == 0 {
		s.estimatePrices() // its prices know no ceiling
	}
	return s.Solve()
}

// Tighten routes the cargo again under a leniency whose fines are no lower.
func (s *Solver) Tighten(l Leniency) error {
	s.leniency = l
	for id := range s.services {
		s.pinPricedLimits(id)
	}
	return s.Solve()
}
