// Package readable words a table's headers and rounds its numbers for the screen:
// profit_usd_per_year becomes "Profit (M USD a year)", and a share a percentage.
//
// It knows the project's columns by their names alone. Any other column keeps its name,
// and its numbers are never scaled.
package readable

import (
	"math"
	"strings"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
)

// Format is how one column is shown.
type Format struct {
	Title, Unit string
	// factor turns a number into the one that is shown, which then gets the suffix.
	factor   float64
	decimals int
	suffix   string
	// noise is the largest magnitude that is a rounding error, before the factor.
	noise float64
	// isShare keeps a number just under 1 from reading as 100%.
	isShare bool
	isYear  bool
}

// Formats chooses a format for each column of a table. Columns with the same unit are
// scaled and rounded alike, so that they can be compared.
func Formats(columns []table.Column) []Format {
	context := contextOf(columns)
	labels := make([]label, len(columns))
	byUnit := map[unit][]table.Column{}
	for i, column := range columns {
		labels[i] = context.labelOf(column)
		byUnit[labels[i].unit] = append(byUnit[labels[i].unit], column)
	}
	formats := make([]Format, len(columns))
	for i, column := range columns {
		own := labels[i]
		formats[i] = own.unit.style.format(column, byUnit[own.unit])
		formats[i].Title, formats[i].Unit = own.title, own.unit.text
		if formats[i].factor == perMillion {
			formats[i].Unit = strings.TrimSpace("M " + own.unit.text)
		}
	}
	return formats
}

// Header is the title with the unit.
func (f Format) Header() string { return WithUnit(f.Title, f.Unit) }

// WithUnit is as in "Profit (M USD a year)".
func WithUnit(title, unit string) string {
	if unit == "" {
		return title
	}
	return title + " (" + unit + ")"
}

// Cell writes one of the column's numbers. One that is too small for the column's
// decimals reads like "<0.1", so that only nothing reads as 0. NaN is an empty cell.
func (f Format) Cell(value float64) string {
	step := math.Pow10(-f.decimals)
	shown := value * f.factor
	switch {
	case math.IsNaN(value):
		return ""
	case math.Abs(value) <= f.noise:
		return f.write(0)
	case value > 0 && f.write(shown) == f.write(0):
		return "<" + f.write(step)
	case value < 0 && f.write(shown) == f.write(0):
		return ">" + f.write(-step)
	case f.isShare && value < 1-f.noise && f.write(shown) == f.write(100):
		return ">" + f.write(100-step)
	}
	return f.write(shown)
}

func (f Format) write(shown float64) string {
	if f.isYear {
		return wording.FormatNumber(shown)
	}
	return wording.Thousands(shown, f.decimals) + f.suffix
}
