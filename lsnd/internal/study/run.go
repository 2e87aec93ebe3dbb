package study

import (
	"context"
	"fmt"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/study/design"
	"linerlab/lsnd/internal/study/store"
)

// worthStoring is the least work whose result is faster read back than redone.
const worthStoring = 50 * time.Millisecond

// Settings say how a plan is run. They change no row's figures.
type Settings struct {
	// Workers is the number of cores to use, 1 or more.
	Workers int
	// Store keeps the rows that took long. The empty Dir keeps none.
	Store store.Dir
	// Kind is the stage of the progress. With CaseLabel, it describes the entries in the store.
	Kind, CaseLabel string
	// Part, from 1 to Parts, limits the work to that share, and stores all of it. A redesign stops
	// at the first stage that other parts have yet to store. Parts is 0 for the whole study.
	Part, Parts int
	// Progress, if set, is called by one goroutine at a time.
	Progress func(design.Progress)
}

type run struct {
	Settings
	Answer
	plan     *Plan
	keys     func() keys
	subjects []*Subject // by network
	routings routings

	progressLock sync.Mutex
	tracker      *design.Tracker
	done, due    int
}

// Run works a plan out. If the context ends first, a redesign has its best so far, and the rows
// that are left have the status NotRun.
func Run(ctx context.Context, plan *Plan, settings Settings) *Answer {
	r := &run{Settings: settings, plan: plan, tracker: design.NewTracker(settings.Progress)}
	r.keys = sync.OnceValue(func() keys { return keysOf(plan) })
	key := func() string { return r.keys().study() }
	rowCount := len(plan.Scenarios) * len(plan.Networks) * len(plan.Responses)
	label := fmt.Sprintf("%s of %s, %d rows", r.Kind, r.CaseLabel, rowCount)
	answer, _ := store.Cached(r.Store, label, key, func() (*Answer, bool, error) { // a failure is a row
		started := time.Now()
		r.Rows = slices.Repeat([]Row{notRun}, rowCount)
		r.runAll(ctx)
		isWhole := ctx.Err() == nil && r.Parts == 0
		return &r.Answer, isWhole && time.Since(started) > worthStoring, nil
	})
	return answer
}

var notRun = Row{Status: NotRun, Reason: "the study was cancelled, or this row is another part's"}

func (r *run) runAll(ctx context.Context) {
	plan := r.plan
	before, _ := plan.CaseWith(nil) // the plan's own levers apply
	r.subjects = lists.Map(plan.Networks, func(n Network) *Subject { return NewSubject(before, n.Services) })
	cells := len(plan.Scenarios) * len(plan.Networks)
	r.due = len(r.ownShare(cells))
	var redesigns []*redesign
	if slices.Contains(plan.Responses, Redesign) {
		for network := range plan.Networks {
			redesigns = append(redesigns, r.newRedesign(network))
			r.due += redesigns[network].work()
		}
	}
	r.advance(0)
	r.each(ctx, cells, func(cell, workers int) { r.runCell(ctx, cell/len(plan.Networks), cell%len(plan.Networks), workers) })
	for _, d := range redesigns {
		d.runStages(ctx)
	}
}

// ownShare numbers this part's jobs among so many.
func (r *run) ownShare(jobs int) (own []int) {
	for job := max(0, r.Part-1); job < jobs; job += max(1, r.Parts) {
		own = append(own, job)
	}
	return own
}

// each does this part's share of some jobs side by side. A job is told how many cores are left for it.
func (r *run) each(ctx context.Context, jobs int, do func(job, workers int)) {
	own := r.ownShare(jobs)
	var workers errgroup.Group
	workers.SetLimit(r.Workers)
	for i := 0; i < len(own) && ctx.Err() == nil; i++ {
		workers.Go(func() error {
			do(own[i], max(1, r.Workers/len(own)))
			return nil
		})
	}
	_ = workers.Wait() // a row's failure is in the row
}

func (r *run) rowAt(scenario, network int, response Response) *Row {
	cell := scenario*len(r.plan.Networks) + network
	return &r.Rows[cell*len(r.plan.Responses)+slices.Index(r.plan.Responses, response)]
}

func (r *run) newCell(levers []lever.Setting, network, workers int) *cell {
	return &cell{plan: r.plan, levers: levers, subject: r.subjects[network], routings: &r.routings, workers: workers, asDesigned: r.plan.AsDesigned}
}

func (r *run) label(response Response, network int, scenario Scenario) string {
	return fmt.Sprintf("%s of %s in %s: %s", response, r.plan.Networks[network].Name, r.CaseLabel, scenario.Name)
}

// runCell works out the rows that keep a network's routes in one scenario.
func (r *run) runCell(ctx context.Context, scenario, network, workers int) {
	x := r.newCell(r.plan.Scenarios[scenario].Levers, network, workers)
	if starts := r.plan.Networks[network].Starts; starts != nil {
		x.start = starts[scenario]
	}
	for _, response := range r.plan.Responses {
		if response == Redesign || ctx.Err() != nil {
			continue
		}
		key := func() string { return r.keys().row(scenario, network, response) }
		row, _ := store.Cached(r.Store, r.label(response, network, r.plan.Scenarios[scenario]), key, func() (*Row, bool, error) { // a failure is a row
			started := time.Now()
			row := x.respond(ctx, response)
			isCostly := r.Parts > 0 || time.Since(started) > worthStoring
			return &row, isCostly && row.Status == OK, nil
		})
		*r.rowAt(scenario, network, response) = *row
	}
	if ctx.Err() == nil {
		r.advance(1)
	}
}

func (r *run) advance(work int) {
	r.progressLock.Lock()
	defer r.progressLock.Unlock()
	r.done += work
	r.tracker.Tell(r.Kind, float64(r.done)/float64(max(1, r.due)), 0, 0)
}
