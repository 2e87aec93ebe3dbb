package sea

import (
	"math"
	"slices"
	"sync"

	"linerlab/lsnd/internal/base/parallel"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sulphur"
)

// This file finds the distances between all ports of a case. It takes one search for each
// port, with the canals closed. A way through canals is then put together from the ways to
// their ends.

// Way is one way by sea between two ports, in whole miles.
type Way struct {
	NM     float64
	Canals passage.Set
	// ZoneNM is the part of it in sulphur zones. Only WaysWithZones measures it.
	ZoneNM float64
}

// byCanals holds a way for each set of canals passed.
type byCanals [passage.Canals + 1]miles

func noWays() (none byCanals) {
	for canals := range none {
		none[canals] = endless
	}
	return none
}

// survey says how ways are found.
type survey struct {
	closedStraits passage.Set
	measuresZones bool
}

func (s survey) newTree(search *Search) *tree {
	return newTree(search, passage.Canals|s.closedStraits, s.measuresZones)
}

// canalExit is an end of a canal, as the place where a ship comes out.
type canalExit struct {
	name     passage.Set
	entrance int32
	through  miles
	// onward has the ways from here, without canals.
	onward *tree
}

var knownExits = struct {
	sync.Mutex
	bySurvey map[survey][]canalExit
}{bySurvey: map[survey][]canalExit{}}

func (s survey) canalExits() []canalExit {
	knownExits.Lock()
	defer knownExits.Unlock()
	if exits := knownExits.bySurvey[s]; exits != nil {
		return exits
	}
	var exits []canalExit
	for _, canal := range world().canals {
		through := miles{nm: canal.nm}
		if s.measuresZones {
			through.zoneNM = zoneNMAlong(world().waypoints[canal.ends[0]].Place, world().waypoints[canal.ends[1]].Place)
		}
		for side, end := range canal.ends {
			onward := s.newTree(NewSearch(world().graph))
			onward.growFromWaypoint(end)
			exits = append(exits, canalExit{name: canal.name, entrance: canal.ends[1-side], through: through, onward: onward})
		}
	}
	knownExits.bySurvey[s] = exits
	return exits
}

// Ways returns, for each pair of ports, the shortest way, and the shortest without each
// canal that one takes. No way takes a barred canal or strait. The ways from port a to port b
// are at index a*ports+b. A port without a position has no ways.
func (r *Router) Ways(barred passage.Set) [][]Way { return r.ways(barred, false) }

// WaysWithZones is Ways with their miles in sulphur zones.
func (r *Router) WaysWithZones(barred passage.Set) [][]Way { return r.ways(barred, true) }

func (r *Router) ways(barred passage.Set, measuresZones bool) [][]Way {
	s := survey{closedStraits: barred & passage.Straits, measuresZones: measuresZones}
	exits, count := s.canalExits(), len(r.berths)
	berths := make([]*berth, count)
	fromExits := make([][]miles, count)
	parallel.Each(count, func(port int) {
		berths[port] = r.berths[port]()
		if berths[port] == nil {
			return
		}
		for _, exit := range exits {
			fromExits[port] = append(fromExits[port], exit.onward.arrival(berths[port]))
		}
	})

	all := make([][]Way, count*count)
	parallel.Each(count-1, func(from int) {
		a := berths[from]
		if a == nil {
			return
		}
		outward := s.newTree(world().borrowSearch())
		defer world().searches.Put(outward.Search)
		outward.growFrom(a)
		toExits := waysToExits(outward, exits)
		lookout := world().lookout()
		for to := from + 1; to < count; to++ {
			b := berths[to]
			if b == nil {
				continue
			}
			found := throughExits(toExits, fromExits[to])
			found[0] = outward.arrival(b)
			if direct, isInSight := a.crossingTo(b, lookout, s.closedStraits); isInSight {
				found[0] = shorter(found[0], s.measure(direct))
			}
			ways := found.worthTaking(barred, s.inland(a, b))
			all[from*count+to], all[to*count+from] = ways, ways
		}
	})
	return all
}

func (s survey) measure(direct crossing) miles {
	if !s.measuresZones {
		return miles{nm: direct.nm}
	}
	return miles{nm: direct.nm, zoneNM: zoneNMAlong(direct.places...)}
}

// inland is what two ports add to the way between their quays.
func (s survey) inland(a, b *berth) miles {
	added := miles{nm: a.inlandNMTo(b)}
	for _, end := range [...]*berth{a, b} {
		if s.measuresZones && end.inlandNM > 0 && sulphur.Contains(end.point) {
			added.zoneNM += added.nm * end.inlandNM / (a.inlandNM + b.inlandNM)
		}
	}
	return added
}

// waysToExits gives the ways to each exit, through its canal alone and through another one first.
// No way through three canals is worth taking.
func waysToExits(outward *tree, exits []canalExit) []byCanals {
	ways := make([]byCanals, len(exits))
	for i, exit := range exits {
		ways[i] = noWays()
		ways[i][exit.name] = outward.to(exit.entrance).plus(exit.through)
		for _, earlier := range exits {
			if earlier.name != exit.name {
				way := outward.to(earlier.entrance).plus(earlier.through).plus(earlier.onward.to(exit.entrance)).plus(exit.through)
				both := earlier.name | exit.name
				ways[i][both] = shorter(ways[i][both], way)
			}
		}
	}
	return ways
}

func throughExits(toExits []byCanals, fromExits []miles) byCanals {
	best := noWays()
	for exit := range toExits {
		for canals, way := range &toExits[exit] {
			best[canals] = shorter(best[canals], way.plus(fromExits[exit]))
		}
	}
	return best
}

// worthTaking lists the ways that are shorter than each way with only some of their canals.
func (found *byCanals) worthTaking(barred passage.Set, inland miles) (ways []Way) {
	for canals := range passage.Canals + 1 {
		whole := found[canals].plus(inland)
		way := Way{NM: max(1, math.Round(whole.nm)), Canals: canals}
		way.ZoneNM = min(way.NM, math.Round(whole.zoneNM))
		isBeaten := slices.ContainsFunc(ways, func(other Way) bool {
			return other.Canals&^canals == 0 && other.NM <= way.NM
		})
		if canals&barred == 0 && !isBeaten && !whole.isEndless() {
			ways = append(ways, way)
		}
	}
	return ways
}
