package casefile

import (
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/files/units"
	"linerlab/lsnd/internal/model"
)

var (
	classField = table.Field{Name: "class", Key: true, Aliases: []string{
		"ship class", "vessel class", "class name", "ship", "vessel", "ship name", "vessel name", "name",
	}}
	kindField = table.Field{Name: "kind", Aliases: []string{"service kind", "service type"}}
)

// capacityField is a ship's size in units of so many TEU, which hold unless it names its own.
func capacityField(teuPerUnit float64) table.Field {
	return table.Field{
		Name:    "capacity",
		Aliases: []string{"teu", "ffe", "size", "nominal capacity", "nominal", "teus", "feu", "intake", "ship teu", "vessel teu"},
		Match: func(h table.Heading) bool {
			return h.Mentions("capacity", "size") && !namesPeriod(h) && !h.Mentions("reefer", "note")
		},
		Required: true,
		Numeric:  true,
		Large:    true,
		Measure:  measure("the capacity", "give it in TEU or FFE", units.Cargo.As(teuPerUnit), units.Scale),
	}
}

// hullsField counts ships, in a fleet or on a service.
func hullsField(aliases ...string) table.Field {
	aliases = append([]string{"vessels", "number of ships", "number of vessels", "hulls", "no ships", "no vessels"}, aliases...)
	field := measured(shipsMeasure, "ships", aliases...)
	field.Additive = true
	return field
}

func shipFields(rules model.Rules) []table.Field {
	const costFix = "give it in USD, and end the header in usd_per_year, usd_per_week or usd_per_day"
	cost := func(name string, words ...string) table.Field {
		field := measured(measure("the cost", costFix, units.Money, units.Scale, perPeriod(rules), units.Ships), name)
		field.Match = func(h table.Heading) bool { return h.Mentions(words...) && !h.Mentions("note", "charterout") }
		return field
	}
	return slices.Concat([]table.Field{
		classField, kindField, capacityField(rules.TEUPerUnit()), sourceField, {Name: "barred_canals"}, draftField,
		cost("capital_usd_per_year", "capital"),
		cost("operating_usd_per_year", "operating", "opex"),
		cost("charter_usd_per_year", "charter", "tcrate", "hire"),
		small(measured(mileageMeasure, "fuel_usd_per_nm", "fuel cost nm", "fuel usd nm", "fuel cost usd per nm", "fuel cost usd nm")),
		optional("available", "nr available"),
		measured(servicesMeasure, "services", "services available", "available services", "number of services"),
		hullsField("ships available", "available ships", "vessels available", "available vessels", "hulls available", "available hulls",
			"quantity", "qty", "count", "number", "number of", "units", "fleet size"),
	}, ownedFields(), tollFields(), []table.Field{
		small(measured(speedMeasure, "min_knots", "min kn")),
		small(measured(speedMeasure, "max_knots", "max kn")),
		small(measured(speedMeasure, "design_knots", "design kn")),
		small(measured(burnMeasure, "design_tons_per_day")),
		small(measured(burnMeasure, "idle_tons_per_day")),
		small(measured(burnMeasure, "auxiliary_tons_per_day", "auxiliary", "auxiliary fuel", "generators")),
		measured(measure("the deadweight", "give it in tons", units.Mass, units.Scale), "deadweight_tons", "deadweight", "dwt"),
		craneRateField,
	})
}

// fleetLookalikes are the costs and the limits that a fleet's table may mean to give.
var fleetLookalikes = []lookalike{
	draftLookalike,
	{
		what:      "a ship's cost",
		resembles: isMoney,
		exported:  []string{"capital_usd_per_year", "capital_usd_per_week"},
		home:      "a column named charter_usd_per_day, capital_usd_per_year, operating_usd_per_year or fuel_usd_per_nm",
	},
	{
		what:  "a limit on the fleet",
		field: "ships",
		resembles: func(h table.Heading) bool {
			return h.Mentions("availab") || h.HasWord("ships", "vessels", "hulls", "services", "count", "qty", "quantity", "owned", "fleet", "limit")
		},
		rivals:   true,
		exported: []string{"available_ships", "available_services"},
	},
}

func readKind(t *table.Table, row table.Row) (kind model.Kind, given bool) {
	switch cell := t.Text(row, "kind"); spelling.Fold(cell) {
	case "":
		return model.Main, false
	case "feeder":
		return model.Feeder, true
	case "main", "mainline", "liner":
	default:
		t.Problem(row, "kind", "unknown kind "+wording.Quote(cell), "write main or feeder")
	}
	return model.Main, true
}

// readFleet leaves the case without classes if it finds errors, so that no network is judged by
// part of a fleet, or by another.
func (r *caseReader) readFleet(file string, sheets Sheets) {
	errorsBefore := r.log.Errors()
	switch {
	case sheets["ships"] != nil:
		r.readShips(sheets["ships"])
	case r.c.Rules == model.LinerlibRules:
		r.log.Add(table.Problem{File: file, Cause: "LINERLIB's rules have no default fleet", Fix: "add a table of ships"})
	default:
		r.takeNamedFleet()
	}
	if sheets["fuel"] != nil && r.c.Classes != nil {
		r.readFuel(sheets["fuel"])
	}
	r.assumeFuel()
	if r.log.Errors() > errorsBefore || r.hasUnknownFleet {
		r.c.Classes = nil
	}
}

func (r *caseReader) readShips(sheet *table.Sheet) {
	t := tableOf(sheet, shipFields(r.c.Rules), r.log, fleetLookalikes...)
	if t == nil || !withinLimit(len(t.Rows), model.MaxClasses, "ship classes", t.File, r.log) {
		return
	}
	fleetLimit := r.chooseLimit(t)
	seen := map[string]int{}
	for _, row := range t.Rows {
		before := r.log.Errors()
		class := r.readClass(t, row)
		if !slices.Contains([]string{"unlimited", "nolimit"}, spelling.Fold(t.Text(row, fleetLimit))) {
			if available, limited := t.Count(row, fleetLimit); limited {
				class.Available = available
			}
		}
		if r.log.Errors() == before {
			checkClass(r.c, &class, t, row)
			checkOwnership(r.c, &class, t, row)
		}
		repeats(seen, spelling.Fold(class.Name), t, row, "class", wording.Quote(class.Name))
		r.c.Classes = append(r.c.Classes, class)
	}
	if len(t.Rows) == 0 {
		t.Problem(t.HeaderRow(), "", "the fleet has no ships", "add a row, or remove the table to use the paper's fleet")
	}
}

// chooseLimit finds the column that limits the fleet, whose name says what it counts.
func (r *caseReader) chooseLimit(t *table.Table) string {
	fields := slices.DeleteFunc([]string{"available", "services", "ships"}, func(field string) bool { return t.Header(field) == "" })
	switch {
	case len(fields) == 0:
		return "available"
	case len(fields) > 1:
		t.Problem(t.HeaderRow(), fields[1], "the fleet is limited by both "+strings.Join(fields, " and "), "keep one of the columns")
	case fields[0] != "available":
		r.c.Params.CountsHulls = fields[0] == "ships"
	case !r.c.Params.CountsHulls:
		r.c.Notes.Add(availableNote)
	}
	return fields[0]
}
