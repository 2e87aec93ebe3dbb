package metro

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
	"pgregory.net/rapid"
)

const testPitch = 2.0

var testSettings = Settings{
	MinPitch:    0.5,
	MaxPitch:    testPitch,
	BundleWidth: 40,
	Page:        r2.Box{Min: r2.Vec{X: -500, Y: -500}, Max: r2.Vec{X: 500, Y: 500}},
}

func track(xy ...float64) (points []r2.Vec) {
	for point := range slices.Chunk(xy, 2) {
		points = append(points, r2.Vec{X: point[0], Y: point[1]})
	}
	return points
}

func oneWay(line int, xy ...float64) Route {
	return Route{Line: line, Legs: []Leg{{Track: track(xy...)}}}
}

// loop sails straight from each stop to the next.
func loop(line int, stops []r2.Vec) Route {
	route := Route{Line: line, IsLoop: true}
	for i, stop := range stops {
		route.Legs = append(route.Legs, Leg{Track: []r2.Vec{stop, stops[(i+1)%len(stops)]}, FromStop: true, ToStop: true})
	}
	return route
}

func segmentsOf(s Strand) (segments [][2]r2.Vec) {
	for _, path := range s.Paths {
		for i := 1; i < len(path); i++ {
			segments = append(segments, [2]r2.Vec{path[i-1], path[i]})
		}
	}
	return segments
}

// heightsAt lists where a strand crosses a vertical line, going east and going west.
func heightsAt(s Strand, x float64) (east, west []float64) {
	for _, segment := range segmentsOf(s) {
		a, b := segment[0], segment[1]
		y := a.Y + (x-a.X)/(b.X-a.X)*(b.Y-a.Y)
		if a.X <= x && x < b.X {
			east = append(east, y)
		} else if b.X <= x && x < a.X {
			west = append(west, y)
		}
	}
	return east, west
}

func distanceTo(s Strand, p r2.Vec) float64 {
	least := math.Inf(1)
	for _, segment := range segmentsOf(s) {
		least = min(least, distance(p, nearestOn(segment[0], segment[1], p)))
	}
	return least
}

// leastGap is 0, or nearly, for strands that cross.
func leastGap(a, b Strand) float64 {
	least := math.Inf(1)
	for _, segment := range segmentsOf(a) {
		for share := 0.0; share <= 1; share += 0.1 / max(0.1, distance(segment[0], segment[1])) {
			least = min(least, distanceTo(b, between(segment[0], segment[1], share)))
		}
	}
	return least
}

func wantApart(t *testing.T, layout Layout) {
	t.Helper()
	for i, a := range layout.Strands {
		for j, b := range layout.Strands[:i] {
			if gap := leastGap(a, b); gap < 0.8*layout.Pitch {
				t.Errorf("lines %d and %d are %.2f apart, at a pitch of %.2f", j, i, gap, layout.Pitch)
			}
		}
	}
}

func TestLinesKeepRightAPitchApart(t *testing.T) {
	stops := track(0, 0, 200, 0)
	layout := LayOut([]Route{loop(0, stops), loop(1, stops)}, testSettings)
	// Half the median, then half a pitch to the inner line, and a whole one more to the outer.
	inner := (median/2 + 0.5) * testPitch
	for line, want := range []float64{inner + testPitch, inner} {
		east, west := heightsAt(layout.Strands[line], 100)
		if len(east) != 1 || len(west) != 1 || math.Abs(east[0]+want) > 1e-9 || math.Abs(west[0]-want) > 1e-9 {
			t.Errorf("line %d goes east at %v and west at %v, want %v and %v", line, east, west, -want, want)
		}
	}
	wantApart(t, layout)
}

func TestTracksThatShareNoPointAreBundled(t *testing.T) {
	wantApart(t, LayOut([]Route{
		oneWay(0, 0, 0, 300, 0),
		oneWay(1, 20, 0.5, 130, -1, 280, 0.3),
		oneWay(2, 45, -0.4, 170, 1, 250, 0),
	}, testSettings))
}

func TestLinesThatPartDoNotCross(t *testing.T) {
	for _, exits := range [][]float64{{-80, 0, 80}, {80, 0, -80}, {0, 15, -15}} {
		var routes []Route
		for line, y := range exits {
			routes = append(routes, oneWay(line, 0, -50, 60, 0, 150, 0, 300, y))
		}
		wantApart(t, LayOut(routes, testSettings))
	}
}

func TestABundleStaysParallelRoundASharpBend(t *testing.T) {
	var routes []Route
	for line := range 12 {
		routes = append(routes, oneWay(line, 0, 0, 150, 0, 80, 130))
	}
	wantApart(t, LayOut(routes, testSettings))
}

