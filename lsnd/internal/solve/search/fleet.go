package search

import (
	"math"

	"linerlab/lsnd/internal/model"
)

// allot shares out a class's ships among its routes, and returns their cost, or
// +Inf if the fleet is too small. chosen gets each of those routes' option.
func (w *world) allot(class int, routes []*route, chosen []int) (costUSD float64) {
	used := 0
	for id, r := range routes {
		if r == nil || r.class != class {
			continue
		}
		chosen[id] = len(r.options) - 1
		costUSD += r.options[chosen[id]].costUSD
		if w.countsHulls {
			used += r.options[chosen[id]].ships
		} else {
			used++
		}
	}
	for limit := w.Classes[class].Available; limit != model.Unlimited && used > limit; used-- {
		cheapest, leastUSD := -1, math.Inf(1)
		for id, r := range routes {
			if r == nil || r.class != class || chosen[id] == 0 {
				continue
			}
			if extra := r.options[chosen[id]-1].costUSD - r.options[chosen[id]].costUSD; extra < leastUSD {
				cheapest, leastUSD = id, extra
			}
		}
		if cheapest < 0 {
			return math.Inf(1)
		}
		chosen[cheapest]--
		costUSD += leastUSD
	}
	return costUSD
}

// fits reports whether a class has enough ships for its routes.
func (w *world) fits(routes []*route, class int) bool {
	return !math.IsInf(w.allot(class, routes, make([]int, len(routes))), 1)
}

// services writes out a network with its ships allotted.
func (w *world) services(routes []*route) (services []model.Service) {
	chosen := make([]int, len(routes))
	for class := range w.Classes {
		w.allot(class, routes, chosen)
	}
	for id, r := range routes {
		if r != nil {
			services = append(services, w.service(r, r.options[chosen[id]]))
		}
	}
	return services
}
