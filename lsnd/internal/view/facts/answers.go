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
	rows.Number("profit", Row.ProfitUSD)
	if s.HasSeeds() {
		rows.Number(IntervalColumn(s.column("profit_{money}")), func(row Row) float64 { return profitOf(row).HalfWidth })
	}
	return rows.
		Text("within_fleet", Row.withinFleetText).
		Number("mean_transit_days", Row.transitDays).
		Number(s.column("revenue_{money}"), Row.RevenueUSD).
		Text(WithdrawnColumn, func(row Row) string { return withdrawnText(row) }).
		Text(ChangesColumn, func(row Row) string { return changesText(row) }).
		WithoutBlank(WithdrawnColumn, ChangesColumn)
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
	stems := lists.Map(s.Responses, func(response string) string { return strings.ReplaceAll(response, "-", "_") })
	for i, stem := range stems {
		addEstimate(s, rows, stem+"_{money}", func(own []Row) Estimate { return profitOf(own[i]) })
	}
	rows.Text("reason", func(own []Row) string {
		if at := slices.IndexFunc(own, Row.HasFailed); at >= 0 {
			return fmt.Sprintf("%s is %s: %s", own[at].Response, own[at].Status, own[at].Reason)
		}
		return ""
	})
	rows.Text(OutsideFleetColumn, func(own []Row) string { return outsideFleet(s.Responses, own...) })
	transitColumns := lists.Map(stems, func(stem string) string { return stem + "_transit_days" })
	for i, name := range transitColumns {
		rows.Number(name, func(own []Row) float64 { return own[i].transitDays() })
	}
	rows.Columns = append(rows.Columns, s.gainColumns()...)
	rows.Text(WithdrawnColumn, func(own []Row) string { return withdrawnText(own...) })
	rows.Text(ChangesColumn, func(own []Row) string { return changesText(own...) })
	return rows.WithoutBlank(append(transitColumns, "reason", OutsideFleetColumn, WithdrawnColumn, ChangesColumn)...)
}

// Swing is how one response fares as a tornado moves one lever.
type Swing struct {
	Lever, LowValue, HighValue string
	Base, Low, High            Row
}

// WidthUSD is NaN if an end has no figures.
func (w Swing) WidthUSD() float64 { return math.Abs(w.High.ProfitUSD() - w.Low.ProfitUSD()) }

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
	slices.SortStableFunc(swings, func(a, b Swing) int { return cmp.Compare(b.WidthUSD(), a.WidthUSD()) })
	return swings
}

func (s *Study) tornadoTable() table.Grid {
	ends := []string{"base", "low", "high"}
	rows := table.Build("", s.Swings()).
		Text("lever", func(w Swing) string { return w.Lever }).
		Text("response", func(w Swing) string { return w.Base.Response }).
		Text("low", func(w Swing) string { return w.LowValue }).
		Text("high", func(w Swing) string { return w.HighValue })
	addEstimate(s, rows, "base_{money}", func(w Swing) Estimate { return profitOf(w.Base) })
	addEstimate(s, rows, "at_low_{money}", func(w Swing) Estimate { return profitOf(w.Low) })
	addEstimate(s, rows, "at_high_{money}", func(w Swing) Estimate { return profitOf(w.High) })
	addEstimate(s, rows, "swing_{money}", func(w Swing) Estimate {
		return Estimate{Mean: w.WidthUSD(), HalfWidth: w.High.ProfitOver(w.Low).HalfWidth}
	})
	return rows.
		Text(OutsideFleetColumn, func(w Swing) string { return outsideFleet(ends, w.Base, w.Low, w.High) }).
		Text(WithdrawnColumn, func(w Swing) string { return withdrawnBy(ends, w.Base, w.Low, w.High) }).
		WithoutBlank(OutsideFleetColumn, WithdrawnColumn)
}

// byOption starts a table each of whose rows is an option's rows.
func (s *Study) byOption() *table.Builder[[]Row] {
	return table.Build("", lists.Map(table.Indices(s.Options()), s.Option))
}

// known has a figure of those rows that have it.
func known(rows []Row, figure func(Row) float64) []float64 {
	return slices.DeleteFunc(lists.Map(rows, figure), math.IsNaN)
}

// Risk is the spread of profit over the draws that have figures. Without any, it is all NaN.
type Risk struct {
	MeanUSD, DeviationUSD, P5USD, MedianUSD, P95USD, LossShare float64
}

