package casefile

import (
	"math"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/table"
)

var (
	quantityField = table.Field{Name: "teu_per_year", Numeric: true, Required: true, Match: func(header string) bool {
		return !isMoney(header) && (teuIn(header) != 0 || mentions(header, "demand", "volume", "quantity")) && !mentions(header, "source", "note", "type", "demandid")
	}}
	rateField = table.Field{Name: "usd_per_teu", Numeric: true, Aliases: []string{"rate", "freight rate", "revenue", "price"}, Match: func(header string) bool {
		return isMoney(header) && teuIn(header) != 0 && !mentions(header, "cost")
	}}
	sourceField = table.Field{Name: "source"}
)

// readDemand leaves a rate NaN where none is given.
func (r *caseReader) readDemand(sheet *table.Sheet) {
	p := r.readPairs(sheet, quantityField, rateField, limitField, sourceField)
	if p == nil || !withinLimit(len(p.cells), model.MaxDemands, "demands", p.File, r.log) {
		return
	}
	if len(p.Rows) == 0 && r.log.Errors() == 0 {
		p.Problem(p.HeaderRow(), "", "the demand has no rows", "add some")
	}
	teu, perYear := p.unit(sheet, teuIn), p.unit(sheet, perYearIn)
	if teu == 0 || perYear == 0 || isScaled(table.Fold(p.valueHeader)) || isScaled(table.Fold(p.Title)) {
		p.Problem(p.HeaderRow(), p.valueHeader, "the unit of the demand is not clear",
			`name it in the header, or in a matrix's corner cell: "teu_per_year", "teu_per_week", "ffe_per_year" or "ffe_per_week"`)
		teu, perYear = 1, 1
	}
	rateTEU := r.rateUnit(p, p.Header(rateField.Name), teu)
	for _, cell := range r.distinct(p, r.c.Rules == model.LinerlibRules) {
		r.c.Demands = append(r.c.Demands, model.Demand{
			Origin: cell.from, Destination: cell.to, Source: sourceOf(p.Text(cell.row, "source")),
			Quantity:       converted(cell.value, teu*perYear, r.teuPerUnit()*periodsPerYear(r.c.Rules)),
			RateUSD:        p.NumberOr(cell.row, rateField.Name, math.NaN()) * r.teuPerUnit() / rateTEU,
			MaxTransitDays: readLimit(p.Table, cell.row, limitField.Name),
		})
	}
	r.c.SortDemands()
}

// converted leaves every bit of a value alone if the units are the same.
func converted(value, from, to float64) float64 {
	if from == to {
		return value
	}
	return value * from / to
}

// rateUnit is the TEU that a rate is for: as its header says, or else as the demand is.
func (r *caseReader) rateUnit(p *pairTable, header string, demandTEU float64) float64 {
	folded := table.Fold(header)
	if mentions(folded, "eurper", "eurteu", "eurffe", "gbp") || isScaled(folded) {
		p.Problem(p.HeaderRow(), header, "the rates are not in plain USD", "convert them, and name the column usd_per_teu or usd_per_ffe")
	}
	if teu := teuIn(folded); teu != 0 {
		return teu
	}
	return demandTEU
}

func (r *caseReader) readRates(sheet *table.Sheet) {
	field := rateField
	field.Required = true
	p := r.readPairs(sheet, field)
	if p == nil {
		return
	}
	teu := r.rateUnit(p, p.valueHeader+p.Title, 0)
	if teu == 0 {
		p.Problem(p.HeaderRow(), p.valueHeader, "the unit of the rates is not clear", `name it in the header, or in a matrix's corner cell: "usd_per_teu" or "usd_per_ffe"`)
		return
	}
	cells := map[[2]int]pairCell{}
	for _, cell := range r.distinct(p, false) {
		cells[[2]int{cell.from, cell.to}] = cell
	}
	for i, d := range r.c.Demands {
		if cell, listed := cells[[2]int{d.Origin, d.Destination}]; listed && !math.IsNaN(d.RateUSD) {
			p.Problem(cell.row, "", r.pairName(d.Origin, d.Destination)+" has a rate in the demand table too", "keep one of them")
		} else if listed {
			r.c.Demands[i].RateUSD = cell.value * r.teuPerUnit() / teu
		}
	}
}

func (r *caseReader) assumeRates(file string) {
	var missing []string
	for i, d := range r.c.Demands {
		if math.IsNaN(d.RateUSD) {
			r.c.Demands[i].RateUSD = r.c.PaperRateUSD(d.Origin, d.Destination) * r.teuPerUnit()
			missing = append(missing, r.pairName(d.Origin, d.Destination))
		}
	}
	if missing == nil {
		return
	}
	r.note("Missing freight rates are assumed to be the paper's: 0.1677 USD per TEU and mile from an earlier to a later " +
		"port of the list (westbound), and 0.0838 the other way.")
	if len(missing) < len(r.c.Demands) && r.log.Errors() == 0 {
		r.log.Add(table.Problem{File: file, Column: rateField.Name, Warning: true, Cause: "the rate is missing for " + some(missing), Fix: "the paper's is used until you give one"})
	}
}
