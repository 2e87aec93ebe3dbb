package model

import (
	"fmt"
	"math"
	"slices"
)

// PriceAll prices every service, and returns them with the ways that they take. The ship counts that
// are left open are chosen together, for the least cost in all: services give up ships until the
// fleet suffices or none can sail faster, and take owned ships that would lie idle.
func (c *Case) PriceAll(services []Service) (sailed []Service, sailings []Sailing, err error) {
	sailed, sailings = make([]Service, len(services)), make([]Sailing, len(services))
	for i, s := range services {
		if sailed[i], sailings[i], err = c.PriceByCheapestWays(s); err != nil {
			return nil, nil, fmt.Errorf("service %s: %w", s.Name, err)
		}
	}
	if !c.SharesShips() {
		return sailed, sailings, nil
	}
	for class, hulls := range c.Hulls(services, sailings) {
		if hulls > c.MostHulls(class) || (hulls > 0 && c.Classes[class].IdleShips(hulls) > 0) {
			c.allotShips(class, services, sailed, sailings)
		}
	}
	return sailed, sailings, nil
}

// MostHulls is a class's limit in ships. It is endless where the fleet counts services.
func (c *Case) MostHulls(class int) int {
	if limit := c.Classes[class].Available; c.Params.CountsHulls && limit != Unlimited {
		return limit
	}
	return math.MaxInt32
}

// offer is how a service sails with some number of ships.
type offer struct {
	calls   []Call
	sailing Sailing
}

// allotShips changes sailed and sailings, which are those of the given services.
func (c *Case) allotShips(class int, given, sailed []Service, sailings []Sailing) {
	var members []int
	var offers [][]offer
	fewestHulls := 0
	for i, s := range given {
		if c.FleetClassOf(&s) != class {
			continue
		}
		own := []offer{{sailed[i].Calls, sailings[i]}}
		if s.Ships == 0 {
			own = c.offersOf(s, class, sailings[i].Ships)
		}
		members, offers = append(members, i), append(offers, own)
		fewestHulls += own[0].sailing.Ships
	}
	shipsAndCost := func(o offer) (int, float64) { return o.sailing.Ships, o.sailing.CostUSD() }
	chosen, _ := ShareShips(&c.Classes[class], max(c.MostHulls(class), fewestHulls), offers, shipsAndCost)
	for at, i := range members {
		sailed[i].Calls, sailings[i] = offers[at][chosen[at]].calls, offers[at][chosen[at]].sailing
	}
}

// offersOf lists the ship counts that a service could be given, from the fewest up.
func (c *Case) offersOf(s Service, class, cheapestShips int) (offers []offer) {
	mostShips := cheapestShips
	if c.Classes[class].Owned.Ships > 0 {
		idle := *c
		idle.Classes = []Class{c.Classes[class].WhileIdle()}
		_, slowest, _ := idle.PriceByCheapestWays(s) // it sails at any hire
		mostShips = max(mostShips, slowest.Ships)
	}
	for s.Ships = mostShips; s.Ships > 0; s.Ships-- {
		sailed, sailing, err := c.PriceByCheapestWays(s)
		if err != nil {
			break
		}
		offers = append(offers, offer{sailed.Calls, sailing})
	}
	slices.Reverse(offers)
	return offers
}

// ShareShips picks one offer of each service of a class, so that together they cost least and take
// at most so many hulls. A service's offers go from the fewest ships up, and are priced at the hire.
// The cost has the class's BeyondHireUSD, and is +Inf if the hulls do not suffice.
//
// Taking the cheapest ship each time would not do, since a service's second may cost less than its first.
func ShareShips[Offer any](class *Class, mostHulls int, offers [][]Offer, shipsAndCost func(Offer) (int, float64)) (chosen []int, costUSD float64) {
	fewestHulls, spread := 0, 0
	for _, own := range offers {
		fewest, _ := shipsAndCost(own[0])
		most, _ := shipsAndCost(own[len(own)-1])
		fewestHulls, spread = fewestHulls+fewest, spread+most-fewest
	}
	if fewestHulls > mostHulls {
		return nil, math.Inf(1)
	}
	// leastUSD(i)[n] is the least that the services from i on cost, with the fleet, if the earlier
	// ones have taken n ships beyond their fewest.
	width := 1 + min(spread, mostHulls-fewestHulls)
	table := make([]float64, width*(len(offers)+1))
	leastUSD := func(i int) []float64 { return table[i*width:][:width] }
	choose := func(i, taken int) (best, takenThen int, bestUSD float64) {
		fewest, _ := shipsAndCost(offers[i][0])
		bestUSD = math.Inf(1)
		for at, one := range offers[i] {
			ships, usd := shipsAndCost(one)
			if then := taken + ships - fewest; then < width && usd+leastUSD(i + 1)[then] < bestUSD {
				best, takenThen, bestUSD = at, then, usd+leastUSD(i + 1)[then]
			}
		}
		return best, takenThen, bestUSD
	}
	for taken := range width {
		leastUSD(len(offers))[taken] = class.BeyondHireUSD(fewestHulls + taken)
	}
	for i := len(offers) - 1; i >= 0; i-- {
		for taken := range width {
			_, _, leastUSD(i)[taken] = choose(i, taken)
		}
	}
	chosen = make([]int, len(offers))
	taken := 0
	for i := range offers {
		chosen[i], taken, _ = choose(i, taken)
	}
	return chosen, leastUSD(0)[0]
}

// Hulls counts each class's ships that sail.
func (c *Case) Hulls(services []Service, sailings []Sailing) []int {
	hulls := make([]int, len(c.Classes))
	for i := range services {
		if class := c.FleetClassOf(&services[i]); class >= 0 {
			hulls[class] += sailings[i].Ships
		}
	}
	return hulls
}

// FleetUse counts, for each class, what Class.Available limits. A network with
// a size between two classes is outside the fleet.
func (c *Case) FleetUse(services []Service, sailings []Sailing) (used []int, withinFleet bool) {
	used, withinFleet = make([]int, len(c.Classes)), true
	for i, s := range services {
		switch class := c.FleetClassOf(&s); {
		case s.IsPartners():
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
