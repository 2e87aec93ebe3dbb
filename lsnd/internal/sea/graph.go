package sea

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/embedded"
	"linerlab/lsnd/internal/model"
)

// Lane leads to a waypoint.
type Lane struct {
	To     int32
	Canals model.Canals
	NM     float64
}

// Graph holds the lanes that leave each waypoint.
type Graph [][]Lane

// Join adds a lane in both directions.
func (g Graph) Join(a, b int, nm float64, canals model.Canals) {
	g[a], g[b] = append(g[a], Lane{int32(b), canals, nm}), append(g[b], Lane{int32(a), canals, nm})
}

// Reach is the shortest way to a waypoint.
type Reach struct {
	NM       float64
	Previous int32 // -1 at the first waypoint
	Canals   model.Canals
}

// Shortest runs Dijkstra's algorithm from the ends of the first lanes. It is
// written out because gonum's, on maps, would slow the start of every program.
func (g Graph) Shortest(first []Lane, avoid model.Canals) []Reach {
	reach := make([]Reach, len(g))
	for i := range reach {
		reach[i].NM = math.Inf(1)
	}
	var queue laneQueue
	relax := func(from int32, before Reach, lanes []Lane) {
		for _, lane := range lanes {
			if nm := before.NM + lane.NM; nm < reach[lane.To].NM && lane.Canals&avoid == 0 {
				reach[lane.To] = Reach{nm, from, before.Canals | lane.Canals}
				queue.push(Lane{To: lane.To, NM: nm})
			}
		}
	}
	for relax(-1, Reach{}, first); len(queue) > 0; {
		if next := queue.pop(); next.NM == reach[next.To].NM {
			relax(next.To, reach[next.To], g[next.To])
		}
	}
	return reach
}

type laneQueue []Lane

func (q *laneQueue) push(lane Lane) {
	*q = append(*q, lane)
	heap, i := *q, len(*q)-1
	for ; i > 0 && heap[(i-1)/2].NM > lane.NM; i = (i - 1) / 2 {
		heap[i] = heap[(i-1)/2]
	}
	heap[i] = lane
}

func (q *laneQueue) pop() Lane {
	heap, size := *q, len(*q)-1
	first, last, i := heap[0], heap[size], 0
	for child := 1; child < size; i, child = child, 2*child+1 {
		if child+1 < size && heap[child+1].NM < heap[child].NM {
			child++
		}
		if heap[child].NM >= last.NM {
			break
		}
		heap[i] = heap[child]
	}
	heap[i], *q = last, heap[:size]
	return first
}

// CanalNamed is the canal that a word of the data files stands for, if any.
func CanalNamed(word string) model.Canals {
	return map[string]model.Canals{"suez": model.Suez, "panama": model.Panama}[word]
}

// ChannelLine parses the latitudes and longitudes of a row of channels.csv.
func ChannelLine(cell string) (line orb.LineString) {
	for pair := range slices.Chunk(strings.Fields(cell), 2) {
		line = append(line, orb.Point{embedded.Number(pair[1]), embedded.Number(pair[0])})
	}
	return line
}

type waypoint struct {
	point  orb.Point
	vector vector
	// kind is "sea", "channel" or a canal's name.
	kind   string
	onLand bool
}

type chart struct {
	waypoints []waypoint
	graph     Graph
}

var world = sync.OnceValue(func() *chart {
	rows := embedded.Rows("geo/lanes.csv")
	c := &chart{waypoints: make([]waypoint, len(rows)), graph: make(Graph, len(rows))}
	for i, row := range rows {
		point := orb.Point{embedded.Number(row[1]), embedded.Number(row[0])}
		here := waypoint{point, vectorOf(point), row[2], row[2] != "sea" && OnLand(point)}
		c.waypoints[i] = here
		for word := range strings.FieldsSeq(row[3]) {
			j, _ := strconv.Atoi(word)
			var canals model.Canals
			if here.kind != "sea" && here.kind == c.waypoints[j].kind {
				canals = CanalNamed(here.kind)
			}
			c.graph.Join(i, j, here.vector.nmTo(c.waypoints[j].vector), canals)
		}
	}
	return c
})
