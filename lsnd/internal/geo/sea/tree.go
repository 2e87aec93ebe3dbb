package sea

import (
	"math"
	"slices"
	"sync"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sphere"
	"linerlab/lsnd/internal/geo/sulphur"
)

// miles is the length of a way, with the part of it that is in sulphur zones.
type miles struct{ nm, zoneNM float64 }

var endless = miles{nm: math.Inf(1)}

func (m miles) isEndless() bool { return math.IsInf(m.nm, 1) }

func (m miles) plus(more miles) miles { return miles{m.nm + more.nm, m.zoneNM + more.zoneNM} }

func shorter(a, b miles) miles {
	if b.nm < a.nm {
		return b
	}
	return a
}

// zoneNMAlong is how far a ship sails in sulphur zones as it goes from place to place.
func zoneNMAlong(places ...sphere.Place) (nm float64) {
	for i, to := range places[1:] {
		if places[i] != to {
			nm += sulphur.NM(sphere.Arc{From: places[i], To: to})
		}
	}
	return nm
}

// ZoneShareOf is the share of a track that is in sulphur zones. It is NaN for an empty one.
func ZoneShareOf(track orb.LineString) float64 {
	var whole miles
	for i := 1; i < len(track); i++ {
		from, to := sphere.At(track[i-1]), sphere.At(track[i])
		whole = whole.plus(miles{nm: from.NM(to), zoneNM: zoneNMAlong(from, to)})
	}
	return whole.zoneNM / whole.nm
}

// laneZoneNM has the miles in sulphur zones of each lane of the world's graph.
var laneZoneNM = sync.OnceValue(func() [][]float64 {
	c := world()
	all := make([][]float64, len(c.graph))
	for from, lanes := range c.graph {
		for _, lane := range lanes {
			all[from] = append(all[from], zoneNMAlong(c.waypoints[from].Place, c.waypoints[lane.To].Place))
		}
	}
	return all
})

// tree has the shortest ways from one place to all waypoints.
type tree struct {
	*Search
	avoid passage.Set
	// zoneNM is by waypoint, and NaN until it is needed. It is nil if zones are not measured.
	zoneNM []float64
}

func newTree(search *Search, avoid passage.Set, measuresZones bool) *tree {
	t := &tree{Search: search, avoid: avoid}
	if measuresZones {
		t.zoneNM = slices.Repeat([]float64{math.NaN()}, len(search.NM))
	}
	return t
}

func (t *tree) growFrom(b *berth) {
	t.Run(b.approaches, t.avoid, nil)
	if t.zoneNM == nil {
		return
	}
	for i, lane := range b.approaches {
		if t.previous[lane.To] < 0 && t.NM[lane.To] == lane.NM {
			t.zoneNM[lane.To] = b.approachZoneNM()[i]
		}
	}
}

// growFromWaypoint leaves nothing to be worked out later, so several goroutines may read the tree.
func (t *tree) growFromWaypoint(start int32) {
	t.Run([]Lane{{To: start}}, t.avoid, nil)
	if t.zoneNM != nil {
		t.zoneNM[start] = 0
		for _, waypoint := range t.reached {
			t.to(waypoint)
		}
	}
}

// to is the way to a waypoint.
func (t *tree) to(waypoint int32) miles {
	way := miles{nm: t.NM[waypoint]}
	if t.zoneNM == nil || way.isEndless() {
		return way
	}
	if math.IsNaN(t.zoneNM[waypoint]) {
		before := t.previous[waypoint]
		lane := slices.IndexFunc(t.graph[before], func(lane Lane) bool { return lane.To == waypoint })
		t.zoneNM[waypoint] = t.to(before).zoneNM + laneZoneNM()[before][lane]
	}
	way.zoneNM = t.zoneNM[waypoint]
	return way
}

// arrival is the way to a port's quay.
func (t *tree) arrival(b *berth) miles {
	best, leastNM := -1, math.Inf(1)
	for i, lane := range b.approaches {
		if nm := t.NM[lane.To] + lane.NM; nm < leastNM && lane.Passages&t.avoid == 0 {
			best, leastNM = i, nm
		}
	}
	if best < 0 || t.zoneNM == nil {
		return miles{nm: leastNM}
	}
	return miles{nm: leastNM, zoneNM: t.to(b.approaches[best].To).zoneNM + b.approachZoneNM()[best]}
}
