package flow

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// Round hours make paths that are exactly on their limit, which is the hard case.
func randomClock(r *rand.Rand) Clock {
	clock := Clock{Limits: r.IntN(4) > 0, Timetable: r.IntN(2) == 0, TransshipmentHours: float64(24 * r.IntN(3))}
	if !clock.Limits || r.IntN(3) == 0 {
		clock.CostPerHour = 0.05
	}
	return clock
}

func withRandomLimits(r *rand.Rand, demands []Demand) {
	for i := range demands {
		if r.IntN(6) > 0 {
			demands[i].LimitHours = float64(24 * (r.IntN(20) - 1))
		}
	}
}

func withRandomHours(r *rand.Rand, s Service) Service {
	s.Calls = slices.Clone(s.Calls)
	hour := float64(12 * r.IntN(14))
	for i := range s.Calls {
		call := &s.Calls[i]
		if call.Hours == 0 || r.IntN(3) == 0 {
			call.Hours = float64(12 * (1 + r.IntN(8)))
		}
		call.StayHours = float64(12 * (1 + r.IntN(6)))
		call.DepartureHour = hour + call.StayHours
		hour += call.StayHours + call.Hours
	}
	return s
}

func randomTimedProblem(r *rand.Rand, ports, services, calls, pairs int) ([]Demand, []Service) {
	demands, network := randomProblem(r, ports, services, calls, pairs)
	withRandomLimits(r, demands)
	for i := range network {
		network[i] = withRandomHours(r, network[i])
	}
	return demands, network
}

// listedPath is priced by the rules alone, without the solver's code.
type listedPath struct {
	legs        []Leg
	cost, hours float64
}

// sailOn adds a leg to a path. Its cost lacks the last unloading, and the time.
func (p listedPath) sailOn(network []Service, clock Clock, leg Leg) listedPath {
	call := network[leg.Service].Calls[leg.Call]
	next := listedPath{legs: append(slices.Clone(p.legs), leg), cost: p.cost, hours: p.hours + call.Hours}
	if len(p.legs) == 0 {
		next.cost += call.MoveCost
		return next
	}
	last := p.legs[len(p.legs)-1]
	service := network[last.Service]
	arrivedAt := Leg{last.Service, (last.Call + 1) % len(service.Calls)}
	if leg == arrivedAt {
		next.hours += call.StayHours
		return next
	}
	wait := clock.TransshipmentHours
	ready := service.Calls[last.Call].DepartureHour + service.Calls[last.Call].Hours
	for clock.Timetable && math.Mod(ready+wait-call.DepartureHour, 168) != 0 {
		wait += 12
	}
	next.hours += wait
	next.cost += service.Calls[arrivedAt.Call].MoveCost + call.MoveCost
	return next
}

func (p listedPath) end(network []Service) Call {
	last := p.legs[len(p.legs)-1]
	calls := network[last.Service].Calls
	return calls[(last.Call+1)%len(calls)]
}

func (p listedPath) gain(network []Service, clock Clock, d Demand) float64 {
	return d.Gain - p.cost - p.end(network).MoveCost - clock.CostPerHour*p.hours
}

// listPaths returns all of a demand's paths that are in time and sail no leg twice.
func listPaths(network []Service, clock Clock, d Demand) (paths []listedPath) {
	var extend func(p listedPath, port int)
	extend = func(p listedPath, port int) {
		if clock.Limits && p.hours > d.LimitHours {
			return
		}
		if port == d.Destination {
			paths = append(paths, p)
			return
		}
		for k, s := range network {
			for i, call := range s.Calls {
				if leg := (Leg{k, i}); call.Port == port && !slices.Contains(p.legs, leg) {
					longer := p.sailOn(network, clock, leg)
					extend(longer, longer.end(network).Port)
				}
			}
		}
	}
	extend(listedPath{}, d.Origin)
	return paths
}

// checkedInTime recomputes a solution from its paths, which must be in time and fit.
func checkedInTime(t rapid.TB, s *Solver, network []Service) *Solution {
	solution, err := s.Solution()
	if err != nil {
		t.Fatal(err)
	}
	load, carried, gain := map[Leg]float64{}, make([]float64, len(s.demands)), 0.0
	for _, p := range solution.Paths {
		demand := s.demands[p.Demand]
		listed, at := listedPath{}, demand.Origin
		for _, leg := range p.Legs {
			load[leg] += p.Quantity
			if network[leg.Service].Calls[leg.Call].Port != at || load[leg] > network[leg.Service].Capacity+1e-6 {
				t.Fatalf("path %v jumps to leg %v, or overloads it", p, leg)
			}
			listed = listed.sailOn(network, s.clock, leg)
			at = listed.end(network).Port
		}
		carried[p.Demand] += p.Quantity
		if at != demand.Destination || carried[p.Demand] > demand.Quantity+1e-6 {
			t.Fatalf("path %v does not serve %v", p, demand)
		}
		if s.clock.Limits && listed.hours > demand.LimitHours {
			t.Fatalf("path %v takes %v h, and is late for %v", p, listed.hours, demand)
		}
		if hours := s.clock.PathHours(network, p.Legs); hours != listed.hours {
			t.Fatalf("path %v takes %v h, but the clock says %v", p, listed.hours, hours)
		}
		gain += p.Quantity * listed.gain(network, s.clock, demand)
	}
	if !near(gain, solution.Gain) {
		t.Fatalf("paths gain %v, and the solver says %v", gain, solution.Gain)
	}
	return solution
}

