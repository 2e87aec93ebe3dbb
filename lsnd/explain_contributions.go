package lsnd

import (
	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/solve/explain"
	"linerlab/lsnd/internal/view/frame"
)

// Contributions has, for each service, the profit that the network would lose without it:
// this result's profit less that of Evaluate on the other services, as they were given. A
// negative contribution is a service that costs more than it brings. Its lost cargo is how
// much less the whole network would carry. Where cargo must be carried, a last column has
// how much of that would be lost, which the profit does not show.
//
// Contributions do not add up to the profit: two services that need each other both count
// what they earn together, and two that can stand in for each other both count little.
//
// Each call routes the cargo once for each service, from a warm start and on all cores. An
// error is in the frame's Err.
func (r *Result) Contributions() dataframe.DataFrame {
	o := r.outcome
	without, err := explain.WithoutEach(r.c.data, o)
	if err != nil {
		return dataframe.DataFrame{Err: err}
	}
	rows := r.byService().
		Number(r.c.column("capacity_{unit}"), func(i int) float64 { return o.Services[i].Capacity }).
		Count("ships", func(i int) int { return o.Sailings[i].Ships }).
		Number(r.c.column("cost_{money}"), func(i int) float64 { return o.Sailings[i].CostUSD() }).
		Number(r.c.column("contribution_{money}"), func(i int) float64 { return r.Profit() - without[i].ProfitUSD() }).
		Number(r.c.column("profit_without_{money}"), func(i int) float64 { return without[i].ProfitUSD() }).
		Number(r.c.column("lost_{cargo}"), func(i int) float64 { return o.Carried - without[i].Carried })
	if r.c.data.HasMustCarry() {
		rows.Number(r.c.column("lost_must_carry_{cargo}"), func(i int) float64 { return without[i].Shortfall - o.Shortfall })
	}
	return frame.From(rows.Grid)
}
