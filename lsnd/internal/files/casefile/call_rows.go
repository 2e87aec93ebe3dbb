package casefile

import (
	"cmp"
	"fmt"
	"iter"
	"slices"

	"golang.org/x/text/unicode/norm"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
)

// This file reads a network with a row for each call, as a carrier's pro forma has it.

func callRowFields(rules model.Rules) []table.Field {
	fields := serviceFields(rules)
	for i := range fields {
		fields[i].Additive = false // a merged cell gives one service its ships
	}
	return append(append(fields, callTimeFields()...),
		table.Field{Name: "port", Aliases: []string{"port name", "port of call", "call", "port code", "unlocode", "locode"}, Required: true},
		optional("sequence", "seq", "order", "call number", "call order", "no"),
	)
}

// serviceRows are the rows of one service, in the order of its calls.
type serviceRows struct {
	*table.Table
	name string
	rows []table.Row
}

// readCallRows yields each service, and whether it was read without an error.
func (r *NetworkReader) readCallRows(sheet *table.Sheet) iter.Seq2[listing, bool] {
	return func(yield func(listing, bool) bool) {
		t := tableOf(sheet, callRowFields(r.Case.Rules), r.Log, networkLookalikes(sheet)...)
		if t == nil {
			return
		}
		clocks := newCallClocks(t)
		defer clocks.tellZone()
		for _, own := range groupByService(t) {
			errorsBefore := r.Log.Errors()
			own.sortBySequence()
			l := r.readFigures(own.name, portCell{t, own.rows[0], "port"}, own.rowWith)
			for _, row := range own.rows {
				l.stops = append(l.stops, stop{t.Text(row, "port"), portCell{t, row, "port"}})
			}
			r.readCallTimes(&l, clocks)
			if !yield(l, r.Log.Errors() == errorsBefore) {
				return
			}
		}
	}
}

// groupByService gives a row without a service's name to the service above it.
func groupByService(t *table.Table) (services []*serviceRows) {
	name, byName := "S1", map[string]*serviceRows{}
	for _, row := range t.Rows {
		name = cmp.Or(norm.NFC.String(t.Text(row, "service")), name)
		if byName[name] == nil {
			byName[name] = &serviceRows{Table: t, name: name}
			services = append(services, byName[name])
		}
		byName[name].rows = append(byName[name].rows, row)
	}
	return services
}

func (s *serviceRows) sortBySequence() {
	if s.Header("sequence") == "" {
		return
	}
	seen, places := map[float64]int{}, map[int]float64{}
	for _, row := range s.rows {
		place, isGiven := s.Number(row, "sequence")
		if isGiven {
			repeats(seen, place, s.Table, row, "sequence", fmt.Sprintf("call %g of service %s", place, s.name))
			places[row.Number] = place
		}
	}
	// A canal or the closing row may have no number. The rows must then stand in their order.
	byPlace := func(a, b table.Row) int { return cmp.Compare(places[a.Number], places[b.Number]) }
	numbered := slices.DeleteFunc(slices.Clone(s.rows), func(row table.Row) bool { return table.IsBlank(s.Text(row, "sequence")) })
	if len(numbered) == len(s.rows) {
		slices.SortStableFunc(s.rows, byPlace)
	} else if !slices.IsSortedFunc(numbered, byPlace) {
		s.Problem(s.rows[0], "sequence", "the calls of service "+s.name+" are out of order, and some have no number", "number them all")
	}
}

// rowWith finds the row that has a figure of the whole service. The others may repeat it.
func (s *serviceRows) rowWith(field string) table.Row {
	filled := slices.DeleteFunc(slices.Clone(s.rows), func(row table.Row) bool { return table.IsBlank(s.Text(row, field)) })
	if len(filled) == 0 {
		return s.rows[0]
	}
	first := s.Text(filled[0], field)
	differs := slices.IndexFunc(filled, func(row table.Row) bool { return s.Text(row, field) != first })
	// Beside times, each leg has a speed of its own.
	if differs >= 0 && (field != "speed" || s.Header("arrival") == "") {
		cause := fmt.Sprintf("service %s has %s here, and %s in row %d", s.name, wording.Quote(s.Text(filled[differs], field)), wording.Quote(first), filled[0].Number)
		s.Problem(filled[differs], field, cause, "give it once for each service")
	}
	return filled[0]
}
