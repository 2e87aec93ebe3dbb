package flow

import (
	"math"
	"math/rand/v2"
	"testing"
)

// manyDemands has so many pairs that the estimate samples them, and a trial must ration its paths.
func manyDemands(r *rand.Rand, ports, pairs int) (demands []Demand) {
	for range pairs {
		origin := r.IntN(ports)
		demands = append(demands, Demand{
			Origin:      origin,
			Destination: (origin + 1 + r.IntN(ports-1)) % ports,
			Quantity:    math.Floor(4*math.Exp(1.5*r.NormFloat64())) / 20,
			Gain:        10 + 90*r.Float64(),
		})
	}
	return demands
}

func TestMoreServicesThanSweepsAreRoutedOptimally(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	var network []Service
	for range 2*sweeps + 5 {
		network = append(network, randomService(r, 120, 4))
	}
	if solution := solved(t, 120, manyDemands(r, 120, 600), network); solution.Gain <= 0 {
		t.Error("nothing is carried")
	}
}

func TestSampledEstimatesAndRationedPathsEndAtTheOptimum(t *testing.T) {
	const ports = 20
	for seed := range uint64(5) {
		r := rand.New(rand.NewPCG(seed, 0))
		s := NewSolver(ports, manyDemands(r, ports, 2000), Clock{}, Boxes{})
		var network []Service
		for range 8 {
			network = append(network, randomService(r, ports, 10))
		}
		if err := s.Route(network); err != nil {
			t.Fatal(err)
		}
		checked(t, s, network)
		for slot := range network {
			network[slot] = randomService(r, ports, 10)
			s.Set(slot, network[slot])
			if s.SolveAbove(0) != Optimal {
				t.Fatal("the trial was given up")
			}
			checked(t, s, network)
		}
	}
}

func TestASampleStandsForAllTheCargo(t *testing.T) {
	demands := manyDemands(rand.New(rand.NewPCG(1, 0)), 20, 2000)
	e := newEstimator(NewSolver(20, demands, Clock{}, Boxes{}))
	e.resample(300)
	var cargo, sampled float64
	for d, demand := range demands {
		cargo += demand.Quantity
		sampled += e.offered[d]
	}
	if len(e.sample) < 250 || len(e.sample) > 350 || math.Abs(sampled/cargo-1) > 0.1 {
		t.Errorf("%d demands stand for %v units, want about 300 for %v", len(e.sample), sampled, cargo)
	}
}
