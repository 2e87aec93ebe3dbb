package casefile

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/names"
	"linerlab/lsnd/internal/paper"
	"linerlab/lsnd/internal/table"
	"linerlab/lsnd/internal/units"
)

var (
	classField = table.Field{Name: "class", Key: true, Aliases: []string{
		"ship class", "vessel class", "class name", "ship", "vessel", "ship name", "vessel name", "name",
	}}
	kindField  = table.Field{Name: "kind", Aliases: []string{"service kind", "service type"}}
	fuelFields = []table.Field{
		required(classField),
		required(small(measured(speedMeasure, "knots", "speed", "kn", "kts"))),
		required(small(measured(mileageMeasure, "usd_per_nm", "fuel usd per nm", "fuel cost nm", "usd nm", "fuel cost", "cost"))),
	}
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
		field.Match = func(h table.Heading) bool { return h.Mentions(words...) && !h.Mentions("note") }
		return field
	}
	return []table.Field{
		classField, kindField, capacityField(rules.TEUPerUnit()), sourceField, {Name: "barred_canals"}, draftField,
		cost("capital_usd_per_year", "capital"),
		cost("operating_usd_per_year", "operating", "opex"),
		cost("charter_usd_per_year", "charter", "tcrate", "hire"),
		small(measured(mileageMeasure, "fuel_usd_per_nm", "fuel cost nm", "fuel usd nm", "fuel cost usd per nm", "fuel cost usd nm")),
		optional("available", "nr available"),
		measured(servicesMeasure, "services", "services available", "available services", "number of services"),
		hullsField("ships available", "available ships", "vessels available", "available vessels", "hulls available", "available hulls",
			"quantity", "qty", "count", "number", "number of", "units", "fleet size"),
		measured(feeMeasure, "suez_usd", "suez", "suez toll", "suez fee"),
		measured(feeMeasure, "panama_usd", "panama", "panama toll", "panama fee"),
		small(measured(speedMeasure, "min_knots", "min kn")),
		small(measured(speedMeasure, "max_knots", "max kn")),
		small(measured(speedMeasure, "design_knots", "design kn")),
		small(measured(burnMeasure, "design_tons_per_day")),
		small(measured(burnMeasure, "idle_tons_per_day")),
	}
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
	switch cell := t.Text(row, "kind"); table.Fold(cell) {
	case "":
		return model.Main, false
	case "feeder":
		return model.Feeder, true
	case "main", "mainline", "liner":
	default:
		t.Problem(row, "kind", "unknown kind "+table.Quote(cell), "write main or feeder")
	}
	return model.Main, true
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
		if !slices.Contains([]string{"unlimited", "nolimit"}, table.Fold(t.Text(row, fleetLimit))) {
			if available, limited := t.Count(row, fleetLimit); limited {
				class.Available = available
			}
		}
		if r.log.Errors() == before {
			checkClass(r.c, &class, t, row)
		}
		repeats(seen, table.Fold(class.Name), t, row, "class", table.Quote(class.Name))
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
		r.note(`"available" is taken to count weekly services, as in the paper. Name the column "ships" to count ships.`)
	}
	return fields[0]
}

