package evaluate

import (
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/model"
)

// This file fits the hours of calls to their cargo.
//
// The first fit routes the cargo without any limit on lifts, and gives each call the hours that it
// then needs. That leaves money behind: a service's cost rises in steps with its time in port, and
// some cargo could as well take another ship, or is not worth a step. So the services then trade
// their time (fit_trade.go). Each fit is priced exactly, and the best is taken.

// fitter chooses the call hours of some services of a network.
type fitter struct {
	c     *model.Case
	given []model.Service
	// voyages is by service, and nil where the calls are not to be fitted.
	voyages []*model.Voyage
	best    *Outcome
}

func sailFitted(c *model.Case, services []model.Service) (*Outcome, error) {
	best, err := bestFit(c, services)
	if err != nil {
		return nil, err
	}
	if !best.WithinFleet && c.Params.CountsHulls {
		if held := fitWithinFleet(c, services); held != nil {
			best = held
		}
	}
	best.Unfitted = services
	return best, nil
}

// fitWithinFleet holds each service to the ships that it has with calls of the usual length. It is
// nil if those are too many as well.
func fitWithinFleet(c *model.Case, services []model.Service) *Outcome {
	usual, err := sailAsGiven(c, services)
	if err != nil || !usual.WithinFleet {
		return nil
	}
	held := slices.Clone(services)
	for i := range held {
		if !held[i].IsPartners() {
			held[i].Ships = usual.Sailings[i].Ships
		}
	}
	best, _ := bestFit(c, held) // nil tells of the error
	return best
}

func bestFit(c *model.Case, services []model.Service) (*Outcome, error) {
	f := &fitter{c: c, given: services, voyages: make([]*model.Voyage, len(services))}
	hours := make([][]float64, len(services))
	for i := range services {
		s := &services[i]
		if !c.FitsCallsOf(s) {
			continue
		}
		var err error
		if f.voyages[i], err = c.VoyageOf(s); err != nil {
			return nil, fmt.Errorf("service %s: %w", s.Name, err)
		}
		usualWork := max(0, c.Terms(s.Kind).CallHours-c.Params.Operations.BerthingHours)
		hours[i] = c.CallHoursFor(slices.Repeat([]float64{usualWork}, len(s.Calls)), f.mostPortHours(i))
	}
	if err := c.CheckMustCarry(); err != nil {
		return nil, err
	}
	// Where time counts, the hours change which paths exist, so a fit starts from the one before.
	rounds := 1
	if c.TimeCounts() {
		rounds = 3
	}
	for range rounds {
		var err error
		if hours, err = f.fitFrom(hours); err != nil {
			return nil, err
		}
	}
	return f.best, nil
}

// fitFrom tries the two fits on the timetable of some hours, and returns the hours of the second.
func (f *fitter) fitFrom(hours [][]float64) ([][]float64, error) {
	sailed, err := sailAsGiven(f.c, f.withHours(hours))
	if err != nil {
		return nil, err
	}
	t, err := newTrade(f, sailed)
	if err != nil {
		return nil, err
	}
	first := t.hours()
	if err := f.try(first); err != nil {
		return nil, err
	}
	t.improve()
	traded := t.hours()
	if slices.EqualFunc(first, traded, slices.Equal) {
		return traded, nil
	}
	return traded, f.try(traded)
}

func (f *fitter) withHours(hours [][]float64) []model.Service {
	services := slices.Clone(f.given)
	for i, own := range hours {
		if own != nil {
			services[i].CallHours = own
		}
	}
	return services
}

func (f *fitter) try(hours [][]float64) error {
	o, err := sailAsGiven(f.c, f.withHours(hours))
	if err != nil {
		return err
	}
	routing, err := o.Route(f.c)
	if err != nil {
		return err
	}
	o.Book(f.c, routing)
	if f.best == nil || (o.WithinFleet && !f.best.WithinFleet) || (o.WithinFleet == f.best.WithinFleet && o.Score().Beats(f.best.Score())) {
		f.best = o
	}
	return nil
}

// mostPortHours is the time that a service has left for its calls at top speed, or +Inf.
func (f *fitter) mostPortHours(service int) float64 {
	v, ships := f.voyages[service], f.given[service].Ships
	if ships == 0 {
		ships = v.Terms.MaxShips
	}
	if ships == 0 {
		return math.Inf(1)
	}
	return v.PortHoursAt(v.NM, v.Speeds.TopKnots, ships)
}

// workHours is the time that each of a service's calls takes for some lifts, without berthing.
func (f *fitter) workHours(service int, lifts []float64) []float64 {
	hours := make([]float64, len(lifts))
	for i, call := range f.given[service].Calls {
		hours[i] = lifts[i] / f.c.LiftsPerCallHour(f.voyages[service].Class, call.Port)
	}
	return hours
}
