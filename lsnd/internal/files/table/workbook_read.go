package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table/xlsx"
)

func parseWorkbook(file string, data []byte) ([]*Sheet, error) {
	seen, err := xlsx.Read(data, MaxFileBytes)
	if err != nil {
		return nil, err
	}
	var sheets []*Sheet
	cellsLeft := xlsx.MaxCells
	for _, book := range seen {
		s := &Sheet{File: fmt.Sprintf("%s, sheet %s", file, book.Name), Name: book.Name, Hidden: book.Hidden, book: book}
		s.mergedNumbers = map[xlsx.Place]xlsx.Area{}
		for _, area := range book.Merged {
			// Rows past the last are empty, and stay so.
			cellsLeft -= max(0, min(area.Last.Row, len(book.Cells))-area.First.Row+1) * (area.Last.Column + 1)
			if cellsLeft < 0 {
				return nil, xlsx.ErrTooManyCells
			}
			s.fillMerged(area)
		}
		for i, row := range book.Cells {
			s.rows = appendRow(s.rows, i+1, row)
		}
		sheets = append(sheets, s)
	}
	return sheets, nil
}

// fillMerged gives a merged cell's value to each row that it spans. A number also goes
// to each column; text does not, since across columns it is a title or a heading.
func (s *Sheet) fillMerged(area xlsx.Area) {
	rows, first := s.book.Cells, area.First
	if first.Row > len(rows) {
		return
	}
	value := Row{Cells: rows[first.Row-1]}.Cell(first.Column)
	refusal, isRefused := s.book.Refused[first]
	number, _ := splitUnit(value)
	isAmount := isNumber(number)
	width := first.Column + 1
	if isAmount {
		width = area.Last.Column + 1
	}
	for row := first.Row; row <= min(area.Last.Row, len(rows)); row++ {
		cells := rows[row-1]
		if !slices.ContainsFunc(cells, func(cell string) bool { return cell != "" }) {
			continue // a row that is only there to make its neighbours taller
		}
		cells = append(cells, make([]string, max(0, width-len(cells)))...)
		for column := first.Column; column <= min(area.Last.Column, len(cells)-1); column++ {
			here := xlsx.Place{Row: row, Column: column}
			// What the merged cell covers cannot be seen.
			cells[column] = ""
			delete(s.book.Refused, here)
			if column >= width {
				continue
			}
			cells[column] = value
			if isRefused {
				s.book.Refused[here] = refusal
			}
			if isAmount && here != first {
				s.mergedNumbers[here] = area
			}
		}
		rows[row-1] = cells
	}
}

// warnOfLooks tells where a workbook's sheet is not read just as it looks.
func (s *Sheet) warnOfLooks(log *Log) {
	book := s.book
	if book == nil {
		return
	}
	warn := func(row int, cause, fix string) {
		log.Add(Problem{File: s.File, Row: row, Cause: cause, Fix: fix, Warning: true})
	}
	if book.Computed > 0 {
		warn(0, fmt.Sprintf("formulas without a stored value were computed here: %d", book.Computed),
			"to store them, "+xlsx.HowToStoreValues)
	}
	// A filter that was left on must not take cargo away.
	if rows := book.HiddenRows; rows != nil {
		warn(rows[0], fmt.Sprintf("hidden rows are read too: %d from here on", len(rows)), "delete what should not count")
	}
	if columns := s.hiddenColumns(); columns != nil {
		warn(0, "hidden columns are read too: "+strings.Join(columns, ", "), "delete what should not count")
	}
	if book.Struck != nil {
		rows := slices.Compact(lists.Map(book.Struck, func(at xlsx.Place) string { return strconv.Itoa(at.Row) }))
		cause := "what is struck out is not read"
		if len(rows) > 1 {
			cause += ", in rows " + wording.List(rows, mostWarnings)
		}
		warn(book.Struck[0].Row, cause, "take the line off what should count")
	}
	if book.Marked != nil {
		cells := wording.List(lists.Map(book.Marked, xlsx.Place.String), mostWarnings)
		warn(book.Marked[0].Row, "raised or lowered text is taken for a footnote mark and is not read, in "+cells, "put on the line what should count")
	}
	if book.HasConditions {
		warn(0, "a conditional format may strike cells out or change their units, but they are read without it", "check that the cells are right without it")
	}
}

// hiddenColumns gives their letters.
func (s *Sheet) hiddenColumns() (letters []string) {
	width := 0
	for _, row := range s.rows {
		width = max(width, len(row.Cells))
	}
	for column := range min(width, maxColumns) {
		if s.book.HidesColumn(column) {
			letters = append(letters, strings.TrimSuffix(xlsx.Place{Row: 1, Column: column}.String(), "1"))
		}
	}
	return letters
}

// cellNote ends a message with a cell's name, if the sheet is a workbook's.
func (s *Sheet) cellNote(row Row, column int) string {
	if s.book == nil {
		return ""
	}
	return fmt.Sprintf(" (cell %s)", xlsx.Place{Row: row.Number, Column: column})
}

// refusalAt says why a workbook's cell cannot be read as it looks, if it cannot.
func (s *Sheet) refusalAt(row Row, column int) (refusal xlsx.Refusal, isRefused bool) {
	if s.book != nil {
		refusal, isRefused = s.book.Refused[xlsx.Place{Row: row.Number, Column: column}]
	}
	return refusal, isRefused
}

// warnOfRefused names the first refused cell of some rows that may hold a title or a header.
func (s *Sheet) warnOfRefused(rows []Row, log *Log) {
	for _, row := range rows {
		for column := range row.Cells {
			if refusal, isRefused := s.refusalAt(row, column); isRefused {
				log.Add(Problem{File: s.File, Row: row.Number, Cause: refusal.Cause, Fix: refusal.Fix, Warning: true})
				return
			}
		}
	}
}

// logRefused names the refused cells of the header, and those of the rows that are read.
func (t *Table) logRefused(isRead func(row Row, column int) bool) {
	if t.sheet.book == nil || len(t.sheet.book.Refused) == 0 {
		return
	}
	for i, row := range append([]Row{t.header}, t.Rows...) {
		for column := range row.Cells {
			if refusal, isRefused := t.sheet.refusalAt(row, column); isRefused && (i == 0 || isRead(row, column)) {
				t.Problem(row, t.header.Cell(column), refusal.Cause, refusal.Fix)
			}
		}
	}
}

// HasRefused reports whether a field's cell in a row was refused, and so logged, when the table was made.
func (t *Table) HasRefused(row Row) bool {
	for _, field := range t.columns {
		if _, isRefused := t.sheet.refusalAt(row, field.index); isRefused {
			return true
		}
	}
	return false
}

// dropStruckRows takes out the rows of which only a remark, in a column that is not read, is not struck out.
func (t *Table) dropStruckRows(read []int) {
	if t.sheet.book == nil {
		return
	}
	t.Rows = slices.DeleteFunc(t.Rows, func(row Row) bool {
		_, isStruck := slices.BinarySearchFunc(t.sheet.book.Struck, row.Number, func(at xlsx.Place, number int) int { return at.Row - number })
		return isStruck && !slices.ContainsFunc(read, func(column int) bool { return row.Cell(column) != "" })
	})
}
