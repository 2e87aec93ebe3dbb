package chart

import (
	"cmp"
	"image/color"
	"slices"
	"strconv"
	"strings"

	"linerlab/lsnd/internal/base/lists"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

const labelSize, labelLine = vg.Length(7), vg.Length(8.2)

// label is a port on a panel. Without a name, only its mark is drawn.
type label struct {
	name string
	at   vg.Point
	marker
}

func (l label) markBox() vg.Rectangle {
	return grown(vg.Rectangle{Min: l.at, Max: l.at}, l.glyph.Radius)
}

// stacked gives the names of ports that lie on top of each other to the busiest of them.
// Their own leaders would all point at one dot.
func stacked(labels []label) []label {
	const sameSpot = 3.6
	labels = slices.SortedStableFunc(slices.Values(labels), func(a, b label) int { return b.rank - a.rank })
	for i, busiest := range labels {
		if busiest.name == "" {
			continue
		}
		stack := []label{busiest}
		for j := i + 1; j < len(labels); j++ {
			other := labels[j]
			touchesStack := slices.ContainsFunc(stack, func(l label) bool { return length(other.at.Sub(l.at)) < sameSpot })
			if other.name != "" && touchesStack && length(other.at.Sub(busiest.at)) < 2*sameSpot {
				stack = append(stack, other)
				labels[j].name = ""
			}
		}
		labels[i].name = jointName(stack)
	}
	return labels
}

// jointName has a line for each port from north to south, or else one list of their calls.
func jointName(stack []label) string {
	slices.SortStableFunc(stack, func(a, b label) int { return cmp.Compare(b.at.Y, a.at.Y) })
	var names []string
	var calls []int
	for _, l := range stack {
		names, calls = append(names, l.name), append(calls, l.calls...)
	}
	if stack[0].isUnnamed {
		return numbersText(calls)
	}
	return strings.Join(names, "\n")
}

func numbersText(numbers []int) string {
	return strings.Join(lists.Map(slices.Sorted(slices.Values(numbers)), strconv.Itoa), ", ")
}

func (l label) lines() []string { return strings.Split(l.name, "\n") }

// drawLabels draws the ports and their names, and adds the names to the clutter.
func drawLabels(c draw.Canvas, labels []label, taken *clutter) {
	style := lettering(labelSize, text.XCenter)
	all := placeLabels(stacked(labels), taken, style.Width)
	for _, p := range all {
		if p.hasLeader() {
			c.StrokeLines(draw.LineStyle{Color: paper, Width: 1}, p.leader[:])
			c.StrokeLines(draw.LineStyle{Color: ink, Width: 0.4}, p.leader[:])
		}
	}
	for _, l := range slices.SortedStableFunc(slices.Values(labels), func(a, b label) int { return a.rank - b.rank }) {
		c.DrawGlyph(draw.GlyphStyle{Color: paper, Radius: l.glyph.Radius + 0.5, Shape: draw.CircleGlyph{}}, l.at)
		c.DrawGlyph(l.glyph, l.at)
	}
	for _, p := range all {
		if taken.linesIn(grown(p.box, -1)) > 0 {
			c.FillPolygon(veil(c), corners(p.box))
		}
		p.write(c)
		taken.addBox(p.box)
		taken.addLine(p.leader[:], 1)
	}
}

// write lines the names up on the side of their port.
func (p *placed) write(c draw.Canvas) {
	style, x := lettering(labelSize, text.XLeft), p.box.Min.X+1
	if centreOf(p.box).X < p.at.X {
		style.XAlign, x = text.XRight, p.box.Max.X-1
	}
	for i, line := range p.lines() {
		c.FillText(style, vg.Point{X: x, Y: p.box.Max.Y + 0.8 - labelLine*(vg.Length(i)+0.5)}, line)
	}
}

// veil is the white behind a label. gonum's PDF canvas would turn a see-through
// white into grey.
func veil(canvas vg.Canvas) color.Color {
	switch c := canvas.(type) {
	case draw.Canvas:
		return veil(c.Canvas)
	case pdfCanvas:
		return paper
	}
	return color.NRGBA{255, 255, 255, 210}
}
