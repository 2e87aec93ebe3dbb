// Package evaluate prices a network exactly: the cheapest sailing of each
// service, and the optimal routing of cargo.
package evaluate

import (
	"time"

	"gonum.org/v1/gonum/floats"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/flow"
)

// Outcome is a priced network.
type Outcome struct {
	// Services are those that sail, with the ways that they take. Calls at closed ports are left out.
	Services []model.Service
	Sailings []model.Sailing
	// Unfitted is nil unless some calls were fitted to the cargo. It then has the same services as they were given.
	Unfitted []model.Service
	// Legs is the timetable, by service.
	Legs [][]model.Leg
	// FleetUsed counts what limits each class, and Hulls its ships that sail.
	FleetUsed, Hulls []int
	WithinFleet      bool
	Routing          *flow.Solution
	// PathHours is the transit time of each of the routing's paths.
	PathHours []float64
	// RoutingSeconds is the time of the cold routing.
	RoutingSeconds float64
	Accounts
}

// Network prices services against a case.
func Network(c *model.Case, services []model.Service) (*Outcome, error) {
	o, err := Sail(c, services)
	if err != nil {
		return nil, err
	}
	start := time.Now()
	routing, err := o.Route(c)
	if err != nil {
		return nil, err
	}
	o.RoutingSeconds = time.Since(start).Seconds()
	o.Book(c, routing)
	return o, nil
}

// Sail prices the services alone, once any calls that must fit their cargo do. Book completes the outcome.
func Sail(c *model.Case, services []model.Service) (*Outcome, error) {
	services = c.SkipClosedPorts(services)
	if c.FitsAnyCallsOf(services) {
		return sailFitted(c, services)
	}
	return sailAsGiven(c, services)
}

func sailAsGiven(c *model.Case, services []model.Service) (*Outcome, error) {
	if err := c.OwnCost.Err(); err != nil {
		return nil, err
	}
	o := &Outcome{}
	var err error
	if o.Services, o.Sailings, err = c.PriceAll(services); err != nil {
		return nil, err
	}
	o.FleetUsed, o.WithinFleet = c.FleetUse(o.Services, o.Sailings)
	o.Hulls = c.Hulls(o.Services, o.Sailings)
	o.Sailing = c.WithOwnedShips(model.TotalSailing(o.Sailings), o.Hulls)
	for i, s := range o.Sailings {
		o.Legs = append(o.Legs, c.Timetable(&o.Services[i], s))
	}
	return o, nil
}

// Route routes a case's cargo over the outcome's services, from nothing. Unless time
// counts in the case, the routing also suits the same calls on another timetable.
func (o *Outcome) Route(c *model.Case) (*flow.Solution, error) {
	if err := c.CheckMustCarry(); err != nil {
		return nil, err
	}
	solver := NewSolver(c)
	if err := solver.Route(o.FlowServices(c)); err != nil {
		return nil, err
	}
	return solver.Solution()
}

// Book enters a routing of the outcome's services in its accounts.
func (o *Outcome) Book(c *model.Case, routing *flow.Solution) {
	o.Routing = routing
	o.Accounts = Accounts{Sailing: o.Sailing, Offered: c.TotalDemand()}
	o.PathHours = make([]float64, len(routing.Paths))
	clock, services := FlowClock(c), o.FlowServices(c)
	for p := range routing.Paths {
		path := &routing.Paths[p]
		o.PathHours[p] = clock.PathHours(services, path.Legs)
		o.UnitDays += path.Quantity * o.PathHours[p] / model.HoursPerDay
		demand := &c.Demands[path.Demand]
		o.Carried += path.Quantity
		o.RevenueUSD += path.Quantity * demand.RateUSD
		first, last := &o.Services[path.Legs[0].Service], &o.Services[path.Legs[len(path.Legs)-1].Service]
		o.HandlingUSD += path.Quantity * c.HandlingUSD(demand, first.Kind, last.Kind)
		o.bookTransshipments(services, path)
	}
	o.TimeUSD = c.Params.Clock.ValueUSDPerDay * o.UnitDays
	o.RejectionUSD = c.Params.RejectionUSD * max(0, o.Offered-o.Carried)
	o.Shortfall = c.Shortfall(routing.Carried)
	o.bookBoxes(c)
}

func (o *Outcome) bookBoxes(c *model.Case) {
	var rides []Ride
	for _, path := range o.Routing.EmptyPaths {
		rides = o.AppendRides(rides[:0], path)
		o.Empties += path.Quantity
		o.EmptyLifts += path.Quantity * float64(2*len(rides))
	}
	o.EmptiesUSD = o.EmptyLifts * c.Params.Operations.EmptyLiftUSD
	o.Leased = floats.Sum(o.Routing.Leased)
	o.LeaseUSD = o.Leased * FlowBoxes(c).LeaseCost
}

// bookTransshipments makes no Rides, as a study does it for each path of each row.
func (o *Outcome) bookTransshipments(services []flow.Service, path *flow.Path) {
	for i, leaving := range path.Legs[1:] {
		if onward := path.Legs[i].Next(services); leaving != onward {
			unloadUSD, loadUSD := services[onward.Service].Calls[onward.Call].MoveCost, services[leaving.Service].Calls[leaving.Call].MoveCost
			o.Transshipped += path.Quantity
			o.TransshipmentUSD += path.Quantity * (unloadUSD + loadUSD)
		}
	}
}

// AsSailed is a network that prices to the same outcome again. Where services share
// ships, it fixes their numbers.
func (o *Outcome) AsSailed(c *model.Case) []model.Service {
	services := append([]model.Service{}, o.Services...)
	sharesShips := c.SharesShips()
	for i := range services {
		if sharesShips && !services[i].IsPartners() {
			services[i].Ships = o.Sailings[i].Ships
		}
	}
	return services
}

// Ride is the part of a path that stays on one ship, between two ports.
type Ride struct {
	Service, From, To int
	Legs              []flow.Leg
}

// AppendRides splits a path where its cargo changes ship.
func (o *Outcome) AppendRides(rides []Ride, path flow.Path) []Ride {
	start := 0
	for i, leg := range path.Legs {
		calls := o.Services[leg.Service].Calls
		next := flow.Leg{Service: leg.Service, Call: (leg.Call + 1) % len(calls)}
		if i == len(path.Legs)-1 || path.Legs[i+1] != next {
			rides = append(rides, Ride{leg.Service, calls[path.Legs[start].Call].Port, calls[next.Call].Port, path.Legs[start : i+1]})
			start = i + 1
		}
	}
	return rides
}
