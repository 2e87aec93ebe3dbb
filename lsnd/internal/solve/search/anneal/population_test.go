package anneal

import (
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/testkit/coast"
)

// runWith has a budget of evaluations for so many chains.
func runWith(chains, groups, workers int) *run {
	const ports = 10
	evaluations := chains * ports * tuning.Chosen.Untimed.ChainBudget
	return &run{
		Settings: Settings{Evaluations: evaluations, Workers: workers},
		Outlook:  &outlook.Outlook{PortCount: ports, Groups: make([]*outlook.Group, groups)},
		expected: float64(evaluations),
	}
}

func TestChainsRetireUntilOneIsLeftWhateverTheCores(t *testing.T) {
	for _, workers := range []int{1, 2, 5} {
		var counts []int
		for epoch := range tuning.Chosen.Epochs {
			counts = append(counts, runWith(8, 1, workers).chainsDue(epoch))
		}
		if got := slices.Compact(counts); !slices.Equal(got, []int{8, 6, 4, 2, 1}) {
			t.Errorf("%d workers have %v chains", workers, got)
		}
	}
}

func TestNoBudgetHoldsMoreRoutingsThanTheLimit(t *testing.T) {
	for groups := 1; groups <= tuning.Chosen.MostRoutings; groups++ {
		r := runWith(1000, groups, 64)
		for _, evaluations := range []int{r.Evaluations, 0} {
			r.Evaluations = evaluations
			if chains := r.chainsDue(0); chains < 1 || chains*groups > tuning.Chosen.MostRoutings {
				t.Errorf("%d groups have %d chains", groups, chains)
			}
		}
	}
}

// The shuttle to B earns money, and that to C has no cargo.
func TestTheWorseChainRetiresAndLendsItsNetwork(t *testing.T) {
	o := outlookOf(overbooked())
	w := o.At(outlook.Place{}).World
	toB, toC := w.NewRoute(0, []int{0, 1}), w.NewRoute(0, []int{0, 2})
	worse, better := chainOn(t, o, 1, toC), chainOn(t, o, 1, toB)
	worse.evaluations, better.evaluations = 3, 4
	r := &run{Settings: Settings{Workers: 1}, Outlook: o, chains: []*chain{worse, better}}

	r.shareNetworks()
	if len(worse.lenders) != 1 || worse.lenders[0][0] != toB {
		t.Errorf("the worse chain may borrow from %v", worse.lenders)
	}
	r.retireChains(tuning.Chosen.LastRetirement)
	r.shareNetworks()
	if len(r.chains) != 1 || r.chains[0] != better || r.evaluations() != 3+4 {
		t.Fatalf("%d chains are left, after %d evaluations", len(r.chains), r.evaluations())
	}
	if len(better.lenders) != 1 || better.lenders[0][0] != toC {
		t.Errorf("the better chain may borrow from %v", better.lenders)
	}
}

func TestChainsMayBorrowFromTheStartAndFromWhatTheCallerLends(t *testing.T) {
	c := overbooked()
	c.Ports[2].Closed = true
	r := runOn(c)
	r.Start = []model.Service{coast.Service("given", 500, 0, 1)}
	r.Lenders = [][]model.Service{{coast.Service("cut short", 500, 1, 2, 0)}, {coast.Service("cut off", 500, 0, 2)}}
	r.rememberGiven()
	var got [][]int
	for _, route := range slices.Concat(r.remembered...) {
		got = append(got, route.Ports)
	}
	if want := [][]int{{1, 0}, {0, 1}}; !slices.EqualFunc(got, want, slices.Equal) || len(r.remembered) != 2 {
		t.Errorf("%d networks have the calls %v, want %v", len(r.remembered), got, want)
	}
}
