package search

import "math"

// cooling gives temperatures as shares of the gain on offer per port. A lone chain
// starts cooler than one of several: it has too few evaluations to gain from more heat.
type cooling struct{ loneStart, populationStart, end float64 }

var (
	untimedCooling = cooling{loneStart: 0.01, populationStart: 0.025, end: 0.0012}
	// Cargo is lost all at once when it becomes late, so the steps between networks are higher.
	timedCooling = cooling{loneStart: 0.04, populationStart: 0.09, end: 0.0025}
	// Retiming has few choices, and a small budget.
	retimingCooling = cooling{loneStart: 0.01, populationStart: 0.025, end: 0.0001}
)

// temperatureUSD falls geometrically as the share of the budget that is spent grows.
func (r *run) temperatureUSD(spent float64) float64 {
	schedule := untimedCooling
	switch {
	case r.KeepRoutes:
		schedule = retimingCooling
	case r.timed:
		schedule = timedCooling
	}
	start := schedule.populationStart
	if len(r.chains) == 1 {
		start = schedule.loneStart
	}
	return r.scaleUSD * start * math.Pow(schedule.end/start, spent)
}
