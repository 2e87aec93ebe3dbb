package composite

import (
	"math"
	"math/rand/v2"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/flow"
)

// tinyBreeder has the two smallest main sizes, and routes between the hub and the far port.
func tinyBreeder(c *model.Case) *breeder {
	return &breeder{c: c, order: []int{hub, far}, classes: []int{0, 1}, rng: rand.New(rand.NewPCG(1, 0))}
}

func shuttles(count int) (genes []gene) {
	for range count {
		genes = append(genes, gene{calls: []bool{true, true, false, false}})
	}
	return genes
}

func TestFitnessIsTheProfitOfANetworkWithinTheFleet(t *testing.T) {
	c := tinyCase(toFar(hub, 500_000, 900))
	c.Params.RejectionUSD, c.Params.CountsHulls = 100, true
	c.Classes[0].Available = 5 // a shuttle takes four
	b := tinyBreeder(c)
	population := []individual{{genes: shuttles(2)}, {genes: shuttles(1)}}
	b.rank(population, 0, []*flow.Solver{evaluate.NewSolver(c)})

	one, err := evaluate.Network(c, []model.Service{{Capacity: 4000, Calls: []model.Call{{Port: hub}, {Port: far}}}})
	if err != nil {
		t.Fatal(err)
	}
	if math.Abs(population[0].profitUSD-one.ProfitUSD()) > 1 || !math.IsInf(population[1].profitUSD, -1) {
		t.Errorf("the fitnesses are %v and %v, and one shuttle earns %v", population[0].profitUSD, population[1].profitUSD, one.ProfitUSD())
	}
}

func TestRoutesBeyondTheFleetAreResizedOrWithdrawn(t *testing.T) {
	c := tinyCase()
	c.Classes[0].Available, c.Classes[1].Available = 1, 1
	b := tinyBreeder(c)
	services, _ := b.services(b.repaired(shuttles(3)))
	if len(services) != 2 || services[0].Capacity+services[1].Capacity != 4000+5000 {
		t.Errorf("the services are %+v", services)
	}
}
