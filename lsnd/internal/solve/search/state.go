package search

import (
	"slices"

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
