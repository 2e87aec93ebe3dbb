package model

import "linerlab/lsnd/internal/geo/passage"

// Kind tells main services from feeders. LINERLIB has only Main.
type Kind uint8

// The kinds of service.
const (
	Main Kind = iota
	Feeder
)

// String is "main" or "feeder".
func (k Kind) String() string { return [...]string{Main: "main", Feeder: "feeder"}[k] }

// Unlimited is the Available of a class that has no fleet limit.
const Unlimited = -1

// Class is a size of ship.
type Class struct {
	Name     string
	Kind     Kind
	Capacity float64
	Source   Source
	// CapitalUSD and OperatingUSD are per ship and period. LINERLIB's weekly
	// charter is CapitalUSD.
	CapitalUSD, OperatingUSD float64
	// Available counts services or hulls, as Params.CountsHulls says.
	Available int
	// Fuel lists the speeds that the paper's rules allow, ascending.
	Fuel []FuelPoint

	// LINERLIB's rules use these in place of Fuel.
	MinKnots, MaxKnots, DesignKnots  float64
	DesignTonsPerDay, IdleTonsPerDay float64

	DraftM float64
	// The hash of a case has its own way to write the tolls.
	Tolls  passage.Tolls `json:"-"`
	Barred passage.Set   // canals that the class is said not to fit; see Case.BarredTo

	// AuxiliaryTonsPerDay is burnt in every hour of the round trip, under the paper's rules.
	AuxiliaryTonsPerDay float64 `json:",omitempty"`
	// DeadweightTons is 0 where it is not known. Only the carbon intensity needs it.
	DeadweightTons float64 `json:",omitempty"`
	// Owned is for the paper's rules.
	Owned Ownership `json:",omitzero"`
	// TEUPerHour is 0 where the ship has the default. See Case.ShipTEUPerHour.
	TEUPerHour float64 `json:",omitempty"`
}

// FuelPoint is the fuel cost at one speed, at Params.TableOilUSDPerTon.
type FuelPoint struct {
	Knots, USDPerNM float64
}

// ClassIndex finds the class of exactly this kind and capacity, or returns -1.
func (c *Case) ClassIndex(kind Kind, capacity float64) int {
	for i := range c.Classes {
		if c.Classes[i].Kind == kind && c.Classes[i].Capacity == capacity {
			return i
		}
	}
	return -1
}

// FleetClassOf is the class whose ships a service uses up. It is -1 for a partner's service, and
// for a size that the fleet lacks.
func (c *Case) FleetClassOf(s *Service) int {
	if s.IsPartners() {
		return -1
	}
	return c.ClassIndex(s.Kind, s.Capacity)
}

// Admits reports whether a class can call at a port.
func (c *Case) Admits(port int, class *Class) bool {
	p := &c.Ports[port]
	return !p.Closed && (p.DraftM == 0 || p.DraftM >= class.DraftM) && !c.isTooLargeFor(p, class)
}

func (c *Case) isTooLargeFor(p *Port, class *Class) bool {
	return p.MaxShipTEU.Value > 0 && class.Capacity*c.Rules.TEUPerUnit() > p.MaxShipTEU.Value
}
