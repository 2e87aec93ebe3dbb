package search

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/anneal"
	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/world"
)

// This file finds a first network that sails in every future.

// sharedRequest is what the user asked for, in all futures.
type sharedRequest struct {
	*anneal.Settings
	*outlook.Outlook
}

// sharedStart fits the user's network to one future, and keeps of it what sails in all.
// If that misses a port that must be called at, it tries the next future.
func (r *sharedRequest) sharedStart() ([]*outlook.State, error) {
	var firstErr error
	for _, g := range r.Groups {
		for _, f := range g.Futures {
			if !g.Whole {
				continue
			}
			routes, err := r.routesFittedTo(f)
			if err == nil {
				return r.statesOf(routes)
			}
			firstErr = cmp.Or(firstErr, err)
		}
	}
	return nil, firstErr
}

func (r *sharedRequest) requestIn(f *outlook.Future) *request {
	return &request{Settings: r.Settings, World: f.World}
}

func inScenario(f *outlook.Future, err error) error {
	return fmt.Errorf("in scenario %s, %w", f.Name, err)
}

// routesFittedTo returns each future's routes, without timetables but for the frozen.
func (r *sharedRequest) routesFittedTo(pattern *outlook.Future) (map[*outlook.Future][]*world.Route, error) {
	own := r.requestIn(pattern)
	frozen, free, err := own.frozenRoutes()
	if err != nil {
		return nil, inScenario(pattern, err)
	}
	fitted, err := own.withRequiredCalls(own.withFittedRoutes(slices.Clone(frozen), free))
	if err != nil {
		return nil, inScenario(pattern, err)
	}
	routes := map[*outlook.Future][]*world.Route{}
	for f := range r.Futures() {
		routes[f], err = r.requestIn(f).frozenLike(frozen)
		if err != nil {
			return nil, inScenario(f, err)
		}
	}
	for _, shared := range fitted[len(frozen):] {
		r.addIfSailsInAll(routes, shared)
	}
	for f := range r.Futures() {
		if port, missing := f.ServiceRules.MissingPort(routes[f]); missing {
			return nil, inScenario(f, fmt.Errorf("found no network that calls at %s and also sails in the other scenarios", f.Ports[port].Name))
		}
	}
	return routes, nil
}

// frozenLike has this future's frozen routes under the IDs of another's. Closed ports may
// have withdrawn some.
func (r *request) frozenLike(pattern []*world.Route) ([]*world.Route, error) {
	own, _, err := r.frozenRoutes()
	routes := make([]*world.Route, len(pattern))
	for _, frozen := range own {
		id := slices.IndexFunc(pattern, func(other *world.Route) bool { return other.Name == frozen.Name })
		routes[id] = frozen
	}
	return routes, err
}

func (r *sharedRequest) addIfSailsInAll(routes map[*outlook.Future][]*world.Route, shared *world.Route) {
	longer := map[*outlook.Future][]*world.Route{}
	for f := range r.Futures() {
		var own *world.Route
		ports := f.WithoutClosed(shared.Ports)
		if len(ports) >= 2 {
			own = f.PricedAtAnyLength(f.Redrafted(shared, shared.Class, ports))
			if own == nil {
				return
			}
		}
		longer[f] = append(slices.Clone(routes[f]), own)
		if !f.Fits(longer[f], shared.Class) {
			return
		}
	}
	maps.Copy(routes, longer)
}

// statesOf routes each group's cargo. Where time counts, it first gives the routes timetables.
func (r *sharedRequest) statesOf(routes map[*outlook.Future][]*world.Route) ([]*outlook.State, error) {
	byGroup := make([][][]*world.Route, len(r.Groups))
	for i, g := range r.Groups {
		for _, f := range g.Futures {
			byGroup[i] = append(byGroup[i], routes[f])
		}
		if !g.Futures[0].Timed {
			continue
		}
		if err := r.timeGroup(g, byGroup[i]); err != nil {
			return nil, inScenario(g.Futures[0], err)
		}
	}
	return r.Route(byGroup)
}

// timeGroup gives all members the timetables of the first: those of the user's network
// if it sails there whole, and else one speed.
func (r *sharedRequest) timeGroup(g *outlook.Group, byMember [][]*world.Route) error {
	first := r.requestIn(g.Futures[0])
	timed, err := first.atSteadySpeed(byMember[0])
	if err != nil {
		return err
	}
	if given := first.givenNetwork(); given != nil {
		timed = first.withGivenTimetables(timed, given.Services, given.Sailings)
	}
	for member, f := range g.Futures {
		for id, route := range timed {
			if route != nil && route.Frozen == nil {
				byMember[member][id], _ = f.Repriced(route) // the group allows the same timetables
			}
		}
	}
	return nil
}

// withGivenTimetables swaps each route for the user's service with its calls and size,
// unless the ships do not then suffice.
func (r *request) withGivenTimetables(routes []*world.Route, services []model.Service, sailings []model.Sailing) []*world.Route {
	swapped := slices.Clone(routes)
	for i := range services {
		given := r.SailedRoute(&services[i], sailings[i])
		for id, one := range routes {
			if one != nil && one.Frozen == nil && swapped[id] == one && one.Class == given.Class && one.KeepsCallsOf(given) {
				given.Name = ""
				swapped[id] = given
				break
			}
		}
	}
	for class := range r.Classes {
		if !r.Fits(swapped, class) {
			return routes
		}
	}
	return swapped
}
