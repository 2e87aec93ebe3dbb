package lsnd

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/view/frame"
)

// Compare sets results side by side, and splits each one's profit gap to the first
// into its causes, which sum to the gap in the last row. Revenue is split in two:
// carrying more at the first result's mean rate, and carrying better-paying cargo.
// The results may come from different cases with the same period. If any is outside
// its fleet, a last column, outside_fleet, names it in the last row.
func Compare(results ...*Result) dataframe.DataFrame {
	if len(results) < 2 || slices.ContainsFunc(results, func(r *Result) bool { return r == nil || r.c.Period() != results[0].c.Period() }) {
		return dataframe.DataFrame{Err: errors.New("a comparison needs two or more results with the same period")}
	}
	first := results[0]
	meanRate := first.outcome.RevenueUSD / max(first.outcome.Carried, math.SmallestNonzeroFloat64)
	causes := func(r *Result) []evaluate.Item {
		volume := meanRate * r.outcome.Carried
		if r == first {
			volume = r.outcome.RevenueUSD
		}
		return slices.Concat([]evaluate.Item{{Name: "cargo volume", USD: volume}, {Name: "cargo mix and rates", USD: r.outcome.RevenueUSD - volume}},
			r.accountItems(results...)[1:], []evaluate.Item{{Name: "profit", USD: r.Profit()}})
	}
	base := causes(first)
	rows := table.Build("", table.Indices(len(base))).Text("cause", func(i int) string { return base[i].Name })
	var names, outside []string
	for i, r := range results {
		name, own := cmp.Or(r.name, "network"), causes(r)
		if slices.Contains(names, name) {
			name = fmt.Sprintf("%s %d", name, i+1)
		}
		names = append(names, name)
		if !r.outcome.WithinFleet {
			outside = append(outside, name)
		}
		rows.Number(name+first.c.column("_{money}"), func(i int) float64 { return own[i].USD })
		if i > 0 {
			rows.Number(name+first.c.column("_gap_{money}"), func(i int) float64 { return own[i].USD - base[i].USD })
		}
	}
	rows.Text(outsideFleetColumn, func(i int) string {
		if i < len(base)-1 {
			return ""
		}
		return strings.Join(outside, ", ")
	})
	return frame.From(rows.WithoutBlank(outsideFleetColumn))
}
