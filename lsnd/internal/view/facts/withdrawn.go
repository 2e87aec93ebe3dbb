package facts

import (
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
)

// This file tells of the services that a study's rows do without.

// WithdrawnColumn names the services that cannot sail in a row's scenario.
const WithdrawnColumn = "withdrawn"

// Withdrawn are those services.
func (row Row) Withdrawn() []string {
	if row.HasFailed() {
		return nil
	}
	return row.Figures.Withdrawn
}

// WithdrawsAny is true if the row's figures are those of a network without some of its services.
func (row Row) WithdrawsAny() bool { return len(row.Withdrawn()) > 0 }

// withdrawnIn lists each service once that any of some rows withdraws.
func withdrawnIn(rows ...Row) (names []string) {
	for _, row := range rows {
		for _, name := range row.Withdrawn() {
			if !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	return names
}

func withdrawnText(rows ...Row) string { return strings.Join(withdrawnIn(rows...), ", ") }

// withdrawnBy is as in "low: F1, F2; high: F1", for rows that each have a name.
func withdrawnBy(names []string, rows ...Row) string {
	var parts []string
	for i, row := range rows {
		if row.WithdrawsAny() {
			parts = append(parts, names[i]+": "+withdrawnText(row))
		}
	}
	return strings.Join(parts, "; ")
}

// withdrawnAmong is as in "F1, F2 (in 3 of 100)", for a line that sums up many rows.
func withdrawnAmong(rows []Row) string {
	count := lists.Count(rows, Row.WithdrawsAny)
	if count == 0 {
		return ""
	}
	return fmt.Sprintf("%s (in %d of %d)", withdrawnText(rows...), count, len(rows))
}

// WithdrawalNote says in a sentence which services some rows withdraw, and where. It is "" if none does.
func WithdrawalNote(rows []Row) string {
	services := withdrawnIn(rows...)
	if services == nil {
		return ""
	}
	withdrawing := slices.DeleteFunc(slices.Clone(rows), func(row Row) bool { return !row.WithdrawsAny() })
	where := fmt.Sprintf("in %d of %d rows", len(withdrawing), len(rows))
	if cause := sharedCause(rows, withdrawing); cause != "" {
		where = "with " + cause
	}
	return fmt.Sprintf("Services that cannot sail are withdrawn %s: %s.", where, wording.List(services, mostServicesNamed))
}

// sharedCause is a lever that all the withdrawing rows set, and no scenario without one of them.
func sharedCause(rows, withdrawing []Row) string {
	withdraws := map[*Scenario]bool{}
	for _, row := range withdrawing {
		withdraws[row.Scenario] = true
	}
	for _, setting := range withdrawing[0].Scenario.Levers {
		disagrees := func(row Row) bool { return slices.Contains(row.Scenario.Levers, setting) != withdraws[row.Scenario] }
		if lists.Count(rows, disagrees) == 0 {
			return setting.Name + "=" + setting.Value
		}
	}
	return ""
}
