package search

import (
	"cmp"
	"fmt"
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/explain"
)

// named names a design's services after the user's network. Each of those hands its name to the
// service that is most like it, and the new ones get names that were not in use. It sorts them, the largest first.
func (r *request) named(services []model.Service) []model.Service {
	var unnamed []*model.Service
	slices.SortStableFunc(services, largestFirst)
	for i := range services {
		if !slices.Contains(r.Frozen, services[i].Name) {
			services[i].Name, unnamed = "", append(unnamed, &services[i])
		}
	}
	namesakes := slices.DeleteFunc(slices.Clone(r.Given), func(s model.Service) bool { return slices.Contains(r.Frozen, s.Name) || s.IsPartners() })
	heirs := lists.Map(unnamed, func(s *model.Service) model.Service { return *s })
	for i, heir := range explain.Heirs(r.Case, namesakes, heirs) {
		if heir >= 0 {
			unnamed[heir].Name = namesakes[i].Name
		}
	}
	for _, s := range unnamed {
		if s.Name == "" {
			s.Name = r.unusedName(s.Kind, func(name string) bool { return hasName(services, name) })
		}
	}
	return services
}

// unusedName numbers a new service.
func (r *request) unusedName(kind model.Kind, isTaken func(name string) bool) string {
	prefix := [...]string{model.Main: "M", model.Feeder: "F"}[kind]
	if r.World.Rules == model.LinerlibRules {
		prefix = "S"
	}
	for number := 1; ; number++ {
		if name := fmt.Sprint(prefix, number); !hasName(r.Given, name) && !isTaken(name) {
			return name
		}
	}
}

func largestFirst(a, b model.Service) int {
	return cmp.Or(cmp.Compare(a.Kind, b.Kind), cmp.Compare(b.Capacity, a.Capacity))
}

// inGivenOrder sorts services as the user's network has their names. New ones come last.
func (r *request) inGivenOrder(services []model.Service) []model.Service {
	place := func(s model.Service) int {
		if at := slices.IndexFunc(r.Given, func(given model.Service) bool { return given.Name == s.Name }); at >= 0 {
			return at
		}
		return len(r.Given)
	}
	slices.SortStableFunc(services, func(a, b model.Service) int { return place(a) - place(b) })
	return services
}

func hasName(services []model.Service, name string) bool {
	return slices.ContainsFunc(services, func(s model.Service) bool { return s.Name == name })
}
