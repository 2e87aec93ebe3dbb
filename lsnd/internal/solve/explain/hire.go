package explain

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/flow"
)

// ShipWorth is what a ship is worth to a service in a period, before the ship's own cost. It is NaN
// where the service cannot sail so, or would leave more must-carry cargo behind.
type ShipWorth struct{ OneMoreUSD, OneFewerUSD float64 }

// WorthOfShips tries each of our services with one ship more and one fewer, at one speed and on
// the same ways. The others stay as they sail.
func WorthOfShips(c *model.Case, o *evaluate.Outcome) ([]ShipWorth, error) {
	worths := make([]ShipWorth, len(o.Services))
	try := func(trial int, solver *flow.Solver) (err error) {
		service := trial / 2
		if trial%2 == 0 {
			worths[service].OneMoreUSD, err = gainOfShips(c, o, service, 1, solver)
			return err
		}
		gainUSD, err := gainOfShips(c, o, service, -1, solver)
		worths[service].OneFewerUSD = -gainUSD
		return err
	}
	if c.TimeCounts() {
		return worths, onCopies(c, o, 2*len(worths), try)
	}
	for trial := range 2 * len(worths) {
		_ = try(trial, nil) // only a routing can fail
	}
	return worths, nil
}

// gainOfShips takes the outcome's routing in a solver, or nil where time does not count.
func gainOfShips(c *model.Case, o *evaluate.Outcome, service, added int, solver *flow.Solver) (float64, error) {
	changed, was := o.Services[service], o.Sailings[service]
	changed.Ships, changed.Knots, changed.LegHours = was.Ships+added, 0, nil
	sailing, err := c.Price(&changed)
	if err != nil || changed.Ships == 0 || changed.IsPartners() {
		return math.NaN(), nil //nolint:nilerr // that it cannot sail is the answer
	}
	besidesShipsUSD := func(s model.Sailing) float64 { return s.CostUSD() - s.USD[model.ShipsLine] }
	savedUSD := besidesShipsUSD(was) - besidesShipsUSD(sailing)
	if solver == nil {
		return savedUSD, nil
	}
	// The copy keeps the old costs, so its profit differs by the cargo alone.
	retimed := *o
	retimed.Legs = slices.Clone(o.Legs)
	retimed.Legs[service] = c.Timetable(&changed, sailing)
	solver.Set(service, retimed.FlowServices(c)[service])
	routing, err := solved(solver)
	if err != nil {
		// Rounding errors can stall a warm start where a cold one succeeds.
		if routing, err = retimed.Route(c); err != nil {
			return 0, err
		}
	}
	retimed.Book(c, routing)
	if retimed.Shortfall > o.Shortfall && !retimed.Score().LeavesAsMuchAs(o.Score()) {
		return math.NaN(), nil
	}
	return savedUSD + retimed.ProfitUSD() - o.ProfitUSD(), nil
}
