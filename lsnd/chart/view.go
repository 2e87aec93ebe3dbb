package chart

import (
	"errors"
	"math"
	"slices"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/geo/sea"
)

// This file chooses the part of the world that a map shows. A view's longitudes may run
// on past ±180°.

// view frames all that is shown, cutting the world where there is least of it.
func (a *atlas) view() (orb.Bound, error) {
	var points []orb.Point
	for port, m := range a.markers {
		if m.glyph.Shape != nil {
			points = append(points, a.position(port))
		}
	}
	if points == nil {
		return orb.Bound{}, errors.New("a map needs ports with coordinates")
	}
	seam, _ := widestGap(points)
	for _, t := range a.tracks {
		points = append(points, t.line...)
	}
	for _, r := range a.rotations {
		points = append(points, slices.Concat(r.tracks...)...)
	}
	const openGapDeg = 15 // wider than the gaps between a track's own points
	if middle, width := widestGap(points); width > openGapDeg {
		seam = middle
	}
	for i := range points {
		points[i][0] = sea.Near(points[i][0], seam+180)
	}
	view := orb.MultiPoint(points).Bound()
	view = view.Pad(max(1.5, 0.06*(view.Right()-view.Left()), 0.1*(view.Top()-view.Bottom())))
	view.Min[0], view.Max[0] = max(view.Left(), seam), min(view.Right(), seam+360)
	return view, nil
}

// aspect is a view's width over its height, on the page.
func aspect(view orb.Bound) float64 {
	return (view.Right() - view.Left()) * squeeze(view) / (view.Top() - view.Bottom())
}

// withShape widens or heightens a view about its middle, until its aspect is in a range.
func withShape(view orb.Bound, leastAspect, mostAspect float64) orb.Bound {
	extraWidth := (view.Right() - view.Left()) * max(0, leastAspect/aspect(view)-1)
	extraHeight := (view.Top() - view.Bottom()) * max(0, aspect(view)/mostAspect-1)
	return orb.Bound{
		Min: orb.Point{view.Left() - extraWidth/2, view.Bottom() - extraHeight/2},
		Max: orb.Point{view.Right() + extraWidth/2, view.Top() + extraHeight/2},
	}
}

// squeeze is the length of a degree of longitude in the middle of a view.
func squeeze(view orb.Bound) float64 { return max(0.3, math.Cos(view.Center().Lat()*math.Pi/180)) }

func widestGap(points []orb.Point) (middle, width float64) {
	lons := lists.Map(points, func(p orb.Point) float64 { return sea.Near(p.Lon(), 0) })
	slices.Sort(lons)
	lons = append(lons, lons[0]+360)
	for i := 1; i < len(lons); i++ {
		if gap := lons[i] - lons[i-1]; gap > width {
			middle, width = lons[i]-gap/2, gap
		}
	}
	return middle, width
}

// inView returns a copy of a line for each turn of the world that the view meets.
func inView(view orb.Bound, line []orb.Point) (copies [][]orb.Point) {
	if len(line) == 0 {
		return nil
	}
	bound := orb.LineString(line).Bound()
	if bound.Top() < view.Bottom() || bound.Bottom() > view.Top() {
		return nil
	}
	for shift := 360 * math.Ceil((view.Left()-bound.Right())/360); bound.Left()+shift < view.Right(); shift += 360 {
		shifted := slices.Clone(line)
		for i := range shifted {
			shifted[i][0] += shift
		}
		copies = append(copies, shifted)
	}
	return copies
}
