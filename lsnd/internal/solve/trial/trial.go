// Package trial prices changes to a network one at a time, from its present routing, for a search that
// a user writes. It works as one chain of package search does, but is exact, and proposes nothing.
package trial

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/flow"
	"linerlab/lsnd/internal/solve/search/world"
)

// Why a trial has no profit. Package lsnd documents them.
var (
	ErrCannotSail   = errors.New("a service cannot sail its calls")
	ErrOutsideFleet = errors.New("the fleet is too small for the services")
	ErrBelowFloor   = errors.New("the profit is not above the floor")
)

// Loop is a class and its calls. It has no ports where it withdraws a service.
type Loop struct {
	Class     int
	Ports     []int
	CallHours []float64
}

// Edit puts a loop in place of the service with an index, or adds it if that is New.
type Edit struct {
	Service int
	Loop
}

// New is the index of a service that an edit adds.
const New = -1

// state is a network with its cargo routed. A service's ID stays while others come and go.
type state struct {
	routes []*world.Route // by ID, and nil where no service has it
	// chosen has each route's option.
	chosen   []int
	classUSD []float64
	solver   flow.Solver
}

// Network is not safe for concurrent use.
type Network struct {
	w          *world.World
	kept, next *state
	// isTried is true while next has a trial that can be kept.
	isTried bool
	// ids are those of the kept services, by index.
	ids []int
	// idleUSD is the profit without any service.
	idleUSD float64

	changed, classes []int
	calls            []flow.Call
}

// NewNetwork starts from some services' classes and calls.
func NewNetwork(c *model.Case, services []model.Service) (*Network, error) {
	if c.HasMustCarry() {
		return nil, errors.New("an evaluator ranks networks by profit alone, so no cargo may be must-carry; a high rejection_usd_per_unit comes nearest")
	}
	w := world.Geographies{}.NewWorld(c, world.Brief{})
	w.Stretches = false // calls have the hours that the user gives them
	n := &Network{w: w, kept: &state{}, next: &state{}, idleUSD: evaluate.IdleScore(c).ProfitUSD}
	for _, s := range c.SkipClosedPorts(services) {
		route, err := n.routeFor(s)
		if err != nil {
			return nil, fmt.Errorf("service %s: %w", s.Name, err)
		}
		n.kept.routes = append(n.kept.routes, route)
	}
	return n, n.start()
}

func (n *Network) routeFor(s model.Service) (*world.Route, error) {
	class := n.w.FleetClassOf(&s)
	if class < 0 {
		return nil, errors.New("an evaluator takes only the fleet's own classes, and no partner's service")
	}
	route, err := n.routeOf(Loop{Class: class, Ports: model.PortsOf(s.Calls), CallHours: s.CallHours})
	if err != nil {
		return nil, errors.Join(err, n.w.WhyCannotSail(s.Freed()))
	}
	route.Name = s.Name
	return route, nil
}

func (n *Network) start() error {
	s := n.kept
	s.chosen, s.classUSD = make([]int, len(s.routes)), make([]float64, len(n.w.Classes))
	for class := range n.w.Classes {
		if err := n.allot(s, class); err != nil {
			return fmt.Errorf("%w of class %s", err, n.w.Classes[class].Name)
		}
	}
	rings := make([]flow.Service, len(s.routes))
	for id := range rings {
		rings[id] = n.ringOf(s, id, nil)
	}
	s.solver = *evaluate.NewSolver(n.w.Case)
	n.listIDs()
	return s.solver.Route(rings)
}

func (n *Network) listIDs() {
	n.ids = n.ids[:0]
	for id, route := range n.kept.routes {
		if route != nil {
			n.ids = append(n.ids, id)
		}
	}
}

func (n *Network) allot(s *state, class int) error {
	s.classUSD[class] = n.w.AllotExactly(class, s.routes, s.chosen)
	if math.IsInf(s.classUSD[class], 1) {
		return ErrOutsideFleet
	}
	return nil
}

// ringOf is a service as the routing sees it, on the memory of some calls.
func (n *Network) ringOf(s *state, id int, calls []flow.Call) flow.Service {
	route := s.routes[id]
	if route != nil && n.w.Timed {
		service := n.w.Service(route, s.chosen[id])
		sailing, _ := n.w.Price(&service) // the route has been priced
		route = n.w.SailedRoute(&service, sailing)
	}
	return n.w.FlowService(route, calls)
}

// beforeCargoUSD is the profit of a network that carries nothing.
func (n *Network) beforeCargoUSD(s *state) float64 {
	usd := n.idleUSD
	for _, classUSD := range s.classUSD {
		usd -= classUSD
	}
	return usd
}

// ProfitUSD is that of the kept network.
func (n *Network) ProfitUSD() float64 { return n.beforeCargoUSD(n.kept) + n.kept.solver.Gain() }

// Try prices the kept network with some edits, and gives up once the profit cannot be above a floor.
func (n *Network) Try(floorUSD float64, edits []Edit) (profitUSD float64, err error) {
	n.isTried = false
	if math.IsNaN(floorUSD) {
		return 0, errors.New("the floor is not a number")
	}
	if err := n.plan(edits); err != nil {
		return 0, err
	}
	next := n.next
	next.solver.CopyFrom(&n.kept.solver)
	for _, id := range n.changed {
		ring := n.ringOf(next, id, n.calls)
		n.calls = ring.Calls
		next.solver.Set(id, ring)
	}
	beforeCargoUSD := n.beforeCargoUSD(next)
	switch next.solver.SolveAbove(floorUSD - beforeCargoUSD) {
	case flow.BelowFloor:
		return 0, ErrBelowFloor
	case flow.Stalled:
		return 0, flow.ErrStalled
	}
	profitUSD = beforeCargoUSD + next.solver.Gain()
	if !(profitUSD > floorUSD) {
		return 0, ErrBelowFloor
	}
	n.isTried = true
	return profitUSD, nil
}

// Keep makes the latest trial the network, and reports whether there was one with a profit.
func (n *Network) Keep() bool {
	if !n.isTried {
		return false
	}
	n.kept, n.next, n.isTried = n.next, n.kept, false
	n.kept.solver.Tidy()
	n.listIDs()
	return true
}

// Drop forgets the latest trial.
func (n *Network) Drop() { n.isTried = false }

// Count is the number of services.
func (n *Network) Count() int { return len(n.ids) }

// Loop is a copy of a service's, or empty if there is no such service.
func (n *Network) Loop(index int) Loop {
	if index < 0 || index >= len(n.ids) {
		return Loop{}
	}
	route := n.kept.routes[n.ids[index]]
	return Loop{Class: route.Class, Ports: slices.Clone(route.Ports), CallHours: slices.Clone(route.CallHours)}
}

// Services are those that are kept. One that an edit has added has no name.
func (n *Network) Services() []model.Service {
	services := make([]model.Service, len(n.ids))
	for i, id := range n.ids {
		services[i] = n.w.Service(n.kept.routes[id], n.kept.chosen[id])
	}
	return services
}
