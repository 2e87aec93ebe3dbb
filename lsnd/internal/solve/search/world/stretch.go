package world

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/flow"
)

// This file lets calls stretch to their cargo, where port time follows the cargo and the cargo's
// own time does not count.
//
// A limit on each call's lifts would about double the routing's rows, and would block every move
// that brings a call more cargo. So the routing has none. Each lift instead pays for the ship's time
// that it takes, and afterwards each call gets the hours that its lifts need. A route's cost is net of
// what its lifts have paid, so the sum is exact. That net cost hardly depends on the hours, so a move
// can be judged on a guess at them before it is routed.

// usualLiftsPerSlot is a guess for a new service: it sails fairly full, out and back.
const usualLiftsPerSlot = 3

// liftHoursUSD is, by class, what an hour in port costs a service that sails at its best speed.
func (w *World) liftHoursUSD() (usd []float64) {
	for class := range w.Ships {
		usd = append(usd, w.Ships[class].HourUSD())
	}
	return usd
}

// workHours is the time in which a route's calls lift cargo.
func (w *World) workHours(r *Route) float64 {
	return floats.Sum(r.CallHours) - w.Params.Operations.IdleCallHours()*float64(len(r.Ports))
}

// usualWorkHours is a guess for all the calls of a new service.
func (w *World) usualWorkHours(class int) float64 {
	ships := &w.Classes[class]
	return usualLiftsPerSlot * ships.Capacity * w.Rules.TEUPerUnit() / w.ShipTEUPerHour(ships)
}

// guessedHours takes a route to work as long as an earlier one, which may be nil, did for its size.
func (w *World) guessedHours(earlier *Route, class, calls int) []float64 {
	work := w.usualWorkHours(class)
	if earlier != nil && earlier.CallHours != nil && earlier.Class >= 0 {
		work *= max(0, w.workHours(earlier)) / w.usualWorkHours(earlier.Class)
	}
	return slices.Repeat([]float64{min(w.Params.Operations.IdleCallHours()+work/float64(calls), model.MaxHours)}, calls)
}

// chargeForTime adds to each move on a ring what its time costs the ship.
func (w *World) chargeForTime(ring *flow.Service, class int) {
	for i := range ring.Calls {
		call := &ring.Calls[i]
		usd := w.LiftHourUSD[class] / w.LiftsPerCallHour(&w.Classes[class], call.Port)
		call.MoveCost += usd
		call.EmptyMoveCost += usd
	}
}

// limitLifts holds the calls of a route that does not stretch to their hours.
func (w *World) limitLifts(ring *flow.Service, r *Route) {
	kind, capacity := w.KindAndCapacity(r)
	class, _ := w.ClassOf(kind, capacity) // the route has been priced
	evaluate.LimitLifts(w.Case, ring, class, w.CallHoursOf(&model.Service{Kind: kind, Calls: make([]model.Call, len(r.Ports)), CallHours: r.CallHours}))
	if r.Frozen == nil {
		ring.LiftFine = w.LiftHourUSD[r.Class] / w.LiftsPerCallHour(class, r.Ports[0])
	}
}

// stretchedOptions makes a route's options net of what its lifts pay. It adds those with too few
// ships for its hours, so that no cargo can make a route or its fleet impossible.
func (w *World) stretchedOptions(ship *Ship, r *Route, shortest *model.Trip) []option {
	idle := *shortest
	idle.PortHours = w.Params.Operations.IdleCallHours() * float64(len(r.Ports))
	fewest, most := ship.FewestShips(&idle), min(ship.FewestShips(shortest)-1, w.MostShips(r.Class))
	if w.MostHulls(r.Class) == math.MaxInt32 {
		// Only the limit on one service's ships can then call for such an option.
		fewest = max(fewest, most)
		if r.Options != nil {
			most = 0
		}
	}
	var options []option
	for ships := fewest; 0 < ships && ships <= most; ships++ {
		if o := w.overtimeOption(ship, *shortest, ships); o.Ships > 0 {
			options = append(options, o)
		}
	}
	options = append(options, r.Options...)
	paidUSD := w.LiftHourUSD[r.Class] * w.workHours(r)
	for i := range options {
		options[i].costUSD -= paidUSD
	}
	return options
}

// overtimeOption sails at top speed, and takes each lift that finds no time to lose a unit of cargo.
func (w *World) overtimeOption(ship *Ship, trip model.Trip, ships int) option {
	neededHours := trip.PortHours
	trip.PortHours = ship.PortHoursAt(trip.NM, ship.Speeds.TopKnots, ships)
	o := cheapestOption(ship, []model.Variant{{Trip: trip}}, ships)
	liftsPerHour := w.ShipTEUPerHour(ship.Class) * w.Rules.Weeks() / w.Rules.TEUPerUnit()
	o.costUSD += (neededHours - trip.PortHours) * liftsPerHour * w.unitWorthUSD
	o.mostPortHours = trip.PortHours
	return o
}

// writtenHours rounds a stretched route's calls, and shortens them if its ships lack the time.
func (w *World) writtenHours(r *Route, o option) []float64 {
	work := make([]float64, len(r.CallHours))
	for call, hours := range r.CallHours {
		work[call] = max(0, hours-w.Params.Operations.IdleCallHours())
	}
	return w.CallHoursFor(work, cmp.Or(o.mostPortHours, math.Inf(1)))
}

// HoursToLift is the time that each of a route's calls needs for its moves, on the memory of some old hours.
func (w *World) HoursToLift(r *Route, moves, old []float64) []float64 {
	hours := old[:0]
	for call, port := range r.Ports {
		hours = append(hours, min(w.Params.Operations.IdleCallHours()+moves[call]/w.LiftsPerCallHour(&w.Classes[r.Class], port), model.MaxHours))
	}
	return hours
}

// Stretch gives each route that may change the hours that its moves need, which are by ID and call.
func (d *Deployment) Stretch(w *World, moves [][]float64) {
	const sameHours = 1e-6
	var room [64]float64
	changedClasses := make([]int, 0, 16)
	for id, r := range d.Routes {
		if r == nil || r.Frozen != nil {
			continue
		}
		hours := w.HoursToLift(r, moves[id], room[:])
		if floats.EqualApprox(hours, r.CallHours, sameHours) {
			continue
		}
		outline := r.Outline()
		outline.CallHours = slices.Clone(hours)
		d.Routes[id] = cmp.Or(w.PricedAtAnyLength(outline), r)
		if !slices.Contains(changedClasses, r.Class) {
			changedClasses = append(changedClasses, r.Class)
		}
	}
	chosen := make([]int, len(d.Routes))
	for _, class := range changedClasses {
		d.classCostUSD[class] = w.Allot(class, d.Routes, chosen)
	}
}

// IsStretchOf reports whether two routes, which may be nil, are one but for stretching.
func (r *Route) IsStretchOf(other *Route) bool {
	if r == other || r == nil || other == nil {
		return r == other
	}
	return &r.Ports[0] == &other.Ports[0] && r.Class == other.Class && r.Timetable == nil && other.Timetable == nil
}
