package sea

import (
	"math"
	"slices"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/geo/sphere"
)

// pieceNM is the longest part of an arc that is drawn as straight on the map. Such a piece
// stays within a lane's clearance.
const pieceNM = 100

// DistanceNM is the great-circle distance, land or no land.
func DistanceNM(a, b orb.Point) float64 { return sphere.At(a).NM(sphere.At(b)) }

// Near shifts a longitude by whole turns to lie within 180° of another.
func Near(lon, other float64) float64 { return lon - 360*math.Round((lon-other)/360) }

// Arc follows the great circle from a to b. Its longitudes run on past ±180°.
func Arc(a, b orb.Point) orb.LineString { return lineThrough(a, nil, b) }

// lineThrough follows great circles from a to b by way of some places.
func lineThrough(a orb.Point, places []sphere.Place, b orb.Point) orb.LineString {
	const samePlaceNM = 1e-3
	line := orb.LineString{a}
	add := func(p orb.Point) {
		line = append(line, orb.Point{Near(p.Lon(), line[len(line)-1].Lon()), p.Lat()})
	}
	at, end := sphere.At(a), sphere.At(b)
	for _, next := range slices.Concat(places, []sphere.Place{end}) {
		if at.NM(next) < samePlaceNM {
			continue
		}
		for _, place := range (sphere.Arc{From: at, To: next}).Split(pieceNM)[1:] {
			add(place.Point())
		}
		at = next
	}
	// The line ends at b exactly, without the rounding of a vector.
	line = line[:max(1, len(line)-1)]
	add(b)
	return line
}