func TestALineIsDrawnOnceWhereItPassesTwice(t *testing.T) {
	twice := loop(0, track(0, 0, 200, 0, 100, 90, 0, 0, 200, 0, 100, -90))
	east, _ := heightsAt(LayOut([]Route{twice}, testSettings).Strands[0], 60)
	if len(east) != 1 {
		t.Errorf("it goes east at %v", east)
	}
}

func TestManyLinesNarrowThePitch(t *testing.T) {
	var routes []Route
	for line := range 50 {
		routes = append(routes, oneWay(line, 0, 0, 300, 0))
	}
	if got, want := LayOut(routes, testSettings).Pitch, testSettings.BundleWidth/50; got != want {
		t.Errorf("the pitch is %v, want %v", got, want)
	}
}

func TestLandKeepsBundlesApart(t *testing.T) {
	var routes []Route
	for line := range 8 {
		routes = append(routes, oneWay(line, 0, 5, 300, 5), oneWay(line, 300, -5, 0, -5))
	}
	withIsthmus := testSettings
	withIsthmus.OnLand = func(p r2.Vec) bool { return math.Abs(p.Y) < 4 }
	for want, settings := range map[int]Settings{16: testSettings, 8: withIsthmus} {
		if got := LayOut(routes, settings).Strands[0].Runs[0].Abreast; got != want {
			t.Errorf("%d lines are abreast, want %d", got, want)
		}
	}
}

func TestABundleMovesOffTheCoast(t *testing.T) {
	var routes []Route
	for line := range 8 {
		routes = append(routes, oneWay(line, 0, -60, 100, 0, 200, -60))
	}
	onCape := func(p r2.Vec) bool { return p.Y < -0.6*math.Abs(p.X-100) }
	withCape := testSettings
	withCape.OnLand = onCape
	overCape := func(settings Settings) (lines int) {
		for _, s := range LayOut(routes, settings).Strands {
			if east, _ := heightsAt(s, 100); onCape(r2.Vec{X: 100, Y: east[0]}) {
				lines++
			}
		}
		return lines
	}
	if blind, seeing := overCape(testSettings), overCape(withCape); blind < 6 || seeing > 2 {
		t.Errorf("%d lines cross the cape, and %d if the land is not known", seeing, blind)
	}
}

func TestAStraightBundleBendsRoundAHeadland(t *testing.T) {
	var routes []Route
	for line := range 8 {
		routes = append(routes, oneWay(line, 0, 0, 200, 0))
	}
	withHeadland := testSettings
	withHeadland.OnLand = func(p r2.Vec) bool { return math.Abs(p.X-100) < 30 && p.Y < 2 }
	straight, _ := heightsAt(LayOut(routes, testSettings).Strands[0], 100)
	bent, _ := heightsAt(LayOut(routes, withHeadland).Strands[0], 100)
	if bent[0] < straight[0]+2*testPitch {
		t.Errorf("the headland moves a line from %v to %v", straight, bent)
	}
}

func TestARouteTooSmallToSeeIsARing(t *testing.T) {
	s := LayOut([]Route{loop(0, track(0, 0, 0.2, 0))}, testSettings).Strands[0]
	if radius := distanceTo(s, r2.Vec{}); radius < 3 || radius > 6 {
		t.Errorf("the strand is %v from its stop", radius)
	}
}

func TestAnyLoopsPassNearAllTheirStops(t *testing.T) {
	place := rapid.Custom(func(t *rapid.T) r2.Vec {
		return r2.Vec{X: float64(rapid.IntRange(0, 300).Draw(t, "x")), Y: float64(rapid.IntRange(0, 200).Draw(t, "y"))}
	})
	rapid.Check(t, func(t *rapid.T) {
		ports := rapid.SliceOfN(place, 2, 15).Draw(t, "ports")
		var routes []Route
		for line, stops := range rapid.SliceOfN(rapid.SliceOfN(rapid.SampledFrom(ports), 2, 8), 1, 6).Draw(t, "loops") {
			routes = append(routes, loop(line, stops))
		}
		layout := LayOut(routes, testSettings)
		if !reflect.DeepEqual(layout, LayOut(routes, testSettings)) {
			t.Fatal("two layouts differ, or have a NaN")
		}
		for line, s := range layout.Strands {
			for _, leg := range routes[line].Legs {
				if off := distanceTo(s, leg.Track[0]); off > testSettings.BundleWidth {
					t.Fatalf("line %d passes %v from its stop at %v", line, off, leg.Track[0])
				}
			}
			for _, stop := range s.Stops {
				if off := distanceTo(s, stop.OnStrand); off > 1e-6 {
					t.Fatalf("a stop of line %d is %v off its strand", line, off)
				}
			}
		}
	})
}
