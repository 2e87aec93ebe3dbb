package search

import (
	"math"
	"math/rand/v2"

	"linerlab/lsnd/internal/solve/flow"
	"linerlab/lsnd/internal/solve/search/tuning"
)

// trial is one evaluation: a move, and how much it may lose and still be taken.
type trial struct {
	seed uint64
	// lead is the future that the move is proposed in.
	lead place
	// forced, if set, is the kind of move, to be taken whatever it loses.
	forced *move
	// changes is nil until the move is proposed.
	changes      []change
	toleranceUSD float64

	// result is set if the move passes. It is by group, and nil where nothing changed.
	result   []*state
	scoreUSD float64
}

// worker runs trials, on memory of its own.
type worker struct {
	mover
	source rand.PCG
	// next has, by group, the state that a trial builds, and ids the services that it changes.
	next []*state
	ids  [][]int
	// shared has the changes that the other groups must follow.
	shared []change
	// nextGuide is made ready for a move that the worker is about to take.
	nextGuide guide

	repricings          []change
	repricedIDs, chosen []int
	flowCalls           []flow.Call
}

func newWorker(o *outlook) *worker {
	k := &worker{next: make([]*state, len(o.groups)), ids: make([][]int, len(o.groups))}
	k.rng = rand.New(&k.source)
	return k
}

// lookAt turns the mover to one future of a chain's network.
func (k *worker) lookAt(c *chain, p place) {
	k.world, k.guide = c.at(p).world, &c.guides[p.group]
	k.leastCapacity, k.kicked = c.leastCapacity, nil
	if c.settling > 0 {
		k.kicked = c.kicked
	}
	k.from = &c.current[p.group].deployments[p.member]
}

func (k *worker) nextState(c *chain, group int) *state {
	if k.next[group] == nil {
		k.next[group] = c.spareState(group)
	}
	return k.next[group]
}

// run depends only on the chain's state and on the trial.
func (k *worker) run(c *chain, t *trial, temperatureUSD float64) {
	if k.propose(c, t, temperatureUSD) {
		k.evaluate(c, t)
	}
}

// propose plans a trial's move in its lead's group, and proposes one first if it has none.
func (k *worker) propose(c *chain, t *trial, temperatureUSD float64) (sails bool) {
	k.source.Seed(t.seed, 0)
	k.lookAt(c, t.lead)
	if t.changes != nil {
		return k.planGroup(c, t.lead, t.changes)
	}
	t.toleranceUSD = temperatureUSD * k.rng.ExpFloat64()
	if t.forced != nil {
		t.toleranceUSD = math.Inf(1)
	}
	return k.drawMove(c, t)
}

// drawMove draws moves until one can sail in the lead's group, and plans it there.
func (k *worker) drawMove(c *chain, t *trial) bool {
	for range tuning.Chosen.ProposalsPerTrial {
		if k.tryMove(t.forced, c.settling > 0) && k.planGroup(c, t.lead, k.changes) {
			t.changes = append(t.changes, k.changes...)
			return true
		}
	}
	return false
}

// evaluate routes a planned move's cargo, group by group, and sets the trial's result if
// it passes.
func (k *worker) evaluate(c *chain, t *trial) {
	lead := t.lead.group
	k.shared = sharedChanges(k.shared, t.changes, k.ids[lead])
	r := k.newRace(c, t)
	for turn := range c.groups {
		group := c.groupInTurn(lead, turn, len(k.shared) > 0)
		g, from := c.groups[group], c.current[group]
		old := from.standing(g)
		if group != lead && len(k.shared) == 0 {
			// A timetable is the lead's own affair, and the lead comes last.
			k.ids[group] = k.ids[group][:0]
			r.record(old, old, g.weight)
			continue
		}
		if group != lead && !k.follow(c, group) {
			return
		}
		next := k.next[group]
		next.solver.CopyFrom(&from.solver)
		k.setServices(g, next, k.ids[group])
		if next.solver.SolveAbove(r.floorUSD(old, next.costs, g.weight)) != flow.Optimal {
			return
		}
		r.record(old, next.standing(g), g.weight)
	}
	t.scoreUSD = c.objective.scoreUSD(standing{weightedUSD: r.weightedUSD, leastUSD: r.leastUSD})
	t.result = make([]*state, len(c.groups))
	for group := range c.groups {
		if group == lead || len(k.shared) > 0 {
			t.result[group], k.next[group] = k.next[group], nil
		}
	}
}

// newRace is for a move that has been planned in its lead's group.
func (k *worker) newRace(c *chain, t *trial) race {
	lead := t.lead.group
	costChangeUSD := k.next[lead].deployments[0].costUSD() - c.current[lead].deployments[0].costUSD()
	return race{
		objective:    c.objective,
		oldScoreUSD:  c.scoreUSD(),
		toleranceUSD: t.toleranceUSD + c.subsidy*costChangeUSD,
		hopeUSD:      tuning.Chosen.HopeShare * math.Abs(costChangeUSD),
		weightedUSD:  c.standing.weightedUSD,
		leastUSD:     math.Inf(1),
	}
}

// setServices hands some services of a planned state to its routing.
func (k *worker) setServices(g *group, next *state, ids []int) {
	for _, id := range ids {
		service := g.futures[0].flowService(next.deployments[0].routeAt(id), k.flowCalls)
		k.flowCalls = service.Calls
		next.solver.Set(id, service)
	}
}
