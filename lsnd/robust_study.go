package lsnd

import (
	"context"
	"math"
	"slices"
	"time"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/search"
	"linerlab/lsnd/internal/study"
)

// This file prices the network of a robust design and its rivals, and makes them a study.

// robustRecord is what a robust study holds beyond others. It is part of the saved format.
type robustRecord struct {
	Objective Objective `json:"objective"`
	// BestKnown has, for the objective regret, the best that was found for each scenario.
	BestKnown []merit `json:"best_known,omitempty"`
	// KeptRival names the network that stands in, if the search did not beat it.
	KeptRival string     `json:"kept_rival,omitempty"`
	Test      *studyFile `json:"test,omitempty"`
}

// merit is what networks are ranked by: a profit, less a penalty on any cargo that must be
// carried and is not.
type merit struct {
	ProfitUSD  float64 `json:"profit"`
	PenaltyUSD float64 `json:"penalty,omitempty"`
}

func (m merit) usd() float64 { return m.ProfitUSD - m.PenaltyUSD }

// profitOver is NaN where the two leave different amounts of must-carry cargo behind, which
// no money measures.
func (m merit) profitOver(other merit) float64 {
	if math.Abs(m.PenaltyUSD-other.PenaltyUSD) > 1+1e-9*m.PenaltyUSD {
		return math.NaN()
	}
	return m.ProfitUSD - other.ProfitUSD
}

func meritOf(f *study.Figures) merit {
	m := merit{ProfitUSD: f.Profit}
	if f.MustCarry != nil {
		m.PenaltyUSD = f.MustCarry.PenaltyUSD
	}
	return m
}

// contender is a network with its rows in the searched scenarios.
type contender struct {
	study.Network
	rows []study.Row
}

// graceAfterCancel is the time in which an interrupted design may still be priced.
const graceAfterCancel = 2 * time.Second

func (r *robustRun) study(ctx context.Context, shared *search.Shared, base *Result) (*Study, error) {
	pricing := ctx
	if ctx.Err() != nil {
		var stop context.CancelFunc
		pricing, stop = context.WithTimeout(context.WithoutCancel(ctx), graceAfterCancel)
		defer stop()
	}
	found := study.Network{Name: RobustNetwork, Services: r.sailedInBase(pricing, shared), Starts: shared.Sailed}
	baseServices, _ := base.Network().resolve(r.c.data) // it was designed for this case
	networks := []study.Network{found, {Name: BaseNetwork, Services: r.withFrozen(baseServices)}}
	start, _ := r.Design.Start.resolve(r.c.data) // the settings have been checked
	for _, rival := range []study.Network{{Name: "start", Services: start}, {Name: "design for the hardest scenario", Services: r.hardest}} {
		if r.obeysRules(rival.Services) {
			networks = append(networks, rival)
		}
	}
	var contenders []contender
	for _, n := range networks {
		s, err := r.newStudy(kindRobust, r.searched, n)
		if err != nil {
			return nil, err
		}
		plan := s.plan()
		plan.Networks[0].Starts = n.Starts
		contenders = append(contenders, contender{Network: n, rows: study.Run(pricing, plan, s.runSettings())})
	}
	record := &robustRecord{Objective: r.Objective, BestKnown: r.bestKnown(contenders)}
	best := contenders[0]
	for _, rival := range contenders[1:] {
		if r.scoreUSD(rival, record.BestKnown) > r.scoreUSD(best, record.BestKnown) {
			best, record.KeptRival = rival, rival.Name
		}
	}
	best.Name = RobustNetwork
	return r.assemble(ctx, record, best, contenders[1])
}

func (r *robustRun) assemble(ctx context.Context, record *robustRecord, best, base contender) (*Study, error) {
	s, err := r.newStudy(kindRobust, r.searched, best.Network, base.Network)
	if err != nil {
		return nil, err
	}
	for i := range r.searched {
		s.addRows(ctx, best.rows[i], base.rows[i])
	}
	if len(r.test) > 0 {
		test, err := r.newStudy(kindTest, r.test, best.Network, base.Network)
		if err != nil {
			return nil, err
		}
		test.addRows(ctx, study.Run(ctx, test.plan(), test.runSettings())...)
		record.Test = &test.file
	}
	s.file.Robust, s.file.Status = record, statusOf(ctx)
	return s, nil
}

