package search

import (
	"cmp"
	"math"
	"slices"

	"linerlab/lsnd/internal/flow"
	"linerlab/lsnd/internal/model"
)

// route is a priced service. It never changes, so networks can share it.
type route struct {
	class int // -1 for a frozen size between two classes
	ports []int
	// options are by ship count, from the fewest to the cheapest.
	options []option
	// detours are the legs that could avoid a canal, the most worthwhile first.
	detours []detour
	// frozen is the user's service, if it must stay as it is.
	frozen *model.Service
}

type option struct {
	ships   int
	costUSD float64
	detours int // how many are taken
}

type detour struct {
	leg              int
	avoid            model.Canals
	extraNM, tollUSD float64 // tollUSD is saved
}

// newRoute prices a cycle of ports, which it keeps. It returns nil if the class
// cannot sail them weekly.
func (w *world) newRoute(class int, ports []int) *route {
	ship := &w.Classes[class]
	if len(ports) > maxCalls {
		return nil
	}
	r := route{class: class, ports: ports}
	trip := model.Trip{Calls: len(ports)}
	for i, port := range ports {
		next := ports[(i+1)%len(ports)]
		way := w.Way(port, next, ship, 0)
		if way == nil || !w.Admits(port, ship) {
			return nil
		}
		trip.NM += way.NM
		trip.CallsUSD += w.CallUSD(port, ship)
		if toll := ship.TollUSD(way.Canals); toll > 0 {
			trip.TollsUSD += toll
			r.addDetour(w, i, way)
		}
	}
	if trip.NM > w.maxRoundTripNM {
		return nil
	}
	slices.SortStableFunc(r.detours, func(a, b detour) int { return cmp.Compare(a.extraNM/a.tollUSD, b.extraNM/b.tollUSD) })
	if w.countsHulls {
		r.options = w.optionsByShips(ship, trip, r.detours)
	} else if best := w.cheapestOption(ship, trip, r.detours, 0); best.ships > 0 {
		r.options = []option{best}
	}
	if r.options == nil {
		return nil
	}
	return &r
}

// addDetour notes the way round that saves the most toll per extra mile.
func (r *route) addDetour(w *world, leg int, direct *model.Way) {
	ship := &w.Classes[r.class]
	var best detour
	for _, avoid := range [...]model.Canals{model.Suez, model.Panama, model.Suez | model.Panama} {
		way := w.Way(r.ports[leg], r.ports[(leg+1)%len(r.ports)], ship, avoid)
		if way == nil {
			continue
		}
		d := detour{leg, avoid, way.NM - direct.NM, ship.TollUSD(direct.Canals) - ship.TollUSD(way.Canals)}
		if d.tollUSD > 0 && (best.avoid == 0 || d.extraNM/d.tollUSD < best.extraNM/best.tollUSD) {
			best = d
		}
	}
	if best.avoid != 0 {
		r.detours = append(r.detours, best)
	}
}

// cheapestOption chooses how many detours to take. It has no ships if none will do.
func (w *world) cheapestOption(ship *model.Class, trip model.Trip, detours []detour, ships int) option {
	best := option{costUSD: math.Inf(1)}
	for taken := 0; ; taken++ {
		sailing, ok := w.Sail(ship, trip, ships, 0)
		if ok && sailing.CostUSD() < best.costUSD {
			best = option{sailing.Ships, sailing.CostUSD(), taken}
		}
		if !ok || taken == len(detours) {
			return best
		}
		trip.NM += detours[taken].extraNM
		trip.TollsUSD -= detours[taken].tollUSD
	}
}

func (w *world) optionsByShips(ship *model.Class, trip model.Trip, detours []detour) (options []option) {
	most := w.cheapestOption(ship, trip, detours, 0).ships
	for ships := w.FewestShips(ship, trip, 0); 0 < ships && ships <= most; ships++ {
		if o := w.cheapestOption(ship, trip, detours, ships); o.ships > 0 {
			options = append(options, o)
		}
	}
	return options
}

// frozenRoute keeps a user's service exactly as it sails.
func (w *world) frozenRoute(s *model.Service, sailing model.Sailing) *route {
	return &route{class: w.ClassIndex(s.Kind, s.Capacity), ports: portsOf(s.Calls), frozen: s, options: []option{{sailing.Ships, sailing.CostUSD(), 0}}}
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
	s := flow.Service{Capacity: capacity * w.Rules.Weeks(), Calls: calls[:0]}
	for i, port := range r.ports {
		s.Calls = append(s.Calls, flow.Call{Port: port, MoveCost: w.MoveUSD(kind, port), NM: w.distance(port, r.ports[(i+1)%len(r.ports)])})
	}
	return s
}

// service writes a route out, without a name unless it is frozen.
func (w *world) service(r *route, o option) model.Service {
	if r.frozen != nil {
		return *r.frozen
	}
	s := model.Service{Calls: make([]model.Call, len(r.ports))}
	s.Kind, s.Capacity = w.kindAndCapacity(r)
	for i, port := range r.ports {
		s.Calls[i].Port = port
	}
	for _, d := range r.detours[:o.detours] {
		s.Calls[d.leg].Avoid = d.avoid
	}
	if w.countsHulls {
		s.Ships = o.ships
	}
	return s
}
