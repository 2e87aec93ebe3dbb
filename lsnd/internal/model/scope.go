package model

// Scope is the part of all voyages that a charge on fuel applies to.
type Scope int

// The scopes. All but the first are regional.
const (
	Everywhere Scope = iota
	ETSScope         // the EU's emissions trading
	scopeCount
	firstRegion = Everywhere + 1
)

// ByScope has a figure for each scope.
type ByScope [scopeCount]float64

// add adds an amount to each regional scope, by the share of it that falls there.
func (sum *ByScope) add(shares *ByScope, amount float64) {
	for scope := firstRegion; scope < scopeCount; scope++ {
		sum[scope] += shares[scope] * amount
	}
}

// Shares say how much of a leg's fuel falls in each regional scope.
type Shares struct {
	// AtSea is for the leg, and AtBerth for the call that it leaves.
	AtSea, AtBerth ByScope
}

// Zone is where a port stands in the EU's emissions trading.
type Zone uint8

// The zones.
const (
	// ZoneUnset is every port's zone in a case without the ets lever.
	ZoneUnset Zone = iota
	OutsideEEA
	InsideEEA
	// NeighbouringHub is a transshipment port near the EEA, where a stop ends no voyage.
	NeighbouringHub
)

// HasZones reports whether the ports' zones are known, and so the tons that are charged.
func (c *Case) HasZones() bool { return len(c.Ports) > 0 && c.Ports[0].Zone != ZoneUnset }

// sharesOf has the shares of each leg of a cycle of ports. It is nil without zones.
//
// A voyage is charged by half for each of its ends that is in the EEA. It runs on through
// a neighbouring hub, so the time at berth there is part of it.
func (c *Case) sharesOf(ports []int) []Shares {
	if !c.HasZones() {
		return nil
	}
	shares := make([]Shares, len(ports))
	for leg, port := range ports {
		atSea, atBerth := &shares[leg].AtSea[ETSScope], &shares[leg].AtBerth[ETSScope]
		for _, zone := range [...]Zone{c.voyageEnd(ports, leg, -1), c.voyageEnd(ports, leg+1, 1)} {
			if zone == InsideEEA {
				*atSea += 0.5
			}
		}
		switch c.Ports[port].Zone {
		case InsideEEA:
			*atBerth = 1
		case NeighbouringHub:
			*atBerth = *atSea
		}
	}
	return shares
}

// voyageEnd is the zone of the first port that ends a voyage, from a call on, going
// forwards (step 1) or backwards (step -1).
func (c *Case) voyageEnd(ports []int, call, step int) Zone {
	for i := range ports {
		port := ports[(call+i*step+len(ports))%len(ports)]
		if zone := c.Ports[port].Zone; zone != NeighbouringHub {
			return zone
		}
	}
	return OutsideEEA
}
