package chart

import (
	"errors"
	"slices"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/frame"
)

// Convergence draws a design's best profit as it went on, beside the profits of any
// other results. The poor networks of the first moments fall below the axis.
func Convergence(design *lsnd.Result, others ...*lsnd.Result) *Figure {
	r, unit := frame.Read(design.History()), money(design.Case())
	evaluations, best := r.Numbers("evaluations"), r.Numbers("best_"+unit)
	if len(best) == 0 {
		return failed(errors.New("the result has no history: it was evaluated, not designed"))
	}
	lines := []line{{name: design.Network().Name + ", best so far", x: evaluations, y: best}}
	shown := []float64{best[len(best)/12], slices.Max(best)}
	for _, other := range others {
		lines = append(lines, line{
			name: other.Network().Name,
			x:    []float64{evaluations[0], evaluations[len(best)-1]},
			y:    []float64{other.Profit(), other.Profit()},
		})
		shown = append(shown, other.Profit())
	}
	f := lineFigure("Profit as the design went on", "Networks evaluated", "profit_"+unit, lines)
	span(&f.Plot.Y, 0.15, scaleOf(slices.Concat(best, shown)...).all(shown)...)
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
