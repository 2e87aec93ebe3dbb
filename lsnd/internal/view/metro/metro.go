// Package metro lays lines out side by side, as a metro map does. It works in the plane
// of the page, in points, and draws nothing.
//
// The tracks that it is given need not share points or segments. It takes four steps:
//
//  1. It gathers the tracks into one graph, in which edges that would overlap at their
//     full width have become one (gather.go).
//  2. It moves wide bundles a little, to be straighter and off the land (settle.go).
//  3. It orders the lines on each edge. They keep to the right, and those that go the same
//     way lie in the order in which they will part (order.go).
//  4. It cuts the edges back from the nodes, and joins the lines by curves (junction.go,
//     strand.go).
package metro

import "gonum.org/v1/gonum/spatial/r2"

// Leg is a line's track from one stop to the next, or the part of it that is on the page.
type Leg struct {
	Track []r2.Vec
	// FromStop and ToStop are false at an end where the leg was cut.
	FromStop, ToStop bool
}

// Route is a line's legs, each of which starts where the one before it ends.
type Route struct {
	// Line tells whose route it is. A line that passes a place twice in one direction,
	// on one route or on two, is drawn there once.
	Line int
	Legs []Leg
	// IsLoop is set if the last leg leads back into the first.
	IsLoop bool
}

// Settings say how much room the lines may take.
type Settings struct {
	// The pitch is the distance between neighbouring lines. It is the largest in this
	// range at which the busy bundles are no wider than BundleWidth.
	MinPitch, MaxPitch, BundleWidth float64
	// Page is the part of the plane that will be seen.
	Page r2.Box
	// OnLand, if not nil, tells the places that bundles should keep off.
	OnLand func(r2.Vec) bool
}

// Layout is where the lines run.
type Layout struct {
	Pitch float64
	// Strands has one for each route, in the routes' order.
	Strands []Strand
}

// Strand is a route as it is drawn.
type Strand struct {
	// Paths and Runs leave out what the same line has drawn before.
	Paths [][]r2.Vec
	Runs  []Run
	// Stops has, for each leg that starts at a stop, where the strand passes that stop.
	Stops []Stop
}

// Run is a stretch of a strand between junctions, along which no other line crosses it.
type Run struct {
	Points []r2.Vec
	// Abreast counts the lines of its bundle, both ways. Slot is its place among them, from
	// 0 on its own right.
	Abreast, Slot int
}

// Length is measured along the run.
func (r Run) Length() (length float64) {
	for i := 1; i < len(r.Points); i++ {
		length += distance(r.Points[i-1], r.Points[i])
	}
	return length
}

// At gives the point that lies so far along the run, and the unit vector of its heading there.
func (r Run) At(along float64) (point, direction r2.Vec) {
	i := 1
	for ; i < len(r.Points)-1 && along > distance(r.Points[i-1], r.Points[i]); i++ {
		along -= distance(r.Points[i-1], r.Points[i])
	}
	direction = heading(r.Points[i-1], r.Points[i])
	return step(r.Points[i-1], direction, along), direction
}

// Stop ties a stop's true place to the point of a strand that stands for it.
type Stop struct{ Place, OnStrand r2.Vec }

// LayOut puts the routes side by side. Every leg needs a track of at least one point. The
// same routes always give the same layout.
func LayOut(routes []Route, settings Settings) Layout {
	g := newGraph(routes, settings)
	g.gather()
	g.settle()
	passes := g.orderedPasses(routes)
	pen := pen{graph: g, ends: g.edgeEnds(), drawn: map[stroke]bool{}}
	layout := Layout{Pitch: g.pitch}
	for i, route := range routes {
		layout.Strands = append(layout.Strands, pen.strand(route, passes[i]))
	}
	return layout
}
