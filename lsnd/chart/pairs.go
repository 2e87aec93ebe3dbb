package chart

import (
	"errors"
	"image/color"
	"math"
	"slices"
	"strings"

	"github.com/go-gota/gota/dataframe"
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/view/frame"
	"linerlab/lsnd/internal/view/readable"
)

// pairFigure has a cell for each row of pairs, origins down the side.
func pairFigure(title string, ports dataframe.DataFrame, pairs *frame.Reader, bothWays bool, fill func(row int) color.Color) *Figure {
	list := frame.Read(ports)
	names, origins, destinations := list.Texts("port"), pairs.Texts("origin"), pairs.Texts("destination")
	if err := errors.Join(list.Err, pairs.Err); err != nil {
		return failed(err)
	}
	place := map[string]int{}
	for i, name := range names {
		place[name] = i
	}
	var cells []cell
	for i := range origins {
		from, hasFrom := place[origins[i]]
		to, hasTo := place[destinations[i]]
		if !hasFrom || !hasTo {
			return failed(errors.New(origins[i] + " to " + destinations[i] + " is not between the ports given"))
		}
		if colour := fill(i); colour != nil {
			if cells = append(cells, cell{x: to, y: len(names) - 1 - from, fill: colour}); bothWays {
				cells = append(cells, cell{x: from, y: len(names) - 1 - to, fill: colour})
			}
		}
	}
	columns := thinned(names, 70)
	rows := slices.Clone(columns)
	slices.Reverse(rows)
	f := cellFigure(title, "Destination", "Origin", columns, rows, cells)
	f.Width = min(8.5*vg.Inch, 4.5*vg.Inch+vg.Length(len(names))*5)
	f.Height = f.Width
	size := min(9, 400/vg.Length(min(70, max(1, len(names)))))
	f.Plot.X.Tick.Label.Font.Size, f.Plot.Y.Tick.Label.Font.Size = size, size
	f.Plot.X.Tick.Label.Rotation, f.Plot.X.Tick.Label.XAlign, f.Plot.X.Tick.Label.YAlign = math.Pi/2, text.XRight, text.YCenter
	// An axis line would run through the ends of the upright names.
	f.Plot.X.Width, f.Plot.Y.Width = 0, 0
	return f
}

// Demand draws the demand between all ports on a logarithmic scale, with the demands of
// one pair added up. It takes the Ports and Demand frames of a case, or of the paper's data.
func Demand(ports, demand dataframe.DataFrame) *Figure {
	r, column := frame.Read(demand), "teu_per_year"
	if r.Find("ffe_per_week") != nil {
		column = "ffe_per_week"
	}
	logs := lists.Map(pairTotals(r, column), math.Log10)
	low, high := extent(logs)
	low, high = math.Floor(low), max(high, math.Floor(low)+1)
	f := pairFigure("Demand between ports", ports, r, false, func(row int) color.Color {
		if math.IsInf(logs[row], -1) {
			return nil
		}
		return shade((logs[row] - low) / (high - low))
	})
	f.key.barLabel = readable.WithUnit("Demand", scaleOf(column).unit) + "; grey is none"
	for power := low; power <= high; power++ {
		f.key.barTicks = append(f.key.barTicks, plot.Tick{Value: (power - low) / (high - low), Label: wording.Thousands(math.Pow(10, power), max(0, -int(power)))})
	}
	return f
}

// pairTotals gives each row the sum of a column over all rows of its pair, which share one cell.
func pairTotals(pairs *frame.Reader, column string) []float64 {
	origins, destinations, values := pairs.Texts("origin"), pairs.Texts("destination"), pairs.Numbers(column)
	if pairs.Err != nil {
		return nil
	}
	totals := map[[2]string]float64{}
	for i, value := range values {
		totals[[2]string{origins[i], destinations[i]}] += value
	}
	byRow := make([]float64, len(values))
	for i := range byRow {
		byRow[i] = totals[[2]string{origins[i], destinations[i]}]
	}
	return byRow
}

// Provenance draws which figures are printed, fitted, assumed or given. It takes a
// Ports frame, and a Distances or Demand frame.
func Provenance(ports, pairs dataframe.DataFrame) *Figure {
	r, title := frame.Read(pairs), "Sources of the demand"
	sources, isDistances := r.Texts("source"), r.Find("nm") != nil
	if isDistances {
		title = "Sources of the distances"
	}
	known := []string{"printed", "fitted", "assumed", "given"}
	fill := func(source string) color.Color {
		source, _, _ = strings.Cut(source, ";") // what follows is about the rate
		if i := slices.Index(known, source); i >= 0 {
			return palette[i]
		}
		return grey
	}
	f := pairFigure(title, ports, r, isDistances, func(row int) color.Color { return fill(sources[row]) })
	counts := map[color.Color]float64{}
	for _, source := range sources {
		counts[fill(source)]++
	}
	for _, source := range append(known, "other") {
		if count := counts[fill(source)]; count > 0 {
			f.key.addBlock(wording.Capitalised(source)+": "+wording.Thousands(count, 0), fill(source))
		}
	}
	f.key.addBlock("None", faint)
	return f
}
