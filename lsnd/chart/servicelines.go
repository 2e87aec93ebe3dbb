package chart

import (
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

func (lines serviceLines) pitch() vg.Length { return vg.Length(lines.Pitch) }

// lineWidth leaves a white gap between neighbours.
func (lines serviceLines) lineWidth() vg.Length { return 0.76 * lines.pitch() }

// draw draws the lines with their calls and arrows, the largest ships uppermost.
func (lines serviceLines) draw(p panel, ports []label, taken *clutter) {
	casing := draw.LineStyle{Color: paper, Width: lines.pitch() + 0.5}
	for _, strand := range lines.Strands {
		p.stroke(casing, pointsOf(strand.Points))
		taken.addLine(pointsOf(strand.Points), casing.Width)
	}
	for i, strand := range slices.Backward(lines.Strands) {
		line, under := lines.owners[i].livery.lines(lines.lineWidth())
		p.stroke(under, pointsOf(strand.Points))
		p.stroke(line, pointsOf(strand.Points))
	}
	dots := lines.drawCalls(p)
	for _, port := range ports {
		dots = append(dots, port.at)
	}
	for _, a := range lines.arrows(p.Rectangle, dots) {
		a.draw(p.Canvas)
		taken.addLine([]vg.Point{a.at, a.at}, a.size)
	}
}

// drawCalls puts a dot on each line that calls at a port without running under the
// port's own mark, and ties the dot to the port. It returns the dots.
func (lines serviceLines) drawCalls(p panel) (dots []vg.Point) {
	for _, strand := range lines.Strands {
		for _, stop := range strand.Stops {
			port, dot := pointOf(stop.Place), pointOf(stop.OnStrand)
			if length(dot.Sub(port)) > calledPort.Radius+0.4 && p.Contains(dot) {
				p.stroke(draw.LineStyle{Color: ink, Width: 0.4}, []vg.Point{port, dot})
				dots = append(dots, dot)
			}
		}
	}
	radius := max(0.6, 0.5*lines.pitch())
	for _, dot := range dots {
		p.DrawGlyph(draw.GlyphStyle{Color: ink, Radius: radius + 0.15, Shape: draw.CircleGlyph{}}, dot)
		p.DrawGlyph(draw.GlyphStyle{Color: paper, Radius: radius - 0.2, Shape: draw.CircleGlyph{}}, dot)
	}
	return dots
}
