package chart

import (
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/study"
	"linerlab/lsnd/internal/view/facts"
)

func americas() lsnd.Case { return must(lsnd.ReadCase("../../datasets/examples/americas")) }

func quickDesign() lsnd.DesignSettings {
	return lsnd.DesignSettings{Evaluations: 500, Store: &lsnd.Store{}}
}

func TestTheWaterfallShowsEveryLineOfTheAccounts(t *testing.T) {
	result := must(lsnd.Evaluate(lsnd.AsiaEurope().With(lsnd.ETSPrice(80), lsnd.CarbonPrice(20)), lsnd.Maersk()))
	accounts := result.ProfitAndLoss()
	var items []string
	for i, usd := range accounts.Col("usd_per_year").Float() {
		if usd != 0 {
			items = append(items, wording.Capitalised(accounts.Col("item").Records()[i]))
		}
	}
	wantWords(t, Waterfall(result), append(items, "Emissions trading")...)
}

func TestChartsWithoutRevenueShowTheCost(t *testing.T) {
	c, settings := americas().With(lsnd.MustCarryAll(), lsnd.Rates(0)), lsnd.StudySettings{Store: &lsnd.Store{}}
	best := must(lsnd.Design(t.Context(), c, quickDesign()))
	oil, demand := lsnd.Vary(lsnd.OilPrice, 400, 600), lsnd.Vary(lsnd.Demand, 1, 5)
	sweep := must(lsnd.Sweep(t.Context(), c, best.Network(), settings, oil, demand))
	dearer := must(lsnd.Evaluate(c.With(lsnd.OilPrice(900)), best.Network()))

	wantWords(t, Waterfall(best), "Total cost", "USD each")
	wantWords(t, Gap(best, dearer), "Gap in cost", "Adds to cost")
	wantWords(t, Tornado(must(lsnd.Tornado(t.Context(), c, best.Network(), settings, oil))), "Change in cost (M USD a year)")
	wantWords(t, HeatMap(sweep, "profit"), "Cost (M USD a year)", "left behind")
	overloaded := must(lsnd.Evaluate(c.With(lsnd.Demand(5)), best.Network()))
	wantWords(t, LegLoads(overloaded, best.Network().Services[0].Name), "Full of cargo that must be carried")
	wantWords(t, Risk(sweep), "Distribution of cost")
	for _, f := range []*Figure{Sensitivity(sweep, "profit"), Convergence(best)} {
		wantWords(t, f, "Cost (M USD a year)")
		if f.Plot.Y.Max <= 0 {
			t.Errorf("%s has negative costs", f.Plot.Title.Text)
		}
	}
}

func TestRobustnessDrawsNoGainWhereMoneyMeasuresNone(t *testing.T) {
	row := func(profitUSD, shortfall float64) (row facts.Row) {
		row.Scenario = &facts.Scenario{Weight: 1}
		row.Figures = &study.Figures{Profit: profitUSD, WithinFleet: true, MustCarry: &study.MustCarryFigures{Shortfall: shortfall}}
		return row
	}
	f := newFigure("", "", "")
	notes := f.addGains([]duel{
		{row(5e6, 0), row(5e6, 0)},
		{row(5e6, 0), row(9e6, 100)},
		{row(5e6, 0), {}},
	}, byProfit, &model.Case{})
	if f.beside != nil || len(notes) != 3 {
		t.Errorf("a histogram is drawn: %v; the notes are %q", f.beside != nil, notes)
	}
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

	// The base design makes a loss on so little cargo, so even a short search beats it.
	grid := lsnd.Grid(lsnd.Vary(lsnd.Demand, 0.2, 0.3))
	study := must(lsnd.DesignRobust(t.Context(), americas(), grid, lsnd.RobustSettings{Design: quickDesign(), TestDraws: 10}))
	const robustOnTest = 2 // the table's row
	meanUSD := study.Table().Col("mean_gain_usd_per_year").Float()[robustOnTest]
	gains := lists.Map(facts.OfStudy(study).Test.Option(0), func(row facts.Row) float64 { return row.GainUSD })
	inUnits := scaleOf("gain_usd_per_year", gains...)
	low, high := extent(inUnits.all(gains))
	wantWords(t, Robustness(study), "Gain on 10 draws", "Mean: "+amount(meanUSD/inUnits.divisor, max(-low, high)))
	wantWords(t, Risk(study), "robust, keep-routes, on the test draws")
	if Robustness(study.Test()).Err() == nil {
		t.Error("a study that is no robust design was drawn")
	}
}
