package search

import (
	"cmp"
	"math"
	"slices"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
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
	// has neither is an outline, which only a proposed move holds.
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
	avoid            passage.Set
	extraNM, tollUSD float64 // tollUSD is saved
	// shares of its fuel fall under regional charges.
	shares model.ByScope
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
	if course, sails := w.shipTypes[class].Measure(ports, nil); !sails || course.NM > w.maxRoundTripNM {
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
	ship := w.shipTypes[class].Costing
	course, sails := ship.Measure(ports, nil)
	if !sails || course.NM > maxNM {
		return nil
	}
	r := route{class: class, ports: ports, detours: detoursOf(ship, ports, &course)}
	if w.countsHulls {
		r.options = w.optionsByShips(ship, course.Trip, r.detours)
	} else {
		r.options = w.soleOption(ship, course.Trip, r.detours)
	}
	if r.options == nil {
		return nil
	}
	return &r
}

// detoursOf lists the detours of a course, those that burn least for the toll that they save first.
func detoursOf(ship *model.Costing, ports []int, course *model.Course) (detours []detour) {
	if course.TollsUSD == 0 {
		return nil
	}
	for leg := range ports {
		if d := bestDetour(ship, ports, leg); d.avoid != 0 {
			d.shares = course.SharesAtSea(leg)
			detours = append(detours, d)
		}
	}
	burden := func(d detour) float64 { return d.extraNM * ship.Dearness(d.shares) / d.tollUSD }
	slices.SortStableFunc(detours, func(a, b detour) int { return cmp.Compare(burden(a), burden(b)) })
	return detours
}

// bestDetour is the way round that saves the most toll per extra mile. It avoids nothing if
// there is none.
func bestDetour(ship *model.Costing, ports []int, leg int) (best detour) {
	direct := ship.LegWay(ports, leg, 0)
	directUSD := ship.Class.Tolls.For(direct.Canals)
	for avoid := passage.Set(1); directUSD > 0 && avoid <= passage.All; avoid++ {
		way := ship.LegWay(ports, leg, avoid)
		if way == nil {
			continue
		}
		d := detour{leg: leg, avoid: avoid, extraNM: way.NM - direct.NM, tollUSD: directUSD - ship.Class.Tolls.For(way.Canals)}
		if d.tollUSD > 0 && (best.avoid == 0 || d.extraNM/d.tollUSD < best.extraNM/best.tollUSD) {
			best = d
		}
	}
	return best
}

// cheapestOption chooses how many detours to take. It has no ships if none will do.
func cheapestOption(ship *model.Costing, trip model.Trip, detours []detour, ships int) option {
	best := option{costUSD: math.Inf(1)}
	for taken := 0; ; taken++ {
		sailing, ok := ship.Sail(&trip, ships)
		if ok && sailing.CostUSD() < best.costUSD {
			best = option{ships: sailing.Ships, costUSD: sailing.CostUSD(), detours: taken}
		}
		if !ok || taken == len(detours) {
			return best
		}
		d := &detours[taken]
		trip.Lengthen(d.extraNM, d.shares, d.tollUSD)
	}
}

// soleOption is for a fleet that does not count hulls, where the cheapest is all that matters.
func (w *world) soleOption(ship *model.Costing, trip model.Trip, detours []detour) []option {
	best := cheapestOption(ship, trip, detours, 0)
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

func (w *world) optionsByShips(ship *model.Costing, trip model.Trip, detours []detour) (options []option) {
	most := cheapestOption(ship, trip, detours, 0).ships
	for ships := ship.FewestShips(&trip); 0 < ships && ships <= most && w.rules.allowsShips(ships); ships++ {
		if o := cheapestOption(ship, trip, detours, ships); o.ships > 0 {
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

// flowService describes a route, which may be nil, on the memory of calls.
func (w *world) flowService(r *route, calls []flow.Call) flow.Service {
	if r == nil {
		return flow.Service{Calls: calls[:0]}
	}
	kind, capacity := w.kindAndCapacity(r)
	s := evaluate.FlowService(w.Case, kind, capacity, r.ports, calls)
	for i, port := range r.ports {
		call := &s.Calls[i]
		call.NM = w.distance(port, r.ports[(i+1)%len(r.ports)])
		if t := r.timetable; t != nil {
			call.DepartureHour, call.Hours = t.startHour+t.arrivals[i]+t.callHours, t.hours[i]
		}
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

// withoutClosed is the calls that are made of a cycle of ports, which it does not change.
func (w *world) withoutClosed(ports []int) []int {
	isClosed := func(port int) bool { return w.Ports[port].Closed }
	if !slices.ContainsFunc(ports, isClosed) {
		return ports
	}
	return withoutRepeats(slices.DeleteFunc(slices.Clone(ports), isClosed))
}

// repriced prices the route, which may be nil, of another future of the same group.
func (w *world) repriced(r *route) (own *route, sails bool) {
	switch {
	case r == nil:
		return nil, true
	case r.timetable == nil:
		own = w.newRoute(r.class, r.ports)
	default:
		t := blankTimetable(w.shipTypes[r.class].Costing, r.ports, r.timetable.avoid)
		t.hours, t.arrivals = r.timetable.hours, r.timetable.arrivals
		t.startHour, t.steady = r.timetable.startHour, r.timetable.steady
		own = w.timedRoute(r, t, r.ships())
	}
	return own, own != nil
}

// proposedRoute is a priced route or, where time counts, an outline. It is nil if the
// class cannot sail the ports.
func (w *world) proposedRoute(class int, ports []int) *route {
	if w.timed {
		return w.outline(class, ports)
	}
	return w.newRoute(class, ports)
}

// withoutRepeats drops, in place, each port that repeats the one before it in the cycle.
func withoutRepeats(ports []int) []int {
	ports = slices.Compact(ports)
	if n := len(ports); n > 1 && ports[0] == ports[n-1] {
		return ports[:n-1]
	}
	return ports
}

// sameCycle reports whether two cycles differ only in where they start.
func sameCycle(a, b []int) bool {
	for start := range a {
		if n := len(a) - start; len(a) == len(b) && slices.Equal(a[start:], b[:n]) && slices.Equal(a[:start], b[n:]) {
			return true
		}
	}
	return false
}

func plainCalls(ports []int) []model.Call {
	calls := make([]model.Call, len(ports))
	for i, port := range ports {
		calls[i].Port = port
	}
	return calls
}
