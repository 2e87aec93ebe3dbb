package chart

import (
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd"
)

func svgOf(f *Figure) string { return string(must(f.Encode("svg"))) }

func twoResponses(t *testing.T, seeds ...uint64) *lsnd.Study {
	settings := lsnd.StudySettings{
		Responses: []lsnd.Response{lsnd.KeepRoutes, lsnd.Redesign},
		Seeds:     seeds,
		Design:    lsnd.DesignSettings{Evaluations: 100},
		Store:     lsnd.OpenStore(t.TempDir()),
	}
	c, oil, demand := lsnd.AsiaEurope().With(lsnd.Rates(1.1)), lsnd.Vary(lsnd.OilPrice, 400, 800), lsnd.Vary(lsnd.Demand, 1, 0.5)
	return must(lsnd.Sweep(t.Context(), c, lsnd.PaperBest(), settings, oil, demand))
}

func TestAHeatMapShowsAllResponsesOrTheOneAskedFor(t *testing.T) {
	study := twoResponses(t)
	profits := study.Rows().Col("profit").Float()
	kept, redesigned := ">"+amount(profits[0]/1e6, 1000)+"<", ">"+amount(profits[1]/1e6, 1000)+"<"
	all, one := svgOf(HeatMap(study, "profit")), svgOf(HeatMapUnder(study, "profit", lsnd.Redesign))
	if !strings.Contains(all, kept) || !strings.Contains(all, redesigned) || strings.Contains(one, kept) || !strings.Contains(one, redesigned) {
		t.Errorf("the maps do not show %s and %s as they should", kept, redesigned)
	}
	if HeatMapUnder(study, "profit", lsnd.SailAsBefore).Err() == nil {
		t.Error("a response that the study lacks is drawn")
	}
}

func TestColourFollowsTheLeverAndDashTheResponse(t *testing.T) {
	lines := make([]line, 4)
	dress(lines, []string{"low", "high"}, []string{"keep-routes", "redesign"})
	for i, a := range lines {
		for j, b := range lines {
			sameColour, sameDash := a.look.line.Color == b.look.line.Color, slices.Equal(a.look.line.Dashes, b.look.line.Dashes)
			if sameColour != (i/2 == j/2) || sameDash != (i%2 == j%2) {
				t.Errorf("lines %d and %d look like %v and %v", i, j, a.look.line, b.look.line)
			}
		}
	}
}

func TestChartsOfSeveralSeedsShowTheirIntervals(t *testing.T) {
	study := twoResponses(t, 1, 2)
	for name, f := range map[string]*Figure{
		"sensitivity": Sensitivity(study, "profit"),
		"gains":       Gains(study),
		"lines":       Lines(study.Table(), "oil", "redesign_usd_per_year"),
	} {
		if !strings.Contains(svgOf(f), "95% interval") {
			t.Errorf("the chart of %s has no interval", name)
		}
	}
	if !strings.Contains(svgOf(HeatMap(study, "profit")), "±") {
		t.Error("the heat map has no intervals")
	}
}

func TestTitlesNameTheScenario(t *testing.T) {
	c := lsnd.AsiaEurope().With(lsnd.SuezClosed(), lsnd.OilPrice(1200))
	designed := must(lsnd.Design(t.Context(), c, lsnd.DesignSettings{Evaluations: 500, Store: lsnd.OpenStore(t.TempDir())}))
	const scenario = ", with Suez closed, oil price 1,200 USD per ton"
	service := designed.Network().Services[0].Name
	for want, f := range map[string]*Figure{
		"Designed network for asia-europe" + scenario: Map(designed),
		"Profit by item: designed network" + scenario: Waterfall(designed),
		"Leg loads of " + service + scenario:          LegLoads(designed, service),
		"Profit against oil price, with rates × 1.1":  Sensitivity(twoResponses(t), "profit"),
	} {
		if got := f.Plot.Title.Text; got != want {
			t.Errorf("the title is %q, want %q", got, want)
		}
	}
	long := Waterfall(designed).Titled(strings.Repeat("word ", 60))
	if wrapped, growth := long.withWrappedTitle(); wrapped.Plot.Title.TextStyle.Width(wrapped.Plot.Title.Text) > long.Width || growth < 12 {
		t.Error("a long title runs off the figure")
	}
}

func TestATornadosBarsHavePlainNames(t *testing.T) {
	ranges := []lsnd.Axis{lsnd.Vary(lsnd.LeverNamed("main_call_usd"), 10_000, 50_000), lsnd.Vary(lsnd.Westbound.Demand, 0.8, 1.2)}
	svg := svgOf(Tornado(must(lsnd.Tornado(t.Context(), lsnd.AsiaEurope(), lsnd.PaperBest(), lsnd.StudySettings{}, ranges...))))
	for _, want := range []string{"Call cost of main services 10,000 to 50,000 USD", "Demand, westbound × 0.8 to 1.2"} {
		if !strings.Contains(svg, want) {
			t.Errorf("no bar is named %q", want)
		}
	}
}
