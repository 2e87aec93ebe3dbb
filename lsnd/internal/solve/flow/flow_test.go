package flow

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/optimize/convex/lp"
	"pgregory.net/rapid"
)

func ring(capacity, move float64, ports ...int) Service {
	s := Service{Capacity: capacity}
	for _, port := range ports {
		s.Calls = append(s.Calls, Call{Port: port, MoveCost: move})
	}
	return s
}

// Round numbers and free moves make ties, which are the hard case.
func randomService(r *rand.Rand, ports, calls int) Service {
	var stops []int
	for len(stops) < 2 || stops[0] == stops[len(stops)-1] {
		stops = stops[:0]
		for range 2 + r.IntN(calls-1) {
			stops = append(stops, r.IntN(ports))
		}
		stops = slices.Compact(stops)
	}
	return ring(float64(10*(1+r.IntN(5))), float64(5*r.IntN(3)), stops...)
}

func randomProblem(r *rand.Rand, ports, services, calls, pairs int) (demands []Demand, network []Service) {
	for range r.IntN(pairs + 1) {
		origin := r.IntN(ports)
		demands = append(demands, Demand{origin, (origin + 1 + r.IntN(ports-1)) % ports, float64(5 * r.IntN(8)), float64(10 * (r.IntN(10) - 1)), math.Inf(1)})
	}
	for range r.IntN(services + 1) {
		network = append(network, randomService(r, ports, calls))
	}
	return demands, network
}

func solved(t rapid.TB, ports int, demands []Demand, network []Service) *Solution {
	s := NewSolver(ports, demands, Clock{}, Boxes{})
	if err := s.Route(network); err != nil {
		t.Fatal(err)
	}
	return checked(t, s, network)
}

// checked recomputes a solution from its paths, and its bound from its prices.
func checked(t rapid.TB, s *Solver, network []Service) *Solution {
	solution, err := s.Solution()
	if err != nil {
		t.Fatal(err)
	}
	load, carried, gain := map[Leg]float64{}, make([]float64, len(s.demands)), 0.0
	for _, p := range solution.Paths {
		demand := s.demands[p.Demand]
		at, worth := demand.Origin, demand.Gain
		for i, leg := range p.Legs {
			calls := network[leg.Service].Calls
			next := (leg.Call + 1) % len(calls)
			if calls[leg.Call].Port != at {
				t.Fatalf("path %v jumps from port %d", p, at)
			}
			if i == 0 {
				worth -= calls[leg.Call].MoveCost
			}
			if i == len(p.Legs)-1 {
				worth -= calls[next].MoveCost
			} else if then := p.Legs[i+1]; then != (Leg{leg.Service, next}) {
				worth -= calls[next].MoveCost + network[then.Service].Calls[then.Call].MoveCost
			}
			at = calls[next].Port
			if load[leg] += p.Quantity; load[leg] > network[leg.Service].Capacity+1e-6 {
				t.Fatalf("leg %v is overloaded", leg)
			}
		}
		if carried[p.Demand] += p.Quantity; at != demand.Destination || p.Quantity <= 0 || carried[p.Demand] > demand.Quantity+1e-6 {
			t.Fatalf("path %v does not serve %v", p, demand)
		}
		gain += p.Quantity * worth
	}
	checkTotals(t, solution, load, carried)
	if bound := boundByFloyd(s.ports, s.demands, network, solution.Price); !near(gain, solution.Gain) || !near(gain, bound) {
		t.Fatalf("paths gain %v, the solver says %v, and the prices bound it by %v", gain, solution.Gain, bound)
	}
	return solution
}

// checkTotals holds a solution's sums to those of its paths, and the paths to their order.
func checkTotals(t rapid.TB, solution *Solution, load map[Leg]float64, carried []float64) {
	for k, loads := range solution.Load {
		for i, got := range loads {
			if !near(got, load[Leg{k, i}]) {
				t.Fatalf("leg %d of service %d has the load %v, and paths of %v", i, k, got, load[Leg{k, i}])
			}
		}
	}
	if !slices.EqualFunc(solution.Carried, carried, near) {
		t.Fatalf("%v is carried, and the paths have %v", solution.Carried, carried)
	}
	inOrder := func(a, b Path) int { return cmp.Or(a.Demand-b.Demand, cmp.Compare(b.Quantity, a.Quantity)) }
	if !slices.IsSortedFunc(solution.Paths, inOrder) {
		t.Fatalf("the paths are out of order: %v", solution.Paths)
	}
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-5+1e-8*math.Abs(a) }

