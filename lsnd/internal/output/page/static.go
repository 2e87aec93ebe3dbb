package page

import (
	"fmt"
	"html"
	"html/template"
	"strings"

	"linerlab/lsnd/internal/files/table"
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
	Name, Title, Note string
	Rows              int
	IsOpen            bool
	HTML              template.HTML
	// StaticRows is how many of the rows the HTML has.
	StaticRows int
	Pack       packKey
}

func sectionOf(t Table, m medium, packs *packs) (section, error) {
	pack, err := packs.addTable(t)
	staticRows := min(t.Grid.Rows(), m.staticRows, max(1, m.staticCells/len(t.Grid.Columns)))
	return section{
		Name:       t.Grid.Name,
		Title:      t.Title,
		Note:       t.Note,
		Rows:       t.Grid.Rows(),
		IsOpen:     t.Grid.Rows() <= openRows,
		HTML:       tableHTML(t, staticRows),
		StaticRows: staticRows,
		Pack:       pack,
	}, err
}

// tableHTML leaves out the end tags that HTML allows it to, which shortens a large page by a third.
func tableHTML(t Table, rows int) template.HTML {
	cells := t.onScreen()
	var out strings.Builder
	out.WriteString("<table><thead><tr>")
	for j, column := range t.Grid.Columns {
		title, unit := splitHeader(cells[0][j], column)
		fmt.Fprintf(&out, `<th%s title="%s">%s <small>%s</small>`,
			cellClass(column, ""), html.EscapeString(column.Name), html.EscapeString(title), html.EscapeString(unit))
	}
	out.WriteString("<tbody>")
	for _, row := range cells[1 : rows+1] {
		out.WriteString("\n<tr>")
		for j, cell := range row {
			out.WriteString("<td" + cellClass(t.Grid.Columns[j], cell) + ">" + html.EscapeString(cell))
		}
	}
	out.WriteString("</table>")
	return template.HTML(out.String())
}

func cellClass(column table.Column, text string) string {
	switch {
	case column.Numeric:
		return ""
	case len(text) > longestUnwrapped:
		return " class=long"
	}
	return " class=text"
}
