package anneal

import (
	"math"
	"math/rand/v2"

	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/solve/search/world"
)

// This file has a search work on ever larger samples of the demand, and last on all of it.

// record is a network, by group and member, with what it earns in one outlook.
type record struct {
	routes   [][][]*world.Route
	standing outlook.Standing
	score    evaluate.Score
}

// stageAfter is the stage that is due after an epoch. It is from 1 to samples, and then one more.
func (r *run) stageAfter(epoch int) int {
	lastEpoch := tuning.Chosen.SampledEpochs
	if r.AnyTimed {
		lastEpoch = tuning.Chosen.TimedSampledEpochs
	}
	return 1 + min(tuning.Chosen.Samples, int(float64(tuning.Chosen.Samples)*r.shareDone(epoch, lastEpoch, tuning.Chosen.SampledBudget)))
}

// sampleSize is 0 for all the demand.
func (r *run) sampleSize(stage int) int {
	demands := len(r.whole.At(outlook.Place{}).Demands)
	// Kept routes have a small budget, and only their timetables to gain by.
	if demands < tuning.Chosen.LeastToSample || stage > tuning.Chosen.Samples || r.KeepRoutes {
		return 0
	}
	for f := range r.whole.Futures() {
		if f.HasMustCarry() {
			return 0 // the least of its pairs outweighs any cost
		}
	}
	perPort := tuning.Chosen.FirstSample * math.Pow(tuning.Chosen.LastSample/tuning.Chosen.FirstSample, float64(stage-1)/float64(tuning.Chosen.Samples-1))
	size := perPort * float64(r.PortCount)
	if size > tuning.Chosen.WorthSampling*float64(demands) {
		return 0
	}
	return int(size)
}

// restage moves the chains on to the next sample, if one is due after an epoch.
func (r *run) restage(epoch int) error {
	stage := r.stageAfter(epoch)
	if stage == r.stage {
		return nil
	}
	r.stage = stage
	size := r.sampleSize(stage)
	if size == 0 && r.Outlook == r.whole {
		return nil
	}
	if err := r.keepBest(); err != nil {
		return err
	}
	r.Outlook = r.whole
	if size > 0 {
		r.Outlook = r.whole.Thinned(size, rand.New(rand.NewPCG(r.Seed, ^uint64(epoch))))
	}
	for _, c := range r.chains {
		states, err := r.Route(outlook.RoutesOf(c.current))
		if err != nil {
			return err
		}
		c.Outlook, c.best, c.waiting = r.Outlook, record{}, c.waiting[:0]
		c.moveTo(states)
	}
	return nil
}

// keepBest makes the chains' best network the run's, if it is no worse on the whole demand.
func (r *run) keepBest() error {
	found := r.leader().best
	if r.Outlook != r.whole {
		states, err := r.whole.Route(found.routes)
		if err != nil {
			return err
		}
		found = recordOf(r.whole, states)
	}
	if r.Objective.ScoreUSD(found.standing) >= r.Objective.ScoreUSD(r.best.standing) {
		r.best = found
	}
	return nil
}

func recordOf(o *outlook.Outlook, states []*outlook.State) record {
	return record{routes: outlook.RoutesOf(states), standing: o.StandingOf(states), score: o.ScoreOf(states)}
}
