package explain

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
)

// The ports of the small case.
const (
	portA = iota
	portB
	portC
	portD
	portE
	portCount
)

// smallCase can be checked on paper. Its ports are 600 nm apart. A ship holds 100 FFE and
// costs 5,000 USD a week, and fuel is free. Handling costs 50 at each end, and 40 for a
// transshipment. Rejection costs nothing. A shuttle takes 60 hours for each leg.
func smallCase(demands ...model.Demand) *model.Case {
	c := &model.Case{Rules: model.LinerlibRules, Params: model.DefaultParams(model.LinerlibRules), Demands: demands}
	c.Params.OilUSDPerTon, c.Params.RejectionUSD = 0, 0
	for port := range portCount {
		c.Ports = append(c.Ports, model.Port{Name: string(rune('A' + port)), HandlingUSD: 50, TransshipmentUSD: 40})
	}
	c.Ways = slices.Repeat([][]model.Way{{{NM: 600}}}, portCount*portCount)
	for _, capacity := range []float64{100, 200} {
		c.Classes = append(c.Classes, model.Class{
			Capacity:         capacity,
			CapitalUSD:       5000,
			Available:        model.Unlimited,
			MinKnots:         5,
			MaxKnots:         20,
			DesignKnots:      10,
			DesignTonsPerDay: 10,
		})
	}
	return c
}

func cargo(origin, destination int, quantity, rateUSD float64) model.Demand {
	return model.Demand{Origin: origin, Destination: destination, Quantity: quantity, RateUSD: rateUSD}
}

func loop(name string, ports ...int) model.Service {
	service := model.Service{Name: name, Capacity: 100}
	for _, port := range ports {
		service.Calls = append(service.Calls, model.Call{Port: port})
	}
	return service
}

func priced(t *testing.T, c *model.Case, services ...model.Service) *evaluate.Outcome {
	t.Helper()
	outcome, err := evaluate.Network(c, services)
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}

// near takes two NaNs for equal.
func near(got, want float64) bool {
	return math.Abs(got-want) <= 1e-3 || (math.IsNaN(got) && math.IsNaN(want))
}

// randomCase has round numbers, which make ties and degenerate prices. The seed also picks
// the clock, the value of time, the penalty for rejection, the limit on hulls and whether
// some cargo must be carried.
func randomCase(seed uint64) (*model.Case, []model.Service) {
	r := rand.New(rand.NewPCG(seed, 2))
	c := smallCase()
	c.Params.OilUSDPerTon = 600
	c.Params.RejectionUSD = float64(1000 * r.IntN(2))
	c.Params.Clock.Transit = model.Transit(r.IntN(3))
	c.Params.Clock.ValueUSDPerDay = float64(15 * r.IntN(2))
	c.Classes[0].Available = 2 + r.IntN(6)
	c.Ports[r.IntN(portCount)].HandlingUSD = 600
	for range 4 + r.IntN(10) {
		ports := r.Perm(portCount)
		demand := cargo(ports[0], ports[1], float64(50*(1+r.IntN(3))), float64(100*r.IntN(10)))
		demand.MaxTransitDays = float64(4 * r.IntN(6))
		c.Demands = append(c.Demands, demand)
	}
	var services []model.Service
	for range 1 + r.IntN(4) {
		service := loop("", r.Perm(portCount)[:2+r.IntN(3)]...)
		service.StartHour = float64(24 * r.IntN(7))
		services = append(services, service)
	}
	if r.IntN(3) == 0 {
		for i := range c.Demands {
			c.Demands[i].MustCarry = r.IntN(3) == 0
		}
	}
	return c, services
}
