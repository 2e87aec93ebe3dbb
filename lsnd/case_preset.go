package lsnd

import (
	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/model"
)

// Preset names a set of ordinary figures for a case.
type Preset string

// PresentDay has the present-day fleet with its generators, empties that come back, port time that
// follows the cargo, the built-in limits of ports, and the fuel prices and European rules of 2026.
// Its designs have at most 24 calls and 16 ships a service. All of its figures are assumed, and
// docs/operations.md lists them.
const PresentDay Preset = casefile.PresentDayPreset

// notesWithAdvice are for those who see the case's results.
func (c Case) notesWithAdvice() model.Notes {
	if advice := casefile.PresetAdvice(c.model()); advice != "" && c.Err() == nil {
		return append(c.notes(), model.Warn(advice))
	}
	return c.notes()
}

// WithPreset returns the case with a preset's figures wherever its own tables give none. Its levers,
// earlier and later, override them. It needs the paper's cost rules.
func (c Case) WithPreset(preset Preset) Case {
	return c.withBase(func(base *model.Case) (*model.Case, error) { return casefile.WithPreset(base, string(preset)) })
}