func boundByFloyd(ports int, demands []Demand, network []Service, prices [][]float64) (bound float64) {
	cost := make([][]float64, ports)
	for i := range cost {
		cost[i] = slices.Repeat([]float64{math.Inf(1)}, ports)
	}
	for k, s := range network {
		for i, from := range s.Calls {
			bound += s.Capacity * math.Abs(prices[k][i])
			paid := from.MoveCost
			for n := 1; n < len(s.Calls); n++ {
				paid += prices[k][(i+n-1)%len(s.Calls)]
				to := s.Calls[(i+n)%len(s.Calls)]
				cost[from.Port][to.Port] = min(cost[from.Port][to.Port], paid+to.MoveCost)
			}
		}
	}
	for via := range cost {
		for a := range cost {
			for b := range cost {
				cost[a][b] = min(cost[a][b], cost[a][via]+cost[via][b])
			}
		}
	}
	for _, d := range demands {
		bound += d.Quantity * max(0, d.Gain-cost[d.Origin][d.Destination])
	}
	return bound
}

func seeded(t *rapid.T) *rand.Rand { return rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)) }

func TestFlowsAreFeasibleAndMeetTheDualBound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := seeded(t)
		ports := 2 + r.IntN(40)
		demands, network := randomProblem(r, ports, 50, 12, 500) // some have their prices estimated first
		solved(t, ports, demands, network)
	})
}

func TestWarmStartsStayOptimal(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := seeded(t)
		ports := 3 + r.IntN(20)
		demands, _ := randomProblem(r, ports, 0, 2, 200)
		network := make([]Service, 8)
		s, spare := NewSolver(ports, demands, Clock{}, Boxes{}), &Solver{}
		for range 60 {
			spare.CopyFrom(s)
			s, spare = spare, s
			for _, slot := range r.Perm(len(network))[:1+r.IntN(2)] {
				network[slot] = changed(r, ports, network[slot])
				s.Set(slot, network[slot])
			}
			if err := s.Solve(); err != nil {
				t.Fatal(err)
			}
			checked(t, s, network)
			s.Tidy()
		}
	})
}

func changed(r *rand.Rand, ports int, s Service) Service {
	if len(s.Calls) == 0 {
		return randomService(r, ports, 8)
	}
	s.Calls = slices.Clone(s.Calls)
	i, j := r.IntN(len(s.Calls)), r.IntN(len(s.Calls))
	switch r.IntN(5) {
	case 0:
		s.Capacity = float64(10 * (1 + r.IntN(5)))
	case 1:
		s.Calls = slices.Delete(s.Calls, i, i+1)
	case 2:
		s.Calls[i], s.Calls[j] = s.Calls[j], s.Calls[i]
	default:
		s.Calls = slices.Insert(s.Calls, i, Call{Port: r.IntN(ports), MoveCost: s.Calls[0].MoveCost})
	}
	s.Calls = slices.CompactFunc(s.Calls, func(a, b Call) bool { return a.Port == b.Port })
	if n := len(s.Calls); s.Calls[0].Port == s.Calls[n-1].Port {
		s.Calls = s.Calls[:n-1]
	}
	return s
}

func TestSolveAboveGivesUpOnlyBelowTheFloor(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		demands, network := randomProblem(seeded(t), 10, 6, 6, 60)
		gain := solved(t, 10, demands, network).Gain
		for _, margin := range []float64{-1, 1} {
			s := NewSolver(10, demands, Clock{}, Boxes{})
			for slot, service := range network {
				s.Set(slot, service)
			}
			if s.SolveAbove(gain+margin) != map[bool]Outcome{true: Optimal, false: BelowFloor}[margin < 0] {
				t.Fatalf("wrong verdict on a floor of %v%+v", gain, margin)
			}
		}
	})
}

// gainBySimplex lists every path that calls at no port twice between its rides,
// and gives the program to gonum.
func gainBySimplex(t rapid.TB, demands []Demand, network []Service) float64 {
	var limits []float64
	firstRow := make([]int, len(network))
	for k, s := range network {
		firstRow[k] = len(limits)
		limits = append(limits, slices.Repeat([]float64{s.Capacity}, len(s.Calls))...)
	}
	var columns [][]int
	var costs []float64
	for _, d := range demands {
		var extend func(visited, rows []int, cost float64)
		extend = func(visited, rows []int, cost float64) {
			at := visited[len(visited)-1]
			if at == d.Destination {
				columns, costs = append(columns, slices.Clone(rows)), append(costs, cost)
				return
			}
			for k, s := range network {
				for i, from := range s.Calls {
					sailed := slices.Clone(rows)
					for n := 1; n < len(s.Calls) && from.Port == at; n++ {
						sailed = append(sailed, firstRow[k]+(i+n-1)%len(s.Calls))
						if to := s.Calls[(i+n)%len(s.Calls)]; !slices.Contains(visited, to.Port) {
							extend(append(slices.Clone(visited), to.Port), sailed, cost+from.MoveCost+to.MoveCost)
						}
					}
				}
			}
		}
		extend([]int{d.Origin}, []int{len(limits)}, -d.Gain)
		limits = append(limits, d.Quantity)
	}
	if len(columns) == 0 {
		return 0
	}
	a := mat.NewDense(len(limits), len(columns)+len(limits), nil)
	for j, rows := range columns {
		for _, row := range rows {
			a.Set(row, j, a.At(row, j)+1)
		}
	}
	slacks := make([]int, len(limits))
	for row := range limits {
		slacks[row] = len(columns) + row
		a.Set(row, slacks[row], 1)
		limits[row] += 1e-9 * math.Sqrt(float64(row+2)) // gonum's simplex can cycle on ties
	}
	cost, _, err := lp.Simplex(append(costs, make([]float64, len(limits))...), a, limits, 1e-9, slacks)
	if err != nil {
		t.Fatal(err)
	}
	return -cost
}

