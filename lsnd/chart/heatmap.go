package chart

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/readable"
)

// HeatMap draws a column of a two-lever sweep's Rows, such as "profit". Each response has a panel,
// and all share one scale. An infeasible scenario is grey, and one outside the fleet is marked.
// With several seeds a cell has their mean and, where there is room, half the width of its 95% interval.
func HeatMap(study *lsnd.Study, column string) *Figure { return HeatMapUnder(study, column) }

// HeatMapUnder is HeatMap for only the responses named.
func HeatMapUnder(study *lsnd.Study, column string, responses ...lsnd.Response) *Figure {
	sweep := facts.OfStudy(study)
	if sweep.Kind != facts.Sweep || len(sweep.LeverNames()) != 2 {
		return failed(errors.New("a heat map needs a sweep of two levers"))
	}
	rows, err := rowsUnder(rowsWith(sweep, column), responses)
	if err != nil {
		return failed(err)
	}
	values, valueName, err := studyColumn(sweep, rows, column)
	if err != nil {
		return failed(err)
	}
	h := newHeatMap(rows, values, valueName)
	var f *Figure
	if len(h.responses) == 1 {
		f = h.panel(0, h.scale.name+" ("+h.responses[0]+")"+sweep.Scenario())
		f.Height = 4.6 * vg.Inch
	} else {
		f = h.panels(h.scale.name + " under each response" + sweep.Scenario())
	}
	f.key.setBar(h.scale.label(), h.low, h.high)
	f.key.note = studyNote(sweep)
	if slices.ContainsFunc(rows, facts.Row.IsOutsideFleet) {
		f.key.addOutsideFleet()
	}
	return f
}

// rowsUnder keeps all rows if no response is named.
func rowsUnder(rows []facts.Row, responses []lsnd.Response) ([]facts.Row, error) {
	known, _ := distinct(lists.Map(rows, func(row facts.Row) string { return row.Response }))
	for _, response := range responses {
		if !slices.Contains(known, string(response)) {
			return nil, fmt.Errorf("the study has that column for the responses %v, and not for %q", known, response)
		}
	}
	if len(rows) == 0 {
		return nil, errors.New("only a study with the response Redesign has gains")
	}
	return slices.DeleteFunc(slices.Clone(rows), func(row facts.Row) bool {
		return len(responses) > 0 && !slices.Contains(responses, lsnd.Response(row.Response))
	}), nil
}

// heatMap has a value for each row.
type heatMap struct {
	rows      []facts.Row
	values    []facts.Estimate
	scale     scale
	low, high float64 // on that scale
	// These are for the two axes. Each row has a place among the ticks, and among the responses.
	levers    [2]string
	ticks     [2][]string
	places    [2][]int
	responses []string
	response  []int
}

func newHeatMap(rows []facts.Row, values []facts.Estimate, valueName string) *heatMap {
	means := lists.Map(values, func(e facts.Estimate) float64 { return e.Mean })
	h := &heatMap{rows: rows, values: values, scale: scaleOf(valueName, means...)}
	h.low, h.high = extent(h.scale.all(means))
	h.responses, h.response = distinct(lists.Map(rows, func(row facts.Row) string { return row.Response }))
	for axis := range h.levers {
		h.levers[axis] = rows[0].Scenario.Levers[axis].Name
		typed, places := distinct(lists.Map(rows, func(row facts.Row) string { return row.Scenario.Levers[axis].Value }))
		h.ticks[axis], h.places[axis] = lists.Map(typed, readable.LeverOf(h.levers[axis]).Value), places
	}
	return h
}

// panelsAcross is how many stand side by side.
const panelsAcross = 2

func (h *heatMap) panel(response int, title string) *Figure {
	mostColumns, mostRows := 14, 18
	if len(h.responses) > 1 {
		mostColumns, mostRows = 7, 12
	}
	hasRoom, largest := len(h.ticks[0]) <= mostColumns && len(h.ticks[1]) <= mostRows, max(-h.low, h.high)
	var cells []cell
	for i, estimate := range h.values {
		value := estimate.Mean / h.scale.divisor
		if math.IsNaN(value) || h.response[i] != response {
			continue
		}
		share := (value - h.low) / (h.high - h.low)
		next := cell{
			x:       h.places[0][i],
			y:       h.places[1][i],
			fill:    shade(share),
			dark:    !(share >= 0.6), // equal values take the middle shade
			outside: h.rows[i].IsOutsideFleet(),
		}
		if hasRoom {
			next.label = amount(value, largest)
		}
		if hasRoom && estimate.HalfWidth > 0 && len(h.ticks[1]) <= mostRows/2 {
			next.label += "\n± " + amount(estimate.HalfWidth/h.scale.divisor, largest)
		}
		cells = append(cells, next)
	}
	xLabel, yLabel := leverScale(h.levers[0]).label(), leverScale(h.levers[1]).label()
	return cellFigure(title, xLabel, yLabel, thinned(h.ticks[0], mostColumns), thinned(h.ticks[1], mostRows), cells)
}

func (h *heatMap) panels(title string) *Figure {
	f := newFigure(title, "", "")
	f.Plot.HideAxes()
	tiles := draw.Tiles{Cols: panelsAcross, Rows: (len(h.responses) + panelsAcross - 1) / panelsAcross, PadX: 2 * margin, PadY: margin}
	f.Width, f.Height = 8.5*vg.Inch, titleHeight+3.4*vg.Inch*vg.Length(tiles.Rows)
	f.Plot.Add(painter(func(c draw.Canvas, _ func(x, y float64) vg.Point) {
		for i, response := range h.responses {
			p := h.panel(i, response).Plot
			p.Title.TextStyle.Font, p.Title.Padding = sans(10), 4
			p.Draw(tiles.At(c, i%panelsAcross, i/panelsAcross))
		}
	}))
	return f
}
