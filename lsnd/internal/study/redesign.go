package study

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/study/store"
)

// This file takes the redesigns of one network through their stages, all scenarios in step:
//
//  1. In each round of search, a scenario starts from the best for it of all that has been found,
//     and borrows legs from the networks of the round before.
//  2. The last round's networks are offered to every scenario too.
//  3. Each gain is split by the network that the base case has ended with.
//
// A stage depends only on those before it, so no row depends on the number of cores or parts.

// searchWork is how many times the work of pricing a search counts in the progress.
const searchWork = 50

// Stages is the number of times that all parts must run, one after the other, to finish the plan.
func (p *Plan) Stages() int {
	if !slices.Contains(p.Responses, Redesign) {
		return 1
	}
	return p.Designer.Rounds() + 2
}

type redesign struct {
	*run
	network int
	// scenarios are the plan's, and then the base case if none of those is it.
	scenarios []Scenario
	base      int
	// standings are by scenario, after the latest stage.
	standings []standing
	// offered has the keys of the networks that have been offered to all.
	offered map[string]bool
}

func (r *run) newRedesign(network int) *redesign {
	d := &redesign{run: r, network: network, scenarios: r.plan.Scenarios, offered: map[string]bool{}}
	d.base = slices.IndexFunc(d.scenarios, func(s Scenario) bool { return len(s.Levers) == 0 })
	if d.base < 0 {
		d.base, d.scenarios = len(d.scenarios), append(slices.Clip(d.scenarios), Scenario{Name: "base"})
	}
	d.standings = slices.Repeat([]standing{{Best: notRun}}, len(d.scenarios))
	return d
}

func (d *redesign) work() int {
	return len(d.ownShare(len(d.scenarios))) * (searchWork*d.plan.Designer.Rounds() + 2)
}

func (d *redesign) runStages(ctx context.Context) {
	isWhole := true
	for stage := 0; stage < d.plan.Stages() && isWhole; stage++ {
		isWhole = d.runStage(ctx, stage)
	}
	for scenario := range d.plan.Scenarios {
		row := d.standings[scenario].Best
		switch {
		case isWhole || row.Status != OK:
		case d.Parts > 0:
			row = notRun
		default:
			row.Reason = "cancelled: this is the best so far, and another row's network may beat it"
		}
		*d.rowAt(scenario, d.network, Redesign) = row
	}
	if isWhole {
		d.BaseRedesigns = append(d.BaseRedesigns, d.standings[d.base].ForGains)
	}
}

// runStage reports whether all scenarios are through it.
func (d *redesign) runStage(ctx context.Context, stage int) bool {
	before := slices.Clone(d.standings)
	beforeKey := sync.OnceValue(func() string {
		if stage == 0 {
			return "" // so a longer sweep finds the first searches of a shorter one
		}
		return store.Key(before)
	})
	step, work := d.stepOf(stage, before)
	isThrough := make([]bool, len(d.scenarios))
	fetch := func(i int, compute func() (*standing, bool, error)) {
		key := func() string { return d.keys().standing(d.network, d.scenarios[i].Levers, stage, beforeKey()) }
		label := fmt.Sprintf("%s, stage %d", d.label(Redesign, d.network, d.scenarios[i]), stage+1)
		if now, _ := store.Cached(d.Store, label, key, compute); now != nil { // a failure is a row
			d.standings[i], isThrough[i] = *now, true
		}
	}
	d.each(ctx, len(d.scenarios), func(i, workers int) {
		fetch(i, func() (*standing, bool, error) {
			s := &seat{cell: d.newCell(d.scenarios[i].Levers, d.network, workers), standing: before[i]}
			s.take(ctx, step)
			return &s.standing, ctx.Err() == nil, nil
		})
		if ctx.Err() == nil {
			d.advance(work)
		}
	})
	for i := range d.scenarios {
		if !isThrough[i] && d.Parts > 0 {
			fetch(i, func() (*standing, bool, error) { return nil, false, nil }) // it is another part's to do
		}
	}
	return ctx.Err() == nil && !slices.Contains(isThrough, false)
}

// stepOf says what each scenario does in a stage, and how much work that is.
func (d *redesign) stepOf(stage int, before []standing) (step func(context.Context, *seat), work int) {
	rounds := d.plan.Designer.Rounds()
	finds := d.offers(before, d.offered, func(s standing) *[]model.Service { return s.Found })
	switch {
	case stage < rounds:
		return func(ctx context.Context, s *seat) {
			s.consider(ctx, finds())
			s.search(ctx, stage, finds())
		}, searchWork
	case stage == rounds:
		return func(ctx context.Context, s *seat) {
			s.consider(ctx, finds())
			s.settle()
		}, 1
	}
	chosen := func(s standing) *[]model.Service { return s.ForGains }
	winners := d.offers(before, map[string]bool{}, chosen)
	forBase := sync.OnceValue(func() *Subject { return d.subjectOf(d.base, chosen(before[d.base])) })
	return func(ctx context.Context, s *seat) {
		s.considerRetimed(ctx, winners)
		s.splitGain(ctx, forBase())
	}, 1
}

// offers picks a network from each standing, and leaves out those that have been seen. They are
// sailed only when asked for, as a stage that comes from the store needs none.
func (d *redesign) offers(standings []standing, seen map[string]bool, pick func(standing) *[]model.Service) func() []*Subject {
	var fresh []int
	for i, s := range standings {
		if key := store.Key(pick(s)); pick(s) != nil && !seen[key] {
			seen[key], fresh = true, append(fresh, i)
		}
	}
	return sync.OnceValue(func() []*Subject {
		return lists.Map(fresh, func(i int) *Subject { return d.subjectOf(i, pick(standings[i])) })
	})
}

// subjectOf is a network as it sails in its own scenario, or nil if there is none.
func (d *redesign) subjectOf(scenario int, services *[]model.Service) *Subject {
	if services == nil {
		return nil
	}
	c, _ := d.plan.CaseWith(d.scenarios[scenario].Levers) // it has a network, so its levers apply
	studied := d.subjects[d.network]
	withPartners := studied.withGiven(c, *services, model.Service.IsPartners)
	return NewSubject(c, studied.WithFrozen(c, withPartners, d.plan.Frozen))
}
