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
	paths [][]int // the legs of each route in turn

	edges  []edge
	edgeOf map[[2]int]int
	pitch  float64
}

type node struct {
	at r2.Vec
	// endsLeg is set at stops, and where a leg was cut.
	endsLeg bool
	// edges is empty once no path uses the node.
	edges []int
	// lines is the count on its busiest edge.
	lines int
}

// edge is a bundle. Its first node has the lower index.
type edge struct {
	nodes [2]int
	lines int
}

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
		g.nodes[path[0]].endsLeg = true
		g.nodes[last(path)].endsLeg = true
		for j := 1; j < len(path); j++ {
			g.addLine(path[j-1], path[j])
		}
	}
	for i, e := range g.edges {
		for _, end := range e.nodes {
			n := &g.nodes[end]
			n.edges = append(n.edges, i)
			n.lines = max(n.lines, e.lines)
		}
	}
	// The pitch never grows again, or gathering might not come to an end.
	g.pitch = max(g.MinPitch, min(g.pitch, g.BundleWidth/float64(g.busyLines())))
}

func (g *graph) addLine(a, b int) {
	key := pair(a, b)
	if _, isKnown := g.edgeOf[key]; !isKnown {
		g.edgeOf[key] = len(g.edges)
		g.edges = append(g.edges, edge{nodes: key})
	}
	g.edges[g.edgeOf[key]].lines++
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

// busyLines counts the lines of the busiest bundle on the page, but for short stretches.
func (g *graph) busyLines() int {
	const shortStretch = 25
	busiestFirst := slices.SortedFunc(slices.Values(g.edges), func(a, b edge) int { return cmp.Compare(b.lines, a.lines) })
	length := 0.0
	for _, e := range busiestFirst {
		a, b := g.ends(e)
		if g.Page.Contains(a) || g.Page.Contains(b) || g.Page.Contains(between(a, b, 0.5)) {
			length += distance(a, b)
		}
		if length > shortStretch {
			return e.lines
		}
	}
	return 1
}

func (g *graph) ends(e edge) (a, b r2.Vec) { return g.nodes[e.nodes[0]].at, g.nodes[e.nodes[1]].at }

func (g *graph) halfWidth(lines int) float64 { return float64(lines) * g.pitch / 2 }

// usedNodes lists those that are on a path.
func (g *graph) usedNodes() (used []int) {
	for i, n := range g.nodes {
		if n.endsLeg || len(n.edges) > 0 {
			used = append(used, i)
		}
	}
	return used
}
