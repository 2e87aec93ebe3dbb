package world

import (
	"cmp"
	"slices"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
)

// farNM stands in for the distance between ports that no way links.
const farNM = 1e6

// Geography is how far the ports are from each other. It never changes.
type Geography struct {
	nm []float64
	// Neighbours lists, for each port, all the others by distance.
	Neighbours [][]int
	// diameterNM is the longest distance between two linked ports.
	diameterNM float64
}

// Geographies lets the scenarios of one case share theirs. Only closed passages change it.
type Geographies map[passage.Set]*Geography

func (known Geographies) of(c *model.Case) *Geography {
	if known[c.Params.Closed] == nil {
		known[c.Params.Closed] = NewGeography(c)
	}
	return known[c.Params.Closed]
}

// NewGeography measures a case's open ways.
func NewGeography(c *model.Case) *Geography {
	n := len(c.Ports)
	g := &Geography{nm: make([]float64, n*n), Neighbours: make([][]int, n)}
	for from := range n {
		for to := range n {
			nm := c.DistanceNM(from, to)
			g.nm[from*n+to] = min(nm, farNM)
			if nm < farNM {
				g.diameterNM = max(g.diameterNM, nm)
			}
			if to != from {
				g.Neighbours[from] = append(g.Neighbours[from], to)
			}
		}
		slices.SortStableFunc(g.Neighbours[from], func(a, b int) int { return cmp.Compare(g.Distance(from, a), g.Distance(from, b)) })
	}
	return g
}

// Distance is in nautical miles, and finite.
func (g *Geography) Distance(from, to int) float64 { return g.nm[from*len(g.Neighbours)+to] }

// RoundTripNM is the length of a cycle of ports, by the shortest ways.
func (g *Geography) RoundTripNM(ports []int) (nm float64) {
	for i, port := range ports {
		nm += g.Distance(port, ports[(i+1)%len(ports)])
	}
	return nm
}

// PlacesOnTour numbers the ports along a tour that always goes to the nearest one left.
func (g *Geography) PlacesOnTour(first int) []int {
	place := slices.Repeat([]int{-1}, len(g.Neighbours))
	for port, visited := first, 0; ; visited++ {
		place[port] = visited
		next := slices.IndexFunc(g.Neighbours[port], func(other int) bool { return place[other] < 0 })
		if next < 0 {
			return place
		}
		port = g.Neighbours[port][next]
	}
}
