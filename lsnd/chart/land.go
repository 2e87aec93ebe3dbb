package chart

import (
	"image/color"
	"math"
	"slices"

	"github.com/paulmach/orb/clip"
	"github.com/paulmach/orb/simplify"
	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd/internal/geo/sea"
)

var water, land, shore = rgb(0xf3f8fc), rgb(0xe6e2d8), rgb(0xbdb8ab)

// shoreline is a ring on the page, round land or round a lake in it.
type shoreline struct {
	points []vg.Point
	fill   color.Color
}

// shores has no more detail than can be seen on the panel.
func (p panel) shores() (shores []shoreline) {
	const finestDetail, smallestIsland = 0.2, 0.7 // in points
	degreesPerPoint := (p.view.Right() - p.view.Left()) / p.Size().X.Points()
	smoother := simplify.DouglasPeucker(finestDetail * degreesPerPoint)
	for _, polygon := range sea.Land() {
		size := polygon.Bound()
		if max(size.Right()-size.Left(), size.Top()-size.Bottom()) < smallestIsland*degreesPerPoint {
			continue
		}
		fill := land
		for _, whole := range polygon {
			for _, ring := range inView(p.view, whole) {
				ring = smoother.Ring(clip.Ring(p.view, ring))
				if len(ring) >= 4 {
					shores = append(shores, shoreline{points: p.projectAll(ring), fill: fill})
				}
			}
			fill = water // the rings after the first are lakes
		}
	}
	return shores
}

func (p panel) drawLand(shores []shoreline) {
	for _, s := range shores {
		p.FillPolygon(s.fill, s.points)
		p.StrokeLines(draw.LineStyle{Color: shore, Width: 0.3}, s.points)
	}
}

// landTest tells land from water to the nearest point of height, far faster than the
// coastline itself could. A place is on land if an odd number of shores lie to its left.
func landTest(shores []shoreline, page vg.Rectangle) func(r2.Vec) bool {
	bottom := page.Min.Y.Points()
	crossings := make([][]float64, int(page.Size().Y)+1) // by row
	for _, s := range shores {
		for i := 1; i < len(s.points); i++ {
			a, b := vecOf(s.points[i-1]), vecOf(s.points[i])
			low, high := min(a.Y, b.Y)-bottom, max(a.Y, b.Y)-bottom
			for row := max(0, int(math.Ceil(low-0.5))); float64(row)+0.5 < high && row < len(crossings); row++ {
				share := (bottom + float64(row) + 0.5 - a.Y) / (b.Y - a.Y)
				crossings[row] = append(crossings[row], a.X+share*(b.X-a.X))
			}
		}
	}
	for _, row := range crossings {
		slices.Sort(row)
	}
	return func(at r2.Vec) bool {
		row := int(math.Floor(at.Y - bottom))
		if row < 0 || row >= len(crossings) {
			return false
		}
		toTheLeft, _ := slices.BinarySearch(crossings[row], at.X)
		return toTheLeft%2 == 1
	}
}
