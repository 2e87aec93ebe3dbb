package search

import (
	"math"
	"slices"
	"testing"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/anneal"
	"linerlab/lsnd/internal/testkit/coast"
)

func withTrading(c *model.Case, usdPerTon float64, zones ...model.Zone) *model.Case {
	c = c.Clone()
	c.Params.ETSUSDPerTon = usdPerTon
	for port := range c.Ports {
		c.Ports[port].Zone = zones[port%len(zones)]
	}
	return c
}

func TestTheSearchPricesEachChargeAsAnEvaluationDoes(t *testing.T) {
	coast.OnEveryClock(t, func(t *testing.T, c *model.Case) {
		c = withTrading(c, 90, model.InsideEU, model.NeighbouringHub, model.OutsideEEA, model.InsideEU)
		c.Params.Year, c.Params.LowSulphurUSDPerTon, c.Ports[0].Sulphur = 2030, 250, model.InSulphurZone
		for _, ways := range c.Ways {
			ways[0].SulphurNM = ways[0].NM / 2
		}
		if c.Rules == model.PaperRules {
			c.Classes[0].AuxiliaryTonsPerDay, c.Classes[1].AuxiliaryTonsPerDay = 3, 5
		}
		outcome, last := designed(t, c, anneal.Settings{Seed: 1})
		if outcome.Sailing.USD[model.ETSLine] <= 0 || math.Abs(last.BestUSD-outcome.ProfitUSD()) > 1e-8*outcome.RevenueUSD {
			t.Errorf("the search has %v, and the evaluation %v with a charge of %v", last.BestUSD, outcome.ProfitUSD(), outcome.Sailing.USD[model.ETSLine])
		}
	})
}

// A call at B takes 2,900 nm out of the charged voyage. At 7 kn that is 140 tons of fuel, of which half
// was charged: 22,000 USD for a call of 1,000. One unit of cargo there would not pay for the call by itself.
func TestACallIsMadeToAvoidTheChargeOnlyIfItMovesCargo(t *testing.T) {
	idle := coast.Line(8, 0, 2900, 3000)
	idle.Demands = []model.Demand{{Origin: 0, Destination: 2, Quantity: 400, RateUSD: 3000}}
	busy := idle.Clone()
	busy.Demands = append(busy.Demands, model.Demand{Origin: 0, Destination: 1, Quantity: 1, RateUSD: 100})
	dodging := []model.Service{coast.Service("given", 500, 0, 1, 2, 1)}
	for name, test := range map[string]struct {
		c      *model.Case
		start  []model.Service
		callsB int
	}{
		"no charge":             {busy, nil, 0},
		"B outside":             {withTrading(busy, 100, model.OutsideEEA, model.OutsideEEA, model.InsideEU), nil, 1},
		"B a known hub":         {withTrading(busy, 100, model.OutsideEEA, model.NeighbouringHub, model.InsideEU), nil, 0},
		"B idle":                {withTrading(idle, 100, model.OutsideEEA, model.OutsideEEA, model.InsideEU), nil, 0},
		"B idle, but the start": {withTrading(idle, 100, model.OutsideEEA, model.OutsideEEA, model.InsideEU), dodging, 0},
	} {
		outcome, _ := designed(t, test.c, anneal.Settings{Seed: 1, Start: test.start})
		callsB := lists.Count(outcome.Services[0].Calls, func(call model.Call) bool { return call.Port == 1 })
		if len(outcome.Services) != 1 || min(callsB, 1) != test.callsB || slices.Concat(outcome.DodgingCalls(test.c)...) != nil {
			t.Errorf("%s: the network is %v", name, outcome.Services)
		}
	}
}
