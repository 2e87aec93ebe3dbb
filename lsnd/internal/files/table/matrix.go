package table

import (
	"slices"
	"strings"
)

// Matrix is a sheet with labels along its header and down one column. Its Title
// includes the corner cell, and any row of units.
type Matrix struct {
	*Table
	// LabelColumn holds the rows' labels.
	LabelColumn int
	// Corner is the cell above the rows' labels. Banner is what stands just above the
	// columns' labels.
	Corner, Banner string

	values *boundField
}

// Matrix finds the top row that has the most labels, at least two, or returns nil. The
// cells under the labels are read as numbers of one field.
func (s *Sheet) Matrix(isLabel func(string) bool, values Field, log *Log) *Matrix {
	count := func(cells ...string) (labels int) {
		for _, cell := range cells {
			if cell != "" && isLabel(cell) {
				labels++
			}
		}
		return labels
	}
	found := s.findHeader(func(l layout) int {
		if slices.ContainsFunc(l.header.Cells, func(cell string) bool { return isNumber(cell) && !isLabel(cell) }) {
			return 0 // a row of a list
		}
		return count(l.header.Cells...)
	})
	if found.score < 2 {
		return nil
	}
	labelColumn, most := 0, 0
	rows := s.rowsBelow(found)
	for column := range found.header.Cells {
		labels := 0
		for _, row := range rows[:min(len(rows), headerDepth)] {
			labels += count(row.Cell(column))
		}
		if labels > most {
			labelColumn, most = column, labels
		}
	}
	if isLabel(found.header.Cells[labelColumn]) {
		// R writes no cell for the corner.
		found.header.Cells = slices.Insert(found.header.Cells, labelColumn, "")
	}
	m := &Matrix{
		LabelColumn: labelColumn,
		Corner:      found.header.Cells[labelColumn],
		values:      &boundField{Field: values, index: labelColumn},
	}
	m.Table = s.newTable(found, map[string]*boundField{values.Name: m.values}, log)
	if len(found.above) > 0 {
		cells := found.above[len(found.above)-1].Cells
		m.Banner = strings.Join(cells[min(len(cells), labelColumn+1):], " ")
	}
	unitTexts := m.Corner + " " + strings.Join(found.unitRow.Cells, " ")
	m.AssumeUnit(values.Name, unitTexts)
	m.Title += unitTexts
	m.survey(isLabel)
	return m
}

// survey learns how the matrix writes its numbers, and logs what is doubtful in them.
func (m *Matrix) survey(isLabel func(string) bool) {
	var valueColumns []int
	for column, label := range m.header.Cells {
		if column != m.LabelColumn && (isLabel(label) || !MentionsTotal(label)) {
			valueColumns = append(valueColumns, column)
		}
	}
	for _, row := range m.Rows {
		for column, cell := range row.Cells {
			if column != m.LabelColumn {
				m.values.style.column.observe(cell)
			}
		}
	}
	m.shareHabits()
	m.Rows = slices.DeleteFunc(m.Rows, func(row Row) bool {
		labels := row.Cells[:min(len(row.Cells), m.LabelColumn+1)]
		return !isLabel(row.Cell(m.LabelColumn)) && slices.ContainsFunc(labels, MentionsTotal)
	})
	m.warnOfLostThousands(m.values, valueColumns)
	m.logRefused(func(row Row, column int) bool {
		_, holdsValues := slices.BinarySearch(valueColumns, column)
		isCrossedOut := row.Cell(column) == "#N/A" && row.Cell(m.LabelColumn) == m.header.Cell(column)
		return column == m.LabelColumn || (holdsValues && !isCrossedOut)
	})
}

// Value returns the number in a column of a row. It is not ok if the cell is
// blank, or wrong and logged.
func (m *Matrix) Value(row Row, column int) (float64, bool) {
	if IsBlank(row.Cell(column)) {
		return 0, false
	}
	return m.number(row, column, row.Cell(column), m.values)
}
