package anneal

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/world"

	"golang.org/x/sync/errgroup"
)

// This file takes the chains from one stage to the next, and keeps the best network that is
// truly priced.

// record is a network, by group and member, with what it earns in one stage.
type record struct {
	routes   [][][]*world.Route
	standing outlook.Standing
	score    evaluate.Score
}

func recordOf(o *outlook.Outlook, states []*outlook.State) record {
	return record{routes: outlook.RoutesOf(states), standing: o.StandingOf(states), score: o.ScoreOf(states)}
}

// setStage also draws the stage's sample, if that is a new one.
func (r *run) setStage(next stage) {
	switch next.sampleSize {
	case r.stage.sampleSize:
	case 0:
		r.Outlook = r.whole
	default:
		r.Outlook = r.whole.Thinned(next.sampleSize, rand.New(rand.NewPCG(r.Seed, ^uint64(next.sampleSize))))
	}
	r.stage = next
}

// enterFirstStage routes the start's cargo as that stage does.
func (r *run) enterFirstStage(start []*outlook.State) ([]*outlook.State, error) {
	r.setStage(r.stageAfter(0))
	if r.stage.isExact() {
		return start, nil
	}
	return r.RouteLeniently(outlook.RoutesOf(start), r.stage.leniency)
}

// enterStage moves the chains on.
func (r *run) enterStage(next stage) error {
	endsRelief := r.stage.relief > 0 && next.relief == 0
	r.setStage(next)
	var group errgroup.Group
	group.SetLimit(r.Workers)
	for _, c := range r.chains {
		group.Go(func() error { return c.enter(r.Outlook, next) })
	}
	if err := group.Wait(); err != nil {
		return err
	}
	if endsRelief || next.isExact() {
		return r.recallBest()
	}
	return nil
}

// enter prices the chain's network anew, and forgets what it was worth before.
func (c *chain) enter(o *outlook.Outlook, next stage) (err error) {
	c.stage, c.best, c.waiting = next, record{}, c.waiting[:0]
	states := slices.Clone(c.current)
	clear(c.current)
	if o == c.Outlook {
		err = o.Tighten(states, next.leniency)
	} else {
		c.Outlook = o
		states, err = o.RouteLeniently(outlook.RoutesOf(states), next.leniency)
	}
	if err == nil {
		c.moveTo(states)
	}
	return err
}

// recallBest has the worst chain go on from the run's best network, if that is better. Rough
// stages can lead all chains away from a good start.
func (r *run) recallBest() error {
	states, err := r.RouteLeniently(r.best.routes, r.stage.leniency)
	if err != nil {
		return err
	}
	worst := slices.MinFunc(r.chains, func(a, b *chain) int { return cmp.Compare(a.scoreUSD(), b.scoreUSD()) })
	if r.Objective.ScoreUSD(r.StandingOf(states)) > worst.scoreUSD() {
		worst.moveTo(states)
	}
	return nil
}

// keepBest makes the chains' best network the run's, if it is no worse when priced exactly.
func (r *run) keepBest() error {
	leader := slices.MaxFunc(r.chains, func(a, b *chain) int { return cmp.Compare(a.bestScoreUSD(), b.bestScoreUSD()) })
	r.latest = leader.best
	if !r.stage.isExact() {
		states, err := r.whole.Route(leader.best.routes)
		if err != nil {
			return err
		}
		r.latest = recordOf(r.whole, states)
	}
	if r.Objective.ScoreUSD(r.latest.standing) >= r.Objective.ScoreUSD(r.best.standing) {
		r.best = r.latest
	}
	return nil
}
