package chart

import (
	"math"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/frame"
)

// Waterfall draws the way from a result's revenue down to its profit.
func Waterfall(result *lsnd.Result) *Figure {
	r, unit := frame.Read(result.ProfitAndLoss()), money(result.Case())
	return waterfall("Profit of "+result.Network().Name, unit, r.Texts("item"), r.Numbers(unit), false)
}

// Gap draws the causes of the profit gap from one result to another.
func Gap(from, to *lsnd.Result) *Figure {
	r := frame.Read(lsnd.Compare(from, to))
	if r.Err != nil {
		return failed(r.Err)
	}
	names := r.Texts("cause")
	names[len(names)-1] = "gap in profit"
	const gapColumn = 3 // after the cause and the two results
	return waterfall("From "+markedName(from)+" to "+markedName(to), money(from.Case()), names, r.Columns[gapColumn].Numbers, true)
}

func markedName(result *lsnd.Result) string {
	summary := result.Summary()
	if summary.WithinFleet {
		return summary.Network
	}
	return summary.Network + " (outside the fleet)"
}

// waterfall leaves out the items that are nothing. The last one is the sum.
func waterfall(title, unit string, items []string, amounts []float64, signed bool) *Figure {
	var rows []string
	var bars []bar
	total := 0.0
	for i, usd := range amounts {
		b := bar{row: len(rows), from: total, to: total + usd, value: usd, colour: blue, signed: signed}
		switch {
		case i == len(amounts)-1:
			b.from, b.to, b.colour = 0, usd, grey
		case math.Abs(usd) < 0.5:
			continue
		case usd < 0:
			b.colour = vermilion
		}
		rows, bars, total = append(rows, capital(items[i])), append(bars, b), total+usd
	}
	f := barFigure(title, unit, rows, bars)
	f.key.addBlock("Adds to profit", blue)
	f.key.addBlock("Takes from it", vermilion)
	return f
}
