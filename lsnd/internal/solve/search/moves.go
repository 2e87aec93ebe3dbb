package search

import (
	"slices"

	"linerlab/lsnd/internal/model"
)

type move struct {
	weight float64
	// draft records changes, or returns false if it finds none.
	draft func(*mover) bool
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
		{draft: (*mover).addRelief},
		{draft: (*mover).addRelief},
		{draft: (*mover).dropLoop},
	}
)

// repertoire is the moves that one search may make.
type repertoire struct {
	moves    []move
	byWeight weights
	// The first gentleMoves keep the services and their sizes. The rest serve as kicks.
	gentleMoves int
}

func newRepertoire(c *model.Case, keepRoutes bool) repertoire {
	var gentle, bold []move
	switch {
	case keepRoutes:
		gentle = timingMoves
	case c.TimeCounts():
		gentle, bold = slices.Concat(callMoves, timingMoves), serviceMoves
	case c.Rules == model.PaperRules:
		gentle, bold = callMoves, slices.Concat(serviceMoves, twinMoves)
	default:
		gentle, bold = callMoves, serviceMoves
	}
	r := repertoire{moves: slices.Concat(gentle, bold), gentleMoves: len(gentle)}
	for _, m := range r.moves {
		r.byWeight.add(m.weight)
	}
	return r
}
