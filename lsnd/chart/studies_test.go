package chart

import (
	"math"
	"testing"

	"linerlab/lsnd"
)

func americas() lsnd.Case { return must(lsnd.ReadCase("../../datasets/examples/americas")) }

func quickDesign() lsnd.DesignSettings {
	return lsnd.DesignSettings{Evaluations: 500, Store: &lsnd.Store{}}
}

func TestRobustnessAgreesWithTheStudysTable(t *testing.T) {
	futures := lsnd.Weighted(
		lsnd.Scenario{Name: "slump", Weight: 1, Levers: []lsnd.Lever{lsnd.Demand(0.5)}},
		lsnd.Scenario{Name: "boom", Weight: 3, Levers: []lsnd.Lever{lsnd.Demand(2)}})
	weighted := must(lsnd.DesignRobust(t.Context(), americas(), futures, lsnd.RobustSettings{Design: quickDesign(), TestDraws: -1}))
	wantWords(t, Robustness(weighted), "slump", "boom", "Base design", "Profit (M USD a year)")
	if Risk(weighted).Err() == nil || Sensitivity(weighted, "profit").Err() == nil || HeatMap(weighted, "profit").Err() == nil {
		t.Error("a chart ignored the weights, or mixed the two networks")
	}

	grid := lsnd.Grid(lsnd.Vary(lsnd.Demand, 0.5, 2))
	study := must(lsnd.DesignRobust(t.Context(), americas(), grid, lsnd.RobustSettings{Design: quickDesign(), TestDraws: 10}))
	meanUSD := 0.0
	for _, d := range duelsOf(study.Test()) {
		meanUSD += d.weight * d.gainUSD()
	}
	const robustOnTest = 2 // the table's row
	if want := study.Table().Col("mean_gain_usd_per_year").Float()[robustOnTest]; !(math.Abs(meanUSD-want) < 1) {
		t.Errorf("the chart's mean gain is %v, and the table's %v", meanUSD, want)
	}
	wantWords(t, Robustness(study), "Gain on 10 draws", "Mean: ")
	wantWords(t, Risk(study), "robust, keep-routes, on the test draws")
	if Robustness(study.Test()).Err() == nil {
		t.Error("a study that is no robust design was drawn")
	}
}
