package lsnd_test

import (
	"math"
	"slices"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/view/frame"
)

func TestRidesAndChangesOfShipAddUpToAPathsDaysUnderATimetable(t *testing.T) {
	result := must(lsnd.Evaluate(lsnd.AsiaEurope().With(lsnd.TransitTimetable(), lsnd.TimeValue(5)), lsnd.PaperBest()))
	days, rides := result.Paths().Col("transit_days").Float(), frame.Read(result.Rides())
	for ride, path := range rides.Numbers("path") {
		days[int(path)-1] -= rides.Numbers("transit_days")[ride] + rides.Numbers("transshipment_days")[ride]
	}
	if least, most := slices.Min(days), slices.Max(days); least < -1e-9 || most > 1e-9 {
		t.Errorf("from %v to %v days of a path are not in its rides", least, most)
	}
	if longest := slices.Max(rides.Numbers("transshipment_days")); longest <= 2 {
		t.Errorf("no cargo waits for its ship beyond the 48 hours: %v days", longest)
	}
}

func TestRidesAddUpToThePathsAndTheLoads(t *testing.T) {
	result := must(lsnd.Evaluate(lsnd.AsiaEurope(), lsnd.PaperBest()))
	paths, legs, rides := frame.Read(result.Paths()), frame.Read(result.Legs()), frame.Read(result.Rides())
	legRows := map[string][]int{}
	for row, service := range legs.Texts("service") {
		legRows[service] = append(legRows[service], row)
	}

	loads, daysOnBoard := make([]float64, legs.Rows()), make([]float64, paths.Rows())
	for ride, service := range rides.Texts("service") {
		path, first := int(rides.Numbers("path")[ride])-1, int(rides.Numbers("first_leg")[ride])-1
		daysOnBoard[path] += rides.Numbers("transit_days")[ride]
		for i := range int(rides.Numbers("legs")[ride]) {
			cycle := legRows[service]
			loads[cycle[(first+i)%len(cycle)]] += paths.Numbers("teu_per_year")[path]
		}
	}

	for row, want := range legs.Numbers("load_teu_per_year") {
		if math.Abs(loads[row]-want) > 1e-3 {
			t.Fatalf("the rides put %v TEU on leg row %d, which has %v", loads[row], row, want)
		}
	}
	const transshipmentDays = 2
	for path, want := range paths.Numbers("transit_days") {
		got := daysOnBoard[path] + transshipmentDays*paths.Numbers("transshipments")[path]
		if math.Abs(got-want) > 1e-9 {
			t.Fatalf("the rides of path %d take %v days, and the path %v", path+1, got, want)
		}
	}
	if rides.Rows() <= paths.Rows() || rides.Err != nil {
		t.Errorf("%d paths have %d rides: %v", paths.Rows(), rides.Rows(), rides.Err)
	}
}
