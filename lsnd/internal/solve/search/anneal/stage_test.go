package anneal

import (
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/solve/search/world"
	"linerlab/lsnd/internal/testkit/coast"
)

func TestOnlyLargeCasesWithoutMustCarryCargoAreSampled(t *testing.T) {
	firstSize := func(change func(*model.Case)) int {
		c := coast.ManyPairs()
		change(c)
		o := outlook.New([]outlook.Scenario{{Case: c, Weight: 1}}, outlook.Mean, world.Brief{})
		return (&run{Outlook: o, whole: o}).sampleSize(1)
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
		r := &run{Outlook: &outlook.Outlook{PortCount: 10, AnyTimed: timed}, chains: []*chain{{evaluations: 10 * evaluationsPerPort}}}
		return r.stageAfter(epoch) <= tuning.Chosen.Samples
	}
	got := []bool{isSampling(false, 150, 100), isSampling(false, 180, 100), isSampling(true, 150, 100), isSampling(false, 10, 2500)}
	if want := []bool{true, false, false, false}; !slices.Equal(got, want) {
		t.Errorf("sampling is %v, want %v", got, want)
	}
}
