package casefile

import (
	"fmt"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
)

// This file has the labels that tell the demands of one pair apart.

// labelFields are the columns that make up a label. A header must be just the word, since
// "Cargo (TEU per week)" is a quantity.
var labelFields = func() (fields []table.Field) {
	for _, header := range []string{"customer", "shipper", "cargo", "cargo type", "commodity", "equipment", "equipment type", "container type"} {
		folded := spelling.Fold(header)
		fields = append(fields, table.Field{Name: "label by " + header, Match: func(h table.Heading) bool { return h.Folded == folded }})
	}
	return fields
}()

// labelOf joins a row's labels, as in "Acme, reefer".
func labelOf(t *table.Table, row table.Row) string {
	var parts []string
	for _, field := range labelFields {
		if text := t.Text(row, field.Name); !table.IsBlank(text) {
			parts = append(parts, strings.Join(strings.Fields(text), " "))
		}
	}
	return strings.Join(parts, ", ")
}

// cargoKey is what no two rows of a table may share.
type cargoKey struct {
	pair  [2]int
	label string
}

// keyOf keeps a label's signs, which tell +5 °C from -5 °C.
func keyOf(d model.Demand) cargoKey { return cargoKey{d.Pair(), strings.ToLower(d.Cargo)} }

// demand is the demand that a cell speaks of, without its figures.
func (cell pairCell) demand() model.Demand {
	return model.Demand{Origin: cell.from, Destination: cell.to, Cargo: cell.label}
}

// refuseSubtotals logs each row that may add up the others of its pair, whose cargo would count twice.
func (r *caseReader) refuseSubtotals(p *pairTable, cells []pairCell) {
	var rowsOf map[[2]int]int
	for _, cell := range cells {
		if !table.MentionsTotal(cell.label) && !strings.EqualFold(cell.label, "all") {
			continue
		}
		if rowsOf == nil {
			rowsOf = rowsByPair(cells)
		}
		if rowsOf[cell.demand().Pair()] > 1 {
			p.Problem(cell.row, "", r.c.DemandName(cell.demand())+" looks like the total of the pair's other rows", "delete the row, or give it another label")
		}
	}
}

func rowsByPair(cells []pairCell) map[[2]int]int {
	rows := map[[2]int]int{}
	for _, cell := range cells {
		rows[cell.demand().Pair()]++
	}
	return rows
}

// cellsOfDemands finds each demand's cell in a table of rates or limits, or nil. That is the one
// with its label, or else its pair's without a label. A pair with one demand and one cell needs
// no labels to match them.
func (r *caseReader) cellsOfDemands(p *pairTable) []*pairCell {
	cells := r.distinct(p, false)
	byKey, byPair := map[cargoKey]*pairCell{}, map[[2]int][]*pairCell{}
	for i := range cells {
		d := cells[i].demand()
		byKey[keyOf(d)] = &cells[i]
		byPair[d.Pair()] = append(byPair[d.Pair()], &cells[i])
	}
	demandsOf := map[[2]int]int{}
	for _, d := range r.c.Demands {
		demandsOf[d.Pair()]++
	}
	found, isMatched := make([]*pairCell, len(r.c.Demands)), map[*pairCell]bool{}
	for i, d := range r.c.Demands {
		own, ofPair := byKey[keyOf(d)], byPair[d.Pair()]
		switch {
		case own != nil:
			found[i], isMatched[own] = own, true
		case len(ofPair) == 1 && demandsOf[d.Pair()] == 1:
			found[i], isMatched[ofPair[0]] = ofPair[0], d.Cargo == ""
		default:
			found[i] = byKey[cargoKey{pair: d.Pair()}]
		}
	}
	for i, cell := range cells {
		if cell.label != "" && demandsOf[cell.demand().Pair()] > 0 && !isMatched[&cells[i]] {
			cause := fmt.Sprintf("no demand from %s has the cargo %s", pairName(r.c, cell.from, cell.to), wording.Quote(cell.label))
			p.Warn(cell.row, "", cause, "label it as the demand table does")
		}
	}
	return found
}
