package table

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table/xlsx"
	"linerlab/lsnd/internal/files/units"
)

// boundField is a field with its column.
type boundField struct {
	Field
	index int
	// further are the columns in which its list goes on.
	further []int
	style   numberStyle
	// unitTexts say what unit a plain number has: the header first, then what stands in for it.
	unitTexts [][]string
	// unitField, if set, is a column that gives each row its own unit.
	unitField string
	// plain converts a number that names no unit of its own. It is nil until one is read.
	plain *units.Conversion
	// unclear is set once the column's unit has been reported.
	unclear bool
}

// roughNumber is a cell's number as it stands, or 0. It logs nothing.
func (f *boundField) roughNumber(row Row) float64 {
	number, _ := splitUnit(row.Cell(f.index))
	value, _, _ := f.style.read(number)
	return value
}

// Text returns a cell, or "" where the column is absent.
func (t *Table) Text(row Row, field string) string {
	if bound := t.columns[field]; bound != nil {
		return row.Cell(bound.index)
	}
	return ""
}

// Texts returns the cells of a field with a PlaceInList, without the blank ones.
func (t *Table) Texts(row Row, field string) []string {
	return slices.DeleteFunc(lists.Map(t.columns[field].allColumns(), row.Cell), IsBlank)
}

// Headers are those of such a field.
func (t *Table) Headers(field string) []string {
	return lists.Map(t.columns[field].allColumns(), t.header.Cell)
}

func (f *boundField) allColumns() []int { return append([]int{f.index}, f.further...) }

// findFurther looks for the columns in which the field's list goes on.
func (f *boundField) findFurther(header Row, width int) {
	isUnbroken := false
	for column := 0; f.PlaceInList != nil && column < width; column++ {
		name := header.Cell(column)
		isUnbroken = column == f.index || (isUnbroken && name == "")
		if column != f.index && (isUnbroken || f.PlaceInList(HeadingOf(name)) > 0) {
			f.further = append(f.further, column)
		}
	}
	place := func(column int) int { return f.PlaceInList(HeadingOf(header.Cell(column))) }
	slices.SortStableFunc(f.further, func(a, b int) int { return place(a) - place(b) })
}

// IsBlank reports whether a cell that should hold a number holds none.
func IsBlank(cell string) bool {
	return cell == "" || cell == "-" || cell == "–" || cell == "—" || strings.EqualFold(cell, "null")
}

// AssumeUnit lets texts, such as a title, give the units that a field's header leaves out.
func (t *Table) AssumeUnit(field string, texts ...string) {
	if bound := t.columns[field]; bound != nil {
		bound.unitTexts = append(bound.unitTexts, lists.Map(texts, units.Words)...)
	}
}

// TakeUnitFrom lets another column give each row of a field its own unit.
func (t *Table) TakeUnitFrom(field, unitField string) {
	if bound := t.columns[field]; bound != nil {
		bound.unitField = unitField
	}
}

// Number returns a cell's number, in the units of the field's measure. It is not ok if
// the cell is blank or wrong; a wrong cell is logged, and so is a blank one that is required.
func (t *Table) Number(row Row, field string) (value float64, ok bool) {
	bound := t.columns[field]
	if bound == nil {
		return 0, false
	}
	return t.numberOf(row, bound)
}

// NumberAs is Number for a column in which each row has a measure of its own.
func (t *Table) NumberAs(row Row, field string, measure units.Measure) (value float64, ok bool) {
	bound := *t.columns[field]
	bound.Measure, bound.plain = measure, nil
	return t.numberOf(row, &bound)
}

// NumberIn is Number for a part of a cell that holds a list.
func (t *Table) NumberIn(row Row, field, part string) (value float64, ok bool) {
	bound := t.columns[field]
	return t.number(row, bound.index, part, bound)
}

func (t *Table) numberOf(row Row, field *boundField) (float64, bool) {
	cell := row.Cell(field.index)
	if !IsBlank(cell) {
		return t.number(row, field.index, cell, field)
	}
	if field.Required && !field.MayBeBlank {
		t.Problem(row, field.Name, "the number is missing", "fill it in, or delete the row")
	}
	return 0, false
}

