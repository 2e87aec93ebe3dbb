package casefile

import (
	"cmp"
	"fmt"
	"iter"
	"regexp"
	"strconv"

	"golang.org/x/text/unicode/norm"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
)

// This file reads a network with a row for each service. Its calls are in one cell, or each in a column.

var callHeader = regexp.MustCompile(`^(?:port|call|stop|portcall|portofcall)(\d+)$`)

// callNumber is n for a header such as "Port n", and 0 for any other.
func callNumber(h table.Heading) int {
	match := callHeader.FindStringSubmatch(h.Folded)
	if match == nil {
		return 0
	}
	number, _ := strconv.Atoi(match[1]) // one that is too large is out of order
	return number
}

func serviceRowFields(rules model.Rules) []table.Field {
	return append(serviceFields(rules),
		table.Field{
			Name:        "calls",
			Aliases:     []string{"rotation", "port rotation", "port calls", "ports"},
			Match:       func(h table.Heading) bool { return callNumber(h) == 1 },
			PlaceInList: callNumber,
			Required:    true,
			NoTotal:     callSeparator,
		},
		small(measured(hoursMeasure, "start_hour", "start hours")),
		table.Field{Name: "number of calls"}, // callCountColumn
		optional("format_version"),
	)
}

// readServiceRows yields each service, and whether it was read without an error.
func (r *NetworkReader) readServiceRows(sheet *table.Sheet) iter.Seq2[listing, bool] {
	return func(yield func(listing, bool) bool) {
		t := tableOf(sheet, serviceRowFields(r.Case.Rules), r.Log, networkLookalikes(sheet)...)
		if t == nil || !hasCallsInOrder(t) {
			return
		}
		seen := map[string]int{}
		for i, row := range t.Rows {
			if !hasKnownVersion(t, row) {
				return
			}
			if t.HasRefused(row) {
				continue
			}
			errorsBefore := r.Log.Errors()
			name := cmp.Or(norm.NFC.String(t.Text(row, "service")), fmt.Sprint("S", i+1))
			repeats(seen, name, t, row, "service", "service "+wording.Quote(name))
			l := r.readFigures(name, portCell{t, row, "calls"}, func(string) table.Row { return row })
			readTimetable(&l.Service, t, row)
			l.stops = r.stopsIn(l.home)
			if !yield(l, r.Log.Errors() == errorsBefore) {
				return
			}
		}
	}
}

func hasKnownVersion(t *table.Table, row table.Row) bool {
	version := t.NumberOr(row, "format_version", 1)
	if version > model.LatestFormatVersion {
		cause := fmt.Sprintf("the network has format version %g, and this release reads up to %d", version, model.LatestFormatVersion)
		t.Problem(row, "format_version", cause, "use a later Linerlab")
	}
	return version <= model.LatestFormatVersion
}

// hasCallsInOrder refuses numbered columns that skip a call, or repeat one.
func hasCallsInOrder(t *table.Table) bool {
	for i, header := range t.Headers("calls") {
		if number := callNumber(table.HeadingOf(header)); number > 0 && number != i+1 {
			t.Problem(t.HeaderRow(), header, fmt.Sprintf("call %d stands where call %d should", number, i+1), "number the calls from 1, each once")
			return false
		}
	}
	return true
}

func (r *NetworkReader) stopsIn(calls portCell) (stops []stop) {
	texts := calls.table.Texts(calls.row, calls.field)
	if len(texts) <= 1 {
		texts = splitRotation(calls.table.Text(calls.row, calls.field), r.ports)
	}
	for _, text := range texts {
		stops = append(stops, stop{text, calls})
	}
	return stops
}
