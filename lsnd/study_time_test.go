package lsnd_test

import (
	"fmt"
	"slices"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/report"
)

var asBeforeOnly = lsnd.StudySettings{Responses: []lsnd.Response{lsnd.SailAsBefore}}

func TestRowsWithTimeEqualSeparateEvaluations(t *testing.T) {
	n := tinyNetwork()
	n.Services[0].Ships, n.Services[0].LegHours = 4, []float64{270, 362}
	c := tinyCase(t).With(lsnd.MaxTransitDays(14))
	axes := []lsnd.Axis{
		{lsnd.TransitOff(), lsnd.TransitLimits(), lsnd.TransitTimetable()},
		lsnd.Vary(lsnd.TransitMargin, -3, 0, 5),
		lsnd.Vary(lsnd.TimeValue, 0, 12),
	}
	rows := must(lsnd.Sweep(t.Context(), c, n, asBeforeOnly, axes...)).Rows()
	for i, got := range rows.Col("profit").Float() {
		want := must(lsnd.Evaluate(c.With(axes[0][i/6], axes[1][i/2%3], axes[2][i%2]), n)).Summary()
		wantNear(t, fmt.Sprint("the profit of row ", i), got, want.Profit, 0)
		if want.Carried > 0 {
			wantNear(t, fmt.Sprint("the transit of row ", i), rows.Col("mean_transit_days").Float()[i], want.MeanTransitDays, 0)
		}
	}
	if profits := rows.Col("profit").Float(); profits[6] >= profits[10] {
		t.Errorf("a tighter limit cost nothing: %v", profits)
	}
}

func TestResponsesWithTimeAreOrderedAndReopenExactly(t *testing.T) {
	n := must(lsnd.Design(t.Context(), americas(), lsnd.DesignSettings{Evaluations: 500})).Network()
	c := americas().WithLimitsFrom(n)
	settings := lsnd.StudySettings{Responses: allResponses, Seed: 3, Design: lsnd.DesignSettings{Evaluations: 100}}
	study := must(lsnd.Sweep(t.Context(), c, n, settings, lsnd.Vary(lsnd.TransitMargin, -2, 1)))
	profits := study.Rows().Col("profit").Float()
	if !(profits[0] < profits[1] && profits[1] <= profits[2]) || !slices.IsSorted(profits[3:]) {
		t.Errorf("the profits are %v", profits)
	}
	dir := t.TempDir()
	check(report.SaveStudy(dir, study))
	opened := must(lsnd.ReadStudy(dir))
	wantSameFrame(t, "the table", opened.Table(), study.Table())
	for row, want := range profits {
		wantNear(t, fmt.Sprint("row ", row), must(opened.Result(row)).Profit(), want, 0)
	}
	wantNear(t, "the table's transit", study.Table().Col("keep_routes_transit_days").Float()[0], must(study.Result(1)).Summary().MeanTransitDays, 0)
}

func TestRulesOnShapeBindARedesign(t *testing.T) {
	n := must(lsnd.Design(t.Context(), americas(), lsnd.DesignSettings{Evaluations: 2000})).Network()
	settings := lsnd.StudySettings{
		Responses: []lsnd.Response{lsnd.KeepRoutes, lsnd.Redesign},
		Design:    lsnd.DesignSettings{Evaluations: 2, MaxCalls: 2},
	}
	study := must(lsnd.WhatIf(t.Context(), americas(), n, settings, lsnd.Scenario{}))
	kept, redesigned := must(study.Result(0)), must(study.Result(1))
	isLong := func(s lsnd.Service) bool { return len(s.Calls) > 2 }
	if slices.ContainsFunc(redesigned.Network().Services, isLong) || kept.Profit() <= redesigned.Profit() {
		t.Errorf("the kept routes earn %.0f, and the redesign %.0f with %+v", kept.Profit(), redesigned.Profit(), redesigned.Network())
	}
}

func TestAMarginMayWaitForATransitAxis(t *testing.T) {
	limitsOff := must(lsnd.ReadCase(exported(t, tinyCase(t).With(lsnd.MaxTransitDays(20), lsnd.TransitOff()))))
	c := limitsOff.With(lsnd.TransitMargin(-20))
	rows := must(lsnd.Sweep(t.Context(), c, tinyNetwork(), asBeforeOnly, lsnd.Axis{lsnd.TransitOff(), lsnd.TransitLimits()})).Rows()
	wantNear(t, "the profit without limits", rows.Col("profit").Float()[0], tinyProfit, 0.01)
	wantNear(t, "the share served in 0 days", rows.Col("served").Float()[1], 0, 0)

	_, err := lsnd.Sweep(t.Context(), limitsOff, tinyNetwork(), asBeforeOnly, lsnd.Vary(lsnd.TransitMargin, 0, 1))
	wantError(t, err, "set transit=limits")
}

func TestARangeThroughZeroHitsIt(t *testing.T) {
	if got := must(lsnd.ParseAxis("transit_margin=-0.3:0.1:0.1")).String(); got != "transit_margin=-0.3,-0.2,-0.1,0,0.1" {
		t.Error(got)
	}
}
