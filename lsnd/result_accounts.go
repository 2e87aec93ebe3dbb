package lsnd

import (
	"slices"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/view/frame"
)

type accountItem struct {
	name string
	usd  float64
}

const (
	timeItemName = "value of time"
	etsItemName  = "emissions trading"
)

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
		{etsItemName, 0 - a.Sailing.ETSUSD},
	}
}

// withoutUnusedItems drops the value of time unless one of the results' cases has one, and
// emissions trading unless one of them pays for it. Programs that read the rows by position
// rely on that.
func withoutUnusedItems(items []accountItem, results ...*Result) []accountItem {
	valuesTime := slices.ContainsFunc(results, (*Result).timeHasValue)
	paysETS := slices.ContainsFunc(results, func(r *Result) bool { return r.outcome.Sailing.ETSUSD != 0 })
	return slices.DeleteFunc(items, func(item accountItem) bool {
		return (item.name == timeItemName && !valuesTime) || (item.name == etsItemName && !paysETS)
	})
}

func (r *Result) timeHasValue() bool { return r.c.data.Params.Clock.ValueUSDPerDay > 0 }

// ProfitAndLoss has the revenue, each cost as a negative amount, and last their
// sum, the profit. The last of the costs are the value of time, where the case gives it one,
// and the EU's emissions trading, where the network pays for it.
func (r *Result) ProfitAndLoss() dataframe.DataFrame {
	items := withoutUnusedItems(accountItems(r.outcome.Accounts), r)
	items = append(items, accountItem{"profit", r.Profit()})
	return frame.From(table.Build("", items).
		Text("item", func(i accountItem) string { return i.name }).
		Number(r.c.column("{money}"), func(i accountItem) float64 { return i.usd }).Grid)
}
