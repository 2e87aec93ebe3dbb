package page

import (
	"slices"
	"strings"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/view/readable"
)

// tile is a headline figure.
type tile struct{ Title, Value, Unit string }

// tilesOf has the numbers of a result's summary. The first tile stands out.
func tilesOf(summary table.Grid) (tiles []tile) {
	grid := leadingWithCost(summary)
	cells := readable.OnScreen(grid, 1)
	for j, column := range grid.Columns {
		if column.Numeric && cells[1][j] != "" {
			t := tile{Value: cells[1][j]}
			t.Title, t.Unit = splitHeader(cells[0][j], column)
			tiles = append(tiles, t)
		}
	}
	return tiles
}

// leadingWithCost puts the cost of a unit first, which a summary has where cargo must be
// carried. If there is no revenue either, the profit would read as a loss, so the total
// cost takes the place of both.
func leadingWithCost(summary table.Grid) table.Grid {
	others := slices.Clone(summary.Columns)
	take := func(prefix string) (taken []table.Column) {
		at := slices.IndexFunc(others, func(c table.Column) bool { return strings.HasPrefix(c.Name, prefix) })
		if at < 0 {
			return nil
		}
		taken = append(taken, others[at])
		others = slices.Delete(others, at, at+1)
		return taken
	}
	unitCost, profit, revenue := take("cost_usd_per_"), take("profit_"), take("revenue_")
	if unitCost != nil && revenue[0].Numbers[0] == 0 {
		totalCost := table.Column{
			Name:    strings.Replace(profit[0].Name, "profit", "total_cost", 1),
			Numeric: true,
			Numbers: []float64{-profit[0].Numbers[0]},
		}
		profit, revenue = []table.Column{totalCost}, nil
	}
	summary.Columns = slices.Concat(unitCost, profit, revenue, others)
	return summary
}
