package anneal

import (
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/world"
	"linerlab/lsnd/internal/testkit/coast"
)

func TestTheSubsidyIsOnlyForTheEarlyEpochsOfSeveralChainsFromNothing(t *testing.T) {
	subsidy := func(chains, epoch int, start ...model.Service) float64 {
		r := &run{Settings: Settings{Start: start}, Outlook: &outlook.Outlook{}, chains: make([]*chain, chains)}
		return r.subsidy(epoch)
	}
	got := []float64{subsidy(2, 45), subsidy(2, 90), subsidy(2, 200), subsidy(1, 45), subsidy(2, 45, coast.Service("given", 500, 0, 1))}
	if want := []float64{0.25, 0, 0, 0, 0}; !slices.Equal(got, want) {
		t.Errorf("the subsidies are %v, want %v", got, want)
	}
}

// The one service that can sail costs 30,000 + 2 × 1,000 + 600 × 1,200 × 10² / 1,000 = 104,000
// USD, and its cargo gains 90,000. That is a loss, but not against three quarters of the cost.
func TestASubsidisedChainTakesALosingServiceAndKnowsItsLoss(t *testing.T) {
	c := coast.Line(1, 0, 600)
	c.Demands = []model.Demand{{Origin: 0, Destination: 1, Quantity: 90, RateUSD: 1000}}
	o := outlook.New([]outlook.Scenario{{Case: c, Weight: 1}}, outlook.Mean, world.Brief{})
	for subsidy, wantUSD := range map[float64]float64{0: 0, 0.25: 90_000 - 104_000} {
		chain := chainOn(t, o, 1)
		chain.subsidy = subsidy
		for range 20 {
			chain.step(t.Context(), 0, 1)
		}
		if got := chain.scoreUSD(); got < wantUSD-1 || got > wantUSD+1 || chain.bestScoreUSD() != 0 {
			t.Errorf("with a subsidy of %v the chain has %v, want %v; its best is %v", subsidy, got, wantUSD, chain.bestScoreUSD())
		}
	}
}
