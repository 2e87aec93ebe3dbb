package search

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/parallel"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/edit"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/search/world"
)

// This file puts an improvement's changes in order, and in words.

// complete gives a plan its steps. Each is the most profitable after which the rest can still be sailed.
func (r *improvement) complete(ctx context.Context, plan *Plan) error {
	names, routes := make([]string, len(r.target)), r.Leash.Origin
	for id, one := range r.origin {
		names[id] = one.Name
	}
	if r.Timed && len(r.origin) > 0 {
		// Or what the search has gained by timetables alone would count for the first change.
		again, err := r.retimed(ctx, r.servicesOf(r.withKnownTimetables(routes), names))
		if err != nil {
			return err
		}
		plan.Retimed = r.betterOf(plan.Retimed, again)
	}
	for !world.HasLoopsOf(routes, r.target) {
		step, err := r.bestStep(routes)
		if err != nil {
			return err
		}
		routes = step.Routes
		if step.Kind == edit.Open {
			names[step.ID] = r.unusedName(r.Classes[step.After.Size].Kind, func(name string) bool { return slices.Contains(names, name) })
		}
		services := withBestCalls(r.Case, r.servicesOf(r.withKnownTimetables(routes), names), r.Settings)
		if r.Timed && !world.HasLoopsOf(routes, r.target) {
			if services, err = r.retimed(ctx, services); err != nil {
				return err
			}
		}
		plan.Steps = append(plan.Steps, Step{Service: names[step.ID], Change: r.describe(step.Step), Services: services})
	}
	return nil
}

// betterOf takes two networks that sail.
func (r *improvement) betterOf(first, second []model.Service) []model.Service {
	a, firstErr := evaluate.Network(r.Case, first)
	b, secondErr := evaluate.Network(r.Case, second)
	if firstErr == nil && secondErr == nil && b.Score().Beats(a.Score()) {
		return second
	}
	return first
}

func (r *improvement) bestStep(routes []*world.Route) (world.Step, error) {
	steps := slices.DeleteFunc(slices.Collect(r.StepsToward(routes, r.target)), func(step world.Step) bool {
		return !r.CanReach(step.Routes, r.target)
	})
	if len(steps) == 0 {
		return world.Step{}, errors.New("found no order in which the changes can be sailed")
	}
	scores := make([]evaluate.Score, len(steps))
	err := parallel.Try(len(steps), func(i int) error {
		services := r.Services(r.withKnownTimetables(steps[i].Routes))
		if r.Stretches {
			services = withCallsToFit(r.Case, services, r.Frozen, model.Service.Freed)
		}
		outcome, err := evaluate.Network(r.Case, services)
		if err == nil {
			scores[i] = outcome.Score()
		}
		return err
	})
	best := 0
	for i, score := range scores {
		if score.Beats(scores[best]) {
			best = i
		}
	}
	return steps[best], err
}

// withKnownTimetables gives the services that are as in the origin or as in the target their timetables from there.
func (r *improvement) withKnownTimetables(routes []*world.Route) []*world.Route {
	if !r.Timed {
		return routes
	}
	if world.HasLoopsOf(routes, r.target) {
		return r.target
	}
	timed := slices.Clone(routes)
	for id, one := range routes {
		for _, known := range []*world.Route{world.At(r.origin, id), r.target[id]} {
			if edit.Distance(one.Loop(), known.Loop()) == 0 {
				timed[id] = known
			}
		}
	}
	return timed
}

// servicesOf takes the names by ID.
func (r *improvement) servicesOf(routes []*world.Route, names []string) []model.Service {
	services, next := r.Services(routes), 0
	for id, one := range routes {
		if one != nil {
			services[next].Name = names[id]
			next++
		}
	}
	return r.inGivenOrder(services)
}

func (r *improvement) describe(step edit.Step) string {
	before, after := step.Before.Ports, step.After.Ports
	switch step.Kind {
	case edit.AddCall:
		return fmt.Sprintf("call at %s %s", r.Ports[after[step.To]].Name, r.place(after, step.To))
	case edit.MoveCall:
		return fmt.Sprintf("call at %s %s, not %s", r.Ports[after[step.To]].Name, r.place(after, step.To), r.place(before, step.From))
	case edit.DropCall:
		text := "drop the call at " + r.Ports[before[step.From]].Name
		if callsTwice(before, before[step.From]) {
			text += " " + r.place(before, step.From)
		}
		return text
	case edit.Resize:
		return fmt.Sprintf("sail %s in place of %s", r.shipsOf(step.After.Size, step.Before.Size), r.shipsOf(step.Before.Size, step.After.Size))
	case edit.Open:
		return fmt.Sprintf("open it between %s and %s, with %s", r.Ports[after[0]].Name, r.Ports[after[1]].Name, r.shipsOf(step.After.Size, step.After.Size))
	default:
		return "close the service"
	}
}

// place says where a call is: before the next port, or between two where the service calls at that one twice.
func (r *improvement) place(ports []int, call int) string {
	previous, next := ports[(call+len(ports)-1)%len(ports)], ports[(call+1)%len(ports)]
	if callsTwice(ports, next) {
		return fmt.Sprintf("between %s and %s", r.Ports[previous].Name, r.Ports[next].Name)
	}
	return "before " + r.Ports[next].Name
}

func callsTwice(ports []int, port int) bool {
	return slices.Contains(ports[slices.Index(ports, port)+1:], port)
}

// shipsOf names a class's kind only beside one of the other kind, or for a feeder.
func (r *improvement) shipsOf(class, beside int) string {
	own, noun := &r.Classes[class], ""
	if own.Kind == model.Feeder {
		noun = "feeders"
	} else if r.Classes[beside].Kind == model.Feeder {
		noun = "main ships"
	}
	return fmt.Sprintf("%s %s %s", wording.Thousands(own.Capacity, 0), strings.ToUpper(r.World.Rules.Unit()), cmp.Or(noun, "ships"))
}
