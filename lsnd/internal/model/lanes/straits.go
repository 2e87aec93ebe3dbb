package lanes

import (
	"slices"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/model"
)

// Closure is what closed straits leave of a case's ways.
type Closure struct {
	// Ways has the ways left. It keeps those that are lost, with the straits among their canals.
	Ways [][]model.Way
	// LosesAWay is false if no way passes the straits.
	LosesAWay bool
	// CutOff lists the ports that have no way left to the open ocean.
	CutOff []int
}

var closures recent[Closure]

// Close works out what is left when some passages are closed. The case's ways go round its own
// closed straits already.
func Close(c *model.Case, closed passage.Set) (Closure, error) {
	return closures.get(c, closed, func() (Closure, error) {
		if err := needPositions(c.Ports, func(int) bool { return true }); err != nil {
			return Closure{}, err
		}
		router := NewRouter(c.Ports)
		before, after := router.Ways(c.ClosedStraits()), router.Ways(closed&passage.Straits)
		d := diversion{straits: closed & passage.Straits, leftOut: leftOutCanals(c, before), draftsM: canalDraftsM(c)}
		closure := Closure{Ways: make([][]model.Way, len(c.Ways)), CutOff: router.CutOff(closed)}
		for pair, ways := range c.Ways {
			closure.Ways[pair] = d.divert(ways, before[pair], after[pair])
			closure.LosesAWay = closure.LosesAWay || !slices.Equal(ways, closure.Ways[pair])
		}
		return closure, nil
	})
}

// diversion gives pairs of ports their ways round some straits.
type diversion struct {
	straits passage.Set
	// leftOut are the canals that no new way may take.
	leftOut passage.Set
	draftsM map[passage.Set]float64
}

// leftOutCanals are those that the lanes would use between a case's ports, and that none of its
// ways does. The paper's case, for one, has no Panama Canal.
func leftOutCanals(c *model.Case, lanes [][]sea.Way) passage.Set {
	var offered passage.Set
	for _, ways := range lanes {
		for _, way := range ways {
			offered |= way.Canals
		}
	}
	return offered &^ c.CanalsPassed()
}

// canalDraftsM has, for each canal, the draft of the case's first way through it alone.
func canalDraftsM(c *model.Case) map[passage.Set]float64 {
	drafts := map[passage.Set]float64{}
	for _, ways := range c.Ways {
		for _, way := range ways {
			if _, isKnown := drafts[way.Canals]; !isKnown {
				drafts[way.Canals] = way.DraftM
			}
		}
	}
	return drafts
}

// divert takes a pair's own ways, and those of the lanes before and after the closure. A new way is
// as much longer than the first lost one as it is by the lanes.
func (d diversion) divert(own []model.Way, before, after []sea.Way) []model.Way {
	isLost := func(way model.Way) bool {
		return shortestWithin(after, way.Canals).NM > shortestWithin(before, way.Canals).NM
	}
	firstLost := slices.IndexFunc(own, isLost)
	if firstLost < 0 {
		return own
	}
	ways := slices.Clone(own)
	for i := range ways {
		if isLost(ways[i]) {
			ways[i].Canals |= d.straits
		}
	}
	lost := own[firstLost]
	offsetNM := lost.NM - shortestWithin(before, lost.Canals).NM
	for _, way := range after {
		isListed := slices.ContainsFunc(ways, func(known model.Way) bool { return known.Canals == way.Canals })
		if !isListed && way.Canals&d.leftOut == 0 {
			ways = model.WithWay(ways, model.Way{NM: max(1, way.NM+offsetNM), Canals: way.Canals, DraftM: d.draftM(way.Canals), Source: sourceOfDiverted(lost)})
		}
	}
	return ways
}

// draftM is the least of some canals' limits, or 0 if they have none.
func (d diversion) draftM(canals passage.Set) (leastM float64) {
	for one := range canals.Each() {
		if limitM := d.draftsM[one]; limitM > 0 && (leastM == 0 || limitM < leastM) {
			leastM = limitM
		}
	}
	return leastM
}

func sourceOfDiverted(lost model.Way) model.Source {
	if lost.Source == model.Printed || lost.Source == model.Fitted {
		return model.Fitted
	}
	return model.Assumed
}
