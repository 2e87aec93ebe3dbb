package lsnd

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"linerlab/lsnd/internal/evaluate"
	"linerlab/lsnd/internal/flow"
	"linerlab/lsnd/internal/lever"
	"linerlab/lsnd/internal/model"
)

// worthStoring is the least work whose result is faster read back than redone.
const worthStoring = 50 * time.Millisecond

// subject is a studied network, ready for each response.
type subject struct {
	name string
	// free leaves speeds and ships open. asBefore fixes them, unless beforeErr says
	// that the network cannot sail in the case itself.
	free, asBefore []model.Service
	beforeErr      error
	// outsideFleet is true if it was never within the case's fleet.
	outsideFleet bool
	key          string
}

type studyRun struct {
	*Study
	settings    StudySettings
	subjects    []subject
	fingerprint string
	// redesignWorkers is each redesign's share of the cores.
	redesignWorkers int

	lock     sync.Mutex
	routings map[routingKey]*sharedRouting
}

// routingKey is the same for rows whose cargo takes the same ways.
type routingKey struct {
	network     int
	cargoLevers string
}

type sharedRouting struct {
	once     sync.Once
	solution *flow.Solution
	err      error
	// users counts the rows still to come, so that the last can free the memory.
	users int
}

func runStudy(ctx context.Context, kind string, c Case, networks []Network, scenarios []Scenario, settings StudySettings) (*Study, error) {
	r, err := newStudyRun(kind, c, networks, scenarios, settings)
	if err != nil {
		return nil, err
	}
	label := fmt.Sprintf("%s of %s, %d rows", kind, c.describe(), len(r.file.Rows))
	rows, err := remember(settings.Store, label, func() string { return keyOf("study", r.fingerprint, r.file) }, func() (*[]studyRow, bool, error) {
		started := time.Now()
		r.runRows(ctx)
		return &r.file.Rows, ctx.Err() == nil && settings.Parts == 0 && time.Since(started) > worthStoring, nil
	})
	if r.file.Rows = *rows; slices.ContainsFunc(r.file.Rows, func(row studyRow) bool { return row.Status == rowNotRun }) {
		r.file.Status = statusOf(ctx)
	}
	return r.Study, err
}

func newStudyRun(kind string, c Case, networks []Network, scenarios []Scenario, settings StudySettings) (*studyRun, error) {
	if err := c.Err(); err != nil {
		return nil, err
	}
	settings, err := settings.completed(c, networks)
	if err != nil {
		return nil, err
	}
	if count := len(scenarios) * len(networks) * len(settings.Responses); count == 0 || count > maxRows {
		return nil, fmt.Errorf("the study has %d rows; it needs from 1 up to the limit of %d", count, maxRows)
	}
	r := &studyRun{settings: settings, fingerprint: c.fingerprint(), routings: map[routingKey]*sharedRouting{}}
	r.Study = &Study{c, studyFile{FormatVersion: studyFormatVersion, Kind: kind, Status: Finished, Record: c.record(settings.Seed), Settings: settings, Scenarios: slices.Clone(scenarios)}}
	for i, n := range networks {
		if err := r.addSubject(cmp.Or(n.Name, fmt.Sprint("network ", i+1)), n); err != nil {
			return nil, err
		}
	}
	for i, scenario := range scenarios {
		r.file.Scenarios[i].Name = cmp.Or(scenario.Name, leversText(scenario.Levers), "base")
		for network := range networks {
			for _, response := range settings.Responses {
				r.file.Rows = append(r.file.Rows, studyRow{i, network, response, rowOutcome{Status: rowNotRun, Reason: "the study was cancelled, or this row is another part's"}})
			}
		}
	}
	return r, r.checkLevers()
}

