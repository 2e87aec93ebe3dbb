package sphere_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/geo/sphere"
)

// A degree of a great circle is 2π × 3,440.065 / 360 nm.
const nmPerDegree = 60.0405

func at(lat, lon float64) sphere.Place { return sphere.At(orb.Point{lon, lat}) }

func TestDistancesAndHeadings(t *testing.T) {
	west, east := at(0, 179), at(0, -179)
	across := sphere.Arc{From: west, To: east}
	north := west.Turned(west.Heading(east), math.Pi/2)
	for name, c := range map[string]struct{ got, want float64 }{
		"across the date line":   {west.NM(east), 2 * nmPerDegree},
		"a left turn from east":  {west.Moved(north, 3*nmPerDegree).Point().Lat(), 3},
		"abreast of an arc":      {across.Nearest(at(1, 180)).NM(at(0, 180)), 0},
		"beyond its end":         {across.Nearest(at(1, -170)).NM(east), 0},
		"a third of its length":  {across.Split(50)[1].NM(west), 2 * nmPerDegree / 3},
		"an arc of no length":    {sphere.Arc{From: west, To: west}.Nearest(east).NM(west), 0},
		"the ends of its pieces": {float64(len(across.Split(50))), 4},
	} {
		if !(math.Abs(c.got-c.want) < 1e-3) {
			t.Errorf("%s: got %v, want %v", name, c.got, c.want)
		}
	}
}

func TestAWayNeedsRoomButNotAtItsEnds(t *testing.T) {
	room := sphere.Clearance{NM: 2, Slope: 0.05}
	way := sphere.Arc{From: at(0, 0), To: at(0, 10)}
	for _, c := range []struct {
		name        string
		asideNM     float64
		lon         float64
		wantIsClear bool
	}{
		{"a cape 1 nm off, half way", 1, 5, false},
		{"a cape 3 nm off, half way", 3, 5, true},
		{"a cape 1 nm off, 6 nm from the start", 1, 0.1, true},
		{"a cape across the way", -1, 0.1, false},
		{"a cape across its circle, beyond the end", -1, 11, true},
	} {
		cape := sphere.NewIndex([]sphere.Arc{{From: at(1, c.lon), To: at(c.asideNM/nmPerDegree, c.lon)}})
		if cape.IsClear(way, room) != c.wantIsClear {
			t.Errorf("%s: want clear to be %v", c.name, c.wantIsClear)
		}
	}
}

func TestTheIndexFindsWhatALookAtEachArcFinds(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	anywhere := func() sphere.Place { return at(180*random.Float64()-90, 360*random.Float64()) }
	var arcs []sphere.Arc
	for range 40 {
		from := anywhere()
		for range 1 + random.IntN(30) {
			to := from.Moved(from.Heading(anywhere()), 200*random.Float64())
			arcs, from = append(arcs, sphere.Arc{From: from, To: to}), to
		}
	}
	index := sphere.NewIndex(arcs)
	lookout := sphere.Lookout{Index: index}
	crossings := 0
	for range 500 {
		way := sphere.Arc{From: anywhere(), To: anywhere()}
		var crossed []int
		nearestNM, within := math.Inf(1), 0
		for i, arc := range arcs {
			// Two arcs cross if all four triangles between them turn the same way.
			side := way.HasOnLeft(arc.To)
			if way.HasOnLeft(arc.From) != side && arc.HasOnLeft(way.From) == side && arc.HasOnLeft(way.To) != side {
				crossed = append(crossed, i)
			}
			nm := arc.Nearest(way.From).NM(way.From)
			nearestNM = min(nearestNM, nm)
			if nm < 900 {
				within++
			}
		}
		crossings += len(crossed)
		if got := slices.Sorted(slices.Values(index.Crossed(way))); !slices.Equal(got, crossed) {
			t.Fatalf("%v crosses %v, want %v", way, got, crossed)
		}
		if lookout.IsClear(way) != (crossed == nil) {
			t.Fatalf("the lookout is wrong about %v, which crosses %v", way, crossed)
		}
		if got := index.Nearest(way.From).NM; math.Abs(got-nearestNM) > 1e-6 {
			t.Fatalf("the nearest arc is %v nm away, want %v", got, nearestNM)
		}
		if got := len(index.Within(way.From, 900)); got != within {
			t.Fatalf("%d arcs are within 900 nm, want %d", got, within)
		}
	}
	if crossings < 100 {
		t.Errorf("only %d crossings were tried", crossings)
	}
}