func (r *caseReader) readClass(t *table.Table, row table.Row) model.Class {
	number := func(field string) float64 { return t.NumberOr(row, field, 0) }
	class := model.Class{
		Name: t.Text(row, "class"), Source: sourceOf(t.Text(row, "source")), Available: model.Unlimited,
		DraftM: number("draft_m"), SuezUSD: number("suez_usd"), PanamaUSD: number("panama_usd"), Barred: readCanals(t, row, "barred_canals"),
		MinKnots: number("min_knots"), MaxKnots: number("max_knots"), DesignKnots: number("design_knots"),
		DesignTonsPerDay: number("design_tons_per_day"), IdleTonsPerDay: number("idle_tons_per_day"),
	}
	class.Capacity, _ = t.Number(row, "capacity")
	var given bool
	if class.Kind, given = readKind(t, row); !given && r.c.Rules == model.PaperRules {
		r.note("Ships without a kind are assumed to sail main services.")
	} else if class.Kind == model.Feeder && r.c.Rules == model.LinerlibRules {
		t.Problem(row, "kind", "LINERLIB's rules have no feeders", "leave the kind empty")
	}
	class.Name = cmp.Or(class.Name, fmt.Sprintf("%s %g", class.Kind, class.Capacity))
	typical := r.typicalClass(class.Kind, class.Capacity)
	cost := func(field string, assumed float64) float64 {
		if value, given := t.Number(row, field); given {
			return value
		}
		class.Source = model.Assumed
		r.note("Missing ship costs are assumed: they are interpolated from the paper's by capacity.")
		return assumed / periodsPerYear(r.c.Rules)
	}
	switch charter, chartered := t.Number(row, "charter_usd_per_year"); {
	case !chartered:
		class.CapitalUSD, class.OperatingUSD = cost("capital_usd_per_year", typical.CapitalUSD), cost("operating_usd_per_year", typical.OperatingUSD)
	case number("capital_usd_per_year")+number("operating_usd_per_year") > 0:
		t.Problem(row, "charter_usd_per_year", "the ship has a charter rate and its own costs", "give one or the other")
	default:
		class.CapitalUSD = charter
	}
	if r.c.Rules == model.PaperRules {
		if usdPerNM, given := t.Number(row, "fuel_usd_per_nm"); given && class.Capacity > 0 {
			class.Fuel = paper.ScaledFuel(typical.Fuel, usdPerNM)
		}
		if class.MinKnots+class.MaxKnots+class.DesignKnots+class.DesignTonsPerDay+class.IdleTonsPerDay > 0 {
			t.Problem(row, "design_knots", "speed ranges and daily burn belong to LINERLIB's rules", "list speeds in a fuel table, or set rules to linerlib in the parameters")
		}
	}
	return class
}

func (r *caseReader) typicalClass(kind model.Kind, capacity float64) model.Class {
	return paper.TypicalClass(kind, capacity*r.teuPerUnit())
}

func (r *caseReader) readFuel(sheet *table.Sheet) {
	t := tableOf(sheet, fuelFields, r.log)
	if t == nil || !withinLimit(len(t.Rows), 100*model.MaxClasses, "speeds", t.File, r.log) {
		return
	}
	var classNames []string
	classAt := map[string]int{}
	for i, class := range r.c.Classes {
		classNames = append(classNames, class.Name)
		classAt[table.Fold(class.Name)] = i
	}
	curves, seen := map[int][]model.FuelPoint{}, map[string]int{}
	for _, row := range t.Rows {
		name := t.Text(row, "class")
		class, known := classAt[table.Fold(name)]
		knots, hasKnots := t.Number(row, "knots")
		point, what := model.FuelPoint{Knots: knots, USDPerNM: t.NumberOr(row, "usd_per_nm", 0)}, fmt.Sprintf("%s at %g kn", strings.ToUpper(name), knots)
		switch {
		case r.c.Rules == model.LinerlibRules:
			t.Problem(row, "", "LINERLIB's rules have no fuel table", "remove it, and give each ship its design speed and burn")
			return
		case !known:
			t.Problem(row, "class", "unknown class "+table.Quote(name), names.Suggest(name, classNames, "use a class of the fleet: "+some(classNames)))
		case hasKnots && (knots < 1 || knots > 100):
			t.Problem(row, "knots", fmt.Sprintf("%g kn is no speed for a ship", knots), "give 1 to 100 kn")
		case hasKnots && !repeats(seen, what, t, row, "knots", what):
			curves[class] = append(curves[class], point)
		}
		if r.log.Full() {
			return
		}
	}
	for class, curve := range curves {
		slices.SortFunc(curve, func(a, b model.FuelPoint) int { return cmp.Compare(a.Knots, b.Knots) })
		r.c.Classes[class].Fuel = curve
	}
}

func (r *caseReader) assumeFuel() {
	for i, class := range r.c.Classes {
		if class.Fuel == nil && r.c.Rules == model.PaperRules {
			r.c.Classes[i].Fuel = r.typicalClass(class.Kind, class.Capacity).Fuel
			r.note("Missing speeds and fuel costs are assumed: they are interpolated from the paper's by capacity.")
		}
	}
}
