package casefile

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/files/units"
	"linerlab/lsnd/internal/model"
)

var (
	// ownSource matches the sources that an export gives its rows.
	ownSource   = regexp.MustCompile(`^(given|printed|fitted|assumed|interpolated)\b`)
	sourceField = table.Field{Name: "source", NoTotal: ownSource}
	// These columns give each row's own unit.
	unitField     = table.Field{Name: "unit", Aliases: []string{"uom", "unit of measure"}}
	currencyField = table.Field{Name: "currency", Aliases: []string{"ccy"}}

	rateLookalike = lookalike{
		what:  "a freight rate",
		field: "usd_per_teu",
		resembles: func(h table.Heading) bool {
			return isMoney(h) || h.HasWord("freight", "income", "margin", "contribution")
		},
		rivals:   true,
		exported: []string{"usd_per_teu"},
	}
	quantityLookalike = lookalike{
		what:  "a quantity of cargo",
		field: "teu_per_year",
		resembles: func(h table.Heading) bool {
			return isQuantity(h) || h.HasWord("containers", "boxes", "units", "reefer", "reefers", "empties")
		},
		rivals:   true,
		exported: []string{"teu_per_year"},
	}
)

func isQuantity(h table.Heading) bool {
	return (namesCargo(h) || h.Mentions("demand", "volume", "quantity") || h.HasWord("qty", "vol")) &&
		!isMoney(h) && !h.Mentions("source", "note", "type", "demandid", "mustcarry")
}

func quantityField(rules model.Rules) table.Field {
	const fix = `name it in the header, or in a matrix's corner cell: "teu_per_year", "teu_per_week", "ffe_per_year" or "ffe_per_week"`
	return table.Field{
		Name: "teu_per_year",
		Match: func(h table.Heading) bool {
			isWeight := h.Mentions("weight") || (h.HasWord("ton", "tons", "tonnes", "kg") && h.HasWord("teu", "ffe", "feu"))
			return isQuantity(h) && !isWeight
		},
		Numeric:  true,
		Additive: true,
		Measure:  measure("the demand", fix, units.Cargo.NamedAs(rules.TEUPerUnit()), perPeriod(rules), units.Scale),
	}
}

func rateField(rules model.Rules) table.Field {
	return table.Field{
		Name: "usd_per_teu",
		Aliases: []string{
			"rate", "freight rate", "rates", "freight rates", "price", "tariff", "ocean rate", "ocean freight rate", "all in rate",
			"avg rate", "average rate", "avg freight rate", "average freight rate",
		},
		Match: func(h table.Heading) bool {
			// Revenue with a currency and no unit of cargo may be a row's total.
			isPerUnit := isMoney(h) && namesCargo(h) && !h.Mentions("cost", "surcharge", "handling", "note", "timevalue")
			isFreight := h.HasWord("freight") && isMoney(h) && !namesPeriod(h) && !h.Mentions("total", "cost", "revenue", "note", "source")
			return isPerUnit || isFreight || h.Folded == "revenue"
		},
		Numeric: true,
		Measure: perCargoMeasure("the rates", rules.TEUPerUnit()),
	}
}

// readDemand leaves a rate NaN where none is given.
func (r *caseReader) readDemand(sheet *table.Sheet) {
	rate := rateField(r.c.Rules)
	p := r.readPairs(sheet, pairLayout{
		value:      quantityField(r.c.Rules),
		further:    []table.Field{rate, limitField, mustCarryField, sourceField, unitField, currencyField},
		lookalikes: []lookalike{mustCarryLookalike, rateLookalike, limitLookalike, quantityLookalike},
		isLabelled: true,
		prepare: func(t *table.Table) {
			t.TakeUnitFrom("teu_per_year", unitField.Name)
			checkCurrency(t)
			// A rate is for the demand's unit of cargo, unless it names its own.
			t.AssumeUnit(rate.Name, t.Header("teu_per_year"), t.Title, sheet.Name)
		},
	})
	if p == nil || !withinLimit(len(p.cells), model.MaxDemands, "demands", p.File, r.log) {
		return
	}
	if len(p.Rows) == 0 && r.log.Errors() == 0 {
		r.logEmptyDemand(p.Table)
	}
	cells := r.distinct(p, r.c.Rules == model.LinerlibRules)
	r.refuseSubtotals(p, cells)
	for _, cell := range cells {
		r.c.Demands = append(r.c.Demands, model.Demand{
			Origin:         cell.from,
			Destination:    cell.to,
			Quantity:       cell.value,
			RateUSD:        p.NumberOr(cell.row, rate.Name, math.NaN()),
			Source:         sourceOf(p.Text(cell.row, "source")),
			MaxTransitDays: readLimit(p.Table, cell.row, limitField.Name),
			MustCarry:      r.readMustCarry(p.Table, cell.row),
			Cargo:          cell.label,
		})
	}
	r.c.SortDemands()
}

