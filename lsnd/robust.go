package lsnd

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/study"
	"linerlab/lsnd/internal/study/robust"
	"linerlab/lsnd/internal/view/facts"
)

// Objective is what one network for many scenarios is chosen by.
type Objective string

// The objectives. The empty Objective is MeanProfit.
const (
	// MeanProfit is the highest mean over the scenarios, by their weights. It first
	// designs for up to six of them alone.
	MeanProfit Objective = "mean"
	// WorstProfit is the highest profit in the scenario that is worst for the network.
	// It first designs for the hardest scenario alone, and searches on from there.
	WorstProfit Objective = "worst"
	// LeastRegret is the smallest largest regret. A scenario's regret is what the network
	// earns less there than one designed for it alone, so this makes a design for each.
	LeastRegret Objective = "regret"
)

// RobustSettings say how to design for many scenarios. The zero value seeks the
// highest mean profit.
type RobustSettings struct {
	Objective Objective
	// Design has the seed, the budget, the start, the frozen services and the rules on
	// shape. A number of Evaluations is for each design that is made: this one, the one for
	// the base case and any for single scenarios. A Time covers them all, and the pricing.
	// With Seeds, each has all of that, on the same scenarios, and the study is of the best by the objective.
	Design DesignSettings
	// TestDraws is the size of the test. It is 100 if it is 0, or 20 where time counts,
	// as each draw then takes two retimings. A negative number asks for no test.
	TestDraws int
}

// The names of the two networks of a robust study.
const (
	RobustNetwork = "robust"
	BaseNetwork   = "base design"
)

// DesignRobust finds one network for many scenarios. Its calls and ship sizes are the same
// in all. Its speeds, ship counts, canals, timetable and cargo adapt to each, and it sails
// within the fleet and the rules in each.
//
// The study sets it beside the network designed for the case itself. It is the first of
// the study's Networks, and Test has both on draws that the search never saw. By the
// objective, it is never worse than that base design, the start or the best of its designs for
// single scenarios, where those sail within the fleet in every scenario.
//
// If the context ends first, the study has the best network so far and the status Cancelled.
func DesignRobust(ctx context.Context, c Case, futures Futures, settings RobustSettings) (*Study, error) {
	c = c.readyFor(futures.scenarios).withHubsOf(settings.Design.Start)
	if err := c.Err(); err != nil {
		return nil, err
	}
	settings, err := settings.completed(c)
	if err != nil {
		return nil, err
	}
	searched, test, err := futures.scenariosFor(c, settings)
	if err != nil {
		return nil, err
	}
	// The networks stand empty until they are chosen.
	s, err := settings.newStudy(facts.Robust, c, searched, make([]Network, 2))
	if err != nil {
		return nil, err
	}
	choice, bySeed, err := s.chooseRobust(ctx, settings, 2*len(test))
	if err != nil {
		return nil, err
	}
	s.file.Networks = []Network{networkOf(c.data, RobustNetwork, choice.Best.Services), networkOf(c.data, BaseNetwork, choice.Base.Services)}
	s.file.Networks[0].sources, s.file.Networks[1].sources = settings.Design.Start.sources, settings.Design.Start.sources
	for i := range searched {
		s.addRows(choice.Best.Rows[i], choice.Base.Rows[i])
	}
	s.file.Robust = &robustRecord{Objective: settings.Objective, BestKnown: choice.BestKnown, KeptRival: choice.KeptRival, Warnings: choice.Warnings, SeedResults: bySeed}
	if len(test) > 0 {
		tested, err := settings.newStudy(facts.Test, c, test, s.file.Networks)
		if err != nil {
			return nil, err
		}
		tested.run(ctx)
		s.file.Robust.Test = &tested.file
	}
	s.file.Status = statusOf(ctx)
	return s, nil
}

// chooseRobust designs for the study's scenarios, once or for each seed.
func (s *Study) chooseRobust(ctx context.Context, settings RobustSettings, testRows int) (*robust.Choice, facts.SeedResults, error) {
	requestOf := func(own DesignSettings) robust.Request {
		ofSeed := *s
		ofSeed.file.Settings.Seed = own.Seed
		return robust.Request{Plan: *ofSeed.plan(), Objective: string(settings.Objective), Design: own.internal(s.c), TestRows: testRows}
	}
	design := func(own DesignSettings) (*robust.Choice, error) { return robust.Design(ctx, requestOf(own)) }
	if len(settings.Design.Seeds) == 0 {
		choice, err := design(settings.Design)
		return choice, nil, err
	}
	choices, err := overDesignSeeds(ctx, settings.Design, design)
	if err != nil {
		return nil, nil, err
	}
	best, scoresUSD := robust.BestOf(requestOf(settings.Design), choices)
	var results facts.SeedResults
	for i, usd := range scoresUSD {
		if settings.Objective == LeastRegret {
			usd = -usd
		}
		// No money measures a network that leaves must-carry cargo behind, or that cannot sail.
		if ctx.Err() == nil && !math.IsInf(usd, 0) && !slices.ContainsFunc(choices[i].Best.Rows, leavesCargo) {
			results = append(results, facts.SeedResult{Seed: settings.Design.Seeds[i], USD: usd})
		}
	}
	return best, results, nil
}

func leavesCargo(row study.Row) bool { return robust.MeritOf(row.Figures).PenaltyUSD > 0 }

// completed checks the settings, and fills in the defaults.
func (s RobustSettings) completed(c Case) (_ RobustSettings, err error) {
	s.Objective = cmp.Or(s.Objective, MeanProfit)
	switch {
	case !slices.Contains([]Objective{MeanProfit, WorstProfit, LeastRegret}, s.Objective):
		return s, fmt.Errorf("unknown objective %q; use mean, worst or regret", s.Objective)
	case s.Design.Method == Composite:
		return s, errors.New("the composite method is the paper's, and designs for one scenario; use the search")
	case s.Design.KeepRoutes:
		return s, errors.New("kept routes leave nothing to choose for many scenarios; sweep the network instead")
	case s.TestDraws > maxRows/2:
		return s, fmt.Errorf("%d test draws are over the limit of %d", s.TestDraws, maxRows/2)
	}
	s.Design, err = s.Design.completed(c, 1)
	return s, err
}

// newStudy is a study without rows, in which kept routes obey the design's rules.
func (s RobustSettings) newStudy(kind string, c Case, scenarios []Scenario, networks []Network) (*Study, error) {
	own := s.Design
	made, err := newStudy(kind, c, networks, scenarios, StudySettings{Seed: own.Seed, Workers: own.Workers, Store: own.Store, Progress: own.Progress})
	if err != nil {
		return nil, err
	}
	own.Progress = nil
	made.file.Settings.Design, made.file.FormatVersion = own, max(2, made.formatVersion())
	return made, nil
}

// Objective is what a robust study's network was chosen by. It is empty for other studies.
func (s *Study) Objective() Objective {
	if s.file.Robust == nil {
		return ""
	}
	return s.file.Robust.Objective
}

// Warnings say where a robust study's budget of time was too small.
func (s *Study) Warnings() []string {
	if s.file.Robust == nil {
		return nil
	}
	return slices.Clone(s.file.Robust.Warnings)
}

// Test has a robust study's two networks on draws that the search never saw. It is nil
// for other studies, and where no test was asked for or no new draw exists.
func (s *Study) Test() *Study {
	if s.file.Robust == nil || s.file.Robust.Test == nil {
		return nil
	}
	return &Study{c: s.c, file: *s.file.Robust.Test}
}
