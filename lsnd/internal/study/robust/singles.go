package robust

import (
	"context"
	"fmt"
	"math"
	"slices"
	"time"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/study"
)

// This file designs for single scenarios. The search for all of them goes on from the best of
// those networks, and borrows from the rest.

// mostForMean is the most single scenarios that the objective mean designs for.
const mostForMean = 6

func (r *run) designSingles(ctx context.Context, base []model.Service) error {
	switch r.Objective {
	case Regret:
		return r.designForEach(ctx)
	case Worst:
		return r.designForHardest(ctx, base)
	}
	return r.designForTypical(ctx)
}

// addSingle designs for the nth of some scenarios.
func (r *run) addSingle(ctx context.Context, scenarios []int, n int, within time.Duration) (*evaluate.Outcome, error) {
	scenario := scenarios[n]
	own, err := r.designFor(ctx, r.caseOf(scenario), fmt.Sprintf("scenario %d of %d", n+1, len(scenarios)), within)
	if err != nil {
		return nil, r.inScenario(scenario, err)
	}
	name := "design for " + r.Plan.Scenarios[scenario].Name
	r.singles = append(r.singles, study.Network{Name: name, Services: r.withFrozen(own.Services)})
	return own, nil
}

// designForTypical designs for a few scenarios that stand for the rest. A trial in one scenario is
// several times as quick as a trial in all.
func (r *run) designForTypical(ctx context.Context) error {
	picked := newSample(r.c, r.Plan.Scenarios, Mean, mostForMean).picked
	within := r.timeFor(0.5/float64(len(picked)), 3)
	for n := range picked {
		if _, err := r.addSingle(ctx, picked, n, within); err != nil {
			return err
		}
	}
	return nil
}

// designForEach finds the baselines of regret. A scenario that is not searched has that of the
// design for the one that stands for it, with its routes kept.
func (r *run) designForEach(ctx context.Context) error {
	picked := r.sample.picked
	within := r.timeFor(0.5/float64(len(picked)), 3+len(picked)*len(picked)/len(r.Plan.Scenarios))
	for n, pick := range picked {
		own, err := r.addSingle(ctx, picked, n, within)
		if err != nil {
			return err
		}
		single := r.singles[n]
		var others []int
		for i, nearest := range r.sample.nearest {
			if nearest == pick && i != pick {
				others = append(others, i)
			}
		}
		r.baselines[pick] = Merit{ProfitUSD: own.ProfitUSD(), PenaltyUSD: own.ProfitUSD() - own.Score().Weighed()}
		for i, row := range r.rowsIn(ctx, single, others) {
			idle := evaluate.IdleScore(r.caseOf(others[i])) // the empty network sails anywhere
			r.baselines[others[i]] = Merit{ProfitUSD: idle.ProfitUSD, PenaltyUSD: idle.ProfitUSD - idle.Weighed()}
			r.baselines[others[i]].raiseTo(row)
		}
	}
	return nil
}

// designForHardest designs for the searched scenario in which the base design earns least. No network
// has a worst profit above the best for that scenario, so the search starts from there.
func (r *run) designForHardest(ctx context.Context, base []model.Service) error {
	free := study.NewSubject(r.c, base).Free(r.c)
	hardest, leastUSD := r.sample.picked[0], math.Inf(1)
	for _, i := range r.sample.picked {
		if ctx.Err() != nil {
			break
		}
		c := r.caseOf(i)
		cannotSail := func(s model.Service) bool {
			_, err := c.Price(&s)
			return err != nil
		}
		outcome, err := evaluate.Network(c, slices.DeleteFunc(c.SkipClosedPorts(free), cannotSail))
		if err != nil {
			return r.inScenario(i, err)
		}
		if outcome.Score().Weighed() < leastUSD {
			hardest, leastUSD = i, outcome.Score().Weighed()
		}
	}
	own, err := r.designFor(ctx, r.caseOf(hardest), "hardest scenario", r.timeFor(1.0/3, 2))
	if err != nil {
		return r.inScenario(hardest, err)
	}
	r.singles = []study.Network{{Name: "design for the hardest scenario", Services: r.withFrozen(own.Services)}}
	return nil
}

// bestStart is the best by the objective of the networks that have been priced everywhere. For the
// objective worst, it is the design for the hardest scenario.
func (r *run) bestStart(forBase []model.Service, base Contender, rivals []Contender) []model.Service {
	if r.Objective == Worst {
		return r.singles[0].Services
	}
	best, bestUSD := forBase, r.scoreUSD(base.Rows, r.sample.all, r.baselines)
	for _, rival := range rivals {
		if usd := r.scoreUSD(rival.Rows, r.sample.all, r.baselines); usd > bestUSD {
			best, bestUSD = rival.Services, usd
		}
	}
	return best
}
