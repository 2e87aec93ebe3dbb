package casefile

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/files/units"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lever"
)

// RulesName is "paper" or "linerlib".
func RulesName(rules model.Rules) string { return [...]string{"paper", "linerlib"}[rules] }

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
			latest := model.LatestFormatVersion
			if version, ok := t.Count(row, "value"); ok && (version < 1 || version > latest) {
				t.Problem(row, "value", fmt.Sprintf("the case has format version %d, and this release reads up to %d", version, latest), "use a later Linerlab")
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
	r.c.Params = model.DefaultParams(r.c.Rules)
	seen := map[string]int{}
	for _, row := range t.Rows {
		if name := t.Text(row, "parameter"); spelling.Fold(name) == "note" {
			r.c.Notes.Add(storedNote(t.Text(row, "value")))
		} else if !repeats(seen, spelling.Fold(name), t, row, "parameter", wording.Quote(name)) && !r.log.Full() {
			r.readParameter(t, row, name)
		}
	}
	if _, isGiven := seen["feedermaxships"]; !isGiven {
		r.suitFeederLimit()
	}
	r.reviseCostsNote()
	if len(seen) < fewParameters {
		r.assume("Parameters that are not listed are assumed to be the defaults of the case's rules.")
	}
	return true
}

// fewParameters is fewer than any export lists.
const fewParameters = 10

// reviseCostsNote keeps an export's paperCostsNote true once its parameters have been edited.
func (r *caseReader) reviseCostsNote() {
	own, paper := r.c.Params, model.DefaultParams(model.PaperRules)
	// The note does not speak of the limits on ships.
	own.Main.MaxShips, own.Feeder.MaxShips = paper.Main.MaxShips, paper.Feeder.MaxShips
	isEdited := own.OilUSDPerTon != paper.OilUSDPerTon || own.Main != paper.Main || own.Feeder != paper.Feeder
	if at := r.c.Notes.Index(model.PaperCostsNote); at >= 0 && isEdited {
		r.c.Notes[at] = model.Note{Text: "Parameters that have not been changed are assumed to be the paper's."}
	}
}

func (r *caseReader) readParameter(t *table.Table, row table.Row, name string) {
	switch spelling.Fold(name) {
	case "formatversion", "rules":
	case "name":
		r.c.Name = cmp.Or(t.Text(row, "value"), r.c.Name)
	case "closedcanals":
		r.c.Params.Closed |= readCanals(t, row, "value")
	case "avoidedstraits":
		r.readAvoidedStraits(t, row)
	case "ships", "fleet":
		r.readFleetName(t, row)
		r.state(fleetParameter)
	case "mustcarry":
		r.readMustCarryParameter(t, row)
	case "transit":
		r.readTransit(t, row)
	default:
		known := []string{"format_version", "rules", "name", "closed_canals", "avoided_straits", "ships", "must_carry", "transit", "note"}
		for _, p := range model.Parameters {
			if spelling.Find(name, p.Name) != "" || spelling.Find(name, p.Aliases...) != "" {
				r.readListed(&p, t, row)
				r.state(p.Name)
				return
			}
			known = append(known, p.Name)
		}
		t.Problem(row, "parameter", "unknown parameter "+wording.Quote(name), spelling.Suggest(name, known, "an exported case lists the parameters"))
	}
}

// readAvoidedStraits is for an export under a closed strait, whose distances are those of the ways left.
func (r *caseReader) readAvoidedStraits(t *table.Table, row table.Row) {
	for name := range strings.SplitSeq(t.Text(row, "value"), ",") {
		strait := passage.Named(strings.TrimSpace(name)) & passage.Straits
		if strait == 0 {
			t.Problem(row, "value", "unknown strait "+wording.Quote(name), "write any of "+passage.Straits.String())
		}
		r.c.Params.Closed |= strait
	}
}

// readListed reads one of model.Parameters.
func (r *caseReader) readListed(p *model.Parameter, t *table.Table, row table.Row) {
	if p.Unit == model.Switch {
		if t.Flag(row, "value") {
			p.Set(&r.c.Params, 1)
		}
		return
	}
	name, cell := t.Text(row, "parameter"), t.Text(row, "value")
	if p.MayBeNone && (table.IsBlank(cell) || spelling.Fold(cell) == model.None) {
		return
	}
	value, ok := r.readValue(p, t, row)
	switch {
	case !ok:
	case value < 0 && !p.IsSigned:
		t.Problem(row, "value", name+" is negative", "write 0 or more")
	case value == 0 && p.IsPositive && p.Default(r.c.Rules) != 0: // rules that lack it have 0
		t.Problem(row, "value", name+" is 0", "give a number above 0")
	case p.CheckCount(value) != nil:
		t.Problem(row, "value", name+" "+p.CheckCount(value).Error(), "write a whole number, or 0 for no limit of your own")
	case p.Unit == model.Hours && value > model.MaxHours:
		t.Problem(row, "value", fmt.Sprintf("%s is over the limit of %d", name, model.MaxHours), "check its unit")
	case p.Unit == model.Year && value == 0:
	case p.MarkedPorts != nil:
		setting := lever.Setting{Name: p.Lever.Name, Value: p.Text(value)}
		r.portLevers = append(r.portLevers, portLever{Setting: setting, table: t, row: row})
	default:
		p.Set(&r.c.Params, value)
	}
}

