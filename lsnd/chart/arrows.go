package chart

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// arrow is an arrowhead on a service's line.
type arrow struct {
	at, heading vg.Point
	size        vg.Length
	colour      color.Color
	strand      int
	// isOptional is set on a short run, which needs no arrow if its line has one close by.
	isOptional bool
}

func (a arrow) draw(c draw.Canvas) {
	ahead, left := a.heading.Scale(a.size), vg.Point{X: -a.heading.Y, Y: a.heading.X}.Scale(a.size)
	tip, notch, tail := a.at.Add(ahead.Scale(0.6)), a.at.Sub(ahead.Scale(0.25)), a.at.Sub(ahead.Scale(0.45))
	shape := []vg.Point{tail.Add(left.Scale(0.42)), tip, tail.Sub(left.Scale(0.42))}
	c.StrokeLines(draw.LineStyle{Color: paper, Width: 0.7}, shape)
	c.FillPolygon(a.colour, append(shape, notch))
}

// arrows spreads arrowheads along each line, clear of each other and of the dots. In a
// bundle they stand in echelon, as each is wider than its line.
func (lines serviceLines) arrows(page vg.Rectangle, dots []vg.Point) (arrows []arrow) {
	const spacing, echelonSlots = 130, 4
	size := 2.9 + 1.6*lines.pitch()
	isFree := func(a arrow) bool {
		isNear := func(dot vg.Point) bool { return length(dot.Sub(a.at)) < 0.6*size+calledPort.Radius }
		return holds(page, a.at, -size) && !slices.ContainsFunc(dots, isNear) && !slices.ContainsFunc(arrows, a.crowds)
	}
	for _, run := range lines.runs() {
		if run.length < 0.6*size*vg.Length(min(run.Abreast, 5)) {
			continue // an arrow here would only add to a tangle
		}
		count := vg.Length(math.Ceil(float64(run.length / spacing)))
		for i := vg.Length(0); i < count; i++ {
			wanted := (i + 0.5) * run.length / count
			if run.Abreast > 1 {
				wanted += size * (1.5 + 1.1*vg.Length(run.Slot%echelonSlots))
			}
			for _, nudge := range []vg.Length{0, -1.1, 1.1, -2.2, 2.2, -4.4, 4.4} {
				along := wanted + nudge*size
				at, heading := run.pointAt(along)
				a := arrow{
					at:         at,
					heading:    heading,
					size:       size,
					colour:     lines.owners[run.strand].livery.colour,
					strand:     run.strand,
					isOptional: run.length < spacing/2,
				}
				if along >= 0 && along <= run.length && isFree(a) {
					arrows = append(arrows, a)
					break
				}
			}
		}
	}
	return arrows
}

// crowds reports whether two arrows would touch, or say the same thing twice.
func (a arrow) crowds(b arrow) bool {
	const repeatAfter = 70
	apart := a.at.Sub(b.at)
	if a.isOptional && a.strand == b.strand && a.heading.Dot(b.heading) > 0.5 {
		return apart.Dot(apart) < repeatAfter*repeatAfter
	}
	return apart.Dot(apart) < 1.1*a.size*a.size
}
