package chart

import (
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/go-gota/gota/dataframe"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd/internal/view/frame"
	"linerlab/lsnd/internal/view/readable"
)

type line struct {
	name string
	x, y []float64
	// outside, if not nil, flags the points that are outside the fleet.
	outside []bool
	// isLevel is set for a yardstick, which is dashed and has no points.
	isLevel bool
}

// lineFigure breaks a line where a value is missing.
func lineFigure(title, xLabel, yColumn string, lines []line) *Figure {
	var xs, ys []float64
	for _, l := range lines {
		xs, ys = append(xs, l.x...), append(ys, l.y...)
	}
	if !slices.ContainsFunc(ys, isFigure) {
		return failed(errNoFigures)
	}
	s := scaleOf(yColumn, ys...)
	f := newFigure(title, xLabel, s.label())
	f.addGrid(true)
	span(&f.Plot.X, 0.03, xs...)
	span(&f.Plot.Y, 0.06, s.all(ys)...)
	if !slices.ContainsFunc(s.all(ys), func(y float64) bool { return isFigure(y) && y != math.Round(y) }) {
		f.Plot.Y.Tick.Marker = wholeTicks
	}
	for i, l := range lines {
		colour := palette[i%len(palette)]
		if len(lines) > len(palette)-1 {
			colour = shade(0.92 * float64(i) / float64(len(lines)-1))
		}
		entry := keyEntry{label: l.name, line: draw.LineStyle{Color: colour, Width: 1.5}}
		if l.isLevel {
			entry.line.Dashes = []vg.Length{5, 3}
		} else if len(l.x) <= 40 {
			entry.glyph = draw.GlyphStyle{Color: colour, Radius: 2.6, Shape: glyphs[i%len(glyphs)]}
		}
		if len(lines) > 1 {
			f.key.entries = append(f.key.entries, entry)
		}
		f.Plot.Add(painter(func(c draw.Canvas, at func(x, y float64) vg.Point) {
			var stretch []vg.Point
			for j := 0; j <= len(l.x); j++ {
				if j < len(l.x) && !math.IsNaN(l.x[j]+l.y[j]) {
					stretch = append(stretch, at(l.x[j], l.y[j]/s.divisor))
					c.DrawGlyph(entry.glyph, stretch[len(stretch)-1])
				} else if stretch != nil {
					c.StrokeLines(entry.line, c.ClipLinesXY(stretch)...)
					stretch = nil
				}
			}
		}))
	}
	f.markOutsideFleet(lines, s)
	return f
}

// markOutsideFleet draws over all the lines. Where points are dense it leaves room
// between the marks, but always marks both ends of a stretch outside the fleet.
func (f *Figure) markOutsideFleet(lines []line, s scale) {
	if !slices.ContainsFunc(lines, func(l line) bool { return slices.Contains(l.outside, true) }) {
		return
	}
	f.key.addOutsideFleet()
	f.Plot.Add(painter(func(c draw.Canvas, at func(x, y float64) vg.Point) {
		for _, l := range lines {
			var marked vg.Point
			for i, outside := range l.outside {
				if !outside || math.IsNaN(l.x[i]+l.y[i]) {
					continue
				}
				point := at(l.x[i], l.y[i]/s.divisor)
				isEnd := i == 0 || i == len(l.outside)-1 || !l.outside[i-1] || !l.outside[i+1]
				gap := point.Sub(marked)
				if isEnd || math.Hypot(gap.X.Points(), gap.Y.Points()) > 4*outsideFleetMark.Radius.Points() {
					c.DrawGlyph(outsideFleetMark, point)
					marked = point
				}
			}
		}
	}))
}

// Lines draws columns of any frame against another. The y columns share an axis,
// which takes its unit from the first one's name. Figures that a study's frame says are
// outside the fleet are marked.
func Lines(df dataframe.DataFrame, x string, y ...string) *Figure {
	r := frame.Read(df)
	across := leverScale(unitName(r, x), r.Numbers(x)...)
	var lines []line
	var all []float64
	for _, column := range y {
		all = append(all, r.Numbers(column)...)
		lines = append(lines, line{
			name:    quantity(column),
			x:       across.all(r.Numbers(x)),
			y:       r.Numbers(column),
			outside: outsideFleet(r, column),
		})
	}
	if r.Err != nil || len(y) == 0 {
		return failed(errors.Join(errors.New("the lines need numeric columns for x and y"), r.Err))
	}
	f := lineFigure("", across.label(), unitName(r, y[0]), lines)
	across.tick(&f.Plot.X)
	f.key.note = frameNote(r)
	if len(y) > 1 {
		f.Plot.Y.Label.Text = sharedLabel(lines, scaleOf(unitName(r, y[0]), all...).unit)
	}
	return f
}

// sharedLabel titles an axis of several lines by the last word of their names, if that is the
// same for all, or else by what their unit measures.
func sharedLabel(lines []line, unit string) string {
	lastWord := func(l line) string { return capital(l.name[strings.LastIndex(l.name, " ")+1:]) }
	name := lastWord(lines[0])
	if slices.ContainsFunc(lines, func(l line) bool { return lastWord(l) != name }) {
		name = "Value"
		if strings.Contains(unit, "USD") {
			name = "Amount"
		}
	}
	return readable.WithUnit(name, unit)
}
