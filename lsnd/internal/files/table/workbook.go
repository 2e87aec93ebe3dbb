package table

import (
	"errors"
	"fmt"
	"io"
	"math"
	"regexp"
	"strconv"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
)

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

// needsEscape matches a character that XML cannot hold, or the start of text that looks like
// a workbook's code for one, _x0001_.
var needsEscape = regexp.MustCompile(`[\x00-\x08\x0b\x0c\x0e-\x1f\x{fffe}\x{ffff}]|_x[[:xdigit:]]{4}`)

// cellText is text as it must be stored to be read the same. Excelize does not see to that.
func cellText(text string) string {
	if clean(text) != text { // a workbook keeps other text as text, and needs no guard
		text = guarded(text)
	}
	return needsEscape.ReplaceAllStringFunc(text, func(match string) string {
		first, size := utf8.DecodeRuneInString(match)
		return fmt.Sprintf("_x%04X_%s", first, match[size:])
	})
}

// writeSheet gives excelize numbers as digits, since it would cut a float64 to fifteen.
func writeSheet(book *excelize.File, grid Grid, headerStyle int) error {
	letters := make([]string, len(grid.Columns))
	err := book.SetRowStyle(grid.Name, 1, 1, headerStyle)
	for j, column := range grid.Columns {
		letters[j], _ = excelize.ColumnNumberToName(j + 1) // a bad name fails the next call
		err = errors.Join(err, book.SetCellStr(grid.Name, letters[j]+"1", cellText(column.Name)),
			book.SetColWidth(grid.Name, letters[j], letters[j], float64(min(60, max(16, len(column.Name)+3)))))
	}
	for i := range grid.Rows() {
		for j, column := range grid.Columns {
			switch cell := letters[j] + strconv.Itoa(i+2); {
			case err != nil:
				return err
			case !column.Numeric && column.Texts[i] != "":
				err = book.SetCellStr(grid.Name, cell, cellText(column.Texts[i]))
			case column.Numeric && !math.IsNaN(column.Numbers[i]) && !math.IsInf(column.Numbers[i], 0):
				err = book.SetCellDefault(grid.Name, cell, strconv.FormatFloat(column.Numbers[i], 'f', -1, 64))
			}
		}
	}
	return err
}
