package chart

import (
	"errors"
	"image/color"
	"math"
	"slices"
	"strings"

	"github.com/go-gota/gota/dataframe"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/view/facts"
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
	// halfWidths, if not nil, draw a band round the points that have one.
	halfWidths []float64
	// look is nil where the line takes the next colour, and has its name in the key.
	look *keyEntry
}

func (l *line) add(x float64, y facts.Estimate, isOutside bool) {
	l.x, l.y = append(l.x, x), append(l.y, y.Mean)
	l.halfWidths, l.outside = append(l.halfWidths, y.HalfWidth), append(l.outside, isOutside)
}

// edge is the band's upper one for a side of 1, and its lower one for -1.
func (l line) edge(side float64) (ys []float64) {
	for i, halfWidth := range l.halfWidths {
		ys = append(ys, l.y[i]+side*halfWidth)
	}
	return ys
}

func (l line) hasBand() bool {
	return slices.ContainsFunc(l.halfWidths, func(halfWidth float64) bool { return halfWidth > 0 })
}

// colourOf is for one of so many things that a chart tells apart.
func colourOf(index, count int) color.RGBA {
	if count > len(palette)-1 {
		return shade(0.92 * float64(index) / float64(count-1))
	}
	return palette[index]
}

// mostGlyphs is how many points a line may have and still show each.
const mostGlyphs = 40

func lookOf(l line, index, count int) keyEntry {
	colour := colourOf(index, count)
	look := keyEntry{label: l.name, line: draw.LineStyle{Color: colour, Width: 1.5}}
	if l.isLevel {
		look.line.Dashes = []vg.Length{5, 3}
	} else if len(l.x) <= mostGlyphs {
		look.glyph = draw.GlyphStyle{Color: colour, Radius: 2.6, Shape: glyphs[index%len(glyphs)]}
	}
	return look
}

// stretches are the runs of points that have figures.
func stretches(xs, ys []float64, s scale, at func(x, y float64) vg.Point) (all [][]vg.Point) {
	isBroken := true
	for i, y := range ys {
		if math.IsNaN(xs[i] + y) {
			isBroken = true
			continue
		}
		if isBroken {
			all, isBroken = append(all, nil), false
		}
		all[len(all)-1] = append(all[len(all)-1], at(xs[i], y/s.divisor))
	}
	return all
}

func translucent(c color.Color) color.Color {
	own := color.NRGBAModel.Convert(c).(color.NRGBA)
	own.A = 50
	return own
}

func (f *Figure) addBand(l line, colour color.Color, s scale) {
	f.Plot.Add(painter(func(c draw.Canvas, at func(x, y float64) vg.Point) {
		lower := stretches(l.x, l.edge(-1), s, at)
		for i, upper := range stretches(l.x, l.edge(1), s, at) {
			slices.Reverse(lower[i])
			outline := slices.Concat(upper, lower[i])
			if len(upper) == 1 {
				c.StrokeLines(draw.LineStyle{Color: translucent(colour), Width: 8}, c.ClipLinesXY(outline)...)
			} else {
				c.FillPolygon(translucent(colour), c.ClipPolygonXY(outline))
			}
		}
	}))
}

// lineFigure breaks a line where a value is missing.
func lineFigure(title, xLabel, yColumn string, lines []line) *Figure {
	var xs, ys []float64
	for _, l := range lines {
		xs, ys = append(xs, l.x...), slices.Concat(ys, l.y, l.edge(-1), l.edge(1))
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
	looks := make([]keyEntry, len(lines))
	for i, l := range lines {
		if l.look != nil {
			looks[i] = *l.look
		} else {
			looks[i] = lookOf(l, i, len(lines))
		}
		if l.look == nil && (len(lines) > 1 || l.hasBand()) {
			f.key.entries = append(f.key.entries, looks[i])
		}
		if l.hasBand() {
			f.addBand(l, looks[i].line.Color, s)
		}
	}
	if slices.ContainsFunc(lines, line.hasBand) {
		f.key.addBlock("95% interval of the mean", translucent(grey))
	}
	f.Plot.Add(painter(func(c draw.Canvas, at func(x, y float64) vg.Point) {
		for i, l := range lines {
			for _, stretch := range stretches(l.x, l.y, s, at) {
				c.StrokeLines(looks[i].line, c.ClipLinesXY(stretch)...)
				for _, point := range stretch {
					c.DrawGlyph(looks[i].glyph, point)
				}
			}
		}
	}))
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
// outside the fleet are marked, and its intervals are drawn as bands.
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
		if interval := r.Find(facts.IntervalColumn(column)); interval != nil {
			lines[len(lines)-1].halfWidths = interval.Numbers
		}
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
	lastWord := func(l line) string { return wording.Capitalised(l.name[strings.LastIndex(l.name, " ")+1:]) }
	name := lastWord(lines[0])
	if slices.ContainsFunc(lines, func(l line) bool { return lastWord(l) != name }) {
		name = "Value"
		if strings.Contains(unit, "USD") {
			name = "Amount"
		}
	}
	return readable.WithUnit(name, unit)
}
