package search

import (
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/world"
)

// withRequiredCalls adds a call at each port that must have one and lacks it. Moves
// never take the last such call away, so the whole search then meets the rule.
func (r *request) withRequiredCalls(routes []*world.Route) ([]*world.Route, error) {
	for _, port := range r.ServiceRules.MustCall {
		if err := r.checkCallable(port); err != nil {
			return nil, err
		}
	}
	// The cheapest calls may use up ships that later ports need. The second attempt
	// saves ships, and the third also gives up the routes that are not frozen.
	frozen := slices.DeleteFunc(slices.Clone(routes), func(one *world.Route) bool { return one.Frozen == nil })
	attempts := []struct {
		from    []*world.Route
		measure func([]*world.Route) float64
	}{{routes, r.fleetCostUSD}, {routes, r.fleetNeed}, {frozen, r.fleetNeed}}
	var stuckAt int
	for _, attempt := range attempts {
		for network := attempt.from; ; {
			port, found := r.ServiceRules.MissingPort(network)
			if !found {
				return network, nil
			}
			network = r.withCallAt(network, port, attempt.measure)
			if network == nil {
				stuckAt = port
				break
			}
		}
	}
	return nil, fmt.Errorf("found no network that calls at %s along with the other ports that must be called at; "+
		"allow more ships, more calls or a larger fleet", r.Ports[stuckAt].Name)
}

func (r *request) checkCallable(port int) error {
	name := r.Ports[port].Name
	if r.Ports[port].Closed {
		return fmt.Errorf("%s must be called at, but it is closed", name)
	}
	if !slices.ContainsFunc(r.Classes, func(class model.Class) bool { return r.Admits(port, &class) }) {
		return fmt.Errorf("%s must be called at, but it is too shallow for every ship of the fleet", name)
	}
	return nil
}

// withCallAt returns the network that calls at one more port and is least by a measure,
// or nil if the fleet and the rules allow none.
func (r *request) withCallAt(routes []*world.Route, port int, measure func([]*world.Route) float64) (best []*world.Route) {
	least := math.Inf(1)
	// try reports whether the route can sail at all. An ID past the last adds a route.
	try := func(id, class int, ports []int) bool {
		one := r.Priced(r.Redrafted(world.At(routes, id), class, ports))
		if one == nil {
			return false
		}
		network := append(slices.Clone(routes), one)
		if id < len(routes) {
			network[id] = one
			network = network[:len(routes)]
		}
		if size := measure(network); size < least && r.Fits(network, class) {
			best, least = network, size
		}
		return true
	}
	for id, one := range routes {
		if one.Frozen != nil {
			continue
		}
		for at := range one.Ports {
			ports := slices.Insert(slices.Clone(one.Ports), at, port)
			for _, class := range r.UsableClasses {
				try(id, class, ports)
			}
		}
	}
	for _, class := range r.UsableClasses {
		// A shuttle goes to the nearest port that it can, and to each that needs a call too.
		hasNearest := false
		for _, other := range r.Neighbours[port] {
			if !hasNearest || slices.Contains(r.ServiceRules.MustCall, other) {
				hasNearest = try(len(routes), class, []int{port, other}) || hasNearest
			}
		}
	}
	return best
}

func (r *request) fleetCostUSD(routes []*world.Route) (costUSD float64) {
	for class := range r.Classes {
		costUSD += r.Allot(class, routes, make([]int, len(routes)))
	}
	return costUSD
}

// fleetNeed counts routes and their fewest ships. Calls that are not required weigh
// most, since they use up the calls and the time that required ones may need.
func (r *request) fleetNeed(routes []*world.Route) (need float64) {
	const needlessCallWeight = 10
	for _, one := range routes {
		need++
		if r.CountsHulls {
			need += float64(one.Options[0].Ships)
		}
		for _, port := range one.Ports {
			if !slices.Contains(r.ServiceRules.MustCall, port) {
				need += needlessCallWeight
			}
		}
	}
	return need
}
