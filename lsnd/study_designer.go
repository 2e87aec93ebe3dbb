package lsnd

import (
	"context"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/study"
)

// studyDesigner does a study's retimings and redesigns with Design.
type studyDesigner struct {
	Seed uint64
	// Settings are those of a redesign.
	Settings DesignSettings
	// BindsRetiming holds a retiming to the settings' limit on ships too.
	BindsRetiming bool
}

func (d studyDesigner) Key() string { return keyOf("study", "", d) }

func (d studyDesigner) Retime(ctx context.Context, task study.Task) (*evaluate.Outcome, error) {
	settings := DesignSettings{KeepRoutes: true, Seed: d.Seed}
	if d.BindsRetiming {
		settings.MaxShips = d.Settings.MaxShips
	}
	return designTask(ctx, task, settings)
}

func (d studyDesigner) Redesign(ctx context.Context, task study.Task) (*evaluate.Outcome, error) {
	return designTask(ctx, task, d.Settings)
}

func designTask(ctx context.Context, task study.Task, settings DesignSettings) (*evaluate.Outcome, error) {
	settings.Workers = task.Workers
	settings.Store = &Store{} // the study stores its own rows
	if settings.Method != Composite {
		settings.Start = networkOf(task.Case, "", task.Start)
		settings.Frozen = task.Frozen
	}
	result, err := Design(ctx, caseOf(task.Case), settings)
	if err != nil {
		return nil, err
	}
	return result.outcome, nil
}

func (d studyDesigner) Allows(c *model.Case, network *evaluate.Outcome) bool {
	rules, _ := d.Settings.rules(c) // the settings have been checked
	return rules.Check(c, network.Services, network.Sailings) == nil
}
