package page

import (
	"math"
	"sync"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/simplify"

	"linerlab/lsnd/internal/geo/sea"
)

// steps are a line in hundredths of a degree: its first longitude and latitude, and then
// the change to each further point. Small numbers pack well.
type steps []int

func stepsOf(line []orb.Point) (s steps) {
	var lastX, lastY int
	for _, point := range line {
		x, y := int(math.Round(100*point.Lon())), int(math.Round(100*point.Lat()))
		s = append(s, x-lastX, y-lastY)
		lastX, lastY = x, y
	}
	return s
}

// coastlines are polygons, whose first ring is the shore and whose others are lakes. The
// coarse ones keep a map of the whole world quick to draw.
type coastlines struct {
	Coarse [][]steps `json:"coarse"`
	Fine   [][]steps `json:"fine"`
}

var worldCoastlines = sync.OnceValue(func() coastlines {
	return coastlines{Coarse: landWithin(0.12), Fine: landWithin(0.015)}
})

func landWithin(toleranceDegrees float64) (polygons [][]steps) {
	const leastRingPoints = 4
	smoother := simplify.DouglasPeucker(toleranceDegrees)
	for _, polygon := range sea.Land() {
		var rings []steps
		for i, whole := range polygon {
			ring := smoother.Ring(whole.Clone())
			if len(ring) >= leastRingPoints {
				rings = append(rings, stepsOf(ring))
			} else if i == 0 {
				break
			}
		}
		if rings != nil {
			polygons = append(polygons, rings)
		}
	}
	return polygons
}