func (s StudySettings) completed(c Case, networks []Network) (StudySettings, error) {
	if s.Responses = slices.Clone(s.Responses); len(s.Responses) == 0 {
		s.Responses = []Response{KeepRoutes}
	}
	for i, response := range s.Responses {
		if !slices.Contains([]Response{SailAsBefore, KeepRoutes, Redesign}, response) || slices.Contains(s.Responses[:i], response) {
			return s, fmt.Errorf("unknown or repeated response %q; use as-before, keep-routes or redesign", response)
		}
	}
	switch {
	case s.Workers < 0 || s.Parts < 0 || s.Part > s.Parts || (s.Part < 1) != (s.Parts == 0):
		return s, errors.New("workers cannot be negative, and the part must be from 1 to the number of parts")
	case s.Parts > 0 && s.Store.orDefault().dir == "":
		return s, errors.New("a part of a study needs a store to leave its rows in")
	case s.Design.Start.Services != nil:
		return s, errors.New("a redesign starts from the studied network; leave Design.Start empty")
	}
	s.Seed, s.Workers = cmp.Or(s.Seed, s.Design.Seed), cmp.Or(s.Workers, runtime.GOMAXPROCS(0))
	if !slices.Contains(s.Responses, Redesign) {
		s.Design = DesignSettings{}
		return s, nil
	}
	for _, n := range networks {
		if s.Design.Method != Composite {
			s.Design.Start = n
		}
		var err error
		if s.Design, err = s.Design.completed(c); err != nil {
			return s, err
		}
	}
	s.Design.Start, s.Design.Seed, s.Design.Progress, s.Design.Store = Network{}, s.Seed, nil, &Store{}
	return s, nil
}

func (r *studyRun) addSubject(name string, n Network) error {
	c := r.c.data
	given, err := n.resolve(c)
	if err != nil {
		return fmt.Errorf("network %s: %w", name, err)
	}
	n = networkOf(c, name, given)
	s := subject{name: name, key: keyOf("network", r.fingerprint, n)}
	s.free, _ = n.unfixed().resolve(c) // n has just resolved
	if before, err := evaluate.Sail(c, given); err != nil {
		s.beforeErr = fmt.Errorf("before the scenario, %w", err)
	} else {
		s.asBefore, s.outsideFleet = before.Services, !before.WithinFleet
		for i, sailing := range before.Sailings {
			s.asBefore[i].Ships, s.asBefore[i].Knots = sailing.Ships, sailing.Knots
		}
	}
	r.subjects, r.file.Networks = append(r.subjects, s), append(r.file.Networks, n)
	return nil
}

// checkLevers refuses a lever that would be ignored, or that applies in no scenario.
// One that fails for some values only makes failed rows.
func (r *studyRun) checkLevers() error {
	for _, name := range r.LeverNames() {
		if kind := lever.Named(name); kind != nil && kind.Effect == lever.OnClustering && r.settings.Design.Method != Composite {
			return fmt.Errorf("lever %s changes only a redesign by the composite method", name)
		}
		var first error
		if !slices.ContainsFunc(r.file.Scenarios, func(s Scenario) bool {
			if !slices.ContainsFunc(s.Levers, func(l Lever) bool { return l.name == name }) {
				return false
			}
			err := r.c.With(s.Levers...).Err()
			first = cmp.Or(first, err)
			return err == nil
		}) {
			return first
		}
	}
	return nil
}

func withEffect(levers []Lever, effect lever.Effect) []Lever {
	return slices.DeleteFunc(slices.Clone(levers), func(l Lever) bool {
		kind := lever.Named(l.name)
		return kind == nil || kind.Effect != effect
	})
}

func (r *studyRun) routingKey(row studyRow) routingKey {
	return routingKey{row.Network, leversText(withEffect(r.file.Scenarios[row.Scenario].Levers, lever.OnCargo))}
}

func (r *studyRun) runRows(ctx context.Context) {
	var own []*studyRow
	redesigns := 0
	for i := range r.file.Rows {
		row := &r.file.Rows[i]
		if r.settings.Parts > 0 && i/len(r.settings.Responses)%r.settings.Parts != r.settings.Part-1 {
			continue
		}
		key := r.routingKey(*row)
		r.routings[key] = cmp.Or(r.routings[key], &sharedRouting{})
		r.routings[key].users++
		if own = append(own, row); row.Response == Redesign {
			redesigns++
		}
	}
	r.redesignWorkers = max(1, r.settings.Workers/max(1, redesigns))
	started, done := time.Now(), 0
	tell := func() {
		if r.settings.Progress != nil {
			r.settings.Progress(Progress{Stage: r.file.Kind, Done: float64(done) / float64(max(1, len(own))), Elapsed: time.Since(started)})
		}
	}
	tell()
	var group errgroup.Group
	group.SetLimit(r.settings.Workers)
	for i := 0; i < len(own) && ctx.Err() == nil; i++ {
		group.Go(func() error {
			r.runRow(ctx, own[i])
			r.lock.Lock()
			defer r.lock.Unlock()
			if routing := r.routings[r.routingKey(*own[i])]; routing.users == 1 {
				routing.solution = nil
			} else {
				routing.users--
			}
			if own[i].Status != rowNotRun {
				done++
				tell()
			}
			return nil
		})
	}
	_ = group.Wait() // a row's failure is in the row
}

