package search

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/search/anneal"
	"linerlab/lsnd/internal/solve/search/world"
)

// request is what the user asked for, in one world.
type request struct {
	*anneal.Settings
	*world.World
}

// startRoutes keeps frozen services as they are. Where time counts, so are the others if
// they can all sail as given. Otherwise they are fitted to the fleet and the rules.
func (r *request) startRoutes(given *evaluate.Outcome) ([]*world.Route, error) {
	routes, free, err := r.frozenRoutes()
	switch {
	case err != nil:
		return nil, err
	case r.Timed && given != nil && (r.KeepRoutes || !r.HasNothingToGain()):
		for i, s := range given.Services {
			if !slices.Contains(r.Frozen, s.Name) {
				routes = append(routes, r.SailedRoute(&s, given.Sailings[i]))
			}
		}
		return routes, nil
	case r.KeepRoutes:
		routes, err = r.withKeptRoutes(routes, free)
	default:
		routes, err = r.withRequiredCalls(r.withFittedRoutes(routes, free))
	}
	if err != nil || !r.Timed {
		return routes, err
	}
	return r.atSteadySpeed(routes)
}

// frozenRoutes also returns the services of the start that are not frozen.
func (r *request) frozenRoutes() (routes []*world.Route, free []model.Service, err error) {
	services := r.SkipClosedPorts(r.Start)
	sailed, shared, sharedErr := r.PriceAll(services)
	for i, service := range services {
		if !slices.Contains(r.Frozen, service.Name) {
			free = append(free, service)
			continue
		}
		service, sailing, err := r.PriceByCheapestWays(service)
		if sharedErr == nil && r.SharesShips() && !service.IsPartners() {
			// It gets its share of the hulls, not all that it could use.
			service, sailing = sailed[i], shared[i]
			service.Ships = sailing.Ships
		}
		if err == nil && !service.IsPartners() {
			err = r.ServiceRules.CheckService(model.PortsOf(service.Calls), sailing.Ships)
		}
		if err != nil {
			return nil, nil, fmt.Errorf("frozen service %s: %w", service.Name, err)
		}
		route := r.SailedRoute(&service, sailing)
		route.Frozen = &service
		routes = append(routes, route)
		if route.Class >= 0 && !r.Fits(routes, route.Class) {
			return nil, nil, fmt.Errorf("the frozen services need more of class %s than the fleet has", r.Classes[route.Class].Name)
		}
	}
	return routes, free, nil
}

func (r *request) withKeptRoutes(routes []*world.Route, services []model.Service) ([]*world.Route, error) {
	for _, s := range services {
		kept, err := r.keptRoute(s)
		if err != nil {
			return nil, err
		}
		routes = append(routes, kept)
		if !r.Fits(routes, kept.Class) {
			return nil, fmt.Errorf("service %s cannot keep its calls: the frozen services leave it too few ships", s.Name)
		}
	}
	if port, found := r.ServiceRules.MissingPort(routes); found {
		return nil, fmt.Errorf("%s must be called at, but none of the kept routes calls there", r.Ports[port].Name)
	}
	return routes, nil
}

// withFittedRoutes gives each service the nearest size that is left, or leaves it out.
func (r *request) withFittedRoutes(routes []*world.Route, services []model.Service) []*world.Route {
	if r.HasNothingToGain() {
		return routes
	}
	// Sizes of the fleet go first, so that stand-ins do not take their ships.
	for _, exact := range []bool{true, false} {
		for _, service := range services {
			if (r.ClassIndex(service.Kind, service.Capacity) >= 0) == exact {
				routes = r.withNearestSize(routes, service)
			}
		}
	}
	return routes
}

func (r *request) withNearestSize(routes []*world.Route, s model.Service) []*world.Route {
	const otherKindMisfit = 10
	misfit := func(class int) float64 {
		ratio := math.Abs(math.Log(r.Classes[class].Capacity / s.Capacity))
		if r.Classes[class].Kind != s.Kind {
			ratio += otherKindMisfit
		}
		return ratio
	}
	classes := slices.Clone(r.UsableClasses)
	slices.SortStableFunc(classes, func(a, b int) int { return cmp.Compare(misfit(a), misfit(b)) })
	own := &world.Route{Ports: model.PortsOf(s.Calls), CallHours: s.CallHours}
	for ports := r.Trimmed(model.PortsOf(s.Calls)); len(ports) >= 2; ports = r.WithoutQuietestCall(ports) {
		for _, class := range classes {
			// The user's own service may be longer than those that the search makes.
			one := r.PricedAtAnyLength(r.Redrafted(own, class, ports))
			if one != nil && r.Fits(append(routes, one), class) {
				return append(routes, one)
			}
		}
		if r.ServiceRules.MaxShips == 0 {
			break // fewer calls are tried only to meet a limit on ships
		}
	}
	return routes
}

// atSteadySpeed gives routes their first timetables: one speed, with the cheapest ships.
func (r *request) atSteadySpeed(routes []*world.Route) ([]*world.Route, error) {
	timed := slices.Clone(routes)
	services := r.Services(routes)
	for id, one := range routes {
		if one == nil {
			continue
		}
		s := services[0]
		services = services[1:]
		if one.Frozen != nil {
			continue
		}
		sailing, err := r.Price(&s)
		if err != nil {
			return nil, err
		}
		timed[id] = r.SailedRoute(&s, sailing)
	}
	return timed, nil
}

// givenNetwork prices the starting network if it sails within the fleet and the rules.
// It can beat the search, which may be unable to hold one of its services.
func (r *request) givenNetwork() *evaluate.Outcome {
	if len(r.Start) == 0 {
		return nil
	}
	given, err := evaluate.Network(r.Case, r.Start)
	if err != nil || !given.WithinFleet || r.ServiceRules.Check(r.Case, given.Services, given.Sailings) != nil {
		return nil
	}
	return given
}
