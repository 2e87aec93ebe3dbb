package lsnd_test

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/testkit/reference"
)

var allPassages = []lsnd.Passage{lsnd.Suez, lsnd.Panama, lsnd.Kiel, lsnd.BabElMandeb, lsnd.Malacca}

func farEastEurope() lsnd.Case {
	path := filepath.Join(reference.Checkout(), "datasets", "examples", "far-east-europe.csv")
	return must(lsnd.ReadCase(path)).WithShips(lsnd.PresentDayShips)
}

// randomOceanNetwork has main services of sizes that fit Kiel, Panama alone, and neither.
func randomOceanNetwork(r *rand.Rand, c lsnd.Case) (n lsnd.Network) {
	ports := c.Ports().Col("port").Records()
	for i := range 4 {
		s := lsnd.Service{Name: fmt.Sprint("S", i+1), Capacity: []float64{1400, 8500, 15_000, 24_000}[r.IntN(4)]}
		for _, port := range r.Perm(len(ports))[:2+r.IntN(7)] {
			s.Calls = append(s.Calls, lsnd.Call{Port: ports[port], AvoidSuez: r.IntN(4) == 0, AvoidKiel: r.IntN(4) == 0})
		}
		n.Services = append(n.Services, s)
	}
	return n
}

func randomClosures(r *rand.Rand) (levers []lsnd.Lever) {
	for _, p := range allPassages {
		if r.IntN(4) == 0 {
			levers = append(levers, p.Closed())
		}
	}
	return levers
}

func randomCharges(r *rand.Rand, year float64) []lsnd.Lever {
	return []lsnd.Lever{
		lsnd.Year(year), lsnd.ETSPrice(float64(40 + r.IntN(80))), lsnd.LowSulphurPremium(float64(100 + r.IntN(400))),
		lsnd.GeneratorsOn(), lsnd.OilPrice(float64(200 + r.IntN(700))), lsnd.CarbonPrice(float64(r.IntN(30))), lsnd.USDPerEUR(1 + r.Float64()/4),
	}
}

// A withdrawn service may have made a loss, and ships outside the fleet may be cheaper than speed. So
// those rows are left out.
func TestNoClosureOrTollRaisesTheProfitOfKeptRoutes(t *testing.T) {
	base, compared := farEastEurope(), 0
	for seed := range uint64(40) {
		r := rand.New(rand.NewPCG(seed, 0))
		tollUSD := float64(r.IntN(1_500_000))
		c := base.With(append(randomClosures(r), lsnd.SuezToll(tollUSD))...)
		if seed%2 == 0 {
			c = c.With(randomCharges(r, 2026)...)
		}
		if seed%3 == 0 {
			c = c.With(lsnd.Available("M8500", 30), lsnd.Available("M15000", 30), lsnd.Available("M24000", 30))
		}
		scenarios := []lsnd.Scenario{{Name: "base"}, {Levers: []lsnd.Lever{lsnd.SuezToll(tollUSD + float64(r.IntN(500_000)))}}}
		for _, p := range allPassages {
			scenarios = append(scenarios, lsnd.Scenario{Levers: []lsnd.Lever{p.Closed()}})
		}
		rows := must(lsnd.WhatIf(t.Context(), c, randomOceanNetwork(r, c), lsnd.StudySettings{}, scenarios...)).Rows()
		profits, withinFleet, withdrawn := rows.Col("profit").Float(), rows.Col("within_fleet").Records(), rows.Col("withdrawn").Records()
		for i := 1; i < len(profits); i++ {
			if withinFleet[i] != "yes" || withdrawn[i] != "" {
				continue
			}
			compared++
			if withinFleet[0] != "yes" || !(profits[i] <= profits[0]+1e-3) {
				t.Errorf("seed %d earns %v, and %v with %v", seed, profits[0], profits[i], scenarios[i].Levers)
			}
		}
	}
	if compared < 200 {
		t.Errorf("only %d rows were compared", compared)
	}
}

func TestRandomNetworksAgreeWithTheCheckerInEachYear(t *testing.T) {
	base := farEastEurope()
	for i, year := range []float64{2023, 2024, 2025, 2026, 2027, 2031} {
		t.Run(fmt.Sprint(year), func(t *testing.T) {
			t.Parallel()
			r := rand.New(rand.NewPCG(uint64(year), 0))
			c := base.With(slices.Concat(randomCharges(r, year), randomClosures(r), []lsnd.Lever{allPassages[i%len(allPassages)].Closed()})...)
			n := randomOceanNetwork(r, c)
			// One service sails each leg at a speed of its own.
			uneven := &n.Services[0]
			legs := must(lsnd.Evaluate(c, lsnd.Network{Services: n.Services[:1]}))
			uneven.LegHours, uneven.Ships = legs.Legs().Col("hours").Float(), legs.Summary().Ships+1
			uneven.LegHours[0] += 168
			own := must(lsnd.Evaluate(c, n))
			verdict := reference.Check(t, "case", exported(t, c), saved(t, own.Network()), "--paths")
			wantNear(t, "the profit", own.Profit(), verdict.Profit, 1e-6*verdict.ServiceCost)
			wantNear(t, "the services' cost", own.Summary().ServiceCost, verdict.ServiceCost, 1e-6*verdict.ServiceCost)
		})
	}
}
