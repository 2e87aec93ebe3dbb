package search

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"time"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/search/anneal"
	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/world"
)

// This file finds the best network within a few changes of the start.

// Plan leads from a network to a better one.
type Plan struct {
	// Retimed is the start with its ships, speeds, ways and timetable chosen anew, which is no change.
	Retimed []model.Service
	Steps   []Step
}

// Step is one change, with the network after it.
type Step struct {
	Service, Change string
	Services        []model.Service
}

// String is as in "FE2: call at Yokohama before Busan".
func (s Step) String() string { return s.Service + ": " + s.Change }

// Last is the network after all steps.
func (p *Plan) Last() []model.Service {
	if len(p.Steps) == 0 {
		return p.Retimed
	}
	return p.Steps[len(p.Steps)-1].Services
}

// DefaultImprovingEvaluations grows with the changes, up to the budget of a design.
func DefaultImprovingEvaluations(c *model.Case, changes int) int {
	changesPerDesign := 40
	if c.TimeCounts() {
		changesPerDesign = 15 // much of it goes to the timetables
	}
	return DefaultEvaluations(c) * min(changes+1, changesPerDesign) / changesPerDesign
}

// Improve makes at most settings.MaxChanges changes to the start. If that is outside the fleet, so
// may the result be, but no further. If the context ends first, the plan is the best so far.
func Improve(ctx context.Context, c *model.Case, settings anneal.Settings) (*Plan, error) {
	started := time.Now()
	settings = completed(c, settings)
	// A few changes cannot make a service much longer than the user's own.
	settings.MaxRoundTripNM = cmp.Or(settings.MaxRoundTripNM, math.Inf(1))
	roomy, err := withRoomFor(c, settings.Start, settings.Frozen)
	if err != nil {
		return nil, err
	}
	limitAddedSizes(roomy, len(c.Classes), settings.Start)
	o := outlook.New([]outlook.Scenario{{Case: roomy, Weight: 1}}, outlook.Mean, settings.Brief)
	r := &improvement{request: request{Settings: &settings, World: o.At(outlook.Place{}).World}}
	plan := &Plan{}
	if plan.Retimed, err = r.retimed(ctx, settings.Start); err != nil {
		return nil, err
	}
	routes, err := r.firstRoutes(plan.Retimed)
	if err != nil {
		return nil, err
	}
	start, err := o.Route([][][]*world.Route{{routes}})
	if err != nil {
		return nil, err
	}
	best, _, err := anneal.Improve(ctx, o, start, settings, started)
	if err != nil {
		return nil, err
	}
	r.target = best[0][0]
	return plan, r.complete(ctx, plan)
}

// limitAddedSizes lets no change take more of the sizes that the real fleet lacks than the start does.
func limitAddedSizes(roomy *model.Case, firstAdded int, start []model.Service) {
	most := make([]int, len(roomy.Classes))
	for _, services := range [][]model.Service{start, lists.Map(start, model.Service.Freed)} {
		if o, err := evaluate.Sail(roomy, services); err == nil {
			for class, used := range o.FleetUsed {
				most[class] = max(most[class], used)
			}
		}
	}
	for class := firstAdded; class < len(most); class++ {
		roomy.Classes[class].Available = most[class]
	}
}

type improvement struct {
	request
	// origin and target are by ID, with their timetables where time counts.
	origin, target []*world.Route
}

// keeping is the settings that keep the routes of some services.
func (r *improvement) keeping(services []model.Service) anneal.Settings {
	rules := r.ServiceRules
	rules.MustCall = nil // changes may yet add such calls
	return anneal.Settings{
		Seed:        r.Seed,
		Evaluations: DefaultRetimingEvaluations(len(services)),
		Workers:     r.Workers,
		Start:       services,
		Frozen:      r.Frozen,
		Brief:       world.Brief{KeepRoutes: true, Rules: rules},
		Report:      func(anneal.Progress) {},
	}
}

func (r *improvement) retimed(ctx context.Context, services []model.Service) ([]model.Service, error) {
	if len(services) == 0 {
		return nil, nil
	}
	return Run(ctx, r.Case, r.keeping(services))
}

// firstRoutes ties the search to the origin, and adds the calls that it must make.
func (r *improvement) firstRoutes(services []model.Service) (routes []*world.Route, err error) {
	settings := r.keeping(services)
	kept := &request{Settings: &settings, World: world.Geographies{}.NewWorld(r.Case, settings.Brief)}
	if r.origin, err = kept.startRoutes(kept.givenNetwork()); err != nil {
		return nil, err
	}
	r.Leash = &world.Leash{Origin: slices.Clone(r.origin), MostChanges: r.MaxChanges}
	for id, one := range r.origin {
		if one.Frozen == nil {
			r.Leash.Origin[id] = cmp.Or(r.PricedAtAnyLength(one.Outline()), one)
		}
	}
	port, lacksPort := r.ServiceRules.MissingPort(r.origin)
	if !lacksPort {
		return r.origin, nil
	}
	if routes, err = r.withRequiredCalls(r.Leash.Origin); err != nil {
		return nil, err
	}
	if len(routes) < len(r.origin) || r.Leash.ChangesTo(routes) > r.MaxChanges || !r.CanReach(r.Leash.Origin, routes) {
		return nil, fmt.Errorf("found no network within %s that calls at %s and at the other ports that must be called at; allow more changes",
			wording.Counted(r.MaxChanges, "change"), r.Ports[port].Name)
	}
	if r.Timed {
		return r.atSteadySpeed(routes)
	}
	return routes, nil
}
