package lsnd

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/parallel"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/study"
)

// This file checks what a user asks for, and hands it to package study.

func runStudy(ctx context.Context, kind string, c Case, networks []Network, scenarios []Scenario, settings StudySettings) (*Study, error) {
	return runDrawnStudy(ctx, kind, c, networks, func(uint64) []Scenario { return scenarios }, settings)
}

// runDrawnStudy is for scenarios that may depend on the seed.
func runDrawnStudy(ctx context.Context, kind string, c Case, networks []Network, scenariosOf func(seed uint64) []Scenario, settings StudySettings) (*Study, error) {
	s, err := newStudy(kind, c, networks, scenariosOf(settings.seed()), settings)
	if err != nil {
		return nil, err
	}
	if s.file.Settings.Seeds != nil {
		if err := s.runSeeds(ctx, scenariosOf); err != nil {
			return nil, err
		}
		return s, nil
	}
	s.run(ctx)
	s.file.FormatVersion = s.formatVersion()
	return s, nil
}

// addRows appends rows in their order.
func (s *Study) addRows(rows ...study.Row) {
	for _, row := range rows {
		s.file.Rows = append(s.file.Rows, s.rowOf(len(s.file.Rows), row))
	}
}

// newStudy returns a checked study that has no rows yet.
func newStudy(kind string, c Case, networks []Network, scenarios []Scenario, settings StudySettings) (*Study, error) {
	c = c.readyFor(scenarios).withHubsOf(networks...)
	if err := c.Err(); err != nil {
		return nil, err
	}
	settings, err := settings.completed(c, networks, len(scenarios))
	if err != nil {
		return nil, err
	}
	rowCount := len(scenarios) * len(networks) * len(settings.Responses) * max(1, len(settings.Seeds))
	if rowCount == 0 || rowCount > maxRows {
		return nil, fmt.Errorf("the study has %d rows; it needs from 1 up to the limit of %d", rowCount, maxRows)
	}
	s := &Study{c: c, file: studyFile{
		Kind:     kind,
		Status:   Finished,
		Record:   c.record(settings.Seed),
		Settings: settings,
	}}
	for i, n := range networks {
		name := cmp.Or(n.Name, fmt.Sprint("network ", i+1))
		services, err := n.resolve(c.data)
		if err != nil {
			return nil, fmt.Errorf("network %s: %w", name, err)
		}
		s.file.Networks = append(s.file.Networks, networkOf(c.data, name, services))
		s.file.Networks[i].sources = n.sources
	}
	for _, scenario := range scenarios {
		scenario.Name = scenario.label()
		s.file.Scenarios = append(s.file.Scenarios, scenario)
	}
	return s, s.checkLevers()
}

func (scenario Scenario) sets(name string) bool {
	return slices.ContainsFunc(scenario.Levers, func(l Lever) bool { return l.name == name })
}

// readyFor lets a case have a margin on limits that only the scenarios switch on. Alone,
// such a margin is refused, since it would do nothing; beside TransitOff it is accepted.
func (c Case) readyFor(scenarios []Scenario) Case {
	setsTransit := func(scenario Scenario) bool { return scenario.sets("transit") }
	if c.Err() != nil && slices.ContainsFunc(scenarios, setsTransit) && !setsTransit(Scenario{Levers: c.levers}) {
		return c.With(TransitOff())
	}
	return c
}

// completed checks the settings, and fills in the defaults.
func (s StudySettings) completed(c Case, networks []Network, scenarios int) (StudySettings, error) {
	s.Responses = slices.Clone(s.Responses)
	if len(s.Responses) == 0 {
		s.Responses = []Response{KeepRoutes}
	}
	for i, response := range s.Responses {
		if !slices.Contains([]Response{SailAsBefore, KeepRoutes, FewChanges, Redesign}, response) || slices.Contains(s.Responses[:i], response) {
			return s, fmt.Errorf("unknown or repeated response %q; use as-before, keep-routes, improve or redesign", response)
		}
	}
	improves, redesigns := slices.Contains(s.Responses, FewChanges), slices.Contains(s.Responses, Redesign)
	if improves {
		if err := checkImprovement(s.MaxChanges, s.Design); err != nil {
			return s, err
		}
	}
	switch {
	case s.MaxChanges != 0 && !improves:
		return s, errors.New("a number of changes needs the response improve")
	case s.Workers < 0 || s.Parts < 0 || s.Part > s.Parts || (s.Part < 1) != (s.Parts == 0):
		return s, errors.New("workers cannot be negative, and the part must be from 1 to the number of parts")
	case s.Parts > 0 && c.serviceCostName() != "":
		return s, errServiceCost
	case s.Parts > 0 && s.Store.orDefault().dir == "":
		return s, errors.New("a part of a study needs a store to leave its rows in")
	case s.Design.Start.Services != nil:
		return s, errors.New("a redesign starts from the studied network; leave Design.Start empty")
	}
	if len(s.Seeds) == 0 {
		s.Seeds = s.Design.Seeds
	}
	s.Seed, s.Seeds, s.Design.Seeds = s.seed(), append([]uint64(nil), s.Seeds...), nil
	if err := checkSeeds(s.Seed, s.Seeds); err != nil {
		return s, err
	}
	s.Workers = parallel.Workers(s.Workers)
	if !redesigns && !improves {
		s.Design = DesignSettings{}
		return s, nil
	}
	if !redesigns {
		s.Design = s.Design.withBudgetFor(c, s.MaxChanges)
	}
	for _, n := range networks {
		if s.Design.Method != Composite {
			s.Design.Start = n
		}
		var err error
		s.Design, err = s.Design.completed(c, scenarios)
		if err != nil {
			return s, err
		}
	}
	s.Design.Start, s.Design.Seed, s.Design.Progress = Network{}, s.Seed, nil
	return s, nil
}

