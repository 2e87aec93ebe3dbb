package world

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/flow"
)

// Route is a priced service. It never changes, so networks can share it.
type Route struct {
	Name  string // of the user's service, while its calls are kept
	Class int    // -1 for a partner's service, and for a frozen size between two classes
	Ports []int
	// CallHours is nil where each call takes the time of the case's rules.
	CallHours []float64
	// Options are by ship count, from the fewest to the most that could pay.
	Options []option
	// Timetable is set where time counts, and there is then one option. A route that
	// has neither is an outline, which only a proposed move holds.
	Timetable *Timetable
	// Frozen is the user's service, if it must stay as it is.
	Frozen *model.Service
}

// option is a number of ships, and the cheapest way to sail a route with them.
type option struct {
	Ships   int
	costUSD float64
	// roundingUSD is the part of the cost that fractions of ships would save.
	roundingUSD float64
	detours     *model.Detour
	// mostPortHours is 0, unless the ships are too few for the route's calls. See stretchedOptions.
	mostPortHours float64
}

// Ships is the count of a route that has one option.
func (r *Route) Ships() int { return r.Options[0].Ships }

// Outline has a route's name, size and calls, and leaves the rest open.
func (r *Route) Outline() *Route {
	return &Route{Name: r.Name, Class: r.Class, Ports: r.Ports, CallHours: r.CallHours}
}

// KeepsCallsOf reports whether a route has another's calls, in the same places.
func (r *Route) KeepsCallsOf(other *Route) bool { return slices.Equal(r.Ports, other.Ports) }

// Links reports whether a route, which may be nil, calls at two ports.
func (r *Route) Links(from, to int) bool {
	return r != nil && slices.Contains(r.Ports, from) && slices.Contains(r.Ports, to)
}

// LegLike finds a leg between two ports, or else one that shares either end, or else
// returns -1. The route may be nil.
func (r *Route) LegLike(from, to int) int {
	like := -1
	for leg := 0; r != nil && leg < len(r.Ports); leg++ {
		sameFrom, sameTo := r.Ports[leg] == from, r.Ports[(leg+1)%len(r.Ports)] == to
		if sameFrom && sameTo {
			return leg
		}
		if sameFrom || sameTo {
			like = leg
		}
	}
	return like
}

func (w *World) allowsCalls(ports []int) bool {
	return len(ports) <= w.maxCalls && w.ServiceRules.Shape.allows(ports)
}

// Drafted is the outline of a route whose calls take their usual time. It keeps the ports.
func (w *World) Drafted(class int, ports []int) *Route {
	if w.Params.Operations.LimitsLifts {
		return &Route{Class: class, Ports: ports, CallHours: w.guessedHours(nil, class, len(ports))}
	}
	return &Route{Class: class, Ports: ports, CallHours: w.usualHoursAt(w.Classes[class].Kind, ports)}
}

// Proposed prices an outline, unless time counts: that leaves the pricing to its timetable. It is
// nil if the class cannot sail the calls, or the rules forbid them.
func (w *World) Proposed(outline *Route) *Route {
	if !w.Timed {
		return w.Priced(outline)
	}
	if !w.allowsCalls(outline.Ports) {
		return nil
	}
	if course, sails := w.Ships[outline.Class].Measure(outline.Ports, nil, nil); !sails || course.NM > w.maxRoundTripNM {
		return nil
	}
	return outline
}

// Sketch has only the classes and the open ports of some services, for moves to borrow from.
func (w *World) Sketch(services []model.Service) (routes []*Route) {
	for _, s := range services {
		if ports := w.WithoutClosed(model.PortsOf(s.Calls)); len(ports) >= 2 {
			routes = append(routes, &Route{Class: w.FleetClassOf(&s), Ports: ports})
		}
	}
	return routes
}

// NewRoute prices a cycle of ports, which it keeps. It returns nil if the class
// cannot sail them weekly, or the rules forbid them.
func (w *World) NewRoute(class int, ports []int) *Route { return w.Priced(w.Drafted(class, ports)) }

// Priced is NewRoute for an outline, which it fills in.
func (w *World) Priced(outline *Route) *Route {
	if !w.allowsCalls(outline.Ports) {
		return nil
	}
	return w.pricedWithin(w.maxRoundTripNM, outline)
}

// PricedAtAnyLength is Priced for calls that are known to be allowed.
func (w *World) PricedAtAnyLength(outline *Route) *Route { return w.pricedWithin(math.Inf(1), outline) }

func (w *World) pricedWithin(maxNM float64, r *Route) *Route {
	ship := &w.Ships[r.Class]
	if w.Stretches && r.CallHours == nil {
		r.CallHours = w.guessedHours(nil, r.Class, len(r.Ports))
	}
	course, sails := ship.Measure(r.Ports, nil, r.CallHours)
	if !sails || course.NM > maxNM {
		return nil
	}
	var room [8]model.Variant
	variants := ship.Variants(room[:0], r.Ports, nil, &course, nil)
	if w.sharesShipsOf(r.Class) {
		r.Options = w.optionsByShips(ship, variants)
	} else {
		r.Options = w.soleOption(ship, variants)
	}
	if w.Stretches {
		r.Options = w.stretchedOptions(ship, r, &variants[0].Trip)
	}
	if r.Options == nil {
		return nil
	}
	return r
}

// cheapestOption chooses the ways. It has no ships if none will do.
func cheapestOption(ship *Ship, variants []model.Variant, ships int) option {
	sailing, chosen := ship.SailCheapest(variants, ships)
	if chosen == nil {
		return option{costUSD: math.Inf(1)}
	}
	return option{Ships: sailing.Ships, costUSD: sailing.CostUSD(), roundingUSD: ship.roundingUSD(&chosen.Trip, &sailing), detours: chosen.Detours}
}

