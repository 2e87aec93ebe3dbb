package search

import (
	"cmp"
	"math"
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/flow"
)

// route is a priced service. It never changes, so networks can share it.
type route struct {
	name  string // of the user's service, while its calls are kept
	class int    // -1 for a frozen size between two classes
	ports []int
	// options are by ship count, from the fewest to the cheapest.
	options []option
	// detours are the legs that could avoid a canal, the most worthwhile first.
	detours []detour
	// timetable is set where time counts, and there is then one option. A route that
	// has neither is an outline, which only a drafted move holds.
	timetable *timetable
	// frozen is the user's service, if it must stay as it is.
	frozen *model.Service
}

// option is a number of ships, and the cheapest way to sail a route with them.
type option struct {
	ships   int
	costUSD float64
	detours int // how many are taken
}

// detour is a longer way for one leg, which saves a toll.
type detour struct {
	leg              int
	avoid            model.Canals
	extraNM, tollUSD float64 // tollUSD is saved
	// chargedShare of the extra miles falls under the EU's emissions trading.
	chargedShare float64
}

// ships is the count of a route that has one option.
func (r *route) ships() int { return r.options[0].ships }

// keepsCallsOf reports whether a route has another's calls, in the same places.
func (r *route) keepsCallsOf(other *route) bool { return slices.Equal(r.ports, other.ports) }

// links reports whether a route, which may be nil, calls at two ports.
func (r *route) links(from, to int) bool {
	return r != nil && slices.Contains(r.ports, from) && slices.Contains(r.ports, to)
}

// legLike finds a leg between two ports, or else one that shares either end, or else
// returns -1. The route may be nil.
func (r *route) legLike(from, to int) int {
	like := -1
	for leg := 0; r != nil && leg < len(r.ports); leg++ {
		sameFrom, sameTo := r.ports[leg] == from, r.ports[(leg+1)%len(r.ports)] == to
		if sameFrom && sameTo {
			return leg
		}
		if sameFrom || sameTo {
			like = leg
		}
	}
	return like
}

func (w *world) allowsCalls(ports []int) bool {
	return len(ports) <= w.maxCalls && w.rules.Shape.allows(ports)
}

// outline is newRoute where time counts. It leaves the pricing to schedule.
func (w *world) outline(class int, ports []int) *route {
	if !w.allowsCalls(ports) {
		return nil
	}
	ship, tripNM := &w.Classes[class], 0.0
	for i, port := range ports {
		way := w.Way(port, ports[(i+1)%len(ports)], ship, 0)
		if way == nil || !w.Admits(port, ship) {
			return nil
		}
		tripNM += way.NM
	}
	if tripNM > w.maxRoundTripNM {
		return nil
	}
	return &route{class: class, ports: ports}
}

// newRoute prices a cycle of ports, which it keeps. It returns nil if the class
// cannot sail them weekly, or the rules forbid them.
func (w *world) newRoute(class int, ports []int) *route {
	if !w.allowsCalls(ports) {
		return nil
	}
	return w.routeWithin(w.maxRoundTripNM, class, ports)
}

// routeOfAnyLength is newRoute for calls that are known to be allowed.
func (w *world) routeOfAnyLength(class int, ports []int) *route {
	return w.routeWithin(math.Inf(1), class, ports)
}

func (w *world) routeWithin(maxNM float64, class int, ports []int) *route {
	ship := &w.Classes[class]
	r := route{class: class, ports: ports}
	trip := model.Trip{Calls: len(ports)}
	shares := w.chargedShares(ports)
	for i, port := range ports {
		next := ports[(i+1)%len(ports)]
		way := w.Way(port, next, ship, 0)
		if way == nil || !w.Admits(port, ship) {
			return nil
		}
		trip.NM += way.NM
		trip.CallsUSD += w.CallUSD(port, ship)
		var share model.ChargedShare
		if shares != nil {
			share = shares[i]
		}
		trip.ChargedNM += share.AtSea * way.NM
		trip.ChargedCalls += share.AtBerth
		if toll := ship.TollUSD(way.Canals); toll > 0 {
			trip.TollsUSD += toll
			r.addDetour(w, i, way, share.AtSea)
		}
	}
	if trip.NM > maxNM {
		return nil
	}
	slices.SortStableFunc(r.detours, func(a, b detour) int { return cmp.Compare(w.burden(a), w.burden(b)) })
	if w.countsHulls {
		r.options = w.optionsByShips(ship, trip, r.detours)
	} else {
		r.options = w.soleOption(ship, trip, r.detours)
	}
	if r.options == nil {
		return nil
	}
	return &r
}

// chargedShares is nil unless the EU's emissions trading costs something.
func (w *world) chargedShares(ports []int) []model.ChargedShare {
	if w.Params.ETSUSDPerTon == 0 {
		return nil
	}
	return w.ChargedShares(ports)
}

// dearness is what a ton of fuel costs where a share of it is charged, over what it
// costs elsewhere.
func (w *world) dearness(chargedShare float64) float64 {
	p := &w.Params
	elsewhereUSD := max(1, p.OilUSDPerTon+model.CO2TonsPerFuelTon*p.CarbonUSDPerTon)
	return 1 + chargedShare*model.CO2TonsPerFuelTon*p.ETSUSDPerTon/elsewhereUSD
}

