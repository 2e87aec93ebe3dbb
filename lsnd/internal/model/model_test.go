package model

import (
	"math"
	"strings"
	"testing"

	"linerlab/lsnd/internal/geo/passage"
)

func shuttle(rules Rules, params Params, nm float64, classes ...Class) *Case {
	ways := []Way{{NM: nm, Canals: passage.Suez}, {NM: 1.5 * nm}}
	return &Case{Rules: rules, Params: params, Classes: classes, Ports: []Port{{Name: "A"}, {Name: "B"}}, Ways: [][]Way{nil, ways, ways, nil}}
}

var there = []Call{{Port: 0}, {Port: 1}}

func TestPaperRules(t *testing.T) {
	c := shuttle(PaperRules, DefaultParams(PaperRules), 2480,
		Class{Capacity: 4000, CapitalUSD: 8e6, Fuel: []FuelPoint{{18, 80}, {20, 90}}},
		Class{Capacity: 6000, CapitalUSD: 10e6, Fuel: []FuelPoint{{18, 100}, {20, 110}}},
		Class{Kind: Feeder, Capacity: 200, Fuel: []FuelPoint{{10, 20}}})
	// At 20 kn, 4,960 nm, two calls and the buffer take 248 + 40 + 48 hours: two weeks exactly.
	for name, test := range map[string]struct {
		service Service
		usd     float64
		refusal string
	}{
		"cheapest":     {service: Service{Capacity: 4000}, usd: 2*8e6 + 52*(4960*90+50_000)},
		"fixed speed":  {service: Service{Capacity: 4000, Knots: 18}, usd: 3*8e6 + 52*(4960*80+50_000)},
		"fixed ships":  {service: Service{Capacity: 4000, Ships: 4}, usd: 4*8e6 + 52*(4960*80+50_000)},
		"interpolated": {service: Service{Capacity: 4500}, usd: 2*8.5e6 + 52*(4960*95+50_000)},
		"too few":      {service: Service{Capacity: 4000, Ships: 1}, refusal: "take 2 ships, and it has 1"},
		"odd speed":    {service: Service{Capacity: 4000, Knots: 19}, refusal: "19 kn is not an allowed speed"},
		"too large":    {service: Service{Capacity: 26_000}, refusal: "no main ship"},
		"long feeder":  {service: Service{Kind: Feeder, Capacity: 200}, refusal: "a feeder service may have 2"},
	} {
		test.service.Calls = there
		got, err := c.Price(&test.service)
		if (err != nil) != (test.refusal != "") || (err != nil && !strings.Contains(err.Error(), test.refusal)) || math.Abs(got.CostUSD()-test.usd) > 1e-3 {
			t.Errorf("%s: %v, %v; want %v, %q", name, got.CostUSD(), err, test.usd, test.refusal)
		}
	}
}

func TestLinerlibRules(t *testing.T) {
	class := Class{Capacity: 800, CapitalUSD: 7000, Available: 5, MinKnots: 10, MaxKnots: 20, DesignKnots: 10, DesignTonsPerDay: 20, IdleTonsPerDay: 2, Tolls: passage.Tolls{5000}}
	c := shuttle(LinerlibRules, DefaultParams(LinerlibRules), 2160, class)
	// Two ships leave 288 hours at sea: 15 kn for 12 days, and 2 days idle.
	got, err := c.Price(&Service{Capacity: 800, Ships: 2, Calls: there})
	if want := 2*7000 + 600*(12*20*1.5*1.5*1.5+2*2) + 2*5000; err != nil || math.Abs(got.CostUSD()-want) > 1e-6 {
		t.Errorf("cost %v, %v; want %v", got.CostUSD(), err, want)
	}
	if got, _ := c.Price(&Service{Capacity: 800, Calls: []Call{{0, passage.Suez}, {1, 0}}}); got.NM != 2.5*2160 || got.USD[TollsLine] != 5000 {
		t.Errorf("avoiding Suez one way gives %+v", got)
	}
	// Each would like three ships, and the fleet has five.
	_, sailings, err := c.PriceAll([]Service{{Capacity: 800, Calls: there}, {Capacity: 800, Calls: there}})
	if err != nil || sailings[0].Ships+sailings[1].Ships != 5 {
		t.Errorf("the hulls are shared as %+v, %v", sailings, err)
	}
}
