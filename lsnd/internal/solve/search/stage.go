package search

import (
	"math"
	"math/rand/v2"

	"linerlab/lsnd/internal/solve/evaluate"
)

// This file has a search work on ever larger samples of the demand, and last on all of it.

const (
	// A case with fewer demands than leastToSample is routed fast enough as it is.
	leastToSample = 2500
	// There are so many samples, each for an equal share of the sampling.
	samples = 6
	// The sampling ends after sampledEpochs, or after sampledBudget evaluations a port if that
	// is sooner. Where time counts it ends early, since timetables must be fitted to the
	// limits of all pairs.
	sampledEpochs, timedSampledEpochs, sampledBudget = 180, 132, 2500
	// The samples grow from firstSample to lastSample demands a port.
	firstSample, lastSample = 6.0, 20.0
	// A sample of more than worthSampling of the demands saves too little.
	worthSampling = 0.6
)

// record is a network, by group and member, with what it earns in one outlook.
type record struct {
	routes   [][][]*route
	standing standing
	score    evaluate.Score
}

// stageAfter is the stage that is due after an epoch. It is from 1 to samples, and then one more.
func (r *run) stageAfter(epoch int) int {
	lastEpoch := sampledEpochs
	if r.anyTimed {
		lastEpoch = timedSampledEpochs
	}
	return 1 + min(samples, int(samples*r.shareDone(epoch, lastEpoch, sampledBudget)))
}

// sampleSize is 0 for all the demand.
func (r *run) sampleSize(stage int) int {
	demands := len(r.whole.at(place{}).Demands)
	// Kept routes have a small budget, and only their timetables to gain by.
	if demands < leastToSample || stage > samples || r.KeepRoutes {
		return 0
	}
	for f := range r.whole.futures() {
		if f.HasMustCarry() {
			return 0 // the least of its pairs outweighs any cost
		}
	}
	perPort := firstSample * math.Pow(lastSample/firstSample, float64(stage-1)/(samples-1))
	size := perPort * float64(r.ports)
	if size > worthSampling*float64(demands) {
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
	if size == 0 && r.outlook == r.whole {
		return nil
	}
	if err := r.keepBest(); err != nil {
		return err
	}
	r.outlook = r.whole
	if size > 0 {
		r.outlook = r.whole.thinned(size, rand.New(rand.NewPCG(r.Seed, ^uint64(epoch))))
	}
	for _, c := range r.chains {
		states, err := r.route(routesOf(c.current))
		if err != nil {
			return err
		}
		c.outlook, c.best, c.waiting = r.outlook, record{}, c.waiting[:0]
		c.moveTo(states)
	}
	return nil
}

// keepBest makes the chains' best network the run's, if it is no worse on the whole demand.
func (r *run) keepBest() error {
	found := r.leader().best
	if r.outlook != r.whole {
		states, err := r.whole.route(found.routes)
		if err != nil {
			return err
		}
		found = r.whole.recordOf(states)
	}
	if r.objective.scoreUSD(found.standing) >= r.objective.scoreUSD(r.best.standing) {
		r.best = found
	}
	return nil
}

// route makes states of some routes, which it copies.
func (o *outlook) route(routes [][][]*route) ([]*state, error) {
	states := make([]*state, len(o.groups))
	for i, g := range o.groups {
		var err error
		states[i], err = newState(g, routes[i])
		if err != nil {
			return nil, err
		}
	}
	return states, nil
}

func (o *outlook) recordOf(states []*state) record {
	return record{routes: routesOf(states), standing: o.standingOf(states), score: o.scoreOf(states)}
}
