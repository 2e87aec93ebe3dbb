package sea_test

import (
	"math"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lanes"
	"linerlab/lsnd/internal/model/paper"
)

// flatCoast files the shore under cells of one degree. It works on the flat map, as a drawing
// does, and shares no geometry with the lanes.
type flatCoast map[[2]int][][2]orb.Point

func eachCell(a, b orb.Point, visit func(cell [2]int)) {
	for x := math.Floor(min(a[0], b[0])); x <= max(a[0], b[0]); x++ {
		for y := math.Floor(min(a[1], b[1])); y <= max(a[1], b[1]); y++ {
			visit([2]int{(int(x)%360 + 360) % 360, int(y)})
		}
	}
}

func newFlatCoast() flatCoast {
	coast := flatCoast{}
	for _, polygon := range sea.Land() {
		for _, ring := range polygon {
			for i := 1; i < len(ring); i++ {
				eachCell(ring[i-1], ring[i], func(cell [2]int) {
					coast[cell] = append(coast[cell], [2]orb.Point{ring[i-1], ring[i]})
				})
			}
		}
	}
	return coast
}

// crossings lists where the straight line from a to b meets the shore.
func (coast flatCoast) crossings(a, b orb.Point) (points []orb.Point) {
	eachCell(a, b, func(cell [2]int) {
		for _, shore := range coast[cell] {
			c, d := shore[0], shore[1]
			ux, uy := b[0]-a[0], b[1]-a[1]
			vx, vy := d[0]-c[0], d[1]-c[1]
			wx, wy := sea.Near(c[0], a[0])-a[0], c[1]-a[1]
			along := (wx*vy - wy*vx) / (ux*vy - uy*vx)
			across := (wx*uy - wy*ux) / (ux*vy - uy*vx)
			if along >= 0 && along <= 1 && across >= 0 && across <= 1 {
				points = append(points, orb.Point{sea.Near(a[0]+along*ux, 0), a[1] + along*uy})
			}
		}
	})
	return points
}

func TestTracksStayAtSea(t *testing.T) {
	const channelWidthDeg, harbourNM = 0.01, 0.5
	coast := newFlatCoast()
	if coast.crossings(orb.Point{2.35, 48.85}, orb.Point{-0.1, 51.5}) == nil {
		t.Fatal("there should be shores between Paris and London")
	}
	var channels orb.MultiLineString
	for _, channel := range sea.Channels() {
		for i := 1; i < len(channel.Points); i++ {
			channels = append(channels, sea.Arc(channel.Points[i-1], channel.Points[i]))
		}
	}
	for _, ports := range [][]model.Port{paper.Ports(), sample(3, 400), sample(4, 400)} {
		router := lanes.NewRouter(ports)
		for i := range 3 * len(ports) {
			from := i % len(ports)
			to := (from + 1 + i/len(ports)) % len(ports)
			track := router.Track(from, to, passage.Set(i)&passage.Canals)
			isInApproach := func(p orb.Point, port int) bool {
				return sea.DistanceNM(p, pointOf(ports[port])) <= router.InlandNM(port)+harbourNM
			}
			for j := 1; j < len(track); j++ {
				for _, p := range coast.crossings(track[j-1], track[j]) {
					if !isInApproach(p, from) && !isInApproach(p, to) && planar.DistanceFrom(channels, p) > channelWidthDeg {
						t.Errorf("%s to %s crosses the shore at %.3f", ports[from].Name, ports[to].Name, p)
					}
				}
			}
		}
	}
}

// Ways and Track search in different manners, so each checks the other.
func TestATrackIsAsLongAsItsWay(t *testing.T) {
	ports := sample(5, 40)
	router := lanes.NewRouter(ports)
	for i, ways := range lanes.Ways(router, 0) {
		from, to := i/len(ports), i%len(ports)
		for _, way := range ways {
			track := router.Track(from, to, passage.Canals&^way.Canals)
			areOnOneCreek := way.NM < router.InlandNM(from)+router.InlandNM(to)
			if !areOnOneCreek && math.Abs(lengthNM(track)-way.NM) > 0.6 {
				t.Errorf("%s to %s by %q is %v nm, and its track %.1f", ports[from].Name, ports[to].Name, way.Canals, way.NM, lengthNM(track))
			}
			if track[0] != pointOf(ports[from]) || sea.DistanceNM(track[len(track)-1], pointOf(ports[to])) > 1e-6 {
				t.Errorf("the track from %s to %s has other ends", ports[from].Name, ports[to].Name)
			}
		}
	}
}

func TestLandAndSea(t *testing.T) {
	for name, c := range map[string]struct {
		port     model.Port
		isOnLand bool
	}{
		"Paris":                          {at(48.85, 2.35), true},
		"Chukotka, beyond the date line": {at(67, -177), true},
		"Alice Springs":                  {at(-23.7, 133.9), true},
		"the Caspian Sea":                {at(42, 51), false},
		"the Black Sea":                  {at(43, 34), false},
		"the North Pole":                 {at(90, 0), false},
		"the Gulf of Guinea":             {at(0, 0), false},
	} {
		if sea.OnLand(pointOf(c.port)) != c.isOnLand {
			t.Errorf("%s: want on land to be %v", name, c.isOnLand)
		}
	}
	// Cape Agulhas is at 34.8° S, 20° E.
	if nm := sea.ShoreNM(orb.Point{20, -36.8}); math.Abs(nm-120) > 3 {
		t.Errorf("two degrees south of Africa is %.0f nm from the shore", nm)
	}
}

func BenchmarkTrack(b *testing.B) {
	ports := sample(1, 50)
	router := lanes.NewRouter(ports)
	for i := 0; b.Loop(); i++ {
		router.Track(i%50, (i+1)%50, 0)
	}
}
