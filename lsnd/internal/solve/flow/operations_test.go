package flow

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// operated is a problem under some mix of clocks, empties, leases and limits on lifts.
type operated struct {
	ports       int
	demands     []Demand
	network     []Service
	clock       Clock
	boxes       Boxes
	limitsLifts bool
}

func randomOperated(r *rand.Rand, ports, services, calls, pairs int) *operated {
	p := &operated{ports: ports, limitsLifts: r.IntN(3) > 0}
	if r.IntN(2) == 0 {
		p.clock = randomClock(r)
	}
	if !p.limitsLifts || r.IntN(3) > 0 {
		p.boxes = Boxes{Balance: true, CanLease: r.IntN(2) == 0, LeaseCost: float64(10 * r.IntN(5))}
	}
	p.demands, p.network = randomTimedProblem(r, ports, services, calls, pairs)
	for id := range p.network {
		p.network[id] = p.withOperations(r, p.network[id])
	}
	return p
}

func (p *operated) withOperations(r *rand.Rand, s Service) Service {
	s.Calls = slices.Clone(s.Calls)
	if s.Lifts == AnyLifts || r.IntN(8) == 0 {
		s.Lifts = AnyLifts
		if p.limitsLifts {
			s.Lifts = []LiftRule{AnyLifts, PooledLifts, LiftsByCall, LiftsByCall}[r.IntN(4)]
		}
	}
	for i := range s.Calls {
		s.Calls[i].EmptyMoveCost = float64(3 * (s.Calls[i].Port % 3))
		s.Calls[i].LiftWeight = 1 + float64(s.Calls[i].Port%4)/3
		s.Calls[i].MostLifts = float64(10 * r.IntN(7))
	}
	return s
}

func (p *operated) solver() *Solver { return NewSolver(p.ports, p.demands, p.clock, p.boxes) }

func (p *operated) solved(t rapid.TB) *Solution {
	s := p.solver()
	if err := s.Route(p.network); err != nil {
		t.Fatal(err)
	}
	return p.checked(t, s)
}

// liftsOn lists the calls at which a path is loaded or unloaded.
func (p *operated) liftsOn(legs []Leg) []Leg {
	lifts := []Leg{legs[0], legs[len(legs)-1].Next(p.network)}
	for i, leg := range legs[1:] {
		if arrivedAt := legs[i].Next(p.network); arrivedAt != leg {
			lifts = append(lifts, arrivedAt, leg)
		}
	}
	return lifts
}

func (p *operated) callOf(leg Leg) Call { return p.network[leg.Service].Calls[leg.Call] }

func (p *operated) emptyCost(legs []Leg) (cost float64) {
	for _, lift := range p.liftsOn(legs) {
		cost += p.callOf(lift).EmptyMoveCost
	}
	return cost
}

// books is what some paths use and gain, summed by the rules alone.
type books struct {
	load, emptyLoad, lifts map[Leg]float64
	sent, carried          []float64
	gain                   float64
}

// enter returns the path as the rules price it for cargo.
func (b *books) enter(t rapid.TB, p *operated, path Path) (listed listedPath) {
	for i, leg := range path.Legs {
		if i > 0 && p.callOf(leg).Port != listed.end(p.network).Port {
			t.Fatalf("path %v jumps to leg %v", path, leg)
		}
		listed = listed.sailOn(p.network, p.clock, leg)
		b.load[leg] += path.Quantity
	}
	for _, lift := range p.liftsOn(path.Legs) {
		b.lifts[lift] += path.Quantity
	}
	b.sent[p.callOf(path.Legs[0]).Port] += path.Quantity
	b.sent[listed.end(p.network).Port] -= path.Quantity
	return listed
}

func (p *operated) booksOf(t rapid.TB, solution *Solution) *books {
	b := &books{load: map[Leg]float64{}, emptyLoad: map[Leg]float64{}, lifts: map[Leg]float64{}}
	b.sent, b.carried = make([]float64, p.ports), make([]float64, len(p.demands))
	for _, path := range solution.Paths {
		d, listed := p.demands[path.Demand], b.enter(t, p, path)
		b.carried[path.Demand] += path.Quantity
		links := p.callOf(path.Legs[0]).Port == d.Origin && listed.end(p.network).Port == d.Destination
		if !links || b.carried[path.Demand] > d.Quantity+1e-6 || (p.clock.Limits && listed.hours > d.LimitHours) {
			t.Fatalf("path %v does not serve %v", path, d)
		}
		b.gain += path.Quantity * listed.gain(p.network, p.clock, d)
	}
	for _, path := range solution.EmptyPaths {
		if end := b.enter(t, p, path).end(p.network).Port; end != path.Demand {
			t.Fatalf("the empties of %v end at port %d", path, end)
		}
		for _, leg := range path.Legs {
			b.emptyLoad[leg] += path.Quantity
		}
		b.gain -= path.Quantity * p.emptyCost(path.Legs)
	}
	return b
}

