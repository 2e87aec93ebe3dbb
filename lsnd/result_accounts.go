package lsnd

import (
	"slices"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/view/frame"
)

// accountItems are a result's accounts, without the lines that neither it nor any of the
// others uses.
func (r *Result) accountItems(others ...*Result) (used []evaluate.Item) {
	for i, item := range r.outcome.Items(r.c.data) {
		uses := func(other *Result) bool { return !other.outcome.Items(other.c.data)[i].IsUnused }
		if !item.IsUnused || slices.ContainsFunc(others, uses) {
			used = append(used, item)
		}
	}
	return used
}

func (r *Result) timeHasValue() bool { return r.c.data.Params.Clock.ValueUSDPerDay > 0 }

// ProfitAndLoss has the revenue, each cost as a negative amount, and last their
// sum, the profit. The last of the costs are the value of time, where the case gives it one,
// and the EU's emissions trading, where the network pays for it.
func (r *Result) ProfitAndLoss() dataframe.DataFrame {
	items := append(r.accountItems(), evaluate.Item{Name: "profit", USD: r.Profit()})
	return frame.From(table.Build("", items).
		Text("item", func(i evaluate.Item) string { return i.Name }).
		Number(r.c.column("{money}"), func(i evaluate.Item) float64 { return i.USD }).Grid)
}
