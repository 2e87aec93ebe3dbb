package sea

import (
	"math"
	"slices"
	"sync"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sphere"
)

// MaxInlandNM is how far a port may lie from the water for the lanes to reach it.
const MaxInlandNM = 100

// Router finds ways between a set of ports. It joins a port to the lanes when it is first
// asked about it. It is safe for concurrent use.
type Router struct {
	// berths give nil for a port without a position.
	berths []func() *berth
}

// NewRouter prepares to route between ports at some positions. A port's is nil if it has none.
func NewRouter(positions []*orb.Point) *Router {
	r := &Router{}
	for _, position := range positions {
		r.berths = append(r.berths, sync.OnceValue(func() *berth {
			if position == nil {
				return nil
			}
			b := world().berthAt(*position)
			world().findApproaches(b)
			return b
		}))
	}
	return r
}

// InlandNM is how far a port lies from water that the lanes reach, be it sea or river, or 0 if
// it has no position. The port's ways cover that distance in a straight line, however long it is.
func (r *Router) InlandNM(port int) float64 {
	if b := r.berths[port](); b != nil {
		return b.inlandNM
	}
	return 0
}

// Track is the line that a ship follows, or nil if a port has no position or there is no way. Its longitudes
// run on past ±180°.
func (r *Router) Track(from, to int, avoid passage.Set) orb.LineString {
	a, b := r.berths[from](), r.berths[to]()
	if a == nil || b == nil {
		return nil
	}
	turns, nm := world().turnsBetween(a, b, avoid)
	if math.IsInf(nm, 1) {
		return nil
	}
	if inlandNM := a.inlandNM + b.inlandNM; nm < inlandNM && a.inlandNMTo(b) < inlandNM {
		return Arc(a.point, b.point) // neighbours on one creek
	}
	places := slices.Concat([]sphere.Place{a.quay}, turns, []sphere.Place{b.quay})
	return lineThrough(a.point, places, b.point)
}

// turnsBetween gives the places at which the shortest way between two quays turns, and its length.
func (c *chart) turnsBetween(a, b *berth, avoid passage.Set) (turns []sphere.Place, nm float64) {
	direct, isInSight := a.crossingTo(b, c.lookout(), avoid)
	nm = math.Inf(1)
	if isInSight {
		nm = direct.nm
	}
	lastApproach := b.shortestApproaches(avoid)
	last := int32(-1)
	search := c.borrowSearch()
	defer c.searches.Put(search)
	search.Run(a.approaches, avoid, &Goal{
		LeastNM: func(waypoint int32) float64 { return c.waypoints[waypoint].Place.NM(b.quay) },
		Arrive: func(waypoint int32, soFarNM float64) float64 {
			i, leadsIn := lastApproach[waypoint]
			if leadsIn && soFarNM+b.approaches[i].NM < nm {
				last, nm = waypoint, soFarNM+b.approaches[i].NM
			}
			return nm
		},
	})
	if last < 0 {
		if isInSight {
			turns = direct.places[1 : len(direct.places)-1]
		}
		return turns, nm
	}

	path := search.Path(int(last))
	if a.isByRoadstead[a.shortestApproaches(avoid)[int32(path[0])]] {
		turns = append(turns, a.roadstead)
	}
	for _, waypoint := range path {
		turns = append(turns, c.waypoints[waypoint].Place)
	}
	if b.isByRoadstead[lastApproach[last]] {
		turns = append(turns, b.roadstead)
	}
	return turns, nm
}

// shortestApproaches gives the index of the best approach to each waypoint that has one.
func (b *berth) shortestApproaches(avoid passage.Set) map[int32]int {
	best := make(map[int32]int, len(b.approaches))
	for i, lane := range b.approaches {
		known, isKnown := best[lane.To]
		if lane.Passages&avoid == 0 && (!isKnown || lane.NM < b.approaches[known].NM) {
			best[lane.To] = i
		}
	}
	return best
}
