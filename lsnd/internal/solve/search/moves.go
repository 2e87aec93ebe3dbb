package search

import (
	"slices"

	"linerlab/lsnd/internal/model"
)

type move struct {
	weight float64
	// propose records changes, or returns false if it finds none.
	propose func(*mover) bool
}

var (
	// callMoves keep the services and their sizes.
	callMoves = []move{
		{20, (*mover).insertCall},
		{5, (*mover).callAtNeglectedPort},
		{14, (*mover).removeCall},
		{10, (*mover).replaceCall},
		{6, (*mover).shiftCalls},
		{2.5, (*mover).reverseCalls},
		{4, (*mover).rebuildStretch},
		{10, (*mover).transferCalls},
		{4, (*mover).swapCalls},
		{3, (*mover).crossServices},
		{4, (*mover).moveLoop},
	}
	// timingMoves keep the calls too. They apply only where time counts.
	timingMoves = []move{
		{5, (*mover).retime},
		{4, (*mover).changeShips},
		{1, (*mover).switchCanal},
		{2, (*mover).nudgeHours},
		{4, (*mover).shiftStart},
	}
	// serviceMoves add, drop or resize whole services.
	serviceMoves = []move{
		{1.5, (*mover).mergeServices},
		{1, (*mover).splitService},
		{1, (*mover).cutService},
		{3, (*mover).resizeService},
		{1, (*mover).swapSizes},
		{4, (*mover).addService},
		{4, (*mover).addFeeder},
		{2.5, (*mover).addRelief},
		{0.5, (*mover).dropService},
		{1.5, (*mover).replaceService},
	}
	// twinMoves change whole services too. They pay under the paper's rules without time,
	// where a few very large services carry the cargo.
	twinMoves = []move{
		{4, (*mover).twinService},
	}
	// capacityKicks add or remove a whole crossing. They are drawn evenly, and only as kicks.
	capacityKicks = []move{
		{propose: (*mover).addRelief},
		{propose: (*mover).addRelief},
		{propose: (*mover).dropLoop},
	}
)

// repertoire is the moves that one search may make.
type repertoire struct {
	moves    []move
	byWeight weights
	// The first gentleMoves keep the services and their sizes. The rest serve as kicks.
	gentleMoves int
}

var (
	retimingMoves = newRepertoire(timingMoves)
	timedMoves    = newRepertoire(slices.Concat(callMoves, timingMoves), serviceMoves)
	paperMoves    = newRepertoire(callMoves, serviceMoves, twinMoves)
	linerlibMoves = newRepertoire(callMoves, serviceMoves)
)

func newRepertoire(gentle []move, bold ...[]move) *repertoire {
	r := &repertoire{moves: slices.Concat(gentle, slices.Concat(bold...)), gentleMoves: len(gentle)}
	for _, m := range r.moves {
		r.byWeight.add(m.weight)
	}
	return r
}

func repertoireOf(w *world) *repertoire {
	switch {
	case w.keepsRoutes:
		return retimingMoves
	case w.timed:
		return timedMoves
	case w.Rules == model.PaperRules:
		return paperMoves
	}
	return linerlibMoves
}

// kicks are the moves that change whole services, or with onCapacity those that add or remove
// a crossing. There are none where routes are kept.
func kicks(w *world, onCapacity bool) []move {
	r := repertoireOf(w)
	if onCapacity && !w.keepsRoutes {
		return capacityKicks
	}
	return r.moves[r.gentleMoves:]
}

// tryMove proposes a move, of the forced kind if there is one. A gentle move keeps the services
// and their sizes. It returns false if the move finds nothing to change, or cannot sail.
func (m *mover) tryMove(forced *move, isGentle bool) bool {
	var propose func(*mover) bool
	switch r := repertoireOf(m.world); {
	case len(m.open) == 0:
		propose = (*mover).addService
	case forced != nil:
		propose = forced.propose
	case isGentle:
		propose = r.moves[r.byWeight[:r.gentleMoves].draw(m.rng)].propose
	default:
		propose = r.moves[r.byWeight.draw(m.rng)].propose
	}
	m.changes = m.changes[:0]
	return propose(m) && (!m.timed || m.schedule())
}
