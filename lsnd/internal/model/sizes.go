package model

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/geo/passage"
)

// The sizes that the paper's rules price whatever the fleet.
const (
	SmallestTEU = 100
	LargestTEU  = 25_000
)

// draftExponent is how draft grows with capacity: about 8 m at 1,000 TEU, and 16 m at 24,000.
const draftExponent = 0.2

// ClassOf returns the class that sails a service. Under the paper's rules a size that
// the fleet lacks is estimated by Resized, and none of it is available.
func (c *Case) ClassOf(kind Kind, capacity float64) (*Class, error) {
	if i := c.ClassIndex(kind, capacity); i >= 0 {
		return &c.Classes[i], nil
	}
	if c.Rules != PaperRules || len(c.Classes) == 0 {
		return nil, fmt.Errorf("the fleet has no %s ship of capacity %g", kind, capacity)
	}
	if !c.Spans(kind, capacity) && !(SmallestTEU <= capacity && capacity <= LargestTEU) {
		return nil, fmt.Errorf("the fleet has no %s ship of capacity %g, and only sizes from %d to %d TEU are estimated",
			kind, capacity, SmallestTEU, LargestTEU)
	}
	return c.Resized(kind, capacity), nil
}

// Spans reports whether a size lies within the range of the fleet's classes of one kind.
func (c *Case) Spans(kind Kind, capacity float64) bool {
	hasSmaller, hasLarger := false, false
	for i := range c.Classes {
		if class := &c.Classes[i]; class.Kind == kind {
			hasSmaller = hasSmaller || class.Capacity <= capacity
			hasLarger = hasLarger || class.Capacity >= capacity
		}
	}
	return hasSmaller && hasLarger
}

// Resized estimates a ship of any size from the fleet, which must not be empty. It
// interpolates between two classes of the kind, and extrapolates beyond them. A fleet
// without that kind lends its other ships.
func (c *Case) Resized(kind Kind, capacity float64) *Class {
	classes := c.classesFor(kind)
	above, isListed := slices.BinarySearchFunc(classes, capacity, func(class *Class, capacity float64) int {
		return cmp.Compare(class.Capacity, capacity)
	})
	last := len(classes) - 1
	var class Class
	switch {
	case isListed:
		class = *classes[above]
	case above == 0:
		class = extrapolate(classes[0], classes[min(1, last)], capacity)
	case above > last:
		class = extrapolate(classes[last], classes[max(0, last-1)], capacity)
	default:
		class = interpolate(classes[above-1], classes[above], capacity)
	}
	if !c.Spans(kind, capacity) {
		class.Name = fmt.Sprintf("%s %g", kind, capacity)
		class.Kind = kind
		class.Source = Assumed
		class.Available, class.Owned = 0, Ownership{}
	}
	return &class
}

// classesFor lists the classes of a kind, or else all, the smallest first.
func (c *Case) classesFor(kind Kind) (classes []*Class) {
	hasKind := slices.ContainsFunc(c.Classes, func(class Class) bool { return class.Kind == kind })
	for i := range c.Classes {
		if c.Classes[i].Kind == kind || !hasKind {
			classes = append(classes, &c.Classes[i])
		}
	}
	slices.SortFunc(classes, func(a, b *Class) int { return cmp.Compare(a.Capacity, b.Capacity) })
	return classes
}

func interpolate(below, above *Class, capacity float64) Class {
	share := (capacity - below.Capacity) / (above.Capacity - below.Capacity)
	between := func(low, high float64) float64 { return low + share*(high-low) }
	class := Class{
		Name:         below.Name + "/" + above.Name,
		Kind:         below.Kind,
		Capacity:     capacity,
		Source:       Interpolated,
		CapitalUSD:   between(below.CapitalUSD, above.CapitalUSD),
		OperatingUSD: between(below.OperatingUSD, above.OperatingUSD),
		DraftM:       between(below.DraftM, above.DraftM),
		Barred:       below.Barred | above.Barred,

		AuxiliaryTonsPerDay: between(below.AuxiliaryTonsPerDay, above.AuxiliaryTonsPerDay),
	}
	for i := range class.Tolls {
		class.Tolls[i] = between(below.Tolls[i], above.Tolls[i])
	}
	class.Tolls.Drop(below.Tolls.Unpaid() | above.Tolls.Unpaid())
	if below.DeadweightTons > 0 && above.DeadweightTons > 0 {
		class.DeadweightTons = between(below.DeadweightTons, above.DeadweightTons)
	}
	if below.TEUPerHour > 0 && above.TEUPerHour > 0 {
		class.TEUPerHour = between(below.TEUPerHour, above.TEUPerHour)
	}
	if below.Source == Assumed || above.Source == Assumed {
		class.Source = Assumed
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

// extrapolate scales the nearest class as the paper's ships scale with their size. Its
// tolls go on along the line from the next class, which may be the same one.
func extrapolate(nearest, next *Class, capacity float64) Class {
	from, to := paperCostsAt(nearest.Capacity), paperCostsAt(capacity)
	tolls := nearest.Tolls
	for i := 0; i < len(tolls) && nearest != next; i++ {
		usdPerTEU := max(0, (tolls[i]-next.Tolls[i])/(nearest.Capacity-next.Capacity))
		tolls[i] = max(0, tolls[i]+usdPerTEU*(capacity-nearest.Capacity))
	}
	tolls.Drop(nearest.Tolls.Unpaid())
	if capacity > nearest.Capacity {
		tolls.Drop(new(passage.Tolls).Unpaid()) // nothing says that a larger ship still fits
	}
	capitalRatio := to.capitalUSD / from.capitalUSD
	if nearest.OperatingUSD == 0 {
		// A charter rate stands for both costs.
		capitalRatio = (to.capitalUSD + to.operatingUSD) / (from.capitalUSD + from.operatingUSD)
	}
	return Class{
		Capacity:     capacity,
		CapitalUSD:   nearest.CapitalUSD * capitalRatio,
		OperatingUSD: nearest.OperatingUSD * (to.operatingUSD / from.operatingUSD),
		Fuel:         ScaleFuel(nearest.Fuel, to.fuelUSDPerNM/from.fuelUSDPerNM),
		DraftM:       math.Round(100*nearest.DraftM*math.Pow(capacity/nearest.Capacity, draftExponent)) / 100,
		Tolls:        tolls,
		Barred:       nearest.Barred,

		AuxiliaryTonsPerDay: nearest.AuxiliaryTonsPerDay,
		DeadweightTons:      nearest.DeadweightTons * capacity / nearest.Capacity,
		TEUPerHour:          nearest.TEUPerHour * math.Sqrt(capacity/nearest.Capacity),
	}
}

// ScaleFuel returns a fuel curve with each cost multiplied by a factor.
func ScaleFuel(fuel []FuelPoint, factor float64) []FuelPoint {
	scaled := slices.Clone(fuel)
	for i := range scaled {
		scaled[i].USDPerNM *= factor
	}
	return scaled
}