// readValue reads a number, or one of a parameter's words as its place among them.
func (r *caseReader) readValue(p *model.Parameter, t *table.Table, row table.Row) (value float64, ok bool) {
	if p.Words == nil {
		return t.NumberAs(row, "value", r.measureOf(p.Unit))
	}
	cell := t.Text(row, "value")
	at := slices.Index(p.Words, spelling.Find(cell, p.Words...))
	if at < 0 {
		t.Problem(row, "value", "unknown "+p.Name+" "+wording.Quote(cell), "write "+p.UnitText())
	}
	return float64(at), at >= 0
}

// portLever is a parameter that marks the ports, and so is applied as a lever once they are known.
type portLever struct {
	lever.Setting
	table *table.Table
	row   table.Row
}

func (r *caseReader) applyPortLevers() {
	for _, l := range r.portLevers {
		if r.log.Errors() > 0 {
			return
		}
		marked, errs := lever.Apply(r.c, []lever.Setting{l.Setting})
		if errs != nil {
			l.table.Problem(l.row, "value", errors.Join(errs...).Error(), "mend that, or remove this row")
		}
		r.c = marked
	}
}

// measureOf gives the units that a value may name in place of a parameter's own.
func (r *caseReader) measureOf(unit model.Unit) units.Measure {
	const what, fix = "the price", "give it in plain USD"
	perTon := measure(what, fix, units.Money, units.Scale, units.Mass)
	perUnit := units.Cargo.As(r.teuPerUnit()).Per()
	return map[model.Unit]units.Measure{
		model.Hours:            hoursMeasure,
		model.Days:             daysMeasure,
		model.Knots:            speedMeasure,
		model.NauticalMiles:    distanceMeasure,
		model.Ratio:            shareMeasure,
		model.Factor:           shareMeasure,
		model.Ships:            shipsMeasure,
		model.Calls:            measure("the count", "write a whole number", units.Calls),
		model.Year:             measure("the year", "write it in four digits"),
		model.USDPerEUR:        measure("the exchange rate", "write a plain number"),
		model.USD:              feeMeasure,
		model.USDPerTon:        perTon,
		model.USDPerTonOfCO2:   perTon,
		model.USDPerUnit:       measure(what, fix, units.Money, units.Scale, perUnit),
		model.USDPerUnitAndDay: measure(what, fix, units.Money, units.Scale, perUnit, units.Frequency.As(units.PerDay)),
	}[unit]
}

// Parameters lists a case's parameters, and says which are the rules' own.
func Parameters(c *model.Case) table.Grid {
	version := c.FormatVersion()
	rows := [][4]string{
		{"format_version", fmt.Sprint(version), "", "version of these files' format"},
		{"name", c.Name, "", "name of the case"},
		{"rules", RulesName(c.Rules), "", "cost rules: paper (TEU and years) or linerlib (FFE and weeks)"},
		{"closed_canals", cmp.Or((c.Params.Closed & passage.Canals).String(), "none"), "", "any of " + passage.Canals.String() + ", or none"},
	}
	if straits := c.ClosedStraits(); straits != 0 {
		rows = append(rows, [4]string{"avoided_straits", straits.String(), "", "straits that the distances go round; close one with its lever, not here"})
	}
	for _, p := range model.Parameters {
		if p.Since > version || (p.MarkedPorts != nil && !p.MarkedPorts(c)) {
			continue
		}
		if p.Name == "transshipment_hours" { // the clock's first number
			rows = append(rows, [4]string{"transit", c.Params.Clock.Transit.String(), "", "off, limits, or timetable: limits, and cargo waits for its next ship"})
		}
		rows = append(rows, [4]string{p.Name, p.Text(p.Value(&c.Params)), string(parameterSource(c, &p)), p.Meaning})
	}
	for _, note := range c.Notes {
		rows = append(rows, [4]string{"note", note.Text, "", ""})
	}
	grid := table.Build("parameters", rows)
	for i, name := range []string{"parameter", "value", "source", "meaning"} {
		grid.Text(name, func(row [4]string) string { return row[i] })
	}
	return grid.Grid
}

func parameterSource(c *model.Case, p *model.Parameter) model.Source {
	value := p.Value(&c.Params)
	switch {
	case p.Name == "westbound_ratio" && value > 0:
		return model.Assumed
	case p.Name == "feeder_max_ships" && value == presentDayFeederShips && c.Notes.Index(model.FeederLimitNote) >= 0:
		return model.Assumed
	case isFromPreset(c, p):
		return model.Assumed
	case p.IsSetIn(c):
		return model.Given
	case value <= 0:
		return ""
	case p.IsAssumed:
		return model.Assumed
	}
	return model.Printed
}
