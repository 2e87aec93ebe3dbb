package sea

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/geo/passage"
)

// Lane leads to a waypoint.
type Lane struct {
	To       int32
	Passages passage.Set
	NM       float64
}

// Graph holds the lanes that leave each waypoint.
type Graph [][]Lane

// Join adds a lane in both directions.
func (g Graph) Join(a, b int, nm float64, passed passage.Set) {
	g[a] = append(g[a], Lane{To: int32(b), Passages: passed, NM: nm})
	g[b] = append(g[b], Lane{To: int32(a), Passages: passed, NM: nm})
}

// pack puts all lanes in one block of memory, where searches find them sooner.
func (g Graph) pack() {
	all := slices.Concat(g...)
	for i, lanes := range g {
		g[i], all = all[:len(lanes):len(lanes)], all[len(lanes):]
	}
}

// Search finds shortest ways in a graph, and keeps its memory from one run to the next. It is
// written out because gonum's, on maps, is too slow to run for each port of a case.
type Search struct {
	// NM is the length of the way found to each waypoint, or +Inf.
	NM []float64
	// previous is the waypoint before each on its way, or -1.
	previous []int32

	graph   Graph
	reached []int32
	// Each bucket is a stack of entries of waiting. It holds the place of the top one,
	// counted from 1, or 0 if it is empty.
	buckets []int32
	current int
	waiting []entry
}

const (
	// bucketNM is the range of distances that share a bucket.
	bucketNM = 2
	// Ways longer than any by sea share the last bucket.
	lastBucket = 1 << 15
)

// entry is a way whose waypoint's lanes have yet to be followed.
type entry struct {
	nm       float64
	waypoint int32
	// below is the next entry of the bucket.
	below int32
}

// NewSearch prepares to search a graph, to which lanes may still be added.
func NewSearch(graph Graph) *Search {
	return &Search{
		NM:       slices.Repeat([]float64{math.Inf(1)}, len(graph)),
		previous: make([]int32, len(graph)),
		graph:    graph,
	}
}

// Goal confines a search to the ways that could end somewhere within a limit.
type Goal struct {
	// LeastNM is the great-circle distance from a waypoint to the end.
	LeastNM func(waypoint int32) float64
	// Arrive is told of the ways to each waypoint, and returns the limit from then on.
	Arrive func(waypoint int32, nm float64) (limitNM float64)
}

// Run starts from the ends of the first lanes. Without a goal it is Dijkstra's algorithm,
// and reaches all that it can. With one it is A*.
//
// Waypoints wait in buckets by distance, which is twice as fast as a heap. Those of one bucket
// are taken in any order, and a waypoint is taken again if its way gets shorter.
func (s *Search) Run(first []Lane, avoid passage.Set, goal *Goal) {
	for _, waypoint := range s.reached {
		s.NM[waypoint] = math.Inf(1)
	}
	s.reached, s.waiting, s.buckets = s.reached[:0], s.waiting[:0], s.buckets[:0]

	s.current = 0
	s.follow(-1, 0, first, avoid, goal)
	limitNM := math.Inf(1)
	for ; s.current < len(s.buckets); s.current++ {
		for s.buckets[s.current] != 0 {
			if float64(s.current)*bucketNM >= limitNM {
				return
			}
			next := s.waiting[s.buckets[s.current]-1]
			s.buckets[s.current] = next.below
			if next.nm != s.NM[next.waypoint] {
				continue // a shorter way to it was found since
			}
			if goal != nil {
				limitNM = goal.Arrive(next.waypoint, next.nm)
			}
			s.follow(next.waypoint, next.nm, s.graph[next.waypoint], avoid, goal)
		}
	}
}

func (s *Search) follow(from int32, soFarNM float64, lanes []Lane, avoid passage.Set, goal *Goal) {
	for _, lane := range lanes {
		nm := soFarNM + lane.NM
		if nm >= s.NM[lane.To] || lane.Passages&avoid != 0 {
			continue
		}
		if math.IsInf(s.NM[lane.To], 1) {
			s.reached = append(s.reached, lane.To)
		}
		s.NM[lane.To], s.previous[lane.To] = nm, from
		wholeNM := nm
		if goal != nil {
			wholeNM += goal.LeastNM(lane.To)
		}
		bucket := max(s.current, min(int(wholeNM/bucketNM), lastBucket))
		if bucket >= len(s.buckets) {
			s.buckets = append(s.buckets, make([]int32, bucket+1-len(s.buckets))...)
		}
		s.waiting = append(s.waiting, entry{nm: nm, waypoint: lane.To, below: s.buckets[bucket]})
		s.buckets[bucket] = int32(len(s.waiting))
	}
}

// Path lists the waypoints on the way that the latest run found to one, itself included.
func (s *Search) Path(to int) (waypoints []int) {
	for at := int32(to); at >= 0; at = s.previous[at] {
		waypoints = append(waypoints, int(at))
	}
	slices.Reverse(waypoints)
	return waypoints
}
