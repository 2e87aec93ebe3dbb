package lsnd

import (
	"math"
	"slices"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/study"
	"linerlab/lsnd/internal/study/design"
	"linerlab/lsnd/internal/study/robust"
	"linerlab/lsnd/internal/view/facts"
)

// This file hands results and studies to package facts, from which frames, charts and reports are made.

func init() {
	facts.OfResult = func(r interface{ Profit() float64 }) *facts.Result { return r.(*Result).facts() }
	facts.OfStudy = func(s interface{ LeverNames() []string }) *facts.Study { return s.(*Study).facts() }
	facts.OfClusters = func(k interface{ Sizes() dataframe.DataFrame }) *facts.Clusters { return k.(*Clusters).facts }
	facts.OfQuote = func(q interface{ Curve() dataframe.DataFrame }) *facts.Quote { return q.(*Quote).facts }
	facts.NotesOf = func(c interface{ Notes() []string }) model.Notes { return c.(Case).notesWithAdvice() }
	facts.SourcesOf = func(c interface{ Err() error }, n interface{ Frame() dataframe.DataFrame }) table.Sources {
		return slices.Concat(c.(Case).sources, n.(Network).sources)
	}
}

// facts is nil for a nil result, which the tables of several results refuse.
func (r *Result) facts() *facts.Result {
	if r == nil {
		return nil
	}
	f := &facts.Result{Name: r.name, Case: r.c.data, Base: r.c.base, Outcome: r.outcome, FindOtherWays: r.otherWays}
	f.Services = facts.ServicesOf(r.c.data, r.outcome, lists.Map(r.Network().Services, Service.callsText))
	if r.design != nil {
		f.History, f.IsComposite = r.design.History, r.settings.Method == Composite
		f.IsDesigned, f.IsInterrupted = true, r.design.Cancelled
	}
	f.Levers, f.SeedResults = settingsOf(r.c.levers), r.seedResults()
	f.SeedHistories = lists.Map(r.bySeed, func(own *Result) []design.Step { return own.design.History })
	if r.before != nil {
		f.Before = r.before.facts()
	}
	if r.plan != nil {
		f.Plan = &r.plan.Plan
	}
	return f
}

func (s *Study) facts() *facts.Study {
	if s.file.BySeed != nil {
		return facts.OverSeeds(s.file.Settings.Seeds, lists.Map(s.BySeed(), (*Study).facts))
	}
	f := &facts.Study{
		Kind:          s.file.Kind,
		Case:          s.c.model(),
		Scenarios:     lists.Map(s.file.Scenarios, func(own Scenario) *facts.Scenario { return new(facts.Scenario(own.internal())) }),
		Networks:      lists.Map(s.file.Networks, func(n Network) string { return n.Name }),
		Responses:     lists.Map(s.file.Settings.Responses, func(r Response) string { return string(r) }),
		Routes:        lists.Map(s.file.Networks, Network.routes),
		IsInterrupted: s.file.Status == Cancelled,
		Objective:     string(s.Objective()),
		Levers:        settingsOf(s.c.levers),
	}
	for i, row := range s.file.Rows {
		f.Rows = append(f.Rows, facts.Row{
			Row:       study.Row{Status: row.Status, Reason: row.Reason, Figures: row.Figures, Gain: row.Gain},
			Scenario:  f.Scenarios[row.Scenario],
			Network:   f.Networks[row.Network],
			Response:  string(row.Response),
			RegretUSD: s.regretUSD(row),
			GainUSD:   s.gainUSD(i),
		})
	}
	if s.file.Robust != nil {
		f.KeptRival, f.Warnings, f.SeedResults = s.file.Robust.KeptRival, s.Warnings(), s.file.Robust.SeedResults
	}
	if test := s.Test(); test != nil {
		f.Test = test.facts()
	}
	return f
}

func (n Network) routes() []facts.Route {
	return lists.Map(n.Services, func(s Service) facts.Route {
		return facts.Route{Service: s.Name, Capacity: s.Capacity, Ports: lists.Map(s.Calls, func(call Call) string { return call.Port })}
	})
}

// regretUSD is NaN unless the study has the best that is known for each scenario.
func (s *Study) regretUSD(row studyRow) float64 {
	if s.file.Robust == nil || s.file.Robust.BestKnown == nil || row.Figures == nil {
		return math.NaN()
	}
	return s.file.Robust.BestKnown[row.Scenario].ProfitOver(robust.MeritOf(row.Figures))
}

// gainUSD is what a robust network earns in a row over the base design, whose row is the next.
func (s *Study) gainUSD(row int) float64 {
	rows := s.file.Rows[row:]
	if !s.comparesDesigns() || rows[0].Network != 0 || rows[0].Figures == nil || rows[1].Figures == nil {
		return math.NaN()
	}
	return robust.MeritOf(rows[0].Figures).ProfitOver(robust.MeritOf(rows[1].Figures))
}
