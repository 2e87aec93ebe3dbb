package facts

import (
	"cmp"
	"math"
	"slices"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/study"
)

// This file has the two parts of a redesign's gain.

// The names of their columns in a study's rows. Like profit, they carry no unit.
const (
	GainAnyway       = "gain_anyway"
	GainFromAdapting = "gain_from_adapting"
)

// HasGain is true for a redesign whose gain is split.
func (row Row) HasGain() bool { return row.Gain != nil }

// AnywayUSD is NaN unless the row has a gain.
func (row Row) AnywayUSD() float64 { return cmp.Or(row.Gain, noGain).AnywayUSD }

// AdaptingUSD is NaN unless the row has a gain.
func (row Row) AdaptingUSD() float64 { return cmp.Or(row.Gain, noGain).AdaptingUSD }

var noGain = &study.Gain{AnywayUSD: math.NaN(), AdaptingUSD: math.NaN()}

// Redesigns are the rows of that response.
func (s *Study) Redesigns() []Row {
	return slices.DeleteFunc(slices.Clone(s.Rows), func(row Row) bool { return row.Response != string(study.Redesign) })
}

// gainColumns are for some rows, and have a suffix on their names. A study without gains has none.
func (s *Study) gainColumns(rows []Row, suffix string) []table.Column {
	if !slices.ContainsFunc(s.Rows, Row.HasGain) {
		return nil
	}
	return table.Build("", rows).
		Number(s.column(GainAnyway+suffix), Row.AnywayUSD).
		Number(s.column(GainFromAdapting+suffix), Row.AdaptingUSD).Columns
}
