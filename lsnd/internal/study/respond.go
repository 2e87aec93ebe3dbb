package study

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/solve/evaluate"
)

// cell is one network in one scenario. One goroutine works on it.
type cell struct {
	plan     *Plan
	levers   []lever.Setting
	subject  *Subject
	routings *routings
	workers  int
	// start, if set, has timetables to retime from.
	start []model.Service
	// asDesigned holds kept routes to the Designer's rules.
	asDesigned bool

	// c is the scenario's case, once a row has needed it.
	c *model.Case
}

// answer is a priced network, or the status and the reason why there is none.
type answer struct {
	outcome *evaluate.Outcome
	// chosen is true if the row must keep the network, to be opened again.
	chosen bool
	status Status
	// err may also stand beside an outcome, to explain it.
	err error
}

// open applies the scenario's levers. If they do not apply, it returns the row that says so.
func (x *cell) open() (failure Row, ok bool) {
	if x.c == nil {
		c, errs := x.plan.CaseWith(x.levers)
		if errs != nil {
			return Row{Status: Failed, Reason: errors.Join(errs...).Error()}, false
		}
		x.c = c
	}
	return Row{}, true
}

// respond is for the responses that need no other row.
func (x *cell) respond(ctx context.Context, response Response) Row {
	if failure, ok := x.open(); !ok {
		return failure
	}
	if response == Improve {
		return x.improve(ctx)
	}
	var a answer
	if response == AsBefore {
		a = x.asBefore(nil)
	} else {
		a = x.keepRoutes(ctx)
	}
	row := x.rowOf(a)
	if a.outcome != nil {
		row.Figures.Withdrawn = x.subject.missingFrom(a.outcome)
	}
	return row
}

// improve starts from the kept routes. To withdraw a service that cannot sail counts as no change.
func (x *cell) improve(ctx context.Context) Row {
	kept := x.keepRoutesWith(ctx, x.plan.Frozen)
	if kept.outcome == nil {
		return x.rowOf(kept)
	}
	outcome, changes, err := x.plan.Designer.Improve(ctx, x.task(kept.outcome.AsSailed(x.c), x.plan.Frozen))
	row := x.rowOf(designed(ctx, outcome, err, Failed))
	if row.Figures != nil {
		row.Figures.Withdrawn, row.Figures.Changes = x.subject.missingFrom(kept.outcome), changes
	}
	return row
}

func (x *cell) rowOf(a answer) Row {
	if a.outcome == nil {
		return Row{Status: a.status, Reason: a.err.Error()}
	}
	row := Row{Status: OK, Figures: figuresOf(x.c, a.outcome)}
	if a.err != nil {
		row.Reason = a.err.Error()
	}
	if a.chosen {
		row.Chosen = new(a.outcome.AsSailed(x.c))
	}
	return row
}

func (x *cell) price(services []model.Service) answer {
	outcome, err := evaluate.Sail(x.c, services)
	if err != nil {
		return answer{status: Infeasible, err: err}
	}
	if err := x.routings.route(x.c, outcome); err != nil {
		return answer{status: Failed, err: err}
	}
	return answer{outcome: outcome}
}

func (x *cell) asBefore(frozen []string) answer {
	services, err := x.subject.AsBefore(x.c)
	if err != nil {
		return answer{status: Infeasible, err: err}
	}
	return x.price(x.subject.WithFrozen(x.c, services, frozen))
}

func (x *cell) keepRoutes(ctx context.Context) answer {
	if x.asDesigned {
		return x.keepRoutesWith(ctx, x.plan.Frozen)
	}
	return x.keepRoutesWith(ctx, nil)
}

// keepRoutesWith keeps the routes that can sail.
func (x *cell) keepRoutesWith(ctx context.Context, frozen []string) answer {
	all := x.keepAllRoutes(ctx, frozen)
	if all.status != Infeasible {
		return all
	}
	rest, withdraws := x.withoutUnsailable(frozen)
	if !withdraws {
		return all
	}
	kept := rest.keepAllRoutes(ctx, frozen)
	kept.chosen = kept.outcome != nil
	return kept
}

