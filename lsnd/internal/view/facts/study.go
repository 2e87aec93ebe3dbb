package facts

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/study"
	"linerlab/lsnd/internal/view/readable"
)

// The kinds of study, as study.json has them.
const (
	Sweep      = "sweep"
	WhatIf     = "what-if"
	Tornado    = "tornado"
	BreakEven  = "break-even"
	MonteCarlo = "monte-carlo"
	Regret     = "regret"
	Robust     = "robust"
	Test       = "test"
)

// The names of a study's tables, and of their files. A design of several seeds has the last too.
const (
	SummaryName     = "summary"
	RowsName        = "results"
	TestName        = "test"
	DifferencesName = "differences"
	SeedsName       = "seeds"
)

// Study is the responses of networks to scenarios.
type Study struct {
	Kind                string
	Case                *model.Case
	Scenarios           []*Scenario
	Networks, Responses []string
	// Rows go by scenario, and then by option. An option is a network with a response.
	Rows []Row
	// Routes go by network.
	Routes        [][]Route
	IsInterrupted bool
	// Levers apply to the case before any scenario.
	Levers []lever.Setting
	// BySeed has a study for each of Seeds, if several were asked for. See OverSeeds.
	Seeds  []uint64
	BySeed []*Study

	// The rest is for a robust study, whose options are its own network and the base design.
	// KeptRival names the network that stands in for its own, if the search did not beat that.
	KeptRival string
	Warnings  []string
	// Objective is "mean", "worst" or "regret".
	Objective string
	Test      *Study
	// SeedResults is set if the network is the best of several seeds' designs.
	SeedResults SeedResults
}

// Scenario is a scenario of a study.
type Scenario study.Scenario

// Row is one option in one scenario.
type Row struct {
	study.Row
	Scenario          *Scenario
	Network, Response string
	// RegretUSD and GainUSD are NaN outside a robust study, and where no money measures them. Only
	// its own network has a gain, which is over the base design.
	RegretUSD, GainUSD float64
	// In a study with seeds, a row is one Seed's, or else the mean of those in BySeed.
	Seed   uint64
	BySeed []Row
}

// figure is NaN for a row without figures.
func (row Row) figure(pick func(*study.Figures) float64) float64 {
	switch {
	case row.Figures == nil:
		return math.NaN()
	case row.BySeed != nil:
		return row.Estimate(func(own Row) float64 { return own.figure(pick) }).Mean
	}
	return pick(row.Figures)
}

// mustCarry is NaN unless the row has cargo that must be carried.
func (row Row) mustCarry(pick func(*study.MustCarryFigures) float64) float64 {
	if !row.hasMustCarry() {
		return math.NaN()
	}
	return row.figure(func(f *study.Figures) float64 { return pick(f.MustCarry) })
}

func (row Row) hasMustCarry() bool { return row.Figures != nil && row.Figures.MustCarry != nil }

// HasFailed is true for a row without figures.
func (row Row) HasFailed() bool { return row.Figures == nil }

// IsOutsideFleet is true if the row's figures need ships that the fleet lacks.
func (row Row) IsOutsideFleet() bool { return row.Figures != nil && !row.Figures.WithinFleet }

// ProfitUSD is NaN for a row without figures.
func (row Row) ProfitUSD() float64 {
	return row.figure(func(f *study.Figures) float64 { return f.Profit })
}

// RevenueUSD is NaN for a row without figures.
func (row Row) RevenueUSD() float64 {
	return row.figure(func(f *study.Figures) float64 { return f.Revenue })
}

func (row Row) transitDays() float64 {
	return row.figure(func(f *study.Figures) float64 { return table.Optional(f.MeanTransitDays) })
}

// Shortfall is the must-carry cargo that is left behind, or NaN if none need be carried.
func (row Row) Shortfall() float64 {
	return row.mustCarry(func(f *study.MustCarryFigures) float64 { return f.Shortfall })
}

// Weight is that of the row's scenario.
func (row Row) Weight() float64 { return row.Scenario.Weight }

func (row Row) withinFleetText() string {
	if row.HasFailed() {
		return ""
	}
	return table.YesNo(row.Figures.WithinFleet)
}

// Options counts the rows of one scenario.
func (s *Study) Options() int { return len(s.Networks) * len(s.Responses) }

// ByScenario has the rows of each scenario.
func (s *Study) ByScenario() [][]Row {
	return slices.Collect(slices.Chunk(s.Rows, max(1, s.Options())))
}

// Option has one option's row in each scenario.
func (s *Study) Option(option int) []Row {
	return lists.Map(s.ByScenario(), func(rows []Row) Row { return rows[option] })
}

// Scenario goes on from a title, and names the levers that hold for the whole study.
func (s *Study) Scenario() string { return readable.With(s.Levers) }

// ComparesDesigns is true for a robust study and its test, in which the weights count.
func (s *Study) ComparesDesigns() bool { return s.Kind == Robust || s.Kind == Test }

