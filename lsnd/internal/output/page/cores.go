package page

import (
	"runtime"

	"golang.org/x/sync/errgroup"
)

// onAllCores does jobs numbered from 0, and waits for them.
func onAllCores(jobs int, do func(job int)) {
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for job := range jobs {
		group.Go(func() error {
			do(job)
			return nil
		})
	}
	_ = group.Wait() // no job fails
}
