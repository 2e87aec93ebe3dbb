package paper_test

import (
	"math"
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lanes"
	"linerlab/lsnd/internal/model/paper"
)

func TestStoredLaneWaysAreThoseOfTheLanes(t *testing.T) {
	ports := paper.Ports()
	stored := paper.LaneWays()
	// Another processor may round a mile the other way.
	isSame := func(a, b model.Way) bool { return a.Canals == b.Canals && math.Abs(a.NM-b.NM) <= 1 }
	for i, ways := range lanes.Ways(lanes.NewRouter(ports), paper.BarredCanals) {
		if !slices.EqualFunc(stored[i], ways, isSame) {
			t.Fatalf("%s to %s is stored as %v, and the lanes give %v; run go generate ./lsnd/internal/model/paper",
				ports[i/len(ports)].Name, ports[i%len(ports)].Name, stored[i], ways)
		}
	}
}

// The limits are the fit of release 0bbe309.
func TestLanesMatchThePrintedDistances(t *testing.T) {
	lanes := paper.LaneWays()
	var misses []float64
	for i, ways := range paper.Printed().Ways {
		if ways != nil {
			misses = append(misses, math.Abs(lanes[i][0].NM/ways[0].NM-1))
		}
	}
	slices.Sort(misses)
	median, high := misses[len(misses)/2], misses[len(misses)*95/100]
	t.Logf("median %.2f%%, 95th percentile %.2f%%", 100*median, 100*high)
	if median > 0.0105 || high > 0.066 {
		t.Error("the lanes should be within 1.05% and 6.6%")
	}
}
