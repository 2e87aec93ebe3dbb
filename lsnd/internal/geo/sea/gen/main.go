// Command gen derives narrows.csv and lanes.csv from the coastline, the channels and the
// barriers, and writes them to the folder named. Package sea describes the method.
package main

import (
	"log"
	"math"
	"os"
	"path/filepath"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/geo/sphere"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: gen FOLDER")
	}
	for name, data := range generate() {
		if err := os.WriteFile(filepath.Join(os.Args[1], name), data, 0o666); err != nil {
			log.Fatal(err)
		}
	}
}

// generate returns the files by name.
func generate() map[string][]byte {
	narrows := findNarrows()
	b := &builder{obstacles: sea.Obstacles(narrows)}
	b.addChannels()
	for _, shore := range sea.Shores() {
		b.addOffing(shore)
	}
	for _, barrier := range sea.Barriers() {
		b.addOffing(thereAndBack(barrier))
	}
	b.addLanes()
	return map[string][]byte{
		"narrows.csv": narrowsCSV(narrows),
		"lanes.csv":   b.lanesCSV(),
	}
}

// builder gathers the waypoints and their lanes.
type builder struct {
	obstacles *sphere.Index
	waypoints []waypoint
	graph     sea.Graph
}

type waypoint struct {
	sea.Waypoint
	// canal names the canal that the waypoint is an end of, if any.
	canal string
	// lineLanes counts the waypoint's first lanes, which are those along its own lines.
	lineLanes int
}

func (b *builder) add(place sphere.Place, kind sea.Kind) int {
	b.waypoints = append(b.waypoints, waypoint{Waypoint: sea.Waypoint{Place: place, Kind: kind}})
	b.graph = append(b.graph, nil)
	return len(b.waypoints) - 1
}

func (b *builder) arc(from, to int) sphere.Arc {
	return sphere.Arc{From: b.waypoints[from].Place, To: b.waypoints[to].Place}
}

// joinOnLine joins two neighbours on an offing line, a channel or a canal.
func (b *builder) joinOnLine(from, to int, kind string) {
	b.graph.Join(from, to, b.waypoints[from].Place.NM(b.waypoints[to].Place), passage.Named(kind))
	b.waypoints[from].lineLanes++
	b.waypoints[to].lineLanes++
}

// crossesNothing is the test for the lines themselves, which may have no room to spare.
func (b *builder) crossesNothing(from, to sphere.Place) bool {
	return b.obstacles.IsClear(sphere.Arc{From: from, To: to}, sphere.Clearance{})
}

// rounded is a place as the files have it, so that what is tested here holds when they are read.
func rounded(place sphere.Place) orb.Point {
	const perDegree = 1000
	p := place.Point()
	// Adding 0 turns -0 into 0.
	return orb.Point{math.Round(p.Lon()*perDegree)/perDegree + 0, math.Round(p.Lat()*perDegree)/perDegree + 0}
}
