package search

import (
	"math"
	"math/rand/v2"
)

// This file has a search work on ever larger samples of the demand, and last on all of it.

const (
	// A case with fewer demands than leastToSample is routed fast enough as it is.
	leastToSample = 2500
	// A sample lasts for stageEpochs, and there is none from sampledEpochs on.
	stageEpochs, sampledEpochs = 30, 180
	// The samples grow from firstSample to lastSample demands a port.
	firstSample, lastSample = 6.0, 20.0
	// A sample of more than worthSampling of the demands saves too little.
	worthSampling = 0.6
)

// record is a network, by group and member, with what it earns in one outlook.
type record struct {
	routes   [][][]*route
	standing standing
	shown    shown
}

// sampleSize is for the stage that follows an epoch. It is 0 for all the demand.
func (r *run) sampleSize(epoch int) int {
	demands := len(r.whole.at(place{}).Demands)
	// A sample knows nothing of the limits on transit time of the pairs that it leaves out.
	if demands < leastToSample || epoch >= sampledEpochs || r.anyTimed {
		return 0
	}
	for f := range r.whole.futures() {
		if f.HasMustCarry() {
			return 0 // the least of its pairs outweighs any cost
		}
	}
	perPort := firstSample * math.Pow(lastSample/firstSample, float64(epoch)/float64(sampledEpochs-stageEpochs))
	size := perPort * float64(r.ports)
	if size > worthSampling*float64(demands) {
		return 0
	}
	return int(size)
}

// restage moves the chains on to the next sample, if one is due after an epoch.
func (r *run) restage(epoch int) error {
	if epoch%stageEpochs != 0 {
		return nil
	}
	size := r.sampleSize(epoch)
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
	return record{routes: routesOf(states), standing: o.standingOf(states), shown: o.shown(states)}
}
