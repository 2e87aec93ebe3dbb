package chart

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// drawTags writes each service's name against its line, at a place where the line is the
// outermost of its bundle. So a reader need not tell its colour from the others.
func (lines serviceLines) drawTags(p panel, taken *clutter) {
	const tagSize, repeatAfter = 6, 260
	style := lettering(tagSize, text.XCenter)
	runs := slices.DeleteFunc(lines.runs(), func(r strandRun) bool { return r.Slot > 0 })
	slices.SortStableFunc(runs, func(a, b strandRun) int { return cmp.Compare(a.Abreast, b.Abreast) })
	tagged := map[string][]vg.Point{}
	for _, run := range runs {
		owner := lines.owners[run.strand]
		name := shortened(owner.Name, 12)
		box, found := lines.placeTag(run, vg.Point{X: style.Width(name)/2 + 1.6, Y: tagSize/2 + 0.7}, p.Rectangle, taken)
		isNear := func(other vg.Point) bool { return length(other.Sub(centreOf(box))) < repeatAfter }
		if !found || slices.ContainsFunc(tagged[owner.Name], isNear) {
			continue
		}
		tagged[owner.Name] = append(tagged[owner.Name], centreOf(box))
		taken.addBox(box)
		p.FillPolygon(tint(owner.livery.colour, 0.16), corners(box))
		outline(p.Canvas, draw.LineStyle{Color: owner.livery.colour, Width: 0.7}, box)
		p.FillText(style, centreOf(box).Add(vg.Point{Y: 0.7}), name)
	}
}

// placeTag finds a free box that touches a run from its right.
func (lines serviceLines) placeTag(run strandRun, half vg.Point, page vg.Rectangle, taken *clutter) (vg.Rectangle, bool) {
	for _, share := range []vg.Length{0.35, 0.65, 0.2, 0.8, 0.5} {
		at, heading := run.pointAt(share * run.length)
		right := vg.Point{X: heading.Y, Y: -heading.X}
		reach := half.X*vg.Length(math.Abs(right.X.Points())) + half.Y*vg.Length(math.Abs(right.Y.Points()))
		touching := at.Add(right.Scale(reach + lines.lineWidth()/2))
		// A box further out stands for the room that a tag needs on the side away from its line.
		room := boxAround(touching.Add(right.Scale(3.5)), half.Add(vg.Point{X: 1, Y: 1}))
		box := boxAround(touching, half)
		if fits(room, page) && fits(box, page) && !taken.hasBoxIn(box) && !taken.hasBoxIn(room) && taken.linesIn(room) == 0 {
			return box, true
		}
	}
	return vg.Rectangle{}, false
}
