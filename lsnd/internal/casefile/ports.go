package casefile

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/names"
	"linerlab/lsnd/internal/table"
)

// NewPortIndex is names.NewPortIndex.
func NewPortIndex(ports []model.Port) *names.PortIndex { return names.NewPortIndex(ports) }

// findPort logs a name that is no port's.
func findPort(x *names.PortIndex, t *table.Table, row table.Row, field, name string) (int, bool) {
	at, found := x.Find(name)
	if !found {
		cause, fix := x.Unknown(name)
		t.Problem(row, field, cause, fix)
	}
	return at, found
}

var portFields = []table.Field{
	{Name: "port", Aliases: []string{"port name", "name", "ports", "harbour", "harbor"}, Required: true},
	{Name: "unlocode", Aliases: []string{"locode", "code", "port code"}},
	{Name: "other_name"}, {Name: "country"}, {Name: "region"}, {Name: "position_source"}, {Name: "closed"},
	signed(small(optional("latitude", "lat", "latitude deg", "lat deg"))),
	signed(small(optional("longitude", "lon", "long", "lng", "longitude deg", "lon deg"))),
	small(optional("draft_m", "draft", "draught", "draught m", "depth", "depth m")),
	signed(optional("call_usd")), optional("call_usd_per_teu"), optional("handling_usd_per_teu"), optional("transshipment_usd_per_teu"),
	optional("call_usd_per_ffe"), optional("handling_usd_per_ffe"), optional("transshipment_usd_per_ffe"),
}

func (r *caseReader) readPorts(sheet *table.Sheet) bool {
	t := r.table(sheet, portFields)
	if t == nil || !withinLimit(len(t.Rows), model.MaxPorts, "ports", t.File, r.log) {
		return false
	}
	r.portTable = t
	seen := map[string]int{}
	for _, row := range t.Rows {
		if isTotal(t.Text(row, "port")) {
			continue
		}
		perUnit := func(field string) float64 {
			return t.NumberOr(row, field+"_per_teu", 0)*r.teuPerUnit() + t.NumberOr(row, field+"_per_ffe", 0)*r.teuPerUnit()/teuPerFFE
		}
		port := model.Port{
			Name: t.Text(row, "port"), Code: t.Text(row, "unlocode"), Alias: t.Text(row, "other_name"),
			Country: t.Text(row, "country"), Region: t.Text(row, "region"), Closed: t.Flag(row, "closed"),
			DraftM: t.NumberOr(row, "draft_m", 0), CallUSD: t.NumberOr(row, "call_usd", 0), CallUSDPerCapacity: perUnit("call_usd"),
			HandlingUSD: perUnit("handling_usd"), TransshipmentUSD: perUnit("transshipment_usd"),
		}
		r.readPosition(&port, t, row)
		switch {
		case table.Fold(port.Name) == "":
			t.Problem(row, "port", "the port has no name", "fill it in, or delete the row")
		case callSeparator.MatchString(port.Name) || avoidNote.MatchString(port.Name):
			t.Problem(row, "port", table.Quote(port.Name)+" could not be told apart in a list of calls", `leave out ">" and "(no …)"`)
		case !repeats(seen, table.Fold(port.Name), t, row, "port", table.Quote(port.Name)):
			r.addPort(port)
			r.portRows = append(r.portRows, row)
		}
	}
	return true
}

func (r *caseReader) addPort(port model.Port) {
	r.c.Ports = append(r.c.Ports, port)
	r.ports.Add(port)
}

func (r *caseReader) readPosition(port *model.Port, t *table.Table, row table.Row) {
	if table.IsBlank(t.Text(row, "latitude")) && table.IsBlank(t.Text(row, "longitude")) {
		if t.Header("position_source") == "" {
			r.borrowPosition(port)
		}
		return
	}
	lat, hasLat := readDegrees(t, row, "latitude", "NS", 90)
	lon, hasLon := readDegrees(t, row, "longitude", "EW", 180)
	if hasLat && hasLon {
		port.HasPosition, port.LatDeg, port.LonDeg, port.PositionSource = true, lat, lon, sourceOf(t.Text(row, "position_source"))
	}
}

func (r *caseReader) borrowPosition(port *model.Port) {
	if known := names.FamiliarPort(port.Name); known != nil {
		port.HasPosition, port.LatDeg, port.LonDeg, port.PositionSource = true, known.LatDeg, known.LonDeg, model.Assumed
		r.note("Ports without coordinates that have a name of the Asia-Europe case are taken to be those ports.")
	}
}

var compassPosition = regexp.MustCompile(`^(\d+(?:[.,]\d+)?)(?:[°\s]+(\d+(?:[.,]\d+)?))?(?:['′’\s]+(\d+(?:[.,]\d+)?))?[°'′’"″\s]*([NSEW])$`)

// readDegrees takes signed degrees, or degrees, minutes and seconds with a hemisphere.
func readDegrees(t *table.Table, row table.Row, field, hemispheres string, limit float64) (degrees float64, ok bool) {
	cell := t.Text(row, field)
	if parts := compassPosition.FindStringSubmatch(strings.ToUpper(cell)); parts != nil && strings.Contains(hemispheres, parts[4]) {
		for i, part := range parts[1:4] {
			value, _ := strconv.ParseFloat(strings.Replace(part, ",", ".", 1), 64) // an absent part is 0
			degrees += value / math.Pow(60, float64(i))
		}
		if ok = true; parts[4] == hemispheres[1:] {
			degrees = -degrees
		}
	} else if degrees, ok = t.Number(row, field); table.IsBlank(cell) {
		t.Problem(row, field, "the "+field+" is missing", "give both coordinates, or neither")
	}
	if math.Abs(degrees) > limit {
		t.Problem(row, field, table.Quote(cell)+" is beyond ±"+table.FormatNumber(limit)+"°", "check that latitude and longitude are not swapped")
		return 0, false
	}
	return degrees, ok
}

func sourceOf(cell string) model.Source {
	for _, source := range []model.Source{model.Printed, model.Fitted, model.Assumed, model.Given} {
		if strings.EqualFold(cell, string(source)) || (cell == "" && source == model.Given) {
			return source
		}
	}
	return model.Source(cell)
}
