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
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
	"linerlab/lsnd/internal/view/readable"
)

type cell struct {
	x, y  int
	fill  color.Color
	label string
	dark  bool
	// outside is true for a scenario outside the fleet.
	outside bool
}

func cellFigure(title, xLabel, yLabel string, columns, rows []string, cells []cell) *Figure {
	f := newFigure(title, xLabel, yLabel)
	nameTicks(&f.Plot.X, columns)
	nameTicks(&f.Plot.Y, rows)
	f.Plot.Add(painter(func(c draw.Canvas, at func(x, y float64) vg.Point) {
		c.FillPolygon(faint, corners(vg.Rectangle{Min: at(-0.5, -0.5), Max: at(float64(len(columns))-0.5, float64(len(rows))-0.5)}))
		for _, cell := range cells {
			x, y := float64(cell.x), float64(cell.y)
			// The overlap hides the seams that anti-aliasing would leave.
			c.FillPolygon(cell.fill, corners(vg.Rectangle{Min: at(x-0.5, y-0.5), Max: at(x+0.5, y+0.5).Add(vg.Point{X: 0.3, Y: 0.3})}))
			style := lettering(8, text.XCenter)
			if cell.dark {
				style.Color = paper
			}
			c.FillText(style, at(x, y).Add(vg.Point{Y: 1}), cell.label)
		}
		// A mark stands above and to the right of its number, and shrinks with the cell.
		for _, cell := range cells {
			if cell.outside {
				centre, corner := at(float64(cell.x), float64(cell.y)), at(float64(cell.x)+0.5, float64(cell.y)+0.5)
				half, mark := corner.Sub(centre), outsideFleetMark
				mark.Radius = min(mark.Radius, 0.6*min(half.X, half.Y))
				inset := 1.5 * mark.Radius
				c.DrawGlyphNoClip(mark, centre.Add(vg.Point{X: min(half.X-inset, 17), Y: min(half.Y-inset, 8)}))
			}
		}
	}))
	return f
}

// thinned blanks names so that at most so many are left.
func thinned(names []string, most int) []string {
	kept := make([]string, len(names))
	for i := 0; i < len(names); i += (len(names) + most - 1) / most {
		kept[i] = names[i]
	}
	return kept
}

// HeatMap draws a column of a two-lever sweep's Rows, such as "profit", for its first
// response. An infeasible scenario is grey, and one outside the fleet is marked.
func HeatMap(study *lsnd.Study, column string) *Figure {
	sweep := facts.OfStudy(study)
	rows, levers := sweep.Option(0), sweep.LeverNames()
	if column == facts.GainAnyway || column == facts.GainFromAdapting {
		rows = sweep.Redesigns()
	}
	if sweep.Kind != facts.Sweep || len(levers) != 2 {
		return failed(errors.New("a heat map needs a sweep of two levers"))
	}
	r := &frame.Reader{Grid: sweep.RowsTable(rows)}
	values, valueName := studyColumn(sweep, r, column)
	if r.Err != nil {
		return failed(r.Err)
	}
	var names [2][]string
	var places [2][]int
	for axis, lever := range levers {
		for _, name := range r.Texts(lever) {
			if !slices.Contains(names[axis], name) {
				names[axis] = append(names[axis], name)
			}
			places[axis] = append(places[axis], slices.Index(names[axis], name))
		}
	}
	s := scaleOf(valueName, values...)
	values = s.all(values)
	low, high := extent(values)
	var cells []cell
	for i, value := range values {
		if math.IsNaN(value) {
			continue
		}
		share := (value - low) / (high - low)
		next := cell{
			x:       places[0][i],
			y:       places[1][i],
			fill:    shade(share),
			dark:    !(share >= 0.6), // equal values take the middle shade
			outside: rows[i].IsOutsideFleet(),
		}
		if len(names[0]) <= 14 && len(names[1]) <= 18 {
			next.label = amount(value, max(-low, high))
		}
		cells = append(cells, next)
	}
	xLabel, yLabel := leverScale(levers[0]).label(), leverScale(levers[1]).label()
	f := cellFigure(s.name+", "+rows[0].Response, xLabel, yLabel, thinned(names[0], 14), thinned(names[1], 18), cells)
	f.Height = 4.6 * vg.Inch
	f.key.setBar(s.label(), low, high)
	f.key.note = studyNote(sweep)
	if slices.ContainsFunc(rows, facts.Row.IsOutsideFleet) {
		f.key.addOutsideFleet()
	}
	return f
}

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
			f.key.addBlock(capital(source)+": "+wording.Thousands(count, 0), fill(source))
		}
	}
	f.key.addBlock("None", faint)
	return f
}
