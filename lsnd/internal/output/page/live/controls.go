package live

import (
	_ "embed"
	"html/template"
	"strings"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/view/readable"
)

var (
	//go:embed controls.html
	controlsHTML string
	//go:embed controls.js
	controlsScript string

	controlsTemplate = template.Must(template.New("controls").Parse(controlsHTML))
)

// control is a slider for a lever with numbers, and else a switch.
type control struct {
	Title, Unit string
	Values      []string
	Start       int
	IsSlider    bool
}

// Last is the place of the last value.
func (c control) Last() int { return len(c.Values) - 1 }

func (b *Board) controls() (controls []control) {
	for i, axis := range b.axes {
		words := readable.LeverOf(axis[0].Name())
		controls = append(controls, control{
			Title:    words.Title,
			Unit:     words.Unit,
			Values:   lists.Map(axis, func(l lsnd.Lever) string { return words.Value(valueOf(l)) }),
			Start:    b.Start[i],
			IsSlider: lever.IsNumeric(axis[0].Name()),
		})
	}
	return controls
}

// ControlsHTML has a script, which sends messages to an address. See controls.js.
func (b *Board) ControlsHTML(address string) (string, error) {
	var out strings.Builder
	err := controlsTemplate.Execute(&out, struct {
		Address  string
		Controls []control
		Script   template.JS
	}{Address: address, Controls: b.controls(), Script: template.JS(controlsScript)})
	return out.String(), err
}

// Invitation tells a reader without a kernel what could be moved.
func (b *Board) Invitation() string {
	titles := lists.Map(b.controls(), func(c control) string { return readable.InSentence(c.Title) })
	return "Run this cell in JupyterLab to get controls for " + wording.ListWithAnd(titles, len(titles)) + "."
}
