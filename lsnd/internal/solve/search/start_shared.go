package search

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"linerlab/lsnd/internal/model"
)

// This file finds a first network that sails in every future.

// sharedRequest is what the user asked for, in all futures.
type sharedRequest struct {
	*Settings
	*outlook
}

// sharedStart fits the user's network to one future, and keeps of it what sails in all.
// If that misses a port that must be called at, it tries the next future.
func (r *sharedRequest) sharedStart() ([]*state, error) {
	var firstErr error
	for _, g := range r.groups {
		for _, f := range g.futures {
			if !g.whole {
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

func (r *sharedRequest) requestIn(f *future) *request {
	return &request{Settings: r.Settings, world: f.world}
}

func inScenario(f *future, err error) error { return fmt.Errorf("in scenario %s, %w", f.name, err) }

// routesFittedTo returns each future's routes, without timetables but for the frozen.
func (r *sharedRequest) routesFittedTo(pattern *future) (map[*future][]*route, error) {
	own := r.requestIn(pattern)
	frozen, free, err := own.frozenRoutes()
	if err != nil {
		return nil, inScenario(pattern, err)
	}
	fitted, err := own.withRequiredCalls(own.withFittedRoutes(slices.Clone(frozen), free))
	if err != nil {
		return nil, inScenario(pattern, err)
	}
	routes := map[*future][]*route{}
	for f := range r.futures() {
		routes[f], err = r.requestIn(f).frozenLike(frozen)
		if err != nil {
			return nil, inScenario(f, err)
		}
	}
	for _, shared := range fitted[len(frozen):] {
		r.addIfSailsInAll(routes, shared)
	}
	for f := range r.futures() {
		if port, missing := f.rules.missingPort(routes[f]); missing {
			return nil, inScenario(f, fmt.Errorf("found no network that calls at %s and also sails in the other scenarios", f.Ports[port].Name))
		}
	}
	return routes, nil
}

// frozenLike has this future's frozen routes under the IDs of another's. Closed ports may
// have withdrawn some.
func (r *request) frozenLike(pattern []*route) ([]*route, error) {
	own, _, err := r.frozenRoutes()
	routes := make([]*route, len(pattern))
	for _, frozen := range own {
		id := slices.IndexFunc(pattern, func(other *route) bool { return other.name == frozen.name })
		routes[id] = frozen
	}
	return routes, err
}

func (r *sharedRequest) addIfSailsInAll(routes map[*future][]*route, shared *route) {
	longer := map[*future][]*route{}
	for f := range r.futures() {
		var own *route
		ports := f.withoutClosed(shared.ports)
		if len(ports) >= 2 {
			own = f.routeOfAnyLength(shared.class, ports)
			if own == nil {
				return
			}
		}
		longer[f] = append(slices.Clone(routes[f]), own)
		if !f.fits(longer[f], shared.class) {
			return
		}
	}
	maps.Copy(routes, longer)
}

// statesOf routes each group's cargo. Where time counts, it first gives the routes timetables.
func (r *sharedRequest) statesOf(routes map[*future][]*route) ([]*state, error) {
	byGroup := make([][][]*route, len(r.groups))
	for i, g := range r.groups {
		for _, f := range g.futures {
			byGroup[i] = append(byGroup[i], routes[f])
		}
		if !g.futures[0].timed {
			continue
		}
		if err := r.timeGroup(g, byGroup[i]); err != nil {
			return nil, inScenario(g.futures[0], err)
		}
	}
	return r.route(byGroup)
}

// timeGroup gives all members the timetables of the first: those of the user's network
// if it sails there whole, and else one speed.
func (r *sharedRequest) timeGroup(g *group, byMember [][]*route) error {
	first := r.requestIn(g.futures[0])
	timed, err := first.atSteadySpeed(byMember[0])
	if err != nil {
		return err
	}
	if given := first.givenNetwork(); given != nil {
		timed = first.withGivenTimetables(timed, given.Services, given.Sailings)
	}
	for member, f := range g.futures {
		for id, route := range timed {
			if route != nil && route.frozen == nil {
				byMember[member][id], _ = f.repriced(route) // the group allows the same timetables
			}
		}
	}
	return nil
}

// withGivenTimetables swaps each route for the user's service with its calls and size,
// unless the ships do not then suffice.
func (r *request) withGivenTimetables(routes []*route, services []model.Service, sailings []model.Sailing) []*route {
	swapped := slices.Clone(routes)
	for i := range services {
		given := r.sailedRoute(&services[i], sailings[i])
		for id, one := range routes {
			if one != nil && one.frozen == nil && swapped[id] == one && one.class == given.class && one.keepsCallsOf(given) {
				given.name = ""
				swapped[id] = given
				break
			}
		}
	}
	for class := range r.Classes {
		if !r.fits(swapped, class) {
			return routes
		}
	}
	return swapped
}
