package explain

import (
	"cmp"
	"math"
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/flow"
)

// Cause is why cargo is rejected.
type Cause string

// The causes. A demand is given the first that applies.
const (
	PortClosed        Cause = "port closed"
	PortNotCalled     Cause = "port not called at"
	NoPath            Cause = "no path"
	TooSlow           Cause = "too slow"
	RateBelowHandling Cause = "rate below handling"
	NoRoom            Cause = "no room"
	NoTimeToLift      Cause = "no time to lift"
	RateBelowBox      Cause = "rate below the box's cost"
)

const (
	// sliverShare of all demand is the least cargo that counts as rejected, or as room on
	// a leg. It is a thousand times the routing's tolerance.
	sliverShare = 1e-9
	// tieUSD is how near a rate must be to a cost to count as equal to it.
	tieUSD = 1e-5
)

// Rejection is a demand that is not carried in full.
type Rejection struct {
	Demand   int
	Quantity float64 // that is not carried
	Cause    Cause
	// Ports are those of its two ends that are closed, or else not called at.
	Ports []int
	// FastestHours is the shortest transit on offer, room or not, or +Inf.
	FastestHours float64
	// HandlingUSD and TimeUSD are what a unit would pay on its cheapest allowed path.
	HandlingUSD, TimeUSD float64
	// FullLegs are set where there is no room. They are those of the best path that would
	// pay, the one with the highest shadow price first.
	FullLegs []flow.Leg
	// BusyCalls are set where there is no time to lift. They are that path's, the dearest first.
	BusyCalls []flow.Leg
	// BoxUSD is how much more a box is worth at the origin than at the destination.
	BoxUSD float64
	// NeededUSD is the rate above which more of the demand is carried, if all other rates
	// stay as they are. It is NaN where no rate would do, and for cargo that must be carried.
	NeededUSD float64
}

// inquiry holds what the causes of all rejections are read from.
type inquiry struct {
	c        *model.Case
	o        *evaluate.Outcome
	demands  []flow.Demand
	services []flow.Service
	clock    flow.Clock
	// sliver is the least quantity that is more than a rounding error.
	sliver float64
}

// Rejections explains each demand that is rejected in whole or in part, in the case's order.
func Rejections(c *model.Case, o *evaluate.Outcome) ([]Rejection, error) {
	q := &inquiry{
		c:        c,
		o:        o,
		demands:  evaluate.FlowDemands(c),
		services: o.FlowServices(c),
		clock:    evaluate.FlowClock(c),
		sliver:   sliverShare * c.TotalDemand(),
	}
	rejections := q.rejected()
	cheapest := q.quotes(rejections, flow.Prices{})
	best := q.quotes(rejections, o.Routing.Prices)
	isCalled := make([]bool, len(c.Ports))
	for _, service := range q.services {
		for _, call := range service.Calls {
			isCalled[call.Port] = true
		}
	}
	var crowded []*Rejection
	for i := range rejections {
		r := &rejections[i]
		switch {
		case q.blamePorts(r, func(port int) bool { return c.Ports[port].Closed }):
			r.Cause = PortClosed
		case q.blamePorts(r, func(port int) bool { return !isCalled[port] }):
			r.Cause = PortNotCalled
		case math.IsInf(r.FastestHours, 1):
			r.Cause = NoPath
		case cheapest[i].Legs == nil:
			r.Cause = TooSlow
		default:
			q.blameRateOrRoom(r, cheapest[i], best[i])
		}
		switch {
		case cheapest[i].Legs == nil || c.Demands[r.Demand].MustCarry:
			// It is not a rate that this cargo lacks.
		case !c.Params.Operations.BalancesBoxes && !q.isHeldUp(cheapest[i].Legs):
			r.NeededUSD = q.rateThatPays(r.Demand, cheapest[i].Paid)
		default:
			crowded = append(crowded, r)
		}
	}
	return rejections, q.findNeededRates(crowded)
}

// rejected lists the rejections, as yet without their causes.
func (q *inquiry) rejected() (rejections []Rejection) {
	fastestHours := q.o.FastestHours(q.c)
	for d, demand := range q.demands {
		left := demand.Quantity - q.o.Routing.Carried[d]
		if left > min(q.sliver, demand.Quantity/2) {
			rejections = append(rejections, Rejection{
				Demand:       d,
				Quantity:     left,
				FastestHours: fastestHours[demand.Origin][demand.Destination],
				NeededUSD:    math.NaN(),
			})
		}
	}
	return rejections
}

