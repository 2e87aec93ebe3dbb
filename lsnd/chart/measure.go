package chart

import (
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/view/facts"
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

// measureWhere takes whether any network has revenue, and whether any makes a loss.
func measureWhere(earns, loses bool) measure {
	if loses && !earns {
		return byCost
	}
	return byProfit
}

func measureOf(results ...*facts.Result) measure {
	earns := func(r *facts.Result) bool { return r.Outcome.RevenueUSD != 0 }
	loses := func(r *facts.Result) bool { return r.Outcome.ProfitUSD() < 0 }
	return measureWhere(slices.ContainsFunc(results, earns), slices.ContainsFunc(results, loses))
}

func studyMeasure(s *facts.Study) measure {
	earns := func(row facts.Row) bool { return row.RevenueUSD() > 0 }
	loses := func(row facts.Row) bool { return row.ProfitUSD() < 0 }
	return measureWhere(slices.ContainsFunc(s.Rows, earns), slices.ContainsFunc(s.Rows, loses))
}

// column is a name that scaleOf can word, such as cost_usd_per_year.
func (m measure) column(c *model.Case) string { return facts.Column(c, m.name+"_{money}") }

func (m measure) of(profitUSD float64) float64 { return m.sign * profitUSD }

func (m measure) ofRow(row facts.Row) float64 { return m.of(row.ProfitUSD()) }

// rowsWith are those of a study's rows that can have a column. Only a redesign has gains.
func rowsWith(s *facts.Study, column string) []facts.Row {
	if column == facts.GainAnyway || column == facts.GainFromAdapting {
		return s.Redesigns()
	}
	return s.Rows
}

// studyColumn gives the column of a study's Rows that the user has named, and a name for it that has its unit.
func studyColumn(s *facts.Study, rows []facts.Row, column string) (values []facts.Estimate, name string, err error) {
	m := byProfit
	if column == "profit" {
		m = studyMeasure(s)
	}
	values = s.Estimates(rows, func(grid table.Grid) []float64 {
		r := &frame.Reader{Grid: grid}
		numbers := lists.Map(r.Numbers(column), m.of)
		name, err = unitName(r, column), r.Err
		return numbers
	})
	if column == "profit" {
		name = m.column(s.Case)
	}
	return values, name, err
}

// studyNote has what every chart of a study must say of its rows.
func studyNote(s *facts.Study) string {
	seeds := ""
	if len(s.Seeds) > 1 && s.Kind != facts.MonteCarlo {
		seeds = fmt.Sprintf("Means over %d seeds.", len(s.Seeds))
	}
	return strings.Join(strings.Fields(seeds+" "+facts.WithdrawalNote(s.Rows)+" "+shortfallNote(s)), " ")
}

// frameNote is studyNote for a study's frame that a user hands over.
func frameNote(r *frame.Reader) string {
	if r.Find(facts.WithdrawnColumn) == nil {
		return ""
	}
	count := lists.Count(r.Texts(facts.WithdrawnColumn), func(names string) bool { return names != "" })
	if count == 0 {
		return ""
	}
	return fmt.Sprintf("Services that cannot sail are withdrawn in %d of %d rows.", count, r.Rows())
}

// shortfallNote warns that some of a study's figures are flattered by cargo left behind.
func shortfallNote(s *facts.Study) string {
	short := lists.Count(s.Rows, func(row facts.Row) bool { return row.Shortfall() >= 0.5 })
	if short == 0 {
		return ""
	}
	return fmt.Sprintf("In %d of the study's %d rows, cargo that must be carried is left behind, which lowers the cost.", short, len(s.Rows))
}
