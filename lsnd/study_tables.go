package lsnd

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/go-gota/gota/dataframe"
	"gonum.org/v1/gonum/stat"

	"linerlab/lsnd/internal/frame"
	"linerlab/lsnd/internal/table"
)

// Table is the study's answer in few columns. Money is USD per the case's period.
//
//   - A tornado has a row for each lever, the widest swing first.
//   - A Monte Carlo study has the mean, the spread and the quantiles of profit.
//   - A regret study has a row for each network, and a column for each scenario.
//   - The others have a row for each scenario, with the responses side by side.
//
// Rows has every figure, and the reason for any cell that is empty here.
func (s *Study) Table() dataframe.DataFrame {
	switch s.file.Kind {
	case kindTornado:
		return s.tornadoTable()
	case kindMonteCarlo:
		return s.riskTable()
	case kindRegret:
		return s.regretTable()
	}
	if len(s.file.Networks) > 1 {
		return s.Rows().Select(append(s.LeverNames(), "network", "response", "profit"))
	}
	return s.responseTable()
}

func (s *Study) row(scenario, network, response int) studyRow {
	return s.file.Rows[(scenario*len(s.file.Networks)+network)*len(s.file.Settings.Responses)+response]
}

func (s *Study) responseTable() dataframe.DataFrame {
	var firsts []studyRow
	for scenario := range s.file.Scenarios {
		firsts = append(firsts, s.row(scenario, 0, 0))
	}
	rows := table.Build("", firsts)
	if s.file.Kind == kindWhatIf {
		rows.Text("scenario", s.scenarioName)
	} else {
		for _, name := range s.LeverNames() {
			s.addLeverColumn(rows, name)
		}
	}
	for i, response := range s.file.Settings.Responses {
		name := map[Response]string{SailAsBefore: "as_before", KeepRoutes: "keep_routes", Redesign: "redesign"}[response]
		rows.Number(s.c.column(name+"_{money}"), func(first studyRow) float64 { return s.row(first.Scenario, 0, i).profit() })
	}
	return frame.From(rows.Text("reason", func(first studyRow) string {
		for i := range s.file.Settings.Responses {
			if row := s.row(first.Scenario, 0, i); row.Figures == nil {
				return fmt.Sprintf("%s is %s: %s", row.Response, row.Status, row.Reason)
			}
		}
		return ""
	}).WithoutBlank("reason"))
}

func (s *Study) tornadoTable() dataframe.DataFrame {
	type bar struct{ base, low, high studyRow }
	var bars []bar
	for response := range s.file.Settings.Responses {
		for low := 1; low+1 < len(s.file.Scenarios); low += 2 {
			bars = append(bars, bar{s.row(0, 0, response), s.row(low, 0, response), s.row(low+1, 0, response)})
		}
	}
	swing := func(b bar) float64 { return math.Abs(b.high.profit() - b.low.profit()) }
	slices.SortStableFunc(bars, func(a, b bar) int { return cmp.Compare(swing(b), swing(a)) })
	lever := func(row studyRow) Axis { return s.file.Scenarios[row.Scenario].Levers }
	return frame.From(table.Build("", bars).
		Text("lever", func(b bar) string { return lever(b.low).name() }).
		Text("response", func(b bar) string { return string(b.low.Response) }).
		Text("low", func(b bar) string { return lever(b.low).values() }).
		Text("high", func(b bar) string { return lever(b.high).values() }).
		Number(s.c.column("base_{money}"), func(b bar) float64 { return b.base.profit() }).
		Number(s.c.column("at_low_{money}"), func(b bar) float64 { return b.low.profit() }).
		Number(s.c.column("at_high_{money}"), func(b bar) float64 { return b.high.profit() }).
		Number(s.c.column("swing_{money}"), swing).Grid)
}

func (s *Study) riskTable() dataframe.DataFrame {
	profits := map[Response][]float64{}
	for _, row := range s.file.Rows {
		if row.Figures != nil {
			profits[row.Response] = append(profits[row.Response], row.profit())
		}
	}
	rows := table.Build("", s.file.Settings.Responses).
		Text("response", func(r Response) string { return string(r) }).
		Count("draws", func(r Response) int { return len(profits[r]) }).
		Count("failed_draws", func(r Response) int { return len(s.file.Scenarios) - len(profits[r]) })
	add := func(name string, statistic func(sorted []float64) float64) {
		rows.Number(s.c.column(name), func(r Response) float64 {
			if profits[r] == nil {
				return math.NaN()
			}
			return statistic(slices.Sorted(slices.Values(profits[r])))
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
	return frame.From(rows.Grid)
}

func (s *Study) regretTable() dataframe.DataFrame {
	perScenario := len(s.file.Rows) / len(s.file.Scenarios)
	regret := func(option, scenario int) float64 {
		rows, best := s.file.Rows[scenario*perScenario:][:perScenario], math.Inf(-1)
		for _, row := range rows {
			if row.Figures != nil {
				best = max(best, row.profit())
			}
		}
		return best - rows[option].profit()
	}
	rows := table.Build("", table.Indices(perScenario)).
		Text("network", func(i int) string { return s.file.Networks[s.file.Rows[i].Network].Name }).
		Text("response", func(i int) string { return string(s.file.Rows[i].Response) })
	for scenario, named := range s.file.Scenarios {
		rows.Number(named.Name+s.c.column(" ({money})"), func(i int) float64 { return regret(i, scenario) })
	}
	return frame.From(rows.Number(s.c.column("worst_{money}"), func(i int) (worst float64) {
		for scenario := range s.file.Scenarios {
			worst = max(worst, regret(i, scenario))
		}
		return worst
	}).Grid)
}

// Compare sets results side by side, and splits each one's profit gap to the first
// into its causes, which sum to the gap in the last row. Revenue is split in two:
// carrying more at the first result's mean rate, and carrying better-paying cargo.
// The results may come from different cases with the same period.
func Compare(results ...*Result) dataframe.DataFrame {
	if len(results) < 2 || slices.ContainsFunc(results, func(r *Result) bool { return r == nil || r.c.Period() != results[0].c.Period() }) {
		return dataframe.DataFrame{Err: errors.New("a comparison needs two or more results with the same period")}
	}
	first := results[0]
	meanRate := first.outcome.RevenueUSD / max(first.outcome.Carried, math.SmallestNonzeroFloat64)
	causes := func(r *Result) []accountItem {
		volume := meanRate * r.outcome.Carried
		if r == first {
			volume = r.outcome.RevenueUSD
		}
		return slices.Concat([]accountItem{{"cargo volume", volume}, {"cargo mix and rates", r.outcome.RevenueUSD - volume}},
			accountItems(r.outcome.Accounts)[1:], []accountItem{{"profit", r.Profit()}})
	}
	base := causes(first)
	rows := table.Build("", table.Indices(len(base))).Text("cause", func(i int) string { return base[i].name })
	var names []string
	for i, r := range results {
		name, own := cmp.Or(r.name, "network"), causes(r)
		if slices.Contains(names, name) {
			name = fmt.Sprintf("%s %d", name, i+1)
		}
		names = append(names, name)
		if rows.Number(name+first.c.column("_{money}"), func(i int) float64 { return own[i].usd }); i > 0 {
			rows.Number(name+first.c.column("_gap_{money}"), func(i int) float64 { return own[i].usd - base[i].usd })
		}
	}
	return frame.From(rows.Grid)
}
