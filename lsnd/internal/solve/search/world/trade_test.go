package world

import (
	"math"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/tuning"
)

func TestMustCarryCargoSetsTheScaleByItsRealCost(t *testing.T) {
	way := []model.Way{{NM: 1000}}
	c := &model.Case{
		Ports:   make([]model.Port, 2),
		Ways:    [][]model.Way{nil, way, way, nil},
		Demands: []model.Demand{{Origin: 0, Destination: 1, Quantity: 26_000, MustCarry: true}},
		Classes: []model.Class{{Capacity: 1000, CapitalUSD: 4e6, Available: model.Unlimited, Fuel: []model.FuelPoint{{Knots: 20, USDPerNM: 30}}}},
		Params:  model.DefaultParams(model.PaperRules),
	}
	// The shuttle takes 188 h, so two ships.
	const costUSD = 2*4e6 + 52*(2000*30+2*25_000) + 26_000*350
	w := Geographies{}.NewWorld(c, Brief{})
	if want := tuning.Chosen.MustCarryHeat * costUSD / 2; math.Abs(w.ScaleUSD-want) > 1e-3 {
		t.Errorf("the scale is %.0f USD a port, want %.0f", w.ScaleUSD, want)
	}
}
