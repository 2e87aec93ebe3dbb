package chart

import (
	"fmt"
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/view/facts"
)

// SpeedCost draws what a service's ships and fuel would cost at each speed. The
// number over the total is the ship count, and the ring marks the speed sailed. A
// service with its own leg hours has its ring at its mean speed, and may be off the line.
func SpeedCost(result *lsnd.Result, service string) *Figure {
	r := facts.OfResult(result)
	s, err := r.Service(service)
	if err != nil {
		return failed(err)
	}
	all := r.AtEachSpeed(s)
	sailed := slices.IndexFunc(all, func(x model.Sailing) bool { return x.Knots == s.Sailing.Knots })
	ringLabel, onLines := "Speed sailed", all
	if len(all) > 1 && len(s.LegHours) > 0 {
		ringLabel, onLines = "As sailed, at its mean speed", slices.Delete(slices.Clone(all), sailed, sailed+1)
	}
	knots := func(x model.Sailing) float64 { return x.Knots }
	lineOf := func(name string, usd func(model.Sailing) float64) line {
		return line{name: name, x: lists.Map(onLines, knots), y: lists.Map(onLines, usd)}
	}
	total := lineOf("Total, with the number of ships", model.Sailing.CostUSD)
	lines := []line{
		total,
		lineOf("Ships", func(x model.Sailing) float64 { return x.USD[model.ShipsLine] }),
		lineOf("Fuel", model.Sailing.OilUSD),
	}
	if s.Sailing.ChargesUSD() > 0 {
		lines = append(lines, lineOf("Charges on fuel", model.Sailing.ChargesUSD))
	}
	f := lineFigure("Cost of "+service+" against speed"+r.Scenario(), "Speed (knots)", byCost.column(r.Case), lines)
	divisor := scaleOf(byCost.column(r.Case), total.y...).divisor
	span(&f.Plot.X, 0.03, lists.Map(all, knots)...)
	f.Plot.Y.Min, f.Plot.Y.Max = 0, 1.12*slices.Max(lists.Map(all, model.Sailing.CostUSD))/divisor
	ring := draw.GlyphStyle{Color: vermilion, Radius: 6, Shape: draw.RingGlyph{}}
	f.key.entries = append(f.key.entries, keyEntry{label: ringLabel, glyph: ring})
	f.Plot.Add(painter(func(c draw.Canvas, at func(x, y float64) vg.Point) {
		for i, x := range onLines {
			if i == 0 || x.Ships != onLines[i-1].Ships {
				above := at(x.Knots, x.CostUSD()/divisor).Add(vg.Point{Y: 14})
				c.FillText(lettering(9, text.XCenter), above, fmt.Sprint(x.Ships))
			}
		}
		if sailed >= 0 {
			c.DrawGlyph(ring, at(all[sailed].Knots, all[sailed].CostUSD()/divisor))
		}
	}))
	return f
}
