package casefile

import (
	"cmp"
	"fmt"
	"slices"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
)

// lookalike describes unread columns that a planner would expect to count.
type lookalike struct {
	// what completes "it looks like …", and field is the column that gives it.
	what, field string
	resembles   func(table.Heading) bool
	// rivals are refused even if the field has its column, since they may add to it or
	// be the one that was meant.
	rivals bool
	// exported are the headers under which an exported table gives the same.
	exported []string
	// home is where such a column belongs, if not in this table.
	home string
}

func (l lookalike) elsewhere(home string) lookalike {
	l.home = home
	return l
}

// tableOf finds a sheet's columns, and tells of those that it leaves unread. Most get a
// warning. One that holds numbers and looks like input is an error.
func tableOf(sheet *table.Sheet, fields []table.Field, log *table.Log, lookalikes ...lookalike) *table.Table {
	t := sheet.Table(fields, log)
	if t == nil {
		return nil
	}
	var unread []string
	for _, column := range t.Unread() {
		header := t.HeaderRow().Cell(column)
		heading := table.HeadingOf(header)
		at := slices.IndexFunc(lookalikes, func(l lookalike) bool { return l.refuses(t, heading) })
		if at >= 0 && t.HasNumbers(column) {
			lookalikes[at].log(t, header)
		} else {
			unread = append(unread, cmp.Or(header, fmt.Sprint(column+1, " (no header)")))
		}
	}
	if unread != nil {
		log.Add(table.Problem{File: t.File, Row: t.HeaderRow().Number, Column: wording.OneLine(some(unread)), Cause: "not read", Warning: true})
	}
	return t
}

func (l lookalike) refuses(t *table.Table, h table.Heading) bool {
	isRemark := h.HasWord("note", "notes", "comment", "comments", "remark", "remarks", "source", "id", "ref", "date", "valid", "imo")
	if isRemark || !l.resembles(h) {
		return false
	}
	// An exported table has each of these figures already, and may carry further columns.
	hasExportedColumn := slices.ContainsFunc(l.exported, func(header string) bool { return slices.Contains(t.HeaderRow().Cells, header) })
	if hasExportedColumn && t.Header("source") == "source" {
		return false
	}
	return t.Header(l.field) == "" || l.rivals
}

func (l lookalike) log(t *table.Table, header string) {
	const keepAside = `or start its header with "note" to leave it out`
	cause, fix := "it looks like "+l.what+", but is not understood", "name it "+l.field+" and give it in that unit, "+keepAside
	if chosen := t.Header(l.field); chosen != "" {
		cause, fix = "it looks like "+l.what+", and so does "+wording.Quote(chosen), "merge the two, "+keepAside
	} else if l.home != "" {
		cause, fix = "it looks like "+l.what+", which this table does not give", "move it to "+l.home+", "+keepAside
	}
	t.Problem(t.HeaderRow(), header, cause, fix)
}
