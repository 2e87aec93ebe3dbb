package lsnd

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/explain"
	"linerlab/lsnd/internal/solve/search"
	"linerlab/lsnd/internal/study/design"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
)

// ImproveSettings say how far Improve may go.
type ImproveSettings struct {
	// MaxChanges is from 1 to 100. A change adds, drops or moves one call, gives a service another ship
	// size, closes a service, or opens one between two ports. Ship counts, speeds, ways and timetables
	// are chosen anew, and do not count.
	MaxChanges int
	// Design gives the seed, the budget, the frozen services and the rules on shape. Its Start stays empty.
	Design DesignSettings
}

const mostChanges = 100

// Improve finds the best network that it can within a few changes of a given one. It chooses them
// together, and the result's Steps lists them. To keep today's cargo, use Case.WithCustomersOf.
//
// The network must obey the rules on calls, ships and shape. A service that cannot sail in the case is
// withdrawn first, with a note. If the network is outside the fleet, the result may be too. For comparison,
// a short redesign follows without the limit. If the context ends first, Improve returns the best so far
// with the status Cancelled, and no error.
func Improve(ctx context.Context, c Case, n Network, settings ImproveSettings) (*Result, error) {
	c = c.withHubsOf(n)
	if err := errors.Join(c.Err(), checkImprovement(settings.MaxChanges, settings.Design)); err != nil {
		return nil, err
	}
	own := settings.Design.withBudgetFor(c, settings.MaxChanges)
	own.Start = n
	own, err := own.completed(c, 1)
	if err != nil {
		return nil, err
	}
	c, own.Start = withoutUnsailable(c, own)
	return bestOverSeeds(ctx, own, func(ofSeed DesignSettings) (*Result, error) { return improved(ctx, c, n, ofSeed, settings.MaxChanges) })
}

// improved takes the network as it was given, and settings that start from what can sail of it.
func improved(ctx context.Context, c Case, n Network, own DesignSettings, maxChanges int) (*Result, error) {
	internal := own.internal(c)
	internal.MaxChanges, internal.WithRedesign = maxChanges, true
	internal.Given, _ = n.resolve(c.data) // no new service takes a withdrawn one's name
	result, err := designed(ctx, c, own, internal)
	if err != nil {
		return nil, err
	}
	result.name = design.Improve
	if n.Name != "" {
		result.name = n.Name + " improved"
	}
	if result.plan, err = planOf(result, maxChanges); err != nil {
		return nil, err
	}
	// The network may be empty, or unable to sail with the ships that it fixes.
	result.before = cmp.Or(result.before, result.plan.results[0])
	return result, nil
}

// withoutUnsailable withdraws the start's services that cannot sail by any way, unless they are frozen, and notes them in the case.
func withoutUnsailable(c Case, settings DesignSettings) (Case, Network) {
	rest := settings.Start
	rest.Services = nil
	var withdrawn []string
	for i, s := range settings.internal(c).Start {
		if c.data.WhyCannotSail(c.data.WithCallsToFit(s.Freed())) != nil && !slices.Contains(settings.Frozen, s.Name) {
			withdrawn = append(withdrawn, s.Name)
			continue
		}
		kept := settings.Start.Services[i]
		kept.Name = s.Name // one without a name is named by its place
		rest.Services = append(rest.Services, kept)
	}
	if withdrawn != nil {
		c = c.warnedOf("Services that cannot sail are withdrawn, before and after, and count as no change: " + strings.Join(withdrawn, ", ") + ".")
	}
	return c, rest
}

func checkImprovement(changes int, s DesignSettings) error {
	switch {
	case changes < 1 || changes > mostChanges:
		return fmt.Errorf("the most changes must be from 1 to %d, not %d", mostChanges, changes)
	case s.Method == Composite || s.KeepRoutes || s.Start.Services != nil:
		return errors.New("an improvement searches from the given network; it takes no other method, start or kept routes")
	}
	return nil
}

func (s DesignSettings) withBudgetFor(c Case, changes int) DesignSettings {
	if s.Time == 0 && s.Evaluations == 0 {
		s.Evaluations = search.DefaultImprovingEvaluations(c.data, changes)
	}
	return s
}

// plan is an improvement's networks, priced.
type plan struct {
	facts.Plan
	// results are those after no step, one step and so on.
	results []*Result
}

func planOf(r *Result, maxChanges int) (*plan, error) {
	found := r.design.Improvement
	p := &plan{Plan: facts.Plan{MaxChanges: maxChanges}}
	price := func(name string, services []model.Service) (*Result, error) {
		return priced(r.c, name, services, r.sources)
	}
	for i, step := range append([]search.Step{{Services: found.Retimed}}, found.Steps...) {
		result, err := price(fmt.Sprint("step ", i), step.Services)
		if err != nil {
			return nil, err
		}
		p.results = append(p.results, result)
		p.Steps = append(p.Steps, facts.Step{Number: i, Service: step.Service, Change: step.Change, Outcome: result.outcome})
	}
	if found.Redesigned == nil {
		return p, nil
	}
	free, err := price("redesign", found.Redesigned)
	if err != nil {
		return nil, err
	}
	p.Redesign, p.RedesignChanges = free.outcome, explain.CountChanges(r.c.data, found.Retimed, found.Redesigned)
	return p, nil
}

var errNoSteps = errors.New("the result has no steps: it is not from Improve")

// Steps has a row for each change of an improvement, in an order in which every step can be sailed.
// Its gain and its profit are in USD per the case's period. A step may lose, if later ones need it.
// The first gain is over AfterStep(0), so it is the change's alone.
func (r *Result) Steps() dataframe.DataFrame {
	if r.plan == nil {
		return dataframe.DataFrame{Err: errNoSteps}
	}
	return frame.From(r.facts().StepsTable())
}

// AfterStep is an improvement's network after so many changes. After none it has the given
// routes, with ship counts, speeds, ways and timetables chosen anew.
func (r *Result) AfterStep(step int) (*Result, error) {
	switch {
	case r.plan == nil:
		return nil, errNoSteps
	case step < 0 || step >= len(r.plan.results):
		return nil, fmt.Errorf("there is no step %d: they go from 0 to %d", step, len(r.plan.results)-1)
	}
	return r.plan.results[step], nil
}
