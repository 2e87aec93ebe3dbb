package search

import (
	"cmp"
	"fmt"
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/world"
)

// named sorts the new services, the largest first, and names them. One that has the
// calls and the size of a service of the starting network keeps its name.
func (r *request) named(services []model.Service) []model.Service {
	slices.SortStableFunc(services, largestFirst)
	numbers := map[string]int{}
	for i := range services {
		s := &services[i]
		for _, old := range r.Start {
			sameShips := old.Kind == s.Kind && old.Capacity == s.Capacity
			if s.Name == "" && sameShips && world.SameCycle(model.PortsOf(old.Calls), model.PortsOf(s.Calls)) && !hasName(services, old.Name) {
				s.Name = old.Name
			}
		}
		prefix := [...]string{model.Main: "M", model.Feeder: "F"}[s.Kind]
		if r.World.Rules == model.LinerlibRules {
			prefix = "S"
		}
		for s.Name == "" {
			numbers[prefix]++
			if name := fmt.Sprint(prefix, numbers[prefix]); !hasName(r.Start, name) {
				s.Name = name
			}
		}
	}
	return services
}

func largestFirst(a, b model.Service) int {
	return cmp.Or(cmp.Compare(a.Kind, b.Kind), cmp.Compare(b.Capacity, a.Capacity))
}

// inGivenOrder sorts services that have kept their names as the starting network has them.
func (r *request) inGivenOrder(services []model.Service) []model.Service {
	place := func(s model.Service) int {
		return slices.IndexFunc(r.Start, func(given model.Service) bool { return given.Name == s.Name })
	}
	slices.SortStableFunc(services, func(a, b model.Service) int { return place(a) - place(b) })
	return services
}

func hasName(services []model.Service, name string) bool {
	return slices.ContainsFunc(services, func(s model.Service) bool { return s.Name == name })
}
