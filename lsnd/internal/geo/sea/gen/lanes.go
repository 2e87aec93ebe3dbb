package main

import (
	"cmp"
	"slices"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/geo/sphere"
)

// A lane must save this share of its length, and savingNM.
const (
	savingShare = 0.004
	savingNM    = 0.5
)

// mouthSightNM is how far a mouth has lanes to capes that are no tangents. It may lie inside
// an offing line, from where there is no tangent to that line.
const mouthSightNM = 300

type candidate struct {
	from, to int
	nm       float64
}

// addLanes takes the clear tangents shortest first, and adds each unless the graph has a way
// that is nearly as short. This is the greedy spanner of Althöfer and others (1993).
func (b *builder) addLanes() {
	candidates := b.tangents()
	slices.SortStableFunc(candidates, func(p, q candidate) int { return cmp.Compare(p.nm, q.nm) })
	search := sea.NewSearch(b.graph)
	for _, c := range candidates {
		enoughNM := c.nm*(1+savingShare) + savingNM
		end := b.waypoints[c.to].Place
		search.Run([]sea.Lane{{To: int32(c.from)}}, passage.Canals, &sea.Goal{
			LeastNM: func(waypoint int32) float64 { return b.waypoints[waypoint].Place.NM(end) },
			Arrive: func(int32, float64) float64 {
				if search.NM[c.to] <= enoughNM {
					return 0
				}
				return enoughNM
			},
		})
		if search.NM[c.to] > enoughNM {
			b.graph.Join(c.from, c.to, c.nm, 0)
		}
	}
}

// tangents lists the clear arcs at both ends of which a shortest way could turn.
func (b *builder) tangents() (candidates []candidate) {
	var turns []int
	for i, w := range b.waypoints {
		if w.Kind == sea.Cape || w.Kind == sea.Mouth {
			turns = append(turns, i)
		}
	}
	lookout := sphere.Lookout{Index: b.obstacles, Room: sea.LaneRoom}
	for i, from := range turns {
		start := &b.waypoints[from]
		for _, to := range turns[:i] {
			end := &b.waypoints[to]
			if couldJoin(start, end) && lookout.IsClear(b.arc(from, to)) {
				candidates = append(candidates, candidate{from: from, to: to, nm: start.Place.NM(end.Place)})
			}
		}
	}
	return candidates
}

func couldJoin(a, b *waypoint) bool {
	hasMouth := a.Kind == sea.Mouth || b.Kind == sea.Mouth
	if hasMouth && a.Place.IsWithin(b.Place, mouthSightNM) {
		return true
	}
	return a.IsTurnFrom(b.Place) && b.IsTurnFrom(a.Place)
}
