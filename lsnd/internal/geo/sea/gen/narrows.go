package main

import (
	"cmp"
	"slices"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/geo/sphere"
)

const (
	// narrowsNM is the least gap between two shores that is open without being a listed channel.
	narrowsNM = 2.5
	// overlapNM is how far the line across a gap runs on into the land.
	overlapNM = 0.15
)

// findNarrows closes the gaps between land masses, narrowest first. It leaves a gap open if
// its two sides are joined already, so it cuts no water off from the ocean.
func findNarrows() (narrows []sea.Line) {
	shores := sea.Shores()
	var arcs []sphere.Arc
	var shoreOf []int
	for i, shore := range shores {
		arcs = append(arcs, sea.ArcsRound(shore)...)
		shoreOf = append(shoreOf, slices.Repeat([]int{i}, len(shore))...)
	}
	coast := sphere.NewIndex(arcs)

	masses := groups{}
	for _, barrier := range sea.Barriers() {
		var crossed []int
		for _, arc := range barrier.Arcs() {
			crossed = append(crossed, coast.Crossed(arc)...)
		}
		for _, arc := range crossed {
			masses.join(shoreOf[crossed[0]], shoreOf[arc])
		}
	}

	type gap struct {
		corner int
		across sphere.Foot
	}
	var gaps []gap
	for corner, arc := range arcs {
		for _, foot := range coast.Within(arc.From, narrowsNM) {
			if shoreOf[foot.Arc] != shoreOf[corner] && foot.NM > 0 {
				gaps = append(gaps, gap{corner: corner, across: foot})
			}
		}
	}
	slices.SortStableFunc(gaps, func(a, b gap) int { return cmp.Compare(a.across.NM, b.across.NM) })
	for _, g := range gaps {
		if !masses.join(shoreOf[g.corner], shoreOf[g.across.Arc]) {
			continue
		}
		from := arcs[g.corner].From
		heading := from.Heading(g.across.Place)
		narrows = append(narrows, sea.Line{Kind: "narrows", Points: orb.LineString{
			rounded(from.Moved(heading, -overlapNM)),
			rounded(from.Moved(heading, g.across.NM+overlapNM)),
		}})
	}
	return narrows
}

// groups are disjoint sets. Each member but the first of its group points towards that one.
type groups map[int]int

func (g groups) first(member int) int {
	if earlier, isJoined := g[member]; isJoined {
		return g.first(earlier)
	}
	return member
}

// join reports whether the two were apart.
func (g groups) join(a, b int) bool {
	a, b = g.first(a), g.first(b)
	if a != b {
		g[max(a, b)] = min(a, b)
	}
	return a != b
}