// newStudy is a study without rows, in which kept routes obey the design's rules.
func (r *robustRun) newStudy(kind string, scenarios []Scenario, networks ...study.Network) (*Study, error) {
	var named []Network
	for _, n := range networks {
		named = append(named, networkOf(r.c.data, n.Name, n.Services))
	}
	settings := StudySettings{Seed: r.Design.Seed, Workers: r.Design.Workers, Store: r.Design.Store, Progress: r.Design.Progress}
	s, err := newStudy(kind, r.c, named, scenarios, settings)
	if err != nil {
		return nil, err
	}
	design := r.Design
	design.Progress = nil
	s.file.Settings.Design, s.file.FormatVersion = design, studyFormatVersion
	return s, nil
}

// sailedInBase gives the shared calls the ships, canals and timetable that suit the base
// case. If they cannot sail there, it leaves those open.
func (r *robustRun) sailedInBase(ctx context.Context, shared *search.Shared) []model.Service {
	start, bestUSD := shared.Services, math.Inf(-1)
	sameCalls := func(a, b model.Service) bool { return len(a.Calls) == len(b.Calls) }
	for _, sailed := range shared.Sailed {
		if !r.c.data.TimeCounts() || ctx.Err() != nil || !slices.EqualFunc(sailed, shared.Services, sameCalls) {
			continue
		}
		// The search's timetables are better than any that a short retiming would find.
		outcome, err := evaluate.Network(r.c.data, sailed)
		if err == nil && outcome.WithinFleet && outcome.Score().Weighed() > bestUSD {
			start, bestUSD = sailed, outcome.Score().Weighed()
		}
	}
	retimed, err := Design(ctx, r.c, DesignSettings{
		KeepRoutes: true,
		Start:      networkOf(r.c.data, "", r.withFrozen(start)),
		Frozen:     r.Design.Frozen,
		MaxShips:   r.Design.MaxShips,
		Seed:       r.Design.Seed,
		Workers:    r.Design.Workers,
		Store:      r.Design.Store,
	})
	if err != nil {
		return shared.Services
	}
	services, _ := retimed.Network().resolve(r.c.data) // it was designed for this case
	return r.withFrozen(services)
}

// obeysRules reports whether there are services, and they obey the rules on shape.
func (r *robustRun) obeysRules(services []model.Service) bool {
	sailed, err := evaluate.Sail(r.c.data, services)
	return len(services) > 0 && err == nil && studyDesigner{Settings: r.Design}.Allows(r.c.data, sailed)
}

// bestKnown is nil but for the objective regret. A contender may beat a scenario's own
// design, as that is a heuristic's too.
func (r *robustRun) bestKnown(contenders []contender) []merit {
	if r.Objective != LeastRegret {
		return nil
	}
	best := slices.Clone(r.baselines)
	for _, c := range contenders {
		for i, row := range c.rows {
			if row.Figures != nil && row.Figures.WithinFleet && meritOf(row.Figures).usd() > best[i].usd() {
				best[i] = meritOf(row.Figures)
			}
		}
	}
	return best
}

// scoreUSD is higher the better a contender is. It is -Inf unless that sails within the
// fleet in every scenario.
func (r *robustRun) scoreUSD(c contender, bestKnown []merit) float64 {
	sum, worst := 0.0, math.Inf(1)
	for i, row := range c.rows {
		if row.Figures == nil || !row.Figures.WithinFleet {
			return math.Inf(-1)
		}
		usd := meritOf(row.Figures).usd()
		if bestKnown != nil {
			usd -= bestKnown[i].usd()
		}
		sum += r.searched[i].weight() * usd
		worst = min(worst, usd)
	}
	if r.Objective == MeanProfit {
		return sum
	}
	return worst
}

// Objective is what a robust study's network was chosen by. It is empty for other studies.
func (s *Study) Objective() Objective {
	if s.file.Robust == nil {
		return ""
	}
	return s.file.Robust.Objective
}

// Test has a robust study's two networks on draws that the search never saw. It is nil
// for other studies, and where no test was asked for or no new draw exists.
func (s *Study) Test() *Study {
	if s.file.Robust == nil || s.file.Robust.Test == nil {
		return nil
	}
	return &Study{c: s.c, file: *s.file.Robust.Test}
}