func TestSmallCasesMatchGonumSimplex(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		demands, network := randomProblem(seeded(t), 4, 3, 4, 8)
		if got, want := solved(t, 4, demands, network).Gain, gainBySimplex(t, demands, network); math.Abs(got-want) > 1e-4 {
			t.Fatalf("gain %v, gonum has %v", got, want)
		}
	})
}

func TestDegenerateNetworks(t *testing.T) {
	demands := []Demand{{Destination: 1, Quantity: 30, Gain: 100}, {Destination: 3, Quantity: 8, Gain: 200}}
	for name, c := range map[string]struct {
		network []Service
		gain    float64
	}{
		"no services":        {nil, 0},
		"twin services":      {[]Service{ring(10, 5, 0, 1), ring(10, 5, 0, 1)}, 20 * (100 - 10)},
		"repeated calls":     {[]Service{ring(10, 5, 0, 1, 0, 1)}, 20 * (100 - 10)},
		"disconnected parts": {[]Service{ring(10, 5, 0, 1), ring(10, 5, 2, 3)}, 10 * (100 - 10)},
		"a transshipment":    {[]Service{ring(10, 5, 0, 1), ring(10, 5, 1, 3)}, 8*(200-20) + 2*(100-10)},
		"free moves":         {[]Service{ring(10, 0, 0, 2, 1, 2), ring(10, 0, 2, 3)}, 8*200 + 2*100},
	} {
		if got := solved(t, 4, demands, c.network).Gain; !near(got, c.gain) {
			t.Errorf("%s: gain %v, want %v", name, got, c.gain)
		}
	}
}

func TestClosingRatesMatchThePortableLoop(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	for n := range 70 {
		fast := race{closing: make([]float64, n), longest: []float64{0.7, math.Inf(1)}[n%2], leastRate: 0.01}
		for range n {
			fast.slope = append(fast.slope, float64(r.IntN(5))/3)
			fast.gap = append(fast.gap, []float64{0, r.Float64(), math.Inf(1)}[r.IntN(3)])
			fast.keyOf = append(fast.keyOf, r.Int32N(int32(n)))
		}
		portable := fast
		portable.closing = make([]float64, n)
		got, want := make([]int32, n), make([]int32, n)
		got, want = got[:closingRates(&fast, got)], want[:closingRatesPortable(&portable, 0, want)]
		if !slices.Equal(got, want) || !slices.Equal(fast.closing, portable.closing) {
			t.Errorf("of %d paths, %v reach their key, and by the portable loop %v", n, got, want)
		}
	}
}

func TestTheEdgeWeightsFollowTheBasis(t *testing.T) {
	checked := 0
	for seed := range uint64(50) {
		s := crowdedSolver(t, seed)
		updated := slices.Clone(s.norms)
		s.recomputeNorms()
		for j, want := range s.norms {
			checked++
			if math.Abs(updated[j]-want) > 1e-6*want {
				t.Fatalf("seed %d: column %d has the weight %v, want %v", seed, j, updated[j], want)
			}
		}
	}
	if checked < 500 {
		t.Errorf("only %d columns were checked", checked)
	}
}

// crowdedSolver has routed far more cargo among twelve ports than four services can carry.
func crowdedSolver(t *testing.T, seed uint64) *Solver {
	const ports = 12
	r := rand.New(rand.NewPCG(seed, 0))
	var demands []Demand
	for pair := range ports * ports {
		if pair/ports != pair%ports {
			demands = append(demands, Demand{Origin: pair / ports, Destination: pair % ports, Quantity: 10 * r.Float64(), Gain: 500 + 1000*r.Float64()})
		}
	}
	var services []Service
	for range 4 {
		services = append(services, ring(30, 20, r.Perm(ports)[:7]...))
	}
	s := NewSolver(ports, demands, Clock{}, Boxes{})
	if err := s.Route(services); err != nil {
		t.Fatal(err)
	}
	return s
}
