package casefile

import (
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/files/units"
	"linerlab/lsnd/internal/model"
)

// This file has the columns of a ships table that say which ships are the carrier's own.

func ownedFields() []table.Field {
	daily := measure("the cost", "give it in USD a day", units.Money, units.Scale, units.Frequency.NamedAs(units.PerDay), units.Ships)
	ships := measured(shipsMeasure, "owned_ships", "owned", "own ships", "own vessels")
	ships.Additive = true
	return []table.Field{
		ships,
		measured(daily, "owned_usd_per_day", "owned cost", "own cost"),
		measured(daily, "charter_out_usd_per_day", "charter out", "charter out rate", "relet", "sublet"),
	}
}

func readOwnership(t *table.Table, row table.Row) (owned model.Ownership) {
	owned.Ships, _ = t.Count(row, "owned_ships")
	owned.USDPerDay, owned.HasOwnCost = t.Number(row, "owned_usd_per_day")
	owned.CharterOutUSDPerDay = t.NumberOr(row, "charter_out_usd_per_day", 0)
	return owned
}

func checkOwnership(c *model.Case, class *model.Class, t *table.Table, row table.Row) {
	if err := c.CheckOwned(class); err != nil {
		t.Problem(row, "owned_ships", err.Error(), "count owned ships among the available ones, and let idle ones earn at most the hire")
	}
	if class.Owned != (model.Ownership{}) && t.Header("owned_ships") == "" {
		t.Problem(row, "owned_ships", "the row has figures for owned ships, and does not say how many there are", "add a column named owned_ships")
	}
}

// addOwnership adds the columns that some class uses.
func addOwnership(grid *table.Builder[model.Class]) {
	if !slices.ContainsFunc(grid.Items(), func(class model.Class) bool { return class.Owned != model.Ownership{} }) {
		return
	}
	grid.Count("owned_ships", func(class model.Class) int { return class.Owned.Ships })
	grid.Number("owned_usd_per_day", func(class model.Class) float64 {
		if !class.Owned.HasOwnCost {
			return math.NaN()
		}
		return class.Owned.USDPerDay
	})
	grid.Number("charter_out_usd_per_day", func(class model.Class) float64 { return table.Optional(class.Owned.CharterOutUSDPerDay) })
}

// adviceOnTwins is the fix for two classes of one size. They are often a carrier's own ships and the market's.
func adviceOnTwins(c *model.Case, first, second *model.Class) string {
	const merge = "merge the rows, since a network names its ships by kind and capacity"
	own, market := first, second
	if table.HeadingOf(second.Name).Mentions("own") || table.HeadingOf(first.Name).Mentions("market", "charter") {
		own, market = second, first
	}
	if c.Rules != model.PaperRules || !c.Params.CountsHulls || own.Available == model.Unlimited {
		return merge
	}
	inAll := ""
	if market.Available != model.Unlimited {
		inAll = fmt.Sprint(own.Available + market.Available)
	}
	return fmt.Sprintf("%s. If %s are your own ships and the others are for hire, the header "+
		`"class,capacity_teu,ships,owned_ships,owned_usd_per_day,charter_usd_per_day" and the row "%s,%g,%s,%d,%.0f,%.0f" say so`,
		merge, own.Name, own.Name, own.Capacity, inAll, own.Available, own.HireUSD()/model.DaysPerYear, market.HireUSD()/model.DaysPerYear)
}
