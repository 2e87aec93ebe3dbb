package chart

import (
	"errors"
	"image/color"
	"math"
	"slices"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/readable"
)

// Tornado draws how far each lever of a tornado study moves the profit. A bar whose
// end is outside the fleet is marked, and the title says so if the base is.
func Tornado(study *lsnd.Study) *Figure {
	s := facts.OfStudy(study)
	if s.Kind != facts.Tornado {
		return failed(errors.New("a tornado chart needs a study made by Tornado"))
	}
	m := studyMeasure(s)
	var rows []string
	var bars []bar
	for i, swing := range s.Swings() {
		lever := readable.LeverOf(swing.Lever)
		name := lever.Setting(lever.Value(swing.LowValue) + " to " + lever.Value(swing.HighValue))
		if len(s.Responses) > 1 {
			name += ", " + swing.Base.Response
		}
		if swing.Low.HasFailed() || swing.High.HasFailed() {
			name += " (infeasible)"
		}
		barTo := func(end facts.Row, colour color.Color) bar {
			usd := m.ofRow(end) - m.ofRow(swing.Base)
			return bar{
				row: i, to: usd, value: usd, halfWidth: end.ProfitOver(swing.Base).HalfWidth,
				colour: colour, signed: true, outward: true, outside: end.IsOutsideFleet(),
			}
		}
		long, short := barTo(swing.Low, orange), barTo(swing.High, blue)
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
	if slices.ContainsFunc(s.ByScenario()[0], facts.Row.IsOutsideFleet) {
		title += ", from a base outside the fleet"
	}
	f := barFigure(title+s.Scenario(), "change_in_"+m.column(s.Case), rows, bars)
	f.key.note = studyNote(s)
	f.key.addBlock("At the first value", orange)
	f.key.addBlock("At the second value", blue)
	f.key.addWhiskers(bars, "95% interval, paired by seed")
	if slices.ContainsFunc(bars, func(b bar) bool { return b.outside }) {
		f.key.addOutsideFleet()
	}
	return f
}
