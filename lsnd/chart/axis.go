package chart

import (
	"math"
	"strings"

	"gonum.org/v1/plot"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/view/frame"
	"linerlab/lsnd/internal/view/readable"
)

// This file words the titles of axes, as the headers of tables are worded.

// scale is how a column's numbers are shown: in thousands or millions if they are long, and
// a share as a percentage.
type scale struct {
	name, unit string
	divisor    float64
	isYears    bool
}

// percent is the divisor of a share.
const percent = 0.01

func scaleOf(column string, values ...float64) scale {
	q := readable.QuantityOf(table.Column{Name: column, Numbers: values})
	s := scale{name: wording.Capitalised(q.Title), unit: q.Unit, divisor: 1}
	low, high := extent(values)
	switch largest := max(-low, high); {
	case q.IsShare:
		s.unit, s.divisor = "%", percent
	case largest >= 3e6:
		s.unit, s.divisor = strings.TrimSpace("M "+s.unit), 1e6
	case largest >= 3e4:
		s.unit, s.divisor = strings.TrimSpace("thousand "+s.unit), 1e3
	}
	return s
}

func (s scale) all(values []float64) []float64 {
	return lists.Map(values, func(value float64) float64 { return value / s.divisor })
}

// label reads like "Profit (M USD a year)".
func (s scale) label() string { return readable.WithUnit(s.name, s.unit) }

// tick gives an axis the ticks that suit the scale.
func (s scale) tick(axis *plot.Axis) {
	if s.isYears {
		axis.Tick.Marker = yearTicks
	}
}

// quantity is a column's name in words, without its unit.
func quantity(column string) string { return scaleOf(column).name }

// leverScale names a lever by its meaning, and any other column as scaleOf does. It keeps
// a lever's numbers as the user typed them.
func leverScale(name string, values ...float64) scale {
	kind := lever.Named(name)
	if kind == nil {
		return scaleOf(name, values...)
	}
	meaning, _, _ := strings.Cut(kind.Meaning, ";")
	if _, part, dotted := strings.Cut(name, "."); dotted {
		meaning += ", " + strings.Replace(part, ".", " ", 1)
	}
	s := scale{name: wording.Capitalised(meaning), divisor: 1}
	s.isYears = kind.Unit == string(model.Year)
	if lever.IsNumeric(name) && !s.isYears {
		s.unit = kind.Unit
	}
	return s
}

// unitName gives the profit or a gain in a study's Rows its unit, which its own name lacks.
func unitName(r *frame.Reader, column string) string {
	for _, unit := range []string{"usd_per_year", "usd_per_week"} {
		if readable.IsPlainMoney(column) && r.Find("revenue_"+unit) != nil {
			return column + "_" + unit
		}
	}
	return column
}

// amount writes a value with about four digits of the largest beside it.
func amount(value, largest float64) string {
	return wording.Thousands(value, min(3, max(0, 2-int(math.Floor(math.Log10(max(largest, 1e-3)))))))
}
