package search

import (
	"context"
	"slices"
	"time"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/anneal"
	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/world"
)

// DefaultEvaluations is a budget of about ten seconds for a case of some sixty ports. It
// falls as evaluations get dearer.
func DefaultEvaluations(c *model.Case) int {
	evaluations := min(max(480_000_000/(1+len(c.Demands)), 20_000), 240_000)
	if c.TimeCounts() {
		return evaluations / 3
	}
	return evaluations
}

// DefaultRetimingEvaluations is the budget for keeping the routes of some services.
func DefaultRetimingEvaluations(services int) int { return 100 * max(services, 4) }

// Run returns the best network that it finds within the fleet and the rules, also when
// the context ends first.
func Run(ctx context.Context, c *model.Case, settings anneal.Settings) (services []model.Service, err error) {
	started := time.Now()
	settings = completed(c, settings)
	if settings.KeepRoutes {
		c, err = withRoomFor(c, settings.Start, settings.Frozen)
		if err != nil {
			return nil, err
		}
	}
	settings.Start = withoutDodges(c, settings.Start, &settings)
	o := outlook.New([]outlook.Scenario{{Case: c, Weight: 1}}, outlook.Mean, settings.Brief)
	own := &request{Settings: &settings, World: o.At(outlook.Place{}).World}
	given := own.givenNetwork()
	routes, err := own.startRoutes(given)
	if err != nil {
		return nil, err
	}
	start, err := o.Route([][][]*world.Route{{routes}})
	if err != nil {
		return nil, err
	}
	best, profitUSD, err := anneal.Improve(ctx, o, start, settings, started)
	if err != nil {
		return nil, err
	}
	if given != nil && given.Score().Weighed() > profitUSD+1e-8*given.RevenueUSD {
		return withBestCalls(c, given.Services, &settings), nil
	}
	services = own.Services(best[0][0])
	if settings.KeepRoutes {
		services = own.inGivenOrder(services)
	} else {
		services = withoutDodges(c, own.named(services), &settings)
	}
	if own.Stretches && given != nil {
		// The search's own figure is a guess where its ships lack the time for their calls.
		services = bestAllowed(c, &settings, services, given.Services)
	}
	return withBestCalls(c, services, &settings), nil
}

// completed freezes the partners' services, gives the start its call hours, and takes it for the user's network if no other is given.
func completed(c *model.Case, settings anneal.Settings) anneal.Settings {
	settings.Start = withFittedCalls(c, settings.Start)
	settings.Frozen = slices.Clone(settings.Frozen)
	for _, s := range settings.Start {
		if s.IsPartners() {
			settings.Frozen = append(settings.Frozen, s.Name)
		}
	}
	if settings.Given == nil {
		settings.Given = settings.Start
	}
	return settings
}