func (t *Table) number(row Row, column int, cell string, field *boundField) (float64, bool) {
	number, unit := splitUnit(cell)
	value, cause, fix := field.style.read(number)
	isForeign := func(word string) bool { return !field.Measure.Knows(word) && !units.IsFiller(word) }
	// A bare $ or USD counts as a part of the number, and not of its unit.
	hasStrayDollar := !isPlainNumber(number) && dollar.MatchString(number) && field.Measure.Dimensions != nil && isForeign("usd")
	merged, isMerged := t.sheet.mergedNumbers[xlsx.Place{Row: row.Number, Column: column}]
	_, isRefused := t.sheet.refusalAt(row, column)
	switch {
	case isRefused:
		return 0, false // logged when the table was made
	case cause != "":
	case slices.ContainsFunc(unit, isForeign), hasStrayDollar:
		cause, fix = wording.Quote(cell)+" is not a finite number, alone or with a unit of this column", "write a plain number, such as 1250.5"
	case isMerged && field.Additive && value != 0:
		cause = fmt.Sprintf("the merged cells %s hold one amount, which could be for each of them or for all together", merged)
		fix = "unmerge them, and give each its own"
	case value < 0 && !field.Signed:
		cause, fix = wording.Quote(cell)+" is negative", "write 0 or more"
	default:
		// The limit is on the converted number, since that is what is saved and read again.
		if value, ok := t.convert(value, unit, row, column, field); !ok || math.Abs(value) <= wording.MaxMagnitude {
			return value, ok
		}
		cause, fix = fmt.Sprintf("%s is over the limit of %g, in the case's units", wording.Quote(cell), wording.MaxMagnitude), "check its unit"
	}
	cause += t.sheet.cellNote(row, column)
	t.log.Add(Problem{File: t.File, Row: row.Number, Column: t.header.Cell(column), Cause: cause, Fix: fix})
	return 0, false
}

// convert takes a number's unit from its cell, or else its row, or else its column.
func (t *Table) convert(value float64, unit []string, row Row, column int, field *boundField) (float64, bool) {
	var own [][]string
	if unit != nil {
		own = append(own, unit)
	}
	if cell := t.Text(row, field.unitField); cell != "" {
		own = append(own, units.Words(cell))
	}
	if own == nil && field.plain != nil {
		return field.plain.Apply(value), true
	}
	conversion, isClear := field.Measure.From(append(own, field.unitTexts...)...)
	if isClear {
		if own == nil {
			field.plain = &conversion
		}
		return conversion.Apply(value), true
	}
	problem := Problem{
		File:   t.File,
		Row:    row.Number,
		Column: t.header.Cell(column),
		Cause:  "the unit of " + field.Measure.What + " is not clear",
		Fix:    field.Measure.Fix,
	}
	if own == nil {
		problem.Row = t.header.Number
	}
	if unit != nil {
		problem.Cause += " in " + wording.Quote(row.Cell(column)) + t.sheet.cellNote(row, column)
	}
	if !field.unclear {
		t.log.Add(problem)
	}
	field.unclear = true
	return 0, false
}

// NumberOr is Number with a default.
func (t *Table) NumberOr(row Row, field string, fallback float64) float64 {
	if value, ok := t.Number(row, field); ok {
		return value
	}
	return fallback
}

// Count is Number for a whole number.
func (t *Table) Count(row Row, field string) (int, bool) {
	value, ok := t.Number(row, field)
	if ok && (value != math.Trunc(value) || value > 1e6) {
		t.Problem(row, field, wording.Quote(t.Text(row, field))+" is not a count", "write a whole number up to a million")
		return 0, false
	}
	return int(value), ok
}

// Flag reads yes or no, in their usual spellings. A blank is no.
func (t *Table) Flag(row Row, field string) bool {
	switch cell := t.Text(row, field); spelling.Fold(cell) {
	case "yes", "y", "true", "1", "x":
		return true
	case "no", "n", "false", "0", "":
	default:
		t.Problem(row, field, wording.Quote(cell)+" is neither yes nor no", "write yes or no")
	}
	return false
}
