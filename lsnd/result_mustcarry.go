package lsnd

import (
	"cmp"
	"math"
	"slices"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/explain"
	"linerlab/lsnd/internal/solve/flow"
	"linerlab/lsnd/internal/view/frame"
)

// NotCarried has a row for each demand that must be carried and is not, in whole or in part,
// the largest first. Its cause and detail are those of Rejections.
func (r *Result) NotCarried() dataframe.DataFrame {
	type row = explain.Rejection
	c := r.c.data
	var rows []row
	if r.outcome.Shortfall > 0 {
		rejections, err := explain.Rejections(c, r.outcome)
		if err != nil {
			return dataframe.DataFrame{Err: err}
		}
		rows = slices.DeleteFunc(rejections, func(x row) bool { return !c.Demands[x.Demand].MustCarry })
	}
	slices.SortStableFunc(rows, func(a, b row) int { return cmp.Compare(b.Quantity, a.Quantity) })
	return frame.From(withPair(table.Build("", rows), c, func(x row) int { return x.Demand }).
		Number(r.c.column("must_carry_{cargo}"), func(x row) float64 { return c.Demands[x.Demand].Quantity }).
		Number(r.c.column("not_carried_{cargo}"), func(x row) float64 { return x.Quantity }).
		Text("cause", func(x row) string { return string(x.Cause) }).
		Text("detail", r.rejectionDetail).Grid)
}

// shadowPrices gives each leg's price without the solvers' penalty on must-carry cargo. There
// is no value where that penalty sets it.
func (r *Result) shadowPrices() func(flow.Leg) float64 {
	hasMustCarry := r.c.data.HasMustCarry()
	return func(l flow.Leg) float64 {
		priceUSD := r.outcome.Routing.Price[l.Service][l.Call]
		switch {
		case !hasMustCarry:
			return priceUSD
		case priceUSD > model.MostRealUSDPerUnit:
			return math.NaN()
		}
		// The penalty's noise is a fraction of a cent.
		return math.Round(100*priceUSD) / 100
	}
}
