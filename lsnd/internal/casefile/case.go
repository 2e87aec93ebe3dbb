package casefile

import (
	"path/filepath"
	"slices"
	"strings"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/names"
	"linerlab/lsnd/internal/paper"
	"linerlab/lsnd/internal/table"
)

// ReadCase reads a folder of tables, or a workbook. The case is of no use if the
// log has errors.
func ReadCase(path string, log *table.Log) *model.Case {
	sheets := findSheets(path, log)
	if log.Errors() > 0 {
		return nil
	}
	name, _ := filepath.Abs(path) // the name is only a label
	return BuildCase(path, strings.TrimSuffix(filepath.Base(name), ".xlsx"), sheets, log)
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
	if sheet := sheets["limits"]; sheet != nil {
		r.readLimits(sheet)
	}
	r.settleTransit()
	if distancesRead && !log.Full() {
		r.completeWays(distanceFile, namesCanals)
		r.assumeRates(sheets["demand"].File)
	}
	r.noteDirections()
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
