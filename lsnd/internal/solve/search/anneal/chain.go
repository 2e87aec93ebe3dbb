package anneal

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"
	"sync"
	"sync/atomic"

	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/solve/search/world"
)

// chain is one run of annealing.
type chain struct {
	*outlook.Outlook
	stage stage
	// current and guides are by group. A guide is brought up to date when it is needed.
	current  []*outlook.State
	guides   []world.Guide
	standing outlook.Standing
	// worstFirst lists the groups by their least profit.
	worstFirst []int

	rng     *rand.Rand
	workers []*worker
	// batched chains try several moves at a time, for their workers to share.
	batched bool
	// takenShare is the recent share of trials that were taken.
	takenShare float64
	// waiting moves were good, but another of their batch was taken first.
	waiting []trial
	trials  []trial

	// lenders are the networks that moves may borrow from.
	lenders [][]*world.Route

	// best is the best network since the stage last changed.
	best        record
	evaluations int

	// While workers stream, networkLock guards the network, and version counts its changes.
	networkLock sync.RWMutex
	version     int

	spareLock sync.Mutex
	spare     [][]*outlook.State // by group
}

func newChain(o *outlook.Outlook, first stage, rng *rand.Rand) *chain {
	c := &chain{
		Outlook:    o,
		stage:      first,
		current:    make([]*outlook.State, len(o.Groups)),
		guides:     make([]world.Guide, len(o.Groups)),
		spare:      make([][]*outlook.State, len(o.Groups)),
		rng:        rng,
		takenShare: 0.2,
	}
	for group := range o.Groups {
		c.worstFirst = append(c.worstFirst, group)
	}
	return c
}

func (c *chain) scoreUSD() float64 { return c.Objective.ScoreUSD(c.standing) }

func (c *chain) bestScoreUSD() float64 { return c.Objective.ScoreUSD(c.best.standing) }

// spareState reuses the memory of a state that is no longer needed.
func (c *chain) spareState(group int) *outlook.State {
	c.spareLock.Lock()
	defer c.spareLock.Unlock()
	if n := len(c.spare[group]); n > 0 {
		s := c.spare[group][n-1]
		c.spare[group] = c.spare[group][:n-1]
		return s
	}
	return &outlook.State{Deployments: make([]world.Deployment, len(c.Groups[group].Futures))}
}

func (c *chain) discard(group int, s *outlook.State) {
	if s != nil {
		c.spare[group] = append(c.spare[group], s)
	}
}

// moveTo makes freshly solved states the current ones. A group whose state is nil stays.
func (c *chain) moveTo(states []*outlook.State) {
	for group, s := range states {
		if s == nil {
			continue
		}
		c.discard(group, c.current[group])
		c.current[group] = s
		s.Solver.Tidy()
		s.CountDodges(c.Groups[group])
		c.guides[group].UpToDate = false
	}
	c.standing = c.StandingOf(c.current)
	slices.SortStableFunc(c.worstFirst, func(a, b int) int {
		return cmp.Compare(c.current[a].Standing(c.Groups[a]).LeastUSD, c.current[b].Standing(c.Groups[b]).LeastUSD)
	})
	if c.best.routes == nil || c.scoreUSD() > c.bestScoreUSD() {
		c.best = recordOf(c.Outlook, c.current)
	}
}

// adopt starts from a copy of another network.
func (c *chain) adopt(from []*outlook.State) error {
	states := make([]*outlook.State, len(from))
	for group := range from {
		states[group] = c.spareState(group)
		if err := states[group].CopyFrom(from[group]); err != nil {
			return err
		}
	}
	c.moveTo(states)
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
	lead := c.chooseLead()
	for len(c.trials) < size {
		c.trials = append(c.trials, trial{seed: c.rng.Uint64(), lead: lead})
	}
	c.takeBest(ctx, temperatureUSD)
}

// takeBest runs the trials, and moves to the best that passes.
func (c *chain) takeBest(ctx context.Context, temperatureUSD float64) {
	c.runTrials(ctx, temperatureUSD)
	size := len(c.trials)

	var winner *trial
	for i := range c.trials {
		t := &c.trials[i]
		c.takenShare *= 1 - tuning.Chosen.TakenShareWeight
		if t.result == nil {
			continue
		}
		c.takenShare += tuning.Chosen.TakenShareWeight
		if winner == nil {
			winner = t
			continue
		}
		if t.scoreUSD > winner.scoreUSD {
			winner, t = t, winner
		}
		for group, s := range t.result {
			c.discard(group, s)
		}
		if len(c.waiting) < size {
			c.waiting = append(c.waiting, trial{seed: t.seed, lead: t.lead, changes: t.changes, toleranceUSD: t.toleranceUSD})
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