// RiskOf sums up one option's draws.
func RiskOf(draws []Row) Risk {
	profits := known(draws, Row.ProfitUSD)
	if len(profits) == 0 {
		none := math.NaN()
		return Risk{none, none, none, none, none, none}
	}
	slices.Sort(profits)
	quantile := func(share float64) float64 { return stat.Quantile(share, stat.Empirical, profits, nil) }
	losses, _ := slices.BinarySearch(profits, 0)
	return Risk{
		MeanUSD:      stat.Mean(profits, nil),
		DeviationUSD: stat.StdDev(profits, nil),
		P5USD:        quantile(0.05),
		MedianUSD:    quantile(0.5),
		P95USD:       quantile(0.95),
		LossShare:    float64(losses) / float64(len(profits)),
	}
}

func (s *Study) riskTable() table.Grid {
	rows := s.byOption().
		Text("response", func(draws []Row) string { return draws[0].Response }).
		Count("draws", func(draws []Row) int { return len(draws) - lists.Count(draws, Row.HasFailed) }).
		Count("failed_draws", func(draws []Row) int { return lists.Count(draws, Row.HasFailed) })
	addEstimate(s, rows, "mean_{money}", func(draws []Row) Estimate {
		var means []float64
		for ofSeed := range slices.Chunk(draws, len(draws)/max(1, len(s.Seeds))) {
			means = append(means, RiskOf(ofSeed).MeanUSD)
		}
		return EstimateOf(means)
	})
	return rows.
		Number(s.column("deviation_{money}"), func(draws []Row) float64 { return RiskOf(draws).DeviationUSD }).
		Number(s.column("p5_{money}"), func(draws []Row) float64 { return RiskOf(draws).P5USD }).
		Number(s.column("p50_{money}"), func(draws []Row) float64 { return RiskOf(draws).MedianUSD }).
		Number(s.column("p95_{money}"), func(draws []Row) float64 { return RiskOf(draws).P95USD }).
		Number("loss_probability", func(draws []Row) float64 { return RiskOf(draws).LossShare }).
		Count("outside_fleet_draws", func(draws []Row) int { return lists.Count(draws, Row.IsOutsideFleet) }).
		Number("mean_transit_days", func(draws []Row) float64 { return stat.Mean(known(draws, Row.transitDays), nil) }).
		Text(WithdrawnColumn, withdrawnAmong).
		WithoutBlank("mean_transit_days", WithdrawnColumn)
}

// Bests has the row with the highest profit in each scenario.
func (s *Study) Bests() []Row {
	return lists.Map(s.ByScenario(), func(options []Row) Row {
		// cmp.Compare puts NaN, which is a row without figures, below any profit.
		return slices.MaxFunc(options, func(a, b Row) int { return cmp.Compare(a.ProfitUSD(), b.ProfitUSD()) })
	})
}

// WithRegrets has each option's rows, with their regrets against Bests.
func (s *Study) WithRegrets() [][]Row {
	bests, options := s.Bests(), lists.Map(table.Indices(s.Options()), s.Option)
	for _, rows := range options {
		for i := range rows {
			rows[i].RegretUSD = bests[i].ProfitUSD() - rows[i].ProfitUSD()
		}
	}
	return options
}

// LargestRegretUSD is NaN if any of the rows has no regret.
func LargestRegretUSD(rows []Row) float64 {
	return slices.Max(lists.Map(rows, func(row Row) float64 { return row.RegretUSD }))
}

// regretTable has a row for each option. A regret also misleads if the best option is outside
// the fleet, so best_outside_fleet names the scenarios in which it is.
func (s *Study) regretTable() table.Grid {
	scenarios := lists.Map(s.Scenarios, func(scenario *Scenario) string { return scenario.Name })
	bests := s.Bests()
	bestsOutside := outsideFleet(scenarios, bests...)
	rows := table.Build("", s.WithRegrets()).
		Text("network", func(own []Row) string { return own[0].Network }).
		Text("response", func(own []Row) string { return own[0].Response })
	for scenario, name := range scenarios {
		rows.Number(name+s.column(" ({money})"), func(own []Row) float64 { return own[scenario].RegretUSD })
		if s.HasSeeds() {
			rows.Number(name+s.column(" ± ({money})"), func(own []Row) float64 { return bests[scenario].ProfitOver(own[scenario]).HalfWidth })
		}
	}
	rows.Number(s.column("worst_{money}"), LargestRegretUSD)
	rows.Text(OutsideFleetColumn, func(own []Row) string { return outsideFleet(scenarios, own...) })
	rows.Text("best_outside_fleet", func([]Row) string { return bestsOutside })
	rows.Text(WithdrawnColumn, func(own []Row) string { return withdrawnBy(scenarios, own...) })
	return rows.WithoutBlank(OutsideFleetColumn, "best_outside_fleet", WithdrawnColumn)
}

