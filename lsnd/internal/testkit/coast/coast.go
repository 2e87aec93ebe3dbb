// Package coast has the small cases that the search's tests share. All their ports lie on one line.
package coast

import (
	"math"
	"math/rand/v2"
	"testing"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
)

// Line has LINERLIB's rules, and ports at some miles along one coast. Its ships
// burn 24 tons a day at 10 kn, so a mile at v kn takes v²/1000 tons, and nothing when idle.
func Line(ships int, miles ...float64) *model.Case {
	c := &model.Case{Name: "line", Rules: model.LinerlibRules, Params: model.DefaultParams(model.LinerlibRules)}
	c.Params.RejectionUSD = 0
	for from, here := range miles {
		c.Ports = append(c.Ports, model.Port{Name: string(rune('A' + from)), CallUSD: 1000, TransshipmentUSD: 50})
		for _, there := range miles {
			c.Ways = append(c.Ways, []model.Way{{NM: math.Abs(here - there)}})
		}
	}
	c.Classes = []model.Class{{
		Name: "small", Capacity: 500, CapitalUSD: 30_000, Available: ships,
		MinKnots: 5, MaxKnots: 20, DesignKnots: 10, DesignTonsPerDay: 24,
	}}
	return c
}

// Random has eight ports, two classes, a canal half way, and limits that bind.
func Random(seed uint64, rules model.Rules, clock model.Clock) *model.Case {
	r := rand.New(rand.NewPCG(seed, 0))
	miles := make([]float64, 8)
	for i := 1; i < len(miles); i++ {
		miles[i] = miles[i-1] + float64(100+r.IntN(700))
	}
	c := Line(6, miles...)
	large := c.Classes[0]
	large.Name, large.Capacity, large.CapitalUSD, large.IdleTonsPerDay, *large.Tolls.At(passage.Suez) = "large", 1200, 50_000, 2, 40_000
	c.Classes = append(c.Classes, large)
	if rules == model.PaperRules {
		c.Rules, c.Params = rules, model.DefaultParams(model.PaperRules)
		for i := range c.Classes {
			c.Classes[i].Available, c.Classes[i].CapitalUSD = 2, 52*c.Classes[i].CapitalUSD
			c.Classes[i].Fuel = []model.FuelPoint{{Knots: 12, USDPerNM: 21}, {Knots: 14, USDPerNM: 20}, {Knots: 17, USDPerNM: 26}, {Knots: 20, USDPerNM: 35}}
		}
	}
	c.Params.Clock = clock
	for from := range miles {
		for to := range miles {
			nm := math.Abs(miles[from] - miles[to])
			if (from < 4) != (to < 4) {
				c.Ways[from*len(miles)+to] = []model.Way{{NM: nm, Canals: passage.Suez}, {NM: nm + 400}}
			}
			if from != to {
				c.Demands = append(c.Demands, model.Demand{
					Origin: from, Destination: to, RateUSD: 800 + nm/3,
					Quantity:       rules.Weeks() * float64(r.IntN(150)),
					MaxTransitDays: math.Ceil(nm/14/24) + float64(r.IntN(6)),
				})
			}
		}
	}
	return c
}

// Clocks are the ways in which time can count.
var Clocks = map[string]model.Clock{
	"off":                   {TransshipmentHours: 48},
	"limits":                {TransshipmentHours: 48, Transit: model.TransitLimits},
	"timetable":             {TransshipmentHours: 48, Transit: model.TransitTimetable},
	"time value":            {TransshipmentHours: 48, ValueUSDPerDay: 20},
	"timetable, time value": {TransshipmentHours: 12, Transit: model.TransitTimetable, ValueUSDPerDay: 20},
}

// OnEveryClock runs a test on a Random case under each clock and both sets of rules.
func OnEveryClock(t *testing.T, test func(t *testing.T, c *model.Case)) {
	for name, clock := range Clocks {
		for _, rules := range []model.Rules{model.LinerlibRules, model.PaperRules} {
			t.Run(name+" per "+rules.Period(), func(t *testing.T) { test(t, Random(7, rules, clock)) })
		}
	}
}

// ManyPairs has 52 ports and all their 2,652 pairs, of which most are tiny.
func ManyPairs() *model.Case {
	r := rand.New(rand.NewPCG(1, 0))
	miles := make([]float64, 52)
	for i := 1; i < len(miles); i++ {
		miles[i] = miles[i-1] + float64(50+r.IntN(100))
	}
	c := Line(30, miles...)
	for from := range miles {
		for to := range miles {
			if from != to {
				c.Demands = append(c.Demands, model.Demand{Origin: from, Destination: to, Quantity: math.Exp(1.5 * r.NormFloat64()), RateUSD: 1500})
			}
		}
	}
	return c
}

// Priced evaluates some services from nothing.
func Priced(t *testing.T, c *model.Case, services []model.Service) *evaluate.Outcome {
	t.Helper()
	outcome, err := evaluate.Network(c, services)
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}

// Service leaves ships and speed open.
func Service(name string, capacity float64, ports ...int) model.Service {
	return model.Service{Name: name, Capacity: capacity, Calls: model.CallsAt(ports)}
}
