package explain

import (
	"math"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/flow"
)

// This file finds the rate at which cargo that must push other cargo aside is carried.
//
// The shadow prices of its path do not give that rate. Where one cargo fills two legs, any
// split of its margin between them is a valid pair of prices, yet a newcomer on either leg
// must outbid all of it. And a demand that is carried in part sets the price of its full
// leg itself, which says nothing of the next cargo that it would have to displace.
//
// So a sliver more of the demand is forced on board, and the cargo is routed again. That
// moves the prices to those that are worst for the demand, and its cheapest path at those
// prices costs what the sliver cost.

// forcingFactor times the largest gain of any cargo outbids all that a unit could displace.
const forcingFactor = 1000

// findNeededRates sets NeededUSD for demands whose cheapest path is held up, or whose box must be paid for.
func (q *inquiry) findNeededRates(crowded []*Rejection) error {
	forcingUSD := q.forcingUSD(crowded)
	return onCopies(q.c, q.o, len(crowded), func(i int, solver *flow.Solver) error {
		r := crowded[i]
		solver.SetDemand(r.Demand, q.o.Routing.Carried[r.Demand]+q.sliver, forcingUSD)
		if err := solver.Solve(); err != nil {
			return err
		}
		// Where nothing can give way, the prices rise to the forced gain.
		costUSD := solver.Quote(r.Demand).Cost()
		if costUSD < forcingUSD/2 {
			r.NeededUSD = q.rateThatPays(r.Demand, costUSD)
		}
		return nil
	})
}

// forcingUSD is the gain that forces cargo on board. Half of it is the highest cost that
// counts as a rate.
func (q *inquiry) forcingUSD(crowded []*Rejection) float64 {
	if q.c.HasMustCarry() {
		return 2 * model.MostRealUSDPerUnit // too little to displace cargo that must be carried
	}
	largestUSD := 1.0
	for _, demand := range q.demands {
		largestUSD = max(largestUSD, demand.Gain)
	}
	for _, r := range crowded {
		largestUSD = max(largestUSD, r.HandlingUSD+r.TimeUSD)
	}
	return forcingFactor * largestUSD
}

// rateThatPays is the rate at which a demand's gain meets a cost in the routing. It is
// never below the present rate, at which the rest of the cargo was left behind.
func (q *inquiry) rateThatPays(demand int, costUSD float64) float64 {
	// Further decimals are the routing's noise.
	const stepsPerUSD = 1e4
	rateUSD := q.c.Demands[demand].RateUSD
	neededUSD := rateUSD + costUSD - q.demands[demand].Gain
	return max(rateUSD, math.Round(neededUSD*stepsPerUSD)/stepsPerUSD)
}
