package chart

import (
	"cmp"
	"slices"

	"gonum.org/v1/plot/vg"
)

// This file chooses the regions of a map that get an inset.

const (
	// insetHeight is about the height at which an inset is drawn.
	insetHeight  = vg.Length(200)
	insetsPerRow = 3
	// Ports further apart than elbowRoom do not crowd each other.
	elbowRoom = vg.Length(24)
)

// region is a frame on the map. Its relief is about the number of crowded ports that its
// inset would give room to.
type region struct {
	frame  vg.Rectangle
	relief float64
}

// crowdedRegions picks frames that do not overlap, each the one that relieves the most
// crowding of those still free. They come in order from left to right.
func crowdedRegions(ports []vg.Point, page vg.Rectangle) (frames []vg.Rectangle) {
	// A second row of insets makes the figure much taller, so it has to be worth more.
	const leastRelief, leastReliefInSecondRow = 2.5, 4.0
	candidates := candidateRegions(ports, page)
	slices.SortStableFunc(candidates, func(a, b region) int { return cmp.Compare(b.relief, a.relief) })
	for _, c := range candidates {
		isTooSlight := c.relief < leastRelief || (len(frames) == insetsPerRow && c.relief < leastReliefInSecondRow)
		if isTooSlight || len(frames) == 2*insetsPerRow {
			break
		}
		if !slices.ContainsFunc(frames, func(frame vg.Rectangle) bool { return overlap(grown(frame, 1), c.frame) }) {
			frames = append(frames, c.frame)
		}
	}
	slices.SortStableFunc(frames, func(a, b vg.Rectangle) int { return cmp.Compare(centreOf(a).X, centreOf(b).X) })
	return frames
}

// candidateRegions tries frames of several sizes and shapes round each port.
func candidateRegions(ports []vg.Point, page vg.Rectangle) (regions []region) {
	neighbours := neighbourDistances(ports)
	for i, port := range ports {
		if neighbours[i] == nil {
			continue
		}
		for _, zoom := range []vg.Length{2, 2.4, 2.9, 3.5, 4.3, 5.4, 7, 10} {
			for _, shape := range []vg.Length{0.85, 1.15, 1.5} {
				half := vg.Point{X: shape, Y: 1}.Scale(insetHeight / zoom / 2)
				frame := centredOnItsPorts(boxAround(port, half), ports, page)
				// Of two frames that do as much, the narrower leaves more room to its row.
				gain := relief(frame, zoom, ports, neighbours) * (1 - 0.1*(shape.Points()-1))
				regions = append(regions, region{frame: frame, relief: gain})
			}
		}
	}
	return regions
}

// neighbourDistances lists, for each port, how far off the ports are that crowd it.
func neighbourDistances(ports []vg.Point) [][]vg.Length {
	distances := make([][]vg.Length, len(ports))
	for i, port := range ports {
		for j, other := range ports {
			if apart := length(other.Sub(port)); j != i && apart < elbowRoom {
				distances[i] = append(distances[i], apart)
			}
		}
	}
	return distances
}

// centredOnItsPorts moves a frame to the middle of the ports in it, but not off the page.
func centredOnItsPorts(frame vg.Rectangle, ports []vg.Point, page vg.Rectangle) vg.Rectangle {
	held := vg.Rectangle{Min: centreOf(frame), Max: centreOf(frame)}
	for _, port := range ports {
		if holds(frame, port, 0) {
			held = including(held, port)
		}
	}
	centre, half := centreOf(held), frame.Size().Scale(0.5)
	centre.X = min(max(centre.X, page.Min.X+half.X), page.Max.X-half.X)
	centre.Y = min(max(centre.Y, page.Min.Y+half.Y), page.Max.Y-half.Y)
	return boxAround(centre, half)
}

// relief is how much less crowded a frame's ports are in its inset. A port at the very
// edge counts against the frame, as neither the map nor the inset would show it well.
func relief(frame vg.Rectangle, zoom vg.Length, ports []vg.Point, neighbours [][]vg.Length) (sum float64) {
	const edgeInInset, edgeOnMap, edgeCost = 10, 1.5, 0.5
	for i, port := range ports {
		switch {
		case holds(frame, port, -edgeInInset/zoom):
			sum += crowding(neighbours[i], 1) - crowding(neighbours[i], zoom)
		case holds(frame, port, edgeOnMap):
			sum -= edgeCost
		}
	}
	return sum
}

// crowding is 0 for a port on its own, and about 1 for one that has two or three close by.
// It grows ever more slowly, so that many crowded ports count for more than one tight knot.
func crowding(neighbours []vg.Length, zoom vg.Length) float64 {
	closeness := 0.0
	for _, apart := range neighbours {
		closeness += max(0, float64(1-zoom*apart/elbowRoom))
	}
	return 2 * closeness / (closeness + 2)
}
