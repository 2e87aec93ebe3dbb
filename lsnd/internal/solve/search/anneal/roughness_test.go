package anneal

import (
	"math"
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/solve/search/world"
	"linerlab/lsnd/internal/testkit/coast"
)

func outlookOf(c *model.Case) *outlook.Outlook {
	return outlook.New([]outlook.Scenario{{Case: c, Weight: 1}}, outlook.Mean, world.Brief{})
}

func runOn(c *model.Case) *run {
	o := outlookOf(c)
	return &run{Outlook: o, whole: o}
}

func TestOnlyLargeCasesWithoutMustCarryCargoAreSampled(t *testing.T) {
	firstSize := func(change func(*model.Case)) int {
		c := coast.ManyPairs()
		change(c)
		r := runOn(c)
		r.setStage(r.stageAfter(0))
		return len(r.At(outlook.Place{}).Demands)
	}
	got := []int{
		firstSize(func(*model.Case) {}),
		firstSize(func(c *model.Case) { c.Demands = c.Demands[:400] }),
		firstSize(func(c *model.Case) { c.Params.Clock.ValueUSDPerDay = 10 }),
		firstSize(func(c *model.Case) { c.Demands[0].MustCarry = true }),
	}
	if want := []int{6 * 52, 400, 6 * 52, 52 * 51}; !slices.Equal(got, want) {
		t.Errorf("the first samples have %v demands, want %v", got, want)
	}
}

func TestSamplingEndsSoonerWithTime(t *testing.T) {
	isSampling := func(timed bool, epoch int) bool {
		r := runOn(coast.ManyPairs())
		r.AnyTimed = timed
		return r.stageAfter(epoch).sampleSize > 0
	}
	got := []bool{isSampling(false, 150), isSampling(false, 180), isSampling(true, 150)}
	if want := []bool{true, false, false}; !slices.Equal(got, want) {
		t.Errorf("sampling is %v, want %v", got, want)
	}
}

func TestEachStageIsStricterThanTheOneBeforeAndTheLastIsExact(t *testing.T) {
	fine := func(s stage) float64 {
		if s.leniency.FineFactor == 0 {
			return math.Inf(1)
		}
		return s.leniency.FineFactor
	}
	for _, cooled := range []float64{0, 0.3, 0.9} {
		r := runOn(coast.ManyPairs())
		r.Cooled = cooled
		before := r.stageAfter(0)
		if hasRelief := before.relief > 0; hasRelief != (cooled < tuning.Chosen.RelievedShare) {
			t.Errorf("cooled by %v, the first stage is %+v", cooled, before)
		}
		for epoch := range tuning.Chosen.Epochs {
			s := r.stageAfter(epoch)
			if fine(s) < fine(before) || s.relief > before.relief || s.leniency.IgnoredShare > before.leniency.IgnoredShare {
				t.Fatalf("after epoch %d the stage is %+v, and was %+v", epoch, s, before)
			}
			before = s
		}
		if !before.isExact() {
			t.Errorf("cooled by %v, the last stage is %+v", cooled, before)
		}
	}
}

func TestNoMustCarryCargoIsOverlooked(t *testing.T) {
	c := coast.ManyPairs()
	c.Demands[0].MustCarry = true
	if s := runOn(c).stageAfter(0); s.leniency.IgnoredShare != 0 {
		t.Errorf("the first stage is %+v", s)
	}
}

// The one service that can sail costs 30,000 + 2 × 1,000 + 600 × 1,200 × 10² / 1,000 = 104,000
// USD, and its cargo gains 90,000. That is a loss, but not against the cost less the subsidy.
func TestARelievedChainTakesALosingServiceAndKnowsItsLoss(t *testing.T) {
	c := coast.Line(1, 0, 600)
	c.Demands = []model.Demand{{Origin: 0, Destination: 1, Quantity: 90, RateUSD: 1000}}
	for relief, wantUSD := range map[float64]float64{0: 0, 1: 90_000 - 104_000} {
		chain := chainOn(t, outlookOf(c), 1)
		chain.stage.relief = relief
		for range 20 {
			chain.step(t.Context(), 0, 1)
		}
		if got := chain.scoreUSD(); math.Abs(got-wantUSD) > 1 || chain.bestScoreUSD() != 0 {
			t.Errorf("with a relief of %v the chain has %v, want %v; its best is %v", relief, got, wantUSD, chain.bestScoreUSD())
		}
	}
}
