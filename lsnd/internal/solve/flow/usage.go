package flow

// Usage is how a routing uses a network, for a search to aim its moves by.
type Usage struct {
	// Load, Price and Moves are by service, then by call. Moves counts the units
	// loaded or unloaded.
	Load, Price, Moves [][]float64
	Carried            []float64 // by demand
}

// Measure fills in the usage of the routing that the solver has just found.
func (s *Solver) Measure(u *Usage) {
	moves := sized(s.scratch.moves[:0], len(s.legs))
	s.scratch.moves = moves
	u.Carried = sized(u.Carried[:0], len(s.demands))
	s.eachPath(func(demand int32, quantity float64, legs []int32) {
		u.Carried[demand] += quantity
		stays := int32(none)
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
	})
	gather := func(into [][]float64, byLeg []float64) [][]float64 {
		into = sized(into, len(s.services))
		for id, ring := range s.services {
			into[id] = into[id][:0]
			for _, l := range ring {
				into[id] = append(into[id], byLeg[l])
			}
		}
		return into
	}
	u.Load, u.Price, u.Moves = gather(u.Load, s.scratch.load), gather(u.Price, s.price), gather(u.Moves, moves)
}
