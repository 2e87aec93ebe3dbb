package casefile

import (
	"fmt"
	"slices"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/geo/portlist"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/portname"
)

// demandPorts are the built-in ports that a demand table brings into a case.
//
// They stay out of the reader's index until the table is read. Otherwise "Manzanillo, Mexico"
// in one row would settle a bare "Manzanillo" in the rows below it, but not in those above.
type demandPorts struct {
	// byText has the index of the port of each text, or refused.
	byText map[string]int
	byPort map[*portlist.Port]*demandPort
}

// refused marks a text whose error has been logged.
const refused = -1

type demandPort struct {
	at int
	// name is the listed name that the table uses, and code the code. Either may be "".
	name, code string
	// hasTwoNames is set if the table uses another listed name too.
	hasTwoNames bool
}

// readDemandAndItsPorts reads the demand, and adds the built-in ports that only it names.
func (r *caseReader) readDemandAndItsPorts(sheet *table.Sheet) {
	if !r.takesNewPorts() {
		r.readDemand(sheet)
		return
	}
	listed := len(r.c.Ports)
	r.demandPorts = &demandPorts{byText: map[string]int{}, byPort: map[*portlist.Port]*demandPort{}}
	r.readDemand(sheet)
	for _, port := range r.demandPorts.byPort {
		if port.name != "" && !port.hasTwoNames {
			r.c.Ports[port.at].Name = port.name
		}
	}
	r.demandPorts = nil
	if len(r.c.Ports) == listed {
		return
	}
	tellNamesakesApart(r.c.Ports)
	r.refuseNamesakes(listed)
	r.ports = portname.NewPortIndex(r.c.Ports)
	r.c.Ways = movedWays(r.c.Ways, table.Indices(listed), len(r.c.Ports))
	r.needsOrder = r.portTable == nil
}

// takesNewPorts reports whether a built-in port would be as complete as the case's own. It
// would not be beside ports that have costs, drafts or regions.
func (r *caseReader) takesNewPorts() bool {
	hasDetails := func(p model.Port) bool {
		return hasCostsOrDraft(p) || p.Region != ""
	}
	return !r.isExported() && !slices.ContainsFunc(r.c.Ports, hasDetails)
}

// refuseNamesakes logs each new port that still has the name of one that the case listed.
func (r *caseReader) refuseNamesakes(listed int) {
	for at := listed; at < len(r.c.Ports); at++ {
		name := r.c.Ports[at].Name
		if slices.ContainsFunc(r.c.Ports[:at], func(p model.Port) bool { return spelling.Fold(p.Name) == spelling.Fold(name) }) {
			r.portProblem(at, "the case has another port named "+wording.Quote(name), "list both in the ports table, each with its code")
		}
	}
}

// demandPort finds or adds the built-in port that a text stands for. Where the demand
// alone names the ports, an error in a text is logged once, however many rows repeat it.
func (r *caseReader) demandPort(text string, cell portCell) (at int, found bool) {
	at, isKnown := r.demandPorts.byText[text]
	if !isKnown {
		at = r.resolveDemandPort(text, cell)
		if at == refused && r.portTable != nil {
			return 0, false
		}
		r.demandPorts.byText[text] = at
	}
	return at, at != refused
}

func (r *caseReader) resolveDemandPort(text string, cell portCell) int {
	match := portlist.Lookup(text)
	builtIn := match.Choice()
	// Beside a listed Santos, "Santo" is a slip of the keys and not the port in Vanuatu.
	mayBeMisspelt := builtIn == nil || !builtIn.IsContainerPort
	if (mayBeMisspelt && r.ports.IsCloseTo(text)) || (match.Named == nil && r.portTable != nil) {
		findPort(r.ports, cell.table, cell.row, cell.field, text)
		return refused
	}
	if builtIn == nil {
		cause, fix := portname.Unmatched(text, match)
		cell.table.Problem(cell.row, cell.field, cause, fix)
		return refused
	}
	port := r.demandPorts.byPort[builtIn]
	if port == nil {
		port = r.addDemandPort(builtIn, text, cell)
	}
	r.borrowed = append(r.borrowed, borrowing{typed: text, match: match, port: builtIn})
	if other := port.use(builtIn, text, match); other != "" {
		cell.table.Warn(cell.row, cell.field,
			fmt.Sprintf("%s and %s are taken to be one port, %s", wording.Quote(other), wording.Quote(text), portname.Describe(builtIn)),
			"list both in a ports table to keep them apart")
	}
	return port.at
}

func (r *caseReader) addDemandPort(builtIn *portlist.Port, text string, cell portCell) *demandPort {
	port := &demandPort{at: len(r.c.Ports)}
	r.demandPorts.byPort[builtIn] = port
	r.c.Ports = append(r.c.Ports, portname.CasePort(builtIn))
	r.portCells = append(r.portCells, cell)
	if r.portTable != nil {
		cell.table.Warn(cell.row, cell.field,
			fmt.Sprintf("%s is not in the ports table, and is taken to be %s", wording.Quote(text), portname.Describe(builtIn)),
			"add it there to be sure")
	}
	return port
}

// use records the name or the code by which a text calls the port. It returns the one that
// an earlier text used, if that was another.
func (p *demandPort) use(builtIn *portlist.Port, text string, match portlist.Match) (other string) {
	name, code := spelling.Find(match.Name, builtIn.Names()...), spelling.Find(text, builtIn.Codes()...)
	switch {
	case name != "" && p.name != "" && name != p.name:
		p.hasTwoNames = true
		return p.name
	case code != "" && p.code != "" && code != p.code:
		return p.code
	case name != "":
		p.name = name
	case code != "":
		p.code = code
	}
	return ""
}
