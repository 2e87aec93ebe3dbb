package search

import (
	"context"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
)

// manyPairsCase has 52 ports and all their 2,652 pairs, of which most are tiny.
func manyPairsCase() *model.Case {
	r := rand.New(rand.NewPCG(1, 0))
	miles := make([]float64, 52)
	for i := 1; i < len(miles); i++ {
		miles[i] = miles[i-1] + float64(50+r.IntN(100))
	}
	c := caseOnALine(30, miles...)
	for from := range miles {
		for to := range miles {
			if from != to {
				c.Demands = append(c.Demands, model.Demand{Origin: from, Destination: to, Quantity: math.Exp(1.5 * r.NormFloat64()), RateUSD: 1500})
			}
		}
	}
	return c
}

func TestASampleKeepsEachPortsTradeAndTheLargestPairs(t *testing.T) {
	c := manyPairsCase()
	drawn := drawSample(c.Demands, newGeography(c), 600, rand.New(rand.NewPCG(1, 0)))
	if len(drawn) < 599 || len(drawn) > 601 {
		t.Errorf("the sample has %d demands, want 600", len(drawn))
	}
	exports, imports := portTotals(c.Demands, len(c.Ports))
	sampledExports, sampledImports := portTotals(drawn.of(c.Demands), len(c.Ports))
	for port := range c.Ports {
		if math.Abs(sampledExports[port]/exports[port]-1) > 1e-9 || math.Abs(sampledImports[port]/imports[port]-1) > 0.05 {
			t.Errorf("port %d trades %v and %v, want %v and %v", port, sampledExports[port], sampledImports[port], exports[port], imports[port])
		}
	}
	for i, d := range c.Demands {
		if d.Quantity > 30 && !slices.ContainsFunc(drawn, func(x sampled) bool { return x.index == i }) {
			t.Errorf("a demand of %v is left out", d.Quantity)
		}
	}
}

func TestASampledSearchReportsProfitsOnTheWholeDemand(t *testing.T) {
	c := manyPairsCase()
	whole, last := designed(t, c, Settings{Seed: 1, Evaluations: 600})
	if whole.ProfitUSD() <= 0 || math.Abs(last.BestUSD-whole.ProfitUSD()) > 1e-8*whole.RevenueUSD {
		t.Errorf("the search has %v, and the evaluation %v", last.BestUSD, whole.ProfitUSD())
	}
	if again, _ := designed(t, c, Settings{Seed: 1, Evaluations: 600, Workers: 3}); !reflect.DeepEqual(again.Services, whole.Services) {
		t.Error("three cores give another network than one")
	}

	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	report := func(p Progress) {
		last = p
		if p.Done > 0.25 {
			cancel()
		}
	}
	services, err := Run(ctx, c, Settings{Seed: 1, Evaluations: 600, Workers: 1, Report: report})
	if err != nil {
		t.Fatal(err)
	}
	if cut := priced(t, c, services); cut.ProfitUSD() <= 0 || math.Abs(last.BestUSD-cut.ProfitUSD()) > 1e-8*cut.RevenueUSD {
		t.Errorf("cancelled on a sample, the search has %v, and the evaluation %v", last.BestUSD, cut.ProfitUSD())
	}
}

func TestOnlyLargeCasesWithoutMustCarryCargoAreSampled(t *testing.T) {
	firstSize := func(change func(*model.Case)) int {
		o := newOutlook([]Scenario{variant(manyPairsCase(), "", 1, change)}, Mean, Settings{})
		return (&run{outlook: o, whole: o}).sampleSize(1)
	}
	got := []int{
		firstSize(func(*model.Case) {}),
		firstSize(func(c *model.Case) { c.Demands = c.Demands[:2000] }),
		firstSize(func(c *model.Case) { c.Params.Clock.ValueUSDPerDay = 10 }),
		firstSize(func(c *model.Case) { c.Demands[0].MustCarry = true }),
	}
	if want := []int{6 * 52, 0, 6 * 52, 0}; !slices.Equal(got, want) {
		t.Errorf("the first samples have %v demands, want %v", got, want)
	}
}

func TestSamplingEndsSoonerWithTimeOrALargeBudget(t *testing.T) {
	isSampling := func(timed bool, epoch, evaluationsPerPort int) bool {
		r := &run{outlook: &outlook{ports: 10, anyTimed: timed}, chains: []*chain{{evaluations: 10 * evaluationsPerPort}}}
		return r.stageAfter(epoch) <= samples
	}
	got := []bool{isSampling(false, 150, 100), isSampling(false, 180, 100), isSampling(true, 150, 100), isSampling(false, 10, 2500)}
	if want := []bool{true, false, false, false}; !slices.Equal(got, want) {
		t.Errorf("sampling is %v, want %v", got, want)
	}
}

func TestASampledSearchUnderLimitsReportsProfitsOnTheWholeDemand(t *testing.T) {
	c := manyPairsCase()
	c.Params.Clock = clocks["limits"]
	for i := range c.Demands {
		c.Demands[i].MaxTransitDays = float64(5 + i%15)
	}
	whole, last := designed(t, c, Settings{Seed: 1, Evaluations: 600})
	if whole.ProfitUSD() <= 0 || math.Abs(last.BestUSD-whole.ProfitUSD()) > 1e-8*whole.RevenueUSD {
		t.Errorf("the search has %v, and the evaluation %v", last.BestUSD, whole.ProfitUSD())
	}
}
