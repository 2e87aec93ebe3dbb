package sea

import (
	"encoding/json"
	"math"
	"slices"
	"sync"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/embedded"
)

// Land returns the world's land. A ring's longitudes run on past ±180°, and its
// holes are lakes. The result is shared: do not change it.
var Land = sync.OnceValue(func() (land []orb.Polygon) {
	var topology struct {
		Transform struct{ Scale, Translate [2]float64 }
		Arcs      [][][2]int32
		Objects   struct {
			Land struct{ Geometries []struct{ Arcs [][][]int } }
		}
	}
	if err := json.Unmarshal(embedded.Bytes("geo/land-50m.json"), &topology); err != nil {
		panic(err)
	}
	scale, origin := topology.Transform.Scale, topology.Transform.Translate
	decode := func(index int) (arc orb.Ring) {
		var x, y int32
		for _, step := range topology.Arcs[max(index, ^index)] {
			x, y = x+step[0], y+step[1]
			arc = append(arc, orb.Point{origin[0] + scale[0]*float64(x), origin[1] + scale[1]*float64(y)})
		}
		if index < 0 {
			slices.Reverse(arc)
		}
		return arc
	}
	for _, rings := range topology.Objects.Land.Geometries[0].Arcs {
		var polygon orb.Polygon
		for _, arcs := range rings {
			var ring orb.Ring
			for _, index := range arcs {
				ring = append(ring, decode(index)...)
			}
			for i := 1; i < len(ring); i++ {
				ring[i][0] = Near(ring[i][0], ring[i-1][0])
			}
			polygon = append(polygon, ring)
		}
		if polygon.Bound().Max.Lat() > -60 { // Antarctica is no closed ring on a flat map
			land = append(land, polygon)
		}
	}
	return land
})

type shore struct{ a, b orb.Point }

// coast files each stretch of shore under the one-degree cells that it touches.
var coast = sync.OnceValue(func() [][]shore {
	cells := make([][]shore, 360*181)
	for _, polygon := range Land() {
		for _, ring := range polygon {
			for i := 1; i < len(ring); i++ {
				eachCell(ring[i-1], ring[i], func(cell int) { cells[cell] = append(cells[cell], shore{ring[i-1], ring[i]}) })
			}
		}
	}
	return cells
})

func eachCell(a, b orb.Point, visit func(cell int)) {
	for x := math.Floor(min(a[0], b[0])); x <= max(a[0], b[0]); x++ {
		for y := math.Floor(min(a[1], b[1])); y <= max(a[1], b[1]); y++ {
			visit((int(y)+90)*360 + (int(x)%360+360)%360)
		}
	}
}

// Crossing returns where on the straight line from a to b, from 0 to 1, it meets
// the one from c to d, if it does.
func Crossing(a, b, c, d orb.Point) (float64, bool) {
	shift := Near(c[0], a[0]) - c[0]
	ux, uy, vx, vy := b[0]-a[0], b[1]-a[1], d[0]-c[0], d[1]-c[1]
	wx, wy := c[0]+shift-a[0], c[1]-a[1]
	cross := ux*vy - uy*vx
	along, across := (wx*vy-wy*vx)/cross, (wx*uy-wy*ux)/cross
	return along, along >= 0 && along < 1 && across >= 0 && across < 1
}

// shoreCrossings lists where a straight line meets the shore, in order.
func shoreCrossings(a, b orb.Point) (at []float64) {
	cells := coast()
	eachCell(a, b, func(cell int) {
		for _, s := range cells[cell] {
			if along, crosses := Crossing(a, b, s.a, s.b); crosses {
				at = append(at, along)
			}
		}
	})
	slices.Sort(at)
	return slices.Compact(at)
}

// CrossesShore reports whether a line meets any shore.
func CrossesShore(line orb.LineString) bool {
	for i := 1; i < len(line); i++ {
		if len(shoreCrossings(line[i-1], line[i])) > 0 {
			return true
		}
	}
	return false
}

// lastShoreNM is how far along a line it last meets the shore, or 0.
func lastShoreNM(line orb.LineString) float64 {
	for i := len(line) - 1; i > 0; i-- {
		if at := shoreCrossings(line[i-1], line[i]); len(at) > 0 {
			return DistanceNM(line[0], line[i-1]) + at[len(at)-1]*DistanceNM(line[i-1], line[i])
		}
	}
	return 0
}

// OnLand reports whether a point is on land.
func OnLand(p orb.Point) bool {
	return len(shoreCrossings(orb.Point{p.Lon(), 89}, p))%2 == 1 // the pole is at sea
}

// Icebound keeps ships out of the polar seas, but for Norway's coast.
func Icebound(p orb.Point) bool {
	lon := Near(p.Lon(), 0)
	return p.Lat() < -58 || p.Lat() > 72 || (p.Lat() > 62 && (lon < -28 || lon > 42)) || (p.Lat() > 51 && lon > -100 && lon < -63)
}
