package anneal

import (
	"context"
	"math"
	"testing"
	"time"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/solve/search/world"
	"linerlab/lsnd/internal/testkit/coast"
)

// shuttleUSD is what a full ship of 500 earns from A to B at 2,000 USD a unit. It costs
// 30,000 + 2 × 1,000 + 600 × 1,200 × 10² / 1,000 USD.
const shuttleUSD = 500*2000 - 104_000

// overbooked offers 2,000 units from A to B, and none for C. The fleet is one ship.
func overbooked() *model.Case {
	c := coast.Line(1, 0, 600, 700)
	c.Demands = []model.Demand{{Origin: 0, Destination: 1, Quantity: 2000, RateUSD: 2000}}
	return c
}

// With fines a chain counts on carrying all the cargo, but it must report only what its network truly earns.
func TestASearchThatIsCancelledUnderFinesReportsTrueProfits(t *testing.T) {
	o := outlookOf(overbooked())
	start, err := o.Route([][][]*world.Route{{nil}})
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	report := func(p Progress) {
		if max(p.BestUSD, p.CurrentUSD) > shuttleUSD+1 {
			t.Errorf("the search reports %+v", p)
		}
		if p.Done > tuning.Chosen.RelievedShare/2 {
			cancel()
		}
	}
	_, gotUSD, err := Improve(ctx, o, start, Settings{Evaluations: 2000, Workers: 1, Report: report}, time.Now())
	if err != nil || math.Abs(gotUSD-shuttleUSD) > 1 {
		t.Errorf("the search ends with %v and %v, want %v", gotUSD, err, shuttleUSD)
	}
}

func TestAChainThatHasStrayedGoesOnFromTheBestOnceReliefEnds(t *testing.T) {
	r := runOn(overbooked())
	w := r.At(outlook.Place{}).World
	r.Workers, r.stage = 1, stage{relief: 1}
	r.best = chainOn(t, r.Outlook, 1, w.NewRoute(0, []int{0, 1})).best
	strayed := chainOn(t, r.Outlook, 1, w.NewRoute(0, []int{0, 2}))
	r.chains = []*chain{strayed}

	if err := r.enterStage(stage{relief: 0.5}); err != nil || strayed.scoreUSD() > 0 {
		t.Fatalf("under relief the chain has %v, with %v", strayed.scoreUSD(), err)
	}
	if err := r.enterStage(stage{}); err != nil || math.Abs(strayed.scoreUSD()-shuttleUSD) > 1 {
		t.Errorf("after it the chain has %v with %v, want %v", strayed.scoreUSD(), err, shuttleUSD)
	}
}
