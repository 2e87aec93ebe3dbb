package casefile

import (
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
)

// maxWayNM is twice round the world.
const maxWayNM = 43200

var wayLayout = pairLayout{
	value: table.Field{
		Name:    "nm",
		Aliases: []string{"nmi", "miles", "km", "kilometres", "kilometers", "sea distance"},
		Match:   func(h table.Heading) bool { return strings.HasPrefix(h.Folded, "dist") },
		Numeric: true,
		Measure: distanceMeasure,
	},
	further: []table.Field{sourceField, {Name: "canals", Aliases: []string{"canal"}}, draftField},
}

// readWays adds a table's ways to the case. A row serves both directions, unless
// the other has rows of its own. It reports whether the table names canals.
func (r *caseReader) readWays(sheet *table.Sheet, detours bool) (namesCanals bool) {
	p := r.readPairs(sheet, wayLayout)
	if p == nil || !withinLimit(len(r.c.Ports), model.MaxPorts, "ports", p.File, r.log) {
		return false
	}
	count := len(r.c.Ports)
	if r.c.Ways == nil {
		r.c.Ways = make([][]model.Way, count*count)
	}
	cells := r.distinct(p, detours)
	listed := make([]bool, count*count)
	for _, cell := range cells {
		listed[cell.from*count+cell.to] = true
	}
	for _, cell := range cells {
		way := model.Way{NM: cell.value, Source: sourceOf(p.Text(cell.row, "source")),
			DraftM: p.NumberOr(cell.row, "draft_m", 0), Canals: readCanals(p.Table, cell.row, "canals")}
		if way.NM == 0 || way.NM > maxWayNM {
			p.Problem(cell.row, p.valueHeader, fmt.Sprintf("%s is %g nm", pairName(r.c, cell.from, cell.to), way.NM),
				fmt.Sprintf("give a distance above 0 and up to %d", maxWayNM))
		}
		there, back := cell.from*count+cell.to, cell.to*count+cell.from
		// A detour that repeats its direction's only way says that there is no other.
		if !slices.Equal(r.c.Ways[there], []model.Way{way}) {
			r.c.Ways[there] = model.WithWay(r.c.Ways[there], way)
		}
		if !listed[back] {
			r.c.Ways[back] = model.WithWay(r.c.Ways[back], way)
		}
	}
	return p.Header("canals") != ""
}

// ParseCanals reads a list of names of canals, each of which may have "no" before it.
func ParseCanals(text string) (canals passage.Set, ok bool) {
	for _, word := range spelling.Words(text) {
		canal := passage.Named(word)
		if canal == 0 && word != "no" && word != "none" && word != "and" {
			return 0, false
		}
		canals |= canal
	}
	return canals, true
}

func readCanals(t *table.Table, row table.Row, field string) passage.Set {
	canals, ok := ParseCanals(t.Text(row, field))
	if !ok {
		t.Problem(row, field, "unknown canal in "+wording.Quote(t.Text(row, field)), "write "+passage.All.String()+", both or nothing")
	}
	return canals
}

// mostListed is how many items a message names.
const mostListed = 5

// some lists the first few items.
func some(items []string) string { return wording.List(items, mostListed) }
