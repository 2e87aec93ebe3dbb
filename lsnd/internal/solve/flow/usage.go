package flow

// Usage is how a routing uses a network, for a search to aim its moves by.
type Usage struct {
	// Load, Price and Moves are by service, then by call. Moves counts the units
	// loaded or unloaded. Empties count too.
	Load, Price, Moves [][]float64
	Carried            []float64 // by demand
}

// Measure fills in the usage of the routing that the solver has just found.
func (s *Solver) Measure(u *Usage) {
	s.scratch.moves = sized(s.scratch.moves[:0], len(s.legs))
	u.Carried = sized(u.Carried[:0], s.cargoDemands())
	s.eachPath(laden, func(demand int32, quantity float64, legs []int32) {
		u.Carried[demand] += quantity
		s.addMoves(quantity, legs)
	})
	s.eachPath(empty, func(_ int32, quantity float64, legs []int32) { s.addMoves(quantity, legs) })
	u.Load, u.Price, u.Moves = s.byCall(u.Load, s.loads()), s.byCall(u.Price, s.price), s.byCall(u.Moves, s.scratch.moves)
}

// addMoves counts a path's moves in scratch.moves, under the legs that leave their calls.
func (s *Solver) addMoves(quantity float64, legs []int32) {
	moves, stays := s.scratch.moves, int32(none)
	for _, l := range legs {
		if l != stays {
			moves[l] += quantity
			if stays != none {
				moves[stays] += quantity
			}
		}
		stays = s.legs[l].next
	}
	moves[stays] += quantity
}

// byCall lays figures that are by leg out by service and call, on the memory of into.
func (s *Solver) byCall(into [][]float64, byLeg []float64) [][]float64 {
	into = sized(into, len(s.services))
	for id, ring := range s.services {
		into[id] = sized(into[id], len(ring))
		for call, l := range ring {
			into[id][call] = byLeg[l]
		}
	}
	return into
}
