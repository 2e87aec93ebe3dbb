package chart

import (
	"errors"
	"fmt"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/view/facts"
)

// Steps draws an improvement's profit after each change, beside that of a redesign without the limit.
// Without revenue, it draws the cost.
func Steps(improved *lsnd.Result) *Figure {
	r := facts.OfResult(improved)
	if r.Plan == nil {
		return failed(errors.New("the result has no steps: it is not from Improve"))
	}
	m, steps := measureOf(r), r.Plan.Steps
	lines := []line{{
		name: "After each change",
		x:    lists.Map(steps, func(s facts.Step) float64 { return float64(s.Number) }),
		y:    lists.Map(steps, func(s facts.Step) float64 { return m.of(s.Outcome.ProfitUSD()) }),
	}}
	addLevel := func(name string, profitUSD float64) {
		lines = append(lines, line{name: name, isLevel: true, x: []float64{0, float64(r.Plan.MaxChanges)}, y: []float64{m.of(profitUSD), m.of(profitUSD)}})
	}
	if r.Before != nil {
		addLevel("As it sails now", r.Before.Outcome.ProfitUSD())
	}
	if free := r.Plan.Redesign; free != nil {
		addLevel("A short free redesign, with "+wording.Counted(r.Plan.RedesignChanges, "change"), free.ProfitUSD())
	}
	f := lineFigure(wording.Capitalised(m.name)+" against the number of changes"+r.Scenario(), "Changes made", m.column(r.Case), lines)
	f.Plot.X.Tick.Marker = wholeTicks
	return f
}

// Quote draws the least rate for a contract against its volume.
func Quote(quote *lsnd.Quote) *Figure {
	q := facts.OfQuote(quote)
	points := q.CurvePoints()
	if len(points) == 0 {
		return failed(errors.New("the network can carry none of the contract"))
	}
	volumes := lists.Map(points, func(p facts.CurvePoint) float64 { return p.TEUPerWeek })
	f := lineFigure(fmt.Sprintf("Least rate from %s to %s", quote.From, quote.To), "Volume of the contract (TEU a week)", "usd_per_teu", []line{
		{name: "For the whole volume", x: volumes, y: lists.Map(points, func(p facts.CurvePoint) float64 { return p.USDPerTEU })},
		{name: "For its last step alone", x: volumes, y: lists.Map(points, func(p facts.CurvePoint) float64 { return p.MarginalUSDPerTEU })},
	})
	f.key.note = quote.String()
	return f
}
