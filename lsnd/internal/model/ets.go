package model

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

// ChargedShare is the share of some emissions that the EU's emissions trading charges.
type ChargedShare struct {
	// AtSea is for a leg, and AtBerth for the call that the leg leaves.
	AtSea, AtBerth float64
}

// ChargedShares has the shares of each leg of a cycle of ports. It is nil without zones.
//
// A voyage is charged by half for each of its ends that is in the EEA. It runs on through
// a neighbouring hub, so the time at berth there is part of it.
func (c *Case) ChargedShares(ports []int) []ChargedShare {
	if !c.HasZones() {
		return nil
	}
	shares := make([]ChargedShare, len(ports))
	for leg, port := range ports {
		start := c.voyageEnd(ports, leg, -1)
		end := c.voyageEnd(ports, leg+1, 1)
		for _, zone := range [...]Zone{start, end} {
			if zone == InsideEEA {
				shares[leg].AtSea += 0.5
			}
		}
		switch c.Ports[port].Zone {
		case InsideEEA:
			shares[leg].AtBerth = 1
		case NeighbouringHub:
			shares[leg].AtBerth = shares[leg].AtSea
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

func (c *Case) chargedSharesOf(calls []Call) []ChargedShare {
	if !c.HasZones() {
		return nil
	}
	return c.ChargedShares(PortsOf(calls))
}

// CallFuelTons is what a ship burns during one call. The paper's rules count none.
func (c *Case) CallFuelTons(class *Class) float64 {
	if c.Rules == PaperRules {
		return 0
	}
	return class.IdleTonsPerDay * c.Terms(class.Kind).CallHours / HoursPerDay
}

// chargedFuelTons is the charged part of the fuel of a round trip at one speed. All that
// is not burnt at berth is then spread evenly over the miles, waiting included.
func (c *Case) chargedFuelTons(class *Class, trip Trip, tons float64) float64 {
	if trip.ChargedNM == 0 && trip.ChargedCalls == 0 {
		return 0
	}
	callTons := c.CallFuelTons(class)
	charged := callTons * trip.ChargedCalls
	if trip.NM > 0 {
		charged += (tons - callTons*float64(trip.Calls)) * trip.ChargedNM / trip.NM
	}
	return charged
}
