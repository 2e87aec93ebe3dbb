package composite

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"sync"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/flow"
)

// Genetic holds the settings of the genetic algorithm. None may be zero but the seed.
type Genetic struct {
	Seed                           uint64
	Population, Generations, Elite int
	Routes                         int
	// Mutations is the mean number of changes to a child.
	Mutations float64
	Workers   int `json:"-"`
	// Report, if set, is called after each generation.
	Report func(generation int, bestUSD float64) `json:"-"`
}

// gene is a main route: a ship size, and a bit for each cluster on the way out
// and on the way back.
type gene struct {
	class int
	calls []bool
}

type individual struct {
	genes     []gene
	profitUSD float64
}

type breeder struct {
	Genetic
	c       *model.Case
	order   []int
	classes []int
	rng     *rand.Rand
}

// MainRoutes searches for the main services that earn most on a cluster case.
// It returns the best so far when the context ends.
func MainRoutes(ctx context.Context, c *model.Case, settings Genetic) []model.Service {
	b := breeder{Genetic: settings, c: c, order: sailingOrder(c), rng: rand.New(rand.NewPCG(settings.Seed, 0))}
	for i, class := range c.Classes {
		if class.Kind == model.Main && class.Available != 0 {
			b.classes = append(b.classes, i)
		}
	}
	if b.classes == nil || len(c.Ports) < 2 {
		return nil
	}
	solvers := make([]*flow.Solver, b.Workers)
	for i := range solvers {
		solvers[i] = evaluate.NewSolver(c)
	}
	population := make([]individual, b.Population)
	for i := range population {
		population[i].genes = b.randomGenes(i * b.Routes / b.Population) // the first has no routes
	}
	b.rank(population, 0, solvers)
	for generation := 1; generation <= b.Generations && ctx.Err() == nil; generation++ {
		next := slices.Clone(population[:b.Elite])
		for len(next) < b.Population {
			next = append(next, individual{genes: b.child(b.parent(population), b.parent(population))})
		}
		population = next
		if b.rank(population, b.Elite, solvers); b.Report != nil {
			b.Report(generation, population[0].profitUSD)
		}
	}
	services, _ := b.services(population[0].genes)
	for i := range services {
		services[i].Name = fmt.Sprint("M", i+1)
	}
	return services
}

// sailingOrder is the order of the case, with any stretch reversed that makes
// the voyage through all clusters shorter.
func sailingOrder(c *model.Case) (order []int) {
	for port := range c.Ports {
		order = append(order, port)
	}
	nm := func(i, j int) float64 {
		if i < 0 || j >= len(order) {
			return 0
		}
		return c.DistanceNM(order[i], order[j]) + c.DistanceNM(order[j], order[i])
	}
	for improved := true; improved; {
		improved = false
		for i := range order {
			for j := i + 1; j < len(order); j++ {
				if nm(i-1, j)+nm(i, j+1) < nm(i-1, i)+nm(j, j+1)-1e-6 {
					slices.Reverse(order[i : j+1])
					improved = true
				}
			}
		}
	}
	return order
}

func (b *breeder) randomGene() gene {
	g := gene{class: b.classes[b.rng.IntN(len(b.classes))], calls: make([]bool, 2*len(b.order))}
	density := 0.1 + 0.4*b.rng.Float64()
	for i := range g.calls {
		g.calls[i] = b.rng.Float64() < density
	}
	return g
}

func (b *breeder) randomGenes(sailing int) []gene {
	genes := make([]gene, b.Routes)
	for i := range genes {
		if genes[i] = b.randomGene(); i >= sailing {
			clear(genes[i].calls)
		}
	}
	return b.repaired(genes)
}

// parent wins a tournament of two in a ranked population.
func (b *breeder) parent(population []individual) []gene {
	return population[min(b.rng.IntN(len(population)), b.rng.IntN(len(population)))].genes
}

