package lsnd

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/search"
	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/study"
)

// Objective is what one network for many scenarios is chosen by.
type Objective string

// The objectives. The empty Objective is MeanProfit.
const (
	// MeanProfit is the highest mean over the scenarios, by their weights.
	MeanProfit Objective = "mean"
	// WorstProfit is the highest profit in the scenario that is worst for the network.
	// It first designs for the hardest scenario alone, and searches on from there.
	WorstProfit Objective = "worst"
	// LeastRegret is the smallest largest regret. A scenario's regret is what the network
	// earns less there than one designed for it alone, so this makes a design for each.
	LeastRegret Objective = "regret"
)

// RobustSettings say how to design for many scenarios. The zero value seeks the
// highest mean profit.
type RobustSettings struct {
	Objective Objective
	// Design has the seed, the budget, the start, the frozen services and the rules on
	// shape. A number of Evaluations is for each design that is made: this one, the one for
	// the base case and any for single scenarios. A Time is shared out among them.
	Design DesignSettings
	// TestDraws is the size of the test. It is 100 if it is 0, or 20 where time counts,
	// as each draw then takes two retimings. A negative number asks for no test.
	TestDraws int
}

// The names of the two networks of a robust study.
const (
	RobustNetwork = "robust"
	BaseNetwork   = "base design"
)

// DesignRobust finds one network for many scenarios. Its calls and ship sizes are the same
// in all. Its speeds, ship counts, canals, timetable and cargo adapt to each, and it sails
// within the fleet and the rules in each.
//
// The study sets it beside the network designed for the case itself. It is the first of
// the study's Networks, and Test has both on draws that the search never saw. By the
// objective, it is never worse than that base design or the start, where those sail within
// the fleet in every scenario.
//
// If the context ends first, the study has the best network so far and the status Cancelled.
func DesignRobust(ctx context.Context, c Case, futures Futures, settings RobustSettings) (*Study, error) {
	r, err := newRobustRun(c, futures, settings)
	if err != nil {
		return nil, err
	}
	base, err := r.designFor(ctx, r.c, "base design")
	if err != nil {
		return nil, fmt.Errorf("in the base case, %w", err)
	}
	switch r.Objective {
	case LeastRegret:
		err = r.findBaselines(ctx)
	case WorstProfit:
		err = r.designForHardest(ctx, base)
	}
	if err != nil {
		return nil, err
	}
	from := r.hardest
	if from == nil && r.timeCounts() {
		// Each scenario times a move on its own, so few moves suit all, and progress is slow.
		from = r.withFrozen(base.outcome.Services)
	}
	shared, err := r.search(ctx, from)
	if err != nil {
		return nil, err
	}
	return r.study(ctx, shared, base)
}

// robustRun is a checked request for one network for many scenarios.
type robustRun struct {
	RobustSettings
	c              Case
	searched, test []Scenario
	// cases and baselines are by searched scenario.
	cases     []Case
	baselines []merit
	// hardest is the design for the hardest scenario, where the worst profit is sought.
	hardest []model.Service
}

func newRobustRun(c Case, futures Futures, settings RobustSettings) (*robustRun, error) {
	c = c.readyFor(futures.scenarios)
	if err := c.Err(); err != nil {
		return nil, err
	}
	r := &robustRun{RobustSettings: settings, c: c}
	r.Objective = cmp.Or(r.Objective, MeanProfit)
	switch {
	case !slices.Contains([]Objective{MeanProfit, WorstProfit, LeastRegret}, r.Objective):
		return nil, fmt.Errorf("unknown objective %q; use mean, worst or regret", r.Objective)
	case r.Design.Method == Composite:
		return nil, errors.New("the composite method is the paper's, and designs for one scenario; use the search")
	case r.Design.KeepRoutes:
		return nil, errors.New("kept routes leave nothing to choose for many scenarios; sweep the network instead")
	case r.TestDraws > maxRows/2:
		return nil, fmt.Errorf("%d test draws are over the limit of %d", r.TestDraws, maxRows/2)
	}
	var err error
	r.Design, err = r.Design.completed(c)
	if err != nil {
		return nil, err
	}
	r.searched, _, err = futures.realised(c, r.Design.Seed, 0)
	if err != nil {
		return nil, err
	}
	for _, scenario := range r.searched {
		r.cases = append(r.cases, c.With(scenario.Levers...))
		if err := cmp.Or(r.cases[len(r.cases)-1].Err(), scenario.checkNoClustering()); err != nil {
			return nil, fmt.Errorf("scenario %s: %w", scenario.label(), err)
		}
	}
	r.baselines = make([]merit, len(r.searched))
	if r.TestDraws >= 0 {
		_, r.test, err = futures.realised(c, r.Design.Seed, cmp.Or(r.TestDraws, r.defaultTestDraws()))
	}
	return r, err
}

func (r *robustRun) timeCounts() bool {
	return slices.ContainsFunc(r.cases, func(c Case) bool { return c.data.TimeCounts() })
}

func (r *robustRun) defaultTestDraws() int {
	if r.timeCounts() {
		return 20
	}
	return 100
}