// checked recomputes a solution from its paths, which must obey every limit.
func (p *operated) checked(t rapid.TB, s *Solver) *Solution {
	solution, err := s.Solution()
	if err != nil {
		t.Fatal(err)
	}
	b := p.booksOf(t, solution)
	checkTotals(t, solution, b.load, b.carried)
	for id, service := range p.network {
		spareLifts := 0.0
		for i, call := range service.Calls {
			leg := Leg{id, i}
			spareLifts += call.MostLifts - call.LiftWeight*b.lifts[leg]
			if b.load[leg] > service.Capacity+1e-6 || (service.Lifts == LiftsByCall && b.lifts[leg] > call.MostLifts+1e-6) {
				t.Fatalf("%v has the load %v and %v lifts", leg, b.load[leg], b.lifts[leg])
			}
			if !near(solution.Lifts[id][i], b.lifts[leg]) || !near(solution.EmptyLoad[id][i], b.emptyLoad[leg]) {
				t.Fatalf("the lifts or the empties of %v are not those of its paths", leg)
			}
		}
		if service.Lifts == PooledLifts && spareLifts < -1e-6 {
			t.Fatalf("service %d lifts %v too many", id, -spareLifts)
		}
	}
	for port, sent := range b.sent {
		switch {
		case p.boxes.CanLease && near(solution.Leased[port], max(0, sent)):
			b.gain -= p.boxes.LeaseCost * max(0, sent)
		case p.boxes.CanLease || (p.boxes.Balance && !near(sent, 0)):
			t.Fatalf("port %d sends out %v more boxes than it takes in, and leases are %v", port, sent, solution.Leased)
		}
	}
	if !near(b.gain, solution.Gain) || !near(b.gain, s.Gain()) {
		t.Fatalf("the paths gain %v, the solution %v and the solver %v", b.gain, solution.Gain, s.Gain())
	}
	return solution
}

// eachPathFrom visits every path from a port that sails no leg twice, and changes ship at no port twice.
func (p *operated) eachPathFrom(origin int, visit func(listedPath)) {
	var changeAt func(path listedPath, port int, changed []int)
	changeAt = func(path listedPath, port int, changed []int) {
		for id, service := range p.network {
			for i, call := range service.Calls {
				longer := path
				for leg := (Leg{id, i}); call.Port == port && !slices.Contains(longer.legs, leg); leg = leg.Next(p.network) {
					longer = longer.sailOn(p.network, p.clock, leg)
					visit(longer)
					if end := longer.end(p.network).Port; !slices.Contains(changed, end) {
						changeAt(longer, end, append(slices.Clip(changed), end))
					}
				}
			}
		}
	}
	changeAt(listedPath{}, origin, []int{origin})
}

// pricesOn is what a path pays for room, lifts and its box.
func (p *operated) pricesOn(legs []Leg, prices Prices) (sum float64) {
	for _, leg := range legs {
		sum += prices.Price[leg.Service][leg.Call]
	}
	lifts := p.liftsOn(legs)
	for _, lift := range lifts {
		sum += prices.LiftPrice[lift.Service][lift.Call]
	}
	if p.boxes.Balance {
		sum += prices.BoxPrice[p.callOf(lifts[0]).Port] - prices.BoxPrice[p.callOf(lifts[1]).Port]
	}
	return sum
}

// boundByEnumeration is the Lagrangian over all paths. It fails if the prices are not allowed.
func (p *operated) boundByEnumeration(t rapid.TB, prices Prices) (bound float64) {
	for id, service := range p.network {
		for i, call := range service.Calls {
			room, lift := prices.Price[id][i], prices.LiftPrice[id][i]
			differsInPool := false
			if service.Lifts == PooledLifts {
				lift /= call.LiftWeight
				differsInPool = !near(lift, prices.LiftPrice[id][0]/service.Calls[0].LiftWeight)
			}
			if room < 0 || lift < 0 || (lift > 0 && service.Lifts == AnyLifts) || differsInPool {
				t.Fatalf("call %d of service %d has the prices %v and %v", i, id, room, lift)
			}
			bound += service.Capacity*room + call.MostLifts*lift
		}
	}
	if p.boxes.CanLease && (slices.Min(prices.BoxPrice) < 0 || slices.Max(prices.BoxPrice) > p.boxes.LeaseCost+1e-6) {
		t.Fatalf("boxes are worth %v, and a lease costs %v", prices.BoxPrice, p.boxes.LeaseCost)
	}
	best := make([]float64, len(p.demands))
	for origin := range p.ports {
		p.eachPathFrom(origin, func(path listedPath) {
			paid, end := p.pricesOn(path.legs, prices), path.end(p.network).Port
			if p.boxes.Balance && paid+p.emptyCost(path.legs) < -1e-6 {
				t.Fatalf("empties would pay on %v", path.legs)
			}
			for i, d := range p.demands {
				if d.Origin == origin && d.Destination == end && (!p.clock.Limits || path.hours <= d.LimitHours) {
					best[i] = max(best[i], path.gain(p.network, p.clock, d)-paid)
				}
			}
		})
	}
	for i, d := range p.demands {
		bound += d.Quantity * best[i]
	}
	return bound
}

