package moves

import (
	"math/rand/v2"
	"slices"
	"testing"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/flow"
	"linerlab/lsnd/internal/solve/search/timing"
	"linerlab/lsnd/internal/solve/search/world"
	"linerlab/lsnd/internal/testkit/coast"
)

// moverOn looks at a network of one service.
func moverOn(t *testing.T, c *model.Case, ports []int) *Mover {
	t.Helper()
	w := world.Geographies{}.NewWorld(c, world.Brief{})
	m := &Mover{Proposal: timing.Proposal{World: w, Guide: &world.Guide{}, Rng: rand.New(rand.NewPCG(0, 0))}}
	lookAt(t, m, []*world.Route{w.NewRoute(0, ports)})
	return m
}

func lookAt(t *testing.T, m *Mover, routes []*world.Route) {
	t.Helper()
	m.From = new(m.Deploy(routes))
	solver := flow.NewSolver(len(m.Ports), m.FlowDemands, m.FlowClock, flow.Boxes{})
	if err := solver.Route(lists.Map(routes, func(r *world.Route) flow.Service { return m.FlowService(r, nil) })); err != nil {
		t.Fatal(err)
	}
	m.Update(m.World, routes, solver)
}

// proposals makes a move 100 times on one service, and returns the changes of those that could sail.
func proposals(t *testing.T, c *model.Case, ports []int, propose func(*Mover) bool) (all [][]world.Change) {
	t.Helper()
	k := moverOn(t, c, ports)
	for range 100 {
		k.Changes = nil
		if propose(k) {
			all = append(all, k.Changes)
		}
	}
	if len(all) < 20 {
		t.Fatalf("only %d of 100 proposals could sail", len(all))
	}
	return all
}

func shareCallingAt(all [][]world.Change, port int) float64 {
	count := 0
	for _, changes := range all {
		if slices.Contains(changes[0].Now.Ports, port) {
			count++
		}
	}
	return float64(count) / float64(len(all))
}

// Ports 0 and 1 have a service with room to spare. Of the other eighteen, only port 9 has cargo.
func TestMovesForRejectedCargoFindItsPort(t *testing.T) {
	miles := make([]float64, 20)
	for i := range miles {
		miles[i] = 50 * float64(i)
	}
	c := coast.Line(10, miles...)
	c.Demands = []model.Demand{
		{Origin: 0, Destination: 1, Quantity: 400, RateUSD: 1000},
		{Origin: 9, Destination: 0, Quantity: 40, RateUSD: 1000},
	}
	for name, propose := range map[string]func(*Mover) bool{"call": (*Mover).callAtNeglectedPort, "feeder": (*Mover).addFeeder} {
		if share := shareCallingAt(proposals(t, c, []int{0, 1}, propose), 9); share < 0.75 {
			t.Errorf("a new %s is at port 9 in %v of the proposes", name, share)
		}
	}
}

// Only the leg from port 2 to port 3 is full. By chance, a service of a few calls would seldom
// cross the ocean between them.
func TestReliefGoesToTheFullLeg(t *testing.T) {
	c := coast.Line(30, 0, 50, 100, 5000, 5050, 5100)
	c.Demands = []model.Demand{{Origin: 2, Destination: 3, Quantity: 900, RateUSD: 3000}}
	all := proposals(t, c, []int{0, 1, 2, 3, 4, 5}, (*Mover).addRelief)
	if from, to := shareCallingAt(all, 2), shareCallingAt(all, 3); from < 0.6 || to < 0.6 {
		t.Errorf("the leg's ends are in %v and %v of the proposes", from, to)
	}
}

func TestACutPartsAServiceAtItsOceanLegs(t *testing.T) {
	c := coast.Line(30, 0, 50, 100, 5000, 5050, 5100)
	c.Demands = []model.Demand{{Origin: 0, Destination: 1, Quantity: 100, RateUSD: 1000}}
	all := proposals(t, c, []int{0, 1, 2, 3, 4, 5}, (*Mover).cutService)
	parted := 0
	for _, changes := range all {
		if kept := changes[0].Now.Ports; slices.Equal(kept, []int{0, 1, 2}) || slices.Equal(kept, []int{3, 4, 5}) {
			parted++
		}
	}
	if 2*parted < len(all) {
		t.Errorf("only %d of %d cuts leave a service on one shore", parted, len(all))
	}
}

func TestAMovedLoopLosesNoPort(t *testing.T) {
	c := coast.Line(30, 0, 50, 100, 5000, 5050, 5100)
	c.Demands = []model.Demand{{Origin: 0, Destination: 1, Quantity: 100, RateUSD: 1000}}
	for _, changes := range proposals(t, c, []int{0, 1, 2, 3, 4, 5}, (*Mover).moveLoop) {
		if ports := changes[0].Now.Ports; !slices.Equal(slices.Sorted(slices.Values(ports)), []int{0, 1, 2, 3, 4, 5}) {
			t.Errorf("the calls are %v", ports)
		}
	}
}
