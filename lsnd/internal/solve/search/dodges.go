package search

import (
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/search/anneal"
)

// This file keeps calls out of a design that move no cargo, and only dodge Europe's charges.

// Dodges has, for each service, those of its dodging calls that a design may drop.
func Dodges(c *model.Case, o *evaluate.Outcome, settings *anneal.Settings) [][]int {
	dodges := o.DodgingCalls(c)
	for i, calls := range dodges {
		s := &o.Services[i]
		dodges[i] = slices.DeleteFunc(calls, func(call int) bool {
			return slices.Contains(settings.Frozen, s.Name) || slices.Contains(settings.Rules.MustCall, s.Calls[call].Port)
		})
	}
	return dodges
}

// withoutDodges drops such calls until none is left. It leaves a service as it is if that could
// not sail without them.
func withoutDodges(c *model.Case, services []model.Service, settings *anneal.Settings) []model.Service {
	for hasDropped := c.ChargesVoyages() && !settings.KeepRoutes && len(services) > 0; hasDropped; {
		o, err := evaluate.Network(c, services)
		if err != nil {
			break
		}
		hasDropped = false
		kept := o.AsSailed(c)
		for i, calls := range Dodges(c, o, settings) {
			if len(calls) == 0 {
				continue
			}
			if shorter, sails := withoutCalls(c, kept[i], calls); sails {
				kept[i], hasDropped = shorter, true
			}
		}
		if hasDropped {
			services = slices.DeleteFunc(kept, func(s model.Service) bool { return len(s.Calls) < 2 })
		}
	}
	return services
}

// withoutCalls may leave fewer than two calls, which withdraws the service.
func withoutCalls(c *model.Case, s model.Service, calls []int) (shorter model.Service, sails bool) {
	shorter = c.WithoutCalls(s, func(call int) bool { return slices.Contains(calls, call) })
	if len(shorter.Calls) < 2 {
		return shorter, true
	}
	shorter.Calls, shorter.ChoosesWays = model.CallsAt(model.PortsOf(shorter.Calls)), true
	shorter, _, err := c.PriceByCheapestWays(shorter)
	return shorter, err == nil
}
