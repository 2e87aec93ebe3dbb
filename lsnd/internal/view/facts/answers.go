package facts

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/stat"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/files/table"
)

// This file sums each kind of study up in a table of few columns.

// OutsideFleetColumn names the figures of a row that need ships which the fleet lacks.
// A table has it only if there are any.
const OutsideFleetColumn = "outside_fleet"

// outsideFleet lists the names whose rows are outside the fleet.
func outsideFleet(names []string, rows ...Row) string {
	var outside []string
	for i, row := range rows {
		if row.IsOutsideFleet() {
			outside = append(outside, names[i])
		}
	}
	return strings.Join(outside, ", ")
}

// AnswerTable is the table that suits the study's kind.
func (s *Study) AnswerTable() table.Grid {
	switch {
	case s.Kind == Tornado:
		return s.tornadoTable()
	case s.Kind == MonteCarlo:
		return s.riskTable()
	case s.Kind == Regret:
		return s.regretTable()
	case s.ComparesDesigns():
		return s.robustTable()
	case len(s.Networks) > 1:
		return s.rivalsTable()
	}
	return s.responseTable()
}

// rivalsTable has the revenue too, whose name tells a reader the period that the profit is for.
func (s *Study) rivalsTable() table.Grid {
	rows := table.Build("", s.Rows)
	s.addLevers(rows)
	s.addOption(rows)
	return rows.
		Number("profit", Row.ProfitUSD).
		Text("within_fleet", Row.withinFleetText).
		Number("mean_transit_days", Row.transitDays).
		Number(s.column("revenue_{money}"), Row.RevenueUSD).Grid
}

// responseTable has a row for each scenario, with one network's responses side by side.
func (s *Study) responseTable() table.Grid {
	scenarios := table.Build("", s.Option(0))
	if s.Kind == WhatIf {
		scenarios.Text("scenario", func(row Row) string { return row.Scenario.Name })
	} else {
		s.addLevers(scenarios)
	}
	rows := table.Build("", s.ByScenario())
	rows.Columns = scenarios.Columns
	addByResponse := func(suffix string, figure func(Row) float64) (columns []string) {
		for i, response := range s.Responses {
			name := s.column(strings.ReplaceAll(response, "-", "_") + suffix)
			rows.Number(name, func(own []Row) float64 { return figure(own[i]) })
			columns = append(columns, name)
		}
		return columns
	}
	addByResponse("_{money}", Row.ProfitUSD)
	rows.Text("reason", func(own []Row) string {
		if at := slices.IndexFunc(own, Row.HasFailed); at >= 0 {
			return fmt.Sprintf("%s is %s: %s", own[at].Response, own[at].Status, own[at].Reason)
		}
		return ""
	})
	rows.Text(OutsideFleetColumn, func(own []Row) string { return outsideFleet(s.Responses, own...) })
	transitColumns := addByResponse("_transit_days", Row.transitDays)
	return rows.WithoutBlank(append(transitColumns, "reason", OutsideFleetColumn)...)
}

// Swing is how one response fares as a tornado moves one lever.
type Swing struct {
	Lever, LowValue, HighValue string
	Base, Low, High            Row
}

func (w Swing) widthUSD() float64 { return math.Abs(w.High.ProfitUSD() - w.Low.ProfitUSD()) }

// Swings are a tornado's, the widest first. Its scenarios are the base, and then two for each lever.
func (s *Study) Swings() (swings []Swing) {
	levers := s.LeverNames()
	for response := range s.Responses {
		rows := s.Option(response)
		for i, name := range levers[:min(len(levers), (len(rows)-1)/2)] {
			w := Swing{Lever: name, Base: rows[0], Low: rows[2*i+1], High: rows[2*i+2]}
			w.LowValue, w.HighValue = w.Low.Scenario.valuesText(name), w.High.Scenario.valuesText(name)
			swings = append(swings, w)
		}
	}
	slices.SortStableFunc(swings, func(a, b Swing) int { return cmp.Compare(b.widthUSD(), a.widthUSD()) })
	return swings
}

