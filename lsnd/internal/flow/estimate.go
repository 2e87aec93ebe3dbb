package flow

import (
	"math"
	"slices"
)

const (
	// Smaller networks are solved sooner than their prices could be estimated.
	estimateFromLegs = 200
	// The paths of the last poolSteps go into the pool.
	estimateSteps, poolSteps = 30, 18
	// Step sizes are shares of the mean gain per unit.
	firstStep, lastStep, momentum = 0.06, 0.005, 0.6
)

// estimatePrices gives a cold solve of a large network a start near the optimum. All
// cargo takes its shortest path, and each leg's price follows its excess load in ever
// smaller steps. It needs exact labels, so it does nothing where time counts.
func (s *Solver) estimatePrices() {
	var cargo, gain float64
	for _, d := range s.demands {
		cargo, gain = cargo+d.Quantity, gain+d.Quantity*max(0, d.Gain)
	}
	if len(s.legs) < estimateFromLegs || gain == 0 || s.clock.counts() {
		return
	}
	load, drift := make([]float64, len(s.legs)), make([]float64, len(s.legs))
	for i := range estimateSteps {
		s.labelCosts()
		s.indexArrivals()
		clear(load)
		for d, at := range s.labelAt {
			if demand := &s.demands[d]; demand.Gain > s.labels.cost[at] {
				legs := s.shortestPath(demand)
				for _, l := range legs {
					load[l] += demand.Quantity
				}
				if i >= estimateSteps-poolSteps && !s.knows(int32(d), legs) {
					s.addPath(int32(d), legs)
				}
			}
		}
		step := gain / cargo * firstStep * math.Pow(lastStep/firstStep, float64(i)/(estimateSteps-1))
		for l := range s.legs {
			excess := min(1, load[l]/s.legs[l].capacity-1)
			drift[l] = momentum*drift[l] + (1-momentum)*excess
			s.price[l] = max(0, s.price[l]+step*drift[l])
		}
	}
	s.refresh()
	for d := range s.demands {
		s.chooseKey(int32(d))
	}
}

func (s *Solver) knows(demand int32, legs []int32) bool {
	for id := s.state[demand].first; id != none; id = s.paths[id].next {
		if slices.Equal(s.legsOf(id), legs) {
			return true
		}
	}
	return false
}
