package chart

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// bar lies along a row, counted from the top. Its value is written past its right
// end, or its left if outward and it points that way; NaN is not written.
type bar struct {
	row             int
	from, to, value float64
	colour          color.Color
	signed, outward bool
	note            string // written in place of the value
	outside         bool   // its end is outside the fleet
}

func barFigure(title, column string, rows []string, bars []bar) *Figure {
	var ends []float64
	for _, b := range bars {
		ends = append(ends, b.from, b.to)
	}
	s := scaleOf(column, ends...)
	f := newFigure(title, s.label(), "")
	f.Height = 85 + 19*vg.Length(max(3, len(rows)))
	f.addGrid(false)
	low, high := extent(s.all(ends))
	span(&f.Plot.X, 0.13, low, high)
	if low == 0 && !bars[0].outward {
		f.Plot.X.Min = 0
	}
	rows = slices.Clone(rows)
	slices.Reverse(rows)
	nameTicks(&f.Plot.Y, rows)
	f.Plot.Add(painter(func(c draw.Canvas, at func(x, y float64) vg.Point) {
		for _, b := range bars {
			if math.IsNaN(b.from + b.to) {
				continue
			}
			y, left, right := float64(len(rows)-1-b.row), min(b.from, b.to)/s.divisor, max(b.from, b.to)/s.divisor
			c.FillPolygon(b.colour, corners(vg.Rectangle{Min: at(left, y-0.34), Max: at(right, y+0.34)}))
			label := amount(b.value/s.divisor, max(-low, high))
			if b.note != "" {
				label = b.note
			} else if b.signed && b.value > 0 {
				label = "+" + label
			}
			gap := vg.Length(3)
			if slices.ContainsFunc(bars, func(other bar) bool { return other.row == b.row && other.outside }) {
				gap += outsideFleetMark.Radius
			}
			if b.outward && b.to < b.from {
				c.FillText(lettering(8.5, text.XRight), at(left, y).Add(vg.Point{X: -gap, Y: 1}), label)
			} else {
				c.FillText(lettering(8.5, text.XLeft), at(right, y).Add(vg.Point{X: gap, Y: 1}), label)
			}
		}
		for _, b := range bars {
			if b.outside && !math.IsNaN(b.to) {
				c.DrawGlyphNoClip(outsideFleetMark, at(b.to/s.divisor, float64(len(rows)-1-b.row)))
			}
		}
	}))
	return f
}
