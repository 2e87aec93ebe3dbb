package casefile

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/model/paper"
)

// PresentDayPreset is the name of the one preset.
const PresentDayPreset = "present-day"

// fleetParameter stands in model.Case.Stated for a fleet that was chosen by its name.
const fleetParameter = "ships"

// presetFigure is the value of one of model.Parameters.
type presetFigure struct {
	name  string
	value float64
}

// presentDayFigures have their sources in docs/operations.md.
var presentDayFigures = []presetFigure{
	{"oil_usd_per_ton", 670},
	{"low_sulphur_premium", 590},
	{"ets_usd_per_ton", 80},
	{"year", 2026},
	{"empties", 1},
	{"port_stay", 1},
	{"port_limits", 1},
	{"design_max_calls", 24},
	{"design_max_ships", 16},
}

var presetNote = model.Note{Kind: model.PresetNote, Text: "Unless a lever changes them, the present-day preset assumes these figures: "}

// state records a parameter that the user wrote. An export lists them all, so there only a change counts.
func (r *caseReader) state(name string) {
	if !r.saysVersion && !slices.Contains(r.c.Stated, name) {
		r.c.Stated = append(r.c.Stated, name)
	}
}

// WithPreset returns a copy of a case with a preset's figures, wherever it has none of the user's.
func WithPreset(c *model.Case, name string) (*model.Case, error) {
	switch {
	case spelling.Find(name, PresentDayPreset) == "":
		return nil, fmt.Errorf("unknown preset %s; write %s", wording.Quote(name), PresentDayPreset)
	case c.Rules != model.PaperRules:
		return nil, errors.New("the " + PresentDayPreset + " preset needs the paper's cost rules; under LINERLIB's, set empties=balanced and port_stay=cargo")
	}
	c = c.Clone()
	if !slices.Contains(c.Stated, fleetParameter) && hasPaperFleet(c) {
		c, _ = WithFleet(c, PresentDayFleet) // the rules suit it
	}
	c, errs := lever.Apply(c, []lever.Setting{{Name: "generators", Value: "on"}})
	if errs != nil {
		return nil, errors.Join(errs...)
	}
	var assumed []string
	for _, figure := range presentDayFigures {
		p := &model.Parameters[slices.IndexFunc(model.Parameters, func(p model.Parameter) bool { return p.Name == figure.name })]
		if p.IsSetIn(c) || slices.Contains(c.Stated, p.Name) {
			continue
		}
		setting := p.Name + "=" + p.Text(figure.value)
		changed, err := withParameter(c, p, figure.value)
		if err != nil {
			c.Notes.Add(model.Warn(fmt.Sprintf("The present-day preset goes without %s, since %v.", setting, err)))
			continue
		}
		c, assumed = changed, append(assumed, setting)
	}
	if assumed != nil {
		c.Notes.Add(presetNote.Continued(strings.Join(assumed, ", ") + "."))
	}
	if at := c.Notes.Index(model.PaperCostsNote); at >= 0 {
		c.Notes[at] = model.Note{Text: "The costs of port calls and of handling laden boxes are assumed to be the paper's."}
	}
	NoteDrafts(c)
	return c, nil
}

func hasPaperFleet(c *model.Case) bool { return reflect.DeepEqual(c.Classes, paper.Classes()) }

func withParameter(c *model.Case, p *model.Parameter, value float64) (*model.Case, error) {
	if p.MarkedPorts == nil {
		changed := c.Clone()
		p.Set(&changed.Params, value)
		return changed, nil
	}
	changed, errs := lever.Apply(c, []lever.Setting{{Name: p.Lever.Name, Value: p.Text(value)}})
	return changed, errors.Join(errs...)
}

// isFromPreset reports whether a parameter has the value that the case's preset gives it.
func isFromPreset(c *model.Case, p *model.Parameter) bool {
	figure := presetFigure{p.Name, p.Value(&c.Params)}
	return c.Notes.Index(model.PresetNote) >= 0 && slices.Contains(presentDayFigures, figure) && !slices.Contains(c.Stated, p.Name)
}

// PresetAdvice is "" unless the case is a user's own, and leaves all of today's operations out.
func PresetAdvice(c *model.Case) string {
	isPapers := c.Params.WestboundRatio > 0
	if o := &c.Params.Operations; isPapers || c.Rules != model.PaperRules || o.BalancesBoxes || o.LimitsLifts {
		return ""
	}
	return "By default, no empty boxes come back and a call lifts any number of boxes. For today's ships, ports and fuel, " +
		"add --preset present-day (in Go, WithPreset)."
}
