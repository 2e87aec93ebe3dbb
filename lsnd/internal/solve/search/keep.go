package search

import (
	"fmt"
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/world"
)

// This file prepares a search that keeps the user's calls and ship sizes.

// withRoomFor returns a copy of a case whose fleet can sail some services. It gains the
// sizes between two classes, and as many ships as the services need at top speed. The
// result is then outside the real fleet, as the services were.
func withRoomFor(c *model.Case, services []model.Service, frozen []string) (*model.Case, error) {
	roomy := c.Clone()
	needed := map[int]int{}
	for _, s := range c.SkipClosedPorts(services) {
		if s.IsPartners() {
			continue
		}
		class, err := c.ClassOf(s.Kind, s.Capacity)
		if err != nil {
			return nil, fmt.Errorf("service %s: %w", s.Name, err)
		}
		if roomy.ClassIndex(s.Kind, s.Capacity) < 0 {
			class.Available = model.Unlimited
			roomy.Classes = append(roomy.Classes, *class)
		}
		ships, err := fewestShips(c, s, slices.Contains(frozen, s.Name))
		if err != nil {
			return nil, fmt.Errorf("service %s: %w", s.Name, err)
		}
		if !c.Params.CountsHulls {
			ships = 1
		}
		needed[roomy.ClassIndex(s.Kind, s.Capacity)] += ships
	}
	for index, count := range needed {
		if class := &roomy.Classes[index]; class.Available != model.Unlimited {
			class.Available = max(class.Available, count)
		}
	}
	return roomy, nil
}

// fewestShips is what a service needs at top speed on the shortest ways. If it is frozen,
// it keeps its ways, and any speed and ships that it fixes.
func fewestShips(c *model.Case, s model.Service, frozen bool) (int, error) {
	if !frozen {
		s = c.WithShortestCalls(c.WithCallsToFit(s.Freed()))
	}
	sailing, err := c.Price(&s)
	if err != nil || s.Ships > 0 {
		return sailing.Ships, err
	}
	voyage, err := c.VoyageOf(&s)
	return voyage.FewestShips(&voyage.Trip), err
}

// keptRoute prices a user's calls with their own size of ship.
func (r *request) keptRoute(s model.Service) (*world.Route, error) {
	class, ports := r.ClassIndex(s.Kind, s.Capacity), model.PortsOf(s.Calls)
	ships, err := fewestShips(r.Case, s, false)
	if err == nil {
		err = r.ServiceRules.CheckService(ports, ships)
	}
	if err != nil {
		return nil, fmt.Errorf("service %s cannot keep its calls: %w", s.Name, err)
	}
	one := r.PricedAtAnyLength(&world.Route{Name: s.Name, Class: class, Ports: ports, CallHours: s.CallHours})
	if one == nil {
		return nil, fmt.Errorf("service %s cannot keep its calls: it cannot sail them weekly", s.Name)
	}
	return one, nil
}
