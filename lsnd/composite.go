package lsnd

import (
	"context"
	"errors"
	"fmt"
	"math"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"linerlab/lsnd/internal/model"
)

// defaultCompositeEvaluations is four runs of the default genetic algorithm.
const defaultCompositeEvaluations = 4 * defaultPopulation * defaultGenerations

var errCompositeRules = errors.New("the composite method needs the paper's cost rules, with their feeders; use the search")

type compositeRun struct {
	plan    *Plan
	history []historyRow
}

// designByComposite spends its budget on whole runs, each from its own seed.
func designByComposite(ctx context.Context, c Case, settings DesignSettings, t *tracker) ([]model.Service, error) {
	clusters, err := Cluster(c)
	if err != nil {
		return nil, err
	}
	runs, generations, breeding := math.MaxInt, defaultGenerations, ctx
	if settings.Evaluations > 0 {
		runs = max(1, settings.Evaluations/(defaultPopulation*defaultGenerations))
		generations = max(1, settings.Evaluations/runs/defaultPopulation)
	} else {
		// Only the genetic algorithm is cut short, so that the last runs get their feeders.
		var cancel context.CancelFunc
		breeding, cancel = context.WithTimeout(ctx, max(settings.Time*3/4, settings.Time-time.Second))
		defer cancel()
	}
	var (
		lock                 sync.Mutex
		best                 compositeRun
		bestRun, evaluations int
		bestProfit           float64
		group                errgroup.Group
	)
	breed := func(Progress) {
		lock.Lock()
		defer lock.Unlock()
		evaluations += defaultPopulation
		done := float64(evaluations) / float64(settings.Evaluations)
		if settings.Time > 0 {
			done = float64(time.Since(t.started)) / float64(settings.Time)
		}
		t.tell(string(Composite), min(done, 0.99), evaluations, bestProfit)
	}
	group.SetLimit(settings.Workers)
	for i := 0; i < runs && (i == 0 || breeding.Err() == nil); i++ {
		group.Go(func() error {
			if i > 0 && breeding.Err() != nil {
				return nil
			}
			genetic := GeneticSettings{Seed: settings.Seed + uint64(i)<<32, Generations: generations, Workers: max(1, settings.Workers/runs), Progress: breed, Store: &Store{}}
			run, err := runComposite(ctx, breeding, clusters, genetic, t)
			if err != nil {
				return err
			}
			lock.Lock()
			defer lock.Unlock()
			if profit := run.plan.Result().Profit(); best.plan == nil || profit > bestProfit || (profit == bestProfit && i < bestRun) {
				best, bestRun, bestProfit = run, i, profit
			}
			return nil
		})
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	if t.history = best.history; ctx.Err() == nil {
		t.tell(string(Composite), 1, evaluations, bestProfit)
	}
	return best.plan.plan.Outcome.Services, nil
}

func runComposite(ctx, breeding context.Context, clusters *Clusters, genetic GeneticSettings, t *tracker) (run compositeRun, err error) {
	routes, err := DesignMainRoutes(breeding, clusters, genetic)
	if err != nil {
		return run, err
	}
	evaluations := 0
	if history := routes.design.History; len(history) > 0 {
		evaluations = history[len(history)-1].Evaluations
	}
	run.history = []historyRow{t.row("main routes, on clusters", evaluations, routes.Profit(), routes.Profit())}
	step := func(stage string, do func(*Plan) (*Plan, error)) {
		if err != nil {
			return
		}
		if run.plan, err = do(run.plan); err == nil {
			profit := run.plan.Result().Profit()
			run.history = append(run.history, t.row(stage, evaluations, profit, profit))
		}
	}
	step("E.2 disaggregation", func(*Plan) (*Plan, error) { return Disaggregate(clusters, routes) })
	step("E.3.1 initial feeders", (*Plan).InitialFeeders)
	for round := 1; err == nil; round++ {
		before := run.plan.plan
		step(fmt.Sprint("E.3.2 reduce feeders, round ", round), func(p *Plan) (*Plan, error) { return p.ReduceFeeders(ctx) })
		step(fmt.Sprint("E.3.3 exchange ports, round ", round), func(p *Plan) (*Plan, error) { return p.ExchangePorts(ctx) })
		step(fmt.Sprint("E.3.4 add main calls, round ", round), func(p *Plan) (*Plan, error) { return p.AddMainCalls(ctx) })
		if err == nil && run.plan.plan == before {
			if round > 1 {
				run.history = run.history[:len(run.history)-3]
			}
			break
		}
	}
	return run, err
}
