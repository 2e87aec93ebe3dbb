package search

import (
	"slices"

	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/flow"
)

// state is a network in one group of futures, with its cargo routed.
type state struct {
	deployments []deployment // by member of the group
	// costs is how the network would stand if it carried nothing.
	costs  standing
	solver flow.Solver
}

// routes are those of the group's first future, which the cargo is routed on.
func (s *state) routes() []*route { return s.deployments[0].routes }

// sumCosts must be called when the deployments have changed.
func (s *state) sumCosts(g *group) {
	s.costs = noStanding
	for i, f := range g.futures {
		if f.weight > 0 {
			usd := -s.deployments[i].costUSD() - f.baselineUSD
			s.costs = s.costs.plus(standing{weightedUSD: f.weight * usd, leastUSD: usd})
		}
	}
}

func (s *state) standing(g *group) standing {
	gainUSD := s.solver.Gain()
	return standing{weightedUSD: s.costs.weightedUSD + g.weight*gainUSD, leastUSD: s.costs.leastUSD + gainUSD}
}

// copyFrom makes s a solved copy of another state.
func (s *state) copyFrom(from *state) error {
	s.deployments = resized(s.deployments, len(from.deployments))
	for i := range from.deployments {
		s.deployments[i].copyFrom(&from.deployments[i])
	}
	s.costs = from.costs
	s.solver.CopyFrom(&from.solver)
	return s.solver.Solve()
}

// newState routes a group's cargo from nothing, given the routes of each of its futures.
func newState(g *group, routes [][]*route) (*state, error) {
	s := &state{}
	for i, f := range g.futures {
		s.deployments = append(s.deployments, f.deploy(slices.Clone(routes[i])))
	}
	s.sumCosts(g)
	first := g.futures[0]
	var rings []flow.Service
	for _, r := range s.routes() {
		rings = append(rings, first.flowService(r, nil))
	}
	s.solver = *flow.NewSolver(len(first.Ports), first.demands, first.clock)
	return s, s.solver.Route(rings)
}

// standingOf sums up a network's states, which are by group.
func (o *outlook) standingOf(states []*state) standing {
	total := noStanding
	for i, s := range states {
		total = total.plus(s.standing(o.groups[i]))
	}
	return total
}

// routesOf copies a network's routes, by group and then by member.
func routesOf(states []*state) [][][]*route {
	routes := make([][][]*route, len(states))
	for i, s := range states {
		for _, d := range s.deployments {
			routes[i] = append(routes[i], slices.Clone(d.routes))
		}
	}
	return routes
}

// route makes states of some routes, which it copies.
func (o *outlook) route(routes [][][]*route) ([]*state, error) {
	states := make([]*state, len(o.groups))
	for i, g := range o.groups {
		var err error
		states[i], err = newState(g, routes[i])
		if err != nil {
			return nil, err
		}
	}
	return states, nil
}

// scoreOf is a network as users are told of it. Over several futures, the shortfall is the mean.
func (o *outlook) scoreOf(states []*state) evaluate.Score {
	total, meanShortfall := noStanding, 0.0
	for i, s := range states {
		g := o.groups[i]
		if g.futures[0].baselineUSD != 0 && g.futures[0].HasMustCarry() {
			return evaluate.Score{} // the baseline may have a shortfall of its own, which is not known here
		}
		shortfall := s.shortfall(g.futures[0].world)
		own := s.standing(g)
		total = total.plus(standing{
			weightedUSD: evaluate.ScoreOf(own.weightedUSD, g.weight*shortfall).ProfitUSD,
			leastUSD:    evaluate.ScoreOf(own.leastUSD, shortfall).ProfitUSD,
		})
		meanShortfall += g.weight * shortfall
	}
	return evaluate.Score{Shortfall: meanShortfall, ProfitUSD: o.objective.headlineUSD(total)}
}

// shortfall is the must-carry cargo that the state's routing leaves behind.
func (s *state) shortfall(w *world) float64 {
	if !w.HasMustCarry() {
		return 0
	}
	var usage flow.Usage
	s.solver.Measure(&usage)
	return w.Shortfall(usage.Carried)
}
