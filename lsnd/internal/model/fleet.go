package model

import (
	"fmt"
	"math"
	"slices"
)

// PriceAll prices every service, and returns them with the ways that they take. Where hulls are
// limited, services that leave their ship count free give up ships, at the least cost in all,
// until the fleet suffices or none can sail faster.
func (c *Case) PriceAll(services []Service) (sailed []Service, sailings []Sailing, err error) {
	sailed, sailings = make([]Service, len(services)), make([]Sailing, len(services))
	for i, s := range services {
		if sailed[i], sailings[i], err = c.PriceByCheapestWays(s); err != nil {
			return nil, nil, fmt.Errorf("service %s: %w", s.Name, err)
		}
	}
	if !c.Params.CountsHulls {
		return sailed, sailings, nil
	}
	used, _ := c.FleetUse(services, sailings)
	for class, count := range used {
		if limit := c.Classes[class].Available; limit != Unlimited && count > limit {
			c.giveUpShips(class, count-limit, services, sailed, sailings)
		}
	}
	return sailed, sailings, nil
}

// offer is how a service sails with some number of ships.
type offer struct {
	calls   []Call
	sailing Sailing
}

// giveUpShips changes sailed and sailings, which are those of the given services.
func (c *Case) giveUpShips(class, excess int, given, sailed []Service, sailings []Sailing) {
	// offers has, for each service, an offer for giving up no ship, one, two and so on.
	offers, spare := make([][]offer, len(given)), 0
	for i, s := range given {
		offers[i] = []offer{{sailed[i].Calls, sailings[i]}}
		if s.Ships > 0 || c.ClassIndex(s.Kind, s.Capacity) != class {
			continue
		}
		for s.Ships = sailings[i].Ships - 1; s.Ships > 0; s.Ships-- {
			faster, sailing, err := c.PriceByCheapestWays(s)
			if err != nil {
				break
			}
			offers[i] = append(offers[i], offer{faster.Calls, sailing})
			spare++
		}
	}
	for i, fewer := range cheapestOffers(offers, min(excess, spare)) {
		sailed[i].Calls, sailings[i] = offers[i][fewer].calls, offers[i][fewer].sailing
	}
}

// cheapestOffers has each service give up so many ships that they are enough together. Taking the
// cheapest ship each time would not do, since a service's second may cost less than its first.
func cheapestOffers(offers [][]offer, enough int) (fewer []int) {
	// extraUSD[i][n] is the least at which the services from i on give up n ships or more.
	extraUSD := make([][]float64, len(offers)+1)
	extraUSD[len(offers)] = append([]float64{0}, slices.Repeat([]float64{math.Inf(1)}, enough)...)
	choose := func(i, wanted int) (best int, leastUSD float64) {
		leastUSD = math.Inf(1)
		for ships := range offers[i] {
			ownUSD := offers[i][ships].sailing.CostUSD() - offers[i][0].sailing.CostUSD()
			if usd := ownUSD + extraUSD[i+1][max(0, wanted-ships)]; usd < leastUSD || (usd == leastUSD && ships <= wanted) {
				best, leastUSD = ships, usd
			}
		}
		return best, leastUSD
	}
	for i := len(offers) - 1; i >= 0; i-- {
		extraUSD[i] = make([]float64, enough+1)
		for wanted := range extraUSD[i] {
			_, extraUSD[i][wanted] = choose(i, wanted)
		}
	}
	for i := range offers {
		ships, _ := choose(i, enough)
		fewer, enough = append(fewer, ships), max(0, enough-ships)
	}
	return fewer
}

// FleetUse counts, for each class, what Class.Available limits. A network with
// a size between two classes is outside the fleet.
func (c *Case) FleetUse(services []Service, sailings []Sailing) (used []int, withinFleet bool) {
	used, withinFleet = make([]int, len(c.Classes)), true
	for i, s := range services {
		switch class := c.ClassIndex(s.Kind, s.Capacity); {
		case class < 0:
			withinFleet = false
		case !c.Params.CountsHulls:
			used[class]++
		default:
			used[class] += sailings[i].Ships
		}
	}
	for class, count := range used {
		if limit := c.Classes[class].Available; limit != Unlimited && count > limit {
			withinFleet = false
		}
	}
	return used, withinFleet
}
