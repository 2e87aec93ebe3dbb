package chart

import (
	"cmp"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgpdf"
)

const labelSize = vg.Length(7)

type label struct {
	name string
	at   vg.Point
	marker
}

// placed is a label's box, and the end of the line that leads to it.
type placed struct {
	label
	box vg.Rectangle
	tip vg.Point
}

func drawLabels(c draw.Canvas, labels []label) {
	style := lettering(labelSize, text.XCenter)
	all := placeLabels(labels, c.Rectangle, style.Width)
	for _, p := range all {
		if length(p.tip.Sub(p.at)) > p.glyph.Radius+3 {
			c.StrokeLine2(draw.LineStyle{Color: ink, Width: 0.5}, p.at.X, p.at.Y, p.tip.X, p.tip.Y)
		}
	}
	for _, l := range slices.SortedStableFunc(slices.Values(labels), func(a, b label) int { return a.rank - b.rank }) {
		c.DrawGlyph(draw.GlyphStyle{Color: paper, Radius: l.glyph.Radius + 0.6, Shape: draw.CircleGlyph{}}, l.at)
		c.DrawGlyph(l.glyph, l.at)
	}
	for _, p := range all {
		c.FillPolygon(veil(c), corners(p.box))
		c.FillText(style, p.box.Min.Add(p.box.Size().Scale(0.5)).Add(vg.Point{Y: 0.8}), p.name)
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
	return color.NRGBA{255, 255, 255, 190}
}

func length(p vg.Point) vg.Length { return vg.Length(math.Hypot(float64(p.X), float64(p.Y))) }

// placeLabels puts each label as near its port as it can without touching another
// label or a port. One that finds no place is left out. Crowded ports
// choose first, since the others have room to spare.
func placeLabels(labels []label, page vg.Rectangle, width func(string) vg.Length) (all []placed) {
	crowd := func(l label) (near int) {
		for _, other := range labels {
			if length(other.at.Sub(l.at)) < 14 {
				near++
			}
		}
		return near
	}
	order := slices.Clone(labels)
	slices.SortStableFunc(order, func(a, b label) int {
		if len(labels) > 80 {
			return cmp.Compare(b.rank, a.rank) // not all will fit
		}
		return cmp.Compare(crowd(b), crowd(a))
	})
	reach := vg.Length(75)
	if len(labels) > 80 {
		reach = 22
	}
	for _, l := range order {
		for _, tidy := range []bool{true, false} {
			if p, found := place(l, width(l.name), reach, func(p placed) bool { return p.isFree(page, labels, all, tidy) }); found {
				all = append(all, p)
				break
			}
		}
	}
	return all
}

// place tries ever wider rings round a port.
func place(l label, width, reach vg.Length, isFree func(placed) bool) (placed, bool) {
	half := vg.Point{X: width/2 + 1, Y: labelSize/2 + 0.6}
	for distance := l.glyph.Radius + 1.5; distance < reach; distance += 3 {
		for turn := range 24 {
			sin, cos := math.Sincos(float64(turn) * 7 * math.Pi / 12)
			tip := l.at.Add(vg.Point{X: vg.Length(cos), Y: vg.Length(sin)}.Scale(distance))
			edge := vg.Length(1 / max(math.Abs(cos), math.Abs(sin)))
			centre := tip.Add(vg.Point{X: vg.Length(cos) * edge * half.X, Y: vg.Length(sin) * edge * half.Y})
			if p := (placed{l, vg.Rectangle{Min: centre.Sub(half), Max: centre.Add(half)}, tip}); isFree(p) {
				return p, true
			}
		}
	}
	return placed{}, false
}

// isFree lets leader lines pass under labels only where it need not be tidy.
func (p placed) isFree(page vg.Rectangle, ports []label, others []placed, tidy bool) bool {
	return holds(page, p.box.Min, 0) && holds(page, p.box.Max, 0) &&
		!slices.ContainsFunc(ports, func(port label) bool { return holds(p.box, port.at, port.glyph.Radius) }) &&
		!slices.ContainsFunc(others, func(q placed) bool {
			return overlap(p.box, q.box) || (tidy && (p.leadsThrough(q.box) || q.leadsThrough(p.box)))
		})
}

func holds(r vg.Rectangle, p vg.Point, margin vg.Length) bool {
	return p.X >= r.Min.X-margin && p.X <= r.Max.X+margin && p.Y >= r.Min.Y-margin && p.Y <= r.Max.Y+margin
}

func overlap(a, b vg.Rectangle) bool {
	return a.Min.X < b.Max.X && b.Min.X < a.Max.X && a.Min.Y < b.Max.Y && b.Min.Y < a.Max.Y
}

func (p placed) leadsThrough(box vg.Rectangle) bool {
	way := p.tip.Sub(p.at)
	if !holds(box, p.at, length(way)) {
		return false
	}
	for along := vg.Length(0); along < 1; along += 2 / length(way) {
		if holds(box, p.at.Add(way.Scale(along)), 0) {
			return true
		}
	}
	return false
}
