package chart

import (
	"image/color"
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgpdf"
)

const labelSize = vg.Length(7)

// label is a port on a panel. Without a name, only its mark is drawn.
type label struct {
	name string
	at   vg.Point
	marker
}

func (l label) markBox() vg.Rectangle {
	return grown(vg.Rectangle{Min: l.at, Max: l.at}, l.glyph.Radius)
}

// drawLabels draws the ports and their names, and adds the names to the clutter.
func drawLabels(c draw.Canvas, labels []label, taken *clutter) {
	style := lettering(labelSize, text.XCenter)
	all := placeLabels(labels, taken, style.Width)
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
		c.FillText(style, centreOf(p.box).Add(vg.Point{Y: 0.8}), p.name)
		taken.addBox(p.box)
		taken.addLine(p.leader[:], 1)
	}
}

// veil is the white behind a label. gonum's PDF canvas would turn a see-through
// white into grey.
func veil(canvas vg.Canvas) color.Color {
	switch c := canvas.(type) {
	case draw.Canvas:
		return veil(c.Canvas)
	case *vgpdf.Canvas:
		return paper
	}
	return color.NRGBA{255, 255, 255, 210}
}
