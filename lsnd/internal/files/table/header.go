package table

import (
	"slices"
	"strings"

	"linerlab/lsnd/internal/files/units"
)

// headerDepth is how many rows may stand above a header.
const headerDepth = 30

// layout is a sheet split at its header.
type layout struct {
	delimiter rune // 0 in a workbook
	above     []Row
	header    Row
	// unitRow is the row of units under the header. It has no cells if there is none.
	unitRow Row
	score   int
}

// findHeader returns the delimiter and the top row that score best.
func (s *Sheet) findHeader(score func(layout) int) (best layout) {
	try := func(delimiter rune, rows []Row) {
		for i, row := range rows[:min(len(rows), headerDepth)] {
			candidate := layout{delimiter: delimiter, above: rows[:i], header: row}
			if i+1 < len(rows) && isUnitRow(rows[i+1], row) {
				candidate.unitRow = rows[i+1]
			}
			candidate.score = score(candidate)
			if candidate.score > best.score {
				best = candidate
			}
		}
	}
	try(0, s.rows)
	if s.text != "" {
		for _, delimiter := range ",;\t|" {
			try(delimiter, s.split(delimiter, headerDepth+1))
		}
	}
	return best
}

func (s *Sheet) rowsBelow(l layout) []Row {
	rows := s.rows
	if l.delimiter != 0 {
		rows = s.split(l.delimiter, 0)
	}
	if l.unitRow.Cells != nil {
		return rows[len(l.above)+2:]
	}
	return rows[len(l.above)+1:]
}

var (
	// noUnitWords may stand in a row of units, under the columns that have none.
	noUnitWords = strings.Fields("unit units text name code port ports locode un unlocode iso number of count no nr yes")
	// countedWords say there what a column counts.
	countedWords = strings.Fields("ship ships vessel vessels hulls services call")
)

func isDigits(cell string) bool { return isPlainNumber(cell) && !IsBlank(cell) }

// isUnitRow reports whether a row holds nothing but the units of the header above it.
func isUnitRow(row, header Row) bool {
	if len(header.Cells) == 1 || slices.ContainsFunc(row.Cells, isDigits) {
		return false
	}
	hasUnit := false
	for column, cell := range row.Cells {
		if cell == header.Cell(column) {
			continue // merged with the header
		}
		if len(cell) > longestHeader {
			return false
		}
		isBracketed := bracketed.FindString(cell) == cell
		for _, word := range units.Words(cell) {
			switch {
			case units.IsUnit(word):
				hasUnit = true
			case !isBracketed && !units.IsFiller(word) && !slices.Contains(noUnitWords, word) && !slices.Contains(countedWords, word):
				return false
			}
		}
	}
	return hasUnit
}

// headerWithUnits is the header as if each unit had been typed after its name.
func (l layout) headerWithUnits() Row {
	saysSomething := func(word string) bool { return !slices.Contains(noUnitWords, word) }
	header := Row{Number: l.header.Number, Cells: slices.Clone(l.header.Cells)}
	for column, name := range header.Cells {
		unit := l.unitRow.Cell(column)
		if unit != "" && unit != name && slices.ContainsFunc(units.Words(unit), saysSomething) {
			header.Cells[column] = strings.TrimSpace(name + " (" + strings.Trim(unit, "()[]") + ")")
		}
	}
	return header
}

func (s *Sheet) headerFor(fields []Field) layout {
	hasComplete := false
	return s.findHeader(func(l layout) int {
		// Once a header is found, rows of data need no closer look, which is slow.
		if hasComplete && (len(l.header.Cells) == 1 || slices.ContainsFunc(l.header.Cells, isDigits)) {
			return 0
		}
		columns, _ := bind(l.headerWithUnits(), fields)
		if len(missing(columns, fields)) == 0 {
			hasComplete = len(columns) > 1
			return len(fields) + len(columns)
		}
		return len(columns)
	})
}

// Has reports whether the sheet has a header with all the required fields.
func (s *Sheet) Has(fields []Field) bool {
	return s.headerFor(fields).score > len(fields)
}