func (b *breeder) child(mother, father []gene) []gene {
	uniform := b.rng.IntN(4) == 0
	genes := make([]gene, len(mother))
	for i := range genes {
		first, second := mother[i], father[i]
		if b.rng.IntN(2) == 0 {
			first, second = second, first
		}
		genes[i] = gene{first.class, slices.Clone(first.calls)}
		for j := 0; uniform && j < len(first.calls); j++ {
			if b.rng.IntN(2) == 0 {
				genes[i].calls[j] = second.calls[j]
			}
		}
	}
	for b.rng.Float64() < b.Mutations/(1+b.Mutations) {
		b.mutate(&genes[b.rng.IntN(len(genes))])
	}
	return b.repaired(genes)
}

func (b *breeder) mutate(g *gene) {
	switch draw := b.rng.Float64(); {
	case draw < 0.75:
		bit := b.rng.IntN(len(g.calls))
		g.calls[bit] = !g.calls[bit]
	case draw < 0.9:
		g.class = b.classes[b.rng.IntN(len(b.classes))]
	case draw < 0.95:
		clear(g.calls)
	default:
		*g = b.randomGene()
	}
}

// repaired gives a route whose size has run out the nearest size that has not,
// or else withdraws it.
func (b *breeder) repaired(genes []gene) []gene {
	used := make([]int, len(b.c.Classes))
	for _, i := range b.rng.Perm(len(genes)) {
		g := &genes[i]
		if len(b.calls(*g)) < 2 {
			continue
		}
		best, least := -1, math.Inf(1)
		for _, class := range b.classes {
			ship := &b.c.Classes[class]
			if misfit := math.Abs(ship.Capacity - b.c.Classes[g.class].Capacity); misfit < least && used[class] != ship.Available {
				best, least = class, misfit
			}
		}
		if best < 0 {
			clear(g.calls)
			continue
		}
		g.class = best
		used[best]++
	}
	return genes
}

func (b *breeder) calls(g gene) []model.Call {
	calls := make([]model.Call, 0, len(g.calls))
	for i, called := range g.calls {
		if called {
			calls = append(calls, model.Call{Port: b.order[min(i, len(g.calls)-1-i)]})
		}
	}
	return model.WithoutRepeats(calls, func(call model.Call) int { return call.Port })
}

// services leaves out the routes that cannot sail. Their cost is +Inf if they need
// more hulls than there are.
func (b *breeder) services(genes []gene) (services []model.Service, costUSD float64) {
	var sailings []model.Sailing
	for _, g := range genes {
		s := model.Service{Capacity: b.c.Classes[g.class].Capacity, Calls: b.calls(g)}
		if len(s.Calls) < 2 {
			continue
		}
		if sailing, err := b.c.Price(&s); err == nil {
			services, sailings, costUSD = append(services, s), append(sailings, sailing), costUSD+sailing.CostUSD()
		}
	}
	if _, withinFleet := b.c.FleetUse(services, sailings); !withinFleet {
		costUSD = math.Inf(1)
	}
	return services, costUSD
}

// rank prices the individuals from first on, and sorts all, best first.
func (b *breeder) rank(population []individual, first int, solvers []*flow.Solver) {
	penaltyUSD := b.c.Params.RejectionUSD * b.c.TotalDemand()
	var workers sync.WaitGroup
	for w, solver := range solvers {
		workers.Go(func() {
			for i := first + w; i < len(population); i += len(solvers) {
				services, costUSD := b.services(population[i].genes)
				population[i].profitUSD = math.Inf(-1)
				if solver.Route(evaluate.FlowServices(b.c, services)) == nil {
					population[i].profitUSD = solver.Gain() - costUSD - penaltyUSD
				}
			}
		})
	}
	workers.Wait()
	slices.SortStableFunc(population, func(p, q individual) int { return cmp.Compare(q.profitUSD, p.profitUSD) })
}
