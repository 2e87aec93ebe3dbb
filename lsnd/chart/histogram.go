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

// Risk draws the histogram of a study's profits, for its first response.
func Risk(study *lsnd.Study) *Figure {
	r := frame.Read(study.Rows())
	responses, profits := r.Texts("response"), slices.Clone(r.Numbers("profit"))
	for i := range profits {
		if responses[i] != responses[0] {
			profits[i] = math.NaN()
		}
	}
	f := histogram(profits, "profit_"+money(study.Case()))
	f.Plot.Y.Label.Text = "Scenarios"
	return f.Titled("Distribution of profit, " + responses[0])
}

// Histogram draws the distribution of a column of any frame, with its median and its
// 5th and 95th percentiles.
func Histogram(df dataframe.DataFrame, column string) *Figure {
	r := frame.Read(df)
	f := histogram(r.Numbers(column), column)
	f.err = cmp.Or(r.Err, f.err)
	return f
}

func histogram(values []float64, column string) *Figure {
	s := scaleOf(values...)
	values = slices.DeleteFunc(s.all(values), func(v float64) bool { return math.IsNaN(v) || math.IsInf(v, 0) })
	if len(values) == 0 {
		return failed(errors.New("there are no figures to draw"))
	}
	slices.Sort(values)
	low, high := extent(values)
	width := roundStep(max(high-low, 1e-6*math.Abs(high), 1e-6) / min(60, 2*math.Sqrt(float64(len(values)))))
	first := math.Floor(low / width)
	counts := make([]float64, int(math.Floor(high/width)-first)+1)
	for _, value := range values {
		counts[int(math.Floor(value/width)-first)]++
	}
	f := newFigure("", s.label(column), "Count")
	f.addGrid(true)
	span(&f.Plot.X, 0.02, first*width, (first+float64(len(counts)))*width)
	f.Plot.Y.Min, f.Plot.Y.Max = 0, 1.06*slices.Max(counts)
	f.Plot.Add(painter(func(c draw.Canvas, at func(x, y float64) vg.Point) {
		for i, count := range counts {
			left := (first + float64(i)) * width
			c.FillPolygon(blue, corners(vg.Rectangle{Min: at(left+0.04*width, 0), Max: at(left+0.96*width, count)}))
		}
	}))
	for i, name := range []string{"5th percentile", "Median", "95th percentile"} {
		value := stat.Quantile([]float64{0.05, 0.5, 0.95}[i], stat.Empirical, values, nil)
		style := draw.LineStyle{Color: vermilion, Width: 1.3, Dashes: [][]vg.Length{{5, 3}, nil, {1.5, 2}}[i]}
		f.key.entries = append(f.key.entries, keyEntry{label: fmt.Sprintf("%s: %s", name, amount(value, max(-low, high))), line: style})
		f.Plot.Add(painter(func(c draw.Canvas, at func(x, y float64) vg.Point) {
			c.StrokeLine2(style, at(value, 0).X, c.Min.Y, at(value, 0).X, c.Max.Y)
		}))
	}
	return f
}
