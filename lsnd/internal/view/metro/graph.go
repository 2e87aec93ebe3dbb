package metro

import (
	"cmp"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/simplify"
	"gonum.org/v1/gonum/spatial/r2"
)

// graph has a path of nodes for each leg. Its edges follow from the paths.
type graph struct {
	Settings
	nodes []node
	// paths has the legs of each route in turn, and lineOf the line of each.
	paths  [][]int
	lineOf []int

	edges  []edge
	edgeOf map[[2]int]int
	pitch  float64
}

type node struct {
	at r2.Vec
	// legEnds counts the legs that start or end here: at a stop, or where they were cut.
	legEnds int
	// edges is empty once no path uses the node.
	edges []int
	// slots is that of its widest edge.
	slots float64
}

// edge is a bundle. Its first node has the lower index.
type edge struct {
	nodes [2]int
	// lines lists those that leave the first node, and those that leave the second.
	lines [2][]int
}

// median is the gap between a bundle's two directions, in pitches.
const median = 0.6

// slots is a bundle's width in pitches.
func (e edge) slots() float64 {
	if e.lines[0] == nil || e.lines[1] == nil {
		return float64(e.lineCount())
	}
	return float64(e.lineCount()) + median
}

func (e edge) lineCount() int { return len(e.lines[0]) + len(e.lines[1]) }

func (e edge) other(node int) int { return e.nodes[0] + e.nodes[1] - node }

func pair(a, b int) [2]int { return [2]int{min(a, b), max(a, b)} }

func newGraph(routes []Route, settings Settings) *graph {
	g := &graph{Settings: settings, pitch: settings.MaxPitch}
	nodeAt := map[r2.Vec]int{}
	for _, route := range routes {
		first := len(g.paths)
		for i, leg := range route.Legs {
			var path []int
			if i > 0 {
				path = append(path, last(last(g.paths)))
			}
			for _, corner := range cornersOf(leg.Track) {
				if _, isKnown := nodeAt[corner]; !isKnown {
					nodeAt[corner] = len(g.nodes)
					g.nodes = append(g.nodes, node{at: corner})
				}
				path = append(path, nodeAt[corner])
			}
			if route.IsLoop && i == len(route.Legs)-1 && i > 0 {
				path = append(path, g.paths[first][0])
			}
			g.paths = append(g.paths, path)
			g.lineOf = append(g.lineOf, route.Line)
		}
	}
	g.rebuild()
	return g
}

func last[T any](list []T) T { return list[len(list)-1] }

// cornersOf drops the points of a track that the eye would not miss.
func cornersOf(track []r2.Vec) (corners []r2.Vec) {
	const tolerance = 0.6
	line := make(orb.LineString, len(track))
	for i, p := range track {
		line[i] = orb.Point{p.X, p.Y}
	}
	for _, p := range simplify.DouglasPeucker(tolerance).LineString(line) {
		corners = append(corners, r2.Vec{X: p.X(), Y: p.Y()})
	}
	return corners
}

// rebuild derives the edges and the pitch anew, after a change to the paths.
func (g *graph) rebuild() {
	g.edges, g.edgeOf = nil, map[[2]int]int{}
	for i := range g.nodes {
		g.nodes[i] = node{at: g.nodes[i].at}
	}
	for i := range g.paths {
		path := withoutLoops(g.paths[i])
		g.paths[i] = path
		g.nodes[path[0]].legEnds++
		g.nodes[last(path)].legEnds++
		for j := 1; j < len(path); j++ {
			g.addLine(g.lineOf[i], path[j-1], path[j])
		}
	}
	for i, e := range g.edges {
		for _, end := range e.nodes {
			n := &g.nodes[end]
			n.edges = append(n.edges, i)
			n.slots = max(n.slots, e.slots())
		}
	}
	// The pitch never grows again, or gathering might not come to an end.
	g.pitch = max(g.MinPitch, min(g.pitch, g.BundleWidth/g.busySlots()))
}

func (g *graph) addLine(line, from, to int) {
	key := pair(from, to)
	if _, isKnown := g.edgeOf[key]; !isKnown {
		g.edgeOf[key] = len(g.edges)
		g.edges = append(g.edges, edge{nodes: key})
	}
	lines := &g.edges[g.edgeOf[key]].lines[slices.Index(key[:], from)]
	if !slices.Contains(*lines, line) {
		*lines = append(*lines, line)
	}
}

// withoutLoops cuts out whatever lies between two visits to a node.
func withoutLoops(path []int) []int {
	kept := path[:0]
	for _, n := range path {
		if earlier := slices.Index(kept, n); earlier >= 0 {
			kept = kept[:earlier]
		}
		kept = append(kept, n)
	}
	return kept
}

// busySlots is the width of the busiest bundle on the page, but for short stretches.
func (g *graph) busySlots() float64 {
	const shortStretch = 50
	busiestFirst := slices.SortedFunc(slices.Values(g.edges), func(a, b edge) int { return cmp.Compare(b.slots(), a.slots()) })
	length := 0.0
	for _, e := range busiestFirst {
		a, b := g.ends(e)
		if g.Page.Contains(a) || g.Page.Contains(b) || g.Page.Contains(between(a, b, 0.5)) {
			length += distance(a, b)
		}
		if length > shortStretch {
			return e.slots()
		}
	}
	return 1
}

func (g *graph) ends(e edge) (a, b r2.Vec) { return g.nodes[e.nodes[0]].at, g.nodes[e.nodes[1]].at }

func (g *graph) halfWidth(slots float64) float64 { return slots * g.pitch / 2 }

// usedNodes lists those that are on a path.
func (g *graph) usedNodes() (used []int) {
	for i, n := range g.nodes {
		if n.legEnds > 0 || len(n.edges) > 0 {
			used = append(used, i)
		}
	}
	return used
}
