package search

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/evaluate"
	"linerlab/lsnd/internal/flow"
	"linerlab/lsnd/internal/model"
)

// startState makes the user's network a state within the fleet. Frozen services
// stay as they are. The others take the nearest size that is left, or go.
func (w *world) startState(given []model.Service, frozen []string) (*state, error) {
	services := w.SkipClosedPorts(given)
	s := &state{classCostUSD: make([]float64, len(w.Classes)), fixedUSD: w.Params.RejectionUSD * w.TotalDemand()}
	var free []model.Service
	shared, sharedErr := w.PriceAll(services)
	for i := range services {
		service := &services[i]
		if !slices.Contains(frozen, service.Name) {
			free = append(free, *service)
			continue
		}
		sailing, err := w.Price(service)
		if err != nil {
			return nil, fmt.Errorf("frozen service %s: %w", service.Name, err)
		}
		if sharedErr == nil && w.countsHulls {
			sailing, service.Ships = shared[i], shared[i].Ships // its share of the hulls, not all that it could use
		}
		r := w.frozenRoute(service, sailing)
		if s.routes = append(s.routes, r); r.class < 0 {
			s.fixedUSD += sailing.CostUSD()
		} else if !w.fits(s.routes, r.class) {
			return nil, fmt.Errorf("the frozen services need more of class %s than the fleet has", w.Classes[r.class].Name)
		}
	}
	// Sizes of the fleet go first, so that stand-ins do not take their ships.
	for _, exact := range []bool{true, false} {
		for _, service := range free {
			if (w.ClassIndex(service.Kind, service.Capacity) >= 0) == exact {
				s.routes = w.withNearestSize(s.routes, service)
			}
		}
	}
	for class := range w.Classes {
		s.classCostUSD[class] = w.allot(class, s.routes, make([]int, len(s.routes)))
	}
	rings := make([]flow.Service, len(s.routes))
	for slot, r := range s.routes {
		rings[slot] = w.flowService(r, nil)
	}
	s.solver = *flow.NewSolver(len(w.Ports), w.demands, flow.Clock{})
	return s, s.solver.Route(rings)
}

func (w *world) fits(routes []*route, class int) bool {
	return !math.IsInf(w.allot(class, routes, make([]int, len(routes))), 1)
}

func (w *world) withNearestSize(routes []*route, s model.Service) []*route {
	misfit := func(class int) float64 {
		ratio := math.Abs(math.Log(w.Classes[class].Capacity / s.Capacity))
		if w.Classes[class].Kind != s.Kind {
			ratio += 10
		}
		return ratio
	}
	classes := slices.Clone(w.usableClasses)
	slices.SortStableFunc(classes, func(a, b int) int { return cmp.Compare(misfit(a), misfit(b)) })
	// The user's own service may be longer than those that the search makes.
	lenient := *w
	lenient.maxRoundTripNM = math.Inf(1)
	for _, class := range classes {
		if r := lenient.newRoute(class, portsOf(s.Calls)); r != nil && w.fits(append(routes, r), class) {
			return append(routes, r)
		}
	}
	return routes
}

func portsOf(calls []model.Call) []int {
	ports := make([]int, len(calls))
	for i, call := range calls {
		ports[i] = call.Port
	}
	return ports
}

// givenNetwork prices the starting network if it sails within the fleet. It can beat
// the search, which may be unable to hold one of its services.
func (r *run) givenNetwork() *evaluate.Outcome {
	if given, err := evaluate.Network(r.Case, r.Start); err == nil && given.WithinFleet && len(r.Start) > 0 {
		return given
	}
	return nil
}

// named sorts the new services, the largest first, and names them. One that is as
// it was in the starting network keeps its name.
func (r *run) named(services []model.Service) []model.Service {
	slices.SortStableFunc(services, func(a, b model.Service) int {
		return cmp.Or(cmp.Compare(a.Kind, b.Kind), cmp.Compare(b.Capacity, a.Capacity))
	})
	taken := func(list []model.Service, name string) bool {
		return slices.ContainsFunc(list, func(s model.Service) bool { return s.Name == name })
	}
	numbers := map[string]int{}
	for i := range services {
		s := &services[i]
		for _, old := range r.Start {
			if s.Name == "" && old.Kind == s.Kind && old.Capacity == s.Capacity && sameCycle(portsOf(old.Calls), portsOf(s.Calls)) && !taken(services, old.Name) {
				s.Name = old.Name
			}
		}
		prefix := [...]string{"M", "F"}[s.Kind]
		if r.Rules == model.LinerlibRules {
			prefix = "S"
		}
		for s.Name == "" {
			numbers[prefix]++
			if name := fmt.Sprint(prefix, numbers[prefix]); !taken(r.Start, name) {
				s.Name = name
			}
		}
	}
	return services
}
