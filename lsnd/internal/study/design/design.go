// Package design makes one network for one case, by the search or by the paper's method. It
// keeps the history of the run, and a finished run in a store.
package design

import (
	"context"
	"errors"
	"fmt"
	"time"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/search"
	"linerlab/lsnd/internal/solve/search/anneal"
	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/solve/search/world"
	"linerlab/lsnd/internal/study/store"
)

// The names of the methods, which are also the stages of their progress.
const (
	Search    = "search"
	Composite = "composite"
)

// Settings have been checked. Their JSON has all that the network depends on.
type Settings struct {
	anneal.Settings
	Method string
	// WithRedesign has an improvement also search without its limit on changes, for comparison.
	WithRedesign bool `json:",omitempty"`

	Store store.Dir `json:"-"`
	// CaseLabel describes the case to those who list the store.
	CaseLabel string `json:"-"`
	// Progress, if set, is called now and then, from one goroutine at a time.
	Progress func(Progress) `json:"-"`
}

// Progress is lsnd.Progress.
type Progress struct {
	Stage       string
	Done        float64
	Elapsed     time.Duration
	Evaluations int
	BestProfit  float64
}

// Step is where a design stood at some time.
type Step struct {
	Stage                     string
	Seconds                   float64
	Evaluations               int
	CurrentProfit, BestProfit float64
	BestShortfall             float64
}

// Run is a design as the store keeps it.
type Run struct {
	Services []model.Service
	History  []Step
	// Improvement is set if the design was held to a few changes.
	Improvement *Improvement `json:",omitempty"`
	// Cancelled is true if the context ended first. The services are then the best so far.
	Cancelled bool
}

// ErrNoRoutes is the error for keeping the routes of no network.
var ErrNoRoutes = errors.New("keeping the routes needs a network to start from")

// DefaultEvaluations is the budget for settings that give none, in each of a study's scenarios.
// Many scenarios need less each than one does, as their searches share what they find.
func (s Settings) DefaultEvaluations(c *model.Case, scenarios int) int {
	switch {
	case s.Method == Composite:
		return 4 * DefaultPopulation * DefaultGenerations // four runs of the genetic algorithm
	case s.KeepRoutes:
		return search.DefaultRetimingEvaluations(len(s.Start))
	case s.MaxChanges > 0:
		return search.DefaultImprovingEvaluations(c, s.MaxChanges)
	}
	share := min(1, max(tuning.Chosen.LeastRowShare, tuning.Chosen.StudyDesigns/float64(scenarios)))
	return int(share * float64(search.DefaultEvaluations(c)))
}

// Retiming keeps the routes of a start, on the default budget and within the limit on ships.
func (s Settings) Retiming(start []model.Service, frozen []string) Settings {
	s.Method, s.Progress = Search, nil
	s.Settings = anneal.Settings{
		Seed:    s.Seed,
		Workers: s.Workers,
		Start:   start,
		Frozen:  frozen,
		Brief:   world.Brief{KeepRoutes: true, Rules: world.Rules{MaxShips: s.Rules.MaxShips}},
	}
	s.Evaluations = search.DefaultRetimingEvaluations(len(start))
	return s
}

// Network designs a network, and prices it exactly.
func Network(ctx context.Context, c *model.Case, s Settings) (*Run, *evaluate.Outcome, error) {
	if s.KeepRoutes && len(s.Start) == 0 {
		return nil, nil, ErrNoRoutes
	}
	label := fmt.Sprintf("%s design of %s, seed %d", s.Method, s.CaseLabel, s.Seed)
	return stored(ctx, c, s, label, s, func(t *Tracker) (run Run, err error) {
		s.Report = t.OfSearch(Search)
		switch {
		case s.Method == Composite:
			run.Services, err = byComposite(ctx, c, s, t)
		case s.MaxChanges > 0:
			return improved(ctx, c, s, t)
		default:
			run.Services, err = search.Run(ctx, c, s.Settings)
		}
		return run, err
	})
}

// stored runs a method, unless the store has its run for the same case and inputs.
func stored[Inputs any](ctx context.Context, c *model.Case, s Settings, label string, inputs Inputs,
	method func(*Tracker) (Run, error),
) (*Run, *evaluate.Outcome, error) {
	key := func() string { return store.Key(map[string]Inputs{store.CaseHash(c): inputs}) }
	run, err := store.Cached(s.Store, label, key, func() (*Run, bool, error) {
		t := NewTracker(s.Progress)
		run, err := method(t)
		run.History, run.Cancelled = t.history, ctx.Err() != nil
		return &run, err == nil && !run.Cancelled, err
	})
	if err != nil {
		return nil, nil, err
	}
	outcome, err := evaluate.Network(c, run.Services)
	return run, outcome, err
}

// Tracker keeps a design's history, and tells the user of it.
type Tracker struct {
	started  time.Time
	progress func(Progress)
	history  []Step
}

// NewTracker starts the clock. The progress may be nil.
func NewTracker(progress func(Progress)) *Tracker {
	return &Tracker{started: time.Now(), progress: progress}
}

// Tell reports progress.
func (t *Tracker) Tell(stage string, done float64, evaluations int, bestProfit float64) {
	if t.progress != nil {
		t.progress(Progress{stage, done, time.Since(t.started), evaluations, bestProfit})
	}
}

// OfSearch returns a search's Report.
func (t *Tracker) OfSearch(stage string) func(anneal.Progress) {
	return func(p anneal.Progress) {
		step := t.step(stage, p.Evaluations, p.BestUSD)
		step.CurrentProfit, step.BestShortfall = p.CurrentUSD, p.BestShortfall
		t.history = append(t.history, step)
		t.Tell(stage, p.Done, p.Evaluations, p.BestUSD)
	}
}

func (t *Tracker) step(stage string, evaluations int, profit float64) Step {
	seconds := time.Since(t.started).Seconds()
	return Step{Stage: stage, Seconds: seconds, Evaluations: evaluations, CurrentProfit: profit, BestProfit: profit}
}
