package design

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/composite"
	"linerlab/lsnd/internal/solve/evaluate"
)

// The size of the genetic algorithm, unless the user gives another.
const (
	DefaultPopulation  = 80
	DefaultGenerations = 300
)

// ErrMustCarry is the composite method's error for a case with cargo that must be carried.
var ErrMustCarry = errors.New("the paper's composite method carries only the cargo that pays, and this case has cargo that must be carried; " +
	"use the search, or set must_carry=none")

// WithDefaults fills in the genetic settings that are 0.
func WithDefaults(g composite.Genetic) composite.Genetic {
	g.Population = cmp.Or(g.Population, DefaultPopulation)
	g.Generations = cmp.Or(g.Generations, DefaultGenerations)
	g.Elite = cmp.Or(g.Elite, max(1, g.Population/20))
	g.Routes = cmp.Or(g.Routes, 12)
	g.Mutations = cmp.Or(g.Mutations, 1.5)
	return g
}

// MainRoutes runs the genetic algorithm on a cluster case. Of the settings, it takes only
// those of the store and the progress.
func MainRoutes(ctx context.Context, c *model.Case, genetic composite.Genetic, s Settings) (*Run, *evaluate.Outcome, error) {
	const stage = "main routes"
	label := fmt.Sprintf("%s of %s, seed %d", stage, s.CaseLabel, genetic.Seed)
	return stored(ctx, c, s, label, genetic, func(t *Tracker) (Run, error) {
		genetic.Report = func(generation int, bestUSD float64) {
			evaluations := generation * genetic.Population
			t.history = append(t.history, t.step(stage, evaluations, bestUSD))
			t.Tell(stage, float64(generation)/float64(genetic.Generations), evaluations, bestUSD)
		}
		return Run{Services: composite.MainRoutes(ctx, c, genetic)}, nil
	})
}

// compositeRuns are the runs of one design, each from its own seed.
type compositeRuns struct {
	Settings
	*Tracker
	ports, clustered *model.Case
	clusters         *composite.Clusters

	lock                 sync.Mutex
	best                 *composite.Plan
	bestRun, evaluations int
	bestProfit           float64
}

// byComposite spends its budget on whole runs, and keeps the best.
func byComposite(ctx context.Context, c *model.Case, s Settings, t *Tracker) ([]model.Service, error) {
	if c.HasMustCarry() {
		return nil, ErrMustCarry
	}
	r := &compositeRuns{Settings: s, Tracker: t, ports: c.Clone()}
	r.ports.Params.Clock.Transit, r.ports.Params.Clock.ValueUSDPerDay = model.TransitOff, 0
	r.clusters = composite.Cluster(r.ports)
	r.clustered, _ = r.clusters.Case(r.ports)

	runs, generations, breeding := math.MaxInt, DefaultGenerations, ctx
	if s.Evaluations > 0 {
		runs = max(1, s.Evaluations/(DefaultPopulation*DefaultGenerations))
		generations = max(1, s.Evaluations/runs/DefaultPopulation)
	} else {
		// Only the genetic algorithm is cut short, so that the last runs get their feeders.
		var cancel context.CancelFunc
		breeding, cancel = context.WithTimeout(ctx, max(s.Time*3/4, s.Time-time.Second))
		defer cancel()
	}
	var group errgroup.Group
	group.SetLimit(s.Workers)
	mayStart := func(run int) bool { return run == 0 || breeding.Err() == nil }
	for i := 0; i < runs && mayStart(i); i++ {
		genetic := composite.Genetic{Seed: s.Seed + uint64(i)<<32, Generations: generations, Workers: max(1, s.Workers/runs)}
		group.Go(func() error {
			if !mayStart(i) { // the time ran out while it waited for a worker
				return nil
			}
			return r.run(ctx, breeding, i, WithDefaults(genetic))
		})
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	if ctx.Err() == nil {
		t.Tell(Composite, 1, r.evaluations, r.bestProfit)
	}
	return r.best.Outcome.Services, nil
}

func (r *compositeRuns) countGeneration() {
	r.lock.Lock()
	defer r.lock.Unlock()
	r.evaluations += DefaultPopulation
	done := float64(r.evaluations) / float64(r.Evaluations)
	if r.Time > 0 {
		done = float64(time.Since(r.started)) / float64(r.Time)
	}
	r.Tell(Composite, min(done, 0.99), r.evaluations, r.bestProfit)
}

// run takes all the paper's steps, and repeats the last three until they change nothing.
func (r *compositeRuns) run(ctx, breeding context.Context, number int, genetic composite.Genetic) error {
	evaluations := 0
	genetic.Report = func(generation int, _ float64) {
		evaluations = generation * genetic.Population
		r.countGeneration()
	}
	routes, err := evaluate.Network(r.clustered, composite.MainRoutes(breeding, r.clustered, genetic))
	if err != nil {
		return err
	}
	history := []Step{r.step("main routes, on clusters", evaluations, routes.ProfitUSD())}
	var plan *composite.Plan
	take := func(stage string, step func(*composite.Plan, context.Context) (*composite.Plan, error)) {
		if err == nil {
			plan, err = step(plan, ctx)
		}
		if err == nil {
			history = append(history, r.step(stage, evaluations, plan.Outcome.ProfitUSD()))
		}
	}
	take("E.2 disaggregation", func(*composite.Plan, context.Context) (*composite.Plan, error) {
		return composite.Disaggregate(r.ports, r.clusters, r.clustered, routes)
	})
	take("E.3.1 initial feeders", func(*composite.Plan, context.Context) (*composite.Plan, error) { return plan.InitialFeeders() })
	var before *composite.Plan
	for round := 1; err == nil && plan != before; round++ {
		before = plan
		take(fmt.Sprint("E.3.2 reduce feeders, round ", round), (*composite.Plan).ReduceFeeders)
		take(fmt.Sprint("E.3.3 exchange ports, round ", round), (*composite.Plan).ExchangePorts)
		take(fmt.Sprint("E.3.4 add main calls, round ", round), (*composite.Plan).AddMainCalls)
		if plan == before && round > 1 {
			history = history[:len(history)-3]
		}
	}
	if err == nil {
		r.offer(number, plan, history)
	}
	return err
}

// offer keeps a run if it is the best so far. Of equal ones, that is the first.
func (r *compositeRuns) offer(number int, plan *composite.Plan, history []Step) {
	r.lock.Lock()
	defer r.lock.Unlock()
	profit := plan.Outcome.ProfitUSD()
	if r.best == nil || profit > r.bestProfit || (profit == r.bestProfit && number < r.bestRun) {
		r.best, r.bestRun, r.bestProfit, r.history = plan, number, profit, history
	}
}
