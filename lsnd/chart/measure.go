package chart

import (
	"fmt"
	"slices"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/view/frame"
)

// measure is what a chart ranks networks by. Where nothing earns revenue, as in a
// least-cost case, the profit is only the cost with a minus sign, so charts show the cost.
type measure struct {
	name string
	sign float64
}

var (
	byProfit = measure{name: "profit", sign: 1}
	byCost   = measure{name: "cost", sign: -1}
)

func measureOf(results ...*lsnd.Result) measure {
	earns := func(r *lsnd.Result) bool { return r.Summary().Revenue != 0 }
	costs := func(r *lsnd.Result) bool { return r.Profit() < 0 }
	if slices.ContainsFunc(results, costs) && !slices.ContainsFunc(results, earns) {
		return byCost
	}
	return byProfit
}

func studyMeasure(study *lsnd.Study) measure {
	rows := frame.Read(study.Rows())
	_, mostRevenue := extent(rows.Numbers("revenue_" + money(study.Case())))
	leastProfit, _ := extent(rows.Numbers("profit"))
	if mostRevenue == 0 && leastProfit < 0 {
		return byCost
	}
	return byProfit
}

func money(c lsnd.Case) string { return "usd_per_" + c.Period() }

// column is a name that scaleOf can word, such as cost_usd_per_year.
func (m measure) column(c lsnd.Case) string { return m.name + "_" + money(c) }

func (m measure) of(profits ...float64) []float64 {
	values := make([]float64, len(profits))
	for i, profit := range profits {
		values[i] = m.sign * profit
	}
	return values
}

// studyColumn gives a copy of a column of a study's Rows, and a name for it that has its unit.
func studyColumn(study *lsnd.Study, rows *frame.Reader, column string) (values []float64, name string) {
	if column != "profit" {
		return slices.Clone(rows.Numbers(column)), column
	}
	m := studyMeasure(study)
	return m.of(rows.Numbers(column)...), m.column(study.Case())
}

// shortfalls is the must-carry cargo that each of a study's rows leaves behind, or NaN.
func shortfalls(rows *frame.Reader, c lsnd.Case) []float64 {
	return rows.Numbers("not_carried_" + c.Unit() + "_per_" + c.Period())
}

// shortfallNote warns that some of a study's figures are flattered by cargo left behind.
func shortfallNote(study *lsnd.Study) string {
	rows := frame.Read(study.Rows())
	short := 0
	for _, quantity := range shortfalls(rows, study.Case()) {
		if quantity >= 0.5 {
			short++
		}
	}
	if short == 0 {
		return ""
	}
	return fmt.Sprintf("In %d of the study's %d rows, cargo that must be carried is left behind, which lowers the cost.", short, rows.Rows())
}
