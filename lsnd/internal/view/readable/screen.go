package readable

import (
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/files/table"
)

// FirstRows cuts a grid to at most so many rows.
func FirstRows(g table.Grid, rows int) table.Grid {
	g.Columns = slices.Clone(g.Columns)
	for i, column := range g.Columns {
		g.Columns[i].Numbers = column.Numbers[:min(rows, len(column.Numbers))]
		g.Columns[i].Texts = column.Texts[:min(rows, len(column.Texts))]
	}
	return g
}

// Column is a column as the screen shows it. Its texts are not escaped.
type Column struct {
	table.Column
	Format
	// Cells are its texts, or its numbers rounded for the eye.
	Cells []string
}

// OnScreen words a grid's headers, and rounds its numbers.
func OnScreen(g table.Grid) []Column {
	columns := make([]Column, len(g.Columns))
	for j, format := range Formats(g.Columns) {
		columns[j] = Column{Column: g.Columns[j], Format: format, Cells: cellsOf(g.Columns[j], format.Cell)}
	}
	wordMeasures(columns)
	return columns
}

func cellsOf(column table.Column, write func(float64) string) []string {
	return append(lists.Map(column.Numbers, write), column.Texts...) // it has only one of the two
}

// wordMeasures rewrites the rows of a table that has the columns measure and value. Each of
// its rows has a unit of its own, and so is worded and rounded as a column would be.
func wordMeasures(columns []Column) {
	measure := slices.IndexFunc(columns, func(c Column) bool { return c.Name == "measure" && !c.Numeric })
	value := slices.IndexFunc(columns, func(c Column) bool { return c.Name == "value" && c.Numeric })
	if measure < 0 || value < 0 {
		return
	}
	numbers := columns[value].Numbers
	turned := make([]table.Column, len(numbers))
	for i, name := range columns[measure].Texts {
		turned[i] = table.Column{Name: name, Numbers: numbers[i : i+1]}
	}
	for i, format := range Formats(turned) {
		columns[measure].Cells[i], columns[value].Cells[i] = format.Header(), format.Cell(numbers[i])
	}
}
