package chart

import (
	"fmt"
	"math"
	"strings"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/view/frame"
)

// Waterfall draws the way from a result's revenue down to its profit. Without revenue, it
// draws how the costs add up.
func Waterfall(result *lsnd.Result) *Figure {
	c, m := result.Case(), measureOf(result)
	r := frame.Read(result.ProfitAndLoss())
	items := r.Texts("item")
	if m == byCost {
		items[len(items)-1] = "total cost"
	}
	f := waterfall(capital(m.name)+" by item: "+result.Network().Name, money(c), m, items, r.Numbers(money(c)), false)
	f.key.note = carriedNote(result)
	return f
}

// Gap draws the causes of the profit gap from one result to another, or of the gap in cost
// if neither has revenue.
func Gap(from, to *lsnd.Result) *Figure {
	r := frame.Read(lsnd.Compare(from, to))
	if r.Err != nil {
		return failed(r.Err)
	}
	m, names := measureOf(from, to), r.Texts("cause")
	names[len(names)-1] = "gap in " + m.name
	const gapColumn = 3 // after the cause and the two results
	title := "From " + markedName(from) + " to " + markedName(to)
	f := waterfall(title, "change_in_"+m.column(from.Case()), m, names, r.Columns[gapColumn].Numbers, true)
	if before, after := from.Summary().NotCarried, to.Summary().NotCarried; math.Abs(after-before) >= 0.5 {
		f.key.note = fmt.Sprintf("The must-carry cargo that is left behind goes from %s to %s.", wording.Thousands(before, 0), cargoText(after, to.Case()))
	}
	return f
}

func cargoText(quantity float64, c lsnd.Case) string {
	return wording.Thousands(quantity, 0) + " " + strings.ToUpper(c.Unit()) + " a " + c.Period()
}

// carriedNote says what a cost buys, where cargo must be carried.
func carriedNote(result *lsnd.Result) string {
	c, s := result.Case(), result.Summary()
	if s.MustCarry == 0 {
		return ""
	}
	note := fmt.Sprintf("It carries %s, at %s USD each.", cargoText(s.Carried, c), wording.Thousands(s.CostPerUnit, 0))
	if s.NotCarried >= 0.5 {
		note += fmt.Sprintf(" It leaves behind %s that must be carried.", cargoText(s.NotCarried, c))
	}
	return note
}

func markedName(result *lsnd.Result) string {
	summary := result.Summary()
	if summary.WithinFleet {
		return summary.Network
	}
	return summary.Network + " (outside the fleet)"
}

// waterfall takes each item's part of the profit, and leaves out those that are nothing. The
// last item is the sum.
func waterfall(title, column string, m measure, items []string, profitsUSD []float64, signed bool) *Figure {
	var rows []string
	var bars []bar
	var hasGain, hasLoss bool
	total := 0.0
	for i, usd := range m.of(profitsUSD...) {
		b := bar{row: len(rows), from: total, to: total + usd, value: usd, signed: signed}
		switch {
		case i == len(items)-1:
			b.from, b.to, b.colour = 0, usd, grey
		case math.Abs(usd) < 0.5:
			continue
		case profitsUSD[i] < 0:
			b.colour, hasLoss = vermilion, true
		default:
			b.colour, hasGain = blue, true
		}
		rows, bars, total = append(rows, capital(items[i])), append(bars, b), total+usd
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
