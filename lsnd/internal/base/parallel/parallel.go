// Package parallel shares numbered jobs out among the cores.
package parallel

import (
	"cmp"
	"runtime"
	"sync/atomic"

	"golang.org/x/sync/errgroup"
)

// mostWorkersPerCore leaves room to try out a larger machine's schedule. More would only fill
// the memory, as each worker has its own.
const mostWorkersPerCore = 4

// Workers is how many to start where so many were asked for. 0 asks for one on each core.
func Workers(asked int) int {
	cores := runtime.GOMAXPROCS(0)
	return min(cmp.Or(asked, cores), mostWorkersPerCore*cores)
}

// Each does the jobs numbered from 0, in any order, and waits for them.
func Each(jobs int, do func(job int)) {
	_ = EachWith(jobs, func(job int, _ *struct{}) error { // no job fails
		do(job)
		return nil
	})
}

// Try is Each for jobs that can fail. It returns the first error.
func Try(jobs int, do func(job int) error) error {
	return EachWith(jobs, func(job int, _ *struct{}) error { return do(job) })
}

// EachWith is Try for jobs that need working memory. Each core starts with the zero Memory, and
// keeps it from job to job.
func EachWith[Memory any](jobs int, do func(job int, memory *Memory) error) error {
	var taken atomic.Int64
	take := func() int { return int(taken.Add(1)) - 1 }
	var cores errgroup.Group
	for range min(jobs, runtime.GOMAXPROCS(0)) {
		cores.Go(func() error {
			var memory Memory
			for job := take(); job < jobs; job = take() {
				if err := do(job, &memory); err != nil {
					return err
				}
			}
			return nil
		})
	}
	return cores.Wait()
}
