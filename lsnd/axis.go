package lsnd

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/model/lever"
)

// maxRows limits a study.
const maxRows = 200_000

// Axis is the values that one lever takes in a study, such as
// Axis{SuezOpen(), SuezClosed()}.
type Axis []Lever

// Vary makes an axis of a lever with a number: Vary(OilPrice, 300, 500, 700).
func Vary(lever func(float64) Lever, values ...float64) Axis { return lists.Map(values, lever) }

// Range makes an axis from one value to another, both included, in even steps. It
// is empty, which a study refuses, if the steps lead nowhere or are too many.
func Range(lever func(float64) Lever, from, to, step float64) Axis {
	count := math.Floor((to-from)/step+1e-9) + 1
	if !(count >= 1 && count <= maxRows) {
		return nil
	}
	values := make([]float64, int(count))
	for i := range values {
		value := from + float64(i)*step
		if i > 0 && math.Abs(value) < 1e-9*math.Abs(step) {
			value = 0 // -0.3 and three steps of 0.1 just miss it
		}
		// Twelve digits turn 0.30000000000000004 back into 0.3.
		values[i] = roundedTo(12, value)
	}
	return Vary(lever, values...)
}

func roundedTo(digits int, value float64) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', digits, 64), 64)
	return rounded
}

// ParseAxis reads a range such as "oil=300:900:100", or a list such as
// "suez=open,closed".
func ParseAxis(text string) (Axis, error) {
	name, values, found := strings.Cut(text, "=")
	if !found {
		return nil, fmt.Errorf("%s has no values; write name=from:to:step or name=a,b,c", wording.Quote(text))
	}
	var axis Axis
	parts, isRange := strings.Split(values, ","), strings.Contains(values, ":") && lever.IsNumeric(strings.TrimSpace(name))
	if isRange {
		parts = strings.Split(values, ":")
	}
	for _, part := range parts {
		if isRange && len(axis) == 2 {
			break // the step need not be a value that the lever could take
		}
		l, err := ParseLever(name + "=" + part)
		if err != nil {
			return nil, err
		}
		axis = append(axis, l)
	}
	if !isRange {
		return axis, nil
	}
	step, err := strconv.ParseFloat(strings.TrimSpace(parts[len(parts)-1]), 64)
	axis = Range(func(value float64) Lever { return numberLever(axis[0].name, value) }, axis[0].number(), axis[1].number(), step)
	if err != nil || len(parts) != 3 || axis == nil {
		return nil, fmt.Errorf("%s is no range within the limit of %d scenarios; write from:to:step, with a step that leads there", wording.Quote(text), maxRows)
	}
	return axis, nil
}

func (a Axis) check() error {
	if len(a) == 0 {
		return fmt.Errorf("an axis has no values, or more than the limit of %d", maxRows)
	}
	for _, l := range a {
		if l.name != a[0].name {
			return fmt.Errorf("an axis mixes the levers %s and %s; use WhatIf for that", a[0].name, l.name)
		}
	}
	return nil
}

// String writes the axis as ParseAxis reads it.
func (a Axis) String() string {
	if len(a) == 0 {
		return "="
	}
	return a[0].name + "=" + strings.Join(lists.Map(a, func(l Lever) string { return l.value }), ",")
}
