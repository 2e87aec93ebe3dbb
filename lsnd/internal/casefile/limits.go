package casefile

import "linerlab/lsnd/internal/table"

var limitField = small(optional("max_transit_days"))

// readLimit returns a limit on transit time in days, or 0 for an empty cell.
func readLimit(t *table.Table, row table.Row, field string) float64 {
	days, given := t.Number(row, field)
	if given && days == 0 {
		t.Problem(row, field, "the limit on transit time is 0", "give a time above 0, or leave the cell empty for no limit")
	}
	return days
}
