package study

import (
	"context"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/study/design"
	"linerlab/lsnd/internal/study/store"
)

// Designs is the Designer that designs. Its settings are those of a redesign.
type Designs struct {
	design.Settings
	// BindsRetiming holds a retiming to the settings' limit on ships too.
	BindsRetiming bool
}

// Key is as the Designer has it, and so are the other methods.
func (d Designs) Key() string { return store.Key(d) }

func (d Designs) Retime(ctx context.Context, task Task) (*evaluate.Outcome, error) {
	if !d.BindsRetiming {
		d.Rules.MaxShips = 0
	}
	return task.design(ctx, d.Retiming(task.Start, task.Frozen))
}

func (d Designs) Redesign(ctx context.Context, task Task) (*evaluate.Outcome, error) {
	if d.Method != design.Composite {
		d.Start, d.Frozen = task.Start, task.Frozen
	}
	return task.design(ctx, d.Settings)
}

func (d Designs) Allows(c *model.Case, network *evaluate.Outcome) bool {
	return d.Rules.Check(c, network.Services, network.Sailings) == nil
}

func (task Task) design(ctx context.Context, settings design.Settings) (*evaluate.Outcome, error) {
	// The study stores its own rows, and tells of its own progress.
	settings.Workers, settings.Store, settings.Progress = task.Workers, "", nil
	_, outcome, err := design.Network(ctx, task.Case, settings)
	return outcome, err
}
