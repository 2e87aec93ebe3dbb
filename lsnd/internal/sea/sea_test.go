package sea_test

import (
	"math"
	"slices"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"linerlab/lsnd/internal/embedded"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/paper"
	"linerlab/lsnd/internal/sea"
)

func TestLanesMatchThePrintedDistances(t *testing.T) {
	printed := paper.Printed()
	lanes := paper.LaneWays(printed)
	var misses []float64
	for i, ways := range printed.Ways {
		if ways != nil {
			misses = append(misses, math.Abs(lanes[i][0].NM/ways[0].NM-1))
		}
	}
	slices.Sort(misses)
	median, high := misses[len(misses)/2], misses[len(misses)*95/100]
	t.Logf("median %.2f%%, 95th percentile %.2f%%", 100*median, 100*high)
	if median > 0.02 || high > 0.10 {
		t.Error("the lanes should be within 2% and 10%")
	}
}

// The test uses orb's point-in-polygon, not the shore crossings that made the lanes.
func TestTracksStayAtSea(t *testing.T) {
	const approachNM = 12
	ports := paper.Ports()
	router := sea.NewRouter(ports)
	var narrows orb.MultiLineString
	for _, row := range embedded.Rows("geo/channels.csv") {
		narrows = append(narrows, sea.ChannelLine(row[2]))
	}
	bounds := make([]orb.Bound, len(sea.Land()))
	for i, polygon := range sea.Land() {
		bounds[i] = polygon.Bound()
	}
	onLand := func(p orb.Point) bool {
		for i, polygon := range sea.Land() {
			for _, turn := range []float64{0, -360, 360} {
				if q := (orb.Point{p[0] + turn, p[1]}); bounds[i].Contains(q) && planar.PolygonContains(polygon, q) {
					return true
				}
			}
		}
		return false
	}
	if !onLand(orb.Point{2.35, 48.85}) {
		t.Fatal("Paris should be on land")
	}
	checked := map[[2]orb.Point]bool{}
	for from := range ports {
		for to := from + 1; to < len(ports); to++ {
			track := router.Track(from, to, model.Panama|model.Canals((from+to)%2)*model.Suez)
			for i := 1; i < len(track); i++ {
				a, b := track[i-1], track[i]
				for step, steps := 0.0, math.Ceil(sea.DistanceNM(a, b)/6); step < steps && !checked[[2]orb.Point{a, b}]; step++ {
					p := orb.Point{a[0] + (b[0]-a[0])*step/steps, a[1] + (b[1]-a[1])*step/steps}
					if min(sea.DistanceNM(p, track[0]), sea.DistanceNM(p, track[len(track)-1])) > approachNM && onLand(p) && planar.DistanceFrom(narrows, p) > 0.01 {
						t.Errorf("%s to %s crosses land at %.2f", ports[from].Name, ports[to].Name, p)
					}
				}
				checked[[2]orb.Point{a, b}] = true
			}
		}
	}
}

func TestCanalsAndCapes(t *testing.T) {
	at := func(lat, lon float64) model.Port { return model.Port{HasPosition: true, LatDeg: lat, LonDeg: lon} }
	rotterdam, singapore, newYork, losAngeles, yokohama := at(51.96, 4.05), at(1.26, 103.8), at(40.67, -74.1), at(33.73, -118.26), at(35.44, 139.68)
	for name, c := range map[string]struct {
		from, to model.Port
		canals   []model.Canals
	}{
		"Suez or the Cape":     {rotterdam, singapore, []model.Canals{model.Suez, 0}},
		"Panama or Cape Horn":  {newYork, losAngeles, []model.Canals{model.Panama, 0}},
		"across the date line": {yokohama, losAngeles, []model.Canals{0}},
	} {
		var canals []model.Canals
		for _, way := range sea.NewRouter([]model.Port{c.from, c.to}).Ways(0)[1] {
			canals = append(canals, way.Canals)
		}
		if !slices.Equal(canals, c.canals) {
			t.Errorf("%s: ways through %q, want %q", name, canals, c.canals)
		}
	}
}
