package model_test

import (
	"math"
	"strings"
	"testing"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/paper"
)

func wantClose(t *testing.T, what string, got, want, share float64) {
	t.Helper()
	if !(math.Abs(got-want) <= share*math.Abs(want)) {
		t.Errorf("%s is %g, want %g", what, got, want)
	}
}

func classOf(t *testing.T, c *model.Case, kind model.Kind, teu float64) *model.Class {
	t.Helper()
	class, err := c.ClassOf(kind, teu)
	if err != nil {
		t.Fatal(err)
	}
	return class
}

// A ships table fills its gaps from paper.TypicalClass.
func TestASizeCostsTheSameInANetworkAsInAShipsTable(t *testing.T) {
	c := &model.Case{Params: model.DefaultParams(model.PaperRules), Classes: paper.Classes()}
	for _, kind := range []model.Kind{model.Main, model.Feeder} {
		for teu := float64(model.SmallestTEU); teu <= model.LargestTEU; teu += 50 {
			got, want := classOf(t, c, kind, teu), paper.TypicalClass(kind, teu)
			wantClose(t, got.Name+": capital", got.CapitalUSD, want.CapitalUSD, 1e-12)
			wantClose(t, got.Name+": operating", got.OperatingUSD, want.OperatingUSD, 1e-12)
			if len(got.Fuel) != len(want.Fuel) {
				t.Fatalf("%s has %d speeds, want %d", got.Name, len(got.Fuel), len(want.Fuel))
			}
			for i, point := range got.Fuel {
				// Table A.8's curves have one shape, to their printed digits.
				wantClose(t, got.Name+": fuel", point.USDPerNM, want.Fuel[i].USDPerNM, 1e-4)
			}
		}
	}
}

func TestAnOwnFleetIsExtrapolatedAlongThePapersCurve(t *testing.T) {
	small := model.Class{Name: "A", Capacity: 4000, CapitalUSD: 8e6, Tolls: passage.Tolls{300_000}, Available: 2}
	large := model.Class{Name: "B", Capacity: 5000, CapitalUSD: 10e6, Tolls: passage.Tolls{350_000}, DraftM: 12, Available: 2,
		Barred: passage.Panama, Fuel: []model.FuelPoint{{Knots: 15, USDPerNM: 50}}}
	c := &model.Case{Classes: []model.Class{large, small}}
	for _, kind := range []model.Kind{model.Main, model.Feeder} {
		got := classOf(t, c, kind, 10_000)
		// The paper's ships of 5,000 and 10,000 TEU cost 9.45 and 13.35 million a year.
		wantClose(t, "the charter", got.CapitalUSD+got.OperatingUSD, 10e6*13.35/9.45, 1e-12)
		wantClose(t, "the toll", got.Tolls.For(passage.Suez), 350_000+50*5000, 1e-12)
		wantClose(t, "the draft", got.DraftM, 12*math.Pow(2, 0.2), 1e-3)
		paperFuel := func(teu float64) float64 { return paper.TypicalClass(model.Feeder, teu).Fuel[0].USDPerNM }
		wantClose(t, "the fuel", got.Fuel[0].USDPerNM, 50*paperFuel(10_000)/paperFuel(5000), 1e-12)
		if got.Kind != kind || got.Source != model.Assumed || got.Available != 0 || got.Barred != passage.Panama {
			t.Errorf("the class is %+v", got)
		}
	}
	if lent := classOf(t, c, model.Feeder, 5000); lent.Kind != model.Feeder || lent.Source != model.Assumed || lent.Available != 0 {
		t.Errorf("a main ship on feeder duty is %+v", lent)
	}
}

func TestSizesBeyondTheRangeAreRefused(t *testing.T) {
	c := &model.Case{Classes: paper.Classes()}
	for _, teu := range []float64{99, 25_001, 0, math.NaN()} {
		if _, err := c.ClassOf(model.Main, teu); err == nil || !strings.Contains(err.Error(), "100 to 25000") {
			t.Errorf("%g TEU: %v", teu, err)
		}
	}
}