func (s *Study) tornadoTable() table.Grid {
	return table.Build("", s.Swings()).
		Text("lever", func(w Swing) string { return w.Lever }).
		Text("response", func(w Swing) string { return w.Base.Response }).
		Text("low", func(w Swing) string { return w.LowValue }).
		Text("high", func(w Swing) string { return w.HighValue }).
		Number(s.column("base_{money}"), func(w Swing) float64 { return w.Base.ProfitUSD() }).
		Number(s.column("at_low_{money}"), func(w Swing) float64 { return w.Low.ProfitUSD() }).
		Number(s.column("at_high_{money}"), func(w Swing) float64 { return w.High.ProfitUSD() }).
		Number(s.column("swing_{money}"), Swing.widthUSD).
		Text(OutsideFleetColumn, func(w Swing) string { return outsideFleet([]string{"base", "low", "high"}, w.Base, w.Low, w.High) }).
		WithoutBlank(OutsideFleetColumn)
}

// byOption starts a table each of whose rows is an option's rows.
func (s *Study) byOption() *table.Builder[[]Row] {
	return table.Build("", lists.Map(table.Indices(s.Options()), s.Option))
}

// known has a figure of those rows that have it.
func known(rows []Row, figure func(Row) float64) []float64 {
	return slices.DeleteFunc(lists.Map(rows, figure), math.IsNaN)
}

func (s *Study) riskTable() table.Grid {
	rows := s.byOption().
		Text("response", func(draws []Row) string { return draws[0].Response }).
		Count("draws", func(draws []Row) int { return len(draws) - lists.Count(draws, Row.HasFailed) }).
		Count("failed_draws", func(draws []Row) int { return lists.Count(draws, Row.HasFailed) })
	add := func(name string, statistic func(sorted []float64) float64) {
		rows.Number(s.column(name), func(draws []Row) float64 {
			profits := known(draws, Row.ProfitUSD)
			if len(profits) == 0 {
				return math.NaN()
			}
			slices.Sort(profits)
			return statistic(profits)
		})
	}
	add("mean_{money}", func(x []float64) float64 { return stat.Mean(x, nil) })
	add("deviation_{money}", func(x []float64) float64 { return stat.StdDev(x, nil) })
	for _, percent := range []float64{5, 50, 95} {
		add(fmt.Sprintf("p%g_{money}", percent), func(x []float64) float64 { return stat.Quantile(percent/100, stat.Empirical, x, nil) })
	}
	add("loss_probability", func(x []float64) float64 {
		losses, _ := slices.BinarySearch(x, 0)
		return float64(losses) / float64(len(x))
	})
	rows.Count("outside_fleet_draws", func(draws []Row) int { return lists.Count(draws, Row.IsOutsideFleet) })
	rows.Number("mean_transit_days", func(draws []Row) float64 { return stat.Mean(known(draws, Row.transitDays), nil) })
	return rows.WithoutBlank("mean_transit_days")
}

// regretTable has a row for each option. A regret also misleads if the best option is outside
// the fleet, so best_outside_fleet names the scenarios in which it is.
func (s *Study) regretTable() table.Grid {
	scenarios := lists.Map(s.Scenarios, func(scenario *Scenario) string { return scenario.Name })
	bests := lists.Map(s.ByScenario(), func(options []Row) Row {
		// cmp.Compare puts NaN, which is a row without figures, below any profit.
		return slices.MaxFunc(options, func(a, b Row) int { return cmp.Compare(a.ProfitUSD(), b.ProfitUSD()) })
	})
	regret := func(own []Row, scenario int) float64 { return bests[scenario].ProfitUSD() - own[scenario].ProfitUSD() }
	rows := s.byOption().
		Text("network", func(own []Row) string { return own[0].Network }).
		Text("response", func(own []Row) string { return own[0].Response })
	for scenario, name := range scenarios {
		rows.Number(name+s.column(" ({money})"), func(own []Row) float64 { return regret(own, scenario) })
	}
	rows.Number(s.column("worst_{money}"), func(own []Row) (worst float64) {
		for scenario := range scenarios {
			worst = max(worst, regret(own, scenario))
		}
		return worst
	})
	rows.Text(OutsideFleetColumn, func(own []Row) string { return outsideFleet(scenarios, own...) })
	rows.Text("best_outside_fleet", func([]Row) string { return outsideFleet(scenarios, bests...) })
	return rows.WithoutBlank(OutsideFleetColumn, "best_outside_fleet")
}

