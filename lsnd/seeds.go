package lsnd

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"
	"gonum.org/v1/gonum/floats"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/view/facts"
)

// Seeds are written in tables, whose numbers hold 15 digits.
const mostSeeds, largestOfSeeds = 1000, 1e15

// Seeds lists those from first to last, in rising order, for the Seeds of any settings. Those
// refuse more than 1,000, so a longer list ends after 1,001.
func Seeds(first, last uint64) (seeds []uint64) {
	first, last = min(first, last), max(first, last)
	for i := range min(last-first, mostSeeds) + 1 {
		seeds = append(seeds, first+i)
	}
	return seeds
}

// ParseSeeds reads a range such as "1:10", or a list such as "1,5,9".
func ParseSeeds(text string) (seeds []uint64, err error) {
	for part := range strings.SplitSeq(text, ",") {
		from, to, isRange := strings.Cut(part, ":")
		if !isRange {
			to = from
		}
		first, firstErr := strconv.ParseUint(strings.TrimSpace(from), 10, 64)
		last, lastErr := strconv.ParseUint(strings.TrimSpace(to), 10, 64)
		if firstErr != nil || lastErr != nil || last < first || last-first >= mostSeeds {
			return nil, fmt.Errorf("%s is no list of up to %d seeds; write first:last, as in 1:10, or a,b,c", wording.Quote(text), mostSeeds)
		}
		seeds = append(seeds, Seeds(first, last)...)
	}
	return seeds, checkSeeds(0, seeds)
}

func checkSeeds(single uint64, seeds []uint64) error {
	switch {
	case len(seeds) == 0:
	case single != 0:
		return errors.New("give one seed or several, not both")
	case len(seeds) > mostSeeds || slices.Max(seeds) > largestOfSeeds:
		return fmt.Errorf("give up to %d seeds, of up to 15 digits", mostSeeds)
	case len(slices.Compact(slices.Sorted(slices.Values(seeds)))) < len(seeds):
		return errors.New("a seed is given twice, which would make the intervals too narrow")
	}
	return nil
}

// Estimate is a mean over seeds. Its 95% interval, by Student's t, reaches HalfWidth to either side.
// A single value has no interval, and HalfWidth is then NaN.
type Estimate struct{ Mean, HalfWidth float64 }

// MeanOf takes one value for each seed.
func MeanOf(values []float64) Estimate { return Estimate(facts.EstimateOf(values)) }

// MeanDifference is that of a over b, paired by seed. It is NaN unless the two are equally long.
func MeanDifference(a, b []float64) Estimate {
	if len(a) != len(b) {
		return Estimate{Mean: math.NaN(), HalfWidth: math.NaN()}
	}
	return MeanOf(floats.SubTo(make([]float64, len(a)), a, b))
}

// String is as in "1,234 ± 56", with two digits of the interval.
func (e Estimate) String() string {
	if math.IsNaN(e.HalfWidth) {
		return wording.Thousands(e.Mean, 0)
	}
	decimals := min(6, max(0, 1-int(math.Floor(math.Log10(cmp.Or(e.HalfWidth, 10))))))
	return wording.Thousands(e.Mean, decimals) + " ± " + wording.Thousands(e.HalfWidth, decimals)
}

// seedWork is what one of several seeds gets.
type seedWork struct {
	// index is its place among the seeds.
	index    int
	seed     uint64
	workers  int
	progress func(Progress)
}

// seedPool shares the cores out among some seeds, and tells of their progress as one.
type seedPool struct {
	seeds   []uint64
	workers int
	// jobs is how many cores one seed can keep busy without loss.
	jobs     int
	progress func(Progress)
}

// overSeeds returns each seed's result, in the order of the seeds.
func overSeeds[T any](ctx context.Context, pool seedPool, do func(seedWork) (T, error)) ([]T, error) {
	sideBySide := min(max(1, pool.workers/pool.jobs), len(pool.seeds))
	results, tell := make([]T, len(pool.seeds)), pool.teller()
	var group errgroup.Group
	group.SetLimit(sideBySide)
	for i, seed := range pool.seeds {
		var latest Progress
		progress := func(p Progress) {
			latest = p
			tell(i, p)
		}
		group.Go(func() (err error) {
			results[i], err = do(seedWork{index: i, seed: seed, workers: pool.workers / sideBySide, progress: progress})
			if ctx.Err() == nil && latest.Done < 1 {
				latest.Done = 1 // a result from the store has told nothing
				tell(i, latest)
			}
			return err
		})
	}
	return results, group.Wait()
}

func (pool seedPool) teller() func(index int, p Progress) {
	var lock sync.Mutex
	latest, started := map[int]Progress{}, time.Now()
	return func(index int, p Progress) {
		if pool.progress == nil {
			return
		}
		lock.Lock()
		defer lock.Unlock()
		latest[index] = p
		all := Progress{Stage: p.Stage, Elapsed: time.Since(started), BestProfit: p.BestProfit}
		for _, own := range latest {
			all.Done += own.Done
			all.Evaluations += own.Evaluations
			all.BestProfit = max(all.BestProfit, own.BestProfit)
		}
		all.Done /= float64(len(pool.seeds))
		pool.progress(all)
	}
}
