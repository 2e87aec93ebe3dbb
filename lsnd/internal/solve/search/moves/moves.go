package moves

import (
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/world"
)

// Move is a kind of change to a network.
type Move struct {
	weight float64
	// propose records changes, or returns false if it finds none.
	propose func(*Mover) bool
}

var (
	// callMoves keep the services and their sizes.
	callMoves = []Move{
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
	}
	// timingMoves keep the calls too. They apply only where time counts.
	timingMoves = []Move{
		{5, (*Mover).retime},
		{4, (*Mover).changeShips},
		{1, (*Mover).switchCanal},
		{2, (*Mover).nudgeHours},
		{4, (*Mover).shiftStart},
	}
	// serviceMoves add, drop or resize whole services.
	serviceMoves = []Move{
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
	twinMoves = []Move{
		{4, (*Mover).twinService},
	}
	// capacityKicks add or remove a whole crossing. They are drawn evenly, and only as kicks.
	capacityKicks = []Move{
		{propose: (*Mover).addRelief},
		{propose: (*Mover).addRelief},
		{propose: (*Mover).dropLoop},
	}
)

// repertoire is the moves that one search may make.
type repertoire struct {
	moves    []Move
	byWeight world.Weights
	// The first gentleMoves keep the services and their sizes. The rest serve as kicks.
	gentleMoves int
}

var (
	retimingMoves = newRepertoire(timingMoves)
	timedMoves    = newRepertoire(slices.Concat(callMoves, timingMoves), serviceMoves)
	paperMoves    = newRepertoire(callMoves, serviceMoves, twinMoves)
	linerlibMoves = newRepertoire(callMoves, serviceMoves)
)

func newRepertoire(gentle []Move, bold ...[]Move) *repertoire {
	r := &repertoire{moves: slices.Concat(gentle, slices.Concat(bold...)), gentleMoves: len(gentle)}
	for _, m := range r.moves {
		r.byWeight.Add(m.weight)
	}
	return r
}

func repertoireOf(w *world.World) *repertoire {
	switch {
	case w.KeepsRoutes:
		return retimingMoves
	case w.Timed:
		return timedMoves
	case w.Rules == model.PaperRules:
		return paperMoves
	}
	return linerlibMoves
}

// Kicks are the moves that change whole services, or with onCapacity those that add or remove
// a crossing. There are none where routes are kept.
func Kicks(w *world.World, onCapacity bool) []Move {
	r := repertoireOf(w)
	if onCapacity && !w.KeepsRoutes {
		return capacityKicks
	}
	return r.moves[r.gentleMoves:]
}

// TryMove proposes a move, of the forced kind if there is one. A gentle move keeps the services
// and their sizes. It returns false if the move finds nothing to change, or cannot sail.
func (m *Mover) TryMove(forced *Move, isGentle bool) bool {
	var propose func(*Mover) bool
	switch r := repertoireOf(m.World); {
	case len(m.Open) == 0:
		propose = (*Mover).addService
	case forced != nil:
		propose = forced.propose
	case isGentle:
		propose = r.moves[r.byWeight[:r.gentleMoves].Draw(m.Rng)].propose
	default:
		propose = r.moves[r.byWeight.Draw(m.Rng)].propose
	}
	m.Changes = m.Changes[:0]
	return propose(m) && (!m.Timed || m.Schedule())
}
