package chart

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/study/design"
	"linerlab/lsnd/internal/view/facts"
)

// Convergence draws a design's best profit as it went on, beside the profits of any
// other results. The poor networks of a search's rough stages fall off the axis. Without revenue,
// it draws the cost. For several seeds it draws their mean, in a band for its 95% interval.
func Convergence(designed *lsnd.Result, others ...*lsnd.Result) *Figure {
	r := facts.OfResult(designed)
	if len(r.History) == 0 {
		return failed(errors.New("the result has no history: it was evaluated, not designed"))
	}
	rivals := lists.Map(others, func(other *lsnd.Result) *facts.Result { return facts.OfResult(other) })
	m := measureOf(append(rivals, r)...)
	evaluations := lists.Map(r.History, func(step design.Step) float64 { return float64(step.Evaluations) })
	best := lists.Map(r.History, func(step design.Step) float64 { return m.of(step.BestProfit) })
	lines := []line{{name: r.Name + ", best so far", x: evaluations, y: best}}
	if len(r.SeedHistories) > 1 {
		lines[0] = meanHistory(r.SeedHistories, m)
		evaluations, best = lines[0].x, lines[0].y
	}
	shown := slices.Clone(best)
	if r.History[0].Stage == design.Search {
		shown = shown[len(shown)/3:]
	}
	for _, rival := range rivals {
		usd := m.of(rival.Outcome.ProfitUSD())
		lines = append(lines, line{name: rival.Label(), x: []float64{evaluations[0], evaluations[len(best)-1]}, y: []float64{usd, usd}})
		shown = append(shown, usd)
	}
	// A search that ends early gains only rounding errors afterwards, which must not fill the axis.
	const leastShare = 0.005
	last := best[len(best)-1]
	shown = append(shown, last-m.of(leastShare*math.Abs(last)))
	f := lineFigure(wording.Capitalised(m.name)+" as the design went on"+r.Scenario(), "Networks evaluated", m.column(r.Case), lines)
	span(&f.Plot.Y, 0.15, scaleOf(m.column(r.Case), slices.Concat(best, shown)...).all(shown)...)
	if r.Case.MustCarryTotal() > 0 {
		f.key.note = "The best network is first of all the one that leaves least of the must-carry cargo behind, so its cost can rise."
	}
	return f
}

// meanHistory goes step by step, as far as all the seeds' histories do.
func meanHistory(histories [][]design.Step, m measure) line {
	l := line{name: fmt.Sprintf("best so far, mean of %d seeds", len(histories))}
	for step := range slices.Min(lists.Map(histories, func(h []design.Step) int { return len(h) })) {
		evaluations := lists.Map(histories, func(h []design.Step) float64 { return float64(h[step].Evaluations) })
		best := lists.Map(histories, func(h []design.Step) float64 { return m.of(h[step].BestProfit) })
		l.add(stat.Mean(evaluations, nil), facts.EstimateOf(best), false)
	}
	return l
}

// Stages draws the profit after each stage of a composite design.
func Stages(designed *lsnd.Result) *Figure {
	r := facts.OfResult(designed)
	names := lists.Map(r.History, func(step design.Step) string { return step.Stage })
	if len(names) < 2 || names[0] == names[1] {
		return failed(errors.New("the result has no stages: it is not a composite design"))
	}
	bars := make([]bar, len(names))
	for i, step := range r.History {
		bars[i] = bar{row: i, to: step.CurrentProfit, colour: blue, value: step.CurrentProfit}
	}
	bars[0].colour = grey
	f := barFigure("Profit after each stage"+r.Scenario(), byProfit.column(r.Case), names, bars)
	f.key.addBlock("Between clusters, where feeders cost nothing", grey)
	f.key.addBlock("Between ports", blue)
	return f
}
