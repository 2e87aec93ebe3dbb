package chart

import (
	"cmp"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd/internal/metro"
)

// arrow is an arrowhead on a service's line.
type arrow struct {
	at, heading vg.Point
	size        vg.Length
	colour      color.Color
	strand      int
}

func (a arrow) draw(c draw.Canvas) {
	ahead, left := a.heading.Scale(a.size), vg.Point{X: -a.heading.Y, Y: a.heading.X}.Scale(a.size)
	tip, notch, tail := a.at.Add(ahead.Scale(0.6)), a.at.Sub(ahead.Scale(0.25)), a.at.Sub(ahead.Scale(0.45))
	shape := []vg.Point{tail.Add(left.Scale(0.42)), tip, tail.Sub(left.Scale(0.42))}
	c.StrokeLines(draw.LineStyle{Color: paper, Width: 0.7}, shape)
	c.FillPolygon(a.colour, append(shape, notch))
}

// strandRun is a straight stretch of one of the strands.
type strandRun struct {
	metro.Run
	strand int
}

func (r strandRun) length() vg.Length { return length(pointOf(r.To).Sub(pointOf(r.From))) }

func (r strandRun) heading() vg.Point {
	return pointOf(r.To).Sub(pointOf(r.From)).Scale(1 / r.length())
}

func (r strandRun) pointAt(along vg.Length) vg.Point {
	return pointOf(r.From).Add(r.heading().Scale(along))
}

// runs lists all the straight stretches, the longest first.
func (lines serviceLines) runs() (runs []strandRun) {
	for i, strand := range lines.Strands {
		for _, run := range strand.Runs {
			if run.From != run.To {
				runs = append(runs, strandRun{Run: run, strand: i})
			}
		}
	}
	slices.SortStableFunc(runs, func(a, b strandRun) int { return cmp.Compare(b.length(), a.length()) })
	return runs
}

// arrows spreads arrowheads along each line, clear of each other and of the dots. In a
// bundle they stand in echelon, as each is wider than its line.
func (lines serviceLines) arrows(page vg.Rectangle, dots []vg.Point) (arrows []arrow) {
	const spacing, echelonSlots = 120, 4
	size := 2.6 + 1.5*lines.pitch()
	isFree := func(a arrow) bool {
		isNear := func(dot vg.Point) bool { return length(dot.Sub(a.at)) < 0.6*size+calledPort.Radius }
		return holds(page, a.at, -size) && !slices.ContainsFunc(dots, isNear) && !slices.ContainsFunc(arrows, a.crowds)
	}
	for _, run := range lines.runs() {
		if run.length() < 0.6*size*vg.Length(min(run.Abreast, 5)) {
			continue // an arrow here would only add to a tangle
		}
		count := vg.Length(math.Ceil(float64(run.length() / spacing)))
		for i := vg.Length(0); i < count; i++ {
			wanted := (i + 0.5) * run.length() / count
			if run.Abreast > 1 {
				wanted += size * (0.6 + 1.1*vg.Length(run.Slot%echelonSlots))
			}
			for _, nudge := range []vg.Length{0, -1.1, 1.1, -2.2, 2.2, -4.4, 4.4} {
				along := wanted + nudge*size
				a := arrow{
					at:      run.pointAt(along),
					heading: run.heading(),
					size:    size,
					colour:  lines.owners[run.strand].livery.colour,
					strand:  run.strand,
				}
				if along >= 0 && along <= run.length() && isFree(a) {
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
	if a.strand == b.strand && a.heading.Dot(b.heading) > 0.5 {
		return apart.Dot(apart) < repeatAfter*repeatAfter
	}
	return apart.Dot(apart) < 1.1*a.size*a.size
}
