package casefile

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/files/units"
	"linerlab/lsnd/internal/model"
)

// The versions of the case files. A case is written in the earliest that can hold it,
// so that an older release opens all that it can read whole, and refuses the rest.
const (
	firstVersion = 1
	// secondVersion adds limits on transit time, the clock, must-carry cargo and emissions trading.
	secondVersion = 2
	// FormatVersion is the latest version that this release reads.
	FormatVersion = secondVersion
)

func versionOf(c *model.Case) int {
	if c.HasLimits() || c.Params.Clock != model.DefaultClock() || c.HasMustCarry() || c.HasZones() {
		return secondVersion
	}
	return firstVersion
}

type parameter struct {
	name, meaning string
	value         *float64
	positive      bool
}

// numbersOf is the one list of a case's numeric parameters. The limits on ships
// are whole numbers in the case, so they pass through maxShips.
func numbersOf(p *model.Params, maxShips *[2]float64) []parameter {
	list := []parameter{
		{"oil_usd_per_ton", "price of fuel", &p.OilUSDPerTon, false},
		{"fuel_table_oil_usd_per_ton", "price of fuel at which the fuel table is given", &p.TableOilUSDPerTon, false},
		{"carbon_usd_per_ton", "price of CO2", &p.CarbonUSDPerTon, false},
		{"rejection_usd_per_unit", "penalty for each TEU or FFE not carried", &p.RejectionUSD, false},
		{"fixed_knots", "speed of all main services; 0 leaves it free", &p.FixedKnots, false},
		{"max_knots", "highest speed of main services; 0 is no limit", &p.MaxKnots, false},
		{"westbound_ratio", "ratio that assumed westbound demand was made with; change it with the lever, not here", &p.WestboundRatio, false},
		{"cluster_min_factor", "ports up to this times the mean throughput are never central", &p.Clustering.MinFactor, false},
		{"cluster_max_factor", "ports from this times the mean throughput are always central", &p.Clustering.MaxFactor, true},
		{"cluster_max_nm", "farthest that a port should be from its central port", &p.Clustering.MaxNM, true},
	}
	for i, terms := range []*model.Terms{&p.Main, &p.Feeder} {
		kind := model.Kind(i).String()
		list = append(list,
			parameter{kind + "_call_hours", "time of a port call", &terms.CallHours, false},
			parameter{kind + "_buffer_hours", "spare time on a round trip", &terms.BufferHours, false},
			parameter{kind + "_call_usd", "cost of a port call, on top of the port's own", &terms.CallUSD, false},
			parameter{kind + "_move_usd_per_unit", "cost of loading or unloading a TEU or FFE, on top of the port's own", &terms.MoveUSD, false},
			parameter{kind + "_max_ships", "most ships on one service; 0 is no limit", &maxShips[i], false})
	}
	return list
}

func maxShipsOf(p model.Params) *[2]float64 {
	return &[2]float64{float64(p.Main.MaxShips), float64(p.Feeder.MaxShips)}
}

// RulesName is "paper" or "linerlib".
func RulesName(rules model.Rules) string { return [...]string{"paper", "linerlib"}[rules] }

func defaultParams(rules model.Rules) model.Params {
	if rules == model.LinerlibRules {
		return model.LinerlibParams()
	}
	return model.PaperParams()
}

var parameterFields = []table.Field{
	{Name: "parameter", Aliases: []string{"name", "key", "setting"}, Required: true},
	signed(needed("value")), sourceField, unitField, {Name: "meaning"},
}

func (r *caseReader) readParameters(sheet *table.Sheet) (readable bool) {
	t := tableOf(sheet, parameterFields, r.log)
	if t == nil {
		return false
	}
	t.TakeUnitFrom("value", unitField.Name)
	// The version and the rules say what the other rows mean.
	for _, row := range t.Rows {
		switch value := t.Text(row, "value"); spelling.Fold(t.Text(row, "parameter")) {
		case "formatversion":
			r.saysVersion = true
			if version, ok := t.Count(row, "value"); ok && (version < 1 || version > FormatVersion) {
				t.Problem(row, "value", fmt.Sprintf("the case has format version %d, and this release reads up to %d", version, FormatVersion), "use a later Linerlab")
				return false
			}
		case "rules":
			if spelling.Fold(value) == RulesName(model.LinerlibRules) {
				r.c.Rules = model.LinerlibRules
			} else if spelling.Fold(value) != RulesName(model.PaperRules) {
				t.Problem(row, "value", "unknown rules "+wording.Quote(value), "write paper or linerlib")
				return false
			}
		}
	}
	r.c.Params = defaultParams(r.c.Rules)
	maxShips := maxShipsOf(r.c.Params)
	numbers, seen := numbersOf(&r.c.Params, maxShips), map[string]int{}
	for _, row := range t.Rows {
		if name := t.Text(row, "parameter"); spelling.Fold(name) == "note" {
			r.note(t.Text(row, "value"))
		} else if !repeats(seen, spelling.Fold(name), t, row, "parameter", wording.Quote(name)) && !r.log.Full() {
			r.readParameter(t, row, name, numbers)
		}
	}
	r.c.Params.Main.MaxShips, r.c.Params.Feeder.MaxShips = int(maxShips[0]), int(maxShips[1])
	if _, isGiven := seen["feedermaxships"]; !isGiven {
		r.suitFeederLimit()
	}
	r.reviseCostsNote()
	if len(seen) < len(numbers)/2 {
		r.note("Parameters that are not listed are assumed to be the defaults of the case's rules.")
	}
	return true
}

// paperCostsNote is the note of a case that came without parameters.
const paperCostsNote = "Port times, port and handling costs, and the oil price are assumed to be the paper's."

