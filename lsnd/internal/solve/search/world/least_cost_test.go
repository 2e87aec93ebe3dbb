package world

import (
	"math"
	"testing"

	"linerlab/lsnd/internal/testkit/coast"
)

// A ship costs 30,000 USD a week, and a mile burns 600 × knots² / 1,000 USD. An hour's hire and a
// mile's fuel are least together at the lowest speed.
func TestRoundingIsWhatAShipThatWaitsCosts(t *testing.T) {
	c := coast.Line(1, 0, 200)
	w := Geographies{}.NewWorld(c, Brief{})
	knots := w.Ships[0].Speeds.SlowestKnots()
	waitingHours := 168 - 2*24 - 400/knots
	d := w.Deploy([]*Route{nil, w.NewRoute(0, []int{0, 1})})
	if want := 30_000 * waitingHours / 168; waitingHours <= 0 || math.Abs(d.RoundingUSD()-want) > 1e-6 {
		t.Errorf("the rounding is %v USD, want %v for %v h", d.RoundingUSD(), want, waitingHours)
	}
}

func TestAFleetThatCannotSailSetsNoFine(t *testing.T) {
	w := Geographies{}.NewWorld(coast.Line(0, 0, 200), Brief{})
	if usd := w.slotUSD(200); usd != 0 {
		t.Errorf("a slot costs %v", usd)
	}
}
