package flow

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func priceOf(prices [][]float64, legs []Leg) (sum float64) {
	for _, leg := range legs {
		sum += prices[leg.Service][leg.Call]
	}
	return sum
}

func TestQuotesAreTheCheapestOfAllListedPaths(t *testing.T) {
	quoted := 0
	for seed := range uint64(300) {
		r := rand.New(rand.NewPCG(seed, 1))
		clock := randomClock(r)
		if seed%4 == 0 {
			clock = Clock{}
		}
		demands, network := randomTimedProblem(r, 5, 3, 4, 8)
		prices := make([][]float64, len(network))
		for i, service := range network {
			for range service.Calls {
				prices[i] = append(prices[i], float64(10*r.IntN(3)))
			}
		}
		for d, quote := range Quotes(5, demands, clock, network, Prices{Price: prices}) {
			least := math.Inf(1)
			for _, path := range listPaths(network, clock, demands[d]) {
				paid := demands[d].Gain - path.gain(network, clock, demands[d])
				least = min(least, paid+priceOf(prices, path.legs))
			}
			if math.IsInf(least, 1) && quote.Legs == nil {
				continue
			}
			quoted++
			if !near(quote.Cost(), least) || !near(quote.Prices, priceOf(prices, quote.Legs)) {
				t.Fatalf("seed %d, demand %d: quoted %+v, and the cheapest path costs %v", seed, d, quote, least)
			}
		}
	}
	if quoted < 100 {
		t.Errorf("only %d demands had a path", quoted)
	}
}

func TestAChangedDemandIsSolvedAsIfFromNothing(t *testing.T) {
	for seed := range uint64(300) {
		r := rand.New(rand.NewPCG(seed, 2))
		clock := randomClock(r)
		demands, network := randomTimedProblem(r, 6, 4, 5, 20)
		given := slices.Clone(demands)
		base := NewSolver(6, demands, clock, Boxes{})
		if err := base.Route(network); err != nil {
			t.Fatal(err)
		}
		for d := range demands {
			changed := slices.Clone(given)
			changed[d].Quantity, changed[d].Gain = float64(5*r.IntN(8)), float64(20*r.IntN(10))
			var warm Solver
			warm.CopyFrom(base)
			warm.SetDemand(d, changed[d].Quantity, changed[d].Gain)
			cold := NewSolver(6, changed, clock, Boxes{})
			if err := errors.Join(warm.Solve(), cold.Route(network)); err != nil {
				t.Fatal(err)
			}
			if got := checkedInTime(t, &warm, network).Gain; !near(got, cold.Gain()) {
				t.Fatalf("seed %d, demand %d: the gain is %v, want %v", seed, d, got, cold.Gain())
			}
		}
		if !slices.Equal(base.demands, given) {
			t.Fatalf("seed %d: a copy has changed the demands of its original", seed)
		}
	}
}
