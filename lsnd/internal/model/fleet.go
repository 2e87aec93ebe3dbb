package model

import (
	"fmt"
	"math"
)

// PriceAll prices every service. Where hulls are limited, services that leave
// their ship count free give up ships, cheapest first, until the fleet suffices
// or none can sail faster.
func (c *Case) PriceAll(services []Service) ([]Sailing, error) {
	sailings := make([]Sailing, len(services))
	for i := range services {
		var err error
		if sailings[i], err = c.Price(&services[i]); err != nil {
			return nil, fmt.Errorf("service %s: %w", services[i].Name, err)
		}
	}
	if c.Params.CountsHulls {
		used, _ := c.FleetUse(services, sailings)
		for class, count := range used {
			limit := c.Classes[class].Available
			for limit != Unlimited && count > limit && c.giveUpShip(class, services, sailings) {
				count--
			}
		}
	}
	return sailings, nil
}

func (c *Case) giveUpShip(class int, services []Service, sailings []Sailing) bool {
	cheapest, leastUSD := -1, math.Inf(1)
	var best Sailing
	for i, s := range services {
		if s.Ships > 0 || sailings[i].Ships == 1 || c.ClassIndex(s.Kind, s.Capacity) != class {
			continue
		}
		s.Ships = sailings[i].Ships - 1
		if faster, err := c.Price(&s); err == nil && faster.CostUSD()-sailings[i].CostUSD() < leastUSD {
			cheapest, leastUSD, best = i, faster.CostUSD()-sailings[i].CostUSD(), faster
		}
	}
	if cheapest >= 0 {
		sailings[cheapest] = best
	}
	return cheapest >= 0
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
