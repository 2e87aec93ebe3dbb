package readable

import (
	"slices"

	"linerlab/lsnd/internal/files/table"
)

// GridFormats has each column's header and number format, for the first rows on screen.
func GridFormats(g table.Grid, rows int) []Format {
	columns := make([]Column, len(g.Columns))
	for i, c := range g.Columns {
		columns[i] = Column{Name: c.Name, Numbers: c.Numbers[:min(rows, len(c.Numbers))]}
	}
	return Formats(columns)
}

// OnScreen returns the readable header, and then the first rows rounded for the eye. The
// cells are plain text, and are not escaped.
func OnScreen(g table.Grid, rows int) [][]string {
	rows = min(rows, g.Rows())
	cells := make([][]string, rows+1)
	for j, format := range GridFormats(g, rows) {
		column := g.Columns[j]
		cells[0] = append(cells[0], format.Header)
		for i := range rows {
			if column.Numeric {
				cells[i+1] = append(cells[i+1], format.Cell(column.Numbers[i]))
			} else {
				cells[i+1] = append(cells[i+1], column.Texts[i])
			}
		}
	}
	wordMeasures(g, cells[1:])
	return cells
}

// wordMeasures rewrites the rows of a table that has the columns measure and value. Each of
// its rows has a unit of its own, and so is worded and rounded as a column would be.
func wordMeasures(g table.Grid, rows [][]string) {
	measure := slices.IndexFunc(g.Columns, func(c table.Column) bool { return c.Name == "measure" && !c.Numeric })
	value := slices.IndexFunc(g.Columns, func(c table.Column) bool { return c.Name == "value" && c.Numeric })
	if measure < 0 || value < 0 {
		return
	}
	numbers := g.Columns[value].Numbers
	turned := make([]Column, len(rows))
	for i := range rows {
		turned[i] = Column{Name: g.Columns[measure].Texts[i], Numbers: numbers[i : i+1]}
	}
	for i, format := range Formats(turned) {
		rows[i][measure], rows[i][value] = format.Header, format.Cell(numbers[i])
	}
}
