package explain

import (
	"runtime"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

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
	var taken atomic.Int64
	var workers errgroup.Group
	for range min(count, runtime.GOMAXPROCS(0)) {
		workers.Go(func() error {
			var solver flow.Solver
			for {
				i := int(taken.Add(1)) - 1
				if i >= count {
					return nil
				}
				solver.CopyFrom(routed)
				if err := vary(i, &solver); err != nil {
					return err
				}
			}
		})
	}
	return workers.Wait()
}
