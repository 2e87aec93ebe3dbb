package search

import (
	"maps"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/anneal"
	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/solve/search/world"
	"linerlab/lsnd/internal/testkit/coast"
)

func TestTheSearchsProfitIsThatOfAColdEvaluation(t *testing.T) {
	coast.OnEveryClock(t, func(t *testing.T, c *model.Case) {
		outcome, last := designed(t, c, anneal.Settings{Seed: 1})
		if !outcome.WithinFleet || outcome.ProfitUSD() <= 0 {
			t.Errorf("within the fleet: %v; profit %v", outcome.WithinFleet, outcome.ProfitUSD())
		}
		if math.Abs(last.BestUSD-outcome.ProfitUSD()) > 1e-8*outcome.RevenueUSD {
			t.Errorf("the search has %v, and the evaluation %v", last.BestUSD, outcome.ProfitUSD())
		}
	})
}

func TestTheCoresDoNotChangeTheNetwork(t *testing.T) {
	c := coast.Random(3, model.LinerlibRules, coast.Clocks["timetable, time value"])
	// The larger budget starts four chains.
	for _, evaluations := range []int{2000, 4 * tuning.Chosen.Timed.ChainBudget * len(c.Ports)} {
		alone, _ := designed(t, c, anneal.Settings{Seed: 5, Evaluations: evaluations, Workers: 1})
		together, _ := designed(t, c, anneal.Settings{Seed: 5, Evaluations: evaluations, Workers: 3})
		if !reflect.DeepEqual(alone.Services, together.Services) {
			t.Errorf("%d evaluations: one core gives %v, and three %v", evaluations, alone.Services, together.Services)
		}
	}
}

// One ship has 120 h for two legs of 600 nm, and the cargo must arrive in 48 h.
func TestTheLoadedLegIsSailedJustInTime(t *testing.T) {
	c := coast.Line(1, 0, 600)
	c.Params.Clock.Transit = model.TransitLimits
	c.Demands = []model.Demand{{Origin: 0, Destination: 1, Quantity: 400, RateUSD: 1000, MaxTransitDays: 2}}
	outcome, _ := designed(t, c, anneal.Settings{Seed: 1})

	outKnots, backKnots := 600.0/48, 600.0/72
	fuelUSD := 600 * 600 * (outKnots*outKnots + backKnots*backKnots) / 1000
	if want := 400*1000 - 30_000 - 2*1000 - fuelUSD; math.Abs(outcome.ProfitUSD()-want) > 1e-3 {
		t.Errorf("profit %v on %v, want %v", outcome.ProfitUSD(), outcome.Services, want)
	}
}

func TestAStartIsNeverMadeWorse(t *testing.T) {
	coast.OnEveryClock(t, func(t *testing.T, c *model.Case) {
		start, _ := designed(t, c, anneal.Settings{Seed: 1})
		for _, keepRoutes := range []bool{false, true} {
			again, _ := designed(t, c, anneal.Settings{Seed: 2, Start: start.Services, Brief: world.Brief{KeepRoutes: keepRoutes}})
			if again.ProfitUSD() < start.ProfitUSD()-1e-8*start.RevenueUSD {
				t.Errorf("keeping routes %v: %v became %v", keepRoutes, start.ProfitUSD(), again.ProfitUSD())
			}
		}
	})
}

func TestRetimingKeepsCallsSizesAndNames(t *testing.T) {
	coast.OnEveryClock(t, func(t *testing.T, c *model.Case) {
		start := []model.Service{coast.Service("west", 500, 0, 1, 2, 3), coast.Service("long", 1200, 2, 5, 7, 6, 4), coast.Service("east", 500, 6, 7)}
		retimed, _ := designed(t, c, anneal.Settings{Seed: 1, Start: start, Frozen: []string{"east"}, Brief: world.Brief{KeepRoutes: true}})
		same := func(a, b model.Service) bool {
			return a.Name == b.Name && a.Capacity == b.Capacity && slices.Equal(model.PortsOf(a.Calls), model.PortsOf(b.Calls))
		}
		if !slices.EqualFunc(start, retimed.Services, same) || retimed.Services[2].LegHours != nil || !retimed.WithinFleet {
			t.Fatalf("retiming gave %v", retimed.Services)
		}
		if before := coast.Priced(t, c, start).ProfitUSD(); c.TimeCounts() && retimed.ProfitUSD() <= before {
			t.Errorf("retiming gained nothing: %v against %v", retimed.ProfitUSD(), before)
		}
	})
}

