package search

import (
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/search/anneal"
)

// This file settles the hours of calls before and after a search, where port time follows the cargo.

// withFittedCalls gives the services that lack call hours those that their cargo needs in a case. It leaves
// the rest of each open, and leaves a network that cannot sail as it is.
func withFittedCalls(c *model.Case, services []model.Service) []model.Service {
	if !c.FitsAnyCallsOf(services) {
		return services
	}
	o, err := evaluate.Sail(c, services)
	if err != nil {
		return services
	}
	services = slices.Clone(services)
	for i := range services {
		s := &services[i]
		at := slices.IndexFunc(o.Services, func(sailed model.Service) bool { return sailed.Name == s.Name })
		if c.FitsCallsOf(s) && at >= 0 && len(o.Services[at].Calls) == len(s.Calls) {
			s.CallHours = o.Services[at].CallHours
		}
	}
	return services
}

// withBestCalls has the evaluator fit the calls that a search has stretched, with their ships and with any. It
// can give up a little cargo to save a ship or a knot, which the search cannot.
func withBestCalls(c *model.Case, services []model.Service, settings *anneal.Settings) []model.Service {
	if !c.Params.Operations.LimitsLifts || c.TimeCounts() {
		return services
	}
	onSameShips := withCallsToFit(c, services, settings.Frozen, func(s model.Service) model.Service { return s })
	onAnyShips := withCallsToFit(c, services, settings.Frozen, model.Service.Freed)
	return bestAllowed(c, settings, services, onSameShips, onAnyShips)
}

// withCallsToFit changes each service that is not frozen, and takes its call hours away.
func withCallsToFit(c *model.Case, services []model.Service, frozen []string, change func(model.Service) model.Service) []model.Service {
	return lists.Map(services, func(s model.Service) model.Service {
		if slices.Contains(frozen, s.Name) {
			return s
		}
		return c.WithCallsToFit(change(s))
	})
}

// bestAllowed returns the first of some networks, unless another within the fleet and the limit on ships earns more.
func bestAllowed(c *model.Case, settings *anneal.Settings, first []model.Service, others ...[]model.Service) []model.Service {
	best, err := evaluate.Network(c, first)
	if err != nil {
		return first
	}
	hasTooMany := func(s model.Sailing) bool { return !s.IsPartners && !settings.Rules.AllowsShips(s.Ships) }
	for _, other := range others {
		o, err := evaluate.Network(c, other)
		if err == nil && o.WithinFleet && !slices.ContainsFunc(o.Sailings, hasTooMany) && o.Score().Beats(best.Score()) {
			best, first = o, o.AsSailed(c)
		}
	}
	return first
}
