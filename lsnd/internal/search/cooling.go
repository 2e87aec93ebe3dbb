package search

import "math"

// cooling has a first and a last temperature, as shares of the gain on offer per port.
type cooling struct{ start, end float64 }

var (
	// A lone chain has too few evaluations to gain from a hot start.
	loneCooling       = cooling{start: 0.01, end: 0.0012}
	populationCooling = cooling{start: 0.025, end: 0.0012}
	// Cargo is lost all at once when it becomes late, so with time the steps between
	// networks are higher. This is for a budget of forkBudget or more.
	timedCooling = cooling{start: 0.09, end: 0.0025}
	// Retiming has few choices, and a small budget.
	retimingCooling = cooling{start: 0.01, end: 0.0001}
)

// temperatureUSD falls geometrically from epoch to epoch.
func (r *run) temperatureUSD(epoch int) float64 {
	c := r.cooling(epoch)
	return r.scaleUSD * c.start * math.Pow(c.end/c.start, float64(epoch)/epochs)
}

func (r *run) cooling(epoch int) cooling {
	switch {
	case r.KeepRoutes:
		return retimingCooling
	case r.anyTimed:
		// A smaller budget could not recover from as much heat. A budget of time is
		// judged by the evaluations so far.
		budget := r.Evaluations
		if budget == 0 {
			budget = r.evaluations() * epochs / epoch
		}
		warmth := min(max(float64(budget)/float64(forkBudget*r.ports), 0.05), 1)
		return cooling{start: timedCooling.start * warmth, end: timedCooling.end * math.Sqrt(warmth)}
	case len(r.chains) == 1:
		return loneCooling
	}
	return populationCooling
}
