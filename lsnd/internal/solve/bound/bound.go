// Package bound limits from above the profit of any network within the fleet.
//
// Cut every service into its legs. Each leg costs at least its ship's time, fuel,
// tolls and one call, so a unit of capacity on it has a least cost. Cargo then
// pays at least that along its cheapest chain of legs, and capacity has to sail
// back from where cargo leaves it. That is a circulation problem; its dual prices
// give the bound. A limit on hulls enters as a rent on each hull, and owned ships as a
// rebate. What is relaxed
// is that ships come whole, and that services are weekly.
package bound

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/model"
)

// Profit returns the bound. Where cargo must be carried, it holds for the networks that
// carry all of that cargo.
func Profit(c *model.Case) (float64, error) {
	bound, err := withoutEmpties(c)
	if err != nil || !c.Params.Operations.BalancesBoxes {
		return bound, err
	}
	charged, err := withoutEmpties(chargedForBoxes(c))
	return min(bound, charged), err
}

// chargedForBoxes takes a box to be worth the least that one can cost at each port that is offered more
// exports than imports, and nothing at the others. No network then earns more with empties than it does here.
func chargedForBoxes(c *model.Case) *model.Case {
	operations := &c.Params.Operations
	leastUSD := 2 * operations.EmptyLiftUSD
	if operations.CanLease() {
		leastUSD = min(leastUSD, operations.LeaseUSD)
	}
	shortage := make([]float64, len(c.Ports))
	for _, d := range c.Demands {
		shortage[d.Origin] += d.Quantity
		shortage[d.Destination] -= d.Quantity
	}
	charged := c.Clone()
	for i := range charged.Demands {
		d := &charged.Demands[i]
		if shortage[d.Origin] > 0 {
			d.RateUSD -= leastUSD
		}
		if shortage[d.Destination] > 0 {
			d.RateUSD += leastUSD
		}
	}
	return charged
}

func withoutEmpties(c *model.Case) (float64, error) {
	rents := make([]float64, len(c.Classes))
	bound, err := withRents(c, rents)
	if err != nil || c.TotalDemand() == 0 {
		return bound, err
	}
	best := &tightest{c: c, rents: rents, boundUSD: bound}
	if c.Params.CountsHulls {
		best.tryScarcity()
	}
	for class := range c.Classes {
		best.tryRebates(class)
	}
	return best.boundUSD, nil
}

// tightest is the least bound so far. Every choice of rents gives a valid one.
type tightest struct {
	c        *model.Case
	rents    []float64
	boundUSD float64
}

func (t *tightest) try(rents []float64) float64 {
	bound, err := withRents(t.c, rents)
	if err != nil {
		return math.Inf(1) // a rebate has made a leg pay for itself
	}
	if bound < t.boundUSD {
		t.rents, t.boundUSD = rents, bound
	}
	return bound
}

// tryScarcity makes all classes equally dear on a typical leg, which leaves one number to search for.
func (t *tightest) tryScarcity() {
	cheapest, dearest := math.Inf(1), 0.0
	typical := typicalLeg(t.c)
	for i := range t.c.Classes {
		cheapest, dearest = min(cheapest, typical(i, 0)), max(dearest, typical(i, 0))
	}
	if cheapest > 0 {
		goldenSection(math.Log(cheapest), math.Log(4*dearest), func(logUSD float64) float64 {
			return t.try(rentsFor(t.c, typical, math.Exp(logUSD)))
		})
	}
}

// tryRebates prices a class's ships between what an idle owned one earns and the hire.
func (t *tightest) tryRebates(index int) {
	class := &t.c.Classes[index]
	if class.Owned.Ships == 0 {
		return
	}
	withRent := func(rentUSD float64) float64 {
		rents := slices.Clone(t.rents)
		rents[index] = rentUSD
		return t.try(rents)
	}
	leastUSD := (class.CharterOutUSD() - class.HireUSD()) / t.c.Rules.Weeks()
	withRent(leastUSD)
	goldenSection(leastUSD, 0, withRent)
}

