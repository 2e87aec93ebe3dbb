package casefile

import (
	"fmt"
	"slices"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/files/units"
	"linerlab/lsnd/internal/model"
)

// clockRows are the clock's rows in the parameters. They have the names of its levers.
func clockRows(clock model.Clock) [][4]string {
	source := func(isDefault bool) string {
		if isDefault {
			return ""
		}
		return string(model.Given)
	}
	transshipmentSource := model.Given
	if clock.TransshipmentHours == model.DefaultTransshipmentHours {
		transshipmentSource = model.Assumed
	}
	return [][4]string{
		{"transit", clock.Transit.String(), "", "off, limits, or timetable: limits, and cargo waits for its next ship"},
		{"transshipment_hours", wording.FormatNumber(clock.TransshipmentHours), string(transshipmentSource), "least time from one ship's arrival to the next one's departure"},
		{"transit_margin", wording.FormatNumber(clock.MarginDays), source(clock.MarginDays == 0), "days added to every limit; may be negative"},
		{"time_value", wording.FormatNumber(clock.ValueUSDPerDay), source(clock.ValueUSDPerDay == 0), "USD for each TEU or FFE and day in transit"},
	}
}

// readClockParameter reads a row of the parameters if its folded name is one of the clock's.
func (r *caseReader) readClockParameter(t *table.Table, row table.Row, key string) (isClock bool) {
	clock := &r.c.Params.Clock
	switch key {
	case "transit":
		r.readTransit(t, row)
	case "transshipmenthours", "transhipmenthours":
		clock.TransshipmentHours = readBetween(t, row, hoursMeasure, 0, model.MaxHours)
	case "transitmargin", "transitmargindays":
		clock.MarginDays = readBetween(t, row, daysMeasure, -wording.MaxMagnitude, wording.MaxMagnitude)
	case "timevalue":
		clock.ValueUSDPerDay = readBetween(t, row, r.parameterMeasure("time_value"), 0, wording.MaxMagnitude)
	default:
		return false
	}
	return true
}

func readBetween(t *table.Table, row table.Row, m units.Measure, least, most float64) float64 {
	value, _ := t.NumberAs(row, "value", m)
	name := t.Text(row, "parameter")
	if value < least {
		t.Problem(row, "value", name+" is negative", "write 0 or more")
	} else if value > most {
		t.Problem(row, "value", fmt.Sprintf("%s is over the limit of %g", name, most), "check its unit")
	}
	return value
}

func (r *caseReader) readTransit(t *table.Table, row table.Row) {
	cell := t.Text(row, "value")
	transit := slices.Index(model.TransitNames, spelling.Fold(cell))
	if transit < 0 {
		t.Problem(row, "value", "unknown transit "+wording.Quote(cell), "write off, limits or timetable")
		return
	}
	r.c.Params.Clock.Transit = model.Transit(transit)
	r.saysTransit = true
}

// settleTransit puts a case's limits in force, unless its parameters say otherwise.
func (r *caseReader) settleTransit() {
	clock := &r.c.Params.Clock
	switch {
	case r.c.HasLimits() && !r.saysTransit:
		clock.Transit = model.TransitLimits
		r.note("The case has limits on transit time, so its default is transit=limits. Set transit=off to ignore them.")
	case !r.c.HasLimits() && r.log.Errors() == 0 && (clock.Transit == model.TransitLimits || clock.MarginDays != 0):
		r.log.Add(table.Problem{
			Cause:   "the parameters speak of limits on transit time, but no demand has one",
			Fix:     "give the demand a max_transit_days column",
			Warning: true,
		})
	}
}
