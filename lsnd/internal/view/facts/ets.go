package facts

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/study"
)

// The EU's emissions trading is a line of the accounts like any other, but it was released with
// columns of its own. They are all here. Only a case with the lever ets or year has them.

// ETSUSD is the charge.
func ETSUSD(s model.Sailing) float64 { return s.USD[model.ETSLine] }

func (r *Result) addETS(rows *table.Builder[Service]) {
	if r.Case.HasZones() {
		rows.Number(r.column("ets_co2_tons{per}"), func(s Service) float64 { return r.Case.ETSTons(s.Sailing) })
		rows.Number(r.column("ets_{money}"), func(s Service) float64 { return ETSUSD(s.Sailing) })
	}
}

func addSummaryETS(rows *table.Builder[*Result], results []*Result) {
	if !slices.ContainsFunc(results, func(r *Result) bool { return r.Case.HasZones() }) {
		return
	}
	rows.Number(results[0].column("ets_co2_tons{per}"), func(r *Result) float64 {
		if !r.Case.HasZones() {
			return math.NaN()
		}
		return r.Case.ETSTons(r.Outcome.Sailing)
	})
	rows.Number(results[0].column("ets_{money}"), func(r *Result) float64 { return ETSUSD(r.Outcome.Sailing) })
}

func (s *Study) addETS(rows *table.Builder[Row]) {
	isKnown := func(row Row) bool { return row.Figures != nil && row.Figures.ETSTons != nil }
	if !slices.ContainsFunc(s.Rows, isKnown) {
		return
	}
	rows.Number(s.column("ets_tons{per}"), func(row Row) float64 {
		if !isKnown(row) {
			return math.NaN()
		}
		return row.figure(func(f *study.Figures) float64 { return *f.ETSTons })
	})
}
