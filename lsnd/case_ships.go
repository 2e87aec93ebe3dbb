package lsnd

import (
	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/model"
)

// The fleets that WithShips knows. docs/ships.md has their figures.
const (
	// PaperShips is the fleet of Tables A.6 to A.8, which a case has unless it says otherwise.
	PaperShips = casefile.PaperFleet
	// PresentDayShips has 300 to 24,000 TEU, with drafts, canal tolls and a cubic fuel curve
	// from 10 kn. All its figures are assumed. It has no limit until Available sets one, in ships.
	PresentDayShips = casefile.PresentDayFleet
)

// WithShips returns the case with a built-in fleet in place of its own. The case's levers,
// earlier and later, apply to the new fleet. It needs the paper's cost rules.
//
// PresentDayShips raises the limit on a feeder service from two ships to three.
func (c Case) WithShips(fleet string) Case {
	return c.withBase(func(base *model.Case) (*model.Case, error) { return casefile.WithFleet(base, fleet) })
}
