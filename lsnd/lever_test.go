package lsnd_test

import (
	"math"
	"slices"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/testkit/reference"
)

func TestLeversOnPaper(t *testing.T) {
	c := tinyCase(t)
	for _, test := range []struct {
		levers []lsnd.Lever
		change float64
	}{
		{[]lsnd.Lever{lsnd.OilPrice(100), lsnd.OilPrice(750)}, -tinyFuel / 2},
		{[]lsnd.Lever{lsnd.Speed(22)}, -52 * 10_000 * (91.626 - 83.002)},
		{[]lsnd.Lever{lsnd.MaxSpeed(19)}, -52 * 10_000 * (84.250 - 83.002)},
		// 11 kn is half the 22 at which the cubic law meets the table, and takes six ships.
		{[]lsnd.Lever{lsnd.Speed(11), lsnd.CubicFuel()}, 52*10_000*(83.002-91.626/4) - 2*8_100_000},
		{[]lsnd.Lever{lsnd.CubicFuel(), lsnd.TableFuel()}, 0},
		{[]lsnd.Lever{lsnd.Eastbound.Demand(2), lsnd.From("europe").Demand(1.5)}, 100_000 * (500 - 350)},
		{[]lsnd.Lever{lsnd.Demand(0.5)}, -73_000*650 - 5000*1400 - 25_000*150},
		{[]lsnd.Lever{lsnd.Rates(1.1)}, tinyRevenue / 10},
		{[]lsnd.Lever{lsnd.To("Isle").Rates(2), lsnd.Westbound.Rates(1)}, 10_000 * 2000},
		{[]lsnd.Lever{lsnd.ShipCosts(1.2)}, -tinyShips / 5},
		// 500 hours at sea, two calls of 80 and the buffer no longer fit four weeks.
		{[]lsnd.Lever{lsnd.Speed(20), lsnd.PortTime(4)}, -8_100_000},
		{[]lsnd.Lever{lsnd.HandlingCosts(0.5)}, tinyMoves / 2},
		{[]lsnd.Lever{lsnd.CarbonPrice(10)}, -tinyFuel / 500 * 3.114 * 10},
		{[]lsnd.Lever{lsnd.PortClosed("isle")}, 2_250_000 + 52*(200*16.667+30_000) - 10_000*(1400-650)},
		{[]lsnd.Lever{lsnd.Available("M1", 0), lsnd.Fleet(2), lsnd.ClusterMaxNM(5)}, 0},
	} {
		changed := c
		for _, l := range test.levers {
			changed = changed.With(must(lsnd.ParseLever(l.String())))
		}
		wantNear(t, test.levers[len(test.levers)-1].String(), profit(changed, tinyNetwork()), tinyProfit+test.change, 0.01)
		wantNear(t, "the case itself", profit(c, tinyNetwork()), tinyProfit, 0.01)
	}
	if must(lsnd.Evaluate(c.With(lsnd.Available("M1", 0)), tinyNetwork())).Summary().WithinFleet {
		t.Error("a ship that is not available is within the fleet")
	}
}

func TestLeversThatDoNotApplyAreErrors(t *testing.T) {
	for want, l := range map[string]lsnd.Lever{
		"pass suez": lsnd.SuezToll(1), "pass panama": lsnd.PanamaClosed(), "not an assumed ratio": lsnd.WestboundRatio(2),
		"not in the fuel table": lsnd.Speed(19.3), "as slowly": lsnd.MaxSpeed(5), "no region, country or port": lsnd.From("Mars").Demand(2),
		"no demand from Isle": lsnd.From("Isle").Rates(2), "no class": lsnd.Available("M99", 1), "unknown port": lsnd.PortClosed("Nowhere"),
		`"NaN" is not between`: lsnd.OilPrice(math.NaN()), `"-1" is not between`: lsnd.Demand(-1), "above cluster_max": lsnd.ClusterMinFactor(3), "unknown lever": {},
	} {
		c := tinyCase(t).With(l)
		_, err := lsnd.Evaluate(c, tinyNetwork())
		wantError(t, err, want)
		wantError(t, c.Demand().Err, want)
	}
	_, err := lsnd.ParseLever("oli=650")
	wantError(t, err, "did you mean oil")
}

func TestClosingSuez(t *testing.T) {
	c := lsnd.AsiaEurope()
	open, closed := must(lsnd.Evaluate(c, lsnd.Maersk())), must(lsnd.Evaluate(c.With(lsnd.SuezClosed()), lsnd.Maersk()))
	passages := 0.0
	for i, canal := range open.Legs().Col("canals").Records() {
		if extraNM := closed.Legs().Elem(i, 4).Float() - open.Legs().Elem(i, 4).Float(); (canal == "suez") != (extraNM > 1000) {
			t.Errorf("leg %d through %q grows by %v nm", i, canal, extraNM)
		} else if canal == "suez" {
			passages++
		}
	}
	if slices.Contains(closed.Legs().Col("canals").Records(), "suez") || closed.Summary().Ships <= open.Summary().Ships {
		t.Errorf("%+v", closed.Summary())
	}
	wantNear(t, "passages", passages, 2*9, 0)
	wantNear(t, "the toll", profit(c.With(lsnd.SuezToll(1000)), lsnd.Maersk()), open.Profit()-52*passages*1000, 0.01)
	wantSameFrame(t, "demand and rates", closed.Case().Demand(), c.Demand())
	wantNear(t, "profit", closed.Profit(), reference.Check(t, "paper", exported(t, closed.Case()), saved(t, lsnd.Maersk())).Profit, 10)
}

func FuzzLevers(f *testing.F) {
	for _, seed := range []string{"oil=300:900:100", "suez=open,closed", "demand.from.Asia=0.5", "available.M1=3", "speed=20", "closed_port=Isle", "fuel=cubic"} {
		f.Add(seed)
	}
	c := tinyCase(f)
	f.Fuzz(func(t *testing.T, text string) {
		axis, err := lsnd.ParseAxis(text)
		if err != nil {
			return
		}
		if r, err := lsnd.Evaluate(c.With(axis[len(axis)-1]), tinyNetwork()); err == nil && (math.IsNaN(r.Profit()) || math.IsInf(r.Profit(), 0)) {
			t.Errorf("profit %v", r.Profit())
		}
	})
}
