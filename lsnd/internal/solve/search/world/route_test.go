package world

import (
	"testing"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/testkit/coast"
)

func TestANewRouteKeepsToTheLongestRoundTrip(t *testing.T) {
	w := Geographies{}.NewWorld(coast.Line(9, 0, 600, 700), Brief{MaxRoundTripNM: 1300})
	if w.NewRoute(0, []int{0, 1}) == nil || w.NewRoute(0, []int{0, 2}) != nil || w.PricedAtAnyLength(w.Drafted(0, []int{0, 2})) == nil {
		t.Error("1,200 nm must be allowed, and 1,400 only for the user's own calls")
	}
}

// Two ships sail at their least speed of 5 kn either way. The 60 nm round the canal then burn
// 60 × 5² / 1,000 tons, which cost 900 USD.
func TestALegGoesRoundACanalOnlyWhereThatIsCheaper(t *testing.T) {
	for tollUSD, want := range map[float64]passage.Set{800: 0, 1000: passage.Suez} {
		c := coast.Line(9, 0, 600)
		c.Ways[1] = []model.Way{{NM: 600, Canals: passage.Suez}, {NM: 660}}
		c.Classes[0].CapitalUSD, c.Classes[0].Tolls = 1000, passage.Tolls{tollUSD}
		w := Geographies{}.NewWorld(c, Brief{})
		services := w.Services([]*Route{w.NewRoute(0, []int{0, 1})})
		if got := services[0].Calls[0].Avoid; got != want {
			t.Errorf("at a toll of %v it avoids %q, want %q", tollUSD, got, want)
		}
	}
}
