package chart

import (
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/base/lists"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

const (
	callRowHeight = vg.Length(10.5)

	// The widths of the list's columns.
	dayWidth, arrivalWidth, speedWidth = vg.Length(14), vg.Length(52), vg.Length(34)
)

// callList is a plotter that lists a voyage's calls to the right of a time-distance
// plot. Each row is as near its port's distance as the others allow.
type callList []stop

func listLettering(align text.XAlignment) text.Style { return lettering(8, align) }

func (s stop) shortPort() string { return shortened(s.port, 24) }

// dayText rounds to the minute first, as the arrival's time does.
func (s stop) dayText() string {
	const minutesPerDay = 24 * 60
	return fmt.Sprint(int(math.Round(s.arrivalDay*minutesPerDay)) / minutesPerDay)
}

func (list callList) portWidth() vg.Length {
	widest := vg.Length(30)
	for _, s := range list {
		widest = max(widest, listLettering(text.XLeft).Width(s.shortPort()))
	}
	return widest + 4
}

// leaderWidth is the room for the lines from the plot to the list. In a long list
// they run further up or down, and need more room to stay apart.
func (list callList) leaderWidth() vg.Length { return min(20+vg.Length(len(list))*0.7, 60) }

// GlyphBoxes has the plot leave room for the list and its heading.
func (list callList) GlyphBoxes(*plot.Plot) []plot.GlyphBox {
	width := list.leaderWidth() + list.portWidth() + dayWidth + arrivalWidth + speedWidth
	size := vg.Point{X: width, Y: 1.7 * callRowHeight}
	return []plot.GlyphBox{{X: 1, Y: 1, Rectangle: vg.Rectangle{Max: size}}}
}

// Plot draws the list, and a line from each port's distance to its row.
func (list callList) Plot(c draw.Canvas, p *plot.Plot) {
	_, heightOf := p.Transforms(&c)
	left := c.Max.X + list.leaderWidth()
	dayEnd := left + list.portWidth() + dayWidth
	writeRow := func(y vg.Length, heading bool, port, day, arrival, knots string) {
		words, number := listLettering(text.XLeft), listLettering(text.XRight)
		if heading {
			words.Color, number.Color = grey, grey
		}
		y++ // centres the letters on the line
		c.FillText(words, vg.Point{X: left, Y: y}, port)
		c.FillText(number, vg.Point{X: dayEnd, Y: y}, day)
		c.FillText(words, vg.Point{X: dayEnd + 6, Y: y}, arrival)
		c.FillText(number, vg.Point{X: dayEnd + arrivalWidth + speedWidth, Y: y}, knots)
	}
	writeRow(c.Max.Y+1.1*callRowHeight, true, "Port", "Day", "Arrival, UTC", "Next kn")

	depths := lists.Map(list, func(s stop) vg.Length { return c.Max.Y - heightOf(s.nm) })
	for i, depth := range spreadOut(depths, callRowHeight, c.Size().Y) {
		s, rowY := list[i], c.Max.Y-depth
		portY := heightOf(s.nm)
		c.StrokeLine2(draw.LineStyle{Color: faint, Width: 0.5}, c.Min.X, portY, c.Max.X, portY)
		c.StrokeLine2(draw.LineStyle{Color: grey, Width: 0.4}, c.Max.X, portY, left-3, rowY)
		writeRow(rowY, false, s.shortPort(), s.dayText(), s.arrivalUTC, knotsText(s.knots))
	}
}

// spreadOut moves ascending places as little as it can, so that they are a gap apart
// and lie from 0 to room. If there is too little room, the gap shrinks.
func spreadOut(wanted []vg.Length, gap, room vg.Length) (places []vg.Length) {
	gap = min(gap, room/vg.Length(max(1, len(wanted)-1)))

	// Less the gaps before it, each place need only be no lower than the last. Places
	// that break this order join in a crowd, which stands at their mean.
	type crowd struct{ sum, count vg.Length }
	mean := func(c crowd) vg.Length { return c.sum / c.count }
	var crowds []crowd
	for i, place := range wanted {
		next := crowd{sum: place - gap*vg.Length(i), count: 1}
		for len(crowds) > 0 && mean(crowds[len(crowds)-1]) > mean(next) {
			last := crowds[len(crowds)-1]
			next = crowd{sum: last.sum + next.sum, count: last.count + next.count}
			crowds = crowds[:len(crowds)-1]
		}
		crowds = append(crowds, next)
	}

	spare := room - gap*vg.Length(len(wanted)-1)
	for _, c := range crowds {
		place := min(max(mean(c), 0), spare)
		places = append(places, slices.Repeat([]vg.Length{place}, int(c.count))...)
	}
	for i := range places {
		places[i] += gap * vg.Length(i)
	}
	return places
}
