package explain

import (
	"fmt"
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/flow"
)

// WithoutEach returns, for each of the outcome's services, the accounts of the network
// without it. The other services are priced anew, so those that gave up ships to a limit
// on hulls can take them back, and calls that were fitted are fitted again.
func WithoutEach(c *model.Case, o *evaluate.Outcome) ([]evaluate.Accounts, error) {
	accounts := make([]evaluate.Accounts, len(o.Services))
	err := onCopies(c, o, len(o.Services), func(service int, solver *flow.Solver) error {
		rest, err := without(c, o, service, solver)
		if err != nil {
			return fmt.Errorf("without service %s: %w", o.Services[service].Name, err)
		}
		accounts[service] = rest.Accounts
		return nil
	})
	return accounts, err
}

// without prices the network less one service. The solver holds the whole network's routing.
func without(c *model.Case, whole *evaluate.Outcome, withdrawn int, solver *flow.Solver) (*evaluate.Outcome, error) {
	if whole.Unfitted != nil {
		return evaluate.Network(c, slices.Delete(slices.Clone(whole.Unfitted), withdrawn, withdrawn+1))
	}
	services := slices.Delete(slices.Clone(whole.Services), withdrawn, withdrawn+1)
	rest, err := evaluate.Sail(c, services)
	if err != nil {
		return nil, err
	}
	solver.Set(withdrawn, flow.Service{})
	for i, service := range rest.FlowServices(c) {
		id := i
		if i >= withdrawn {
			id++
		}
		if rest.Sailings[i].Ships != whole.Sailings[id].Ships {
			solver.Set(id, service) // its timetable has changed
		}
	}
	routing, err := solveWithFreeID(solver, withdrawn)
	if err != nil {
		// Rounding errors can stall a warm start where a cold one succeeds.
		return evaluate.Network(c, services)
	}
	rest.Book(c, routing)
	return rest, nil
}

// solveWithFreeID returns a routing whose services are numbered without the free ID.
func solveWithFreeID(solver *flow.Solver, free int) (*flow.Solution, error) {
	routing, err := solved(solver)
	if err != nil {
		return nil, err
	}
	for _, byService := range []*[][]float64{&routing.Load, &routing.EmptyLoad, &routing.Lifts, &routing.Price, &routing.LiftPrice} {
		*byService = slices.Delete(*byService, free, free+1)
	}
	for _, path := range slices.Concat(routing.Paths, routing.EmptyPaths) {
		for i := range path.Legs {
			if path.Legs[i].Service > free {
				path.Legs[i].Service--
			}
		}
	}
	return routing, nil
}
