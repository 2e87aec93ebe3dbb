package world

import (
	"math"

	"linerlab/lsnd/internal/model"
)

// sharesShipsOf reports whether the best number of ships for a route of a class may depend on the other routes.
func (w *World) sharesShipsOf(class int) bool {
	return w.CountsHulls || w.Classes[class].Owned.Ships > 0
}

// Allot shares out a class's ships among its routes, and returns their cost with that of its idle
// ships, or +Inf if the fleet is too small. chosen gets each of those routes' option.
func (w *World) Allot(class int, routes []*Route, chosen []int) (costUSD float64) {
	if w.Classes[class].Owned.Ships > 0 {
		return w.AllotExactly(class, routes, chosen)
	}
	// Giving up the cheapest ship each time is seldom far from the best, and much faster.
	used := 0
	for id, r := range routes {
		if r == nil || r.Class != class {
			continue
		}
		chosen[id] = len(r.Options) - 1
		costUSD += r.Options[chosen[id]].costUSD
		if w.CountsHulls {
			used += r.Options[chosen[id]].Ships
		} else {
			used++
		}
	}
	for limit := w.Classes[class].Available; limit != model.Unlimited && used > limit; used-- {
		cheapest, leastUSD := -1, math.Inf(1)
		for id, r := range routes {
			if r == nil || r.Class != class || chosen[id] == 0 {
				continue
			}
			if extra := r.Options[chosen[id]-1].costUSD - r.Options[chosen[id]].costUSD; extra < leastUSD {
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

// AllotExactly is Allot at the least cost.
func (w *World) AllotExactly(class int, routes []*Route, chosen []int) (costUSD float64) {
	var ids []int
	var offers [][]option
	for id, r := range routes {
		if r != nil && r.Class == class {
			ids, offers = append(ids, id), append(offers, r.Options)
		}
	}
	if limit := w.Classes[class].Available; limit != model.Unlimited && len(ids) > limit {
		return math.Inf(1) // this is the limit where the fleet counts services
	}
	shipsAndCost := func(o option) (int, float64) { return o.Ships, o.costUSD }
	picks, costUSD := model.ShareShips(&w.Classes[class], w.MostHulls(class), offers, shipsAndCost)
	for i, pick := range picks {
		chosen[ids[i]] = pick
	}
	return costUSD
}

// Fits reports whether a class has enough ships for its routes.
func (w *World) Fits(routes []*Route, class int) bool {
	return !math.IsInf(w.Allot(class, routes, make([]int, len(routes))), 1)
}

// Services writes out a network with its ships allotted.
func (w *World) Services(routes []*Route) (services []model.Service) {
	chosen := make([]int, len(routes))
	for class := range w.Classes {
		w.Allot(class, routes, chosen)
	}
	for id, r := range routes {
		if r != nil {
			services = append(services, w.Service(r, chosen[id]))
		}
	}
	return services
}
