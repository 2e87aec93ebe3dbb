package model

import (
	"fmt"
	"slices"
)

const (
	// ShortfallUSDPerUnit is what the solvers lose by each unit of must-carry cargo that they
	// leave behind in a period. It is no cost, and enters no account. It is high enough for
	// one TEU a week to be worth any service, and low enough that the routing, whose noise is
	// 2e-10 of a gain, still tells paths apart that differ by a cent.
	ShortfallUSDPerUnit = 1e7
	// MostRealUSDPerUnit limits what a unit may earn or cost beside must-carry cargo, so that
	// money cannot outweigh the penalty. A price above it is the penalty's doing.
	MostRealUSDPerUnit = ShortfallUSDPerUnit / 100
)

// HasMustCarry reports whether any cargo must be carried.
func (c *Case) HasMustCarry() bool {
	return slices.ContainsFunc(c.Demands, func(d Demand) bool { return d.MustCarry })
}

// MustCarryTotal is the cargo that must be carried in one period.
func (c *Case) MustCarryTotal() float64 {
	total := 0.0
	for _, d := range c.Demands {
		if d.MustCarry {
			total += d.Quantity
		}
	}
	return total
}

// Shortfall is the must-carry cargo that is left behind, given what is carried of each demand.
func (c *Case) Shortfall(carried []float64) float64 {
	// A demand that is split over paths has rounding errors, which the penalty would magnify.
	rounding := 1e-11 * c.TotalDemand()
	shortfall := 0.0
	for i, d := range c.Demands {
		left := d.Quantity - carried[i]
		if d.MustCarry && (left > rounding || carried[i] == 0) {
			shortfall += left
		}
	}
	return shortfall
}

// CheckMustCarry refuses a case in which money could come before must-carry cargo.
func (c *Case) CheckMustCarry() error {
	if !c.HasMustCarry() {
		return nil
	}
	const longVoyageDays = 100
	largestUSD := max(c.Params.RejectionUSD, longVoyageDays*c.Params.Clock.ValueUSDPerDay, c.Params.Main.MoveUSD, c.Params.Feeder.MoveUSD)
	for _, d := range c.Demands {
		largestUSD = max(largestUSD, d.RateUSD)
	}
	for _, port := range c.Ports {
		largestUSD = max(largestUSD, port.HandlingUSD, port.TransshipmentUSD)
	}
	if largestUSD > MostRealUSDPerUnit {
		return fmt.Errorf("a rate or a cost of %.0f USD for one unit of cargo could outweigh the cargo that must be carried; "+
			"keep rates, handling and the value of %d days to %.0f USD", largestUSD, longVoyageDays, MostRealUSDPerUnit)
	}
	return nil
}
