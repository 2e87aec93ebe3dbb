package casefile

import (
	"fmt"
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
	further: []table.Field{sourceField, {Name: "canals", Aliases: []string{"canal"}}, draftField, sulphurMilesField},
}

var sulphurMilesField = measured(distanceMeasure, "sulphur_zone_nm", "sulfur zone nm", "eca nm", "seca nm")

// readWays reads a table of distances or of detours. A row serves both directions, unless
// the other has rows of its own.
func (r *caseReader) readWays(sheet *table.Sheet, detours bool) listedWays {
	p := r.readPairs(sheet, wayLayout)
	if p == nil || !withinLimit(len(r.c.Ports), model.MaxPorts, "ports", p.File, r.log) {
		return listedWays{file: sheet.File}
	}
	count := len(r.c.Ports)
	ways := make([][]model.Way, count*count)
	cells := r.distinct(p, detours)
	listed := make([]bool, count*count)
	for _, cell := range cells {
		listed[cell.from*count+cell.to] = true
	}
	for _, cell := range cells {
		way := r.readWay(p, cell)
		there, back := cell.from*count+cell.to, cell.to*count+cell.from
		ways[there] = model.WithWay(ways[there], way)
		if !listed[back] {
			ways[back] = model.WithWay(ways[back], way)
		}
	}
	return listedWays{ways: ways, file: sheet.File, namesCanals: p.Header("canals") != ""}
}

func (r *caseReader) readWay(p *pairTable, cell pairCell) model.Way {
	way := model.Way{
		NM:     cell.value,
		Source: sourceOf(p.Text(cell.row, "source")),
		DraftM: p.NumberOr(cell.row, "draft_m", 0),
		Canals: readCanals(p.Table, cell.row, "canals"),
	}
	if way.NM == 0 || way.NM > maxWayNM {
		p.Problem(cell.row, p.valueHeader, fmt.Sprintf("%s is %g nm", pairName(r.c, cell.from, cell.to), way.NM),
			fmt.Sprintf("give a distance above 0 and up to %d", maxWayNM))
	}
	way.SulphurNM, way.HasSulphurNM = p.Number(cell.row, sulphurMilesField.Name)
	if way.SulphurNM > way.NM {
		p.Problem(cell.row, sulphurMilesField.Name, fmt.Sprintf("%g nm are in sulphur zones, of a way of %g nm", way.SulphurNM, way.NM),
			"give at most the way's length")
	}
	return way
}

// ParseCanals reads a list of names of canals, each of which may have "no" before it.
func ParseCanals(text string) (canals passage.Set, ok bool) {
	for _, word := range spelling.Words(text) {
		canal := passage.Named(word) & passage.Canals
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
		t.Problem(row, field, "unknown canal in "+wording.Quote(t.Text(row, field)), "write any of "+passage.Canals.String()+", or nothing; a strait is closed by its lever")
	}
	return canals
}

// mostListed is how many items a message names.
const mostListed = 5

// some lists the first few items.
func some(items []string) string { return wording.List(items, mostListed) }
