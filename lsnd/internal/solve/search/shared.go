package search

import (
	"context"
	"slices"
	"time"

	"linerlab/lsnd/internal/model"
)

// Shared is one network for several scenarios.
type Shared struct {
	// Services has all the calls and the ship sizes. But for the frozen services, it
	// leaves the rest open.
	Services []model.Service
	// Sailed has, for each scenario, those services as the search sailed them there.
	Sailed [][]model.Service
}

// RunShared is Run for a network that sails within the fleet and the rules in every
// scenario. It cannot keep routes. Of the start, it keeps the services that sail in all.
func RunShared(ctx context.Context, scenarios []Scenario, objective Objective, settings Settings) (*Shared, error) {
	started := time.Now()
	r := &sharedRequest{Settings: &settings, outlook: newOutlook(scenarios, objective, settings.brief())}
	start, err := r.sharedStart()
	if err != nil {
		return nil, err
	}
	best, _, err := improve(ctx, r.outlook, start, settings, started)
	if err != nil {
		return nil, err
	}
	whole := slices.IndexFunc(r.groups, func(g *group) bool { return g.whole })
	services, ids := r.requestIn(r.at(place{group: whole})).outlined(best[whole][0])
	shared := &Shared{Services: services, Sailed: make([][]model.Service, len(scenarios))}
	for i, g := range r.groups {
		for member, f := range g.futures {
			if f.scenario >= 0 {
				shared.Sailed[f.scenario] = r.requestIn(f).sailedAs(services, ids, best[i][member])
			}
		}
	}
	return shared, nil
}

// outlined sorts and names the calls and sizes of some routes, and gives the ID of each.
func (r *request) outlined(routes []*route) (services []model.Service, ids []int) {
	outline := func(id int) model.Service {
		route := routes[id]
		if route.frozen != nil {
			return r.Start[slices.IndexFunc(r.Start, func(s model.Service) bool { return s.Name == route.name })]
		}
		s := model.Service{Calls: plainCalls(route.ports)}
		s.Kind, s.Capacity = r.kindAndCapacity(route)
		return s
	}
	for id, route := range routes {
		if route != nil {
			ids = append(ids, id)
		}
	}
	slices.SortStableFunc(ids, func(a, b int) int { return largestFirst(outline(a), outline(b)) })
	for _, id := range ids {
		services = append(services, outline(id))
	}
	return r.named(services), ids
}

// sailedAs writes a future's routes out, in the order and with the names of the outlines.
func (r *request) sailedAs(outlines []model.Service, ids []int, routes []*route) []model.Service {
	var ordered []*route
	var names []string
	for i, id := range ids {
		if id < len(routes) && routes[id] != nil {
			ordered = append(ordered, routes[id])
			names = append(names, outlines[i].Name)
		}
	}
	services := r.services(ordered)
	for i := range services {
		services[i].Name = names[i]
	}
	return services
}
