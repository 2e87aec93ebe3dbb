package sea

import (
	"math"
	"slices"
	"sync"

	"linerlab/lsnd/internal/base/parallel"
	"linerlab/lsnd/internal/geo/passage"
)

// This file finds the distances between all ports of a case. It takes one search for each
// port, with the canals closed. A way through canals is then put together from the ways to
// their ends.

// Way is one way by sea between two ports, in whole miles.
type Way struct {
	NM     float64
	Canals passage.Set
}

// byCanals holds a distance for each set of canals passed.
type byCanals [passage.All + 1]float64

func noWays() (none byCanals) {
	for canals := range none {
		none[canals] = math.Inf(1)
	}
	return none
}

// canalExit is an end of a canal, as the place where a ship comes out.
type canalExit struct {
	canal
	entrance int32
	// onwardNM is the distance from here to each waypoint, without canals.
	onwardNM []float64
}

var canalExits = sync.OnceValue(func() (exits []canalExit) {
	for _, canal := range world().canals {
		for side, end := range canal.ends {
			search := NewSearch(world().graph)
			search.Run([]Lane{{To: end}}, passage.All, nil)
			exits = append(exits, canalExit{canal: canal, entrance: canal.ends[1-side], onwardNM: search.NM})
		}
	}
	return exits
})

// Ways returns, for each pair of ports, the shortest way, and the shortest without each
// canal that one takes. No way takes a barred canal. The ways from port a to port b
// are at index a*ports+b. A port without a position has no ways.
func (r *Router) Ways(barred passage.Set) [][]Way {
	count := len(r.berths)
	berths := make([]*berth, count)
	fromExits := make([][]float64, count)
	parallel.Each(count, func(port int) {
		berths[port] = r.berths[port]()
		if berths[port] == nil {
			return
		}
		for _, exit := range canalExits() {
			fromExits[port] = append(fromExits[port], berths[port].arrivalNM(exit.onwardNM))
		}
	})

	all := make([][]Way, count*count)
	parallel.Each(count-1, func(from int) {
		a := berths[from]
		if a == nil {
			return
		}
		search := world().borrowSearch()
		defer world().searches.Put(search)
		search.Run(a.approaches, passage.All, nil)
		toExits := waysToExits(search.NM)
		lookout := world().lookout()
		for to := from + 1; to < count; to++ {
			b := berths[to]
			if b == nil {
				continue
			}
			nm := throughExits(toExits, fromExits[to])
			nm[0] = b.arrivalNM(search.NM)
			if direct, isInSight := a.crossingTo(b, lookout); isInSight {
				nm[0] = min(nm[0], direct.nm)
			}
			ways := nm.worthTaking(barred, a.inlandNMTo(b))
			all[from*count+to], all[to*count+from] = ways, ways
		}
	})
	return all
}

// arrivalNM ends at the quay a way whose distances to the waypoints are known.
func (b *berth) arrivalNM(toWaypointNM []float64) float64 {
	best := math.Inf(1)
	for _, lane := range b.approaches {
		if nm := toWaypointNM[lane.To] + lane.NM; nm < best {
			best = nm
		}
	}
	return best
}

// waysToExits gives the distances to each of canalExits, through its canal alone and through
// another one first.
func waysToExits(toWaypointNM []float64) []byCanals {
	exits := canalExits()
	ways := make([]byCanals, len(exits))
	for i, exit := range exits {
		ways[i] = noWays()
		ways[i][exit.name] = toWaypointNM[exit.entrance] + exit.nm
		for _, earlier := range exits {
			if earlier.name != exit.name {
				nm := toWaypointNM[earlier.entrance] + earlier.nm + earlier.onwardNM[exit.entrance] + exit.nm
				both := earlier.name | exit.name
				ways[i][both] = min(ways[i][both], nm)
			}
		}
	}
	return ways
}

func throughExits(toExits []byCanals, fromExitsNM []float64) byCanals {
	best := noWays()
	for exit, ways := range toExits {
		for canals, nm := range ways {
			best[canals] = min(best[canals], nm+fromExitsNM[exit])
		}
	}
	return best
}

// worthTaking lists the ways that are shorter than each way with only some of their canals.
func (nm byCanals) worthTaking(barred passage.Set, inlandNM float64) (ways []Way) {
	for canals := range passage.All + 1 {
		way := Way{NM: max(1, math.Round(nm[canals]+inlandNM)), Canals: canals}
		isBeaten := slices.ContainsFunc(ways, func(other Way) bool {
			return other.Canals&^canals == 0 && other.NM <= way.NM
		})
		if canals&barred == 0 && !isBeaten && !math.IsInf(way.NM, 1) {
			ways = append(ways, way)
		}
	}
	return ways
}
