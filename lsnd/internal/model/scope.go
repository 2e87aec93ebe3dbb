package model

import "strconv"

// Scope is the part of all voyages that a charge on fuel applies to.
type Scope int

// The scopes. All but the first are regional.
const (
	Everywhere   Scope = iota
	ETSScope           // the EU's emissions trading
	FuelEUScope        // FuelEU Maritime
	SulphurScope       // the sulphur zones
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

// Zone is where a port stands under Europe's rules.
type Zone uint8

// The zones.
const (
	// ZoneUnset is every port's zone in a case without the lever ets or year.
	ZoneUnset Zone = iota
	OutsideEEA
	InsideEU
	// NeighbouringHub is a transshipment port near the EEA, where a stop ends no voyage.
	NeighbouringHub
	// EEAOnly is in the EEA, but not in the EU.
	EEAOnly
	// Outermost is a part of the EU far from Europe, such as the Canary Islands.
	Outermost
	// Overseas is filed under a member of the EEA, but is outside it.
	Overseas
)

// IsInEEA reports whether the EU's emissions trading applies.
func (z Zone) IsInEEA() bool { return z.isInEU() || z == EEAOnly }

func (z Zone) isInEU() bool { return z == InsideEU || z == Outermost }

// MarshalJSON keeps a case's hash as it was in 1.1.0, which had one zone for all ports of a member.
// The finer ones follow from a port's code, country and position, which the hash has.
func (z Zone) MarshalJSON() ([]byte, error) {
	if z > NeighbouringHub {
		z = InsideEU
	}
	return []byte(strconv.Itoa(int(z))), nil
}

// HasZones reports whether the ports' zones are known, and so the tons that are charged.
func (c *Case) HasZones() bool { return len(c.Ports) > 0 && c.Ports[0].Zone != ZoneUnset }

// Sulphur says whether a port is in a sulphur zone.
type Sulphur uint8

// A port that does not say is marked when low-sulphur fuel gets a price.
const (
	SulphurUnset Sulphur = iota
	OutsideSulphurZone
	InSulphurZone
)

// SulphurIf is for a port that is known to be inside or outside.
func SulphurIf(isInside bool) Sulphur {
	if isInside {
		return InSulphurZone
	}
	return OutsideSulphurZone
}

// sharesOf has the shares of each leg of a cycle of ports, but for those that depend on its way.
// It is nil where no scope is known.
//
// A voyage runs on through a neighbouring hub, so the time at berth there is part of it. It also
// runs on through the idle calls, a list that may be nil.
func (c *Case) sharesOf(ports []int, idle []bool) []Shares {
	if !c.HasZones() && c.Params.LowSulphurUSDPerTon == 0 {
		return nil
	}
	shares := make([]Shares, len(ports))
	for leg, port := range ports {
		s := &shares[leg]
		s.AtSea = europeanShares(c.voyageEnd(ports, idle, leg, -1), c.voyageEnd(ports, idle, leg+1, 1))
		s.AtBerth = s.AtSea
		if zone := c.Ports[port].Zone; c.endsVoyage(ports, idle, leg) {
			s.AtBerth = ByScope{ETSScope: oneIf(zone.IsInEEA()), FuelEUScope: oneIf(zone.isInEU())}
		}
		s.AtBerth[SulphurScope] = oneIf(c.Ports[port].Sulphur == InSulphurZone)
	}
	return shares
}

// europeanShares charges a voyage by half for each of its ends that is inside. FuelEU takes half of
// any voyage to or from an outermost region.
func europeanShares(from, to Zone) (shares ByScope) {
	shares[ETSScope] = (oneIf(from.IsInEEA()) + oneIf(to.IsInEEA())) / 2
	shares[FuelEUScope] = (oneIf(from.isInEU()) + oneIf(to.isInEU())) / 2
	if from == Outermost || to == Outermost {
		shares[FuelEUScope] = 0.5
	}
	return shares
}

func oneIf(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

func (c *Case) endsVoyage(ports []int, idle []bool, call int) bool {
	return c.Ports[ports[call]].Zone != NeighbouringHub && (idle == nil || !idle[call])
}

// voyageEnd is the zone of the first port that ends a voyage, from a call on, going
// forwards (step 1) or backwards (step -1).
func (c *Case) voyageEnd(ports []int, idle []bool, from, step int) Zone {
	for i := range ports {
		if call := (from + i*step + len(ports)) % len(ports); c.endsVoyage(ports, idle, call) {
			return c.Ports[ports[call]].Zone
		}
	}
	return OutsideEEA
}
