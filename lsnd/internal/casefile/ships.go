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
)

func costField(name string, words ...string) table.Field {
	return table.Field{Name: name, Numeric: true, Match: func(header string) bool { return mentions(header, words...) }}
}

var (
	classField    = table.Field{Name: "class", Aliases: []string{"ship class", "vessel class", "ship", "vessel", "ship name", "name"}}
	kindField     = table.Field{Name: "kind", Aliases: []string{"service kind", "service type"}}
	capacityField = table.Field{Name: "capacity", Numeric: true, Large: true, Required: true, Aliases: []string{"teu", "ffe", "size"}, Match: func(header string) bool {
		return mentions(header, "capacity", "size") && perYearIn(header) == 0
	}}
	shipFields = []table.Field{
		classField, kindField, capacityField, sourceField, {Name: "barred_canals"},
		costField("capital_usd_per_year", "capital"), costField("operating_usd_per_year", "operating", "opex"),
		costField("charter_usd_per_year", "charter", "tcrate"), small(optional("fuel_usd_per_nm", "fuel cost nm")),
		optional("available", "nr available"), optional("services", "services available", "available services"),
		optional("ships", "ships available", "available ships", "number of ships", "vessels", "number of vessels", "hulls", "quantity", "count", "number"),
		small(optional("draft_m", "draft", "draught")), optional("suez_usd"), optional("panama_usd"),
		small(optional("min_knots")), small(optional("max_knots")), small(optional("design_knots")),
		small(optional("design_tons_per_day")), small(optional("idle_tons_per_day")),
	}
	fuelFields = []table.Field{
		{Name: "class", Aliases: classField.Aliases, Required: true},
		{Name: "knots", Aliases: []string{"speed", "speed kn", "speed knots", "kn"}, Numeric: true, Required: true, Small: true},
		{Name: "usd_per_nm", Aliases: []string{"fuel usd per nm", "fuel cost nm", "usd nm"}, Numeric: true, Required: true, Small: true},
	}
)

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

// readCapacity converts a capacity whose header names another unit than the case's.
func readCapacity(rules model.Rules, t *table.Table, row table.Row) (float64, bool) {
	capacity, ok := t.Number(row, "capacity")
	if teu := teuIn(table.Fold(t.Header("capacity"))); teu != 0 {
		capacity *= teu / rules.TEUPerUnit()
	}
	return capacity, ok
}

func (r *caseReader) readShips(sheet *table.Sheet) {
	t := r.table(sheet, shipFields)
	if t == nil || !withinLimit(len(t.Rows), model.MaxClasses, "ship classes", t.File, r.log) {
		return
	}
	perPeriod := map[string]float64{}
	for _, field := range []string{"capital_usd_per_year", "operating_usd_per_year", "charter_usd_per_year"} {
		header := table.Fold(t.Header(field))
		perPeriod[field] = perYearIn(header) / periodsPerYear(r.c.Rules)
		if header != "" && (perPeriod[field] == 0 || isScaled(header) || mentions(header, "eur", "gbp")) {
			t.Problem(t.HeaderRow(), field, "the unit of the cost is not clear", "give it in USD, and end the header in usd_per_year, usd_per_week or usd_per_day")
		}
	}
	fleetLimit := r.chooseLimit(t)
	seen := map[string]int{}
	for _, row := range t.Rows {
		before := r.log.Errors()
		class := r.readClass(t, row, perPeriod)
		if table.Fold(t.Text(row, fleetLimit)) != "unlimited" {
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

func (r *caseReader) readClass(t *table.Table, row table.Row, perPeriod map[string]float64) model.Class {
	number := func(field string) float64 { return t.NumberOr(row, field, 0) }
	class := model.Class{
		Name: t.Text(row, "class"), Source: sourceOf(t.Text(row, "source")), Available: model.Unlimited,
		DraftM: number("draft_m"), SuezUSD: number("suez_usd"), PanamaUSD: number("panama_usd"), Barred: readCanals(t, row, "barred_canals"),
		MinKnots: number("min_knots"), MaxKnots: number("max_knots"), DesignKnots: number("design_knots"),
		DesignTonsPerDay: number("design_tons_per_day"), IdleTonsPerDay: number("idle_tons_per_day"),
	}
	class.Capacity, _ = readCapacity(r.c.Rules, t, row)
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
			return value * perPeriod[field]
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
		class.CapitalUSD = charter * perPeriod["charter_usd_per_year"]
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
	t := r.table(sheet, fuelFields)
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
