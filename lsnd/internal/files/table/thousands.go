package table

import (
	"fmt"
	"math"
	"slices"
)

// warnOfLostThousands looks for the likes of 1.86 among whole hundreds. A spreadsheet
// makes that of 1.860, where the point was meant to separate thousands.
func (t *Table) warnOfLostThousands(field *boundField, columns []int) {
	if field.Small || field.Signed || field.style.pointDecimal {
		return
	}
	type suspect struct {
		row    Row
		column int
		value  float64
	}
	var wholes []float64
	var suspects []suspect
	for _, row := range t.Rows {
		for _, column := range columns {
			number, _ := splitUnit(row.Cell(column))
			value, _, _ := field.style.read(number)
			switch {
			case value <= 0:
			case value == math.Trunc(value):
				wholes = append(wholes, value)
			case value < 1 || value >= 100 || math.Round(1000*value)/1000 != value:
				return // the column has true fractions
			case value >= 10 && math.Round(10*value)/10 == value:
				// 12.5 is a likely figure as it stands.
			default:
				suspects = append(suspects, suspect{row: row, column: column, value: value})
			}
		}
	}
	if wholes == nil || suspects == nil {
		return
	}
	slices.Sort(wholes)
	typical := wholes[len(wholes)/2]
	if typical < 100 || slices.ContainsFunc(suspects, func(s suspect) bool { return s.value > typical/5 }) {
		return
	}
	for i, s := range suspects[:min(len(suspects), mostWarnings)] {
		cause := fmt.Sprintf("%g stands among whole numbers such as %g, and may be %.0f", s.value, typical, 1000*s.value)
		if more := len(suspects) - mostWarnings; more > 0 && i == mostWarnings-1 {
			cause += fmt.Sprintf(" (%d more are like it)", more)
		}
		t.Warn(s.row, t.header.Cell(s.column), cause, fmt.Sprintf("it is read as %g, so write it out if thousands were meant", s.value))
	}
}

// mostWarnings is how many cells of a column are named for one cause.
const mostWarnings = 5
