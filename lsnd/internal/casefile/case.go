package casefile

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/names"
	"linerlab/lsnd/internal/paper"
	"linerlab/lsnd/internal/table"
)

// Sheets are a case's tables by their standard names.
type Sheets map[string]*table.Sheet

// sheetNames maps the folded names that a table may have to its standard one.
var sheetNames = map[string]string{
	"ports": "ports", "port": "ports", "portlist": "ports",
	"demand": "demand", "demands": "demand", "demandmatrix": "demand", "cargo": "demand", "odmatrix": "demand",
	"distances": "distances", "distance": "distances", "distancematrix": "distances",
	"detours": "detours", "rates": "rates", "freightrates": "rates",
	"ships": "ships", "fleet": "ships", "vessels": "ships",
	"fuel": "fuel", "parameters": "parameters", "params": "parameters", "settings": "parameters",
}

// standardName also knows a name that goes on to give its unit, as in "Demand (TEU per week)".
func standardName(name string) string {
	if list := words(name); len(list) > 1 && teuIn(table.Fold(name)) != 0 {
		name = list[0]
	}
	return sheetNames[table.Fold(name)]
}

// ReadCase reads a folder of tables, or a workbook. The case is of no use if the
// log has errors.
func ReadCase(path string, log *table.Log) *model.Case {
	var found []*table.Sheet
	if info, err := os.Stat(path); err != nil || !info.IsDir() {
		found = table.Open(path, log)
		if len(found) == 1 && standardName(found[0].Name) != "" || len(found) == 1 && found[0].File == path {
			log.Add(table.Problem{File: path, Cause: "a single table is not a case", Fix: "give a folder of tables, or a workbook with a sheet for each"})
		}
	} else if instances := LinerlibInstances(path); instances != nil {
		log.Add(table.Problem{File: path, Cause: "this is LINERLIB's data folder", Fix: "name an instance: " + strings.Join(instances, ", ")})
	} else {
		found = openFolder(path, log)
	}
	sheets := Sheets{}
	for _, sheet := range found {
		switch name := standardName(sheet.Name); {
		case name == "":
			logUnread(sheet.File, log)
		case sheets[name] != nil:
			log.Add(table.Problem{File: sheet.File, Cause: "it holds the " + name + ", and so does " + sheets[name].File, Fix: "keep one of them"})
		default:
			sheets[name] = sheet
		}
	}
	if log.Errors() > 0 {
		return nil
	}
	name, _ := filepath.Abs(path) // the name is only a label
	return BuildCase(path, strings.TrimSuffix(filepath.Base(name), ".xlsx"), sheets, log)
}

func logUnread(file string, log *table.Log) {
	log.Add(table.Problem{File: file, Warning: true, Cause: "not read", Fix: "a case's tables are named ports, demand, rates, distances, detours, ships, fuel and parameters"})
}

func openFolder(dir string, log *table.Log) (sheets []*table.Sheet) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		log.Add(table.Problem{File: dir, Cause: err.Error()})
	}
	for _, entry := range entries {
		path, extension := filepath.Join(dir, entry.Name()), filepath.Ext(entry.Name())
		name := strings.TrimSuffix(entry.Name(), extension)
		switch {
		case entry.IsDir() || strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") || mentions(table.Fold(name), "network", "readme"):
		case !slices.Contains([]string{".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods"}, strings.ToLower(extension)):
		case standardName(name) == "":
			logUnread(path, log)
		default:
			if sheet := chooseSheet(table.Open(path, log), func(s *table.Sheet) bool { return standardName(s.Name) == standardName(name) }); sheet != nil {
				sheet.Name = name
				sheets = append(sheets, sheet)
			}
		}
	}
	return sheets
}

// chooseSheet takes the sheet that passes the earliest test, or else the first that
// is not empty.
func chooseSheet(sheets []*table.Sheet, tests ...func(*table.Sheet) bool) *table.Sheet {
	for _, test := range append(tests, (*table.Sheet).HasText, func(*table.Sheet) bool { return true }) {
		if i := slices.IndexFunc(sheets, test); i >= 0 {
			return sheets[i]
		}
	}
	return nil
}

