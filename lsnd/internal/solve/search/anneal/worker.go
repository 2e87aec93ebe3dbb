package anneal

import (
	"math"
	"math/rand/v2"

	"linerlab/lsnd/internal/solve/flow"
	"linerlab/lsnd/internal/solve/search/moves"
	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/solve/search/world"
)

// trial is one evaluation: a move, and how much it may lose and still be taken.
type trial struct {
	seed uint64
	// lead is the future that the move is proposed in.
	lead outlook.Place
	// changes is nil until the move is proposed.
	changes      []world.Change
	toleranceUSD float64

	// result is set if the move passes. It is by group, and nil where nothing changed.
	result   []*outlook.State
	scoreUSD float64
}

// worker runs trials, on memory of its own.
type worker struct {
	moves.Mover
	source rand.PCG
	// next has, by group, the state that a trial builds, and ids the services that it changes.
	next []*outlook.State
	ids  [][]int
	// shared has the changes that the other groups must follow.
	shared []world.Change
	// nextGuide is made ready for a move that the worker is about to take.
	nextGuide world.Guide

	repricings          []world.Change
	repricedIDs, chosen []int
	flowCalls           []flow.Call
}

func newWorker(o *outlook.Outlook) *worker {
	k := &worker{next: make([]*outlook.State, len(o.Groups)), ids: make([][]int, len(o.Groups))}
	k.Rng = rand.New(&k.source)
	return k
}

// lookAt turns the mover to one future of a chain's network.
func (k *worker) lookAt(c *chain, p outlook.Place) {
	k.World, k.Guide = c.At(p).World, &c.guides[p.Group]
	k.Lenders = c.lenders
	k.From = &c.current[p.Group].Deployments[p.Member]
}

func (k *worker) nextState(c *chain, group int) *outlook.State {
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
	t.toleranceUSD = temperatureUSD * k.Rng.ExpFloat64()
	return k.drawMove(c, t)
}

// drawMove draws moves until one can sail in the lead's group, and plans it there.
func (k *worker) drawMove(c *chain, t *trial) bool {
	for range tuning.Chosen.ProposalsPerTrial {
		if k.TryMove() && k.planGroup(c, t.lead, k.Changes) {
			t.changes = append(t.changes, k.Changes...)
			return true
		}
	}
	return false
}

// evaluate routes a planned move's cargo, group by group, and sets the trial's result if
// it passes.
func (k *worker) evaluate(c *chain, t *trial) {
	lead := t.lead.Group
	k.shared = sharedChanges(k.shared, t.changes, k.ids[lead])
	r := k.newRace(c, t)
	for turn := range c.Groups {
		group := c.groupInTurn(lead, turn, len(k.shared) > 0)
		g, from := c.Groups[group], c.current[group]
		old := from.Standing(g)
		if group != lead && len(k.shared) == 0 {
			// A timetable is the lead's own affair, and the lead comes last.
			k.ids[group] = k.ids[group][:0]
			r.Record(old, old, g.Weight)
			continue
		}
		if group != lead && !k.follow(c, group) {
			return
		}
		next := k.next[group]
		next.Solver.CopyFrom(&from.Solver)
		k.setServices(g, next, k.ids[group])
		if next.Solver.SolveAbove(r.FloorUSD(old, next.Costs, g.Weight)) != flow.Optimal {
			return
		}
		if k.isUndoneByStretching(c, t, &r, group) {
			return
		}
		next.CountDodges(g)
		if next.Dodges > from.Dodges {
			return
		}
		r.Record(old, next.Standing(g), g.Weight)
	}
	// Few moves pass, so this is asked last.
	if w := c.At(t.lead); w.Leash != nil && len(k.shared) > 0 && !w.CanReach(w.Leash.Origin, k.next[lead].Routes()) {
		return
	}
	t.scoreUSD = c.Objective.ScoreUSD(outlook.Standing{WeightedUSD: r.WeightedUSD, LeastUSD: r.LeastUSD})
	t.result = make([]*outlook.State, len(c.Groups))
	for group := range c.Groups {
		if group == lead || len(k.shared) > 0 {
			t.result[group], k.next[group] = k.next[group], nil
		}
	}
}

// isUndoneByStretching fits a routed group's calls to their cargo, and reports whether the trial then falls behind.
func (k *worker) isUndoneByStretching(c *chain, t *trial, r *outlook.Race, group int) bool {
	g, next := c.Groups[group], k.next[group]
	if !g.Futures[0].Stretches {
		return false
	}
	next.Stretch(g)
	if group == t.lead.Group {
		r.ToleranceUSD = k.newRace(c, t).ToleranceUSD
	}
	return !(next.Solver.Gain() > r.FloorUSD(c.current[group].Standing(g), next.Costs, g.Weight))
}

// newRace is for a move that has been planned in its lead's group.
func (k *worker) newRace(c *chain, t *trial) outlook.Race {
	lead := t.lead.Group
	was, now := &c.current[lead].Deployments[0], &k.next[lead].Deployments[0]
	return outlook.Race{
		Objective:    c.Objective,
		OldScoreUSD:  c.scoreUSD(),
		ToleranceUSD: t.toleranceUSD + (c.stage.reliefUSD(now) - c.stage.reliefUSD(was)),
		HopeUSD:      tuning.Chosen.HopeShare * math.Abs(now.CostUSD()-was.CostUSD()),
		WeightedUSD:  c.standing.WeightedUSD,
		LeastUSD:     math.Inf(1),
	}
}

// setServices hands some services of a planned state to its routing.
func (k *worker) setServices(g *outlook.Group, next *outlook.State, ids []int) {
	for _, id := range ids {
		service := g.Futures[0].FlowService(next.Deployments[0].RouteAt(id), k.flowCalls)
		k.flowCalls = service.Calls
		next.Solver.Set(id, service)
	}
}
