package chart

import (
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/clip"
	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/plot/vg"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/view/metro"
)

// This file hands a panel's rotations to package metro.

// serviceLines are the rotations of a panel, laid out side by side.
type serviceLines struct {
	metro.Layout
	// owners has each strand's rotation. One that leaves the panel can have several strands.
	owners []rotation
}

func vecOf(p vg.Point) r2.Vec { return r2.Vec{X: p.X.Points(), Y: p.Y.Points()} }

func pointOf(v r2.Vec) vg.Point { return vg.Point{X: vg.Length(v.X), Y: vg.Length(v.Y)} }

func (p panel) layOut(rotations []rotation, shores []shoreline) (lines serviceLines) {
	var routes []metro.Route
	for i, r := range rotations {
		for _, route := range p.routes(r) {
			route.Line = i
			routes = append(routes, route)
			lines.owners = append(lines.owners, r)
		}
	}
	// Thinner lines keep more of their own shape, which is what an inset is for.
	maxPitch := 2.3
	if len(rotations) > 3 && p.Size().X < 0.7*mapWidth {
		maxPitch = 1.7
	}
	lines.Layout = metro.LayOut(routes, metro.Settings{
		MinPitch:    0.5,
		MaxPitch:    maxPitch,
		BundleWidth: min(22, 11+float64(len(rotations))),
		Page:        r2.Box{Min: vecOf(p.Min), Max: vecOf(p.Max)},
		OnLand:      landTest(shores, p.Rectangle),
	})
	return lines
}

// routes cuts a rotation a little beyond the panel's edges, so that its loose ends are out
// of sight, and links the pieces that meet at a port.
func (p panel) routes(r rotation) (routes []metro.Route) {
	pieces := lists.Map(r.tracks, p.pieces)
	type piece struct{ leg, index int }
	next, hasPrevious := map[piece]piece{}, map[piece]bool{}
	var all []piece
	for leg := range pieces {
		following := (leg + 1) % len(pieces)
		for index, before := range pieces[leg] {
			all = append(all, piece{leg, index})
			after := slices.IndexFunc(pieces[following], func(after metro.Leg) bool { return meet(before, after) })
			if after >= 0 {
				next[piece{leg, index}] = piece{following, after}
				hasPrevious[piece{following, after}] = true
			}
		}
	}
	// Whatever is left after the routes that have a start is a loop.
	isUsed := map[piece]bool{}
	for _, isLoop := range []bool{false, true} {
		for _, start := range all {
			if isUsed[start] || hasPrevious[start] != isLoop {
				continue
			}
			route := metro.Route{IsLoop: isLoop}
			for at, goesOn := start, true; goesOn && !isUsed[at]; at, goesOn = next[at] {
				isUsed[at] = true
				route.Legs = append(route.Legs, pieces[at.leg][at.index])
			}
			routes = append(routes, route)
		}
	}
	return routes
}

func meet(before, after metro.Leg) bool {
	const roundingError = 1e-3
	gap := r2.Sub(before.Track[len(before.Track)-1], after.Track[0])
	return before.ToStop && after.FromStop && r2.Norm(gap) < roundingError
}

// pieces are the parts of a leg that lie on the panel or near it.
func (p panel) pieces(leg orb.LineString) (pieces []metro.Leg) {
	beyond := vg.Point{X: 50, Y: 50}
	window := orb.Bound{Min: p.unproject(p.Min.Sub(beyond)), Max: p.unproject(p.Max.Add(beyond))}
	for _, whole := range inView(window, leg) {
		for _, part := range clip.LineString(window, whole) {
			piece := metro.Leg{
				FromStop: part[0] == whole[0],
				ToStop:   part[len(part)-1] == whole[len(whole)-1],
			}
			piece.Track = lists.Map(p.projectAll(part), vecOf)
			pieces = append(pieces, piece)
		}
	}
	return pieces
}
