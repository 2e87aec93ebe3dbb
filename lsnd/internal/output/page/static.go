package page

import (
	"fmt"
	"html"
	"html/template"
	"strings"

	"linerlab/lsnd/internal/view/readable"
)

// This file writes the tables as they show where no script runs.

const (
	// Longer tables start folded.
	openRows = 40
	// Longer text wraps. The scripts' tables have the same limit.
	longestUnwrapped = 60
)

// section is a table under its title.
type section struct {
	viewTable
	IsOpen bool
	HTML   template.HTML
	// StaticRows is how many of the rows the HTML has.
	StaticRows int
}

func sectionOf(t Table, m medium, packs *packs) section {
	packed := packs.addTable(t)
	staticRows := min(packed.Rows, m.staticRows, max(1, m.staticCells/len(t.Grid.Columns)))
	return section{viewTable: packed, IsOpen: packed.Rows <= openRows, HTML: tableHTML(t, staticRows), StaticRows: staticRows}
}

// tableHTML leaves out the end tags that HTML allows it to, which shortens a large page by a third.
func tableHTML(t Table, rows int) template.HTML {
	columns := t.onScreen()
	var out strings.Builder
	out.WriteString("<table><thead><tr>")
	for _, column := range columns {
		fmt.Fprintf(&out, `<th%s title="%s">%s <small>%s</small>`,
			cellClass(column, ""), html.EscapeString(column.Name), html.EscapeString(column.Title), html.EscapeString(column.Unit))
	}
	out.WriteString("<tbody>")
	for row := range rows {
		out.WriteString("\n<tr>")
		for _, column := range columns {
			out.WriteString("<td" + cellClass(column, column.Cells[row]) + ">" + html.EscapeString(column.Cells[row]))
		}
	}
	out.WriteString("</table>")
	return template.HTML(out.String())
}

func cellClass(column readable.Column, text string) string {
	switch {
	case column.Numeric:
		return ""
	case len(text) > longestUnwrapped:
		return " class=long"
	}
	return " class=text"
}
