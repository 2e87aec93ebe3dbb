package search

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/flow"
	"linerlab/lsnd/internal/model"
)

// state is a network with its cargo routed.
type state struct {
	routes       []*route // by slot; nil where it is empty
	classCostUSD []float64
	// fixedUSD is what no move changes: the penalty for rejecting all cargo, and
	// the cost of frozen sizes between two classes.
	fixedUSD float64
	solver   flow.Solver
}

func (s *state) costUSD() float64 {
	total := s.fixedUSD
	for _, cost := range s.classCostUSD {
		total += cost
	}
	return total
}

func (s *state) profitUSD() float64 { return s.solver.Gain() - s.costUSD() }

// change puts a route into a slot. It is a new slot if that is negative, and an
// empty one if the route is nil.
type change struct {
	slot     int
	was, now *route
	// Where time counts, a move may name the ships and the canals that now is to be timed with.
	ships int
	avoid []model.Canals
}

// plan copies a network with changes and prices its services, but leaves its
// cargo alone. It returns the slots changed, or nil if the changes do not fit.
func (s *state) plan(w *world, from *state, changes []change, chosen *[]int) (slots []int) {
	s.routes = append(s.routes[:0], from.routes...)
	s.classCostUSD = append(s.classCostUSD[:0], from.classCostUSD...)
	s.fixedUSD = from.fixedUSD
	for _, c := range changes {
		if c.slot < 0 {
			c.slot = slices.Index(from.routes, nil)
			if c.slot < 0 || slices.Contains(slots, c.slot) {
				c.slot = len(s.routes)
				s.routes = append(s.routes, nil)
			}
		}
		if s.routes[c.slot] != c.was {
			return nil
		}
		s.routes[c.slot] = c.now
		slots = append(slots, c.slot)
	}
	if _, missing := w.rules.missingPort(s.routes); missing {
		return nil
	}
	*chosen = resized(*chosen, len(s.routes))
	var done []int
	for _, c := range changes {
		for _, r := range [...]*route{c.was, c.now} {
			if r == nil || slices.Contains(done, r.class) {
				continue
			}
			done = append(done, r.class)
			s.classCostUSD[r.class] = w.allot(r.class, s.routes, *chosen)
			if math.IsInf(s.classCostUSD[r.class], 1) {
				return nil
			}
		}
	}
	return slots
}