// soleOption is for routes that share no ships, where the cheapest is all that matters.
func (w *World) soleOption(ship *Ship, variants []model.Variant) []option {
	best := cheapestOption(ship, variants, 0)
	if !w.ServiceRules.AllowsShips(best.Ships) {
		// A count just below the cheapest may not be the best of those allowed.
		best = option{costUSD: math.Inf(1)}
		for _, o := range w.optionsByShips(ship, variants) {
			if o.costUSD < best.costUSD {
				best = o
			}
		}
	}
	if best.Ships == 0 {
		return nil
	}
	return []option{best}
}

func (w *World) optionsByShips(ship *Ship, variants []model.Variant) (options []option) {
	most := cheapestOption(ship, variants, 0).Ships
	if ship.whileIdle != nil {
		slowest, _ := ship.whileIdle.SailCheapest(variants, 0)
		most = max(most, slowest.Ships)
	}
	for ships := ship.FewestShips(&variants[0].Trip); 0 < ships && ships <= most && w.ServiceRules.AllowsShips(ships); ships++ {
		if o := cheapestOption(ship, variants, ships); o.Ships > 0 {
			options = append(options, o)
		}
	}
	return options
}

// KindAndCapacity are those of a route's ships.
func (w *World) KindAndCapacity(r *Route) (model.Kind, float64) {
	if r.Frozen != nil {
		return r.Frozen.Kind, r.Frozen.Capacity
	}
	return w.Classes[r.Class].Kind, w.Classes[r.Class].Capacity
}

// FlowService describes a route, which may be nil, on the memory of calls.
func (w *World) FlowService(r *Route, calls []flow.Call) flow.Service {
	if r == nil {
		return flow.Service{Calls: calls[:0]}
	}
	kind, room := w.KindAndCapacity(r)
	if r.Frozen != nil {
		room = r.Frozen.Room()
	}
	s := evaluate.FlowService(w.Case, kind, room, r.Ports, calls)
	switch {
	case !w.Params.Operations.LimitsLifts || (r.Frozen != nil && r.Frozen.IsPartners()):
	case w.Stretches && r.Frozen == nil:
		w.chargeForTime(&s, r.Class)
	default:
		w.limitLifts(&s, r)
	}
	for i, port := range r.Ports {
		call := &s.Calls[i]
		call.NM = w.Distance(port, r.Ports[(i+1)%len(r.Ports)])
		call.Fine = w.slotUSD(call.NM)
		if t := r.Timetable; t != nil {
			call.StayHours, call.Hours = t.CallHours(i), t.Hours[i]
			call.DepartureHour = t.StartHour + t.Arrivals[i] + call.StayHours
		}
	}
	return s
}

// Service writes a route out with one of its options, without a name unless it has kept the user's calls.
func (w *World) Service(r *Route, option int) model.Service {
	if r.Frozen != nil {
		return *r.Frozen
	}
	o := r.Options[option]
	s := model.Service{Name: r.Name, Calls: model.CallsAt(r.Ports), CallHours: r.CallHours}
	s.Kind, s.Capacity = w.KindAndCapacity(r)
	o.detours.Apply(s.Calls)
	if w.Stretches {
		s.CallHours = w.writtenHours(r, o)
	}
	if w.sharesShipsOf(r.Class) || w.Timed || w.ServiceRules.MaxShips > 0 {
		s.Ships = o.Ships
	}
	if t := r.Timetable; t != nil {
		s.StartHour = t.StartHour
		for leg, avoid := range t.Avoid {
			s.Calls[leg].Avoid = avoid
		}
		// Without its hours, a leg whose way is closed would take the cheapest one, however slow.
		if !t.steady || w.HasClosedWay(&s) {
			s.LegHours = t.Hours
		}
	}
	return s
}

// WithoutClosed is the calls that are made of a cycle of ports, which it does not change.
func (w *World) WithoutClosed(ports []int) []int {
	isClosed := func(port int) bool { return w.Ports[port].Closed }
	if !slices.ContainsFunc(ports, isClosed) {
		return ports
	}
	return WithoutRepeats(slices.DeleteFunc(slices.Clone(ports), isClosed))
}

// Repriced prices the route, which may be nil, of another future of the same group.
func (w *World) Repriced(r *Route) (own *Route, sails bool) {
	switch {
	case r == nil:
		return nil, true
	case r.Timetable == nil:
		own = w.Priced(r.Outline())
	default:
		t := BlankTimetable(w.Ships[r.Class].Costing, r, r.Timetable.Avoid)
		t.Hours, t.Arrivals = r.Timetable.Hours, r.Timetable.Arrivals
		t.StartHour, t.steady = r.Timetable.StartHour, r.Timetable.steady
		own = w.TimedRoute(r, t, r.Ships())
	}
	return own, own != nil
}

// WithoutRepeats drops, in place, each port that repeats the one before it in the cycle.
func WithoutRepeats(ports []int) []int {
	ports = slices.Compact(ports)
	if n := len(ports); n > 1 && ports[0] == ports[n-1] {
		return ports[:n-1]
	}
	return ports
}

// SameCycle reports whether two cycles differ only in where they start.
func SameCycle(a, b []int) bool {
	for start := range a {
		if n := len(a) - start; len(a) == len(b) && slices.Equal(a[start:], b[:n]) && slices.Equal(a[:start], b[n:]) {
			return true
		}
	}
	return false
}