func (q *inquiry) quotes(rejections []Rejection, prices flow.Prices) []flow.Quote {
	demands := lists.Map(rejections, func(r Rejection) flow.Demand { return q.demands[r.Demand] })
	return flow.Quotes(len(q.c.Ports), demands, q.clock, q.services, prices)
}

// blamePorts names those of a demand's two ports that are at fault, and reports whether any is.
func (q *inquiry) blamePorts(r *Rejection, isAtFault func(port int) bool) bool {
	demand := q.demands[r.Demand]
	for _, port := range []int{demand.Origin, demand.Destination} {
		if isAtFault(port) {
			r.Ports = append(r.Ports, port)
		}
	}
	return len(r.Ports) > 0
}

// blameRateOrRoom explains a demand that has an allowed path. Its cheapest path ignores
// the legs' shadow prices, and its best one counts them.
func (q *inquiry) blameRateOrRoom(r *Rejection, cheapest, best flow.Quote) {
	r.TimeUSD = q.clock.CostPerHour * q.clock.PathHours(q.services, cheapest.Legs)
	r.HandlingUSD = q.handlingUSD(r.Demand, cheapest.Paid-r.TimeUSD)
	r.BoxUSD = best.Box
	gainUSD := q.demands[r.Demand].Gain
	// A path that pays must have a full leg or a busy call, or the routing would have used it.
	for _, quote := range []flow.Quote{best, cheapest} {
		if gainUSD-r.BoxUSD <= quote.Paid+tieUSD || !q.isHeldUp(quote.Legs) {
			continue
		}
		if r.Cause, r.FullLegs = NoRoom, q.fullLegs(quote.Legs); r.FullLegs == nil {
			r.Cause, r.BusyCalls = NoTimeToLift, q.busyCalls(quote.Legs)
		}
		return
	}
	r.Cause = RateBelowHandling
	if r.BoxUSD > tieUSD && gainUSD > cheapest.Paid+tieUSD {
		r.Cause = RateBelowBox
	}
}

func (q *inquiry) isHeldUp(path []flow.Leg) bool {
	return len(q.fullLegs(path)) > 0 || len(q.busyCalls(path)) > 0
}

// busyCalls picks the calls at which a path is lifted and that can lift no more, the highest shadow price first.
func (q *inquiry) busyCalls(path []flow.Leg) (busy []flow.Leg) {
	routing := q.o.Routing
	for _, ride := range q.o.AppendRides(nil, flow.Path{Legs: path}) {
		service := &q.services[ride.Service]
		for _, call := range []flow.Leg{ride.Legs[0], ride.Legs[len(ride.Legs)-1].Next(q.services)} {
			if service.Lifts != flow.AnyLifts && service.Calls[call.Call].MostLifts-routing.Lifts[call.Service][call.Call] <= q.sliver {
				busy = append(busy, call)
			}
		}
	}
	return dearestFirst(busy, routing.LiftPrice)
}

func dearestFirst(legs []flow.Leg, prices [][]float64) []flow.Leg {
	slices.SortStableFunc(legs, func(a, b flow.Leg) int { return cmp.Compare(prices[b.Service][b.Call], prices[a.Service][a.Call]) })
	return legs
}

// handlingUSD turns what the routing charges for a path's moves into all its handling.
// The routing prices every move as half a transshipment, and leaves the rest to the gain.
func (q *inquiry) handlingUSD(demand int, movesUSD float64) float64 {
	origin, destination := &q.c.Ports[q.demands[demand].Origin], &q.c.Ports[q.demands[demand].Destination]
	return movesUSD + origin.HandlingUSD + destination.HandlingUSD - (origin.TransshipmentUSD+destination.TransshipmentUSD)/2
}

// fullLegs picks a path's legs that have no room, the highest shadow price first.
func (q *inquiry) fullLegs(path []flow.Leg) (full []flow.Leg) {
	routing := q.o.Routing
	for _, leg := range path {
		if q.services[leg.Service].Capacity-routing.Load[leg.Service][leg.Call] <= q.sliver {
			full = append(full, leg)
		}
	}
	return dearestFirst(full, routing.Price)
}
