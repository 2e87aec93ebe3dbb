// Package robust designs one network for many scenarios, and sets it beside its rivals.
package robust

import (
	"context"
	"fmt"
	"math"
	"slices"
	"time"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/search"
	"linerlab/lsnd/internal/solve/search/anneal"
	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/study"
	"linerlab/lsnd/internal/study/design"
	"linerlab/lsnd/internal/study/store"
)

// The objectives. Package lsnd documents them.
const (
	Mean   = "mean"
	Worst  = "worst"
	Regret = "regret"
)

// Request has been checked: its levers apply in every scenario.
type Request struct {
	// Plan has the case and the scenarios, and says how a network keeps its routes in them.
	Plan      study.Plan
	Objective string
	Design    design.Settings
}

type run struct {
	Request
	// c is the case before any scenario. cases and baselines are by scenario.
	c         *model.Case
	cases     []*model.Case
	baselines []Merit
	// hardest is the design for the hardest scenario, where the worst profit is sought.
	hardest []model.Service
}

// Design returns the best so far if the context ends first.
func Design(ctx context.Context, request Request) (*Choice, error) {
	r := &run{Request: request, baselines: make([]Merit, len(request.Plan.Scenarios))}
	r.c, _ = r.Plan.CaseWith(nil)
	for _, scenario := range r.Plan.Scenarios {
		c, _ := r.Plan.CaseWith(scenario.Levers)
		r.cases = append(r.cases, c)
	}
	base, err := r.designFor(ctx, r.c, "base design")
	if err != nil {
		return nil, fmt.Errorf("in the base case, %w", err)
	}
	switch r.Objective {
	case Regret:
		err = r.findBaselines(ctx)
	case Worst:
		err = r.designForHardest(ctx, base.Services)
	}
	if err != nil {
		return nil, err
	}
	from := r.hardest
	if from == nil && slices.ContainsFunc(r.cases, (*model.Case).TimeCounts) {
		// Each scenario times a move on its own, so few moves suit all, and progress is slow.
		from = r.withFrozen(base.Services)
	}
	shared, err := r.search(ctx, from)
	if err != nil {
		return nil, err
	}
	return r.choose(ctx, shared, base.AsSailed(r.c)), nil
}

// budgets shares a time out: to the search for all scenarios, and to each design for one.
func (r *run) budgets() (shared, single time.Duration) {
	total := r.Design.Time
	switch {
	case total == 0:
		return 0, 0
	case r.Objective == Regret:
		return max(1, total/2), max(1, total/2/time.Duration(1+len(r.cases)))
	case r.Objective == Worst:
		return max(1, total/2), max(1, total/4)
	}
	return max(1, total*2/3), max(1, total/3)
}

// designFor designs for one case alone. A port that it closes need not be called at.
func (r *run) designFor(ctx context.Context, c *model.Case, stage string) (*evaluate.Outcome, error) {
	settings := r.Design
	_, settings.Time = r.budgets()
	closes := func(port int) bool { return c.Ports[port].Closed && !r.c.Ports[port].Closed }
	settings.Rules.MustCall = slices.DeleteFunc(slices.Clone(settings.Rules.MustCall), closes)
	if c != r.c {
		settings.CaseLabel += ", " + stage
	}
	if r.Design.Progress != nil {
		settings.Progress = func(p design.Progress) {
			p.Stage = stage
			r.Design.Progress(p)
		}
	}
	_, outcome, err := design.Network(ctx, c, settings)
	return outcome, err
}

func (r *run) inScenario(i int, err error) error {
	return fmt.Errorf("in scenario %s, %w", r.Plan.Scenarios[i].Name, err)
}

func (r *run) findBaselines(ctx context.Context) error {
	for i, c := range r.cases {
		own, err := r.designFor(ctx, c, fmt.Sprintf("scenario %d of %d", i+1, len(r.cases)))
		if err != nil {
			return r.inScenario(i, err)
		}
		r.baselines[i] = Merit{ProfitUSD: own.ProfitUSD(), PenaltyUSD: own.ProfitUSD() - own.Score().Weighed()}
	}
	return nil
}

// designForHardest designs for the scenario in which the base design earns least. No network
// has a worst profit above the best for that scenario, so the search starts from there.
func (r *run) designForHardest(ctx context.Context, base []model.Service) error {
	free := study.NewSubject(r.c, base).Free()
	hardest, leastUSD := 0, math.Inf(1)
	for i := 0; i < len(r.cases) && ctx.Err() == nil; i++ {
		c := r.cases[i]
		cannotSail := func(s model.Service) bool {
			_, err := c.Price(&s)
			return err != nil
		}
		outcome, err := evaluate.Network(c, slices.DeleteFunc(c.SkipClosedPorts(free), cannotSail))
		if err != nil {
			return r.inScenario(i, err)
		}
		if outcome.Score().Weighed() < leastUSD {
			hardest, leastUSD = i, outcome.Score().Weighed()
		}
	}
	own, err := r.designFor(ctx, r.cases[hardest], "hardest scenario")
	if err != nil {
		return r.inScenario(hardest, err)
	}
	r.hardest = r.withFrozen(own.Services)
	return nil
}

// search starts from a design, if one is given, in place of the user's start.
func (r *run) search(ctx context.Context, from []model.Service) (*search.Shared, error) {
	settings := r.Design.Settings
	settings.Time, _ = r.budgets()
	settings.Report = design.NewTracker(r.Design.Progress).OfSearch("all scenarios")
	if len(from) > 0 {
		settings.Start = from
	}
	objective := outlook.Worst
	if r.Objective == Mean {
		objective = outlook.Mean
	}
	var scenarios []outlook.Scenario
	for i, s := range r.Plan.Scenarios {
		scenarios = append(scenarios, outlook.Scenario{Name: s.Name, Case: r.cases[i], Weight: s.Weight, BaselineUSD: r.baselines[i].usd()})
	}
	key := func() string {
		return store.Key(struct {
			Case, Objective string
			Levers          []lever.Setting
			Scenarios       []study.Scenario
			Baselines       []Merit
			Settings        anneal.Settings
		}{store.CaseHash(r.Plan.Base), r.Objective, r.Plan.Levers, r.Plan.Scenarios, r.baselines, settings})
	}
	label := fmt.Sprintf("%s design of %s for %d scenarios, seed %d", r.Objective, r.Design.CaseLabel, len(r.cases), r.Design.Seed)
	return store.Cached(r.Design.Store, label, key, func() (*search.Shared, bool, error) {
		shared, err := search.RunShared(ctx, scenarios, objective, settings)
		return shared, err == nil && ctx.Err() == nil, err
	})
}

func (r *run) withFrozen(services []model.Service) []model.Service {
	return study.NewSubject(r.c, r.Design.Start).WithFrozen(r.c, services, r.Design.Frozen)
}
