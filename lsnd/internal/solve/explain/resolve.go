package explain

import (
	"linerlab/lsnd/internal/base/parallel"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/flow"
)

// onCopies calls vary for each number below count, on all cores. Each call gets a fresh
// copy of the outcome's routing to change and solve again, so no answer depends on the
// order of the calls or on the number of cores.
func onCopies(c *model.Case, o *evaluate.Outcome, count int, vary func(i int, solver *flow.Solver) error) error {
	if count == 0 {
		return nil
	}
	routed := evaluate.NewSolver(c)
	if err := routed.Route(o.FlowServices(c)); err != nil {
		return err
	}
	routed.Tidy()
	return parallel.EachWith(count, func(i int, solver *flow.Solver) error {
		solver.CopyFrom(routed)
		return vary(i, solver)
	})
}

func solved(solver *flow.Solver) (*flow.Solution, error) {
	if err := solver.Solve(); err != nil {
		return nil, err
	}
	return solver.Solution()
}
