package anneal

import (
	"context"
	"math/rand/v2"
	"sync"
	"sync/atomic"
	"time"

	"linerlab/lsnd/internal/solve/flow"
	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/world"
)

// This file lets several workers share one chain without waiting for each other. A batch
// keeps most of them idle, since a move that passes takes many times longer to route than one
// that fails. The order of the moves then depends on the clock, so this is for budgets of time.

// canStream is false where a trial would have several routings to bring up to date.
func (c *chain) canStream() bool { return c.batched && len(c.workers) > 1 && len(c.Groups) == 1 }

// stream tries moves until a time, or until it has made so many trials.
func (c *chain) stream(ctx context.Context, temperatureUSD float64, until time.Time, limit int) {
	c.chooseLead() // readies the guide; from here on, each move that is taken brings its own
	var drawn atomic.Int64
	var workers sync.WaitGroup
	for _, k := range c.workers {
		seeds := rand.New(rand.NewPCG(c.rng.Uint64(), 0))
		workers.Go(func() {
			for ctx.Err() == nil && time.Now().Before(until) && drawn.Add(1) <= int64(limit) {
				k.tryAlone(c, &trial{seed: seeds.Uint64(), lead: c.DrawLead(seeds)}, temperatureUSD)
			}
		})
	}
	workers.Wait()
	c.evaluations += min(int(drawn.Load()), limit)
}

// attempt is a trial that has been planned on one version of the chain's network.
type attempt struct {
	version  int
	floorUSD float64
	dodges   int
}

// tryAlone takes a move if it passes on the network as that stands when its routing is done.
func (k *worker) tryAlone(c *chain, t *trial, temperatureUSD float64) {
	a, sails := k.begin(c, t, temperatureUSD)
	for sails && k.next[0].Solver.SolveAbove(a.floorUSD) == flow.Optimal && !k.take(c, t, a) {
		a, sails = k.catchUp(c, t)
	}
}

// begin proposes a move, and readies its routing.
func (k *worker) begin(c *chain, t *trial, temperatureUSD float64) (a attempt, sails bool) {
	c.networkLock.RLock()
	defer c.networkLock.RUnlock()
	if !k.propose(c, t, temperatureUSD) {
		return a, false
	}
	k.next[0].Solver.CopyFrom(&c.current[0].Solver)
	k.setServices(c.Groups[0], k.next[0], k.ids[0])
	return k.attemptOn(c, t), true
}

// catchUp plans a move again, after others have been taken. It keeps the move's routing and
// adds their changes to it, as they were most likely the quicker to route.
func (k *worker) catchUp(c *chain, t *trial) (a attempt, sails bool) {
	c.networkLock.RLock()
	defer c.networkLock.RUnlock()
	var routed world.Deployment
	routed.CopyFrom(&k.next[0].Deployments[0])
	if !k.planGroup(c, t.lead, t.changes) {
		return a, false
	}
	planned := &k.next[0].Deployments[0]
	var ids []int
	for id := range max(len(routed.Routes), len(planned.Routes)) {
		if !routed.RouteAt(id).IsStretchOf(planned.RouteAt(id)) {
			ids = append(ids, id)
		}
	}
	k.setServices(c.Groups[0], k.next[0], ids)
	return k.attemptOn(c, t), true
}

func (k *worker) attemptOn(c *chain, t *trial) attempt {
	g, r := c.Groups[0], k.newRace(c, t)
	return attempt{version: c.version, dodges: c.current[0].Dodges, floorUSD: r.FloorUSD(c.current[0].Standing(g), k.next[0].Costs, g.Weight)}
}

// take makes the routed move the chain's network, unless its calls then cost too much or it dodges a
// charge. It leaves the move unsettled if that network has changed since the attempt began.
func (k *worker) take(c *chain, t *trial, a attempt) (isSettled bool) {
	c.networkLock.RLock()
	isLate := c.version != a.version
	isUndone := !isLate && k.isUndoneByStretching(c, t, new(k.newRace(c, t)), 0)
	c.networkLock.RUnlock()
	if isLate || isUndone {
		return isUndone
	}
	// What takes time is done before the other workers are locked out.
	next := k.next[0]
	next.Solver.Tidy()
	next.CountDodges(c.Groups[0])
	if next.Dodges > a.dodges {
		return true
	}
	k.nextGuide.Update(c.Groups[0].Futures[0].World, next.Routes(), &next.Solver)

	c.networkLock.Lock()
	defer c.networkLock.Unlock()
	if c.version != a.version {
		return false
	}
	c.moveTo([]*outlook.State{next})
	c.guides[0], k.nextGuide = k.nextGuide, c.guides[0]
	k.next[0] = nil
	c.version++
	return true
}
