package lanes

import (
	"fmt"
	"math"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/model"
)

// The lanes lack the Kiel Canal, which most Baltic feeders take. This file tells where that matters.

const (
	kielCanalNM = 53
	// kielReachNM takes in the whole Baltic. Further off, the canal saves too small a share.
	kielReachNM = 1000
	// leastKielShare is the share of a distance that the canal must save to be worth a note.
	leastKielShare = 0.1
)

// kielLocks are the canal's ends, on the Elbe and on the Baltic.
var kielLocks = [2]model.Port{
	{Name: "Brunsbüttel", HasPosition: true, LatDeg: 53.89, LonDeg: 9.14},
	{Name: "Holtenau", HasPosition: true, LatDeg: 54.37, LonDeg: 10.15},
}

// KielNote names the pair of ports between which the Kiel Canal would save most, among the
// pairs that have their distance from the lanes. It is "" if the canal would save little.
func KielNote(ports []model.Port, isFromLanes func(from, to int) bool) string {
	near, places := portsNearKiel(ports)
	if len(near) < 2 {
		return ""
	}
	elbe, baltic := len(near), len(near)+1
	ways := Ways(NewRouter(append(near, kielLocks[:]...)), 0)
	lanesNM := func(from, to int) float64 {
		found := ways[from*(len(near)+len(kielLocks))+to]
		if len(found) == 0 {
			return math.Inf(1)
		}
		return found[0].NM
	}

	var mostSavedNM float64
	var pair string
	for from := range near {
		for to := range near {
			if from == to || !isFromLanes(places[from], places[to]) {
				continue
			}
			roundNM := lanesNM(from, to)
			savedNM := roundNM - (lanesNM(from, elbe) + kielCanalNM + lanesNM(baltic, to))
			if savedNM > leastKielShare*roundNM && savedNM > mostSavedNM {
				mostSavedNM, pair = savedNM, near[from].Name+" and "+near[to].Name
			}
		}
	}
	if pair == "" {
		return ""
	}
	return fmt.Sprintf("The sea lanes go round Denmark, since they have no Kiel Canal. It would save about %.0f nm between %s. "+
		"For ships that take it, give the miles in a distances table.", 10*math.Round(mostSavedNM/10), pair)
}

// portsNearKiel also gives the place of each in ports.
func portsNearKiel(ports []model.Port) (near []model.Port, places []int) {
	lock := orb.Point{kielLocks[0].LonDeg, kielLocks[0].LatDeg}
	for i, port := range ports {
		if port.HasPosition && sea.DistanceNM(lock, orb.Point{port.LonDeg, port.LatDeg}) <= kielReachNM {
			near, places = append(near, port), append(places, i)
		}
	}
	return near, places
}
