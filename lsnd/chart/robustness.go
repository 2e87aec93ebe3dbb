package chart

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/readable"
)

var (
	robustMark = draw.GlyphStyle{Color: blue, Radius: 3.2, Shape: draw.CircleGlyph{}}
	baseMark   = draw.GlyphStyle{Color: orange, Radius: 3.6, Shape: draw.PyramidGlyph{}}
	noSailMark = draw.GlyphStyle{Color: vermilion, Radius: 2.5, Shape: draw.BoxGlyph{}}
)

// duel is the rows of one scenario: the robust network's, and then the base design's.
type duel = []facts.Row

// Robustness draws a study made by DesignRobust: the profit of the robust network and of the
// base design in each scenario that was searched. If the study has a test, the robust
// network's gain on those draws stands beside it. Without revenue, it draws costs and savings.
func Robustness(study *lsnd.Study) *Figure {
	if study.Objective() == "" {
		return failed(errors.New("a chart of robustness needs a study made by DesignRobust"))
	}
	s := facts.OfStudy(study)
	m := studyMeasure(s)
	f := duelFigure(s, m)
	notes := []string{studyNote(s)}
	if s.Test != nil && f.err == nil {
		notes = append(notes, f.addGains(s.Test.ByScenario(), m, s.Case)...)
	}
	f.key.note = strings.TrimSpace(strings.Join(notes, " "))
	return f
}

// duelFigure has a row for each scenario, the robust network's best at the top.
func duelFigure(study *facts.Study, m measure) *Figure {
	const mostNamed = 20
	duels := study.ByScenario()
	slices.SortStableFunc(duels, func(a, b duel) int { return cmp.Compare(a[0].ProfitUSD(), b[0].ProfitUSD()) })
	names := lists.Map(duels, func(d duel) string { return d[0].Scenario.Name })
	values := lists.Map(study.Rows, m.ofRow)
	if !slices.ContainsFunc(values, isFigure) {
		return failed(errNoFigures)
	}
	s := scaleOf(m.column(study.Case), values...)
	f := newFigure(fmt.Sprintf("%s in the %d scenarios searched", wording.Capitalised(m.name), len(duels))+study.Scenario(), s.label(), "")
	f.addGrid(false)
	span(&f.Plot.X, 0.08, s.all(values)...)
	size := vg.Length(1)
	if len(duels) > mostNamed {
		names, size = make([]string, len(duels)), 0.7
		f.Plot.Y.Label.Text = "Scenarios, in order of the robust network's " + m.name
	}
	nameTicks(&f.Plot.Y, names)
	f.Height = min(max(3.4*vg.Inch, 85+15*vg.Length(len(duels))), 5.3*vg.Inch)
	f.Plot.Add(painter(func(c draw.Canvas, at func(x, y float64) vg.Point) {
		for row, d := range duels {
			x := s.all(lists.Map(d, m.ofRow))
			drawDuel(c, d, [2]vg.Point{at(x[0], float64(row)), at(x[1], float64(row))}, size)
		}
	}))
	f.key.entries = []keyEntry{{label: "Robust network", glyph: robustMark}, {label: "Base design", glyph: baseMark}}
	if slices.ContainsFunc(values, math.IsNaN) {
		f.key.entries = append(f.key.entries, keyEntry{label: "The network not shown cannot sail", glyph: noSailMark})
	}
	if slices.ContainsFunc(study.Rows, facts.Row.IsOutsideFleet) {
		f.key.addOutsideFleet()
	}
	return f
}

