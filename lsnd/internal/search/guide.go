package search

import "linerlab/lsnd/internal/flow"

// guide is what the current routing says about where to move.
type guide struct {
	flow.Usage
	// open lists the slots of the routes that may change, and byCalls draws from
	// it in proportion to their calls.
	open    []int
	byCalls weights
	// callsAt lists the calls of those routes at each port.
	callsAt [][]flow.Leg
	// unserved draws demands by the gain that is rejected.
	unserved weights
}

func (g *guide) update(w *world, s *state) {
	s.solver.Measure(&g.Usage)
	g.open, g.byCalls, g.unserved = g.open[:0], g.byCalls[:0], g.unserved[:0]
	if g.callsAt == nil {
		g.callsAt = make([][]flow.Leg, len(w.Ports))
	}
	for port := range g.callsAt {
		g.callsAt[port] = g.callsAt[port][:0]
	}
	for slot, r := range s.routes {
		if r == nil || r.frozen != nil {
			continue
		}
		g.open = append(g.open, slot)
		g.byCalls.add(float64(len(r.ports)))
		for call, port := range r.ports {
			g.callsAt[port] = append(g.callsAt[port], flow.Leg{Service: slot, Call: call})
		}
	}
	for i, d := range w.demands {
		// Cargo that is served keeps a small chance, since it may have a better way.
		g.unserved.add((1.02*d.Quantity - g.Carried[i]) * d.Gain)
	}
}
