package composite

import (
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
)

func TestRolesAndCentresFollowTheirThresholds(t *testing.T) {
	// The throughputs are 60, 30, 10 and 100, so their mean is 50.
	c := tinyCase(toFar(hub, 60, 900), toFar(north, 30, 900), toFar(south, 10, 900))
	for maxNM, want := range map[float64][]int{5100: {far}, 100: {hub, far}, 99: {hub, north, far}} {
		c.Params.Clustering = model.Clustering{MinFactor: 0.2, MaxFactor: 2, MaxNM: maxNM}
		got := Cluster(c)
		if !slices.Equal(got.Roles, []Role{Intermediary, Intermediary, Noncentral, Central}) || !slices.Equal(got.Centres, want) {
			t.Errorf("within %v nm, the roles are %v and the centres %v", maxNM, got.Roles, got.Centres)
		}
	}
}

func TestAClustersRateIsItsCentresOrElseTheMean(t *testing.T) {
	clusters := &Clusters{Centres: []int{hub, far}, Of: []int{0, 0, 0, 1}}
	for first, wantUSD := range map[int]float64{hub: 900, south: (10*900 + 30*1300) / 40} {
		inner := model.Demand{Origin: north, Destination: south, Quantity: 7}
		clustered, within := clusters.Case(tinyCase(toFar(first, 10, 900), toFar(north, 30, 1300), inner))
		want := model.Demand{Destination: 1, Quantity: 40, RateUSD: wantUSD, Source: "aggregated"}
		if !slices.Equal(clustered.Demands, []model.Demand{want}) || !slices.Equal(within, []float64{7, 0}) {
			t.Errorf("the demands are %+v, and %v stays within", clustered.Demands, within)
		}
	}
}
