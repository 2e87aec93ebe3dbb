package casefile

import (
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/portname"
)

// findPort logs a name that is no port's.
func findPort(x *portname.PortIndex, t *table.Table, row table.Row, field, name string) (int, bool) {
	at, found := x.Find(name)
	if !found {
		cause, fix := x.Unknown(name)
		t.Problem(row, field, cause, fix)
	}
	return at, found
}

var (
	draftField = small(measured(depthMeasure, "draft_m", "draft", "draught", "max draft", "max draught", "maximum draft", "maximum draught",
		"maximum vessel draft", "draft limit", "depth", "water depth", "max depth"))
	draftLookalike = lookalike{what: "a limit on draft", field: "draft_m", resembles: func(h table.Heading) bool {
		return h.Mentions("draft", "draught", "depth")
	}}
	portCostLookalike = lookalike{
		what:      "a port's cost",
		resembles: isMoney,
		home:      "a column named call_usd, call_usd_per_teu, handling_usd_per_teu or transshipment_usd_per_teu",
	}
)

// portFields gives a port's costs for each unit of cargo, of so many TEU.
func portFields(teuPerUnit float64) []table.Field {
	fields := []table.Field{
		{Name: "port", Aliases: []string{"port name", "main port name", "name", "ports", "harbour", "harbor"}, Required: true, Key: true},
		{Name: "unlocode", Aliases: []string{"locode", "code", "port code"}},
		{Name: "other_name"},
		{Name: "country", Aliases: []string{"country name", "country code"}},
		{Name: "region", Aliases: []string{"region name"}},
		{Name: "closed"},
		{Name: "sulphur_zone", Aliases: []string{"sulfur zone"}},
		draftField,
		signed(measured(feeMeasure, "call_usd", "call cost", "port call cost", "cost per call", "port cost", "port dues")),
	}
	perCargo := perCargoMeasure("the cost", teuPerUnit)
	fields = append(fields,
		measured(perCargo, "call_usd_per_teu"),
		measured(perCargo, "call_usd_per_ffe"),
		measured(perCargo, "handling_usd_per_teu", "handling", "handling cost", "terminal handling", "terminal handling charge", "thc"),
		measured(perCargo, "handling_usd_per_ffe"),
		measured(perCargo, "transshipment_usd_per_teu", "transshipment", "transshipment cost", "transhipment", "transhipment cost"),
		measured(perCargo, "transshipment_usd_per_ffe"))
	return slices.Concat(fields, portLimitFields(), positionFields)
}

// portCell is where a port was first named.
type portCell struct {
	table *table.Table
	row   table.Row
	field string
}

// portProblem logs an error in the row that brought a port into the case.
func (r *caseReader) portProblem(port int, cause, fix string) {
	cell := r.portCells[port]
	cell.table.Problem(cell.row, cell.field, cause, fix)
}

func (r *caseReader) readPorts(sheet *table.Sheet) bool {
	t := tableOf(sheet, portFields(r.teuPerUnit()), r.log, draftLookalike, portCostLookalike)
	if t == nil || !withinLimit(len(t.Rows), model.MaxPorts, "ports", t.File, r.log) {
		return false
	}
	r.portTable = t
	ports := make([]model.Port, len(t.Rows))
	for i, row := range t.Rows {
		ports[i] = readPort(t, row)
	}
	tellNamesakesApart(ports)
	seen := map[string]int{}
	for i, port := range ports {
		row := t.Rows[i]
		switch {
		case spelling.Fold(port.Name) == "":
			t.Problem(row, "port", "the port has no name", "fill it in, or delete the row")
		case callSeparator.MatchString(port.Name) || avoidNote.MatchString(port.Name):
			t.Problem(row, "port", wording.Quote(port.Name)+" could not be told apart in a list of calls", `leave out ">" and "(no …)"`)
		case seen[spelling.Fold(port.Name)] != 0:
			t.Problem(row, "port", fmt.Sprintf("%s is repeated from row %d", wording.Quote(port.Name), seen[spelling.Fold(port.Name)]),
				"keep one of the rows, or give each its own code if they are two ports")
		default:
			seen[spelling.Fold(port.Name)] = row.Number
			warnOfPosition(port, t, row)
			r.addPort(port, portCell{table: t, row: row, field: "port"})
		}
	}
	return true
}

func readPort(t *table.Table, row table.Row) model.Port {
	perUnit := func(cost string) float64 {
		return t.NumberOr(row, cost+"_usd_per_teu", 0) + t.NumberOr(row, cost+"_usd_per_ffe", 0)
	}
	port := model.Port{
		Name:               t.Text(row, "port"),
		Code:               t.Text(row, "unlocode"),
		Alias:              t.Text(row, "other_name"),
		Country:            t.Text(row, "country"),
		Region:             t.Text(row, "region"),
		Closed:             t.Flag(row, "closed"),
		DraftM:             t.NumberOr(row, "draft_m", 0),
		CallUSD:            t.NumberOr(row, "call_usd", 0),
		CallUSDPerCapacity: perUnit("call"),
		HandlingUSD:        perUnit("handling"),
		TransshipmentUSD:   perUnit("transshipment"),
		MaxShipTEU:         readPortLimit(t, row, maxShipField),
		TEUPerHour:         readPortLimit(t, row, craneRateField),
	}
	if !table.IsBlank(t.Text(row, "sulphur_zone")) {
		port.Sulphur = model.SulphurIf(t.Flag(row, "sulphur_zone"))
	}
	readPosition(&port, t, row)
	return port
}

// isExported reports whether the ports table is one that Linerlab wrote. Such a table says
// all that is known of its ports, so that a stored case opens as it was.
func (r *caseReader) isExported() bool {
	return r.portTable != nil && r.portTable.Header("position_source") != ""
}

func (r *caseReader) addPort(port model.Port, cell portCell) {
	r.c.Ports = append(r.c.Ports, port)
	r.portCells = append(r.portCells, cell)
	r.ports.Add(port)
}

func sourceOf(cell string) model.Source {
	for _, source := range []model.Source{model.Printed, model.Fitted, model.Assumed, model.Given} {
		if strings.EqualFold(cell, string(source)) || (cell == "" && source == model.Given) {
			return source
		}
	}
	return model.Source(cell)
}
