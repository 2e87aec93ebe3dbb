package model

import (
	"cmp"
	"slices"
)

// Rules names a set of cost rules.
type Rules uint8

// The two sets of cost rules.
const (
	PaperRules Rules = iota
	LinerlibRules
)

var measures = [...]struct {
	weeks, teuPerUnit float64
	period, unit      string
}{
	PaperRules:    {weeks: 52, period: "year", unit: "teu", teuPerUnit: 1},
	LinerlibRules: {weeks: 1, period: "week", unit: "ffe", teuPerUnit: 2},
}

// Weeks is the length of the period that money and cargo are counted over.
func (r Rules) Weeks() float64 { return measures[r].weeks }

// Period is "year" or "week".
func (r Rules) Period() string { return measures[r].period }

// Unit is the unit of cargo, "teu" or "ffe".
func (r Rules) Unit() string { return measures[r].unit }

// TEUPerUnit is the size of the unit of cargo.
func (r Rules) TEUPerUnit() float64 { return measures[r].teuPerUnit }

// Source says where a figure comes from.
type Source string

// The sources of a figure.
const (
	Printed Source = "printed" // in the paper or the benchmark
	Fitted  Source = "fitted"  // estimated from printed figures
	Assumed Source = "assumed" // a default or an assumption of ours
	Given   Source = "given"   // supplied by the user
	// Interpolated is a size of ship between two classes that are not assumed.
	Interpolated Source = "interpolated"
)

// Case is everything that a network is priced against. Solvers never change
// it, and copies share their slices: see Clone.
type Case struct {
	Name  string
	Rules Rules
	Ports []Port
	// Ways lists the ways from port a to port b at index a*len(Ports)+b.
	// The inner slices may be shared and are never changed in place.
	Ways    [][]Way
	Demands []Demand
	Classes []Class
	Params  Params
	Notes   Notes
	// Stated names the parameters that the user has written down, which a preset leaves alone even at their defaults.
	Stated []string
	// OwnCost is nil unless a program has given one.
	OwnCost *OwnCost
}

// Port is a place to call at. Its costs add to DefaultCallUSD and DefaultMoveUSD.
type Port struct {
	Name, Code, Country, Region string
	// Alias is a second name, such as the town's where Name is a code.
	Alias              string
	HasPosition        bool
	PositionSource     Source
	LatDeg, LonDeg     float64
	DraftM             float64 // 0 admits every ship
	CallUSD            float64
	CallUSDPerCapacity float64
	HandlingUSD        float64 // per unit, at its origin or destination
	TransshipmentUSD   float64 // per unit, unloading and loading together
	Closed             bool
	// Zone is where the port stands under Europe's rules. Only the levers ets and year set it.
	Zone    Zone    `json:",omitempty"`
	Sulphur Sulphur `json:",omitempty"`
	// MaxShipTEU is the capacity of the largest ship that may call. TEUPerHour is the most that its cranes lift on one ship.
	MaxShipTEU, TEUPerHour PortLimit `json:",omitzero"`
}

// Demand is the cargo on offer between two ports in one period. A pair of
// ports may have several.
type Demand struct {
	Origin, Destination int
	Quantity            float64
	RateUSD             float64
	Source              Source
	// MaxTransitDays is 0 where there is no limit. See Case.LimitHours.
	MaxTransitDays float64
	// MustCarry cargo is carried wherever it can be, whatever it earns.
	MustCarry bool `json:",omitempty"`
	// Cargo is the user's label, such as "reefer", which tells the demands of a pair apart.
	Cargo string `json:",omitempty"`
}

// Clone returns a copy whose ports, demands, classes and notes can be changed.
// Ways and each Class.Fuel stay shared: replace them, do not edit them.
func (c *Case) Clone() *Case {
	clone := *c
	clone.Ports = slices.Clone(c.Ports)
	clone.Demands = slices.Clone(c.Demands)
	clone.Classes = slices.Clone(c.Classes)
	clone.Notes = slices.Clone(c.Notes)
	clone.Stated = slices.Clone(c.Stated)
	return &clone
}

// Terms returns the terms for a kind of service.
func (c *Case) Terms(kind Kind) *Terms { return c.Params.terms(kind) }

// MoveUSD is the cost of loading or unloading one unit in a transshipment.
func (c *Case) MoveUSD(kind Kind, port int) float64 {
	return c.DefaultMoveUSD(kind, port) + c.Ports[port].TransshipmentUSD/2
}

// GainUSD is what carrying one unit of d is worth to the solvers: RealGainUSD, and
// for must-carry cargo the penalty that it saves.
func (c *Case) GainUSD(d *Demand) float64 {
	if d.MustCarry {
		return c.RealGainUSD(d) + ShortfallUSDPerUnit
	}
	return c.RealGainUSD(d)
}

// RealGainUSD is what carrying one unit of d adds to profit before its moves are
// paid. Every move is priced by MoveUSD, so the two ends are corrected here.
func (c *Case) RealGainUSD(d *Demand) float64 {
	origin, destination := &c.Ports[d.Origin], &c.Ports[d.Destination]
	return d.RateUSD + c.Params.RejectionUSD - origin.HandlingUSD - destination.HandlingUSD +
		(origin.TransshipmentUSD+destination.TransshipmentUSD)/2
}

// SortDemands puts the demands in port order, so that no result depends on the
// order of rows in a file.
func (c *Case) SortDemands() {
	slices.SortStableFunc(c.Demands, func(a, b Demand) int {
		return cmp.Or(cmp.Compare(a.Origin, b.Origin), cmp.Compare(a.Destination, b.Destination), cmp.Compare(a.Cargo, b.Cargo))
	})
}

// TotalDemand is the cargo on offer in one period.
func (c *Case) TotalDemand() float64 {
	total := 0.0
	for _, d := range c.Demands {
		total += d.Quantity
	}
	return total
}

// The limits on input, each well above ten times the paper's case.
const (
	MaxPorts        = 2000
	MaxDemands      = 1_000_000
	MaxClasses      = 500
	MaxServiceCalls = 500
	MaxNetworkCalls = 10_000
	// MaxHours limits the time of a call, and the buffer.
	MaxHours = 1000
)
