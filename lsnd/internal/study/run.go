package study

import (
	"context"
	"fmt"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"linerlab/lsnd/internal/base/lists"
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
	// Part, from 1 to Parts, limits the work to that share of the cells, and stores all
	// their rows. Parts is 0 for the whole study.
	Part, Parts int
	// Progress, if set, is called by one goroutine at a time.
	Progress func(design.Progress)
}

type run struct {
	Settings
	plan     *Plan
	keys     func() keys
	rows     []Row
	routings routings

	progressLock sync.Mutex
	tracker      *design.Tracker
	done, due    int
}

// Run returns the rows by scenario, then by network, then by response. If the context
// ends first, the rows that are left have the status NotRun.
func Run(ctx context.Context, plan *Plan, settings Settings) []Row {
	r := &run{Settings: settings, plan: plan, tracker: design.NewTracker(settings.Progress)}
	r.keys = sync.OnceValue(func() keys { return keysOf(plan) })
	key := func() string { return r.keys().study() }
	label := fmt.Sprintf("%s of %s, %d rows", r.Kind, r.CaseLabel, len(plan.Scenarios)*len(plan.Networks)*len(plan.Responses))
	rows, _ := store.Cached(r.Store, label, key, func() (*[]Row, bool, error) { // a failure is a row
		started := time.Now()
		r.runCells(ctx)
		isWhole := ctx.Err() == nil && r.Parts == 0
		return &r.rows, isWhole && time.Since(started) > worthStoring, nil
	})
	return *rows
}

// Cells are numbered as the rows are: by scenario, then by network.
func (r *run) placeOf(cell int) (scenario, network int) {
	return cell / len(r.plan.Networks), cell % len(r.plan.Networks)
}

func (r *run) runCells(ctx context.Context) {
	plan := r.plan
	cellCount := len(plan.Scenarios) * len(plan.Networks)
	notRun := Row{Status: NotRun, Reason: "the study was cancelled, or this row is another part's"}
	r.rows = slices.Repeat([]Row{notRun}, cellCount*len(plan.Responses))

	var own []int
	for index := range cellCount {
		if r.Parts == 0 || index%r.Parts == r.Part-1 {
			own = append(own, index)
		}
	}
	before, _ := plan.CaseWith(nil) // the plan's own levers apply
	subjects := lists.Map(plan.Networks, func(n Network) *Subject { return NewSubject(before, n.Services) })
	r.due = len(own) * len(plan.Responses)
	r.advance(0)

	var workers errgroup.Group
	workers.SetLimit(r.Workers)
	for i := 0; i < len(own) && ctx.Err() == nil; i++ {
		scenario, network := r.placeOf(own[i])
		x := &cell{
			plan:     plan,
			levers:   plan.Scenarios[scenario].Levers,
			subject:  subjects[network],
			routings: &r.routings,
			workers:  max(1, r.Workers/len(own)),
		}
		if starts := plan.Networks[network].Starts; starts != nil {
			x.start = starts[scenario]
		}
		workers.Go(func() error {
			r.runCell(ctx, own[i], x)
			return nil
		})
	}
	_ = workers.Wait() // a row's failure is in the row
}

func (r *run) runCell(ctx context.Context, index int, x *cell) {
	scenario, network := r.placeOf(index)
	for i, response := range r.plan.Responses {
		if ctx.Err() != nil {
			return
		}
		label := fmt.Sprintf("%s of %s in %s: %s", response, r.plan.Networks[network].Name, r.CaseLabel, r.plan.Scenarios[scenario].Name)
		key := func() string { return r.keys().row(scenario, network, response) }
		row, _ := store.Cached(r.Store, label, key, func() (*Row, bool, error) { // a failure is a row
			started := time.Now()
			row := x.respond(ctx, response)
			isCostly := response == Redesign || r.Parts > 0 || time.Since(started) > worthStoring
			return &row, isCostly && row.Status == OK, nil
		})
		r.rows[index*len(r.plan.Responses)+i] = *row
		if row.Status != NotRun {
			r.advance(1)
		}
	}
}

func (r *run) advance(rows int) {
	r.progressLock.Lock()
	defer r.progressLock.Unlock()
	r.done += rows
	r.tracker.Tell(r.Kind, float64(r.done)/float64(max(1, r.due)), 0, 0)
}