// goldenSection probes ever closer to a function's minimum.
func goldenSection(low, high float64, at func(float64) float64) {
	const steps = 10
	inner := high - (high-low)/math.Phi
	innerValue := at(inner)
	for range steps {
		probe := low + high - inner
		if value := at(probe); value < innerValue {
			inner, probe, innerValue = probe, inner, value
		}
		if probe < inner {
			low = probe
		} else {
			high = probe
		}
	}
}

// typicalLeg prices a unit of capacity over the mean distance of the cargo.
func typicalLeg(c *model.Case) func(class int, rentUSD float64) float64 {
	nm := 0.0
	for _, d := range c.Demands {
		if distance := c.DistanceNM(d.Origin, d.Destination); !math.IsInf(distance, 1) {
			nm += distance * d.Quantity / c.TotalDemand()
		}
	}
	return func(class int, rentUSD float64) float64 {
		costing, callUSD := c.CostingOf(&c.Classes[class], 0), 0.0
		for port := range c.Ports {
			callUSD += costing.CallUSD(port) / float64(len(c.Ports))
		}
		rates := ratesOf(c, costing, rentUSD)
		return (rates.perCallUSD + callUSD + nm*rates.perNMUSD) / costing.Class.Capacity
	}
}

func rentsFor(c *model.Case, typical func(int, float64) float64, unitUSD float64) []float64 {
	rents := make([]float64, len(c.Classes))
	for i, class := range c.Classes {
		for step := 1e9; step > 1 && class.Available > 0; step /= 2 {
			if typical(i, rents[i]+step) <= unitUSD {
				rents[i] += step
			}
		}
	}
	return rents
}

// withRents is the bound at a weekly rent for each class's hulls, which is negative for a rebate.
func withRents(c *model.Case, rents []float64) (float64, error) {
	legs := legCosts(c, rents)
	for _, layer := range legs {
		for _, usd := range layer {
			if usd < 0 {
				return 0, errors.New("the case has no bound: a port pays more for a call than the leg from it costs")
			}
		}
	}
	count := len(c.Ports)
	cargoUSD, emptyUSD := cheapestChains(c, legs)
	var cargo []arc
	for _, d := range c.Demands {
		costUSD := cargoUSD[d.Origin*count+d.Destination]
		if !math.IsInf(costUSD, 1) {
			cargo = append(cargo, arc{d.Origin, d.Destination, d.Quantity, costUSD - c.GainUSD(&d)})
		} else if d.MustCarry && d.Quantity > 0 {
			return 0, fmt.Errorf("the case has no bound: no network can carry the must-carry cargo from %s", c.DemandName(d))
		}
	}
	// Any worths are valid if moving capacity empty gains nothing by them.
	worth := closed(capacityWorth(count, cargo, emptyUSD), emptyUSD)
	bound := -c.Params.RejectionUSD * c.TotalDemand()
	for _, d := range c.Demands {
		costUSD := cargoUSD[d.Origin*count+d.Destination]
		marginUSD := worth[d.Destination] - worth[d.Origin] - (costUSD - c.RealGainUSD(&d))
		if d.Quantity > 0 && (marginUSD > 0 || d.MustCarry) {
			bound += d.Quantity * marginUSD
		}
	}
	for i, class := range c.Classes {
		hulls := class.Available
		if rents[i] < 0 {
			hulls = class.Owned.Ships
		}
		bound += c.Rules.Weeks()*rents[i]*float64(hulls) - class.BeyondHireUSD(class.Owned.Ships)
	}
	return bound, nil
}

// closed lowers each worth to no more than that of bringing capacity from elsewhere.
func closed(worth, emptyUSD []float64) []float64 {
	lowered := make([]float64, len(worth))
	for to := range worth {
		lowered[to] = worth[to]
		for from := range worth {
			lowered[to] = min(lowered[to], worth[from]+emptyUSD[from*len(worth)+to])
		}
	}
	return lowered
}
