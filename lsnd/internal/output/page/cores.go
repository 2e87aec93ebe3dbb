package page

import (
	"runtime"

	"golang.org/x/sync/errgroup"
)

// onAllCores does some jobs side by side, and returns their results in order.
func onAllCores[Job, Result any](jobs []Job, do func(Job) Result) []Result {
	results := make([]Result, len(jobs))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, job := range jobs {
		group.Go(func() error {
			results[i] = do(job)
			return nil
		})
	}
	_ = group.Wait() // no job fails
	return results
}