func TestRetimingMendsHoursThatNoLongerFit(t *testing.T) {
	c := coast.Random(7, model.LinerlibRules, coast.Clocks["limits"])
	start := []model.Service{coast.Service("long", 1200, 2, 5, 7, 6, 4)}
	start[0].Ships, start[0].LegHours = 1, []float64{1, 1, 1, 1, 44}
	if retimed, _ := designed(t, c, anneal.Settings{Start: start, Brief: world.Brief{KeepRoutes: true}}); retimed.Carried == 0 {
		t.Errorf("%v carries nothing", retimed.Services)
	}
}

func TestRetimingKeepsRoutesThatTheFleetCannotSail(t *testing.T) {
	c := coast.Random(7, model.PaperRules, coast.Clocks["limits"])
	start := []model.Service{coast.Service("between", 800, 0, 3, 7), coast.Service("a", 500, 0, 1), coast.Service("b", 500, 2, 3), coast.Service("c", 500, 4, 5)}
	retimed, _ := designed(t, c, anneal.Settings{Start: start, Brief: world.Brief{KeepRoutes: true}})
	if len(retimed.Services) != len(start) || retimed.Services[0].Capacity != 800 || retimed.WithinFleet {
		t.Errorf("within the fleet: %v; services %v", retimed.WithinFleet, retimed.Services)
	}
}

// Each service has a ship to itself, so only the start hours can make the connection at B.
func TestRetimingFindsAConnection(t *testing.T) {
	c := coast.Line(2, 0, 600, 1200)
	c.Params.Clock.Transit = model.TransitTimetable
	c.Demands = []model.Demand{{Origin: 0, Destination: 2, Quantity: 400, RateUSD: 1000, MaxTransitDays: 7}}
	start := []model.Service{coast.Service("first", 500, 0, 1), coast.Service("second", 500, 1, 2)}
	if carried := coast.Priced(t, c, start).Carried; carried != 0 {
		t.Fatalf("the start carries %v already", carried)
	}
	// 60 h on each leg and 48 h in port are the seven days, at the cheapest speed.
	retimed, _ := designed(t, c, anneal.Settings{Start: start, Brief: world.Brief{KeepRoutes: true}})
	want := 400*(1000-50) - 2*30_000 - 4*1000 - 600*2400*(10.0*10/1000)
	if math.Abs(retimed.ProfitUSD()-want) > 1e-3 {
		t.Errorf("profit %v on %v, want %v", retimed.ProfitUSD(), retimed.Services, want)
	}
}

// oddities each change a case in a way that timetables must take in their stride.
var oddities = []func(*model.Case){
	func(c *model.Case) { c.Params.Main.CallHours = 17.37 },
	func(c *model.Case) { c.Params.Main.CallHours = 0 },
	func(c *model.Case) { c.Params.Clock.TransshipmentHours = 0 },
	func(c *model.Case) { c.Params.Clock.MarginDays = -3.3 },
	func(c *model.Case) { c.Params.OilUSDPerTon = 0 },
	func(c *model.Case) { c.Params.CarbonUSDPerTon = 90 },
	func(c *model.Case) { c.Params.FixedKnots = 14 },
	func(c *model.Case) { c.Params.Closed = passage.Suez },
	func(c *model.Case) { c.Params.CountsHulls = !c.Params.CountsHulls },
	func(c *model.Case) { c.Ports[2].Closed = true },
	func(c *model.Case) { c.Classes[0].Available = model.Unlimited },
	func(c *model.Case) { c.Classes[1].Available = 0 },
	func(c *model.Case) { c.Ways[1], c.Ways[len(c.Ports)] = []model.Way{{NM: 0}}, []model.Way{{NM: 0}} },
	func(c *model.Case) { c.Demands = c.Demands[:1] },
}

func TestOddCasesArePricedAsTheSearchSays(t *testing.T) {
	for seed := range uint64(80) {
		r := rand.New(rand.NewPCG(seed, 1))
		names := slices.Sorted(maps.Keys(coast.Clocks))
		c := coast.Random(seed, model.Rules(r.IntN(2)), coast.Clocks[names[r.IntN(len(names))]])
		for range 3 {
			oddities[r.IntN(len(oddities))](c)
		}
		settings := anneal.Settings{Seed: seed, Evaluations: 400}
		if r.IntN(2) == 0 {
			settings.Start = []model.Service{coast.Service("a", 500, 0, 1, 2, 3), coast.Service("b", 500, 3, 5, 4)}
			settings.KeepRoutes = r.IntN(2) == 0 && c.TimeCounts()
		}
		outcome, last := designed(t, c, settings)
		if math.Abs(last.BestUSD-outcome.ProfitUSD()) > 1+1e-8*outcome.RevenueUSD || (!outcome.WithinFleet && !settings.KeepRoutes) {
			t.Errorf("seed %d: the search has %v and the evaluation %v; within the fleet: %v", seed, last.BestUSD, outcome.ProfitUSD(), outcome.WithinFleet)
		}
	}
}