// budgets shares a time out: to the search for all scenarios, and to each design for one.
func (r *robustRun) budgets() (shared, single time.Duration) {
	total := r.Design.Time
	if total == 0 {
		return 0, 0
	}
	switch r.Objective {
	case LeastRegret:
		return max(1, total/2), max(1, total/2/time.Duration(1+len(r.searched)))
	case WorstProfit:
		return max(1, total/2), max(1, total/4)
	}
	return max(1, total*2/3), max(1, total/3)
}

// progressOf labels the progress of one stage.
func (r *robustRun) progressOf(stage string) func(Progress) {
	if r.Design.Progress == nil {
		return nil
	}
	return func(p Progress) {
		p.Stage = stage
		r.Design.Progress(p)
	}
}

// designFor designs for one case alone. A port that it closes need not be called at.
func (r *robustRun) designFor(ctx context.Context, c Case, stage string) (*Result, error) {
	settings := r.Design
	_, settings.Time = r.budgets()
	settings.Progress, settings.MustCall = r.progressOf(stage), nil
	rules, _ := r.Design.rules(c.data) // the settings have been checked
	for i, port := range rules.MustCall {
		if !c.data.Ports[port].Closed || r.c.data.Ports[port].Closed {
			settings.MustCall = append(settings.MustCall, r.Design.MustCall[i])
		}
	}
	return Design(ctx, c, settings)
}

func (r *robustRun) findBaselines(ctx context.Context) error {
	for i, c := range r.cases {
		own, err := r.designFor(ctx, c, fmt.Sprintf("scenario %d of %d", i+1, len(r.cases)))
		if err != nil {
			return fmt.Errorf("in scenario %s, %w", r.searched[i].label(), err)
		}
		r.baselines[i] = merit{ProfitUSD: own.Profit(), PenaltyUSD: own.Profit() - own.outcome.Score().Weighed()}
	}
	return nil
}

// designForHardest designs for the scenario in which the base design earns least. No network
// has a worst profit above the best for that scenario, so the search starts from there.
func (r *robustRun) designForHardest(ctx context.Context, base *Result) error {
	free := study.NewSubject(r.c.data, base.outcome.Services).Free()
	hardest, leastUSD := 0, math.Inf(1)
	for i := 0; i < len(r.cases) && ctx.Err() == nil; i++ {
		c := r.cases[i]
		cannotSail := func(s model.Service) bool {
			_, err := c.data.Price(&s)
			return err != nil
		}
		outcome, err := evaluate.Network(c.data, slices.DeleteFunc(c.data.SkipClosedPorts(free), cannotSail))
		if err != nil {
			return fmt.Errorf("in scenario %s, %w", r.searched[i].label(), err)
		}
		if outcome.Score().Weighed() < leastUSD {
			hardest, leastUSD = i, outcome.Score().Weighed()
		}
	}
	own, err := r.designFor(ctx, r.cases[hardest], "hardest scenario")
	if err != nil {
		return fmt.Errorf("in scenario %s, %w", r.searched[hardest].label(), err)
	}
	r.hardest = r.withFrozen(own.outcome.Services)
	return nil
}

// search starts from a design, if one is given, in place of the user's start.
func (r *robustRun) search(ctx context.Context, from []model.Service) (*search.Shared, error) {
	type inputs struct {
		Levers    []Lever
		Scenarios []Scenario
		Baselines []merit
		From      []model.Service
		Objective Objective
		Design    DesignSettings
	}
	key := func() string {
		return keyOf("robust", r.c.Base().fingerprint(), inputs{
			Levers:    r.c.levers,
			Scenarios: r.searched,
			Baselines: r.baselines,
			From:      from,
			Objective: r.Objective,
			Design:    r.Design,
		})
	}
	label := fmt.Sprintf("%s design of %s for %d scenarios, seed %d", r.Objective, r.c.describe(), len(r.searched), r.Design.Seed)
	return cached(r.Design.Store, label, key, func() (*search.Shared, bool, error) {
		shared, err := r.runSearch(ctx, from)
		return shared, err == nil && ctx.Err() == nil, err
	})
}

func (r *robustRun) runSearch(ctx context.Context, from []model.Service) (*search.Shared, error) {
	var scenarios []outlook.Scenario
	for i, s := range r.searched {
		scenarios = append(scenarios, outlook.Scenario{
			Name:        s.label(),
			Case:        r.cases[i].data,
			Weight:      s.weight(),
			BaselineUSD: r.baselines[i].usd(),
		})
	}
	objective := outlook.Worst
	if r.Objective == MeanProfit {
		objective = outlook.Mean
	}
	t := tracker{started: time.Now(), progress: r.progressOf("all scenarios")}
	settings := r.Design.searchSettings(r.c.data, &t)
	settings.Time, _ = r.budgets()
	if len(from) > 0 {
		settings.Start = from
	}
	return search.RunShared(ctx, scenarios, objective, settings)
}

// withFrozen puts the frozen services back as the user gave them, since a design fixes
// the ships that they had in its own case.
func (r *robustRun) withFrozen(services []model.Service) []model.Service {
	services = slices.Clone(services)
	start, _ := r.Design.Start.resolve(r.c.data) // the settings have been checked
	for _, given := range start {
		at := slices.IndexFunc(services, func(s model.Service) bool { return s.Name == given.Name })
		switch {
		case !slices.Contains(r.Design.Frozen, given.Name):
		case at < 0:
			services = append(services, given) // a closed port had withdrawn it
		default:
			services[at] = given
		}
	}
	return services
}
