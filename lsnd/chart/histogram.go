package chart

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/go-gota/gota/dataframe"
	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
)

// Risk draws the histogram of a study's profits, for its first network and response. Those
// outside the fleet have a colour of their own. For a study made by DesignRobust it draws
// the test, since the scenarios that were searched flatter the network.
func Risk(study *lsnd.Study) *Figure {
	if test := study.Test(); test != nil {
		f := Risk(test)
		return f.Titled(f.Plot.Title.Text + ", on the test draws")
	}
	s := facts.OfStudy(study)
	if len(s.Rows) == 0 {
		return failed(errNoFigures)
	}
	if weights := lists.Map(s.Rows, facts.Row.Weight); s.ComparesDesigns() && slices.Min(weights) != slices.Max(weights) {
		return failed(errors.New("the scenarios have different weights, which a histogram would ignore; use Robustness"))
	}
	first, m := s.Rows[0], studyMeasure(s)
	rows := slices.DeleteFunc(slices.Clone(s.Rows), func(row facts.Row) bool { return row.Network != first.Network || row.Response != first.Response })
	f := histogram(lists.Map(rows, m.ofRow), lists.Map(rows, facts.Row.IsOutsideFleet), m.column(s.Case))
	f.Plot.Y.Label.Text, f.key.note = "Scenarios", studyNote(s)
	if missing := lists.Count(rows, facts.Row.HasFailed); missing > 0 {
		f.key.note = strings.TrimSpace(fmt.Sprintf("Scenarios without figures are left out: %d. %s", missing, f.key.note))
	}
	subject := first.Response
	if len(s.Networks) > 1 {
		subject = first.Network + ", " + subject
	}
	return f.Titled("Distribution of " + m.name + ", " + subject + s.Scenario())
}

// Histogram draws the distribution of a column of any frame, with its median and its
// 5th and 95th percentiles.
func Histogram(df dataframe.DataFrame, column string) *Figure {
	r := frame.Read(df)
	f := histogram(r.Numbers(column), outsideFleet(r, column), unitName(r, column))
	f.key.note = frameNote(r)
	f.err = cmp.Or(r.Err, f.err)
	return f
}

// bins are of a round width, and one of their edges is at 0 or would be.
type bins struct {
	width float64
	// first is the number of widths from 0 to the left edge.
	first float64
	count int
}

func binsOf(values []float64) bins {
	low, high := extent(values)
	wanted := min(60, 2*math.Sqrt(float64(len(values))))
	b := bins{width: roundStep(max(high-low, 1e-6*math.Abs(high), 1e-6) / wanted)}
	b.first = math.Floor(low / b.width)
	b.count = int(math.Floor(high/b.width)-b.first) + 1
	return b
}

// upTo ends the bins at a value that none exceeds, so that a full share is not shown as more.
func (b bins) upTo(most float64) bins {
	b.count = max(1, min(b.count, int(math.Ceil(most/b.width)-b.first)))
	return b
}

func (b bins) index(value float64) int { return min(int(math.Floor(value/b.width)-b.first), b.count-1) }

// totals sums the values' weights by bin. Without weights it counts.
func (b bins) totals(values, weights []float64) []float64 {
	totals := make([]float64, b.count)
	for i, value := range values {
		if weights == nil {
			totals[b.index(value)]++
		} else {
			totals[b.index(value)] += weights[i]
		}
	}
	return totals
}

func (b bins) bar(at func(x, y float64) vg.Point, bin int, bottom, top float64) []vg.Point {
	left := b.first + float64(bin)
	return corners(vg.Rectangle{Min: at((left+0.04)*b.width, bottom), Max: at((left+0.96)*b.width, top)})
}

func (f *Figure) addBinAxes(b bins, heights []float64) {
	f.addGrid(true)
	span(&f.Plot.X, 0.02, b.first*b.width, (b.first+float64(b.count))*b.width)
	f.Plot.Y.Min, f.Plot.Y.Max = 0, 1.06*slices.Max(heights)
	f.Plot.Y.Tick.Marker = wholeTicks
}

func histogram(all []float64, isOutside []bool, column string) *Figure {
	s := leverScale(column, all...)
	var values, outside []float64
	for i, value := range s.all(all) {
		if !isFigure(value) {
			continue
		}
		values = append(values, value)
		if isOutside[i] {
			outside = append(outside, value)
		}
	}
	if len(values) == 0 {
		return failed(errNoFigures)
	}
	slices.Sort(values)
	low, high := extent(values)
	b := binsOf(values)
	if s.divisor == percent {
		b = b.upTo(100)
	}
	counts, outsideCounts := b.totals(values, nil), b.totals(outside, nil)
	f := newFigure("", s.label(), "Count")
	f.addBinAxes(b, counts)
	f.Plot.Add(painter(func(c draw.Canvas, at func(x, y float64) vg.Point) {
		for i, count := range counts {
			within := count - outsideCounts[i]
			c.FillPolygon(blue, b.bar(at, i, 0, within))
			if within < count {
				c.FillPolygon(orange, b.bar(at, i, within, count))
			}
		}
	}))
	if len(outside) > 0 {
		f.key.addBlock(fmt.Sprintf("%s: %d of %d", outsideFleetLabel, len(outside), len(values)), orange)
	}
	for i, name := range []string{"5th percentile", "Median", "95th percentile"} {
		value := stat.Quantile([]float64{0.05, 0.5, 0.95}[i], stat.Empirical, values, nil)
		style := draw.LineStyle{Color: ink, Width: 1.3, Dashes: [][]vg.Length{{5, 3}, nil, {1.5, 2}}[i]}
		f.key.entries = append(f.key.entries, keyEntry{label: fmt.Sprintf("%s: %s", name, amount(value, max(-low, high))), line: style})
		f.Plot.Add(painter(func(c draw.Canvas, at func(x, y float64) vg.Point) {
			c.StrokeLine2(style, at(value, 0).X, c.Min.Y, at(value, 0).X, c.Max.Y)
		}))
	}
	return f
}
