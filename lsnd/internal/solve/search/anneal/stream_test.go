package anneal

import (
	"math"
	"math/rand/v2"
	"testing"
	"time"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/flow"
	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/world"
	"linerlab/lsnd/internal/testkit/coast"
)

// chainOn starts a chain from some routes.
func chainOn(t *testing.T, o *outlook.Outlook, workers int, routes ...*world.Route) *chain {
	t.Helper()
	start, err := o.Route([][][]*world.Route{{routes}})
	if err != nil {
		t.Fatal(err)
	}
	c := newChain(o, stage{}, rand.New(rand.NewPCG(1, 0)))
	for range workers {
		c.workers = append(c.workers, newWorker(o))
	}
	c.moveTo(start)
	c.chooseLead()
	return c
}

// Two workers take turns by hand here, so that the second always finds the network changed.
func TestAMoveThatIsOvertakenIsRoutedOnTheNewNetwork(t *testing.T) {
	coast.OnEveryClock(t, func(t *testing.T, c *model.Case) {
		o := outlookOf(c)
		chain, caughtUp := chainOn(t, o, 2), 0
		fast, slow := chain.workers[0], chain.workers[1]
		for seed := range uint64(1000) {
			late := &trial{seed: 2 * seed}
			first, sails := slow.begin(chain, late, o.ScaleUSD)
			if !sails || slow.next[0].Solver.SolveAbove(first.floorUSD) != flow.Optimal {
				continue
			}
			fast.tryAlone(chain, &trial{seed: 2*seed + 1}, o.ScaleUSD)
			if chain.version == first.version {
				continue
			}
			if slow.take(chain, late, first) {
				t.Fatal("a move was taken on a network that had changed")
			}
			second, sails := slow.catchUp(chain, late)
			if !sails || slow.next[0].Solver.SolveAbove(second.floorUSD) != flow.Optimal || !slow.take(chain, late, second) {
				continue
			}
			caughtUp++
			cold := coast.Priced(t, c, o.At(outlook.Place{}).Services(chain.current[0].Routes()))
			if math.Abs(chain.scoreUSD()-cold.ProfitUSD()) > 1e-3+1e-8*cold.RevenueUSD || !cold.WithinFleet {
				t.Fatalf("the chain has %v, and the evaluation %v", chain.scoreUSD(), cold.ProfitUSD())
			}
		}
		if caughtUp < 10 {
			t.Errorf("only %d moves caught up", caughtUp)
		}
	})
}

func TestWorkersThatStreamLeaveAnExactlyPricedNetwork(t *testing.T) {
	coast.OnEveryClock(t, func(t *testing.T, c *model.Case) {
		o := outlookOf(c)
		chain := chainOn(t, o, 4)
		for chain.version < 100 {
			chain.stream(t.Context(), o.ScaleUSD, time.Now().Add(10*time.Millisecond), math.MaxInt)
		}
		cold := coast.Priced(t, c, o.At(outlook.Place{}).Services(chain.current[0].Routes()))
		if math.Abs(chain.scoreUSD()-cold.ProfitUSD()) > 1e-3+1e-8*cold.RevenueUSD || !cold.WithinFleet {
			t.Errorf("the chain has %v, and the evaluation %v", chain.scoreUSD(), cold.ProfitUSD())
		}
	})
}
