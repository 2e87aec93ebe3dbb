package moves

import (
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/world"
)

// move is a kind of change to a network.
type move struct {
	weight float64
	// propose records changes, or returns false if it finds none.
	propose func(*Mover) bool
}

var (
	// callMoves keep the services' sizes, and most keep the services.
	callMoves = []move{
		{20, (*Mover).insertCall},
		{5, (*Mover).callAtNeglectedPort},
		{14, (*Mover).removeCall},
		{10, (*Mover).replaceCall},
		{6, (*Mover).shiftCalls},
		{2.5, (*Mover).reverseCalls},
		{4, (*Mover).rebuildStretch},
		{10, (*Mover).transferCalls},
		{4, (*Mover).swapCalls},
		{3, (*Mover).crossServices},
		{4, (*Mover).moveLoop},
		{15, (*Mover).borrowLegs},
	}
	// timingMoves keep the calls too. They apply only where time counts.
	timingMoves = []move{
		{5, (*Mover).retime},
		{4, (*Mover).changeShips},
		{1, (*Mover).switchCanal},
		{2, (*Mover).nudgeHours},
		{4, (*Mover).shiftStart},
	}
	// liftMoves apply where time counts and port time follows the cargo.
	liftMoves = []move{
		{12, (*Mover).fitCalls},
	}
	// serviceMoves add, drop or resize whole services.
	serviceMoves = []move{
		{1.5, (*Mover).mergeServices},
		{1, (*Mover).splitService},
		{1, (*Mover).cutService},
		{3, (*Mover).resizeService},
		{1, (*Mover).swapSizes},
		{4, (*Mover).addService},
		{4, (*Mover).addFeeder},
		{2.5, (*Mover).addRelief},
		{0.5, (*Mover).dropService},
		{1.5, (*Mover).replaceService},
	}
	// twinMoves change whole services too. They pay under the paper's rules without time,
	// where a few very large services carry the cargo.
	twinMoves = []move{
		{4, (*Mover).twinService},
	}
)

// repertoire is the moves that one search may make.
type repertoire struct {
	moves    []move
	byWeight world.Weights
}

var (
	retimingMoves = newRepertoire(timingMoves)
	timedMoves    = newRepertoire(callMoves, timingMoves, serviceMoves)
	// These two are for calls that have their hours before the cargo is routed.
	retimingLiftMoves = newRepertoire(timingMoves, liftMoves)
	timedLiftMoves    = newRepertoire(callMoves, timingMoves, liftMoves, serviceMoves)

	paperMoves    = newRepertoire(callMoves, serviceMoves, twinMoves)
	linerlibMoves = newRepertoire(callMoves, serviceMoves)
)

func newRepertoire(kinds ...[]move) *repertoire {
	r := &repertoire{moves: slices.Concat(kinds...)}
	for _, m := range r.moves {
		r.byWeight.Add(m.weight)
	}
	return r
}

func repertoireOf(w *world.World) *repertoire {
	switch fitsCalls := w.Timed && w.Params.Operations.LimitsLifts; {
	case fitsCalls && w.KeepsRoutes:
		return retimingLiftMoves
	case fitsCalls:
		return timedLiftMoves
	case w.KeepsRoutes:
		return retimingMoves
	case w.Timed:
		return timedMoves
	case w.Rules == model.PaperRules:
		return paperMoves
	}
	return linerlibMoves
}

// TryMove proposes a move. It returns false if the move finds nothing to change, or cannot sail.
func (m *Mover) TryMove() bool {
	propose := (*Mover).addService
	if len(m.Open) > 0 {
		r := repertoireOf(m.World)
		propose = r.moves[r.byWeight.Draw(m.Rng)].propose
	}
	m.Changes = m.Changes[:0]
	if m.Leash != nil && m.Chance(undoChance) {
		propose = (*Mover).undoChange
	}
	return propose(m) && (m.Leash == nil || m.fitLeash()) && (!m.Timed || m.Schedule())
}
