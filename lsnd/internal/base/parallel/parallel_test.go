package parallel

import (
	"errors"
	"runtime"
	"slices"
	"sync/atomic"
	"testing"
)

func TestEachJobIsDoneOnce(t *testing.T) {
	for _, jobs := range []int{0, 1, 1000} {
		done := make([]int, jobs)
		Each(jobs, func(job int) { done[job]++ })
		if !slices.Equal(done, slices.Repeat([]int{1}, jobs)) {
			t.Errorf("the jobs were done %v times", done)
		}
	}
}

func TestMemoryIsKeptFromJobToJobAndAnErrorIsReturned(t *testing.T) {
	errLast := errors.New("the last job")
	var fresh atomic.Int64
	err := EachWith(1000, func(job int, isUsed *bool) error {
		if !*isUsed {
			fresh.Add(1)
		}
		*isUsed = true
		if job == 999 {
			return errLast
		}
		return nil
	})
	if !errors.Is(err, errLast) || int(fresh.Load()) > runtime.GOMAXPROCS(0) {
		t.Errorf("the error is %v, and %d jobs had fresh memory", err, fresh.Load())
	}
}
