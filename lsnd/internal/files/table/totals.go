package table

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
)

var (
	totalWords = strings.Fields("total totals totaal totale gesamt summe sum subtotal subtotals grandtotal")
	// plainTotal matches a folded label that can be no name: "Total", "Grand total", "Subtotal Asia".
	plainTotal = regexp.MustCompile(`^(grand|overall)?(totals?|totaal|totale|gesamt|summe|sum)(all)?$|subtotal`)
)

// MentionsTotal reports whether a label has a word such as "total", as "Asia total" has.
func MentionsTotal(label string) bool {
	lower := strings.ToLower(label)
	if !strings.Contains(lower, "tota") && !strings.Contains(lower, "sum") && !strings.Contains(lower, "gesamt") {
		return false // most labels end here, which is quick
	}
	return slices.ContainsFunc(spelling.Words(label), func(word string) bool { return slices.Contains(totalWords, word) })
}

// totalLabel returns the cell that may call a row a total: a key, or else the row's first text.
func (t *Table) totalLabel(row Row, keys []int) (label string, isKey bool) {
	for _, column := range keys {
		if MentionsTotal(row.Cell(column)) {
			return row.Cell(column), true
		}
	}
	for _, cell := range row.Cells {
		if MentionsTotal(cell) {
			return cell, false
		}
		if !isPlainNumber(cell) {
			break
		}
	}
	return "", false
}

// dropTotals takes out the total and subtotal rows. A label such as "Total Spirit" may
// be a name, so its row is a total only if it has gaps or adds up the rows above.
func (t *Table) dropTotals() {
	var keys []int
	for _, field := range t.columns {
		if field.Key {
			keys = append(keys, field.index)
		}
	}
	slices.Sort(keys)
	isLabelled := func(row Row) bool {
		label, _ := t.totalLabel(row, keys)
		return label != ""
	}
	if !slices.ContainsFunc(t.Rows, isLabelled) {
		return
	}
	filled := t.alwaysFilled(slices.DeleteFunc(slices.Clone(t.Rows), isLabelled))
	var kept []Row
	for _, row := range t.Rows {
		label, isKey := t.totalLabel(row, keys)
		hasGap := slices.ContainsFunc(filled, func(field *boundField) bool {
			return (isKey || field.Key || field.Required) && IsBlank(row.Cell(field.index))
		})
		switch {
		case label == "", !isKey && !hasGap, t.isNoTotal(row):
			kept = append(kept, row)
		case hasGap, plainTotal.MatchString(spelling.Fold(label)), strings.Join(row.Cells, "") == label, t.addsUp(row, kept):
		default:
			t.Warn(row, "", wording.Quote(label)+" is read as a name, since its row does not add up those above", `if it is a total, call it "Subtotal"`)
			kept = append(kept, row)
		}
	}
	t.Rows = kept
}

func (t *Table) isNoTotal(row Row) bool {
	for _, field := range t.columns {
		if field.NoTotal != nil && field.NoTotal.MatchString(row.Cell(field.index)) {
			return true
		}
	}
	return false
}

// alwaysFilled lists the fields that none of the rows leaves blank.
func (t *Table) alwaysFilled(rows []Row) (fields []*boundField) {
	for _, field := range t.columns {
		if !slices.ContainsFunc(rows, func(row Row) bool { return IsBlank(row.Cell(field.index)) }) {
			fields = append(fields, field)
		}
	}
	return fields
}

// longestSubtotal bounds the rows that addsUp tries.
const longestSubtotal = 2000

// addsUp reports whether one of a row's numbers is the sum of two or more just above it,
// or the row repeats all the numbers of the last.
func (t *Table) addsUp(row Row, above []Row) bool {
	if len(above) > 0 && t.haveSameNumbers(row, above[len(above)-1]) {
		return true
	}
	for _, field := range t.columns {
		total := field.roughNumber(row)
		if !field.Numeric || field.Small || total == 0 { // nobody adds up speeds or drafts
			continue
		}
		sum := 0.0
		for count := 1; count <= min(len(above), longestSubtotal); count++ {
			sum += field.roughNumber(above[len(above)-count])
			if count >= 2 && math.Abs(sum-total) < 1e-9*math.Abs(total) {
				return true
			}
		}
	}
	return false
}

// haveSameNumbers looks at the additive numbers, such as cargo, and the required ones.
func (t *Table) haveSameNumbers(a, b Row) bool {
	hasAmount := false
	for _, field := range t.columns {
		if !field.Numeric || (!field.Additive && !field.Required) {
			continue
		}
		if field.roughNumber(a) != field.roughNumber(b) {
			return false
		}
		hasAmount = hasAmount || field.Additive
	}
	return hasAmount
}
