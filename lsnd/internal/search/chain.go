package search

import (
	"context"
	"math/rand/v2"
	"slices"
	"sync"
	"sync/atomic"
)

// chain is one run of annealing.
type chain struct {
	*world
	current *state
	guide   guide
	rng     *rand.Rand
	workers []*worker
	// batched chains try several moves at a time, for their workers to share.
	batched bool
	// takenShare is the recent share of trials that were taken.
	takenShare float64
	// waiting moves were good, but another of their batch was taken first.
	waiting []trial
	trials  []trial

	// settling counts down the evaluations for which a kick may not be undone.
	settling int

	best          []*route
	bestProfitUSD float64
	evaluations   int

	spareLock sync.Mutex
	spare     []*state
}

// takenShareWeight is the weight of the latest trial in takenShare.
const takenShareWeight = 0.002

// spareState reuses the memory of a state that is no longer needed.
func (c *chain) spareState() *state {
	c.spareLock.Lock()
	defer c.spareLock.Unlock()
	if n := len(c.spare); n > 0 {
		s := c.spare[n-1]
		c.spare = c.spare[:n-1]
		return s
	}
	return &state{}
}

// moveTo makes a freshly solved state the current one.
func (c *chain) moveTo(s *state) {
	if c.current != nil {
		c.spare = append(c.spare, c.current)
	}
	c.current = s
	s.solver.Tidy()
	c.guide.update(c.world, s)
	if profit := s.profitUSD(); c.best == nil || profit > c.bestProfitUSD {
		c.best, c.bestProfitUSD = append([]*route{}, s.routes...), profit
	}
}

// adopt continues from a copy of another state.
func (c *chain) adopt(from *state) error {
	s := c.spareState()
	s.routes, s.classCostUSD, s.fixedUSD = slices.Clone(from.routes), slices.Clone(from.classCostUSD), from.fixedUSD
	s.solver.CopyFrom(&from.solver)
	if err := s.solver.Solve(); err != nil {
		return err
	}
	c.waiting, c.settling = c.waiting[:0], 0
	c.moveTo(s)
	return nil
}

// step makes at most limit evaluations, and takes the best move that passes.
func (c *chain) step(ctx context.Context, temperatureUSD float64, limit int) {
	size := 1
	if c.batched {
		// About one move of a batch should pass.
		size = min(limit, max(4, int(1/(c.takenShare+0.02))))
	}
	retried := min(len(c.waiting), (size+1)/2)
	c.trials = append(c.trials[:0], c.waiting[:retried]...)
	c.waiting = slices.Delete(c.waiting, 0, retried)
	for len(c.trials) < size {
		c.trials = append(c.trials, trial{seed: c.rng.Uint64()})
	}
	c.settling -= size
	c.takeBest(ctx, temperatureUSD)
}

// kick forces the least harmful of a few changes to whole services. Such a change
// seldom pays before the calls have adapted to it.
func (c *chain) kick(ctx context.Context, settling int) {
	bold := c.moves[c.gentleMoves:]
	if len(bold) == 0 {
		return
	}
	forced := &bold[c.rng.IntN(len(bold))]
	c.trials = c.trials[:0]
	for range 1 + c.rng.IntN(8) {
		c.trials = append(c.trials, trial{seed: c.rng.Uint64(), forced: forced})
	}
	c.takeBest(ctx, 0)
	c.waiting, c.settling = c.waiting[:0], settling
}

// takeBest runs the trials, and moves to the best that passes.
func (c *chain) takeBest(ctx context.Context, temperatureUSD float64) {
	c.runTrials(ctx, temperatureUSD)
	size := len(c.trials)

	var winner *trial
	for i := range c.trials {
		t := &c.trials[i]
		c.takenShare *= 1 - takenShareWeight
		if t.result == nil {
			continue
		}
		c.takenShare += takenShareWeight
		if winner == nil {
			winner = t
			continue
		}
		if t.result.profitUSD() > winner.result.profitUSD() {
			winner, t = t, winner
		}
		c.spare = append(c.spare, t.result)
		if len(c.waiting) < size {
			c.waiting = append(c.waiting, trial{changes: t.changes, toleranceUSD: t.toleranceUSD})
		}
	}
	c.evaluations += size
	if winner != nil {
		c.moveTo(winner.result)
	}
}

// runTrials shares the trials out among the workers.
func (c *chain) runTrials(ctx context.Context, temperatureUSD float64) {
	var next atomic.Int64
	work := func(k *worker) {
		for i := int(next.Add(1)) - 1; i < len(c.trials) && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
			k.run(c, &c.trials[i], temperatureUSD)
		}
	}
	var helpers sync.WaitGroup
	for _, k := range c.workers[1:min(len(c.workers), len(c.trials))] {
		helpers.Go(func() { work(k) })
	}
	work(c.workers[0])
	helpers.Wait()
}