// logEmptyDemand lets an export open, since a matrix of zeros is exported without rows.
func (r *caseReader) logEmptyDemand(t *table.Table) {
	const cause, fix = "the demand has no rows", "add some"
	if r.saysVersion {
		t.Warn(t.HeaderRow(), "", cause, fix)
		return
	}
	t.Problem(t.HeaderRow(), "", cause, fix)
}

func (r *caseReader) readRates(sheet *table.Sheet) {
	rate := rateField(r.c.Rules)
	p := r.readPairs(sheet, pairLayout{
		value:      rate,
		further:    []table.Field{unitField, currencyField},
		lookalikes: []lookalike{rateLookalike, limitLookalike.elsewhere("the demand, or a table named limits")},
		isLabelled: true,
		prepare: func(t *table.Table) {
			t.TakeUnitFrom(rate.Name, unitField.Name)
			checkCurrency(t)
		},
	})
	if p == nil {
		return
	}
	for i, cell := range r.cellsOfDemands(p) {
		d := &r.c.Demands[i]
		if cell != nil && !math.IsNaN(d.RateUSD) {
			p.Problem(cell.row, "", r.c.DemandName(*d)+" has a rate in the demand table too", "keep one of them")
		} else if cell != nil {
			d.RateUSD = cell.value
		}
	}
}

// checkCurrency logs the first row whose own column names a currency other than USD.
func checkCurrency(t *table.Table) {
	for _, row := range t.Rows {
		cell := t.Text(row, currencyField.Name)
		if !slices.Contains([]string{"", "$", "USD", "US$"}, strings.ToUpper(cell)) {
			t.Problem(row, currencyField.Name, "the rate is in "+wording.Quote(cell), "convert the rates to USD")
			return
		}
	}
}

// assumeRates gives the paper's rate to each demand that has none, unless it must be carried.
func (r *caseReader) assumeRates(file string) {
	var missing []string
	anyGiven := false
	for i := range r.c.Demands {
		d := &r.c.Demands[i]
		switch {
		case !math.IsNaN(d.RateUSD):
			anyGiven = true
		case d.MustCarry:
			d.RateUSD = 0
			r.c.Notes.Add(model.NoRatesNote)
		default:
			d.RateUSD = r.c.DefaultRateUSD(*d)
			if d.Source != model.Assumed && !strings.HasSuffix(string(d.Source), string(model.RateAssumed)) {
				d.Source += model.RateAssumed
			}
			missing = append(missing, r.c.DemandName(*d))
		}
	}
	// An exported case has its default rates written out.
	r.c.DropDefaultRates(r.c)
	if missing == nil {
		return
	}
	r.c.Notes.Add(ratesNote)
	if anyGiven && r.log.Errors() == 0 {
		r.log.Add(table.Problem{File: file, Column: "usd_per_teu", Warning: true, Cause: "the rate is missing for " + some(missing), Fix: "the paper's is used until you give one"})
	}
}

// noteDirections tells where "eastbound" and "westbound" are not what the compass says. It
// replaces its earlier note, since the order of the ports may have changed.
func (r *caseReader) noteDirections() {
	r.c.Notes.Drop(model.DirectionsNote)
	against := r.c.DemandsAgainstCompass()
	if len(against) == 0 {
		return
	}
	example, countsAs, goes := against[0], "eastbound", "west"
	if r.c.Westbound(example.Origin, example.Destination) {
		countsAs, goes = "westbound", "east"
	}
	r.c.Notes.Add(directionsNote.Continued(fmt.Sprintf(", and the compass disagrees for %d of %d demands: %s counts as %s, but goes %s. "+
		"In levers, name a trade by from.PLACE or to.PLACE, or list the ports from east to west.",
		len(against), len(r.c.Demands), pairName(r.c, example.Origin, example.Destination), countsAs, goes)))
}
