package search

import (
	"cmp"
	"slices"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
)

// farNM stands in for the distance between ports that no way links.
const farNM = 1e6

// geography is how far the ports are from each other. It never changes.
type geography struct {
	nm []float64
	// neighbours lists, for each port, all the others by distance.
	neighbours [][]int
	// diameterNM is the longest distance between two linked ports.
	diameterNM float64
}

// geographies lets the scenarios of one case share theirs. Only closed canals change it.
type geographies map[passage.Set]*geography

func (known geographies) of(c *model.Case) *geography {
	if known[c.Params.ClosedCanals] == nil {
		known[c.Params.ClosedCanals] = newGeography(c)
	}
	return known[c.Params.ClosedCanals]
}

func newGeography(c *model.Case) *geography {
	n := len(c.Ports)
	g := &geography{nm: make([]float64, n*n), neighbours: make([][]int, n)}
	for from := range n {
		for to := range n {
			nm := c.DistanceNM(from, to)
			g.nm[from*n+to] = min(nm, farNM)
			if nm < farNM {
				g.diameterNM = max(g.diameterNM, nm)
			}
			if to != from {
				g.neighbours[from] = append(g.neighbours[from], to)
			}
		}
		slices.SortStableFunc(g.neighbours[from], func(a, b int) int { return cmp.Compare(g.distance(from, a), g.distance(from, b)) })
	}
	return g
}

func (g *geography) distance(from, to int) float64 { return g.nm[from*len(g.neighbours)+to] }

// roundTripNM is the length of a cycle of ports, by the shortest ways.
func (g *geography) roundTripNM(ports []int) (nm float64) {
	for i, port := range ports {
		nm += g.distance(port, ports[(i+1)%len(ports)])
	}
	return nm
}

// placesOnTour numbers the ports along a tour that always goes to the nearest one left.
func (g *geography) placesOnTour(first int) []int {
	place := slices.Repeat([]int{-1}, len(g.neighbours))
	for port, visited := first, 0; ; visited++ {
		place[port] = visited
		next := slices.IndexFunc(g.neighbours[port], func(other int) bool { return place[other] < 0 })
		if next < 0 {
			return place
		}
		port = g.neighbours[port][next]
	}
}
