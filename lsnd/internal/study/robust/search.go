package robust

import (
	"context"
	"math"
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/search"
	"linerlab/lsnd/internal/solve/search/anneal"
	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/study"
	"linerlab/lsnd/internal/study/design"
)

// This file has the search for all scenarios at once.

// Where the network cannot sail in scenarios that were not searched, up to addedAtOnce of those
// join the search, which goes on with repairShare of its budget. That is done at most mostRepairs times.
const addedAtOnce, mostRepairs, repairShare = 4, 4, 0.25

// searchForAll returns a network with its rows in every scenario. It borrows from the base
// design, and from those for single scenarios.
func (r *run) searchForAll(ctx context.Context, from, base []model.Service) (Contender, error) {
	settings := r.Design.Settings
	settings.Lenders = [][]model.Service{base}
	for _, single := range r.singles {
		settings.Lenders = append(settings.Lenders, single.Services)
	}
	settings.Start, settings.Time = from, r.timeFor(1, 1)
	for repairs := 0; ; repairs++ {
		shared, err := r.search(ctx, settings, repairs == 0)
		if err != nil {
			return Contender{}, err
		}
		starts := make([][]model.Service, len(r.Plan.Scenarios))
		for n, pick := range r.sample.picked {
			starts[pick] = shared.Sailed[n]
		}
		pricing, stop := withGrace(ctx)
		found := r.priced(pricing, study.Network{Name: BestName, Services: r.sailedInBase(pricing, shared), Starts: starts})
		stop()
		var unfit []int
		for i, row := range found.Rows {
			if !sails(row) && r.sample.nearest[i] != i {
				unfit = append(unfit, i)
			}
		}
		mayRepair := repairs < mostRepairs && ctx.Err() == nil
		if unfit == nil || !mayRepair {
			return found, nil
		}
		r.sample.add(unfit, addedAtOnce)
		settings.Start, settings.Time = shared.Services, r.timeFor(repairShare, 1)
		settings.Evaluations = int(math.Ceil(repairShare * float64(r.Design.Evaluations)))
	}
}

func (r *run) search(ctx context.Context, settings anneal.Settings, isFirst bool) (*search.Shared, error) {
	const stage = "all scenarios"
	report, evaluations := design.NewTracker(r.Design.Progress).OfSearch(stage), -1
	settings.Report = func(p anneal.Progress) {
		evaluations = p.Evaluations
		report(p)
	}
	objective := outlook.Worst
	if r.Objective == Mean {
		objective = outlook.Mean
	}
	scenarios := lists.Map(r.sample.picked, func(i int) outlook.Scenario {
		return outlook.Scenario{Name: r.Plan.Scenarios[i].Name, Case: r.caseOf(i), Weight: r.sample.weight(i), BaselineUSD: r.baselines[i].usd()}
	})
	shared, err := search.RunShared(ctx, scenarios, objective, settings)
	if isFirst && evaluations >= 0 { // with nothing to gain, there is no search
		r.budget.note(stage, evaluations, r.c)
	}
	return shared, err
}

// sailedInBase gives the shared calls the ships, canals and timetable that suit the base
// case. If they cannot sail there, it leaves those open.
func (r *run) sailedInBase(ctx context.Context, shared *search.Shared) []model.Service {
	start, bestUSD := shared.Services, math.Inf(-1)
	sameCalls := func(a, b model.Service) bool { return len(a.Calls) == len(b.Calls) }
	for _, sailed := range shared.Sailed {
		if !r.c.TimeCounts() || ctx.Err() != nil || !slices.EqualFunc(sailed, shared.Services, sameCalls) {
			continue
		}
		// The search's timetables are better than any that a short retiming would find.
		outcome, err := evaluate.Network(r.c, sailed)
		if err == nil && outcome.WithinFleet && outcome.Score().Weighed() > bestUSD {
			start, bestUSD = sailed, outcome.Score().Weighed()
		}
	}
	_, retimed, err := design.Network(ctx, r.c, r.Design.Retiming(r.withFrozen(start), r.Design.Frozen))
	if err != nil {
		return shared.Services
	}
	return r.withFrozen(retimed.AsSailed(r.c))
}
