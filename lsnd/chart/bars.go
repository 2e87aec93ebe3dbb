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
	// halfWidth, if above 0, draws an interval round its end.
	halfWidth float64
}

// reach is 0 for a bar without an interval.
func (b bar) reach() float64 {
	if b.halfWidth > 0 {
		return b.halfWidth
	}
	return 0
}

var whisker = draw.LineStyle{Color: ink, Width: 0.8}

func (k *key) addWhiskers(bars []bar, label string) {
	if slices.ContainsFunc(bars, func(b bar) bool { return b.reach() > 0 }) {
		k.entries = append(k.entries, keyEntry{label: label, line: whisker})
	}
}

// extentOf takes in a bar, and the intervals on its row.
func extentOf(b bar, bars []bar) (left, right float64) {
	left, right = min(b.from, b.to), max(b.from, b.to)
	for _, other := range bars {
		if other.row == b.row && other.reach() > 0 {
			left, right = min(left, other.to-other.reach()), max(right, other.to+other.reach())
		}
	}
	return left, right
}

func barFigure(title, column string, rows []string, bars []bar) *Figure {
	var ends []float64
	for _, b := range bars {
		ends = append(ends, b.from, b.to-b.reach(), b.to+b.reach())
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
			left, right = extentOf(b, bars)
			left, right = left/s.divisor, right/s.divisor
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
			if y := float64(len(rows) - 1 - b.row); b.reach() > 0 {
				left, right := (b.to-b.reach())/s.divisor, (b.to+b.reach())/s.divisor
				c.StrokeLines(whisker, []vg.Point{at(left, y), at(right, y)},
					[]vg.Point{at(left, y-0.15), at(left, y+0.15)}, []vg.Point{at(right, y-0.15), at(right, y+0.15)})
			}
			if b.outside && !math.IsNaN(b.to) {
				c.DrawGlyphNoClip(outsideFleetMark, at(b.to/s.divisor, float64(len(rows)-1-b.row)))
			}
		}
	}))
	return f
}
