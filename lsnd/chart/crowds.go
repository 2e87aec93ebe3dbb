package chart

import (
	"cmp"
	"math"
	"slices"

	"linerlab/lsnd/internal/base/lists"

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
func crowdedRegions(ports []label, page vg.Rectangle) (frames []vg.Rectangle) {
	// A second row of insets makes the figure much taller, so it has to be worth more.
	const leastRelief, leastReliefInSecondRow = 2.0, 4.0
	candidates := candidateRegions(crowdOf(ports), page)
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

// crowdedPort is a port with the distances to those that crowd it.
type crowdedPort struct {
	at         vg.Point
	neighbours []vg.Length
	// weight is 1 on average, and more for a port with many calls, where lines tangle.
	weight float64
}

func crowdOf(ports []label) (crowd []crowdedPort) {
	weight := func(port label) float64 { return math.Sqrt(0.1 + float64(port.rank)) }
	total := 0.0
	for _, port := range ports {
		total += weight(port)
	}
	for i, port := range ports {
		own := crowdedPort{at: port.at, weight: weight(port) * float64(len(ports)) / total}
		for j, other := range ports {
			if apart := length(other.at.Sub(port.at)); j != i && apart < elbowRoom {
				own.neighbours = append(own.neighbours, apart)
			}
		}
		crowd = append(crowd, own)
	}
	return crowd
}

// crowding is 0 for a port on its own, 1 for one with two others on top of it, and below 2
// however many there are. So many crowded ports count for more than one tight knot.
func (port crowdedPort) crowding(zoom vg.Length) float64 {
	closeness := 0.0
	for _, apart := range port.neighbours {
		closeness += max(0, float64(1-zoom*apart/elbowRoom))
	}
	return 2 * closeness / (closeness + 2)
}

// candidateRegions tries frames of several sizes and shapes round each port.
func candidateRegions(ports []crowdedPort, page vg.Rectangle) (regions []region) {
	for _, zoom := range []vg.Length{2.4, 2.9, 3.5, 4.3, 5.4, 7, 10} {
		gains := lists.Map(ports, func(port crowdedPort) float64 {
			return port.weight * port.crowding(1) * math.Pow(1-port.crowding(zoom)/2, 3)
		})
		for _, port := range ports {
			if port.neighbours == nil {
				continue
			}
			for _, shape := range []vg.Length{0.85, 1.15, 1.5} {
				half := vg.Point{X: shape, Y: 1}.Scale(insetHeight / zoom / 2)
				frame := centredOnItsPorts(boxAround(port.at, half), ports, page)
				// Of two frames that do as much, the narrower leaves more room to its row.
				widthFactor := 1 - 0.1*(shape.Points()-1)
				regions = append(regions, region{frame: frame, relief: widthFactor * relief(frame, zoom, ports, gains)})
			}
		}
	}
	return regions
}

// centredOnItsPorts moves a frame to the middle of the ports in it, but not off the page.
func centredOnItsPorts(frame vg.Rectangle, ports []crowdedPort, page vg.Rectangle) vg.Rectangle {
	held := vg.Rectangle{Min: centreOf(frame), Max: centreOf(frame)}
	for _, port := range ports {
		if holds(frame, port.at, 0) {
			held = including(held, port.at)
		}
	}
	centre, half := centreOf(held), frame.Size().Scale(0.5)
	centre.X = min(max(centre.X, page.Min.X+half.X), page.Max.X-half.X)
	centre.Y = min(max(centre.Y, page.Min.Y+half.Y), page.Max.Y-half.Y)
	return boxAround(centre, half)
}

// relief sums the gains of a frame's ports. A port at the very edge, inside or out, counts
// against the frame, as neither the map nor the inset would show it well. A frame with
// more ports than its inset could name brings no relief.
func relief(frame vg.Rectangle, zoom vg.Length, ports []crowdedPort, gains []float64) (sum float64) {
	const edgeOnMap, edgeCost = 6, 0.3
	edgeInInset := vg.Point{X: 26, Y: 16} // room for a name
	inner := boxAround(centreOf(frame), frame.Size().Scale(0.5).Sub(edgeInInset.Scale(1/zoom)))
	const areaPerName = 1700 // in square points of the inset
	room := frame.Size().X * frame.Size().Y * zoom * zoom
	for i, port := range ports {
		switch {
		case holds(inner, port.at, 0):
			sum += gains[i]
			room -= areaPerName
		case holds(frame, port.at, edgeOnMap):
			sum -= edgeCost * port.weight
		}
	}
	if room < 0 {
		return 0
	}
	return sum
}
