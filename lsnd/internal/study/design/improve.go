package design

import (
	"context"
	"math"
	"time"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search"
	"linerlab/lsnd/internal/solve/search/anneal"
)

// Improve is the name of an improvement, and the stage of its progress.
const Improve = "improve"

// Improvement is how a design came from its start.
type Improvement struct {
	search.Plan
	// Redesigned is what a short search without the limit found. It is nil if none was asked for or finished.
	Redesigned []model.Service
}

// improved spends the budget of evaluations on the changes, and half as much again on the redesign. A budget of time covers both.
func improved(ctx context.Context, c *model.Case, s Settings, t *Tracker) (Run, error) {
	ownShare := 1.0
	if s.WithRedesign {
		ownShare = 2.0 / 3
	}
	own, record := s.Settings, t.OfSearch(Improve)
	own.Time = time.Duration(math.Ceil(ownShare * float64(s.Time)))
	own.Report = func(p anneal.Progress) {
		p.Done *= ownShare
		record(p)
	}
	plan, err := search.Improve(ctx, c, own)
	if err != nil {
		return Run{}, err
	}
	run := Run{Services: plan.Last(), Improvement: &Improvement{Plan: *plan}}
	if s.WithRedesign {
		free := s.Settings
		free.Start, free.MaxChanges = run.Services, 0
		free.Time, free.Evaluations = s.Time-own.Time, (s.Evaluations+1)/2
		free.Report = func(p anneal.Progress) { t.Tell("redesign", ownShare+(1-ownShare)*p.Done, p.Evaluations, p.BestUSD) }
		run.Improvement.Redesigned = yardstick(ctx, c, free)
	}
	return run, nil
}

// yardstick is nil if the redesign is interrupted or fails, as where frozen services are outside the
// fleet. The plan stands without it.
func yardstick(ctx context.Context, c *model.Case, settings anneal.Settings) []model.Service {
	if services, err := search.Run(ctx, c, settings); err == nil && ctx.Err() == nil {
		return services
	}
	return nil
}
