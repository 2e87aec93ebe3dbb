package table

import "slices"

// Matrix is a sheet with labels along its header and down one column.
type Matrix struct {
	*Table
	// LabelColumn holds the rows' labels.
	LabelColumn int
}

const matrixField = "value"

// Matrix finds the top row that has the most labels, at least two, or returns nil.
func (s *Sheet) Matrix(isLabel func(string) bool, log *Log) *Matrix {
	count := func(cells []string) (labels int) {
		for _, cell := range cells {
			if cell != "" && isLabel(cell) {
				labels++
			}
		}
		return labels
	}
	found := s.findHeader(func(row Row) int {
		for _, cell := range row.Cells {
			if _, isNumber := parseNumber(cell, '.'); isNumber && !isLabel(cell) {
				return 0 // a row of a list
			}
		}
		return count(row.Cells)
	})
	if found.score < 2 {
		return nil
	}
	labelColumn, most := 0, 0
	rows := s.rowsBelow(found)
	for column := range found.header.Cells {
		labels := 0
		for _, row := range rows[:min(len(rows), headerDepth)] {
			labels += count([]string{row.Cell(column)})
		}
		if labels > most {
			labelColumn, most = column, labels
		}
	}
	if isLabel(found.header.Cells[labelColumn]) {
		// R writes no cell for the corner.
		found.header.Cells = slices.Insert(found.header.Cells, labelColumn, "")
	}
	values := &boundField{Field: Field{Name: matrixField}}
	m := &Matrix{s.newTable(found, map[string]*boundField{matrixField: values}, log), labelColumn}
	for _, row := range m.Rows {
		for column, cell := range row.Cells {
			if column != labelColumn {
				values.style.column.observe(cell)
			}
		}
	}
	m.shareHabits()
	m.Title += found.header.Cells[labelColumn]
	return m
}

// Value returns the number in a column of a row. It is not ok if the cell is
// blank, or wrong and logged.
func (m *Matrix) Value(row Row, column int) (float64, bool) {
	if IsBlank(row.Cell(column)) {
		return 0, false
	}
	return m.number(row, column, row.Cell(column), m.columns[matrixField])
}

// HasNumbers reports whether any cell of a column holds a number.
func (m *Matrix) HasNumbers(column int) bool {
	for _, row := range m.Rows {
		var seen habits
		if seen.observe(row.Cell(column)); seen != (habits{}) || isAmbiguous(bare(row.Cell(column))) {
			return true
		}
	}
	return false
}