// sample is one network's rows in the searched scenarios, or in those of the test.
type sample struct {
	name, note string
	rows       []Row
}

func (s *Study) samples() []sample {
	name := map[string]string{Robust: "searched", Test: "test"}[s.Kind]
	samples := []sample{{name: name, rows: s.Option(0)}, {name: name, rows: s.Option(1)}}
	if s.KeptRival != "" {
		samples[0].note = "the search did not beat the " + s.KeptRival + ", so this is that network"
	}
	if s.Test != nil {
		return append(samples, s.Test.samples()...)
	}
	return samples
}

func (x sample) mean(figure func(Row) float64) float64 {
	return stat.Mean(lists.Map(x.rows, figure), lists.Map(x.rows, Row.Weight))
}

func (row Row) gainUSD() float64 { return row.GainUSD }

// withGains keeps the scenarios in which a gain is measured.
func (x sample) withGains() sample {
	x.rows = slices.DeleteFunc(slices.Clone(x.rows), func(row Row) bool { return math.IsNaN(row.GainUSD) })
	return x
}

func (x sample) gainError() float64 {
	weights := lists.Map(x.rows, Row.Weight)
	isRandom := x.name == "test" && len(x.rows) > 1 && slices.Min(weights) == slices.Max(weights)
	if !isRandom {
		return math.NaN()
	}
	return stat.StdErr(stat.StdDev(lists.Map(x.rows, Row.gainUSD), nil), float64(len(x.rows)))
}

// wins is 1 for a row with a gain, and 0 for any other.
func (row Row) wins() float64 {
	if row.GainUSD > 0 {
		return 1
	}
	return 0
}

// robustTable leaves a mean or an extreme empty if any scenario lacks figures, as one
// over the rest would flatter the network.
func (s *Study) robustTable() table.Grid {
	rows := table.Build("", s.samples()).
		Text("sample", func(x sample) string { return x.name }).
		Text("network", func(x sample) string { return x.rows[0].Network }).
		Count("scenarios", func(x sample) int { return len(x.rows) }).
		Count("failed_scenarios", func(x sample) int { return lists.Count(x.rows, Row.HasFailed) }).
		Count("outside_fleet_scenarios", func(x sample) int { return lists.Count(x.rows, Row.IsOutsideFleet) }).
		Number(s.column("mean_{money}"), func(x sample) float64 { return x.mean(Row.ProfitUSD) }).
		Number(s.column("worst_{money}"), func(x sample) float64 { return slices.Min(lists.Map(x.rows, Row.ProfitUSD)) })
	optional := []string{"note"}
	addOptional := func(name string, figure func(sample) float64) {
		rows.Number(s.column(name), figure)
		optional = append(optional, s.column(name))
	}
	addOptional("largest_regret_{money}", func(x sample) float64 {
		return slices.Max(lists.Map(x.rows, func(row Row) float64 { return row.RegretUSD }))
	})
	addOptional("mean_gain_{money}", func(x sample) float64 { return x.withGains().mean(Row.gainUSD) })
	addOptional("gain_error_{money}", func(x sample) float64 { return x.withGains().gainError() })
	addOptional("better_share", func(x sample) float64 { return x.withGains().mean(Row.wins) })
	if slices.ContainsFunc(s.Rows, Row.hasMustCarry) {
		addOptional("mean_not_carried_{cargo}", func(x sample) float64 { return x.mean(Row.Shortfall) })
	}
	rows.Text("note", func(x sample) string { return x.note })
	return rows.WithoutBlank(optional...)
}
