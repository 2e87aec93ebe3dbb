package lsnd

import (
	"context"
	"errors"
	"slices"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
)

// This file makes a design for each of several seeds.

// overDesignSeeds takes settings that have been completed, and hands on those of each seed alone.
func overDesignSeeds[T any](ctx context.Context, settings DesignSettings, design func(DesignSettings) (T, error)) ([]T, error) {
	pool := seedPool{seeds: settings.Seeds, workers: settings.Workers, jobs: 1, progress: settings.Progress}
	return overSeeds(ctx, pool, func(work seedWork) (T, error) {
		own := settings
		own.Seed, own.Seeds, own.Workers, own.Progress = work.seed, nil, work.workers, work.progress
		return design(own)
	})
}

// bestOverSeeds is a single design if the settings have no Seeds.
func bestOverSeeds(ctx context.Context, settings DesignSettings, design func(DesignSettings) (*Result, error)) (*Result, error) {
	if len(settings.Seeds) == 0 {
		return design(settings)
	}
	results, err := overDesignSeeds(ctx, settings, design)
	if err != nil {
		return nil, err
	}
	best := *results[0]
	for _, r := range results {
		if r.outcome.Score().Beats(best.outcome.Score()) {
			best = *r
		}
	}
	best.settings.Seeds = settings.Seeds
	best.bySeed = slices.DeleteFunc(results, func(r *Result) bool { return r.design.Cancelled })
	best.design = new(*best.design)
	best.design.Cancelled = len(best.bySeed) < len(settings.Seeds)
	return &best, nil
}

// BySeed has the design of each of the settings' Seeds, but for those that were interrupted.
func (r *Result) BySeed() []*Result { return slices.Clone(r.bySeed) }

func (r *Result) seedResults() facts.SeedResults {
	return lists.Map(r.bySeed, func(own *Result) facts.SeedResult {
		return facts.SeedResult{Seed: own.settings.Seed, USD: own.Profit()}
	})
}

// MeanProfit is over BySeed. For any other result it is the Profit, without an interval.
func (r *Result) MeanProfit() Estimate {
	if len(r.bySeed) == 0 {
		return MeanOf([]float64{r.Profit()})
	}
	return Estimate(r.seedResults().Estimate())
}

// Seeds has the headline figures of each of BySeed.
func (r *Result) Seeds() dataframe.DataFrame {
	if len(r.bySeed) == 0 {
		return dataframe.DataFrame{Err: errors.New("the result has no seeds: it is not from a finished design with Seeds")}
	}
	figures := frame.Read(Summaries(r.bySeed...)).Grid
	figures.Columns[0] = r.seedResults().Table("").Columns[0] // in place of the network's name, which they share
	return frame.From(figures)
}
