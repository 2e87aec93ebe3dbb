package lsnd

import (
	"math"
	"slices"

	"github.com/go-gota/gota/dataframe"
	"gonum.org/v1/gonum/stat"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/view/frame"
)

// sample is one network's rows in the searched scenarios, or in those of the test.
type sample struct {
	*Study
	network int
}

func (s sample) rows() (rows []studyRow) {
	for scenario := range s.file.Scenarios {
		rows = append(rows, s.row(scenario, s.network, 0))
	}
	return rows
}

func (s sample) count(counts func(studyRow) bool) (count int) {
	for _, row := range s.rows() {
		if counts(row) {
			count++
		}
	}
	return count
}

// values has a figure for each scenario, and the scenarios' weights.
func (s sample) values(figure func(studyRow) float64) (values, weights []float64) {
	for _, row := range s.rows() {
		values = append(values, figure(row))
		weights = append(weights, s.file.Scenarios[row.Scenario].weight())
	}
	return values, weights
}

// gains is what the network earns more than the base design, where both have figures
// and leave the same must-carry cargo behind.
func (s sample) gains() (gains, weights []float64) {
	for _, row := range s.rows() {
		base := s.row(row.Scenario, 1, 0)
		if s.network != 0 || row.Figures == nil || base.Figures == nil {
			continue
		}
		if gain := meritOf(row.Figures).profitOver(meritOf(base.Figures)); !math.IsNaN(gain) {
			gains = append(gains, gain)
			weights = append(weights, s.file.Scenarios[row.Scenario].weight())
		}
	}
	return gains, weights
}

func (s sample) gainError() float64 {
	gains, weights := s.gains()
	isRandom := s.file.Kind == kindTest && len(gains) > 1 && slices.Min(weights) == slices.Max(weights)
	if !isRandom {
		return math.NaN()
	}
	return stat.StdErr(stat.StdDev(gains, nil), float64(len(gains)))
}

func (s sample) betterShare() float64 {
	gains, weights := s.gains()
	for i, gain := range gains {
		gains[i] = 0
		if gain > 0 {
			gains[i] = 1
		}
	}
	return stat.Mean(gains, weights)
}

// regret is NaN unless the study has the best that is known for each scenario.
func (s *Study) regret(row studyRow) float64 {
	if s.file.Robust == nil || s.file.Robust.BestKnown == nil || row.Figures == nil {
		return math.NaN()
	}
	return s.file.Robust.BestKnown[row.Scenario].profitOver(meritOf(row.Figures))
}

// robustTable leaves a mean or an extreme empty if any scenario lacks figures, as one
// over the rest would flatter the network.
func (s *Study) robustTable() dataframe.DataFrame {
	samples := []sample{{Study: s, network: 0}, {Study: s, network: 1}}
	if test := s.Test(); test != nil {
		samples = append(samples, sample{Study: test, network: 0}, sample{Study: test, network: 1})
	}
	names := map[string]string{kindRobust: "searched", kindTest: "test"}
	rows := table.Build("", samples).
		Text("sample", func(x sample) string { return names[x.file.Kind] }).
		Text("network", func(x sample) string { return x.file.Networks[x.network].Name }).
		Count("scenarios", func(x sample) int { return len(x.file.Scenarios) }).
		Count("failed_scenarios", func(x sample) int { return x.count(func(row studyRow) bool { return row.Figures == nil }) }).
		Count("outside_fleet_scenarios", func(x sample) int { return x.count(studyRow.isOutsideFleet) })
	var optional []string
	add := func(name string, figure func(sample) float64) {
		rows.Number(s.c.column(name), figure)
		optional = append(optional, s.c.column(name))
	}
	add("mean_{money}", func(x sample) float64 { return stat.Mean(x.values(studyRow.profit)) })
	add("worst_{money}", func(x sample) float64 {
		profits, _ := x.values(studyRow.profit)
		return slices.Min(profits)
	})
	add("largest_regret_{money}", func(x sample) float64 {
		regrets, _ := x.values(x.regret)
		return slices.Max(regrets)
	})
	add("mean_gain_{money}", func(x sample) float64 { return stat.Mean(x.gains()) })
	add("gain_error_{money}", sample.gainError)
	add("better_share", sample.betterShare)
	if s.hasShortfall() {
		add("mean_not_carried_{cargo}", func(x sample) float64 { return stat.Mean(x.values(studyRow.shortfall)) })
	}
	rows.Text("note", func(x sample) string {
		if x.network != 0 || x.file.Robust == nil || x.file.Robust.KeptRival == "" {
			return ""
		}
		return "the search did not beat the " + x.file.Robust.KeptRival + ", so this is that network"
	})
	return frame.From(rows.WithoutBlank(append(optional[2:], "note")...))
}
