package casefile

import (
	"slices"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
)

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
		r.assume("The case has limits on transit time, so its default is transit=limits. Set transit=off to ignore them.")
	case !r.c.HasLimits() && r.log.Errors() == 0 && (clock.Transit == model.TransitLimits || clock.MarginDays != 0):
		r.log.Warn("", "the parameters speak of limits on transit time, but no demand has one", "give the demand a max_transit_days column")
	}
}
