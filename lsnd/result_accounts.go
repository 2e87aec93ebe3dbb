package lsnd

import (
	"slices"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/evaluate"
	"linerlab/lsnd/internal/frame"
	"linerlab/lsnd/internal/table"
)

type accountItem struct {
	name string
	usd  float64
}

const timeItemName = "value of time"

// accountItems sum to the profit. Costs are negative: they are subtracted from 0, as
// a minus sign would turn no cost into -0.
func accountItems(a evaluate.Accounts) []accountItem {
	return []accountItem{
		{"revenue", a.RevenueUSD},
		{"handling", 0 - a.HandlingUSD},
		{"transshipment", 0 - a.TransshipmentUSD},
		{"ships", 0 - a.Sailing.ShipsUSD},
		{"fuel", 0 - a.Sailing.FuelUSD},
		{"port calls", 0 - a.Sailing.CallsUSD},
		{"canal tolls", 0 - a.Sailing.TollsUSD},
		{"carbon", 0 - a.Sailing.CarbonUSD},
		{"rejected cargo", 0 - a.RejectionUSD},
		{timeItemName, 0 - a.TimeUSD},
	}
}

// withoutUnvaluedTime drops the value of time unless one of the results' cases has one.
// Programs that read the rows by position rely on that.
func withoutUnvaluedTime(items []accountItem, results ...*Result) []accountItem {
	if slices.ContainsFunc(results, (*Result).timeHasValue) {
		return items
	}
	return slices.DeleteFunc(items, func(item accountItem) bool { return item.name == timeItemName })
}

func (r *Result) timeHasValue() bool { return r.c.data.Params.Clock.ValueUSDPerDay > 0 }

// ProfitAndLoss has the revenue, each cost as a negative amount, and last their
// sum, the profit. Where the case gives time a value, that is the last of the costs.
func (r *Result) ProfitAndLoss() dataframe.DataFrame {
	items := withoutUnvaluedTime(accountItems(r.outcome.Accounts), r)
	items = append(items, accountItem{"profit", r.Profit()})
	return frame.From(table.Build("", items).
		Text("item", func(i accountItem) string { return i.name }).
		Number(r.c.column("{money}"), func(i accountItem) float64 { return i.usd }).Grid)
}