// LeverNames lists the levers that the scenarios set.
func (s *Study) LeverNames() (names []string) {
	for _, scenario := range s.Scenarios {
		for _, l := range scenario.Levers {
			if !slices.Contains(names, l.Name) {
				names = append(names, l.Name)
			}
		}
	}
	return names
}

// values are those that a scenario gives to a lever. One that scales can have several.
func (s *Scenario) values(name string) (values []string) {
	for _, l := range s.Levers {
		if l.Name == name {
			values = append(values, l.Value)
		}
	}
	return values
}

func (s *Scenario) valuesText(name string) string { return strings.Join(s.values(name), ",") }

func (s *Study) column(pattern string) string { return Column(s.Case, pattern) }

// RowsTable has every figure of some of the study's rows.
func (s *Study) RowsTable(some []Row) table.Grid {
	rows := table.Build("", some)
	if s.Kind != Sweep && s.Kind != MonteCarlo {
		rows.Text("scenario", func(row Row) string { return row.Scenario.Name })
	}
	s.addLevers(rows)
	s.addOption(rows)
	if s.HasSeeds() {
		rows.Count("seed", func(row Row) int { return int(row.Seed) })
	}
	add := func(name string, pick func(*study.Figures) float64) {
		rows.Number(s.column(name), func(row Row) float64 { return row.figure(pick) })
	}
	rows.Number("profit", Row.ProfitUSD)
	rows.Number(s.column("revenue_{money}"), Row.RevenueUSD)
	add("service_cost_{money}", func(f *study.Figures) float64 { return f.ServiceCost })
	add("carried_{cargo}", func(f *study.Figures) float64 { return f.Carried })
	add("served", func(f *study.Figures) float64 { return f.Served })
	add("services", func(f *study.Figures) float64 { return float64(f.Services) })
	add("ships", func(f *study.Figures) float64 { return float64(f.Ships) })
	add("mean_knots", func(f *study.Figures) float64 { return f.MeanKnots })
	add("co2_tons{per}", func(f *study.Figures) float64 { return f.CO2Tons })
	rows.Text("within_fleet", Row.withinFleetText)
	rows.Text("status", func(row Row) string { return string(row.Status) })
	rows.Text("reason", func(row Row) string { return row.Reason })
	rows.Number("mean_transit_days", Row.transitDays)
	s.addOptionalFigures(rows)
	if s.hasGains() {
		rows.Number(GainAnyway, Row.AnywayUSD).Number(GainFromAdapting, Row.AdaptingUSD)
	}
	rows.Text(WithdrawnColumn, func(row Row) string { return withdrawnText(row) })
	if slices.Contains(s.Responses, string(study.Improve)) {
		rows.Text(ChangesColumn, func(row Row) string { return changesText(row) })
	}
	return rows.Grid
}

// LeversTable has a row for each scenario, with its levers and the first response.
func (s *Study) LeversTable() table.Grid {
	rows := table.Build("", s.Option(0))
	s.addLevers(rows)
	s.addOption(rows)
	return rows.Grid
}

// addOptionalFigures adds those that only some studies have.
func (s *Study) addOptionalFigures(rows *table.Builder[Row]) {
	s.addETS(rows)
	if slices.ContainsFunc(s.Rows, Row.hasMustCarry) {
		rows.Number(s.column("cost_usd_per_{unit}"), func(row Row) float64 {
			return row.mustCarry(func(f *study.MustCarryFigures) float64 { return table.Optional(f.CostPerUnitUSD) })
		})
		rows.Number(s.column("not_carried_{cargo}"), Row.Shortfall)
	}
	if s.Objective == Regret {
		rows.Number(s.column("regret_{money}"), func(row Row) float64 { return row.RegretUSD })
	}
	if s.ComparesDesigns() {
		totalWeight := 0.0
		for _, scenario := range s.Scenarios {
			totalWeight += scenario.Weight
		}
		rows.Number("weight", func(row Row) float64 { return row.Weight() / totalWeight })
	}
}

func (s *Study) addOption(rows *table.Builder[Row]) {
	if len(s.Networks) > 1 {
		rows.Text("network", func(row Row) string { return row.Network })
	}
	rows.Text("response", func(row Row) string { return row.Response })
}

// addLevers leaves a cell empty where a scenario does not set the lever.
func (s *Study) addLevers(rows *table.Builder[Row]) {
	for _, name := range s.LeverNames() {
		text := func(row Row) string { return row.Scenario.valuesText(name) }
		setsTwice := func(scenario *Scenario) bool { return len(scenario.values(name)) > 1 }
		if !lever.IsNumeric(name) || slices.ContainsFunc(s.Scenarios, setsTwice) {
			rows.Text(name, text)
			continue
		}
		rows.Number(name, func(row Row) float64 {
			value, err := strconv.ParseFloat(text(row), 64)
			if err != nil {
				return math.NaN()
			}
			return value
		})
	}
}