func (r *studyRun) runRow(ctx context.Context, row *studyRow) {
	scenario := r.file.Scenarios[row.Scenario]
	key := func() string {
		return keyOf("row "+string(row.Response)+fmt.Sprintf("%q%q", r.c.levers, scenario.Levers), r.file.Record.CaseHash+r.subjects[row.Network].key, r.settings.Design)
	}
	label := fmt.Sprintf("%s of %s in %s: %s", row.Response, r.subjects[row.Network].name, r.c.describe(), scenario.Name)
	outcome, _ := remember(r.settings.Store, label, key, func() (*rowOutcome, bool, error) { // there is no error to get
		started := time.Now()
		outcome := r.respond(ctx, *row)
		costly := row.Response == Redesign || r.settings.Parts > 0 || time.Since(started) > worthStoring
		return &outcome, costly && outcome.Status == rowOK, nil
	})
	row.rowOutcome = *outcome
}

func (r *studyRun) respond(ctx context.Context, row studyRow) rowOutcome {
	levers, s := r.file.Scenarios[row.Scenario].Levers, r.subjects[row.Network]
	c, services := r.c.With(levers...), s.free
	switch {
	case c.Err() != nil:
		return rowOutcome{Status: rowFailed, Reason: c.Err().Error()}
	case row.Response == SailAsBefore && s.beforeErr != nil:
		return rowOutcome{Status: rowInfeasible, Reason: s.beforeErr.Error()}
	case row.Response == SailAsBefore:
		services = s.asBefore
	}
	kept, err := evaluate.Sail(c.data, services)
	if err != nil && row.Response != Redesign {
		return rowOutcome{Status: rowInfeasible, Reason: err.Error()}
	} else if err == nil {
		routing := r.routings[r.routingKey(row)]
		if routing.once.Do(func() { routing.solution, routing.err = kept.Route(c.data) }); routing.err != nil {
			return rowOutcome{Status: rowFailed, Reason: routing.err.Error()}
		}
		kept.Book(c.data, routing.solution)
	}
	if row.Response != Redesign {
		return outcomeOf(&Result{c: c, outcome: kept})
	}

	settings := r.settings.Design
	if settings.Workers = r.redesignWorkers; settings.Method == Search {
		settings.Start = r.file.Networks[row.Network].unfixed()
	}
	best, err := Design(ctx, c, settings)
	switch {
	case err != nil:
		return rowOutcome{Status: rowFailed, Reason: err.Error()}
	case best.design.Status == Cancelled:
		return rowOutcome{Status: rowNotRun, Reason: fmt.Sprintf("cancelled; the best so far earned %.0f", best.Profit())}
	}
	// Ships that were outside the fleet all along are the carrier's to keep.
	if kept != nil && kept.ProfitUSD() > best.Profit() && (kept.WithinFleet || (s.outsideFleet && len(withEffect(levers, lever.OnFleet)) == 0)) {
		best = &Result{c: c, outcome: kept}
	}
	outcome, network := outcomeOf(best), best.Named(s.name+" redesigned").Network()
	outcome.Redesigned = &network
	return outcome
}

func outcomeOf(result *Result) rowOutcome {
	s := result.Summary()
	return rowOutcome{Status: rowOK, Figures: &rowFigures{s.Profit, s.Revenue, s.ServiceCost, s.Carried, s.Served, s.Services, s.Ships, s.MeanKnots, s.CO2Tons, s.WithinFleet}}
}