// Feasible flows that meet the Lagrangian over every path are optimal.
func TestOperationsMatchFullEnumeration(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := seeded(t)
		for range 10 {
			p := randomOperated(r, 3+r.IntN(2), 3, 5, 20)
			solution := p.solved(t)
			if bound := p.boundByEnumeration(t, solution.Prices); !near(solution.Gain, bound) {
				t.Fatalf("the routing gains %v, but all paths together allow %v", solution.Gain, bound)
			}
		}
	})
}

func TestWarmStartsMatchColdOnesUnderOperations(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := seeded(t)
		p := randomOperated(r, 3+r.IntN(15), 0, 2, 150)
		p.network = make([]Service, 8)
		s, spare := p.solver(), &Solver{}
		for range 30 {
			spare.CopyFrom(s)
			s, spare = spare, s
			for _, id := range r.Perm(len(p.network))[:1+r.IntN(2)] {
				p.network[id] = p.withOperations(r, withRandomHours(r, changed(r, p.ports, p.network[id])))
				s.Set(id, p.network[id])
			}
			cold := p.solved(t)
			if outcome := s.SolveAbove(cold.Gain - 1); outcome != Optimal {
				t.Fatalf("a warm start ends with outcome %v", outcome)
			}
			if warm := p.checked(t, s); !near(warm.Gain, cold.Gain) {
				t.Fatalf("a warm start gains %v, and a cold one %v", warm.Gain, cold.Gain)
			}
			s.Tidy()
		}
	})
}

func TestAChangedDemandIsRoutedAsFromColdUnderOperations(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := seeded(t)
		p := randomOperated(r, 6, 6, 6, 20)
		p.demands = append(p.demands, Demand{Destination: 1, LimitHours: math.Inf(1)})
		s, last := p.solver(), len(p.demands)-1
		if err := s.Route(p.network); err != nil {
			t.Fatal(err)
		}
		for range 3 {
			quantity, gain := float64(20*r.IntN(5)), float64(50*r.IntN(5))
			s.SetDemand(last, quantity, gain)
			if err := s.Solve(); err != nil {
				t.Fatal(err)
			}
			p.demands[last].Quantity, p.demands[last].Gain = quantity, gain
			if warm, cold := p.checked(t, s), p.solved(t); !near(warm.Gain, cold.Gain) {
				t.Fatalf("the changed demand gains %v, and from cold %v", warm.Gain, cold.Gain)
			}
		}
	})
}

// A shuttle has room for 100 each way. A laden move costs 10, and an empty one 4.
func TestTheBoxesOfAnUnevenTradeComeBack(t *testing.T) {
	headhaul, backhaul := Demand{Destination: 1, Quantity: 60, Gain: 100}, Demand{Origin: 1, Quantity: 20, Gain: 15}
	for name, c := range map[string]struct {
		boxes                Boxes
		mostLifts, gain, box float64
	}{
		// The backhaul loses 5 a unit, and saves the 8 of an empty.
		"empties":       {Boxes{Balance: true}, 200, 60*80 - 20*5 - 40*8, 8},
		"a dear lease":  {Boxes{Balance: true, CanLease: true, LeaseCost: 9}, 200, 60*80 - 20*5 - 40*8, 8},
		"a cheap lease": {Boxes{Balance: true, CanLease: true, LeaseCost: 3}, 200, 60*80 - 60*3, 3},
		"few lifts":     {Boxes{}, 50, 50 * 80, 0},
		// Each box is lifted twice at each port, so 25 go round. A lift is then worth (80 - 8) / 2.
		"both": {Boxes{Balance: true}, 50, 25*80 - 20*5 - 5*8, 8 + 36},
	} {
		shuttle := ring(100, 10, 0, 1)
		shuttle.Lifts = LiftsByCall
		for i := range shuttle.Calls {
			shuttle.Calls[i].EmptyMoveCost, shuttle.Calls[i].MostLifts = 4, c.mostLifts
		}
		p := operated{ports: 2, demands: []Demand{headhaul, backhaul}, network: []Service{shuttle}, boxes: c.boxes}
		solution, box := p.solved(t), 0.0
		if c.boxes.Balance {
			box = solution.BoxPrice[0] - solution.BoxPrice[1]
		}
		if !near(solution.Gain, c.gain) || !near(box, c.box) {
			t.Errorf("%s: the gain is %v and a box is worth %v, want %v and %v", name, solution.Gain, box, c.gain, c.box)
		}
	}
}
