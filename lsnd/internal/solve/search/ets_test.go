package search

import (
	"math"
	"slices"
	"testing"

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

func TestTheSearchPricesTheChargeAsAnEvaluationDoes(t *testing.T) {
	coast.OnEveryClock(t, func(t *testing.T, c *model.Case) {
		c = withTrading(c, 90, model.InsideEEA, model.NeighbouringHub, model.OutsideEEA, model.InsideEEA)
		outcome, last := designed(t, c, anneal.Settings{Seed: 1})
		if outcome.Sailing.USD[model.ETSLine] <= 0 || math.Abs(last.BestUSD-outcome.ProfitUSD()) > 1e-8*outcome.RevenueUSD {
			t.Errorf("the search has %v, and the evaluation %v with a charge of %v", last.BestUSD, outcome.ProfitUSD(), outcome.Sailing.USD[model.ETSLine])
		}
	})
}

// B has no cargo, but a call there takes 2,900 nm out of the charged voyage. At 7 kn
// that is 140 tons of fuel, of which half was charged: 22,000 USD for a call of 1,000.
func TestACallIsAddedToAvoidTheChargeButNotAtAHub(t *testing.T) {
	c := coast.Line(8, 0, 2900, 3000)
	c.Demands = []model.Demand{{Origin: 0, Destination: 2, Quantity: 500, RateUSD: 3000}}
	for name, test := range map[string]struct {
		c     *model.Case
		calls int
	}{
		"no charge":     {c, 2},
		"B outside":     {withTrading(c, 100, model.OutsideEEA, model.OutsideEEA, model.InsideEEA), 4},
		"B a known hub": {withTrading(c, 100, model.OutsideEEA, model.NeighbouringHub, model.InsideEEA), 2},
	} {
		outcome, _ := designed(t, test.c, anneal.Settings{Seed: 1})
		ports := model.PortsOf(outcome.Services[0].Calls)
		if len(outcome.Services) != 1 || len(ports) != test.calls || slices.Contains(ports, 1) != (test.calls == 4) {
			t.Errorf("%s: the network is %v", name, outcome.Services)
		}
	}
}
