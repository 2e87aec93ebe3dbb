package casefile

import (
	"os"
	"path/filepath"
	"strings"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/portname"
)

// ReadCase reads a folder of tables, a workbook, or a demand table alone. The case is of
// no use if the log has errors.
func ReadCase(path string, log *table.Log) *model.Case {
	sheets := findSheets(path, log)
	if log.Errors() > 0 {
		return nil
	}
	return BuildCase(path, caseName(path), sheets, log)
}

func caseName(path string) string {
	if isStandardInput(path) {
		return "pasted"
	}
	absolute, _ := filepath.Abs(path) // the name is only a label
	name := filepath.Base(absolute)
	info, err := os.Stat(path)
	if err == nil && !info.IsDir() && isTableFile(name) {
		return withoutExtension(name)
	}
	return strings.TrimSuffix(name, ".xlsx")
}

// ParseCase makes a case of the text of a demand table.
func ParseCase(name, demand string, log *table.Log) *model.Case {
	sheets := table.Parse("pasted demand", []byte(demand), log)
	if sheets == nil {
		return nil
	}
	return BuildCase(sheets[0].File, name, Sheets{"demand": sheets[0]}, log)
}

type caseReader struct {
	c     *model.Case
	log   *table.Log
	ports *portname.PortIndex
	// portTable is nil where there is no list of ports.
	portTable *table.Table
	portCells []portCell
	// namingPorts is set while the distances of a case without that list are read.
	namingPorts bool
	// demandPorts is set while a demand that may bring in built-in ports is read.
	demandPorts *demandPorts
	// needsOrder is set if no table gives all of the ports an order.
	needsOrder bool
	// borrowed are the ports that have their positions from the built-in list.
	borrowed []borrowing
	// shortened maps each text that names more than a port to the port's name.
	shortened map[string]string
	// saysVersion is set if the parameters name their format's version, as an export's do.
	saysVersion bool
	// saysTransit is set if the parameters say whether limits apply.
	saysTransit bool
	// mustCarryAll and namedFleet are what the parameters must_carry and ships say.
	mustCarryAll bool
	namedFleet   string
	// hasUnknownFleet is set if that name was refused.
	hasUnknownFleet bool
	// presentDay holds that fleet's classes, once a gap in the ships table has needed them.
	presentDay *model.Case
	// portLevers are the parameters that must wait for the ports.
	portLevers []portLever
}

// BuildCase makes a case of its tables, and notes what it has to assume.
func BuildCase(file, name string, sheets Sheets, log *table.Log) *model.Case {
	r := caseReader{c: &model.Case{Name: name, Params: model.DefaultParams(model.PaperRules)}, log: log, ports: portname.NewPortIndex(nil)}
	r.shortened = map[string]string{}
	if sheets["demand"] == nil {
		log.Add(table.Problem{File: file, Cause: "a case needs a demand table", Fix: "name it demand"})
		return nil
	}
	if sheets["parameters"] == nil {
		r.c.Notes.Add(paperCostsNote)
	} else if !r.readParameters(sheets["parameters"]) {
		return nil
	}
	hasPorts := sheets["ports"] == nil || r.readPorts(sheets["ports"])
	r.readFleet(file, sheets)
	if !hasPorts {
		return nil
	}
	var distances, detours listedWays
	if sheet := sheets["distances"]; sheet != nil {
		r.namingPorts = sheets["ports"] == nil
		distances = r.readWays(sheet, false)
		r.c.Ways = distances.ways
		r.namingPorts = false
	}
	distancesRead := distances.file == "" || r.c.Ways != nil
	if len(r.c.Ports) > model.MaxPorts || (len(r.c.Ports) < 2 && !distancesRead) {
		return nil
	}
	r.readDemandAndItsPorts(sheets["demand"])
	if !r.hasEnoughPorts(file) {
		return nil
	}
	arePlaced := r.placePorts()
	r.orderPorts()
	if sheet := sheets["detours"]; sheet != nil {
		detours = r.readWays(sheet, true)
	}
	if sheet := sheets["rates"]; sheet != nil {
		r.readRates(sheet)
	}
	if sheet := sheets["limits"]; sheet != nil {
		r.readLimits(sheet)
	}
	r.settleTransit()
	if distancesRead && arePlaced && !log.Full() {
		r.completeWays(distances.file, distances.namesCanals, detours)
		r.assumeRates(sheets["demand"].File)
	}
	r.placeRemainingPorts()
	r.noteBorrowings()
	r.noteHeadhaul()
	r.noteDirections()
	NoteDrafts(r.c)
	r.settlePortCosts()
	r.limitWorkedOutFigures(file)
	r.applyPortLevers()
	return r.c
}

func (r *caseReader) hasEnoughPorts(file string) bool {
	if len(r.c.Ports) < 2 && r.log.Errors() == 0 {
		r.log.Add(table.Problem{File: file, Cause: "the case has fewer than two ports", Fix: "list its ports"})
	}
	return len(r.c.Ports) >= 2 && withinLimit(len(r.c.Ports), model.MaxPorts, "ports", file, r.log)
}