// reviseCostsNote keeps an export's paperCostsNote true once its parameters have been edited.
func (r *caseReader) reviseCostsNote() {
	own, paper := r.c.Params, model.PaperParams()
	// The note does not speak of the limits on ships.
	own.Main.MaxShips, own.Feeder.MaxShips = paper.Main.MaxShips, paper.Feeder.MaxShips
	isEdited := own.OilUSDPerTon != paper.OilUSDPerTon || own.Main != paper.Main || own.Feeder != paper.Feeder
	if at := slices.Index(r.c.Notes, paperCostsNote); at >= 0 && isEdited {
		r.c.Notes[at] = "Parameters that have not been changed are assumed to be the paper's."
	}
}

func (r *caseReader) readParameter(t *table.Table, row table.Row, name string, numbers []parameter) {
	at := slices.IndexFunc(numbers, func(p parameter) bool { return spelling.Fold(p.name) == spelling.Fold(name) })
	switch key := spelling.Fold(name); {
	case key == "formatversion", key == "rules":
	case key == "name":
		r.c.Name = cmp.Or(t.Text(row, "value"), r.c.Name)
	case key == "closedcanals":
		r.c.Params.ClosedCanals = readCanals(t, row, "value")
	case key == "ships", key == "fleet":
		r.readFleetName(t, row)
	case key == "mustcarry":
		r.readMustCarryParameter(t, row)
	case key == spelling.Fold(etsParameter):
		r.readETSParameter(t, row)
	case r.readClockParameter(t, row, key):
	case at < 0:
		known := []string{"format_version", "rules", "name", "closed_canals", "ships", "must_carry", etsParameter, "note"}
		for _, p := range numbers {
			known = append(known, p.name)
		}
		for _, clockRow := range clockRows(r.c.Params.Clock) {
			known = append(known, clockRow[0])
		}
		t.Problem(row, "parameter", "unknown parameter "+wording.Quote(name), spelling.Suggest(name, known, "an exported case lists the parameters"))
	default:
		p := numbers[at]
		value, ok := t.NumberAs(row, "value", r.parameterMeasure(p.name))
		switch {
		case !ok:
		case value < 0:
			t.Problem(row, "value", name+" is negative", "write 0 or more")
		case value == 0 && (p.positive || (p.value == &r.c.Params.TableOilUSDPerTon && r.c.Rules == model.PaperRules)):
			t.Problem(row, "value", name+" is 0", "give a number above 0")
		case strings.Contains(key, "maxships") && value != math.Trunc(value):
			t.Problem(row, "value", name+" is not a count", "write a whole number")
		case strings.Contains(key, "hours") && value > model.MaxHours:
			t.Problem(row, "value", fmt.Sprintf("%s is over the limit of %d", name, model.MaxHours), "check its unit")
		default:
			*p.value = value
		}
	}
}

// parameterMeasure gives the units that a parameter's value may name, going by its name.
func (r *caseReader) parameterMeasure(name string) units.Measure {
	const what, fix = "the price", "give it in plain USD"
	perUnit := units.Cargo.As(r.teuPerUnit()).Per()
	switch {
	case strings.HasSuffix(name, "_hours"):
		return hoursMeasure
	case strings.HasSuffix(name, "_knots"):
		return speedMeasure
	case strings.HasSuffix(name, "_nm"):
		return distanceMeasure
	case strings.HasSuffix(name, "_ships"):
		return shipsMeasure
	case strings.HasSuffix(name, "_usd"):
		return feeMeasure
	case strings.HasSuffix(name, "_per_ton"):
		return measure(what, fix, units.Money, units.Scale, units.Mass)
	case strings.HasSuffix(name, "_per_unit"):
		return measure(what, fix, units.Money, units.Scale, perUnit)
	case name == "time_value":
		return measure(what, fix, units.Money, units.Scale, perUnit, units.Frequency.As(units.PerDay))
	}
	return units.Measure{}
}

// Parameters lists a case's parameters, and says which are the rules' own.
func Parameters(c *model.Case) table.Grid {
	rows := [][4]string{
		{"format_version", fmt.Sprint(versionOf(c)), "", "version of these files' format"},
		{"name", c.Name, "", "name of the case"},
		{"rules", RulesName(c.Rules), "", "cost rules: paper (TEU and years) or linerlib (FFE and weeks)"},
		{"closed_canals", cmp.Or(c.Params.ClosedCanals.String(), "none"), "", "suez, panama, both or none"},
	}
	own, defaults := c.Params, defaultParams(c.Rules)
	standard := numbersOf(&defaults, maxShipsOf(defaults))
	for i, p := range numbersOf(&own, maxShipsOf(own)) {
		source := model.Printed
		switch {
		case p.value == &own.WestboundRatio && *p.value > 0:
			source = model.Assumed
		case p.name == "feeder_max_ships" && *p.value == presentDayFeederShips && slices.Contains(c.Notes, feederLimitNote):
			source = model.Assumed
		case *p.value != *standard[i].value:
			source = model.Given
		case *p.value == 0:
			source = ""
		case p.name == "feeder_max_ships":
			source = model.Assumed
		}
		rows = append(rows, [4]string{p.name, wording.FormatNumber(*p.value), string(source), p.meaning})
	}
	if versionOf(c) >= secondVersion {
		rows = append(rows, clockRows(c.Params.Clock)...)
	}
	if c.HasZones() {
		rows = append(rows, etsRow(c))
	}
	for _, note := range c.Notes {
		rows = append(rows, [4]string{"note", note, "", ""})
	}
	grid := table.Build("parameters", rows)
	for i, name := range []string{"parameter", "value", "source", "meaning"} {
		grid.Text(name, func(row [4]string) string { return row[i] })
	}
	return grid.Grid
}
