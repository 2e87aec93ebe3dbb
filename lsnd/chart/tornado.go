package chart

import (
	"errors"
	"math"
	"slices"
	"strings"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/view/frame"
)

// Tornado draws how far each lever of a tornado study moves the profit. A bar whose
// end is outside the fleet is marked, and the title says so if the base is.
func Tornado(study *lsnd.Study) *Figure {
	if study.Kind() != "tornado" {
		return failed(errors.New("a tornado chart needs a study made by Tornado"))
	}
	r, unit := frame.Read(study.Table()), money(study.Case())
	lows, highs, responses := r.Texts("low"), r.Texts("high"), r.Texts("response")
	m := studyMeasure(study)
	base, atLow, atHigh := m.of(r.Numbers("base_"+unit)...), m.of(r.Numbers("at_low_"+unit)...), m.of(r.Numbers("at_high_"+unit)...)
	outside := make([]string, r.Rows())
	if r.Find("outside_fleet") != nil {
		outside = r.Texts("outside_fleet")
	}
	var rows []string
	var bars []bar
	for i, name := range r.Texts("lever") {
		name = withUnit(name+": "+lows[i]+" to "+highs[i], leverScale(name).unit)
		if slices.ContainsFunc(responses, func(other string) bool { return other != responses[0] }) {
			name += ", " + responses[i]
		}
		if math.IsNaN(atLow[i] + atHigh[i]) {
			name += " (infeasible)"
		}
		long := bar{row: i, to: atLow[i] - base[i], value: atLow[i] - base[i], colour: orange, signed: true, outward: true}
		short := bar{row: i, to: atHigh[i] - base[i], value: atHigh[i] - base[i], colour: blue, signed: true, outward: true}
		long.outside, short.outside = strings.Contains(outside[i], "low"), strings.Contains(outside[i], "high")
		if math.Abs(short.to) > math.Abs(long.to) {
			long, short = short, long
		}
		if short.to*long.to > 0 || math.Abs(short.to) < 0.5 {
			short.value = math.NaN() // it would be written on the longer bar
		}
		if math.Abs(long.to) < 0.5 && math.IsNaN(short.to) {
			long.value = math.NaN() // a lone 0 would pass for the infeasible end
		}
		rows, bars = append(rows, name), append(bars, long, short)
	}
	title := "What moves the " + m.name + " most"
	if slices.ContainsFunc(outside, func(names string) bool { return strings.Contains(names, "base") }) {
		title += ", from a base outside the fleet"
	}
	f := barFigure(title, "change_in_"+m.column(study.Case()), rows, bars)
	f.key.note = shortfallNote(study)
	f.key.addBlock("At the first value", orange)
	f.key.addBlock("At the second value", blue)
	if slices.ContainsFunc(bars, func(b bar) bool { return b.outside }) {
		f.key.addOutsideFleet()
	}
	return f
}
