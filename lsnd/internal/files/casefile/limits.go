package casefile

import (
	"slices"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
)

var (
	limitField = table.Field{
		Name: "max_transit_days",
		Aliases: []string{
			"max transit", "max transit time", "maximum transit", "maximum transit time", "transit limit", "transit time limit",
			"time limit", "max days", "max hours", "max tt", "max lead time", "transit time", "transit", "tt", "lead time",
		},
		Match: func(h table.Heading) bool {
			return isTime(h) && !isMoney(h) && h.Mentions("max", "limit", "promised", "allowed", "required", "guaranteed", "deadline")
		},
		Numeric:    true,
		Measure:    daysMeasure,
		MayBeBlank: true,
		// A negative limit gets the same advice as one of 0.
		Signed: true,
	}
	limitLookalike = lookalike{
		what:      "a limit on transit time",
		field:     limitField.Name,
		resembles: func(h table.Heading) bool { return isTime(h) || h.HasWord("limit") },
		rivals:    true,
		exported:  []string{limitField.Name},
	}
)

func saysNoLimit(cell string) bool {
	return slices.Contains([]string{"none", "nolimit", "unlimited", "any"}, spelling.Fold(cell))
}

// readLimit returns a limit on transit time in days, or 0 where there is none.
func readLimit(t *table.Table, row table.Row, field string) float64 {
	if saysNoLimit(t.Text(row, field)) {
		return 0
	}
	days, given := t.Number(row, field)
	if given && days <= 0 {
		logBadLimit(t, row, field, "the limit on transit time is "+wording.FormatNumber(days))
		return 0
	}
	return days
}

func logBadLimit(t *table.Table, row table.Row, field, cause string) {
	t.Problem(row, field, cause, "give a time above 0, or leave the cell empty for no limit")
}

// readLimits reads a list or a matrix of limits. Those of pairs without demand are of no use.
func (r *caseReader) readLimits(sheet *table.Sheet) {
	field := limitField
	field.Aliases = append(slices.Clone(field.Aliases), "limit", "days", "hours")
	p := r.readPairs(sheet, pairLayout{value: field, isEmpty: saysNoLimit, keepsZeros: true, isLabelled: true})
	if p == nil {
		return
	}
	used := false
	for i, cell := range r.cellsOfDemands(p) {
		if cell == nil {
			continue
		}
		used = true
		d := &r.c.Demands[i]
		name := r.c.DemandName(*d)
		switch {
		case cell.value <= 0:
			logBadLimit(p.Table, cell.row, p.valueHeader, "the limit for "+name+" is "+wording.FormatNumber(cell.value))
		case d.MaxTransitDays > 0:
			p.Problem(cell.row, "", name+" has a limit in the demand table too", "keep one of them")
		default:
			d.MaxTransitDays = cell.value
		}
	}
	if !used && r.log.Errors() == 0 {
		p.Warn(p.HeaderRow(), "", "no pair with demand has a limit here", "a limit holds for one direction, from origin to destination")
	}
}
