package model

import (
	"errors"
	"fmt"
	"slices"
)

// This file has the ships that a carrier owns. Services are priced at the hire of their ships,
// whoever owns them, and the fleet as a whole then makes up the difference.

// DaysPerYear are those of the paper's 52 weeks.
const DaysPerYear = 364

// Ownership is the part of a class that is paid for whether or not it sails.
type Ownership struct {
	Ships int
	// USDPerDay is what each costs, if HasOwnCost. Otherwise that is the class's hire.
	USDPerDay  float64
	HasOwnCost bool
	// CharterOutUSDPerDay is what an idle one earns. It is at most the hire.
	CharterOutUSDPerDay float64
}

// HireUSD is what a chartered ship costs in a period.
func (class *Class) HireUSD() float64 { return class.CapitalUSD + class.OperatingUSD }

// OwnedShipUSD is what an owned ship costs in a period.
func (class *Class) OwnedShipUSD() float64 {
	if class.Owned.HasOwnCost {
		return DaysPerYear * class.Owned.USDPerDay
	}
	return class.HireUSD()
}

// CharterOutUSD is what an idle owned ship earns in a period.
func (class *Class) CharterOutUSD() float64 { return DaysPerYear * class.Owned.CharterOutUSDPerDay }

// IdleShips counts the owned ships that are left when so many of the class sail.
func (class *Class) IdleShips(sailing int) int { return max(0, class.Owned.Ships-sailing) }

// BeyondHireUSD is what the class costs when so many ships sail, less their hire. It may be negative.
func (class *Class) BeyondHireUSD(sailing int) float64 {
	return class.SailingBeyondHireUSD(sailing) + class.idleUSD(sailing)
}

// SailingBeyondHireUSD is the part of BeyondHireUSD that falls to the ships that sail.
func (class *Class) SailingBeyondHireUSD(sailing int) float64 {
	return float64(min(class.Owned.Ships, sailing)) * (class.OwnedShipUSD() - class.HireUSD())
}

func (class *Class) idleUSD(sailing int) float64 {
	return float64(class.IdleShips(sailing)) * (class.OwnedShipUSD() - class.CharterOutUSD())
}

// WhileIdle is the class at what one more ship costs while owned ones lie idle. No service gains by
// more ships than are cheapest at that price.
func (class *Class) WhileIdle() Class {
	idle := *class
	idle.CapitalUSD, idle.OperatingUSD = class.CharterOutUSD(), 0
	return idle
}

// HasOwnedShips reports whether any class has some.
func (c *Case) HasOwnedShips() bool {
	return slices.ContainsFunc(c.Classes, func(class Class) bool { return class.Owned.Ships > 0 })
}

// SharesShips reports whether the best number of ships for one service may depend on the others.
func (c *Case) SharesShips() bool { return c.Params.CountsHulls || c.HasOwnedShips() }

// WithOwnedShips corrects the total of a network's sailings, given the hulls of each class that sail.
func (c *Case) WithOwnedShips(total Sailing, hulls []int) Sailing {
	for i := range c.Classes {
		total.USD[ShipsLine] += c.Classes[i].SailingBeyondHireUSD(hulls[i])
		total.USD[IdleShipsLine] += c.Classes[i].idleUSD(hulls[i])
	}
	return total
}

func (c *Case) hasOwnership() bool {
	return slices.ContainsFunc(c.Classes, func(class Class) bool { return class.Owned != Ownership{} })
}

// CheckOwned says why a class's owned ships contradict its other figures.
func (c *Case) CheckOwned(class *Class) error {
	const centUSD = 0.01 // a hire that was given by the day has been through a sum
	switch {
	case class.Owned != Ownership{} && c.Rules != PaperRules:
		return errors.New("owned ships need the paper's cost rules")
	case c.Params.CountsHulls && class.Available != Unlimited && class.Owned.Ships > class.Available:
		return fmt.Errorf("class %s has %d owned ships, but only %d available in all", class.Name, class.Owned.Ships, class.Available)
	case class.CharterOutUSD() > class.HireUSD()+centUSD:
		return fmt.Errorf("an idle ship of class %s would earn %.0f USD a day, which is above its hire of %.0f",
			class.Name, class.Owned.CharterOutUSDPerDay, class.HireUSD()/DaysPerYear)
	}
	return nil
}