// Sample is one network's rows in the searched scenarios, or in those of the test. A mean or an
// extreme is NaN if any of them lacks figures, as one over the rest would flatter the network.
type Sample struct {
	Rows       []Row
	name, note string
}

// Sample is of the robust network for 0, and of the base design for 1.
func (s *Study) Sample(network int) Sample {
	x := Sample{Rows: s.Option(network), name: map[string]string{Robust: "searched", Test: "test"}[s.Kind]}
	if network == 0 && s.KeptRival != "" {
		x.note = "the search did not beat the " + s.KeptRival + ", so this is that network"
	}
	return x
}

func (s *Study) samples() []Sample {
	samples := []Sample{s.Sample(0), s.Sample(1)}
	if s.Test != nil {
		return append(samples, s.Test.samples()...)
	}
	return samples
}

func (x Sample) mean(figure func(Row) float64) float64 {
	return stat.Mean(lists.Map(x.Rows, figure), lists.Map(x.Rows, Row.Weight))
}

// MeanUSD is the mean profit, by the scenarios' weights.
func (x Sample) MeanUSD() float64 { return x.mean(Row.ProfitUSD) }

// WorstUSD is the least profit.
func (x Sample) WorstUSD() float64 { return slices.Min(lists.Map(x.Rows, Row.ProfitUSD)) }

// LargestRegretUSD is NaN unless the network was designed for the least regret.
func (x Sample) LargestRegretUSD() float64 { return LargestRegretUSD(x.Rows) }

func (row Row) gainUSD() float64 { return row.GainUSD }

// WithGains keeps the scenarios in which a gain is measured.
func (x Sample) WithGains() Sample {
	x.Rows = slices.DeleteFunc(slices.Clone(x.Rows), func(row Row) bool { return math.IsNaN(row.GainUSD) })
	return x
}

// MeanGainUSD is over the scenarios in which a gain is measured.
func (x Sample) MeanGainUSD() float64 { return x.WithGains().mean(Row.gainUSD) }

// IsEquallyWeighted is true if no scenario is likelier than another.
func (x Sample) IsEquallyWeighted() bool {
	return len(slices.Compact(lists.Map(x.Rows, Row.Weight))) <= 1
}

// GainErrorUSD is the standard error of MeanGainUSD. It is NaN unless the scenarios are a test's draws.
func (x Sample) GainErrorUSD() float64 {
	x = x.WithGains()
	if x.name != "test" || len(x.Rows) < 2 || !x.IsEquallyWeighted() {
		return math.NaN()
	}
	return stat.StdErr(stat.StdDev(lists.Map(x.Rows, Row.gainUSD), nil), float64(len(x.Rows)))
}

// wins is 1 for a row with a gain, and 0 for any other.
func (row Row) wins() float64 {
	if row.GainUSD > 0 {
		return 1
	}
	return 0
}

func (s *Study) robustTable() table.Grid {
	rows := table.Build("", s.samples()).
		Text("sample", func(x Sample) string { return x.name }).
		Text("network", func(x Sample) string { return x.Rows[0].Network }).
		Count("scenarios", func(x Sample) int { return len(x.Rows) }).
		Count("failed_scenarios", func(x Sample) int { return lists.Count(x.Rows, Row.HasFailed) }).
		Count("outside_fleet_scenarios", func(x Sample) int { return lists.Count(x.Rows, Row.IsOutsideFleet) }).
		Number(s.column("mean_{money}"), Sample.MeanUSD).
		Number(s.column("worst_{money}"), Sample.WorstUSD)
	optional := []string{"note", WithdrawnColumn}
	addOptional := func(name string, figure func(Sample) float64) {
		rows.Number(s.column(name), figure)
		optional = append(optional, s.column(name))
	}
	addOptional("largest_regret_{money}", Sample.LargestRegretUSD)
	addOptional("mean_gain_{money}", Sample.MeanGainUSD)
	addOptional("gain_error_{money}", Sample.GainErrorUSD)
	addOptional("better_share", func(x Sample) float64 { return x.WithGains().mean(Row.wins) })
	if slices.ContainsFunc(s.Rows, Row.hasMustCarry) {
		addOptional("mean_not_carried_{cargo}", func(x Sample) float64 { return x.mean(Row.Shortfall) })
	}
	rows.Text("note", func(x Sample) string { return x.note })
	rows.Text(WithdrawnColumn, func(x Sample) string { return withdrawnAmong(x.Rows) })
	return rows.WithoutBlank(optional...)
}
