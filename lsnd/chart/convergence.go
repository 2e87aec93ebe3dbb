package chart

import (
	"errors"
	"slices"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/view/frame"
)

// Convergence draws a design's best profit as it went on, beside the profits of any
// other results. The poor networks of the first moments fall off the axis. Without revenue,
// it draws the cost.
func Convergence(design *lsnd.Result, others ...*lsnd.Result) *Figure {
	r, unit := frame.Read(design.History()), money(design.Case())
	m := measureOf(append([]*lsnd.Result{design}, others...)...)
	evaluations, best := r.Numbers("evaluations"), m.of(r.Numbers("best_"+unit)...)
	if len(best) == 0 {
		return failed(errors.New("the result has no history: it was evaluated, not designed"))
	}
	lines := []line{{name: design.Network().Name + ", best so far", x: evaluations, y: best}}
	shown := slices.Clone(best[len(best)/12:])
	for _, other := range others {
		lines = append(lines, line{
			name: other.Network().Name,
			x:    []float64{evaluations[0], evaluations[len(best)-1]},
			y:    m.of(other.Profit(), other.Profit()),
		})
		shown = append(shown, m.of(other.Profit())...)
	}
	f := lineFigure(capital(m.name)+" as the design went on", "Networks evaluated", m.column(design.Case()), lines)
	span(&f.Plot.Y, 0.15, scaleOf(unit, slices.Concat(best, shown)...).all(shown)...)
	if design.Summary().MustCarry > 0 {
		f.key.note = "The best network is first of all the one that leaves least of the must-carry cargo behind, so its cost can rise."
	}
	return f
}

// Stages draws the profit after each stage of a composite design.
func Stages(design *lsnd.Result) *Figure {
	r, unit := frame.Read(design.History()), money(design.Case())
	names, profits := r.Texts("stage"), r.Numbers("profit_"+unit)
	if len(names) < 2 || names[0] == names[1] {
		return failed(errors.New("the result has no stages: it is not a composite design"))
	}
	bars := make([]bar, len(names))
	for i := range bars {
		bars[i] = bar{row: i, to: profits[i], colour: blue, value: profits[i]}
	}
	bars[0].colour = grey
	f := barFigure("Profit after each stage", "profit_"+unit, names, bars)
	f.key.addBlock("Between clusters, where feeders cost nothing", grey)
	f.key.addBlock("Between ports", blue)
	return f
}
