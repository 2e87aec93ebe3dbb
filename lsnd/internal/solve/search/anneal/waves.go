package anneal

import (
	"context"
	"slices"
	"time"

	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/solve/search/world"
)

// This file splits a large budget into waves. Beyond some length, a run ends no better for being
// longer: where it ends is then a matter of luck. So each wave is a run of its own, which may borrow
// from what the earlier ones found. Some begin at the start, to find other main services. Those in
// between reheat the last wave's network, enough to rearrange all but its main services.

// waves spends a search's whole budget.
type waves struct {
	Settings
	whole   *outlook.Outlook
	started time.Time

	// first is the start, and last the best network of the wave that ended last.
	first, last, best record
	// found has the best networks of the latest waves.
	found [][]*world.Route
	// ended is the number of waves so far, and evaluations what they have made.
	ended, evaluations int

	progress Progress
	// toldSteps is how many of the steps from 0 to tuning.Chosen.Epochs have been reported.
	toldSteps int
}

// Improve returns the best routes that it finds, by group and member, and their score. A budget
// of time counts from when the search started.
func Improve(ctx context.Context, o *outlook.Outlook, start []*outlook.State, settings Settings, started time.Time) (best [][][]*world.Route, scoreUSD float64, err error) {
	first := recordOf(o, start)
	w := &waves{Settings: settings, whole: o, started: started, first: first, best: first}
	if w.hasChoices(start) {
		err = w.runAll(ctx, start)
	}
	return w.best.routes, o.Objective.ScoreUSD(w.best.standing), err
}

// hasChoices reports whether moves could improve on the start. Kept routes need none
// unless time counts, as their ships and canals are then chosen exactly.
func (w *waves) hasChoices(start []*outlook.State) bool {
	if w.KeepRoutes {
		return w.whole.AnyTimed && slices.ContainsFunc(start[0].Routes(), func(r *world.Route) bool { return r.Frozen == nil })
	}
	return len(w.whole.Leads) > 0
}

func (w *waves) runAll(ctx context.Context, start []*outlook.State) error {
	for w.ended == 0 || ctx.Err() == nil && !w.isSpent() {
		if err := w.runNext(ctx, start); err != nil {
			return err
		}
	}
	if ctx.Err() == nil {
		w.progress.Done = 1
	}
	w.Report(w.progress)
	return nil
}

func (w *waves) runNext(ctx context.Context, start []*outlook.State) (err error) {
	r := w.nextRun()
	if w.nextReheats() {
		start, err = w.whole.Route(w.last.routes)
		if err != nil {
			return err
		}
	}
	if err := r.anneal(ctx, start); err != nil {
		return err
	}
	w.takeStock(r)
	return nil
}

func (w *waves) nextReheats() bool { return w.ended%(1+tuning.Chosen.Reheats) > 0 }

// fullWave is the evaluations from which a longer run gains less than a new one.
func (w *waves) fullWave() int {
	ports := max(w.whole.PortCount, 1)
	return regimeOf(w.whole).WaveBudget * ports * ports
}

// count is the number of equal waves in a budget of evaluations.
func (w *waves) count() int { return max(1, w.Evaluations/w.fullWave()) }

func (w *waves) isSpent() bool {
	if w.Evaluations > 0 {
		return w.ended == w.count()
	}
	return time.Since(w.started) >= w.Time
}

// nextRun has its share of the evaluations. On a budget of time it has all that is left, but
// ends sooner if it has become a full wave.
func (w *waves) nextRun() *run {
	r := &run{Settings: w.Settings, Outlook: w.whole, whole: w.whole, best: w.first, latest: w.first, started: w.started}
	r.remembered = slices.Clone(w.found)
	r.Report = func(p Progress) { w.relay(r, p) }
	r.mostEvaluations = w.fullWave()
	if w.Evaluations > 0 {
		r.mostEvaluations = (w.Evaluations + w.ended) / w.count()
	}
	if w.ended > 0 {
		r.Seed = w.Seed ^ uint64(w.ended)<<32 // far from the seeds that people choose
		r.started = time.Now()
		r.Time = w.Time - r.started.Sub(w.started)
	}
	if w.nextReheats() {
		r.best, r.latest = w.last, w.last
		r.Cooled = max(w.Cooled, tuning.Chosen.ReheatCooled)
	}
	return r
}

func (w *waves) takeStock(r *run) {
	w.last = r.best
	if w.isBeatenBy(r) {
		w.best = r.best
	}
	w.ended++
	w.evaluations += r.evaluations()
	lead := w.whole.Leads[0]
	w.found = append(w.found, r.best.routes[lead.Group][0])
	if len(w.found) > tuning.Chosen.WavesRemembered {
		w.found = slices.Delete(w.found, 0, 1)
	}
}

func (w *waves) isBeatenBy(r *run) bool {
	objective := w.whole.Objective
	return objective.ScoreUSD(r.best.standing) >= objective.ScoreUSD(w.best.standing)
}

// relay turns a wave's progress into the whole search's. That is reported no more often than a
// single wave's would be, and its end is left to runAll.
func (w *waves) relay(r *run, p Progress) {
	p.Evaluations += w.evaluations
	if !w.isBeatenBy(r) {
		p.BestUSD, p.BestShortfall = w.best.score.ProfitUSD, w.best.score.Shortfall
	}
	if w.Evaluations > 0 {
		p.Done = (float64(w.ended) + p.Done) / float64(w.count())
	} else {
		p.Done = float64(time.Since(w.started)) / float64(max(w.Time, 1))
	}
	steps := tuning.Chosen.Epochs
	step := min(int(p.Done*float64(steps)+1e-9), steps-1)
	p.Done = float64(step) / float64(steps)
	w.progress = p
	if step >= w.toldSteps {
		w.toldSteps = step + 1
		w.Report(p)
	}
}
