package chart

import (
	"fmt"
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/frame"
)

func money(c lsnd.Case) string { return "usd_per_" + c.Period() }

// SpeedCost draws what a service's ships and fuel would cost at each speed. The
// number over the total is the ship count, and the ring marks the speed sailed.
func SpeedCost(result *lsnd.Result, service string) *Figure {
	r, unit := frame.Read(result.SpeedCosts(service)), money(result.Case())
	knots, total, ships, chosen := r.Numbers("speed_knots"), r.Numbers("total_"+unit), r.Numbers("ships"), r.Texts("chosen")
	if r.Err != nil {
		return failed(r.Err)
	}
	f := lineFigure("Cost of "+service+" against speed", "Speed (knots)", "cost_"+unit,
		[]line{{"Total, with the number of ships", knots, total}, {"Ships", knots, r.Numbers("ships_" + unit)}, {"Fuel", knots, r.Numbers("fuel_" + unit)}})
	scaled := scaleOf(total...).all(total)
	f.Plot.Y.Min, f.Plot.Y.Max = 0, 1.12*slices.Max(scaled)
	ring := draw.GlyphStyle{Color: vermilion, Radius: 6, Shape: draw.RingGlyph{}}
	f.key.entries = append(f.key.entries, keyEntry{label: "Speed sailed", glyph: ring})
	f.Plot.Add(painter(func(c draw.Canvas, at func(x, y float64) vg.Point) {
		for i := range knots {
			if point := at(knots[i], scaled[i]); i == 0 || ships[i] != ships[i-1] {
				c.FillText(lettering(9, text.XCenter), point.Add(vg.Point{Y: 14}), fmt.Sprint(ships[i]))
			}
			if chosen[i] == "yes" {
				c.DrawGlyph(ring, at(knots[i], scaled[i]))
			}
		}
	}))
	return f
}
