package facts

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
)

// This file has the totals of results, alone and side by side.

// Accounts has the revenue, each cost, and last their sum, the profit. It leaves out the
// lines that neither the result nor any of the others uses.
func (r *Result) Accounts(others ...*Result) (used []evaluate.Item) {
	for i, item := range r.Outcome.Items(r.Case) {
		uses := func(other *Result) bool { return !other.Outcome.Items(other.Case)[i].IsUnused }
		if !item.IsUnused || slices.ContainsFunc(others, uses) {
			used = append(used, item)
		}
	}
	return append(used, evaluate.Item{Name: "profit", USD: r.Outcome.ProfitUSD()})
}

// AccountsTable has a row for each of Accounts.
func (r *Result) AccountsTable() table.Grid {
	return table.Build("", r.Accounts()).
		Text("item", func(i evaluate.Item) string { return i.Name }).
		Number(r.column("{money}"), func(i evaluate.Item) float64 { return i.USD }).Grid
}

func sharePeriod(results []*Result) bool {
	return !slices.ContainsFunc(results, func(r *Result) bool { return r == nil || r.Case.Rules != results[0].Case.Rules })
}

// Cause is an item of the accounts of several results.
type Cause struct {
	Name string
	USD  []float64 // by result
}

// GapUSD is what the cause adds to a result's profit over the first one's.
func (c Cause) GapUSD(result int) float64 { return c.USD[result] - c.USD[0] }

// Causes are the Accounts of some results, with the revenue split in two: that of the cargo at
// the first result's mean rate, and the rest.
func Causes(results ...*Result) ([]Cause, error) {
	if len(results) < 2 || !sharePeriod(results) {
		return nil, errors.New("a comparison needs two or more results with the same period")
	}
	first := results[0].Outcome
	meanRateUSD := first.RevenueUSD / max(first.Carried, math.SmallestNonzeroFloat64)
	var causes []Cause
	for _, r := range results {
		volumeUSD := meanRateUSD * r.Outcome.Carried
		if r.Outcome == first {
			volumeUSD = first.RevenueUSD
		}
		revenue := []evaluate.Item{{Name: "cargo volume", USD: volumeUSD}, {Name: "cargo mix and rates", USD: r.Outcome.RevenueUSD - volumeUSD}}
		for i, item := range append(revenue, r.Accounts(results...)[1:]...) {
			if i == len(causes) {
				causes = append(causes, Cause{Name: item.Name})
			}
			causes[i].USD = append(causes[i].USD, item.USD)
		}
	}
	return causes, nil
}

// ComparisonTable has a row for each of Causes.
func ComparisonTable(results []*Result) (table.Grid, error) {
	causes, err := Causes(results...)
	if err != nil {
		return table.Grid{}, err
	}
	rows := table.Build("", causes).Text("cause", func(c Cause) string { return c.Name })
	var names, outside []string
	for i, r := range results {
		name := cmp.Or(r.Name, "network")
		if slices.Contains(names, name) {
			name = fmt.Sprintf("%s %d", name, i+1)
		}
		names = append(names, name)
		if !r.Outcome.WithinFleet {
			outside = append(outside, name)
		}
		rows.Number(name+r.column("_{money}"), func(c Cause) float64 { return c.USD[i] })
		if i > 0 {
			rows.Number(name+r.column("_gap_{money}"), func(c Cause) float64 { return c.GapUSD(i) })
		}
	}
	marks := table.Column{Name: OutsideFleetColumn, Texts: make([]string, len(causes))}
	marks.Texts[len(causes)-1] = strings.Join(outside, ", ") // beside the profit
	rows.Columns = append(rows.Columns, marks)
	return rows.WithoutBlank(OutsideFleetColumn), nil
}

// SummaryTable has a row of headline figures for each result.
func SummaryTable(results []*Result) (table.Grid, error) {
	switch {
	case len(results) == 0:
		return table.Grid{}, errors.New("a summary needs a result")
	case !sharePeriod(results):
		return table.Grid{}, errors.New("a summary needs results with the same period")
	}
	return summaries(results, false), nil
}

// Headlines is a result's summary with what matters most first. Where cargo must be carried, that
// is the cost of a unit. If there is no revenue either, the profit would read as a loss, so the
// total cost takes the place of both. A comparison is one of profits wherever there is revenue.
func (r *Result) Headlines() table.Grid {
	comparesProfits := r.Before != nil && r.Outcome.RevenueUSD > 0
	return summaries([]*Result{r}, r.Case.MustCarryTotal() > 0 && !comparesProfits)
}

func summaries(results []*Result, leadsWithCost bool) table.Grid {
	column := results[0].column
	costPerUnit := func(r *Result) float64 { return table.Optional(r.Outcome.CostPerUnitUSD()) }
	rows := table.Build("", results).Text("network", func(r *Result) string { return r.Name })
	if leadsWithCost {
		rows.Number(column("cost_usd_per_{unit}"), costPerUnit)
	}
	if leadsWithCost && results[0].Outcome.RevenueUSD == 0 {
		rows.Number(column("total_cost_{money}"), func(r *Result) float64 { return -r.Outcome.ProfitUSD() })
	} else {
		rows.Number(column("profit_{money}"), func(r *Result) float64 { return r.Outcome.ProfitUSD() })
		rows.Number(column("revenue_{money}"), func(r *Result) float64 { return r.Outcome.RevenueUSD })
	}
	rows.Number("served", func(r *Result) float64 { return r.Outcome.Served() }).
		Count("services", func(r *Result) int { return len(r.Services) }).
		Count("ships", func(r *Result) int { return r.Outcome.Sailing.Ships }).
		Number("mean_knots", func(r *Result) float64 { return r.Outcome.Sailing.Knots }).
		Number(column("co2_tons{per}"), func(r *Result) float64 { return r.Outcome.Sailing.Fuel.CO2Tons(model.Everywhere) }).
		Flag("within_fleet", func(r *Result) bool { return r.Outcome.WithinFleet }).
		Number("mean_transit_days", func(r *Result) float64 { return table.Optional(r.Outcome.MeanTransitDays()) })
	if slices.ContainsFunc(results, func(r *Result) bool { return r.Case.MustCarryTotal() > 0 }) {
		if !leadsWithCost {
			rows.Number(column("cost_usd_per_{unit}"), costPerUnit)
		}
		rows.Number(column("not_carried_{cargo}"), func(r *Result) float64 { return r.Outcome.Shortfall })
	}
	addSummaryETS(rows, results)
	if slices.ContainsFunc(results, (*Result).BalancesBoxes) {
		rows.Number("empty_share", (*Result).EmptyShare)
	}
	return rows.Grid
}
