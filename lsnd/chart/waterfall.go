package chart

import (
	"fmt"
	"math"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/view/facts"
)

// Waterfall draws the way from a result's revenue down to its profit. Without revenue, it
// draws how the costs add up.
func Waterfall(result *lsnd.Result) *Figure {
	r := facts.OfResult(result)
	m, items := measureOf(r), r.Accounts()
	if m == byCost {
		items[len(items)-1].Name = "total cost"
	}
	f := waterfall(wording.Capitalised(m.name)+" by item: "+r.Label()+r.Scenario(), facts.Column(r.Case, "{money}"), m, items, false)
	f.key.note = carriedNote(r)
	return f
}

// Gap draws the causes of the profit gap from one result to another, or of the gap in cost
// if neither has revenue.
func Gap(from, to *lsnd.Result) *Figure {
	before, after := facts.OfResult(from), facts.OfResult(to)
	causes, err := facts.Causes(before, after)
	if err != nil {
		return failed(err)
	}
	m := measureOf(before, after)
	gaps := lists.Map(causes, func(c facts.Cause) evaluate.Item { return evaluate.Item{Name: c.Name, USD: c.GapUSD(1)} })
	gaps[len(gaps)-1].Name = "gap in " + m.name
	title := "From " + markedName(before) + before.Scenario() + ", to " + markedName(after) + after.Scenario()
	if before.Scenario() == after.Scenario() {
		title = "From " + markedName(before) + " to " + markedName(after) + after.Scenario()
	}
	f := waterfall(title, "change_in_"+m.column(before.Case), m, gaps, true)
	if first, second := before.Outcome.Shortfall, after.Outcome.Shortfall; math.Abs(second-first) >= 0.5 {
		f.key.note = fmt.Sprintf("The must-carry cargo that is left behind goes from %s to %s.", wording.Thousands(first, 0), cargoText(second, after))
	}
	return f
}

func cargoText(quantity float64, r *facts.Result) string {
	return wording.Thousands(quantity, 0) + " " + r.CargoUnit()
}

// carriedNote says what a cost buys, where cargo must be carried.
func carriedNote(r *facts.Result) string {
	if r.Case.MustCarryTotal() == 0 {
		return ""
	}
	o := r.Outcome
	note := fmt.Sprintf("It carries %s, at %s USD each.", cargoText(o.Carried, r), wording.Thousands(o.CostPerUnitUSD(), 0))
	if o.Shortfall >= 0.5 {
		note += fmt.Sprintf(" It leaves behind %s that must be carried.", cargoText(o.Shortfall, r))
	}
	return note
}

func markedName(r *facts.Result) string {
	if r.Outcome.WithinFleet {
		return r.Label()
	}
	return r.Label() + " (outside the fleet)"
}

// waterfall takes each item's part of the profit, and leaves out those that are nothing. The
// last item is the sum.
func waterfall(title, column string, m measure, items []evaluate.Item, signed bool) *Figure {
	var rows []string
	var bars []bar
	var hasGain, hasLoss bool
	total := 0.0
	for i, item := range items {
		usd := m.of(item.USD)
		b := bar{row: len(rows), from: total, to: total + usd, value: usd, signed: signed}
		switch {
		case i == len(items)-1:
			b.from, b.to, b.colour = 0, usd, grey
		case math.Abs(usd) < 0.5:
			continue
		case item.USD < 0:
			b.colour, hasLoss = vermilion, true
		default:
			b.colour, hasGain = blue, true
		}
		rows, bars, total = append(rows, wording.Capitalised(item.Name)), append(bars, b), total+usd
	}
	f := barFigure(title, column, rows, bars)
	gainLabel, lossLabel := "Adds to profit", "Takes from profit"
	if m == byCost {
		gainLabel, lossLabel = "Saves cost", "Adds to cost"
	}
	if hasGain {
		f.key.addBlock(gainLabel, blue)
	}
	if hasLoss {
		f.key.addBlock(lossLabel, vermilion)
	}
	return f
}
