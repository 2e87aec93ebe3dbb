package sea_test

import (
	"encoding/csv"
	"fmt"
	"math"
	"os"
	"slices"
	"testing"

	"linerlab/lsnd/internal/base/embedded"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/portlist"
	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lanes"
	"linerlab/lsnd/internal/testkit/reference"
)

var (
	rotterdam  = at(51.96, 4.05)
	singapore  = at(1.26, 103.8)
	newYork    = at(40.67, -74.1)
	losAngeles = at(33.73, -118.26)
	yokohama   = at(35.44, 139.68)
)

func TestNoWayThroughAThirdPortIsMuchShorter(t *testing.T) {
	for seed := range uint64(3) {
		ports := sample(seed, 400)
		count := len(ports)
		nm := make([]float64, count*count)
		for i, ways := range lanes.Ways(lanes.NewRouter(ports), 0) {
			if i/count != i%count {
				nm[i] = ways[0].NM
			}
		}
		worstNM := math.Inf(-1)
		for from := range count {
			for to := range from {
				throughNM := math.Inf(1)
				for via := range count {
					throughNM = min(throughNM, nm[from*count+via]+nm[to*count+via])
				}
				excessNM := nm[from*count+to] - 1.03*throughNM
				worstNM = max(worstNM, excessNM)
				if excessNM > 25 {
					t.Errorf("%s to %s is %v nm, and %v through a third port", ports[from].Name, ports[to].Name, nm[from*count+to], throughNM)
				}
			}
		}
		t.Logf("seed %d: the worst pair is longer by 3%% and %.0f nm", seed, worstNM)
	}
}

func TestTheLanesAgreeWithOtherTables(t *testing.T) {
	file, err := os.Open(reference.Path(t, "ports", "sea_distances.csv"))
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }()
	rows, err := csv.NewReader(file).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	rows = rows[1:]
	var ports []model.Port
	indexOf := func(cells []string) int {
		port := at(embedded.Number(cells[0]), embedded.Number(cells[1]))
		if !slices.Contains(ports, port) {
			ports = append(ports, port)
		}
		return slices.Index(ports, port)
	}
	var pairs [][2]int
	for _, row := range rows {
		pairs = append(pairs, [2]int{indexOf(row[1:3]), indexOf(row[4:6])})
	}
	ways := lanes.Ways(lanes.NewRouter(ports), passage.Kiel) // the tables have no such canal
	var misses []float64
	var off []string
	for i, row := range rows {
		got, want := ways[pairs[i][0]*len(ports)+pairs[i][1]][0].NM, embedded.Number(row[6])
		text := fmt.Sprintf("%s to %s is %v nm against %v", row[0], row[3], got, want)
		misses = append(misses, math.Abs(got/want-1))
		if math.Abs(got-want) > max(0.12*want, 40) {
			off = append(off, text)
		}
		if got > 1.4*want+20 {
			t.Error(text)
		}
	}
	slices.Sort(misses)
	t.Logf("the median miss is %.1f%%, and %d of %d pairs are off: %q", 100*misses[len(misses)/2], len(off), len(rows), off)
	if 100*len(off) > len(rows) {
		t.Error("over 1% of the pairs are off")
	}
}

func TestCanalsAndCapes(t *testing.T) {
	const both = passage.Suez | passage.Panama
	for name, c := range map[string]struct {
		from, to model.Port
		canals   []passage.Set
	}{
		"Suez or the Cape":               {rotterdam, singapore, []passage.Set{passage.Suez, 0}},
		"Panama or round South America":  {newYork, losAngeles, []passage.Set{passage.Panama, 0}},
		"across the date line":           {yokohama, losAngeles, []passage.Set{0}},
		"Kiel or round Denmark":          {at(53.53, 9.92), at(54.40, 18.67), []passage.Set{passage.Kiel, 0}},
		"Jeddah to Acajutla":             {at(21.47, 39.15), at(13.57, -89.83), []passage.Set{both, passage.Panama, 0}},
		"Piraeus to Los Angeles":         {at(37.95, 23.59), losAngeles, []passage.Set{passage.Panama, passage.Suez, 0}},
		"Port Said is north of the toll": {at(31.25, 32.31), rotterdam, []passage.Set{0}},
		"Balboa is south of the toll":    {at(8.95, -79.57), losAngeles, []passage.Set{0}},
	} {
		var canals []passage.Set
		for _, way := range waysBetween(c.from, c.to) {
			canals = append(canals, way.Canals)
		}
		slices.Sort(canals)
		if !slices.Equal(canals, slices.Sorted(slices.Values(c.canals))) {
			t.Errorf("%s: ways through %v, want %v", name, canals, c.canals)
		}
	}
}

