package search

import "math"

// cooling has a first and a last temperature, as shares of the gain on offer per port.
type cooling struct{ start, end float64 }

var (
	// A lone chain has too few evaluations to gain from a hot start.
	loneCooling = cooling{start: 0.015, end: 0.0012}
	// For many scenarios it needs more heat, or it often keeps a service that pays in only some.
	loneSharedCooling = cooling{start: 0.03, end: 0.0012}
	// Several chains start so on a budget of forkBudget, and hotter on a larger one.
	populationCooling = cooling{start: 0.008, end: 0.0012}
	// Cargo is lost all at once when it becomes late, so with time the steps between
	// networks are higher. This is for a budget of forkBudget or more.
	timedCooling = cooling{start: 0.09, end: 0.0025}
	// Retiming has few choices, and a small budget.
	retimingCooling = cooling{start: 0.01, end: 0.0001}
)

// A budget counts as no less than leastPlenty times forkBudget, and no more than mostPlenty times.
const leastPlenty, mostPlenty = 0.05, 16

// Heat lets more moves pass, and each of those is routed in every group. With more than
// mostHotGroups, that time gains as much when it is spent on further evaluations.
const mostHotGroups = 10

// temperatureUSD falls geometrically from epoch to epoch.
func (r *run) temperatureUSD(epoch int) float64 {
	c := r.cooling()
	return r.scaleUSD * c.start * math.Pow(c.end/c.start, float64(epoch)/epochs)
}

// cooling suits the budget, since a smaller one could not recover from as much heat.
func (r *run) cooling() cooling {
	plenty := min(max(float64(r.expected)/float64(forkBudget*r.ports), leastPlenty), mostPlenty)
	switch {
	case r.KeepRoutes:
		return retimingCooling
	case r.anyTimed:
		warmth := min(plenty, 1)
		return cooling{start: timedCooling.start * warmth, end: timedCooling.end * math.Sqrt(warmth)}
	case len(r.chains) == 1 && plenty < 1 && r.hasManyFutures() && len(r.groups) <= mostHotGroups:
		return loneSharedCooling
	case len(r.chains) == 1:
		return loneCooling
	}
	return cooling{start: populationCooling.start * math.Sqrt(max(plenty, 1)), end: populationCooling.end}
}
