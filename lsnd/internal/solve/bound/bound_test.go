package bound

import (
	"math"
	"slices"
	"testing"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
)

// The shuttle's ship takes 60 h for a leg at its only speed, and 24 h for a call. So a
// round trip is exactly a week, and the bound's divisible ships are whole ones.
func shuttleCase(quantity float64, ships int) *model.Case {
	c := &model.Case{Rules: model.LinerlibRules, Params: model.DefaultParams(model.LinerlibRules)}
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

// Each change keeps a round trip at a week, so three full ships still meet the bound.
func TestTheBoundPaysEachCostOfAFullShip(t *testing.T) {
	const roundTripTons = 5 * 2
	for name, test := range map[string]struct {
		change   func(*model.Case)
		extraUSD float64
	}{
		"carbon":        {func(c *model.Case) { c.Params.CarbonUSDPerTon = 100 }, roundTripTons * 3.114 * 100},
		"oil":           {func(c *model.Case) { c.Params.OilUSDPerTon += 50 }, roundTripTons * 50},
		"fuel in port":  {func(c *model.Case) { c.Classes[0].IdleTonsPerDay = 3 }, 2 * 3 * 600},
		"operating":     {func(c *model.Case) { c.Classes[0].OperatingUSD = 700 }, 700},
		"calls by size": {func(c *model.Case) { c.Ports[1].CallUSDPerCapacity = 4 }, 4 * 100},
		"handling":      {func(c *model.Case) { c.Ports[0].HandlingUSD, c.Params.Main.MoveUSD = 30, 5 }, 100 * (30 + 2*5)},
		"tolls": {func(c *model.Case) {
			c.Ways[1] = []model.Way{{NM: 600, Canals: passage.Suez}}
			*c.Classes[0].Tolls.At(passage.Suez) = 800
		}, 800},
	} {
		c := shuttleCase(300, 10)
		test.change(c)
		got, err := Profit(c)
		if want := 3 * (fullShipUSD - test.extraUSD); err != nil || math.Abs(got-want) > 1e-3 {
			t.Errorf("%s: bound %v, want %v; %v", name, got, want, err)
		}
	}
}

func TestTheBoundTakesTheCheapestSpeedOfAFuelTable(t *testing.T) {
	c := shuttleCase(52*300, 10)
	c.Rules, c.Params = model.PaperRules, model.DefaultParams(model.PaperRules)
	c.Params.Main = model.Terms{CallHours: 24}
	c.Params.OilUSDPerTon, c.Params.CarbonUSDPerTon = 1000, 100
	c.Classes[0].CapitalUSD = 52 * 20_000
	// An hour costs 119 USD, so 20 kn would save 6 USD a mile, and burn more than that.
	c.Classes[0].Fuel = []model.FuelPoint{{Knots: 10, USDPerNM: 5}, {Knots: 20, USDPerNM: 10}}
	const tons = 1200 * 5.0 / 500
	got, err := Profit(c)
	if want := 52 * 3 * (100*900 - 20_000 - 2*1000 - tons*(1000+3.114*100)); err != nil || math.Abs(got-want) > 1e-2 {
		t.Errorf("bound %v, want %v; %v", got, want, err)
	}
}

func TestCargoThatNoShipCanTakeCostsItsRejection(t *testing.T) {
	for name, change := range map[string]func(*model.Case){
		"a closed canal": func(c *model.Case) {
			c.Ways[1], c.Params.Closed = []model.Way{{NM: 600, Canals: passage.Suez}}, passage.Suez
		},
		"a shallow port":    func(c *model.Case) { c.Ports[1].DraftM, c.Classes[0].DraftM = 8, 9 },
		"a leg over a week": func(c *model.Case) { c.Ways[1], c.Params.Main.MaxShips = []model.Way{{NM: 1700}}, 1 },
	} {
		c := shuttleCase(300, 10)
		c.Params.RejectionUSD = 70
		change(c)
		if got, err := Profit(c); err != nil || got != -300*70 {
			t.Errorf("%s: bound %v, want %v; %v", name, got, -300*70, err)
		}
	}
}

func TestCargoThatMustBeCarriedCountsAtALoss(t *testing.T) {
	c := shuttleCase(300, 10)
	c.Demands[0].RateUSD, c.Demands[0].MustCarry = 0, true
	got, err := Profit(c)
	if want := 3.0 * (fullShipUSD - 100*900); err != nil || math.Abs(got-want) > 1e-3 {
		t.Errorf("bound %v, want %v; %v", got, want, err)
	}
}