// drawDuel joins the two networks' marks, at a share of their usual size.
func drawDuel(c draw.Canvas, d duel, places [2]vg.Point, size vg.Length) {
	put := func(mark draw.GlyphStyle, at vg.Point) {
		mark.Radius *= size
		c.DrawGlyphNoClip(mark, at)
	}
	y := places[0].Y
	c.StrokeLine2(draw.LineStyle{Color: faint, Width: 0.4}, c.Min.X, y, c.Max.X, y)
	if slices.ContainsFunc(d, facts.Row.HasFailed) {
		put(noSailMark, vg.Point{X: c.Min.X, Y: y}) // at the very edge, where it is no figure
	} else {
		c.StrokeLines(draw.LineStyle{Color: grey, Width: 1}, places[:])
	}
	for i, mark := range slices.Backward([]draw.GlyphStyle{robustMark, baseMark}) {
		if d[i].HasFailed() {
			continue
		}
		put(mark, places[i])
		if d[i].IsOutsideFleet() {
			// It stands beside the mark, on the side away from the other network's.
			aside := vg.Point{X: 9 * size}
			if places[i].X < places[1-i].X {
				aside.X = -aside.X
			}
			put(outsideFleetMark, places[i].Add(aside))
		}
	}
}

// addGains puts a histogram of the robust network's gains beside the plot. It returns notes
// on the draws that have no gain, or a doubtful one.
func (f *Figure) addGains(duels []duel, m measure, c *model.Case) (notes []string) {
	var gains, weights []float64
	var unsailed, uneven, outside int
	for _, d := range duels {
		switch {
		case slices.ContainsFunc(d, facts.Row.HasFailed):
			unsailed++
		case math.Abs(d[0].Shortfall()-d[1].Shortfall()) >= 0.5:
			uneven++
		default:
			gains, weights = append(gains, d[0].ProfitUSD()-d[1].ProfitUSD()), append(weights, d[0].Weight())
			if slices.ContainsFunc(d, facts.Row.IsOutsideFleet) {
				outside++
			}
		}
	}
	note := func(count int, what string) {
		if count > 0 {
			notes = append(notes, fmt.Sprintf("In %d of the %d test draws %s.", count, len(duels), what))
		}
	}
	note(unsailed, "a network cannot sail, and those are left out")
	note(uneven, "the two carry different amounts of must-carry cargo, and those are left out")
	note(outside, "a network is outside the fleet")
	if low, high := extent(gains); max(-low, high) < 0.5 {
		note(len(gains), "the two networks do equally well")
		return notes
	}
	word := map[measure]string{byProfit: "gain", byCost: "saving"}[m]
	s := scaleOf(facts.Column(c, word+"_{money}"), gains...)
	floats.Scale(100/floats.Sum(weights), weights)
	title := fmt.Sprintf("%s on %d draws that the search never saw", wording.Capitalised(word), len(gains))
	f.beside = gainPlot(title, readable.WithUnit(s.name+" over the base design", s.unit), s.all(gains), weights)
	f.Width = 10 * vg.Inch
	return notes
}

// gainPlot colours a bar by the network that does better there.
func gainPlot(title, xLabel string, gains, percents []float64) *plot.Plot {
	f := newFigure(title, xLabel, "Share of the draws (%)")
	bins := binsOf(append([]float64{0}, gains...)) // the axis shows how far the gains are from none
	heights := bins.totals(gains, percents)
	f.addBinAxes(bins, heights)
	f.Plot.Y.Max *= 1.1 // room for the mean's label
	mean := stat.Mean(gains, percents)
	low, high := extent(gains)
	f.Plot.Add(painter(func(c draw.Canvas, at func(x, y float64) vg.Point) {
		for i, height := range heights {
			colour := robustMark.Color
			if bins.first+float64(i) < 0 {
				colour = baseMark.Color
			}
			c.FillPolygon(colour, bins.bar(at, i, 0, height))
		}
		top := vg.Point{X: at(mean, 0).X, Y: c.Max.Y}
		c.StrokeLine2(draw.LineStyle{Color: ink, Width: 1.3}, top.X, c.Min.Y, top.X, top.Y)
		style, aside := lettering(9, text.XLeft), vg.Point{X: 4, Y: -5}
		if top.X > c.Center().X {
			style.XAlign, aside.X = text.XRight, -aside.X
		}
		c.FillText(style, top.Add(aside), "Mean: "+amount(mean, max(-low, high)))
	}))
	return f.Plot
}
