package chart

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/go-gota/gota/dataframe"
	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/frame"
)

// Risk draws the histogram of a study's profits, for its first response. Those
// outside the fleet have a colour of their own.
func Risk(study *lsnd.Study) *Figure {
	r := frame.Read(study.Rows())
	responses, profits := r.Texts("response"), slices.Clone(r.Numbers("profit"))
	for i := range profits {
		if responses[i] != responses[0] {
			profits[i] = math.NaN()
		}
	}
	f := histogram(profits, outsideFleet(r, "profit"), "profit_"+money(study.Case()))
	f.Plot.Y.Label.Text = "Scenarios"
	return f.Titled("Distribution of profit, " + responses[0])
}

// Histogram draws the distribution of a column of any frame, with its median and its
// 5th and 95th percentiles.
func Histogram(df dataframe.DataFrame, column string) *Figure {
	r := frame.Read(df)
	f := histogram(r.Numbers(column), outsideFleet(r, column), column)
	f.err = cmp.Or(r.Err, f.err)
	return f
}

func histogram(all []float64, isOutside []bool, column string) *Figure {
	s := scaleOf(all...)
	var values, outside []float64
	for i, value := range s.all(all) {
		if math.IsNaN(value) || math.IsInf(value, 0) {
			continue
		}
		values = append(values, value)
		if isOutside[i] {
			outside = append(outside, value)
		}
	}
	if len(values) == 0 {
		return failed(errors.New("there are no figures to draw"))
	}
	slices.Sort(values)
	low, high := extent(values)
	width := roundStep(max(high-low, 1e-6*math.Abs(high), 1e-6) / min(60, 2*math.Sqrt(float64(len(values)))))
	first := math.Floor(low / width)
	countsOf := func(values []float64) []float64 {
		counts := make([]float64, int(math.Floor(high/width)-first)+1)
		for _, value := range values {
			counts[int(math.Floor(value/width)-first)]++
		}
		return counts
	}
	counts, outsideCounts := countsOf(values), countsOf(outside)
	f := newFigure("", s.label(column), "Count")
	f.addGrid(true)
	span(&f.Plot.X, 0.02, first*width, (first+float64(len(counts)))*width)
	f.Plot.Y.Min, f.Plot.Y.Max = 0, 1.06*slices.Max(counts)
	f.Plot.Add(painter(func(c draw.Canvas, at func(x, y float64) vg.Point) {
		for i, count := range counts {
			left, right := (first+float64(i)+0.04)*width, (first+float64(i)+0.96)*width
			within := count - outsideCounts[i]
			c.FillPolygon(blue, corners(vg.Rectangle{Min: at(left, 0), Max: at(right, within)}))
			if within < count {
				c.FillPolygon(orange, corners(vg.Rectangle{Min: at(left, within), Max: at(right, count)}))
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