// Each way must pass a place, so it is no shorter than the two great circles that meet there.
func TestShipsGoRoundWhatTheyCannotPass(t *testing.T) {
	for name, c := range map[string]struct{ from, past, to model.Port }{
		"the Palk Strait":        {at(13.10, 80.30), at(5.92, 80.59), at(6.95, 79.84)},
		"the Corinth Canal":      {at(37.95, 23.59), at(36.39, 22.48), at(38.25, 21.73)},
		"the Great Bahama Bank":  {at(25.77, -80.17), at(25.80, -77.92), at(24.70, -77.70)},
		"the Strait of Nevelsk":  {at(51.47, 140.78), at(45.90, 142.08), at(53.60, 141.70)},
		"the Inside Passage":     {at(49.29, -123.10), at(48.30, -123.53), at(54.30, -130.35)},
		"the isthmus of Tamaki":  {at(-36.84, 174.78), at(-34.42, 173.00), at(-39.05, 174.03)},
		"the Northeast Passage":  {at(68.98, 33.05), at(1.26, 103.8), yokohama},
		"the Northwest Passage":  {at(64.17, -51.72), at(9.30, -79.92), at(64.50, -165.43)},
		"the pole, from Norway":  {at(78.23, 15.60), at(9.30, -79.92), at(53.90, -166.53)},
		"the Antarctic pack ice": {at(-53.17, -70.90), at(-58, -130), at(-46.60, 168.35)},
	} {
		leastNM := sea.DistanceNM(pointOf(c.from), pointOf(c.past)) + sea.DistanceNM(pointOf(c.past), pointOf(c.to))
		if nm := waysBetween(c.from, c.to)[0].NM; nm < 0.99*leastNM {
			t.Errorf("%s: the way is %v nm, and the way round is at least %.0f", name, nm, leastNM)
		}
	}
}

func TestPortsInSightOfEachOtherSailDirect(t *testing.T) {
	for name, c := range map[string][2]model.Port{
		"across the date line": {at(30, 170), at(35, -160)},
		"two oil terminals":    {at(-6.3, 11.0), at(-7.6, 11.7)},
		"along a coast":        {at(5.60, 0.02), at(5.52, -0.20)},
		"on an unlisted creek": {at(-21.00, 14.20), at(-21.05, 14.22)},
	} {
		straightNM := sea.DistanceNM(pointOf(c[0]), pointOf(c[1]))
		if nm := waysBetween(c[0], c[1])[0].NM; nm < straightNM-1 || nm > straightNM+5 {
			t.Errorf("%s: the way is %v nm, and the great circle %.0f", name, nm, straightNM)
		}
	}
}

func TestRiverPortsLieOnTheirRivers(t *testing.T) {
	for name, port := range map[string]model.Port{
		"Nanjing": at(32.10, 118.75), "Wuhan": at(30.68, 114.55), "Rosario": at(-32.95, -60.63),
		"Manaus": at(-3.14, -60.02), "Montreal": at(45.55, -73.52), "Hamburg": at(53.53, 9.92),
		"Antwerp": at(51.30, 4.28), "Baton Rouge": at(30.45, -91.18), "Portland": at(45.63, -122.75),
		"Philadelphia": at(39.90, -75.13), "Huangpu": at(23.09, 113.45), "Saigon": at(10.76, 106.79),
		"Kolkata": at(22.55, 88.32), "Matadi": at(-5.82, 13.45),
	} {
		if nm := sea.InlandNM(pointOf(port)); nm > 3 {
			t.Errorf("%s lies %.0f nm from the water", name, nm)
		}
	}
}

func TestTheLanesReachAlmostEveryPort(t *testing.T) {
	unreached := func(ports []*portlist.Port) (names []string) {
		for _, port := range ports {
			if sea.InlandNM(pointOf(portOf(port))) > sea.MaxInlandNM {
				names = append(names, port.Name)
			}
		}
		return names
	}
	names := unreached(portlist.IndexPorts())
	t.Logf("%d of the Index's %d ports are not reached: %q", len(names), len(portlist.IndexPorts()), names)
	if 100*len(names) > len(portlist.IndexPorts()) {
		t.Error("over 1% of the Index is not reached")
	}
	containerPorts := slices.DeleteFunc(slices.Clone(portlist.All()), func(p *portlist.Port) bool { return !p.IsContainerPort })
	if names := unreached(containerPorts); !slices.Equal(names, []string{"Asunción"}) {
		t.Errorf("the lanes should reach all container ports but one that has only barges; they miss %q", names)
	}
}

// Nothing that can be typed as a position may leave a pair without a way, or cause a panic.
func TestAnyTwoPlacesHaveAWay(t *testing.T) {
	ports := []model.Port{
		at(90, 0), at(-90, 0), at(0, 0), at(0, 0), at(0, 180), at(0, -180), at(42, 51), at(47, 90),
		at(-58, 0), at(10, 114), at(30.80, 32.32), at(9.115, -79.72), at(0, -140), at(0, 40),
	}
	router := lanes.NewRouter(append(ports, model.Port{Name: "nowhere"}))
	count := len(ports) + 1
	for i, ways := range lanes.Ways(router, 0) {
		from, to := i/count, i%count
		wantsWay := from != to && max(from, to) < len(ports)
		if wantsWay != (ways != nil) || (wantsWay && !(ways[0].NM >= 1)) {
			t.Errorf("place %d to place %d has the ways %v", from, to, ways)
		}
		if from != to && wantsWay != (len(router.Track(from, to, 0)) >= 2) {
			t.Errorf("place %d to place %d has the track %v", from, to, router.Track(from, to, 0))
		}
	}
}

func BenchmarkWays(b *testing.B) {
	for _, count := range []int{200, 2000} {
		ports := sample(1, count)
		b.Run(fmt.Sprintf("%d ports", count), func(b *testing.B) {
			for b.Loop() {
				lanes.Ways(lanes.NewRouter(ports), 0)
			}
		})
	}
}