// burden is a detour's extra fuel for each dollar of toll that it saves.
func (w *world) burden(d detour) float64 { return d.extraNM * w.dearness(d.chargedShare) / d.tollUSD }

// addDetour notes the way round that saves the most toll per extra mile.
func (r *route) addDetour(w *world, leg int, direct *model.Way, chargedShare float64) {
	ship := &w.Classes[r.class]
	var best detour
	for _, avoid := range [...]model.Canals{model.Suez, model.Panama, model.Suez | model.Panama} {
		way := w.Way(r.ports[leg], r.ports[(leg+1)%len(r.ports)], ship, avoid)
		if way == nil {
			continue
		}
		d := detour{
			leg:     leg,
			avoid:   avoid,
			extraNM: way.NM - direct.NM,
			tollUSD: ship.TollUSD(direct.Canals) - ship.TollUSD(way.Canals),
		}
		if d.tollUSD > 0 && (best.avoid == 0 || d.extraNM/d.tollUSD < best.extraNM/best.tollUSD) {
			best = d
		}
	}
	if best.avoid != 0 {
		best.chargedShare = chargedShare
		r.detours = append(r.detours, best)
	}
}

// cheapestOption chooses how many detours to take. It has no ships if none will do.
func (w *world) cheapestOption(ship *model.Class, trip model.Trip, detours []detour, ships int) option {
	best := option{costUSD: math.Inf(1)}
	for taken := 0; ; taken++ {
		sailing, ok := w.Sail(ship, trip, ships, 0)
		if ok && sailing.CostUSD() < best.costUSD {
			best = option{ships: sailing.Ships, costUSD: sailing.CostUSD(), detours: taken}
		}
		if !ok || taken == len(detours) {
			return best
		}
		trip.NM += detours[taken].extraNM
		trip.ChargedNM += detours[taken].chargedShare * detours[taken].extraNM
		trip.TollsUSD -= detours[taken].tollUSD
	}
}

// soleOption is for a fleet that does not count hulls, where the cheapest is all that matters.
func (w *world) soleOption(ship *model.Class, trip model.Trip, detours []detour) []option {
	best := w.cheapestOption(ship, trip, detours, 0)
	if !w.rules.allowsShips(best.ships) {
		// A count just below the cheapest may not be the best of those allowed.
		best = option{costUSD: math.Inf(1)}
		for _, o := range w.optionsByShips(ship, trip, detours) {
			if o.costUSD < best.costUSD {
				best = o
			}
		}
	}
	if best.ships == 0 {
		return nil
	}
	return []option{best}
}

func (w *world) optionsByShips(ship *model.Class, trip model.Trip, detours []detour) (options []option) {
	most := w.cheapestOption(ship, trip, detours, 0).ships
	for ships := w.FewestShips(ship, trip, 0); 0 < ships && ships <= most && w.rules.allowsShips(ships); ships++ {
		if o := w.cheapestOption(ship, trip, detours, ships); o.ships > 0 {
			options = append(options, o)
		}
	}
	return options
}

func (w *world) kindAndCapacity(r *route) (model.Kind, float64) {
	if r.frozen != nil {
		return r.frozen.Kind, r.frozen.Capacity
	}
	return w.Classes[r.class].Kind, w.Classes[r.class].Capacity
}

// flowService describes a route, or an empty slot, on the memory of calls.
func (w *world) flowService(r *route, calls []flow.Call) flow.Service {
	if r == nil {
		return flow.Service{Calls: calls[:0]}
	}
	kind, capacity := w.kindAndCapacity(r)
	s := flow.Service{Capacity: capacity * w.Rules.Weeks(), CallHours: w.Terms(kind).CallHours, Calls: calls[:0]}
	for i, port := range r.ports {
		call := flow.Call{Port: port, MoveCost: w.MoveUSD(kind, port), NM: w.distance(port, r.ports[(i+1)%len(r.ports)])}
		if t := r.timetable; t != nil {
			call.DepartureHour, call.Hours = t.startHour+t.arrivals[i]+t.callHours, t.hours[i]
		}
		s.Calls = append(s.Calls, call)
	}
	return s
}

// service writes a route out, without a name unless it has kept the user's calls.
func (w *world) service(r *route, o option) model.Service {
	if r.frozen != nil {
		return *r.frozen
	}
	s := model.Service{Name: r.name, Calls: plainCalls(r.ports)}
	s.Kind, s.Capacity = w.kindAndCapacity(r)
	for _, d := range r.detours[:o.detours] {
		s.Calls[d.leg].Avoid = d.avoid
	}
	if w.countsHulls || w.timed || w.rules.MaxShips > 0 {
		s.Ships = o.ships
	}
	if t := r.timetable; t != nil {
		s.StartHour = t.startHour
		if !t.steady {
			s.LegHours = t.hours
		}
		for leg, avoid := range t.avoid {
			s.Calls[leg].Avoid = avoid
		}
	}
	return s
}
