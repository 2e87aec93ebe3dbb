package bound

import (
	"math"
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
)

// The shuttle's ship takes 60 h for a leg at its only speed, and 24 h for a call. So a
// round trip is exactly a week, and the bound's divisible ships are whole ones.
func shuttleCase(quantity float64, ships int) *model.Case {
	c := &model.Case{Rules: model.LinerlibRules, Params: model.LinerlibParams()}
	c.Params.RejectionUSD = 0
	c.Ports = []model.Port{{CallUSD: 1000}, {CallUSD: 1000}}
	c.Ways = slices.Repeat([][]model.Way{{{NM: 600}}}, 4)
	c.Classes = []model.Class{{Capacity: 100, CapitalUSD: 20_000, Available: ships, MinKnots: 10, MaxKnots: 10, DesignKnots: 10, DesignTonsPerDay: 2}}
	c.Demands = []model.Demand{{Origin: 0, Destination: 1, Quantity: quantity, RateUSD: 900}}
	return c
}

const fullShipUSD = 100*900 - 20_000 - 2*1000 - 5*2*600

func TestTheBoundIsMetByFullShips(t *testing.T) {
	got, err := Profit(shuttleCase(300, 10))
	if err != nil || math.Abs(got-3*fullShipUSD) > 1e-3 {
		t.Errorf("bound %v, want %v; %v", got, 3*fullShipUSD, err)
	}
}

func TestASmallFleetLowersTheBound(t *testing.T) {
	got, err := Profit(shuttleCase(300, 1))
	if err != nil || got < fullShipUSD-1e-3 || got > 1.1*fullShipUSD {
		t.Errorf("bound %v, want a little over %v; %v", got, fullShipUSD, err)
	}
}
