package outlook

import (
	"slices"

	"linerlab/lsnd/internal/solve/evaluate"
)

// CountDodges sets Dodges, once the state has been routed.
func (s *State) CountDodges(g *Group) {
	s.Dodges = 0
	charging := slices.IndexFunc(g.Futures, func(f *Future) bool { return f.ChargesVoyages() })
	if charging < 0 {
		return
	}
	s.Solver.Measure(&s.usage)
	for id, r := range s.Routes() {
		if r == nil || r.Frozen != nil {
			continue
		}
		if idle := evaluate.IdleCalls(s.usage.Moves[id]); slices.Contains(idle, true) {
			s.Dodges += len(g.Futures[charging].DodgingCalls(r.Ports, idle))
		}
	}
}
