package study

import (
	"context"
	"fmt"
	"hash/fnv"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/solve/evaluate"
)

// This file has what one scenario does in each stage of a redesign.

// standing is where a scenario's redesign stands after a stage. The store keeps it.
type standing struct {
	// Best is the best network so far within the fleet and the rules.
	Best Row
	// Found is the network that the stage's search returned.
	Found *[]model.Service
	// Kept is the score of the studied network with its routes kept, if it can sail.
	Kept *evaluate.Score
	// KeptBreaksRules is true if a redesign may not sail as that does.
	KeptBreaksRules bool
	// StandIn is that network, if it may be the answer of a redesign.
	StandIn *Row
	// ForGains is the best network once all that were found have been offered.
	ForGains *[]model.Service
}

// seat is a scenario at work on one stage.
type seat struct {
	*cell
	standing
}

// take does a step, unless the redesign has failed.
func (s *seat) take(ctx context.Context, step func(context.Context, *seat)) {
	s.Found = nil
	if failure, ok := s.open(); !ok {
		s.Best = failure
	}
	if s.Best.Status != Failed {
		step(ctx, s)
	}
}

// begin prices the studied network, and returns the services that the first search starts from.
func (s *seat) begin(ctx context.Context) []model.Service {
	kept := s.keepRoutes(ctx)
	if kept.outcome != nil {
		s.Kept = new(kept.outcome.Score())
		s.KeptBreaksRules = !s.plan.Designer.Allows(s.c, kept.outcome)
	}
	if len(s.plan.Frozen) > 0 {
		kept = s.keepRoutesWith(ctx, s.plan.Frozen)
	}
	if kept.outcome != nil && s.mayStandIn(kept.outcome) {
		s.StandIn = new(s.rowOf(answer{outcome: kept.outcome, chosen: true}))
	}
	if kept.chosen {
		return kept.outcome.Services
	}
	return s.subject.Free(s.c)
}

// mayStandIn reports whether the kept routes can be the answer of a redesign. Ships that
// were outside the fleet all along are the carrier's to keep, unless the scenario is
// about the fleet.
func (s *seat) mayStandIn(kept *evaluate.Outcome) bool {
	ownsItsShips := s.subject.outsideFleet && len(lever.WithEffect(s.levers, lever.OnFleet)) == 0
	return (kept.WithinFleet || ownsItsShips) && s.couldBeDesigned(kept)
}

func (s *seat) couldBeDesigned(o *evaluate.Outcome) bool {
	return s.plan.Designer.Allows(s.c, o) && !s.plan.Designer.Dodges(s.c, o, s.plan.Frozen)
}

func (s *seat) search(ctx context.Context, round int, finds []*Subject) {
	var start []model.Service
	if round == 0 {
		start = s.begin(ctx)
	} else {
		start = *s.Best.Chosen
	}
	salt := fnv.New64a()
	fmt.Fprint(salt, s.levers, round)
	task := s.task(start, s.plan.Frozen)
	task.Round, task.Salt = round, salt.Sum64()
	for _, found := range finds {
		task.Lenders = append(task.Lenders, found.given)
	}
	outcome, err := s.plan.Designer.Redesign(ctx, task)
	switch {
	case err == nil:
		s.Found = new(outcome.AsSailed(s.c))
		s.adopt(outcome)
	case round == 0 && ctx.Err() == nil:
		s.Best = Row{Status: Failed, Reason: err.Error()}
	}
}

func (s *seat) adopt(o *evaluate.Outcome) {
	if s.Best.Figures == nil || o.Score().Beats(s.Best.Figures.score()) {
		s.Best = s.rowOf(answer{outcome: o, chosen: true})
	}
}

// adoptIfAllowed takes another scenario's network if it obeys this one's fleet and rules.
func (s *seat) adoptIfAllowed(a answer) {
	if a.outcome != nil && a.outcome.WithinFleet && s.couldBeDesigned(a.outcome) {
		s.adopt(a.outcome)
	}
}

// with is the scenario's cell for another row's network, which must keep the rules as this row's does.
func (s *seat) with(subject *Subject) *cell {
	other := *s.cell
	other.subject, other.asDesigned = subject, true
	return &other
}

// consider prices some networks with their routes kept. Where time counts, that is a search of
// its own for each, so they only sail as they did.
func (s *seat) consider(ctx context.Context, offers []*Subject) {
	for i := 0; i < len(offers) && ctx.Err() == nil; i++ {
		if s.c.TimeCounts() {
			s.adoptIfAllowed(s.with(offers[i]).asBefore(s.plan.Frozen))
		} else {
			s.adoptIfAllowed(s.with(offers[i]).keepRoutesWith(ctx, s.plan.Frozen))
		}
	}
}

// considerRetimed makes up for what consider leaves out, for the networks that won some row.
func (s *seat) considerRetimed(ctx context.Context, winners func() []*Subject) {
	if !s.c.TimeCounts() {
		return
	}
	for _, winner := range winners() {
		s.adoptIfAllowed(s.with(winner).keepRoutesWith(ctx, s.plan.Frozen))
	}
}

// settle lets the studied network stand in, if nothing has beaten it.
func (s *seat) settle() {
	if s.StandIn != nil && s.StandIn.Figures.score().Beats(s.Best.Figures.score()) {
		s.Best = *s.StandIn
	}
	s.ForGains = s.Best.Chosen
}

// splitGain takes the redesign for the base case. No money measures a gain between networks
// that leave different amounts of must-carry cargo behind.
func (s *seat) splitGain(ctx context.Context, forBase *Subject) {
	if forBase == nil || s.Kept == nil {
		return
	}
	base := s.with(forBase)
	a := base.keepRoutesWith(ctx, s.plan.Frozen)
	if a.outcome == nil {
		base.asDesigned = false // a closure may take more ships than the rules allow
		a = base.keepRoutesWith(ctx, s.plan.Frozen)
	}
	if a.outcome == nil {
		s.Best.Reason = "the gain is not split, as the redesign for the base case cannot sail here: " + a.err.Error()
		return
	}
	anyway, best := a.outcome.Score(), s.Best.Figures.score()
	if !s.Kept.LeavesAsMuchAs(anyway) || !s.Kept.LeavesAsMuchAs(best) {
		return
	}
	s.Best.Gain = &Gain{AnywayUSD: anyway.ProfitUSD - s.Kept.ProfitUSD, AdaptingUSD: best.ProfitUSD - anyway.ProfitUSD}
	switch {
	case !a.outcome.WithinFleet && s.Best.Figures.WithinFleet:
		s.Best.Reason = "the redesign for the base case is outside this row's fleet, so adapting to it has a cost"
	case !base.asDesigned:
		s.Best.Reason = "the redesign for the base case breaks the rules on shape here, so adapting to them has a cost"
	case s.KeptBreaksRules && s.Kept.Beats(best):
		s.Best.Reason = "the kept routes earn more, but break a rule on shape, such as the limit on ships"
	}
}
