// Command gen derives the sea-lane graph from the coastline and the list of
// channels, and writes it to the file named.
//
// Waypoints stand off each headland. Pairs of them are then taken shortest first,
// and get a lane if it is clear of land and the graph has no way nearly as short.
package main

import (
	"cmp"
	"fmt"
	"log"
	"math"
	"os"
	"slices"
	"strings"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
	"github.com/paulmach/orb/simplify"

	"linerlab/lsnd/internal/embedded"
	"linerlab/lsnd/internal/sea"
)

const (
	// The coast is smoothed twice: finely for inshore waypoints, coarsely for those
	// that round a cape.
	fineDeg, coarseDeg = 0.1, 0.4
	// Smaller islands are sailed round, but get only one waypoint.
	leastIslandSquareDeg = 0.08
	spacingNM            = 18
	longestLaneNM        = 5500
	// A lane must save this share of the way, and savingNM.
	savingShare = 0.01
	savingNM    = 3
)

type builder struct {
	points []orb.Point
	kinds  []string
	graph  sea.Graph
	shoals []orb.LineString
}

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: gen LANES.csv")
	}
	var b builder
	b.addChannels()
	b.addHeadlands(fineDeg)
	b.addHeadlands(coarseDeg)
	b.addLanes()
	if err := os.WriteFile(os.Args[1], b.csv(), 0o666); err != nil {
		log.Fatal(err)
	}
}

func (b *builder) add(point orb.Point, kind string) int {
	at := slices.Index(b.points, point)
	if at < 0 {
		at = len(b.points)
		b.points, b.kinds, b.graph = append(b.points, point), append(b.kinds, kind), append(b.graph, nil)
	}
	if sea.CanalNamed(kind) != 0 {
		b.kinds[at] = kind
	}
	return at
}

func (b *builder) addChannels() {
	for _, row := range embedded.Rows("geo/channels.csv") {
		line := sea.ChannelLine(row[2])
		if row[1] == "shoal" {
			b.shoals = append(b.shoals, line)
			continue
		}
		for i := 1; i < len(line); i++ {
			from, to := b.add(line[i-1], row[1]), b.add(line[i], row[1])
			b.graph.Join(from, to, sea.DistanceNM(line[i-1], line[i]), 0)
		}
	}
}

func (b *builder) addHeadlands(smoothingDeg float64) {
	for _, polygon := range sea.Land() {
		ring := simplify.DouglasPeucker(smoothingDeg).Ring(polygon[0].Clone())
		if math.Abs(planar.Area(polygon[0])) < leastIslandSquareDeg || len(ring) < 4 {
			bound := polygon[0].Bound()
			b.addIfApart(orb.Point{bound.Max.Lon() + fineDeg, bound.Center().Lat()}, 6*spacingNM)
			continue
		}
		outward := float64(polygon[0].Orientation())
		ring = ring[:len(ring)-1]
		for i, corner := range ring {
			in, out := heading(ring[(i+len(ring)-1)%len(ring)], corner), heading(corner, ring[(i+1)%len(ring)])
			if (in[0]*out[1]-in[1]*out[0])*outward <= 0 {
				continue // a bay
			}
			off := heading(out, in)
			for _, deg := range []float64{smoothingDeg + fineDeg, smoothingDeg / 2} {
				if b.addIfApart(orb.Point{corner[0] + deg*off[0], corner[1] + deg*off[1]}, spacingNM) {
					break
				}
			}
		}
	}
}

func heading(from, to orb.Point) orb.Point {
	length := planar.Distance(from, to)
	return orb.Point{(to[0] - from[0]) / length, (to[1] - from[1]) / length}
}

func (b *builder) addIfApart(p orb.Point, apartNM float64) (atSea bool) {
	p = orb.Point{math.Round(sea.Near(p[0], 0)*100) / 100, math.Round(p[1]*100) / 100}
	if sea.Icebound(p) || sea.OnLand(p) {
		return false
	}
	if !slices.ContainsFunc(b.points, func(q orb.Point) bool { return sea.DistanceNM(p, q) < apartNM && b.isClear(p, q) }) {
		b.add(p, "sea")
	}
	return true
}

func (b *builder) isClear(from, to orb.Point) bool {
	arc := sea.Arc(from, to)
	for i := 1; i < len(arc); i++ {
		for _, shoal := range b.shoals {
			if _, crosses := sea.Crossing(arc[i-1], arc[i], shoal[0], shoal[1]); crosses {
				return false
			}
		}
	}
	return !slices.ContainsFunc(arc, sea.Icebound) && !sea.CrossesShore(arc)
}

func (b *builder) addLanes() {
	type pair struct {
		a, b int
		nm   float64
	}
	var pairs []pair
	var afloat []int
	for a, from := range b.points {
		if sea.CanalNamed(b.kinds[a]) != 0 || sea.OnLand(from) {
			continue
		}
		for _, other := range afloat {
			if nm := sea.DistanceNM(from, b.points[other]); nm < longestLaneNM {
				pairs = append(pairs, pair{a, other, nm})
			}
		}
		afloat = append(afloat, a)
	}
	slices.SortStableFunc(pairs, func(p, q pair) int { return cmp.Compare(p.nm, q.nm) })
	// Ways only get shorter, so one that was short enough once still is.
	known := make([][]sea.Reach, len(b.points))
	served := func(p pair) bool {
		return known[p.a] != nil && known[p.a][p.b].NM <= p.nm*(1+savingShare)+savingNM
	}
	for _, p := range pairs {
		if served(p) || !b.isClear(b.points[p.a], b.points[p.b]) {
			continue
		}
		if known[p.a] = b.graph.Shortest([]sea.Lane{{To: int32(p.a)}}, 0); !served(p) {
			b.graph.Join(p.a, p.b, p.nm, 0)
		}
	}
}

// csv lists the waypoints that the open sea reaches, each with its lanes to
// earlier rows.
func (b *builder) csv() []byte {
	out := []byte("latitude,longitude,kind,lanes_to_rows_from_0\n")
	rowOf := map[int32]int{}
	for i, reach := range b.graph.Shortest([]sea.Lane{{}}, 0) {
		if math.IsInf(reach.NM, 1) {
			continue
		}
		var earlier []string
		for _, lane := range b.graph[i] {
			if row, listed := rowOf[lane.To]; listed {
				earlier = append(earlier, fmt.Sprint(row))
			}
		}
		rowOf[int32(i)] = len(rowOf)
		out = fmt.Appendf(out, "%.2f,%.2f,%s,%s\n", b.points[i].Lat(), b.points[i].Lon(), b.kinds[i], strings.Join(earlier, " "))
	}
	return out
}