func solvedInTime(t rapid.TB, ports int, demands []Demand, network []Service, clock Clock) *Solution {
	s := NewSolver(ports, demands, clock, Boxes{})
	if err := s.Route(network); err != nil {
		t.Fatal(err)
	}
	return checkedInTime(t, s, network)
}

// Feasible flows that meet the Lagrangian over every path are optimal.
func TestTimedRoutingMatchesFullEnumeration(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := seeded(t)
		for range 10 {
			ports, clock := 3+r.IntN(4), randomClock(r)
			demands, network := randomTimedProblem(r, ports, 4, 5, 20)
			solution := solvedInTime(t, ports, demands, network, clock)
			bound := 0.0
			for k, prices := range solution.Price {
				for _, price := range prices {
					bound += network[k].Capacity * math.Abs(price)
				}
			}
			for _, d := range demands {
				best := 0.0
				for _, p := range listPaths(network, clock, d) {
					value := p.gain(network, clock, d)
					for _, leg := range p.legs {
						value -= solution.Price[leg.Service][leg.Call]
					}
					best = max(best, value)
				}
				bound += d.Quantity * best
			}
			if !near(solution.Gain, bound) {
				t.Fatalf("the routing gains %v, but all paths together allow %v", solution.Gain, bound)
			}
		}
	})
}

func TestFastestHoursMatchFullEnumeration(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := seeded(t)
		clock := randomClock(r)
		demands, network := randomTimedProblem(r, 5, 4, 5, 20)
		fastest := clock.FastestHours(5, network)
		for _, d := range demands {
			d.LimitHours = math.Inf(1)
			want := math.Inf(1)
			for _, p := range listPaths(network, clock, d) {
				want = min(want, p.hours)
			}
			if got := fastest[d.Origin][d.Destination]; got != want {
				t.Fatalf("%v takes %v h, want %v", d, got, want)
			}
		}
	})
}

func TestTimedWarmStartsMatchColdOnes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := seeded(t)
		ports, clock := 3+r.IntN(15), randomClock(r)
		demands, _ := randomTimedProblem(r, ports, 0, 2, 150)
		network := make([]Service, 8)
		s, spare := NewSolver(ports, demands, clock, Boxes{}), &Solver{}
		for range 40 {
			spare.CopyFrom(s)
			s, spare = spare, s
			for _, slot := range r.Perm(len(network))[:1+r.IntN(2)] {
				if len(network[slot].Calls) == 0 || r.IntN(3) > 0 {
					network[slot] = changed(r, ports, network[slot])
				}
				network[slot] = withRandomHours(r, network[slot])
				s.Set(slot, network[slot])
			}
			if err := s.Solve(); err != nil {
				t.Fatal(err)
			}
			warm, cold := checkedInTime(t, s, network), solvedInTime(t, ports, demands, network, clock)
			if !near(warm.Gain, cold.Gain) {
				t.Fatalf("a warm start gains %v, and a cold one %v", warm.Gain, cold.Gain)
			}
			s.Tidy()
		}
	})
}

func TestTimedSolveAboveGivesUpOnlyBelowTheFloor(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := seeded(t)
		clock := randomClock(r)
		demands, network := randomTimedProblem(r, 10, 6, 6, 60)
		gain := solvedInTime(t, 10, demands, network, clock).Gain
		for margin, want := range map[float64]Outcome{-1: Optimal, 1: BelowFloor} {
			s := NewSolver(10, demands, clock, Boxes{})
			for id, service := range network {
				s.Set(id, service)
			}
			if s.SolveAbove(gain+margin) != want {
				t.Fatalf("wrong verdict on a floor of %v%+v", gain, margin)
			}
		}
	})
}

func TestALimitAllowsForRoundingButNotForASecond(t *testing.T) {
	// The two legs take 0.1 + 0.2 hours, which in floating point is just over 0.3.
	network := []Service{{Capacity: 10, Calls: []Call{{Port: 0, Hours: 0.1}, {Port: 1, Hours: 0.2}, {Port: 2, Hours: 1}}}}
	for limitHours, want := range map[float64]float64{0.3: 5, 0.3 - 1.0/3600: 0} {
		s := routed(t, []Demand{{Destination: 2, Quantity: 5, Gain: 100, LimitHours: limitHours}}, network, Clock{Limits: true})
		solution, err := s.Solution()
		if err != nil || solution.Carried[0] != want {
			t.Errorf("within %v hours: %+v, %v", limitHours, solution, err)
		}
	}
}
