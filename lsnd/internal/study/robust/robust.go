// Package robust designs one network for many scenarios, and sets it beside its rivals.
package robust

import (
	"context"
	"fmt"
	"slices"
	"time"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/solve/evaluate"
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
	// TestRows is the number of rows that the caller goes on to price, within the same time.
	TestRows int
}

type run struct {
	Request
	// c is the case before any scenario.
	c      *model.Case
	sample *sample
	budget budget
	// baselines are by scenario, for the objective regret.
	baselines []Merit
	// singles are the designs for one scenario each.
	singles []study.Network
}

// Design returns the best so far if the context ends first.
func Design(ctx context.Context, request Request) (*Choice, error) {
	plan, own := request.Plan, request.Design
	key := func() string {
		return store.Key(struct {
			Case, Objective string
			Levers          []lever.Setting
			Scenarios       []study.Scenario
			Design          design.Settings
		}{store.CaseHash(plan.Base), request.Objective, plan.Levers, plan.Scenarios, own})
	}
	label := fmt.Sprintf("%s design of %s for %d scenarios, seed %d", request.Objective, own.CaseLabel, len(plan.Scenarios), own.Seed)
	return store.Cached(own.Store, label, key, func() (*Choice, bool, error) {
		r := &run{Request: request, budget: budget{total: own.Time, started: time.Now()}, baselines: make([]Merit, len(plan.Scenarios))}
		r.c, _ = plan.CaseWith(nil)
		r.sample = newSample(r.c, plan.Scenarios, r.Objective, mostSearched)
		choice, err := r.design(ctx)
		return choice, err == nil && ctx.Err() == nil, err
	})
}

func (r *run) design(ctx context.Context) (*Choice, error) {
	designed, err := r.designFor(ctx, r.c, BaseName, r.budget.atLeast(baseShare))
	if err != nil {
		return nil, fmt.Errorf("in the base case, %w", err)
	}
	started := time.Now()
	base := r.priced(ctx, study.Network{Name: BaseName, Services: r.withFrozen(designed.AsSailed(r.c))})
	r.budget.perRow = time.Since(started) / time.Duration(len(base.Rows))

	if err := r.designSingles(ctx, designed.Services); err != nil {
		return nil, err
	}
	rivals := r.rivals(ctx)
	forBase := r.withFrozen(designed.Services)
	found, err := r.searchForAll(ctx, r.bestStart(forBase, base, rivals), forBase)
	if err != nil {
		return nil, err
	}
	choice := r.choose(ctx, append([]Contender{found, base}, rivals...))
	if ctx.Err() == nil {
		choice.Warnings = r.budget.warnings(r.TestRows)
	}
	return choice, nil
}

// caseOf makes a scenario's case anew, as those of a thousand would fill the memory.
func (r *run) caseOf(scenario int) *model.Case {
	c, _ := r.Plan.CaseWith(r.Plan.Scenarios[scenario].Levers)
	return c
}

// timeFor is a part of what is left for searches, if so many networks are still to be priced everywhere.
func (r *run) timeFor(part float64, networks int) time.Duration {
	return max(r.budget.share(part, networks*len(r.Plan.Scenarios)+r.TestRows), r.budget.atLeast(part*leastShare))
}

// designFor designs for one case alone. A port that it closes need not be called at.
func (r *run) designFor(ctx context.Context, c *model.Case, stage string, within time.Duration) (*evaluate.Outcome, error) {
	settings := r.Design
	settings.Time = within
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
	made, outcome, err := design.Network(ctx, c, settings)
	if err == nil && len(made.History) > 0 {
		r.budget.note(stage, made.History[len(made.History)-1].Evaluations, c)
	}
	return outcome, err
}

func (r *run) inScenario(i int, err error) error {
	return fmt.Errorf("in scenario %s, %w", r.Plan.Scenarios[i].Name, err)
}

func (r *run) withFrozen(services []model.Service) []model.Service {
	return study.NewSubject(r.c, r.Design.Start).WithFrozen(r.c, services, r.Design.Frozen)
}
