package sea

import (
	"math"

	"github.com/paulmach/orb"
)

const (
	nmPerRadian = 3440.065
	radians     = math.Pi / 180
	// pieceNM is the longest part of an arc that is taken as straight on the map.
	pieceNM = 120
)

type vector [3]float64

func vectorOf(p orb.Point) vector {
	sinLon, cosLon := math.Sincos(p.Lon() * radians)
	sinLat, cosLat := math.Sincos(p.Lat() * radians)
	return vector{cosLat * cosLon, cosLat * sinLon, sinLat}
}

func (a vector) chordSquared(b vector) float64 {
	x, y, z := a[0]-b[0], a[1]-b[1], a[2]-b[2]
	return x*x + y*y + z*z
}

func (a vector) nmTo(b vector) float64 {
	return 2 * nmPerRadian * math.Asin(min(1, math.Sqrt(a.chordSquared(b))/2))
}

// DistanceNM is the great-circle distance, land or no land.
func DistanceNM(a, b orb.Point) float64 { return vectorOf(a).nmTo(vectorOf(b)) }

// Near shifts a longitude by whole turns to lie within 180° of another.
func Near(lon, other float64) float64 { return lon - 360*math.Round((lon-other)/360) }

// Arc follows the great circle from a to b. Its longitudes run on past ±180°.
func Arc(a, b orb.Point) orb.LineString {
	u, v := vectorOf(a), vectorOf(b)
	nm := u.nmTo(v)
	pieces := math.Ceil(nm / pieceNM)
	line := orb.LineString{a}
	for i := 1.0; i < pieces; i++ {
		s, t := math.Sin((1-i/pieces)*nm/nmPerRadian), math.Sin(i/pieces*nm/nmPerRadian)
		x, y, z := s*u[0]+t*v[0], s*u[1]+t*v[1], s*u[2]+t*v[2]
		line = append(line, orb.Point{Near(math.Atan2(y, x)/radians, line[len(line)-1].Lon()), math.Atan2(z, math.Hypot(x, y)) / radians})
	}
	return append(line, orb.Point{Near(b.Lon(), line[len(line)-1].Lon()), b.Lat()})
}
