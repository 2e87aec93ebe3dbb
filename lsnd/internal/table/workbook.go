package table

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// maxCells limits a sheet, where one far-off cell can imply millions of empty ones.
const maxCells = 20_000_000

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
	for _, name := range book.GetSheetList() {
		cells, err := readCells(book, name)
		if err != nil {
			return nil, err
		}
		sheet := FromCells(fmt.Sprintf("%s, sheet %s", file, name), cells)
		sheet.Name = name
		sheets = append(sheets, sheet)
	}
	if len(sheets) == 0 {
		return nil, errors.New("the workbook has no sheets")
	}
	return sheets, nil
}

func readCells(book *excelize.File, sheet string) ([][]string, error) {
	rows, err := book.Rows(sheet)
	if err != nil {
		return nil, err
	}
	var cells [][]string
	for count := 0; rows.Next(); {
		row, err := rows.Columns(excelize.Options{RawCellValue: true})
		if count += len(row) + 1; err == nil && (count > maxCells || len(cells) >= excelize.TotalRows) {
			err = fmt.Errorf("sheet %s is over the limit of %d cells", sheet, maxCells)
		}
		if err != nil {
			return nil, errors.Join(err, rows.Close())
		}
		cells = append(cells, row)
	}
	if err := errors.Join(rows.Error(), rows.Close()); err != nil {
		return nil, err
	}
	for i, row := range cells {
		for j, cell := range row {
			if !isAmbiguous(cell) || !strings.Contains(cell, ".") {
				continue
			}
			// A true number is never in doubt; text that looks like one may be.
			name, _ := excelize.CoordinatesToCellName(j+1, i+1)
			if kind, _ := book.GetCellType(sheet, name); kind == excelize.CellTypeUnset || kind == excelize.CellTypeNumber {
				row[j] += "0"
			}
		}
	}
	return cells, nil
}

// WriteWorkbook writes each grid as a sheet. Text is never taken for a formula.
func WriteWorkbook(w io.Writer, grids []Grid) (err error) {
	book := excelize.NewFile()
	defer func() { err = errors.Join(err, book.Close()) }()
	bold, err := book.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}})
	if err != nil {
		return err
	}
	for i, grid := range grids {
		if i == 0 {
			err = book.SetSheetName(book.GetSheetName(0), grid.Name)
		} else {
			_, err = book.NewSheet(grid.Name)
		}
		if err == nil {
			err = writeSheet(book, grid, bold)
		}
		if err != nil {
			return fmt.Errorf("sheet %s: %w", grid.Name, err)
		}
	}
	return book.Write(w)
}

// writeSheet gives excelize numbers as digits, since it would cut a float64 to fifteen.
func writeSheet(book *excelize.File, grid Grid, headerStyle int) error {
	letters := make([]string, len(grid.Columns))
	err := book.SetRowStyle(grid.Name, 1, 1, headerStyle)
	for j, column := range grid.Columns {
		letters[j], _ = excelize.ColumnNumberToName(j + 1) // a bad name fails the next call
		err = errors.Join(err, book.SetCellStr(grid.Name, letters[j]+"1", column.Name),
			book.SetColWidth(grid.Name, letters[j], letters[j], float64(min(60, max(16, len(column.Name)+3)))))
	}
	for i := range grid.Rows() {
		for j, column := range grid.Columns {
			switch cell := letters[j] + strconv.Itoa(i+2); {
			case err != nil:
				return err
			case !column.Numeric && column.Texts[i] != "":
				err = book.SetCellStr(grid.Name, cell, guarded(column.Texts[i], "'"))
			case column.Numeric && !math.IsNaN(column.Numbers[i]) && !math.IsInf(column.Numbers[i], 0):
				err = book.SetCellDefault(grid.Name, cell, strconv.FormatFloat(column.Numbers[i], 'f', -1, 64))
			}
		}
	}
	return err
}
