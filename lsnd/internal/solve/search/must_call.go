package search

import (
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/model"
)

// withRequiredCalls adds a call at each port that must have one and lacks it. Moves
// never take the last such call away, so the whole search then meets the rule.
func (w *world) withRequiredCalls(routes []*route) ([]*route, error) {
	for _, port := range w.rules.MustCall {
		if err := w.checkCallable(port); err != nil {
			return nil, err
		}
	}
	// The cheapest calls may use up ships that later ports need. The second attempt
	// saves ships, and the third also gives up the routes that are not frozen.
	frozen := slices.DeleteFunc(slices.Clone(routes), func(r *route) bool { return r.frozen == nil })
	attempts := []struct {
		from    []*route
		measure func([]*route) float64
	}{{routes, w.fleetCostUSD}, {routes, w.fleetNeed}, {frozen, w.fleetNeed}}
	var stuckAt int
	for _, attempt := range attempts {
		for network := attempt.from; ; {
			port, found := w.rules.missingPort(network)
			if !found {
				return network, nil
			}
			network = w.withCallAt(network, port, attempt.measure)
			if network == nil {
				stuckAt = port
				break
			}
		}
	}
	return nil, fmt.Errorf("found no network that calls at %s along with the other ports that must be called at; "+
		"allow more ships, more calls or a larger fleet", w.Ports[stuckAt].Name)
}

func (w *world) checkCallable(port int) error {
	name := w.Ports[port].Name
	if w.Ports[port].Closed {
		return fmt.Errorf("%s must be called at, but it is closed", name)
	}
	if !slices.ContainsFunc(w.Classes, func(class model.Class) bool { return w.Admits(port, &class) }) {
		return fmt.Errorf("%s must be called at, but it is too shallow for every ship of the fleet", name)
	}
	return nil
}

// withCallAt returns the network that calls at one more port and is least by a measure,
// or nil if the fleet and the rules allow none.
func (w *world) withCallAt(routes []*route, port int, measure func([]*route) float64) (best []*route) {
	least := math.Inf(1)
	// try reports whether the route can sail at all. A slot past the last adds a route.
	try := func(slot, class int, ports []int) bool {
		r := w.newRoute(class, ports)
		if r == nil {
			return false
		}
		network := append(slices.Clone(routes), r)
		if slot < len(routes) {
			network[slot] = r
			network = network[:len(routes)]
		}
		if size := measure(network); size < least && w.fits(network, class) {
			best, least = network, size
		}
		return true
	}
	for slot, r := range routes {
		if r.frozen != nil {
			continue
		}
		for at := range r.ports {
			ports := slices.Insert(slices.Clone(r.ports), at, port)
			for _, class := range w.usableClasses {
				try(slot, class, ports)
			}
		}
	}
	for _, class := range w.usableClasses {
		// A shuttle goes to the nearest port that it can, and to each that needs a call too.
		hasNearest := false
		for _, other := range w.neighbours[port] {
			if !hasNearest || slices.Contains(w.rules.MustCall, other) {
				hasNearest = try(len(routes), class, []int{port, other}) || hasNearest
			}
		}
	}
	return best
}

func (w *world) fleetCostUSD(routes []*route) (costUSD float64) {
	for class := range w.Classes {
		costUSD += w.allot(class, routes, make([]int, len(routes)))
	}
	return costUSD
}

// fleetNeed counts routes and their fewest ships. Calls that are not required weigh
// most, since they use up the calls and the time that required ones may need.
func (w *world) fleetNeed(routes []*route) (need float64) {
	const needlessCallWeight = 10
	for _, r := range routes {
		need++
		if w.countsHulls {
			need += float64(r.options[0].ships)
		}
		for _, port := range r.ports {
			if !slices.Contains(w.rules.MustCall, port) {
				need += needlessCallWeight
			}
		}
	}
	return need
}
