package chart

import (
	"image/color"
	"math"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/view/facts"
)

var (
	callLine = draw.LineStyle{Color: vermilion, Width: 4}
	waitLine = draw.LineStyle{Color: grey, Width: 1, Dashes: []vg.Length{1, 1}}
)

// stop is a call on a voyage, and the speed of the leg that leaves it.
type stop struct {
	port, arrivalUTC         string
	nm                       float64 // from the first port
	arrivalDay, departureDay float64
	knots                    float64
}

// TimeDistance draws one ship's round trip on a service: days across, and distance
// along the rotation downwards. So a steep leg is a fast one, and a call is level.
// A ship with time to spare is drawn as waiting at the end of its leg. Each call's
// port, arrival and onward speed stand beside the plot, as in the result's Timetable.
func TimeDistance(result *lsnd.Result, service string) *Figure {
	r := facts.OfResult(result)
	s, err := r.Service(service)
	if err != nil {
		return failed(err)
	}
	stops := voyage(r, s.Legs)
	end := stops[len(stops)-1]
	f := newFigure("Round trip of "+service+r.Scenario(), "Day of the voyage", "Distance along the rotation (nm)")
	f.Height = max(f.Height, 90+callRowHeight*vg.Length(len(stops)))
	f.Plot.X.Min, f.Plot.X.Max = 0, math.Ceil(end.arrivalDay)
	f.Plot.X.Tick.Marker = plot.TickerFunc(dayTicks)
	f.Plot.Y.Min, f.Plot.Y.Max = 0, max(1, end.nm)
	f.Plot.Y.Scale = plot.InvertedScale{Normalizer: plot.LinearScale{}}
	f.addGrid(false)

	colourOf := f.addSpeedKey(stops[:len(stops)-1])
	f.key.entries = append(f.key.entries, keyEntry{label: "In port", line: callLine})
	if waits(stops) {
		f.key.entries = append(f.key.entries, keyEntry{label: "Time to spare", line: waitLine})
	}
	f.Plot.Add(callList(stops), painter(func(c draw.Canvas, at func(x, y float64) vg.Point) {
		drawVoyage(c, at, stops, colourOf)
	}))
	return f
}

// voyage ends with the return to the first port.
func voyage(r *facts.Result, legs []facts.Leg) (stops []stop) {
	day := func(hour float64) float64 {
		return hour/model.HoursPerDay - math.Floor(legs[0].ArrivalHour/model.HoursPerDay)
	}
	home := stop{port: r.PortName(legs[0].From), arrivalUTC: facts.WeekdayAndTime(legs[0].ArrivalHour), knots: math.NaN()}
	for _, leg := range legs {
		stops = append(stops, stop{
			port:         r.PortName(leg.From),
			arrivalUTC:   facts.WeekdayAndTime(leg.ArrivalHour),
			nm:           home.nm,
			arrivalDay:   day(leg.ArrivalHour),
			departureDay: day(leg.DepartureHour),
			knots:        leg.Knots,
		})
		home.nm += leg.Way.NM
		home.arrivalDay = day(leg.DepartureHour + leg.Hours)
	}
	return append(stops, home)
}

// landfallDay is when a ship would reach the next port if it did not wait.
func landfallDay(from, to stop) float64 {
	return from.departureDay + (to.nm-from.nm)/from.knots/model.HoursPerDay
}

// waits reports whether any leg has over half an hour to spare.
func waits(stops []stop) bool {
	for i, to := range stops[1:] {
		if model.HoursPerDay*(to.arrivalDay-landfallDay(stops[i], to)) > 0.5 {
			return true
		}
	}
	return false
}

// dayTicks fall on whole days, or on whole weeks if the voyage is long.
func dayTicks(_, lastDay float64) (ticks []plot.Tick) {
	step := 1.0
	if lastDay > 15 {
		step = 7 * math.Ceil(lastDay/7/12)
	}
	for day := 0.0; day <= lastDay; day += step {
		ticks = append(ticks, plot.Tick{Value: day, Label: wording.Thousands(day, 0)})
	}
	return ticks
}

func knotsText(knots float64) string { return wording.Thousands(knots, 1) }

// addSpeedKey explains the legs' colours, and returns the colour of each speed.
func (f *Figure) addSpeedKey(calls []stop) func(knots float64) color.Color {
	slowest, fastest := extent(lists.Map(calls, func(call stop) float64 { return call.knots }))
	if knotsText(slowest) == knotsText(fastest) {
		label := "At sea, at " + strings.TrimSuffix(knotsText(fastest), ".0") + " knots"
		f.key.entries = append(f.key.entries, keyEntry{label: label, line: draw.LineStyle{Color: blue, Width: 2}})
		return func(float64) color.Color { return blue }
	}
	slowest, fastest = math.Floor(slowest), math.Ceil(fastest)
	f.key.setBar("Speed at sea (knots)", slowest, fastest)
	return func(knots float64) color.Color { return shade((knots - slowest) / (fastest - slowest)) }
}

func drawVoyage(c draw.Canvas, at func(x, y float64) vg.Point, stops []stop, colourOf func(knots float64) color.Color) {
	for i, to := range stops[1:] {
		from := stops[i]
		departure, landfall := at(from.departureDay, from.nm), at(landfallDay(from, to), to.nm)
		// The dark edge keeps the palest speeds visible, in grey print too.
		c.StrokeLines(draw.LineStyle{Color: ink, Width: 2.6}, []vg.Point{departure, landfall})
		c.StrokeLines(draw.LineStyle{Color: colourOf(from.knots), Width: 2}, []vg.Point{departure, landfall})
		c.StrokeLines(waitLine, []vg.Point{landfall, at(to.arrivalDay, to.nm)})

		const roomForLabel = 30
		if departure.Y-landfall.Y > roomForLabel {
			beside := departure.Add(landfall).Scale(0.5).Add(vg.Point{X: -5, Y: -5})
			style := lettering(8, text.XRight)
			label := knotsText(from.knots) + " kn"
			if beside.X-style.Width(label) < c.Min.X {
				style.XAlign, beside = text.XLeft, beside.Add(vg.Point{X: 10, Y: 10})
			}
			c.FillText(style, beside, label)
		}
	}
	for _, call := range stops[:len(stops)-1] {
		c.StrokeLines(callLine, []vg.Point{at(call.arrivalDay, call.nm), at(call.departureDay, call.nm)})
	}
}
