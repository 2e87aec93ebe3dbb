package table

import (
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

// maxFormulas limits the work of computing a workbook.
const maxFormulas = 100_000

// formulaCell is a formula whose value the workbook does not store, as when a script
// wrote it and no spreadsheet has opened it since.
type formulaCell struct {
	sheet   *bookSheet
	place   place
	formula string
	// mayBeEmpty is set if the stored value could be a true "".
	mayBeEmpty bool
}

// computeFormulas gives formulas the values that the workbook lacks. Any of them may
// feed any other, so if one cannot be computed, none is trusted.
func computeFormulas(book *excelize.File, sheets []*bookSheet) {
	// Some writers store 0 for every formula, and ask the spreadsheet to compute them all.
	properties, _ := book.GetCalcProps() // without them, stored values are trusted
	distrustsZeros := properties.FullCalcOnLoad != nil && *properties.FullCalcOnLoad
	var formulas []formulaCell
	for _, sheet := range sheets {
		sheet.uncomputed = map[place]string{}
		formulas = append(formulas, sheet.unvaluedFormulas(distrustsZeros)...)
	}
	values, obstacle := valuesOf(formulas)
	computed := map[*bookSheet]int{}
	for i, f := range formulas {
		cell := &f.sheet.cells[f.place.row-1][f.place.column]
		switch {
		case obstacle == "":
			*cell = values[i]
			if *cell != "" {
				computed[f.sheet]++
			}
		case !f.mayBeEmpty:
			*cell = "=" + f.formula
			f.sheet.uncomputed[f.place] = obstacle
		}
	}
	for sheet, count := range computed {
		sheet.remark(0, fmt.Sprintf("formulas without a stored value were computed here: %d", count),
			"to use your spreadsheet's own values, open the workbook there and save it")
	}
}

func (s *bookSheet) unvaluedFormulas(distrustsZeros bool) (formulas []formulaCell) {
	for i, row := range s.cells {
		for j, cell := range row {
			if cell != "" && (cell != "0" || !distrustsZeros) {
				continue
			}
			at := place{i + 1, j}
			formula, _ := s.book.GetCellFormula(s.Name, at.String()) // the cell has been read
			if formula == "" {
				continue
			}
			kind, _ := s.book.GetCellType(s.Name, at.String())
			mayBeEmpty := cell == "" && kind == excelize.CellTypeFormula && strings.Contains(formula, `""`)
			formulas = append(formulas, formulaCell{sheet: s, place: at, formula: formula, mayBeEmpty: mayBeEmpty})
		}
	}
	return formulas
}

// valuesOf computes formulas, or says what keeps it from doing so.
func valuesOf(formulas []formulaCell) (values []string, obstacle string) {
	if len(formulas) > maxFormulas {
		return nil, fmt.Sprintf("the workbook has more than %d such formulas", maxFormulas)
	}
	if circular := firstCircular(formulas); circular != nil {
		return nil, circular.name() + " depends on itself"
	}
	for _, f := range formulas {
		value, err := f.sheet.book.CalcCellValue(f.sheet.Name, f.place.String(), excelize.Options{RawCellValue: true})
		if err != nil || strings.HasPrefix(value, "#") {
			if !f.mayBeEmpty {
				return nil, f.name() + " cannot be computed here"
			}
			value = ""
		}
		if isAmbiguous(value) && strings.Contains(value, ".") {
			value += "0"
		}
		values = append(values, value)
	}
	return values, ""
}

func (f *formulaCell) name() string { return f.sheet.Name + "!" + f.place.String() }

// logUncomputed names the formulas without a value in the header and in some columns.
func (t *Table) logUncomputed(columns []int) {
	if len(t.sheet.uncomputed) == 0 {
		return
	}
	for _, row := range append([]Row{t.header}, t.Rows...) {
		for column := range row.Cells {
			at := place{row.Number, column}
			obstacle := t.sheet.uncomputed[at]
			if obstacle != "" && (row.Number == t.header.Number || slices.Contains(columns, column)) {
				cause := fmt.Sprintf("the formula in cell %s has no stored value, and %s", at, obstacle)
				t.Problem(row, t.header.Cell(column), cause, "open the workbook in a spreadsheet and save it, or type the value")
			}
		}
	}
}
