package page

import (
	"fmt"
	"html"
	"html/template"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/lists"
)

// This file writes the tables as they show where no script runs.

// There, tables of up to openRows start open, main or not.
const openRows = 40

// section is a table under its title.
type section struct {
	viewTable
	// IsMain is set if it stays open where the scripts run, which fold the others.
	IsMain, IsOpen bool
	HTML           template.HTML
	// StaticRows is how many of the rows the HTML has.
	StaticRows int
}

func sectionOf(t Table, isMain bool, m medium, packs *packs) section {
	s := section{viewTable: packs.addTable(t)}
	s.IsMain = isMain && s.Rows <= mostMainRows
	s.IsOpen = s.IsMain || s.Rows <= openRows
	s.StaticRows = min(s.Rows, m.staticRows, max(1, m.staticCells/len(t.Grid.Columns)))
	s.HTML = bandsHTML(t.onScreen(), s.StaticRows)
	return s
}

// bandsHTML has a table for each band, so that it prints whole without the help of a script.
func bandsHTML(columns []column, rows int) template.HTML {
	var out strings.Builder
	lastBand := slices.Max(lists.Map(columns, func(c column) int { return c.band }))
	for band := range lastBand + 1 {
		isElsewhere := func(c column) bool { return !c.isRowName && c.band != band }
		writeTable(&out, slices.DeleteFunc(slices.Clone(columns), isElsewhere), rows)
	}
	return template.HTML(out.String())
}

// writeTable leaves out the end tags that HTML allows it to, which shortens a large page by a third.
func writeTable(out *strings.Builder, columns []column, rows int) {
	out.WriteString("<table><thead><tr>")
	for _, c := range columns {
		fmt.Fprintf(out, `<th%s title="%s">%s <small>%s</small>`,
			cellClass(c, c.Title), html.EscapeString(c.Name), html.EscapeString(c.Title), html.EscapeString(c.Unit))
	}
	out.WriteString("<tbody>")
	for row := range rows {
		out.WriteString("\n<tr>")
		for _, c := range columns {
			out.WriteString("<td" + cellClass(c, c.Cells[row]) + ">" + html.EscapeString(c.Cells[row]))
		}
	}
	out.WriteString("</table>")
}

// cellClass agrees with its namesake in script/table.js.
func cellClass(c column, text string) string {
	switch {
	case isLong(text):
		return " class=long"
	case c.Numeric:
		return ""
	}
	return " class=text"
}
