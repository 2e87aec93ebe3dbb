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
		r.sample = newSample(r.c, plan.Scenarios, r.Objective)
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

	from := r.Design.Start
	if slices.ContainsFunc(r.sample.picked, func(i int) bool { return r.caseOf(i).TimeCounts() }) {
		// Each scenario times a move on its own, so few moves suit all, and progress is slow.
		from = r.withFrozen(designed.Services)
	}
	switch r.Objective {
	case Regret:
		err = r.designForEach(ctx)
	case Worst:
		from, err = r.designForHardest(ctx, designed.Services)
	}
	if err != nil {
		return nil, err
	}
	rivals := r.rivals(ctx)
	found, err := r.searchForAll(ctx, from)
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

// designForEach finds the baselines of regret. A scenario that is not searched has that of the
// design for the one that stands for it, with its routes kept.
func (r *run) designForEach(ctx context.Context) error {
	picked := r.sample.picked
	within := r.timeFor(0.5/float64(len(picked)), 3+len(picked)*len(picked)/len(r.Plan.Scenarios))
	for n, pick := range picked {
		own, err := r.designFor(ctx, r.caseOf(pick), fmt.Sprintf("scenario %d of %d", n+1, len(picked)), within)
		if err != nil {
			return r.inScenario(pick, err)
		}
		single := study.Network{Name: "design for " + r.Plan.Scenarios[pick].Name, Services: r.withFrozen(own.Services)}
		r.singles = append(r.singles, single)
		var others []int
		for i, nearest := range r.sample.nearest {
			if nearest == pick && i != pick {
				others = append(others, i)
			}
		}
		r.baselines[pick] = Merit{ProfitUSD: own.ProfitUSD(), PenaltyUSD: own.ProfitUSD() - own.Score().Weighed()}
		for i, row := range r.rowsIn(ctx, single, others) {
			idle := evaluate.IdleScore(r.caseOf(others[i])) // the empty network sails anywhere
			r.baselines[others[i]] = Merit{ProfitUSD: idle.ProfitUSD, PenaltyUSD: idle.ProfitUSD - idle.Weighed()}
			r.baselines[others[i]].raiseTo(row)
		}
	}
	return nil
}

// designForHardest designs for the searched scenario in which the base design earns least. No network
// has a worst profit above the best for that scenario, so the search starts from there.
func (r *run) designForHardest(ctx context.Context, base []model.Service) ([]model.Service, error) {
	free := study.NewSubject(r.c, base).Free()
	hardest, leastUSD := r.sample.picked[0], math.Inf(1)
	for _, i := range r.sample.picked {
		if ctx.Err() != nil {
			break
		}
		c := r.caseOf(i)
		cannotSail := func(s model.Service) bool {
			_, err := c.Price(&s)
			return err != nil
		}
		outcome, err := evaluate.Network(c, slices.DeleteFunc(c.SkipClosedPorts(free), cannotSail))
		if err != nil {
			return nil, r.inScenario(i, err)
		}
		if outcome.Score().Weighed() < leastUSD {
			hardest, leastUSD = i, outcome.Score().Weighed()
		}
	}
	own, err := r.designFor(ctx, r.caseOf(hardest), "hardest scenario", r.timeFor(1.0/3, 2))
	if err != nil {
		return nil, r.inScenario(hardest, err)
	}
	r.singles = []study.Network{{Name: "design for the hardest scenario", Services: r.withFrozen(own.Services)}}
	return r.singles[0].Services, nil
}

func (r *run) withFrozen(services []model.Service) []model.Service {
	return study.NewSubject(r.c, r.Design.Start).WithFrozen(r.c, services, r.Design.Frozen)
}
