package moves

import (
	"maps"
	"math/rand/v2"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/world"
	"linerlab/lsnd/internal/testkit/coast"
)

// legsOnlyIn counts each leg of some routes, less those of others. It leaves out those that both sail as often.
func legsOnlyIn(routes, others []*world.Route) map[[2]int]int {
	counts := map[[2]int]int{}
	for sign, network := range map[int][]*world.Route{1: routes, -1: others} {
		for _, r := range network {
			for i := 0; r != nil && i < len(r.Ports); i++ {
				counts[[2]int{r.Ports[i], r.Ports[(i+1)%len(r.Ports)]}] += sign
			}
		}
	}
	maps.DeleteFunc(counts, func(_ [2]int, count int) bool { return count == 0 })
	return counts
}

func TestBorrowingChangesOnlyLegsThatDifferAndLeadsToTheLender(t *testing.T) {
	c := coast.Line(model.Unlimited, 0, 100, 200, 300, 400, 500, 600, 700)
	rng := rand.New(rand.NewPCG(1, 1))
	// Every port has a call, so that each difference can be reached.
	anyPorts := func() []int { return world.WithoutRepeats(append(rng.Perm(8), rng.Perm(8)[:rng.IntN(6)]...)) }
	for range 50 {
		m := moverOn(t, c, anyPorts())
		lender := []*world.Route{nil, {Ports: anyPorts()}, {Ports: rng.Perm(8)[:3]}}
		m.Lenders = [][]*world.Route{append(lender, &world.Route{Class: 1, Ports: []int{0, 7}})}
		for range 500 {
			m.Changes = nil
			if !m.borrowLegs() {
				continue
			}
			var next world.Deployment
			if !next.Plan(m.World, m.From, m.Changes, new([]int), new([]int)) {
				t.Fatalf("the changes %v do not fit", m.Changes)
			}
			wanted := legsOnlyIn(lender, m.From.Routes)
			for leg, change := range legsOnlyIn(next.Routes, m.From.Routes) {
				if change*wanted[leg] < 1 {
					t.Fatalf("leg %v changed by %d, where the lender has %d more", leg, change, wanted[leg])
				}
			}
			lookAt(t, m, next.Routes)
		}
		if left := legsOnlyIn(lender, m.From.Routes); len(left) > 0 {
			t.Errorf("the networks still differ by %v", left)
		}
	}
}
