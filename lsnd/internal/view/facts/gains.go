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

func (s *Study) hasGains() bool { return slices.ContainsFunc(s.EachSeedsRows(), Row.HasGain) }

// gainColumns have a row for each redesign. A study without gains has none.
func (s *Study) gainColumns() []table.Column {
	if !s.hasGains() {
		return nil
	}
	rows := table.Build("", s.Redesigns())
	addEstimate(s, rows, GainAnyway+"_{money}", func(row Row) Estimate { return row.Estimate(Row.AnywayUSD) })
	addEstimate(s, rows, GainFromAdapting+"_{money}", func(row Row) Estimate { return row.Estimate(Row.AdaptingUSD) })
	return rows.Columns
}
