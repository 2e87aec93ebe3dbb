package table

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

// maxCells limits a sheet, where one far-off cell can imply millions of empty ones.
const maxCells = 20_000_000

// place is a cell: its row from 1, as Row.Number is, and its column from 0.
type place struct{ row, column int }

// String is the cell's name in a spreadsheet, such as B4.
func (p place) String() string {
	name, _ := excelize.CoordinatesToCellName(p.column+1, p.row) // a place comes from a sheet
	return name
}

// bookSheet is a sheet of a workbook on its way to being a Sheet.
type bookSheet struct {
	*Sheet
	book       *excelize.File
	cells      [][]string
	hiddenRows []int
}

func parseWorkbook(file string, data []byte) (sheets []*Sheet, err error) {
	defer func() {
		// excelize indexes into damaged parts without checking them.
		if cause := recover(); cause != nil {
			sheets, err = nil, fmt.Errorf("the workbook is damaged (%v)", cause)
		}
	}()
	book, err := excelize.OpenReader(bytes.NewReader(data),
		excelize.Options{RawCellValue: true, UnzipSizeLimit: MaxFileBytes, UnzipXMLSizeLimit: MaxFileBytes})
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, book.Close()) }()
	var drafts []*bookSheet
	for _, name := range book.GetSheetList() {
		visible, _ := book.GetSheetVisible(name) // a bad name fails the reading too
		draft := &bookSheet{
			Sheet: &Sheet{File: fmt.Sprintf("%s, sheet %s", file, name), Name: name, Hidden: !visible},
			book:  book,
		}
		if err := draft.readCells(); err != nil {
			return nil, err
		}
		drafts = append(drafts, draft)
	}
	if len(drafts) == 0 {
		return nil, errors.New("the workbook has no sheets")
	}
	computeFormulas(book, drafts)
	dates := dateStyles(book)
	for _, draft := range drafts {
		if err := draft.showDates(dates); err != nil {
			return nil, err
		}
		if err := draft.finish(); err != nil {
			return nil, err
		}
		sheets = append(sheets, draft.Sheet)
	}
	return sheets, nil
}

func (s *bookSheet) readCells() error {
	rows, err := s.book.Rows(s.Name)
	if err != nil {
		return err
	}
	count := 0
	for rows.Next() {
		isHidden := rows.GetRowOpts().Hidden
		row, err := rows.Columns(excelize.Options{RawCellValue: true})
		count += len(row) + 1
		if err == nil && (count > maxCells || len(s.cells) >= excelize.TotalRows) {
			err = s.tooLarge()
		}
		if err != nil {
			return errors.Join(err, rows.Close())
		}
		s.cells = append(s.cells, row)
		if isHidden && len(row) > 0 {
			s.hiddenRows = append(s.hiddenRows, len(s.cells))
		}
	}
	return errors.Join(rows.Error(), rows.Close())
}

func (s *bookSheet) tooLarge() error {
	return fmt.Errorf("sheet %s is over the limit of %d cells", s.Name, maxCells)
}

// finish makes the Sheet's rows of the cells.
func (s *bookSheet) finish() error {
	if len(s.cells) == 0 {
		return nil // such as a sheet that is only a chart
	}
	s.markTrueNumbers()
	s.remarkOnHidden()
	if err := s.fillMerged(); err != nil {
		return err
	}
	for i, row := range s.cells {
		s.rows = appendRow(s.rows, i+1, row)
	}
	return nil
}

// markTrueNumbers turns 1.215 into 1.2150. A true number is never in doubt; text that
// looks like one may be.
func (s *bookSheet) markTrueNumbers() {
	for i, row := range s.cells {
		for j, cell := range row {
			if !isAmbiguous(cell) || !strings.Contains(cell, ".") {
				continue
			}
			kind, _ := s.book.GetCellType(s.Name, place{i + 1, j}.String())
			if kind == excelize.CellTypeUnset || kind == excelize.CellTypeNumber {
				row[j] += "0"
			}
		}
	}
}

// remarkOnHidden tells of hidden rows and columns. They are read, since a filter that
// was left on must not take cargo away.
func (s *bookSheet) remarkOnHidden() {
	const fix = "delete what should not count"
	if len(s.hiddenRows) > 0 {
		s.remark(s.hiddenRows[0], fmt.Sprintf("hidden rows are read too: %d from here on", len(s.hiddenRows)), fix)
	}
	widest := slices.MaxFunc(s.cells, func(a, b []string) int { return len(a) - len(b) })
	var hidden []string
	for column := range min(len(widest), maxColumns) {
		letters, _ := excelize.ColumnNumberToName(column + 1) // within maxColumns
		visible, err := s.book.GetColVisible(s.Name, letters)
		if err == nil && !visible {
			hidden = append(hidden, letters)
		}
	}
	if hidden != nil {
		s.remark(0, "hidden columns are read too: "+strings.Join(hidden, ", "), fix)
	}
}

func (s *bookSheet) remark(row int, cause, fix string) {
	s.remarks = append(s.remarks, Problem{File: s.File, Row: row, Cause: cause, Fix: fix, Warning: true})
}

// fillMerged gives a merged cell's value to each row that it spans. A number also goes
// to each column; text does not, since across columns it is a title or a heading.
func (s *bookSheet) fillMerged() error {
	areas, err := s.book.GetMergeCells(s.Name, true)
	if err != nil {
		return err
	}
	s.mergedNumbers = map[place]string{}
	filled := 0
	for _, area := range areas {
		left, top, startErr := excelize.CellNameToCoordinates(area.GetStartAxis())
		right, bottom, endErr := excelize.CellNameToCoordinates(area.GetEndAxis())
		if err := errors.Join(startErr, endErr); err != nil {
			return err
		}
		if top > len(s.cells) || left > len(s.cells[top-1]) {
			continue
		}
		first := place{top, left - 1}
		value := s.cells[top-1][left-1]
		number, _ := splitUnit(value)
		isAmount := isNumber(number)
		if !isAmount {
			right = left
		}
		bottom = min(bottom, len(s.cells))
		filled += (bottom - top + 1) * right
		if filled > maxCells {
			return s.tooLarge()
		}
		for row := top; row <= bottom; row++ {
			cells := s.cells[row-1]
			if strings.Join(cells, "") == "" {
				continue // a row that is only there to make its neighbours taller
			}
			cells = append(cells, make([]string, max(0, right-len(cells)))...)
			for column := left - 1; column < right; column++ {
				cells[column] = value
				if here := (place{row, column}); isAmount && here != first {
					s.mergedNumbers[here] = area.GetStartAxis() + ":" + area.GetEndAxis()
				}
			}
			s.cells[row-1] = cells
		}
	}
	return nil
}
