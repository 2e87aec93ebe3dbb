package outlook

import (
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/flow"
	"linerlab/lsnd/internal/solve/search/world"
)

// State is a network in one group of futures, with its cargo routed.
type State struct {
	Deployments []world.Deployment // by member of the group
	// Costs is how the network would stand if it carried nothing.
	Costs  Standing
	Solver flow.Solver
	// Dodges counts the calls that move no cargo and dodge a charge. No move may add to them.
	Dodges int
	usage  flow.Usage
}

// Routes are those of the group's first future, which the cargo is routed on.
func (s *State) Routes() []*world.Route { return s.Deployments[0].Routes }

// SumCosts must be called when the deployments have changed.
func (s *State) SumCosts(g *Group) {
	s.Costs = noStanding
	for i, f := range g.Futures {
		if f.weight > 0 {
			usd := -s.Deployments[i].CostUSD() - f.BaselineUSD
			s.Costs = s.Costs.plus(Standing{WeightedUSD: f.weight * usd, LeastUSD: usd})
		}
	}
}

// Stretch fits the calls to the routing that the solver has just found, where they follow it.
func (s *State) Stretch(g *Group) {
	if !g.Futures[0].Stretches {
		return
	}
	s.Solver.Measure(&s.usage)
	for i, f := range g.Futures {
		s.Deployments[i].Stretch(f.World, s.usage.Moves)
	}
	s.SumCosts(g)
}

// Standing is how the network fares in its group, with the cargo.
func (s *State) Standing(g *Group) Standing {
	gainUSD := s.Solver.Gain()
	return Standing{WeightedUSD: s.Costs.WeightedUSD + g.Weight*gainUSD, LeastUSD: s.Costs.LeastUSD + gainUSD}
}

// CopyFrom makes s a solved copy of another state.
func (s *State) CopyFrom(from *State) error {
	s.Deployments = world.Resized(s.Deployments, len(from.Deployments))
	for i := range from.Deployments {
		s.Deployments[i].CopyFrom(&from.Deployments[i])
	}
	s.Costs = from.Costs
	s.Solver.CopyFrom(&from.Solver)
	return s.Solver.Solve()
}

// newState routes a group's cargo from nothing, given the routes of each of its futures.
func newState(g *Group, routes [][]*world.Route, l Leniency) (*State, error) {
	s := &State{}
	for i, f := range g.Futures {
		s.Deployments = append(s.Deployments, f.Deploy(slices.Clone(routes[i])))
	}
	s.SumCosts(g)
	first := g.Futures[0]
	rings := lists.Map(s.Routes(), func(r *world.Route) flow.Service { return first.FlowService(r, nil) })
	s.Solver = *flow.NewSolver(len(first.Ports), first.FlowDemands, first.FlowClock, evaluate.FlowBoxes(first.Case))
	if err := s.Solver.RouteLeniently(rings, l.in(g)); err != nil {
		return nil, err
	}
	s.Stretch(g)
	return s, nil
}

// StandingOf sums up a network's states, which are by group.
func (o *Outlook) StandingOf(states []*State) Standing {
	total := noStanding
	for i, s := range states {
		total = total.plus(s.Standing(o.Groups[i]))
	}
	return total
}

// RoutesOf copies a network's routes, by group and then by member.
func RoutesOf(states []*State) [][][]*world.Route {
	routes := make([][][]*world.Route, len(states))
	for i, s := range states {
		for _, d := range s.Deployments {
			routes[i] = append(routes[i], slices.Clone(d.Routes))
		}
	}
	return routes
}

// Route makes states of some routes, which it copies.
func (o *Outlook) Route(routes [][][]*world.Route) ([]*State, error) {
	return o.RouteLeniently(routes, Leniency{})
}

// RouteLeniently is Route for a rough stage of the search.
func (o *Outlook) RouteLeniently(routes [][][]*world.Route, l Leniency) ([]*State, error) {
	states := make([]*State, len(o.Groups))
	for i, g := range o.Groups {
		var err error
		states[i], err = newState(g, routes[i], l)
		if err != nil {
			return nil, err
		}
	}
	return states, nil
}

// ScoreOf is a network as users are told of it. Over several futures, the shortfall is the mean.
func (o *Outlook) ScoreOf(states []*State) evaluate.Score {
	total, meanShortfall := noStanding, 0.0
	for i, s := range states {
		g := o.Groups[i]
		if g.Futures[0].BaselineUSD != 0 && g.Futures[0].HasMustCarry() {
			return evaluate.Score{} // the baseline may have a shortfall of its own, which is not known here
		}
		shortfall := s.shortfall(g.Futures[0].World)
		own := s.Standing(g)
		total = total.plus(Standing{
			WeightedUSD: evaluate.ScoreOf(own.WeightedUSD, g.Weight*shortfall).ProfitUSD,
			LeastUSD:    evaluate.ScoreOf(own.LeastUSD, shortfall).ProfitUSD,
		})
		meanShortfall += g.Weight * shortfall
	}
	return evaluate.Score{Shortfall: meanShortfall, ProfitUSD: o.Objective.HeadlineUSD(total)}
}

// shortfall is the must-carry cargo that the state's routing leaves behind.
func (s *State) shortfall(w *world.World) float64 {
	if !w.HasMustCarry() {
		return 0
	}
	var usage flow.Usage
	s.Solver.Measure(&usage)
	return w.Shortfall(usage.Carried)
}
