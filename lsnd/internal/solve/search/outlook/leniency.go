package outlook

import (
	"linerlab/lsnd/internal/solve/flow"
	"linerlab/lsnd/internal/solve/search/tuning"
)

// Leniency is flow.Leniency for groups whose demand may differ.
type Leniency struct {
	// FineFactor is the fine on an overload as a multiple of what a slot costs, or 0 to allow none.
	FineFactor float64
	// IgnoredShare is the error that a routing may leave, as a share of the demand per port.
	IgnoredShare float64
}

func (l Leniency) in(g *Group) flow.Leniency {
	w := g.Futures[0].World
	perPort := w.TotalDemand() / float64(len(w.Ports))
	ignoredUnits := l.IgnoredShare * perPort
	if w.Params.Operations.BalancesBoxes {
		ignoredUnits *= tuning.Chosen.EmptiesLeniency
	}
	return flow.Leniency{FineFactor: l.FineFactor, IgnoredUnits: ignoredUnits}
}

// Tighten routes a network's cargo again, under a leniency whose fines are no lower.
func (o *Outlook) Tighten(states []*State, l Leniency) error {
	for i, s := range states {
		if err := s.Solver.Tighten(l.in(o.Groups[i])); err != nil {
			return err
		}
		s.Stretch(o.Groups[i])
	}
	return nil
}
