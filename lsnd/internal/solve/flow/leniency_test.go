package flow

import (
	"math"
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"
)

// The leg holds 10. A unit of either demand that overloads it pays factor × 20.
func TestCargoOverloadsALegIfItGainsMoreThanTheFine(t *testing.T) {
	shuttle := ring(10, 0, 0, 1)
	shuttle.Calls[0].Fine = 20
	s := NewSolver(2, []Demand{{0, 1, 15, 100, math.Inf(1)}, {0, 1, 8, 30, math.Inf(1)}}, Clock{}, Boxes{})
	if err := s.RouteLeniently([]Service{shuttle}, Leniency{FineFactor: 1}); err != nil || !near(s.Gain(), 15*100+8*30-13*20) {
		t.Fatalf("the gain is %v, with %v", s.Gain(), err)
	}
	for _, step := range []struct{ factor, want float64 }{{2, 15*100 - 5*40}, {6, 10 * 100}, {0, 10 * 100}} {
		if err := s.Tighten(Leniency{FineFactor: step.factor}); err != nil || !near(s.Gain(), step.want) {
			t.Errorf("at a factor of %v the gain is %v with %v, want %v", step.factor, s.Gain(), err, step.want)
		}
	}
}

// checkFined proves a gain the best: the flows earn it after their fines, and prices within
// the fines bound it.
func checkFined(t *rapid.T, s *Solver, network []Service, factor float64) {
	var usage Usage
	s.Measure(&usage)
	gain := 0.0
	for d, carried := range usage.Carried {
		gain += carried * s.demands[d].Gain
	}
	for k, service := range network {
		for i, call := range service.Calls {
			fine, overload := factor*call.Fine, max(0, usage.Load[k][i]-service.Capacity)
			if fine == 0 && overload > 1e-6 || fine > 0 && usage.Price[k][i] > fine+1e-6 {
				t.Fatalf("a leg with a fine of %v has the price %v, and an overload of %v", fine, usage.Price[k][i], overload)
			}
			gain -= fine*overload + call.MoveCost*usage.Moves[k][i]
		}
	}
	if bound := boundByFloyd(s.ports, s.demands, network, usage.Price); !near(gain, s.Gain()) || !near(gain, bound) {
		t.Fatalf("the flows gain %v, the solver says %v, and the prices bound it by %v", gain, s.Gain(), bound)
	}
}

func TestWarmStartsStayOptimalAsFinesRise(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := seeded(t)
		ports := 3 + r.IntN(20)
		demands, _ := randomProblem(r, ports, 0, 2, 200)
		network := make([]Service, 8)
		s, spare := NewSolver(ports, demands, Clock{}, Boxes{}), &Solver{}
		if err := s.RouteLeniently(network, Leniency{FineFactor: 1}); err != nil {
			t.Fatal(err)
		}
		for _, factor := range []float64{1, 1.5, 4, 0} {
			if err := s.Tighten(Leniency{FineFactor: factor}); err != nil {
				t.Fatal(err)
			}
			checkFined(t, s, network, factor)
			for range 15 {
				spare.CopyFrom(s)
				s, spare = spare, s
				id := r.IntN(len(network))
				network[id] = changed(r, ports, network[id])
				for i, call := range network[id].Calls {
					network[id].Calls[i].Fine = float64(call.Port%4) * 100 / network[id].Capacity
				}
				s.Set(id, network[id])
				if err := s.Solve(); err != nil {
					t.Fatal(err)
				}
				checkFined(t, s, network, factor)
				s.Tidy()
			}
		}
		checked(t, s, network)
	})
}

func TestIgnoredErrorsLeaveABoundThatTighteningMakesExact(t *testing.T) {
	const ports = 20
	stoppedShort := 0
	for seed := range uint64(20) {
		r := rand.New(rand.NewPCG(seed, 0))
		demands := manyDemands(r, ports, 400)
		var network []Service
		for range 8 {
			network = append(network, randomService(r, ports, 8))
		}
		optimum := solved(t, ports, demands, network).Gain
		s := NewSolver(ports, demands, Clock{}, Boxes{})
		if err := s.RouteLeniently(network, Leniency{IgnoredUnits: 1}); err != nil {
			t.Fatal(err)
		}
		if !near(s.Gain(), optimum) {
			stoppedShort++
		}
		if s.Gain() < optimum*(1-1e-8) || s.Gain() > optimum*1.02 {
			t.Errorf("seed %d: the estimate is %v, and the optimum %v", seed, s.Gain(), optimum)
		}
		if err := s.Tighten(Leniency{}); err != nil {
			t.Fatal(err)
		}
		checked(t, s, network)
	}
	if stoppedShort == 0 {
		t.Error("no routing stopped short")
	}
}