// keepAllRoutes chooses ways, ships and speeds anew, unless the old ones are better.
func (x *cell) keepAllRoutes(ctx context.Context, frozen []string) answer {
	anew := x.chooseAnew(ctx, frozen)
	if anew.status == NotRun || !x.oldMayBeBetter(anew) {
		return anew
	}
	old := x.asBefore(frozen)
	if old.outcome != nil && x.keepsRules(old.outcome) && (anew.outcome == nil || isBetter(old.outcome, anew.outcome)) {
		old.chosen = true
		if anew.err != nil {
			old.err = fmt.Errorf("it sails as before, since nothing could be chosen anew: %w", anew.err)
		}
		return old
	}
	return anew
}

// chooseAnew asks the Designer only where the cheapest ways and speeds are not the whole answer.
func (x *cell) chooseAnew(ctx context.Context, frozen []string) answer {
	if x.c.TimeCounts() && len(x.subject.given) > 0 {
		return x.retime(ctx, frozen)
	}
	cheapest := x.price(x.subject.WithFrozen(x.c, x.subject.Free(x.c), frozen))
	if cheapest.outcome != nil && !x.keepsRules(cheapest.outcome) {
		return x.retime(ctx, frozen)
	}
	// Without its own network, the row would be opened again with every service free, on its given ways.
	if cheapest.outcome != nil {
		hasDetours := slices.ContainsFunc(x.subject.given, avoidsACanal) || slices.ContainsFunc(cheapest.outcome.Services, avoidsACanal)
		cheapest.chosen = hasDetours || cheapest.outcome.Unfitted != nil || (x.asDesigned && len(frozen) > 0)
	}
	return cheapest
}

func (x *cell) keepsRules(kept *evaluate.Outcome) bool {
	return !x.asDesigned || x.plan.Designer.Allows(x.c, kept)
}

func avoidsACanal(s model.Service) bool {
	return slices.ContainsFunc(s.Calls, func(call model.Call) bool { return call.Avoid != 0 })
}

// oldMayBeBetter is false where each service has just taken the cheapest of all the
// ways in which it could have sailed before.
func (x *cell) oldMayBeBetter(anew answer) bool {
	hasLegHours := slices.ContainsFunc(x.subject.given, func(s model.Service) bool { return len(s.LegHours) > 0 })
	return anew.outcome == nil || hasLegHours || x.c.TimeCounts() || x.c.SharesShips() || x.c.Params.Operations.LimitsLifts
}

// isBetter compares two ways to sail the same routes. Outside the fleet, more profit
// counts only if it takes no more ships.
func isBetter(a, b *evaluate.Outcome) bool {
	if a.WithinFleet != b.WithinFleet {
		return a.WithinFleet
	}
	for class, used := range a.FleetUsed {
		if !a.WithinFleet && used > b.FleetUsed[class] {
			return false
		}
	}
	return a.Score().Beats(b.Score())
}

func (x *cell) retime(ctx context.Context, frozen []string) answer {
	start, err := x.subject.AsBefore(x.c)
	if err != nil || slices.ContainsFunc(start, hasLegWithoutTime) {
		start = x.subject.Free(x.c)
	}
	if len(x.start) > 0 {
		start = x.start
	}
	outcome, err := x.plan.Designer.Retime(ctx, x.task(start, frozen))
	return designed(ctx, outcome, err, Infeasible)
}

func hasLegWithoutTime(s model.Service) bool {
	return len(s.LegHours) > 0 && slices.Min(s.LegHours) <= 0
}

func (x *cell) task(start []model.Service, frozen []string) Task {
	start = x.subject.withPartners(x.c, x.subject.WithFrozen(x.c, start, frozen))
	return Task{Case: x.c, Start: start, Given: x.subject.given, Frozen: frozen, AsDesigned: x.asDesigned, Workers: x.workers}
}

// designed is the answer of a Designer. A cancelled one's best so far is not a row.
func designed(ctx context.Context, outcome *evaluate.Outcome, err error, statusOnError Status) answer {
	switch {
	case ctx.Err() != nil && err != nil:
		return answer{status: NotRun, err: errors.New("cancelled")}
	case ctx.Err() != nil:
		return answer{status: NotRun, err: fmt.Errorf("cancelled; the best so far earned %.0f", outcome.ProfitUSD())}
	case err != nil:
		return answer{status: statusOnError, err: err}
	}
	return answer{outcome: outcome, chosen: true}
}
