package robust

import (
	"math"
	"slices"
	"testing"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/study"
)

func earning(profitsUSD ...float64) Contender {
	row := func(usd float64) study.Row { return study.Row{Figures: &study.Figures{Profit: usd, WithinFleet: true}} }
	return Contender{Rows: lists.Map(profitsUSD, row)}
}

func TestEachObjectiveScoresAContender(t *testing.T) {
	steady, bold, outside := earning(10, 20), earning(4, 50), earning(99, 99)
	outside.Rows[0].Figures.WithinFleet, outside.Rows[1].Figures.WithinFleet = false, false
	contenders := []Contender{steady, bold, outside}
	for objective, want := range map[string][]float64{
		Mean:   {3*10 + 20, 3*4 + 50, math.Inf(-1)},
		Worst:  {10, 4, math.Inf(-1)},
		Regret: {20 - 50, 4 - 12, math.Inf(-1)}, // the best known are the first baseline, and bold's 50
	} {
		r := &run{baselines: []Merit{{ProfitUSD: 12}, {ProfitUSD: 30}}}
		r.Objective, r.Plan.Scenarios = objective, []study.Scenario{{Weight: 3}, {Weight: 1}}
		got := lists.Map(contenders, func(c Contender) float64 { return r.scoreUSD(c.Rows, []int{0, 1}, r.bestKnown(contenders)) })
		if !slices.Equal(got, want) {
			t.Errorf("by %s, the scores are %v, want %v", objective, got, want)
		}
	}
}