type caseReader struct {
	c     *model.Case
	log   *table.Log
	ports *names.PortIndex
	// portTable is nil where there is no list of ports.
	portTable   *table.Table
	portRows    []table.Row
	namingPorts bool
	// saysTransit is set if the parameters say whether limits apply.
	saysTransit bool
}

// BuildCase makes a case of its tables, and notes what it has to assume.
func BuildCase(file, name string, sheets Sheets, log *table.Log) *model.Case {
	r := caseReader{c: &model.Case{Name: name, Params: model.PaperParams()}, log: log, ports: names.NewPortIndex(nil)}
	if sheets["demand"] == nil || (sheets["ports"] == nil && sheets["distances"] == nil) {
		log.Add(table.Problem{File: file, Cause: "a case needs a demand table, and a table of ports or of distances", Fix: "name them demand and ports"})
		return nil
	}
	if sheets["parameters"] == nil {
		r.note("Port times, port and handling costs, and the oil price are assumed to be the paper's.")
	} else if !r.readParameters(sheets["parameters"]) {
		return nil
	}
	r.namingPorts = sheets["ports"] == nil
	hasPorts := r.namingPorts || r.readPorts(sheets["ports"])
	if r.readFleet(file, sheets); !hasPorts {
		return nil
	}
	distanceFile, namesCanals := "", false
	if sheet := sheets["distances"]; sheet != nil {
		distanceFile, namesCanals = sheet.File, r.readWays(sheet, false)
		r.namingPorts = false
	}
	if len(r.c.Ports) > model.MaxPorts || (len(r.c.Ports) < 2 && log.Errors() > 0) {
		return nil
	} else if len(r.c.Ports) < 2 {
		log.Add(table.Problem{File: file, Cause: "the case has fewer than two ports", Fix: "list its ports"})
		return nil
	}
	distancesRead := distanceFile == "" || r.c.Ways != nil
	if sheet := sheets["detours"]; sheet != nil {
		namesCanals = r.readWays(sheet, true) || namesCanals
	}
	r.readDemand(sheets["demand"])
	if sheet := sheets["rates"]; sheet != nil {
		r.readRates(sheet)
	}
	r.settleTransit()
	if distancesRead && !log.Full() {
		r.completeWays(distanceFile, namesCanals)
		r.assumeRates(sheets["demand"].File)
	}
	return r.c
}

func (r *caseReader) readFleet(file string, sheets Sheets) {
	switch {
	case sheets["ships"] != nil:
		r.readShips(sheets["ships"])
	case r.c.Rules == model.LinerlibRules:
		r.log.Add(table.Problem{File: file, Cause: "LINERLIB's rules have no default fleet", Fix: "add a table of ships"})
	default:
		r.c.Classes = paper.Classes()
		r.note("The fleet, its costs and its speeds are assumed to be the paper's (Tables A.6 to A.8).")
	}
	if sheets["fuel"] != nil && r.c.Classes != nil {
		r.readFuel(sheets["fuel"])
	}
	r.assumeFuel()
}

func (r *caseReader) note(text string) {
	if !slices.Contains(r.c.Notes, text) {
		r.c.Notes = append(r.c.Notes, text)
	}
}

func (r *caseReader) table(sheet *table.Sheet, fields []table.Field) *table.Table {
	return tableOf(sheet, fields, r.log)
}

// tableOf warns of columns that it leaves unread, since one may be misspelt.
func tableOf(sheet *table.Sheet, fields []table.Field, log *table.Log) *table.Table {
	t := sheet.Table(fields, log)
	if t != nil && len(t.Unused()) > 0 {
		log.Add(table.Problem{File: t.File, Row: t.HeaderRow().Number, Column: table.OneLine(some(t.Unused())), Warning: true, Cause: "not read"})
	}
	return t
}
