package study

import (
	"context"
	"math"
	"slices"
	"time"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/search"
	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/solve/search/world"
	"linerlab/lsnd/internal/study/design"
	"linerlab/lsnd/internal/study/store"
)

// Designs is the Designer that designs. Its settings are those of a redesign.
type Designs struct {
	design.Settings
	// MostChanges is for Improve.
	MostChanges int `json:",omitempty"`
	// These let each scenario's own parameters limit the calls and the ships of a service.
	TakesCasesCalls, TakesCasesShips bool
}

func (d Designs) rulesIn(c *model.Case) world.Rules {
	if d.TakesCasesCalls {
		d.Rules.MaxCalls = c.Params.DesignMaxCalls
	}
	if d.TakesCasesShips {
		d.Rules.MaxShips = c.Params.DesignMaxShips
	}
	return d.Rules
}

// Key differs for any two that may design differently.
func (d Designs) Key() string { return store.Key(d) }

// Retime keeps the routes, and chooses how to sail them.
func (d Designs) Retime(ctx context.Context, task Task) (*evaluate.Outcome, error) {
	d.Rules = d.rulesIn(task.Case)
	if !task.AsDesigned {
		d.Rules.MaxShips = 0
	}
	return task.design(ctx, d.Retiming(task.Start, task.Frozen))
}

// Improve searches with the whole budget.
func (d Designs) Improve(ctx context.Context, task Task) (*evaluate.Outcome, []string, error) {
	d.Start, d.Frozen, d.Given, d.MaxChanges = task.Start, task.Frozen, task.Given, d.MostChanges
	d.Rules = d.rulesIn(task.Case)
	run, outcome, err := design.Network(ctx, task.Case, task.quiet(d.Settings))
	if err != nil {
		return nil, nil, err
	}
	return outcome, lists.Map(run.Improvement.Steps, search.Step.String), nil
}

// Rounds is 1 for the composite method, which starts from no network.
func (d Designs) Rounds() int {
	if d.Method == design.Composite {
		return 1
	}
	return len(tuning.Chosen.Rounds)
}

// Redesign searches with the round's share of the budget.
func (d Designs) Redesign(ctx context.Context, task Task) (*evaluate.Outcome, error) {
	d.Seed += task.Salt
	if d.Method == design.Composite {
		return task.design(ctx, d.Settings)
	}
	round := tuning.Chosen.Rounds[task.Round]
	d.Start, d.Frozen, d.Cooled = task.Start, task.Frozen, round.Cooled
	d.Lenders, d.Given, d.Rules = task.Lenders, task.Given, d.rulesIn(task.Case)
	// Rounding up leaves the budget that is set above 0.
	d.Evaluations = int(math.Ceil(round.Share * float64(d.Evaluations)))
	d.Time = time.Duration(math.Ceil(round.Share * float64(d.Time)))
	return task.design(ctx, d.Settings)
}

// Allows reports whether a network obeys the rules on services.
func (d Designs) Allows(c *model.Case, network *evaluate.Outcome) bool {
	rules := d.rulesIn(c)
	return rules.Check(c, network.Services, network.Sailings) == nil
}

// Dodges reports whether a network has a call that only dodges a charge, and need not stay.
func (d Designs) Dodges(c *model.Case, network *evaluate.Outcome, frozen []string) bool {
	d.Frozen = frozen
	return len(slices.Concat(search.Dodges(c, network, &d.Settings.Settings)...)) > 0
}

func (task Task) design(ctx context.Context, settings design.Settings) (*evaluate.Outcome, error) {
	_, outcome, err := design.Network(ctx, task.Case, task.quiet(settings))
	return outcome, err
}

// quiet leaves it to the study to store its rows, and to tell of its progress.
func (task Task) quiet(settings design.Settings) design.Settings {
	settings.Workers, settings.Store, settings.Progress = task.Workers, "", nil
	return settings
}
