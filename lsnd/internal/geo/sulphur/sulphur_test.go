package sulphur

import (
	"math"
	"testing"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/geo/sphere"
)

func TestPortsAreInTheZonesOfTheirSeas(t *testing.T) {
	inside := []orb.Point{{9.92, 53.53}, {24.96, 60.16}, {23.59, 37.95}, {-74.1, 40.68}, {-118.25, 33.73}, {-157.87, 21.31}, {-66.1, 18.45}}
	outside := []orb.Point{{-9.13, 38.7}, {-3.0, 53.4}, {28.65, 44.1}, {39.15, 21.47}, {103.8, 1.26}, {-104.3, 19.06}}
	for isInside, points := range map[bool][]orb.Point{true: inside, false: outside} {
		for _, p := range points {
			if Contains(p) != isInside {
				t.Errorf("%v: inside is %v", p, !isInside)
			}
		}
	}
}

// The North Sea's zone ends at 62° N, and a degree of latitude is 60.04 nm.
func TestAnArcIsCutAtAZonesEdge(t *testing.T) {
	for latitudes, wantNM := range map[[2]float64]float64{{60, 64}: 2 * 60.04, {64, 61}: 60.04, {57, 60}: 3 * 60.04, {63, 65}: 0} {
		way := sphere.Arc{From: sphere.At(orb.Point{1.3, latitudes[0]}), To: sphere.At(orb.Point{1.3, latitudes[1]})}
		if got := NM(way); math.Abs(got-wantNM) > 0.1 {
			t.Errorf("%v has %v nm in the zone, want %v", latitudes, got, wantNM)
		}
	}
}
