package sea

import (
	"strings"
	"sync"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/base/embedded"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sphere"
)

// chart is all that gen derived, ready for use.
type chart struct {
	waypoints []Waypoint
	graph     Graph
	obstacles *sphere.Index
	// turns are the capes and the mouths.
	turns []int32
	// lines are the stretches of the offing lines and channels, which ports join.
	lines *sphere.Index
	// ends has the two waypoints of each stretch.
	ends   [][2]int32
	canals []canal
	// searches holds those that are not in use.
	searches sync.Pool
}

// canal is the one lane at which a canal is counted.
type canal struct {
	name passage.Set
	ends [2]int32
	nm   float64
}

// The columns of lanes.csv. The last two name earlier rows by how many rows back they are.
const (
	latitudeColumn = iota
	longitudeColumn
	kindColumn
	canalColumn
	linesColumn
	lanesColumn
)

var world = sync.OnceValue(func() *chart {
	rows := embedded.Rows("geo/lanes.csv")
	c := &chart{
		waypoints: make([]Waypoint, len(rows)),
		graph:     make(Graph, len(rows)),
		obstacles: Obstacles(readLines("geo/narrows.csv")),
	}
	for i, row := range rows {
		point := orb.Point{embedded.Number(row[longitudeColumn]), embedded.Number(row[latitudeColumn])}
		c.waypoints[i] = Waypoint{Place: sphere.At(point), Kind: Kind(row[kindColumn])}
	}
	c.addLines(rows)
	for i, row := range rows {
		for _, other := range rowsBack(i, row[lanesColumn]) {
			c.graph.Join(i, other, c.nmBetween(i, other), c.straitsBetween(i, other))
		}
		if kind := c.waypoints[i].Kind; kind == Cape || kind == Mouth {
			c.turns = append(c.turns, int32(i))
		}
	}
	c.graph.pack()
	return c
})

// addLines adds the lanes along the offing lines, channels and canals. It must come first,
// as it takes a cape's lanes so far to lead to its neighbours.
func (c *chart) addLines(rows [][]string) {
	var stretches []sphere.Arc
	for i, row := range rows {
		for _, other := range rowsBack(i, row[linesColumn]) {
			ends := [2]int32{int32(other), int32(i)}
			nm := c.nmBetween(i, other)
			var name passage.Set
			if row[canalColumn] == rows[other][canalColumn] {
				name = passage.Named(row[canalColumn])
			}
			c.graph.Join(i, other, nm, name|c.straitsBetween(i, other))
			if name != 0 {
				c.canals = append(c.canals, canal{name: name, ends: ends, nm: nm})
				continue // a port must lie on one side of it
			}
			stretches = append(stretches, sphere.Arc{From: c.waypoints[other].Place, To: c.waypoints[i].Place})
			c.ends = append(c.ends, ends)
		}
	}
	c.lines = sphere.NewIndex(stretches)
	for i, lanes := range c.graph {
		if len(lanes) == 2 {
			c.waypoints[i].SetNeighbours(c.waypoints[lanes[0].To].Place, c.waypoints[lanes[1].To].Place)
		}
	}
}

func (c *chart) borrowSearch() *Search {
	if search, isSpare := c.searches.Get().(*Search); isSpare {
		return search
	}
	return NewSearch(c.graph)
}

func (c *chart) nmBetween(a, b int) float64 { return c.waypoints[a].Place.NM(c.waypoints[b].Place) }

func (c *chart) straitsBetween(a, b int) passage.Set {
	return straitsAlong(c.waypoints[a].Place, c.waypoints[b].Place)
}

func (c *chart) isChannel(stretch int) bool {
	kind := c.waypoints[c.ends[stretch][0]].Kind
	return kind == Mouth || kind == Reach
}

func rowsBack(row int, cell string) (rows []int) {
	for word := range strings.FieldsSeq(cell) {
		rows = append(rows, row-int(embedded.Number(word)))
	}
	return rows
}
