package sea

import (
	"slices"
	"strings"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/base/embedded"
	"linerlab/lsnd/internal/geo/sphere"
)

// Line is a row of channels.csv, barriers.csv or narrows.csv.
type Line struct {
	Name, Kind string
	Points     orb.LineString
}

// Channels lists the rivers, straits and canals. Two that have a point in common are joined.
// A line whose kind is a canal's name is the one stretch at which that canal is counted.
func Channels() []Line { return readLines("geo/channels.csv") }

// Barriers lists the shoals, the ice limits and the other lines that ships do not cross.
func Barriers() []Line { return readLines("geo/barriers.csv") }

func readLines(file string) (lines []Line) {
	for _, row := range embedded.Rows(file) {
		line := Line{Name: row[0], Kind: row[1]}
		for pair := range slices.Chunk(strings.Fields(row[2]), 2) {
			line.Points = append(line.Points, orb.Point{embedded.Number(pair[1]), embedded.Number(pair[0])})
		}
		lines = append(lines, line)
	}
	return lines
}

// Arcs joins the line's points.
func (l Line) Arcs() (arcs []sphere.Arc) {
	for i := 1; i < len(l.Points); i++ {
		arcs = append(arcs, sphere.Arc{From: sphere.At(l.Points[i-1]), To: sphere.At(l.Points[i])})
	}
	return arcs
}

// Obstacles indexes the coast, the barriers and some narrows.
func Obstacles(narrows []Line) *sphere.Index {
	var arcs []sphere.Arc
	for _, line := range slices.Concat(Barriers(), narrows) {
		arcs = append(arcs, line.Arcs()...)
	}
	return sphere.NewIndex(slices.Concat(coast().Arcs, arcs))
}
