package chart

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/view/metro"
)

func (lines serviceLines) pitch() vg.Length { return vg.Length(lines.Pitch) }

// lineWidth leaves a white gap between neighbours, and lets an arrow stand out.
func (lines serviceLines) lineWidth() vg.Length { return min(0.76*lines.pitch(), 1.5) }

// strandRun is a stretch of one of the strands between junctions.
type strandRun struct {
	metro.Run
	strand int
	length vg.Length
}

func (r strandRun) pointAt(along vg.Length) (at, heading vg.Point) {
	point, direction := r.At(along.Points())
	return pointOf(point), pointOf(direction)
}

// runs lists those of all the strands, the longest first.
func (lines serviceLines) runs() (runs []strandRun) {
	for i, strand := range lines.Strands {
		for _, run := range strand.Runs {
			runs = append(runs, strandRun{Run: run, strand: i, length: vg.Length(run.Length())})
		}
	}
	slices.SortStableFunc(runs, func(a, b strandRun) int { return cmp.Compare(b.length, a.length) })
	return runs
}

func pathsOf(strand metro.Strand) [][]vg.Point {
	return lists.Map(strand.Paths, func(path []r2.Vec) []vg.Point { return lists.Map(path, pointOf) })
}

// draw draws the lines with their calls and arrows, the largest ships uppermost.
func (lines serviceLines) draw(p panel, ports []label, frames []vg.Rectangle, taken *clutter) {
	casing := draw.LineStyle{Color: paper, Width: 1.7 * lines.pitch()}
	for _, strand := range lines.Strands {
		for _, path := range pathsOf(strand) {
			p.stroke(casing, path)
			taken.addLine(path, casing.Width)
		}
	}
	for i, strand := range slices.Backward(lines.Strands) {
		line, under := lines.owners[i].livery.lines(lines.lineWidth())
		for _, path := range pathsOf(strand) {
			p.stroke(under, path)
			p.stroke(line, path)
		}
	}
	dots := lines.drawCalls(p, frames)
	for _, port := range ports {
		dots = append(dots, port.at)
	}
	for _, a := range lines.arrows(p.Rectangle, dots) {
		a.draw(p.Canvas)
		taken.addBox(grown(vg.Rectangle{Min: a.at, Max: a.at}, 0.35*a.size))
	}
}

// drawCalls puts a dot on each line that calls at a port without running under the
// port's own mark, and ties the dot to the port. It leaves the calls in the frames to their
// insets, and returns the dots.
func (lines serviceLines) drawCalls(p panel, frames []vg.Rectangle) (dots []vg.Point) {
	for _, strand := range lines.Strands {
		for _, stop := range strand.Stops {
			port, dot := pointOf(stop.Place), pointOf(stop.OnStrand)
			if length(dot.Sub(port)) > calledPort.Radius+0.4 && p.Contains(dot) && !isInAny(frames, port) {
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
