package lsnd

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/go-gota/gota/dataframe"
	"gonum.org/v1/gonum/stat"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/view/frame"
)

// outsideFleetColumn names the figures of a row that need ships which the fleet lacks.
// A table has it only if there are any.
const outsideFleetColumn = "outside_fleet"

// outsideFleet lists the names whose rows are outside the fleet.
func outsideFleet(names []string, rows ...studyRow) string {
	var outside []string
	for i, row := range rows {
		if row.isOutsideFleet() {
			outside = append(outside, names[i])
		}
	}
	return strings.Join(outside, ", ")
}

// Table is the study's answer in few columns. Money is USD per the case's period.
//
//   - A tornado has a row for each lever, the widest swing first.
//   - A Monte Carlo study has the mean, the spread and the quantiles of profit.
//   - A regret study has a row for each network, and a column for each scenario.
//   - A robust study has a row for each network in the searched scenarios, and in the test.
//     The gain over the base design is for the scenarios in which both sail.
//   - The others have a row for each scenario, with the responses side by side.
//
// Figures that need more ships than the fleet has are shown, and marked: a column
// outside_fleet names them, and a Monte Carlo study counts them in outside_fleet_draws.
// Rows has every figure, and the reason for any cell that is empty here.
func (s *Study) Table() dataframe.DataFrame {
	switch s.file.Kind {
	case kindTornado:
		return s.tornadoTable()
	case kindMonteCarlo:
		return s.riskTable()
	case kindRegret:
		return s.regretTable()
	case kindRobust, kindTest:
		return s.robustTable()
	}
	if len(s.file.Networks) > 1 {
		// The revenue's name also tells a reader the period that the profit is for.
		columns := []string{"network", "response", "profit", "within_fleet", "mean_transit_days", s.c.column("revenue_{money}")}
		return s.Rows().Select(append(s.LeverNames(), columns...))
	}
	return s.responseTable()
}

func (s *Study) row(scenario, network, response int) studyRow {
	return s.file.Rows[(scenario*len(s.file.Networks)+network)*len(s.file.Settings.Responses)+response]
}

// scenarioRows are the rows of one scenario, by network and then by response.
func (s *Study) scenarioRows(scenario int) []studyRow {
	count := len(s.file.Rows) / len(s.file.Scenarios)
	return s.file.Rows[scenario*count:][:count]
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
	var responses []string
	for _, response := range s.file.Settings.Responses {
		responses = append(responses, string(response))
	}
	addByResponse := func(suffix string, figure func(studyRow) float64) (columns []string) {
		for i, response := range responses {
			name := s.c.column(strings.ReplaceAll(response, "-", "_") + suffix)
			rows.Number(name, func(first studyRow) float64 { return figure(s.row(first.Scenario, 0, i)) })
			columns = append(columns, name)
		}
		return columns
	}
	addByResponse("_{money}", studyRow.profit)
	rows.Text("reason", func(first studyRow) string {
		for _, row := range s.scenarioRows(first.Scenario) {
			if row.Figures == nil {
				return fmt.Sprintf("%s is %s: %s", row.Response, row.Status, row.Reason)
			}
		}
		return ""
	})
	rows.Text(outsideFleetColumn, func(first studyRow) string { return outsideFleet(responses, s.scenarioRows(first.Scenario)...) })
	transitColumns := addByResponse("_transit_days", studyRow.transitDays)
	return frame.From(rows.WithoutBlank(append(transitColumns, "reason", outsideFleetColumn)...))
}

func (s *Study) tornadoTable() dataframe.DataFrame {
	type bar struct{ base, low, high studyRow }
	var bars []bar
	for response := range s.file.Settings.Responses {
		for low := 1; low+1 < len(s.file.Scenarios); low += 2 {
			bars = append(bars, bar{
				base: s.row(0, 0, response),
				low:  s.row(low, 0, response),
				high: s.row(low+1, 0, response),
			})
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
		Number(s.c.column("swing_{money}"), swing).
		Text(outsideFleetColumn, func(b bar) string { return outsideFleet([]string{"base", "low", "high"}, b.base, b.low, b.high) }).
		WithoutBlank(outsideFleetColumn))
}

func (s *Study) riskTable() dataframe.DataFrame {
	profits, transitDays := map[Response][]float64{}, map[Response][]float64{}
	outside := map[Response]int{}
	for _, row := range s.file.Rows {
		if row.Figures != nil {
			profits[row.Response] = append(profits[row.Response], row.profit())
		}
		if !math.IsNaN(row.transitDays()) {
			transitDays[row.Response] = append(transitDays[row.Response], row.transitDays())
		}
		if row.isOutsideFleet() {
			outside[row.Response]++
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
	rows.Count("outside_fleet_draws", func(r Response) int { return outside[r] })
	rows.Number("mean_transit_days", func(r Response) float64 { return stat.Mean(transitDays[r], nil) })
	return frame.From(rows.WithoutBlank("mean_transit_days"))
}

// regretTable has a row for each option, which is a network with a response. A regret
// also misleads if the best option is outside the fleet, so best_outside_fleet names
// the scenarios in which it is.
func (s *Study) regretTable() dataframe.DataFrame {
	var scenarios []string
	var bests []studyRow
	for scenario, named := range s.file.Scenarios {
		scenarios = append(scenarios, named.Name)
		// cmp.Compare puts NaN, which is a row without figures, below any profit.
		bests = append(bests, slices.MaxFunc(s.scenarioRows(scenario), func(a, b studyRow) int { return cmp.Compare(a.profit(), b.profit()) }))
	}
	regret := func(option, scenario int) float64 {
		return bests[scenario].profit() - s.scenarioRows(scenario)[option].profit()
	}
	options := s.scenarioRows(0)
	rows := table.Build("", table.Indices(len(options))).
		Text("network", func(option int) string { return s.file.Networks[options[option].Network].Name }).
		Text("response", func(option int) string { return string(options[option].Response) })
	for scenario, name := range scenarios {
		rows.Number(name+s.c.column(" ({money})"), func(option int) float64 { return regret(option, scenario) })
	}
	rows.Number(s.c.column("worst_{money}"), func(option int) (worst float64) {
		for scenario := range scenarios {
			worst = max(worst, regret(option, scenario))
		}
		return worst
	})
	rows.Text(outsideFleetColumn, func(option int) string {
		var own []studyRow
		for scenario := range scenarios {
			own = append(own, s.scenarioRows(scenario)[option])
		}
		return outsideFleet(scenarios, own...)
	})
	rows.Text("best_outside_fleet", func(int) string { return outsideFleet(scenarios, bests...) })
	return frame.From(rows.WithoutBlank(outsideFleetColumn, "best_outside_fleet"))
}
