package evaluate

import (
	"math"
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
)

// relay has two shuttles that meet at B, each with 60 h for a leg. Only cargo and ships cost money.
func relay(clock model.Clock) (*model.Case, []model.Service) {
	c := &model.Case{Rules: model.LinerlibRules, Params: model.DefaultParams(model.LinerlibRules)}
	c.Params.Clock, c.Params.OilUSDPerTon = clock, 0
	c.Ports = []model.Port{{Name: "A", HandlingUSD: 100}, {Name: "B", TransshipmentUSD: 40}, {Name: "C", HandlingUSD: 60}}
	c.Ways = slices.Repeat([][]model.Way{{{NM: 600}}}, 9)
	c.Classes = []model.Class{{Capacity: 100, CapitalUSD: 5000, Available: 2, MinKnots: 10, MaxKnots: 20, DesignKnots: 10}}
	c.Demands = []model.Demand{{Origin: 0, Destination: 2, Quantity: 120, RateUSD: 900, MaxTransitDays: 8}}
	return c, []model.Service{
		{Capacity: 100, Ships: 1, Calls: []model.Call{{Port: 0}, {Port: 1}}},
		{Capacity: 100, Ships: 1, Calls: []model.Call{{Port: 1}, {Port: 2}}, StartHour: 10},
	}
}

func TestAccountsOnEachClock(t *testing.T) {
	const carrying, rejecting = 100*(900-100-40-60) - 20*1000 - 2*5000, -120*1000 - 2*5000
	// The cargo reaches B at hour 84, and the second ship leaves there at hour 34 of each week.
	const fixedDays, waitingDays = (60 + 48 + 60) / 24.0, (60 + (168 + 34 - 84) + 60) / 24.0
	for _, want := range []struct {
		clock           model.Clock
		profitUSD, days float64
	}{
		{model.Clock{}, carrying, fixedDays},
		{model.Clock{ValueUSDPerDay: 10}, carrying - 100*10*fixedDays, fixedDays},
		{model.Clock{Transit: model.TransitLimits, MarginDays: -1}, carrying, fixedDays},
		{model.Clock{Transit: model.TransitLimits, MarginDays: -1.001}, rejecting, 0},
		{model.Clock{Transit: model.TransitTimetable}, rejecting, 0},
		{model.Clock{Transit: model.TransitTimetable, MarginDays: 2}, carrying, waitingDays},
	} {
		want.clock.TransshipmentHours = 48
		got, err := Network(relay(want.clock))
		if err != nil {
			t.Fatal(err)
		}
		if math.Abs(got.ProfitUSD()-want.profitUSD) > 1e-6 || math.Abs(got.MeanTransitDays()-want.days) > 1e-9 {
			t.Errorf("profit %v in %v days, want %+v", got.ProfitUSD(), got.MeanTransitDays(), want)
		}
	}
}

func TestEachMoveIsPaidAtItsOwnShipsRateAndTheItemsSumToTheProfit(t *testing.T) {
	c, services := relay(model.Clock{ValueUSDPerDay: 1})
	c.Params.Main.MoveUSD, c.Params.Feeder = 17, model.Terms{CallHours: 24, MoveUSD: 12}
	c.Classes = append(c.Classes, c.Classes[0])
	c.Classes[1].Kind, services[1].Kind = model.Feeder, model.Feeder
	got, err := Network(c, services)
	if err != nil {
		t.Fatal(err)
	}
	if got.HandlingUSD != 100*(100+17+12+60) || got.TransshipmentUSD != 100*(17+40+12) {
		t.Errorf("handling costs %v, and transshipment %v", got.HandlingUSD, got.TransshipmentUSD)
	}
	sumUSD := 0.0
	for _, item := range got.Items(c) {
		sumUSD += item.USD
	}
	if math.Abs(sumUSD-got.ProfitUSD()) > 1e-6 {
		t.Errorf("the items sum to %v, and the profit is %v", sumUSD, got.ProfitUSD())
	}
}
