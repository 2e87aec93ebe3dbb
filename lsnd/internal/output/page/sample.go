package page

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
)

// allowance is how many rows of a study get a map, and how many of those their cargo too.
type allowance struct{ mapRows, cargoRows int }

// allowanceFor keeps a study's page to a few seconds' work. Routing takes time about as the
// square of the number of demands, and explaining a routing takes twenty times as long.
func allowanceFor(demands, pricedRows, rowsPerScenario int) allowance {
	const mapWork, cargoWork = 2.2e8, 4.4e7
	rows := func(work float64, least, most int) int {
		affordable := int(min(work/math.Pow(float64(max(1, demands)), 2), float64(most)))
		if pricedRows <= 2*affordable {
			return pricedRows // a page that lacks nothing is worth twice the work
		}
		affordable = min(max(affordable, least), pricedRows)
		if affordable < rowsPerScenario {
			return affordable
		}
		return affordable - affordable%rowsPerScenario
	}
	return allowance{
		mapRows:   rows(mapWork, 12, 120),
		cargoRows: rows(cargoWork, 1, 30),
	}
}

// rowsByInterest lists the rows that have a profit, a scenario at a time, so that any start
// of the list is a fair sample. It begins with the first scenario, the worst and the best,
// and then keeps halving the gaps in the ranking.
func rowsByInterest(profits []float64, rowsPerScenario int) (rows []int) {
	type scenario struct {
		rows   []int
		profit float64 // of its first row that has one
	}
	var scenarios []scenario
	for first := 0; first < len(profits); first += rowsPerScenario {
		var s scenario
		for row := first; row < first+rowsPerScenario; row++ {
			if !math.IsNaN(profits[row]) {
				s.rows = append(s.rows, row)
			}
		}
		if s.rows != nil {
			s.profit = profits[s.rows[0]]
			scenarios = append(scenarios, s)
		}
	}
	if scenarios == nil {
		return nil
	}
	rows, others := scenarios[0].rows, scenarios[1:]
	slices.SortStableFunc(others, func(a, b scenario) int { return cmp.Compare(a.profit, b.profit) })
	for _, rank := range byHalving(len(others)) {
		rows = append(rows, others[rank].rows...)
	}
	return rows
}

// byHalving lists 0 to n-1: the two ends, the middle, the quarters and so on.
func byHalving(n int) (order []int) {
	isListed := make([]bool, n)
	add := func(share float64) {
		at := int(math.Round(share * float64(n-1)))
		if !isListed[at] {
			isListed[at] = true
			order = append(order, at)
		}
	}
	for k := uint32(0); len(order) < n; k++ {
		// Read backwards behind the binary point, the numbers are 0, 1/2, 1/4, 3/4, 1/8, 5/8…
		add(float64(bits.Reverse32(k)) / (1 << 32))
		if k == 0 {
			add(1)
		}
	}
	return order
}
