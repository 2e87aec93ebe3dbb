package model

import "fmt"

// Kind tells main services from feeders. LINERLIB has only Main.
type Kind uint8

// The kinds of service.
const (
	Main Kind = iota
	Feeder
)

// String is "main" or "feeder".
func (k Kind) String() string {
	if k == Feeder {
		return "feeder"
	}
	return "main"
}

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

	DraftM             float64
	SuezUSD, PanamaUSD float64 // per passage
	Barred             Canals  // canals that the class does not fit
}

// FuelPoint is the fuel cost at one speed, at Params.TableOilUSDPerTon.
type FuelPoint struct {
	Knots, USDPerNM float64
}

// TollUSD is the charge for one passage of each of the canals.
func (s *Class) TollUSD(canals Canals) float64 {
	toll := 0.0
	if canals&Suez != 0 {
		toll += s.SuezUSD
	}
	if canals&Panama != 0 {
		toll += s.PanamaUSD
	}
	return toll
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

// ClassOf returns the class that sails a service. Under the paper's rules a
// size between two classes is interpolated, and none of it is available.
func (c *Case) ClassOf(kind Kind, capacity float64) (*Class, error) {
	if i := c.ClassIndex(kind, capacity); i >= 0 {
		return &c.Classes[i], nil
	}
	var below, above *Class
	for i := range c.Classes {
		switch class := &c.Classes[i]; {
		case class.Kind != kind:
		case class.Capacity < capacity && (below == nil || class.Capacity > below.Capacity):
			below = class
		case class.Capacity > capacity && (above == nil || class.Capacity < above.Capacity):
			above = class
		}
	}
	if c.Rules != PaperRules || below == nil || above == nil {
		return nil, fmt.Errorf("the fleet has no %s ship of capacity %g", kind, capacity)
	}
	return interpolate(below, above, capacity), nil
}

func interpolate(below, above *Class, capacity float64) *Class {
	share := (capacity - below.Capacity) / (above.Capacity - below.Capacity)
	between := func(low, high float64) float64 { return low + share*(high-low) }
	class := &Class{
		Name: below.Name + "/" + above.Name, Kind: below.Kind, Capacity: capacity,
		CapitalUSD:   between(below.CapitalUSD, above.CapitalUSD),
		OperatingUSD: between(below.OperatingUSD, above.OperatingUSD),
		DraftM:       between(below.DraftM, above.DraftM),
		SuezUSD:      between(below.SuezUSD, above.SuezUSD),
		PanamaUSD:    between(below.PanamaUSD, above.PanamaUSD),
		Barred:       below.Barred | above.Barred,
	}
	for _, low := range below.Fuel {
		for _, high := range above.Fuel {
			if low.Knots == high.Knots {
				class.Fuel = append(class.Fuel, FuelPoint{low.Knots, between(low.USDPerNM, high.USDPerNM)})
			}
		}
	}
	return class
}

// Admits reports whether a class can call at a port.
func (c *Case) Admits(port int, class *Class) bool {
	p := &c.Ports[port]
	return !p.Closed && (p.DraftM == 0 || p.DraftM >= class.DraftM)
}

// CallUSD is the cost of one call of a class at a port.
func (c *Case) CallUSD(port int, class *Class) float64 {
	p := &c.Ports[port]
	return c.Terms(class.Kind).CallUSD + p.CallUSD + p.CallUSDPerCapacity*class.Capacity
}
