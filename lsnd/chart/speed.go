package chart

import (
	"fmt"
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/view/frame"
)

// SpeedCost draws what a service's ships and fuel would cost at each speed. The
// number over the total is the ship count, and the ring marks the speed sailed. A
// service with its own leg hours has its ring at its mean speed, and may be off the line.
func SpeedCost(result *lsnd.Result, service string) *Figure {
	r, unit := frame.Read(result.SpeedCosts(service)), money(result.Case())
	knots, ships := r.Numbers("speed_knots"), r.Numbers("ships")
	totalUSD, shipsUSD, fuelUSD := r.Numbers("total_"+unit), r.Numbers("ships_"+unit), r.Numbers("fuel_"+unit)
	sailed := slices.Index(r.Texts("chosen"), "yes")
	if r.Err != nil {
		return failed(r.Err)
	}
	ringLabel, onLines := "Speed sailed", slices.Clone[[]float64]
	if sailed >= 0 && len(knots) > 1 && hasLegHours(result, service) {
		ringLabel = "As sailed, at its mean speed"
		onLines = func(values []float64) []float64 { return slices.Delete(slices.Clone(values), sailed, sailed+1) }
	}
	total := line{name: "Total, with the number of ships", x: onLines(knots), y: onLines(totalUSD)}
	f := lineFigure("Cost of "+service+" against speed", "Speed (knots)", "cost_"+unit, []line{
		total,
		{name: "Ships", x: total.x, y: onLines(shipsUSD)},
		{name: "Fuel", x: total.x, y: onLines(fuelUSD)},
	})
	divisor, shipCounts := scaleOf(unit, total.y...).divisor, onLines(ships)
	span(&f.Plot.X, 0.03, knots...)
	f.Plot.Y.Min, f.Plot.Y.Max = 0, 1.12*slices.Max(totalUSD)/divisor
	ring := draw.GlyphStyle{Color: vermilion, Radius: 6, Shape: draw.RingGlyph{}}
	f.key.entries = append(f.key.entries, keyEntry{label: ringLabel, glyph: ring})
	f.Plot.Add(painter(func(c draw.Canvas, at func(x, y float64) vg.Point) {
		for i, count := range shipCounts {
			if i == 0 || count != shipCounts[i-1] {
				above := at(total.x[i], total.y[i]/divisor).Add(vg.Point{Y: 14})
				c.FillText(lettering(9, text.XCenter), above, fmt.Sprint(count))
			}
		}
		if sailed >= 0 {
			c.DrawGlyph(ring, at(knots[sailed], totalUSD[sailed]/divisor))
		}
	}))
	return f
}

func hasLegHours(result *lsnd.Result, service string) bool {
	return slices.ContainsFunc(result.Network().Services, func(s lsnd.Service) bool {
		return s.Name == service && len(s.LegHours) > 0
	})
}
