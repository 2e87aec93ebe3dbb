// Package bound limits from above the profit of any network within the fleet.
//
// Cut every service into its legs. Each leg costs at least its ship's time, fuel,
// tolls and one call, so a unit of capacity on it has a least cost. Cargo then
// pays at least that along its cheapest chain of legs, and capacity has to sail
// back from where cargo leaves it. That is a circulation problem; its dual prices
// give the bound. A limit on hulls enters as a rent on each hull. What is relaxed
// is that ships come whole, and that services are weekly.
package bound

import (
	"errors"
	"fmt"
	"math"

	"linerlab/lsnd/internal/model"
)

// Profit returns the bound. Where cargo must be carried, it holds for the networks that
// carry all of that cargo.
func Profit(c *model.Case) (float64, error) {
	best, err := withRents(c, make([]float64, len(c.Classes)))
	if err != nil || !c.Params.CountsHulls || c.TotalDemand() == 0 {
		return best, err
	}
	// Every choice of rents is valid. Good ones make all classes equally dear on a
	// typical leg, which leaves one number to search for.
	cheapest, dearest := math.Inf(1), 0.0
	typical := typicalLeg(c)
	for i := range c.Classes {
		cheapest, dearest = min(cheapest, typical(i, 0)), max(dearest, typical(i, 0))
	}
	at := func(logUSD float64) float64 {
		bound, _ := withRents(c, rentsFor(c, typical, math.Exp(logUSD))) // rents only raise costs, so this cannot fail
		best = min(best, bound)
		return bound
	}
	low, high := math.Log(cheapest), math.Log(4*dearest)
	inner := high - (high-low)/math.Phi
	for step, innerBound := 0, at(inner); step < 10 && cheapest > 0; step++ {
		probe := low + high - inner
		if probeBound := at(probe); probeBound < innerBound {
			inner, probe, innerBound = probe, inner, probeBound
		}
		if probe < inner {
			low = probe
		} else {
			high = probe
		}
	}
	return best, nil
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

// withRents is the bound at a weekly rent for each class's hulls.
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
		bound += c.Rules.Weeks() * rents[i] * float64(class.Available)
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
