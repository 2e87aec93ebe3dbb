package search

import (
	"context"
	"slices"
	"time"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/anneal"
	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/world"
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
func RunShared(ctx context.Context, scenarios []outlook.Scenario, objective outlook.Objective, settings anneal.Settings) (*Shared, error) {
	started := time.Now()
	settings = completed(scenarios[0].Case, settings)
	r := &sharedRequest{Settings: &settings, Outlook: outlook.New(scenarios, objective, settings.Brief)}
	start, err := r.sharedStart()
	if err != nil {
		return nil, err
	}
	best, _, err := anneal.Improve(ctx, r.Outlook, start, settings, started)
	if err != nil {
		return nil, err
	}
	whole := slices.IndexFunc(r.Groups, func(g *outlook.Group) bool { return g.Whole })
	services, ids := r.requestIn(r.At(outlook.Place{Group: whole})).outlined(best[whole][0])
	shared := &Shared{Services: services, Sailed: make([][]model.Service, len(scenarios))}
	for i, g := range r.Groups {
		for member, f := range g.Futures {
			if f.Scenario >= 0 {
				shared.Sailed[f.Scenario] = r.requestIn(f).sailedAs(services, ids, best[i][member])
			}
		}
	}
	return shared, nil
}

// outlined sorts and names the calls and sizes of some routes, and gives the ID of each.
func (r *request) outlined(routes []*world.Route) (services []model.Service, ids []int) {
	outline := func(id int) model.Service {
		route := routes[id]
		if route.Frozen != nil {
			return r.Start[slices.IndexFunc(r.Start, func(s model.Service) bool { return s.Name == route.Name })]
		}
		s := model.Service{Calls: model.CallsAt(route.Ports), CallHours: route.CallHours}
		s.Kind, s.Capacity = r.KindAndCapacity(route)
		return r.WithCallsToFit(s)
	}
	for id, route := range routes {
		if route != nil {
			ids = append(ids, id)
		}
	}
	slices.SortStableFunc(ids, func(a, b int) int { return largestFirst(outline(a), outline(b)) })
	return r.named(lists.Map(ids, outline)), ids
}

// sailedAs writes a future's routes out, in the order and with the names of the outlines.
func (r *request) sailedAs(outlines []model.Service, ids []int, routes []*world.Route) []model.Service {
	var ordered []*world.Route
	var names []string
	for i, id := range ids {
		if id < len(routes) && routes[id] != nil {
			ordered = append(ordered, routes[id])
			names = append(names, outlines[i].Name)
		}
	}
	services := r.Services(ordered)
	for i := range services {
		services[i].Name = names[i]
	}
	return services
}
