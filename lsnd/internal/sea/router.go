package sea

import (
	"math"
	"slices"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/model"
)

const (
	// MaxInlandNM is the most land that may lie between a port and the lanes.
	MaxInlandNM = 100
	// AllCanals are the canals that the lanes know.
	AllCanals = model.Suez | model.Panama

	// nearWaypoints is how many waypoints a port may join the lanes at.
	nearWaypoints = 40
	// landSlackNM lets an approach reach open water a little later than the best
	// does, since the coastline is coarser than any harbour.
	landSlackNM = 6
	// The straight way is tried between ports nearer than directNM, and wherever the
	// lanes are so close to straight that it may be clear.
	directNM, nearlyStraight = 400, 1.15
)

type berth struct {
	point      orb.Point
	vector     vector
	approaches []Lane
	inlandNM   float64
}

// Router finds ways between a set of ports. It is safe for concurrent use.
type Router struct {
	*chart
	berths []berth
}

// NewRouter joins those of the ports that have a position to the lanes.
func NewRouter(ports []model.Port) *Router {
	r := &Router{chart: world(), berths: make([]berth, len(ports))}
	inParallel(len(ports), func(i int) {
		if ports[i].HasPosition {
			r.berths[i] = r.berthAt(orb.Point{ports[i].LonDeg, ports[i].LatDeg})
		}
	})
	return r
}

func (c *chart) berthAt(point orb.Point) berth {
	b := berth{point: point, vector: vectorOf(point), inlandNM: math.Inf(1)}
	var nearest laneQueue
	for i, w := range c.waypoints {
		if CanalNamed(w.kind) == 0 {
			nearest.push(Lane{To: int32(i), NM: w.vector.chordSquared(b.vector)})
		}
	}
	var landNM [nearWaypoints]float64
	var lanes [nearWaypoints]Lane
	for i := range lanes {
		to := nearest.pop().To
		lanes[i] = Lane{To: to, NM: b.vector.nmTo(c.waypoints[to].vector)}
		if landNM[i] = lanes[i].NM; !c.waypoints[to].onLand {
			landNM[i] = lastShoreNM(Arc(point, c.waypoints[to].point))
		}
		b.inlandNM = min(b.inlandNM, landNM[i])
	}
	for i, lane := range lanes {
		if landNM[i] <= b.inlandNM+landSlackNM {
			b.approaches = append(b.approaches, lane)
		}
	}
	return b
}

// InlandNM is how far a port lies from open water.
func (r *Router) InlandNM(port int) float64 { return r.berths[port].inlandNM }

// arrive ends a way at a port. Previous is -1 if it needs no waypoint.
func (r *Router) arrive(from, to int, reach []Reach) Reach {
	a, b := &r.berths[from], &r.berths[to]
	best := Reach{NM: math.Inf(1), Previous: -1}
	for _, lane := range b.approaches {
		if nm := reach[lane.To].NM + lane.NM; nm < best.NM {
			best = Reach{nm, lane.To, reach[lane.To].Canals}
		}
	}
	if nm := a.vector.nmTo(b.vector); (nm < directNM || best.NM < nearlyStraight*nm) && nm < best.NM && !math.IsInf(best.NM, 1) && a.sees(b, nm) {
		best = Reach{NM: nm, Previous: -1}
	}
	return best
}

// sees reports whether the straight way to another port is at sea, but for the
// two approaches.
func (b *berth) sees(other *berth, nm float64) bool {
	const longestApproachNM = 10
	start := min(b.inlandNM+landSlackNM, longestApproachNM) / nm
	end := 1 - min(other.inlandNM+landSlackNM, longestApproachNM)/nm
	if start >= end {
		return true
	}
	line := Arc(b.point, other.point)
	along := func(from, to orb.Point, share float64) orb.Point {
		return orb.Point{from[0] + share*(to[0]-from[0]), from[1] + share*(to[1]-from[1])}
	}
	last := len(line) - 1
	line[0], line[last] = along(line[0], line[1], start*float64(last)), along(line[last], line[last-1], (1-end)*float64(last))
	return !slices.ContainsFunc(line, Icebound) && !CrossesShore(line) && !OnLand(line[0])
}

// Ways returns, for each pair of ports, the shortest way, and the shortest
// without each canal that one takes. No way takes a barred canal. Distances are
// whole miles, and the result is indexed as Case.Ways is.
func (r *Router) Ways(barred model.Canals) [][]model.Way {
	count := len(r.berths)
	all := make([][]model.Way, count*count)
	inParallel(count, func(from int) {
		var trees [4][]Reach
		for to := from + 1; to < count; to++ {
			var ways []model.Way
			var find func(avoid model.Canals)
			find = func(avoid model.Canals) {
				if trees[avoid] == nil {
					trees[avoid] = r.graph.Shortest(r.berths[from].approaches, avoid)
				}
				end := r.arrive(from, to, trees[avoid])
				if math.IsInf(end.NM, 1) {
					return
				}
				if !slices.ContainsFunc(ways, func(w model.Way) bool { return w.Canals == end.Canals }) {
					ways = model.WithWay(ways, model.Way{NM: max(1, math.Round(end.NM)), Canals: end.Canals, Source: model.Assumed})
				}
				for _, canal := range [...]model.Canals{model.Suez, model.Panama} {
					if end.Canals&canal != 0 {
						find(avoid | canal)
					}
				}
			}
			find(barred)
			all[from*count+to], all[to*count+from] = ways, ways
		}
	})
	return all
}

// Track is the line that a ship follows, or nil. Its longitudes run on past ±180°.
func (r *Router) Track(from, to int, avoid model.Canals) orb.LineString {
	reach := r.graph.Shortest(r.berths[from].approaches, avoid)
	end := r.arrive(from, to, reach)
	if math.IsInf(end.NM, 1) {
		return nil
	}
	points := []orb.Point{r.berths[to].point}
	for at := end.Previous; at >= 0; at = reach[at].Previous {
		points = append(points, r.waypoints[at].point)
	}
	track := orb.LineString{r.berths[from].point}
	for _, point := range slices.Backward(points) {
		track = append(track, Arc(track[len(track)-1], point)[1:]...)
	}
	return track
}
