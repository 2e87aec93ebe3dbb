package search

import (
	"math"
	"math/rand/v2"

	"linerlab/lsnd/internal/flow"
)

// draftsPerTrial bounds the search for a move that can sail.
const draftsPerTrial = 50

// trial is one evaluation: a move, and how much it may lose and still be taken.
type trial struct {
	seed uint64
	// forced, if set, is the kind of move, to be taken whatever it loses.
	forced *move
	// changes is nil until the move is drafted.
	changes      []change
	toleranceUSD float64
	// result is set if the move passes.
	result *state
}

// worker runs trials, on memory of its own.
type worker struct {
	mover
	source    rand.PCG
	next      *state
	chosen    []int
	flowCalls []flow.Call
}

func newWorker(w *world) *worker {
	k := &worker{mover: mover{world: w}}
	k.rng = rand.New(&k.source)
	return k
}

// run depends only on the chain's state and on the trial.
func (k *worker) run(c *chain, t *trial, temperatureUSD float64) {
	k.from, k.guide = c.current, &c.guide
	if k.next == nil {
		k.next = c.spareState()
	}
	var slots []int
	if t.changes != nil {
		slots = k.next.plan(k.world, k.from, t.changes, &k.chosen)
	} else {
		k.source.Seed(t.seed, 0)
		t.toleranceUSD = temperatureUSD * k.rng.ExpFloat64()
		if t.forced != nil {
			t.toleranceUSD = math.Inf(1)
		}
		slots = k.draft(t, c.settling > 0)
	}
	if slots == nil {
		return
	}
	solver := &k.next.solver
	solver.CopyFrom(&k.from.solver)
	for _, slot := range slots {
		service := k.flowService(k.next.routes[slot], k.flowCalls)
		k.flowCalls = service.Calls
		solver.Set(slot, service)
	}
	leastGainUSD := k.from.profitUSD() - t.toleranceUSD + k.next.costUSD()
	if solver.SolveAbove(leastGainUSD) {
		t.result, k.next = k.next, nil
	}
}

// draft draws moves until one can sail, plans it into k.next, and returns the slots changed.
func (k *worker) draft(t *trial, settling bool) (slots []int) {
	for range draftsPerTrial {
		var draft func(*mover) bool
		switch {
		case len(k.open) == 0:
			draft = (*mover).addService
		case t.forced != nil:
			draft = t.forced.draft
		case settling:
			draft = k.moves[k.byWeight[:k.gentleMoves].draw(k.rng)].draft
		default:
			draft = k.moves[k.byWeight.draw(k.rng)].draft
		}
		k.changes = k.changes[:0]
		if !draft(&k.mover) || (k.timed && !k.schedule()) {
			continue
		}
		slots = k.next.plan(k.world, k.from, k.changes, &k.chosen)
		if slots != nil {
			t.changes = append(t.changes, k.changes...)
			return slots
		}
	}
	return nil
}