func (s StudySettings) seed() uint64 { return cmp.Or(s.Seed, s.Design.Seed) }

// checkLevers refuses a lever that would be ignored, or that applies in no scenario.
// One that fails for some values only makes failed rows.
func (s *Study) checkLevers() error {
	for _, scenario := range s.file.Scenarios {
		if err := scenario.checkEffects(s.file.Settings); err != nil {
			return err
		}
	}
	for _, name := range s.LeverNames() {
		if err := s.checkApplies(name); err != nil {
			return err
		}
	}
	return nil
}

// checkEffects refuses a lever that could change no row of a study.
func (scenario Scenario) checkEffects(settings StudySettings) error {
	levers, isComposite := settingsOf(scenario.Levers), settings.Design.Method == Composite
	searches := !isComposite && (slices.Contains(settings.Responses, Redesign) || slices.Contains(settings.Responses, FewChanges))
	if found := lever.WithEffect(levers, lever.OnClustering); found != nil && !isComposite {
		return fmt.Errorf("lever %s changes only a redesign by the composite method", found[0].Name)
	}
	for _, found := range lever.WithEffect(levers, lever.OnShape) {
		isTaken := map[string]bool{"design_max_calls": settings.Design.takesCasesCalls(), "design_max_ships": settings.Design.takesCasesShips()}
		if !searches || !isTaken[found.Name] {
			return fmt.Errorf("lever %s changes only the search of a redesign or an improvement, and only where its settings have no such limit", found.Name)
		}
	}
	return nil
}

// checkApplies returns the first error if every scenario that sets a lever fails.
func (s *Study) checkApplies(name string) (first error) {
	for _, scenario := range s.file.Scenarios {
		if !scenario.sets(name) {
			continue
		}
		err := s.c.With(scenario.Levers...).Err()
		if err == nil {
			return nil
		}
		first = cmp.Or(first, err)
	}
	return first
}

func (s *Study) plan() *study.Plan {
	settings := s.file.Settings
	settings.Design.Seed = settings.Seed
	plan := &study.Plan{
		Base:      s.c.base,
		Levers:    settingsOf(s.c.levers),
		Scenarios: lists.Map(s.file.Scenarios, Scenario.internal),
		Responses: lists.Map(settings.Responses, func(r Response) study.Response { return study.Response(r) }),
		Frozen:    settings.Design.Frozen,
		Designer: study.Designs{
			Settings:        settings.Design.internal(s.c),
			MostChanges:     settings.MaxChanges,
			TakesCasesCalls: settings.Design.takesCasesCalls(),
			TakesCasesShips: settings.Design.takesCasesShips(),
		},
		AsDesigned: s.comparesDesigns(),
	}
	for _, n := range s.file.Networks {
		services, _ := n.resolve(s.c.data) // newStudy has resolved it
		plan.Networks = append(plan.Networks, study.Network{Name: n.Name, Services: services})
	}
	return plan
}

func (s *Study) run(ctx context.Context) {
	own := s.file.Settings
	shared := DesignSettings{Progress: own.Progress, Store: own.Store}.internal(s.c)
	answer := study.Run(ctx, s.plan(), study.Settings{
		Workers:   own.Workers,
		Store:     shared.Store,
		Kind:      s.file.Kind,
		CaseLabel: shared.CaseLabel,
		Part:      own.Part,
		Parts:     own.Parts,
		Progress:  shared.Progress,
	})
	s.addRows(answer.Rows...)
	s.file.Status = statusOf(ctx)
	for i, services := range answer.BaseRedesigns {
		if services != nil {
			s.file.BaseRedesigns = append(s.file.BaseRedesigns, networkOf(s.c.data, s.file.Networks[i].Name+" redesigned for the base case", *services))
		}
	}
}

func (s *Study) rowOf(index int, from study.Row) studyRow {
	row := s.file.emptyRow(index)
	row.Status, row.Reason, row.Figures, row.Gain = from.Status, from.Reason, from.Figures, from.Gain
	name := s.file.Networks[row.Network].Name
	named := func(name string, services []model.Service) *Network {
		n := networkOf(s.c.data, name, services)
		return &n
	}
	switch {
	case from.Chosen == nil:
	case row.Response == Redesign:
		row.Redesigned = named(name+" redesigned", *from.Chosen)
	case row.Response == FewChanges:
		row.Redesigned = named(name+" improved", *from.Chosen)
	default:
		row.Retimed = named(name, *from.Chosen)
	}
	return row
}
