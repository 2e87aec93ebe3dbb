package evaluate

import (
	"math"
	"math/rand/v2"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/paper"
)

// crowdedCase has random demand, some of it must-carry, and services that may lack room for it.
func crowdedCase(rng *rand.Rand) (*model.Case, []model.Service) {
	ports := 4 + rng.IntN(10)
	c := &model.Case{Params: model.DefaultParams(model.PaperRules), Classes: paper.Classes(), Ports: make([]model.Port, ports)}
	c.Params.Clock.ValueUSDPerDay = float64(3 * rng.IntN(2))
	mostTEU := []float64{1000, 20_000, 100_000}[rng.IntN(3)]
	for pair := range ports * ports {
		c.Ways = append(c.Ways, []model.Way{{NM: 200 + 1000*rng.Float64()}})
		if origin, destination := pair/ports, pair%ports; origin != destination {
			c.Demands = append(c.Demands, model.Demand{
				Origin:      origin,
				Destination: destination,
				Quantity:    mostTEU * rng.Float64(),
				RateUSD:     float64(rng.IntN(2)) * 2000 * rng.Float64(),
				MustCarry:   rng.IntN(2) == 0,
			})
		}
	}
	services := make([]model.Service, 1+rng.IntN(5))
	for i := range services {
		services[i].Capacity = float64(500 * (1 + rng.IntN(8)))
		for _, port := range rng.Perm(ports)[:2+rng.IntN(ports-1)] {
			services[i].Calls = append(services[i].Calls, model.Call{Port: port})
		}
	}
	return c, services
}

// reweighed makes all cargo optional, at other rates, so that its routing has no penalty.
func reweighed(c *model.Case, rateUSD func(model.Demand) float64) *model.Case {
	plain := c.Clone()
	for i, d := range c.Demands {
		plain.Demands[i].RateUSD, plain.Demands[i].MustCarry = rateUSD(d), false
	}
	return plain
}

func TestMustCarryCargoComesFirstAndMoneySecond(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	withShortfall, without := 0, 0
	for trial := range 300 {
		c, services := crowdedCase(rng)
		route := func(c *model.Case) *Outcome {
			o, err := Network(c, services)
			if err != nil {
				t.Fatalf("trial %d: %v", trial, err)
			}
			return o
		}
		got := route(c)

		// With free handling and only must-carry cargo paying, a routing carries the most of it.
		volume := reweighed(c, func(d model.Demand) float64 { return map[bool]float64{true: 1}[d.MustCarry] })
		volume.Params.Main.MoveUSD, volume.Params.Clock.ValueUSDPerDay = 0, 0
		leastShortfall := c.MustCarryTotal() - route(volume).RevenueUSD
		if math.Abs(got.Shortfall-leastShortfall) > 1e-7*c.TotalDemand() {
			t.Fatalf("trial %d: %g TEU are left behind, and %g need be", trial, got.Shortfall, leastShortfall)
		}

		// At any premium, the optimum bounds the profit of every routing that carries as much.
		const premiumUSD = 200_000
		premium := reweighed(c, func(d model.Demand) float64 { return d.RateUSD + map[bool]float64{true: premiumUSD}[d.MustCarry] })
		mostUSD := route(premium).ProfitUSD() - premiumUSD*(c.MustCarryTotal()-got.Shortfall)
		if math.Abs(got.ProfitUSD()-mostUSD) > 1e-4*c.TotalDemand() {
			t.Fatalf("trial %d: the profit is %.2f, want %.2f", trial, got.ProfitUSD(), mostUSD)
		}
		if got.Shortfall > 0 {
			withShortfall++
		} else if without++; got.Score().Weighed() != got.ProfitUSD() {
			t.Fatalf("trial %d: the objective differs from the profit without a shortfall", trial)
		}
	}
	if withShortfall < 30 || without < 30 {
		t.Errorf("%d trials had a shortfall and %d had none, so one kind is hardly tested", withShortfall, without)
	}
}
