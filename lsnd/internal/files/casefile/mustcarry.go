package casefile

import (
	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
)

var (
	mustCarryField = table.Field{
		Name:    "must_carry",
		Aliases: []string{"must be carried", "must serve", "must go", "mandatory", "compulsory"},
	}
	mustCarryLookalike = lookalike{
		what:      "cargo that must be carried",
		field:     mustCarryField.Name,
		resembles: func(h table.Heading) bool { return h.Mentions("mustcarry", "mustbecarried") },
	}
)

// readMustCarry leaves an empty cell, or a table without the column, to the parameter.
func (r *caseReader) readMustCarry(t *table.Table, row table.Row) bool {
	if table.IsBlank(t.Text(row, mustCarryField.Name)) {
		return r.mustCarryAll
	}
	return t.Flag(row, mustCarryField.Name)
}

func (r *caseReader) readMustCarryParameter(t *table.Table, row table.Row) {
	switch cell := t.Text(row, "value"); spelling.Fold(cell) {
	case "all", "yes", "true", "1":
		r.mustCarryAll = true
	case "none", "no", "false", "0":
	default:
		t.Problem(row, "value", "unknown must_carry "+wording.Quote(cell), "write all or none, or give the demand a must_carry column")
	}
}
