package chart

import (
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
)

// This file has the geometry of points and upright boxes on the page.

func length(p vg.Point) vg.Length { return vg.Length(math.Sqrt(p.Dot(p).Points())) }

func boxAround(centre, half vg.Point) vg.Rectangle {
	return vg.Rectangle{Min: centre.Sub(half), Max: centre.Add(half)}
}

func centreOf(box vg.Rectangle) vg.Point { return box.Min.Add(box.Max).Scale(0.5) }

func grown(box vg.Rectangle, margin vg.Length) vg.Rectangle {
	by := vg.Point{X: margin, Y: margin}
	return vg.Rectangle{Min: box.Min.Sub(by), Max: box.Max.Add(by)}
}

// including is the least box that holds both a box and a point.
func including(box vg.Rectangle, p vg.Point) vg.Rectangle {
	return vg.Rectangle{
		Min: vg.Point{X: min(box.Min.X, p.X), Y: min(box.Min.Y, p.Y)},
		Max: vg.Point{X: max(box.Max.X, p.X), Y: max(box.Max.Y, p.Y)},
	}
}

func holds(r vg.Rectangle, p vg.Point, margin vg.Length) bool {
	return p.X >= r.Min.X-margin && p.X <= r.Max.X+margin && p.Y >= r.Min.Y-margin && p.Y <= r.Max.Y+margin
}

func isInAny(boxes []vg.Rectangle, p vg.Point) bool {
	return slices.ContainsFunc(boxes, func(box vg.Rectangle) bool { return holds(box, p, 0) })
}

func fits(box, page vg.Rectangle) bool { return holds(page, box.Min, 0) && holds(page, box.Max, 0) }

func overlap(a, b vg.Rectangle) bool {
	return a.Min.X < b.Max.X && b.Min.X < a.Max.X && a.Min.Y < b.Max.Y && b.Min.Y < a.Max.Y
}

// segment is a straight line between two points.
type segment [2]vg.Point

// side is positive for a point to the left of the segment.
func (s segment) side(p vg.Point) vg.Length {
	along, to := s[1].Sub(s[0]), p.Sub(s[0])
	return along.X*to.Y - along.Y*to.X
}

func (s segment) crosses(t segment) bool {
	return s.side(t[0])*s.side(t[1]) < 0 && t.side(s[0])*t.side(s[1]) < 0
}

// cuts reports whether the segment runs through a box, which it then does across a diagonal.
func (s segment) cuts(box vg.Rectangle) bool {
	rising := segment{box.Min, box.Max}
	falling := segment{{X: box.Min.X, Y: box.Max.Y}, {X: box.Max.X, Y: box.Min.Y}}
	return s.crosses(rising) || s.crosses(falling)
}
