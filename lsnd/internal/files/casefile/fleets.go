package casefile

import (
	"fmt"
	"strings"

	"linerlab/lsnd/internal/base/embedded"
	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/paper"
)

// The names of the built-in fleets.
const (
	PaperFleet      = "paper"
	PresentDayFleet = "present-day"
)

// presentDayFeederShips lets a feeder at 13 kn reach as far as the paper's two ships do at 22.
const presentDayFeederShips = 3

// findFleet returns the standard name of a built-in fleet, or a problem without a place.
func findFleet(name string, rules model.Rules) (string, *table.Problem) {
	known := []string{PaperFleet, PresentDayFleet}
	fleet := spelling.Find(name, known...)
	switch {
	case fleet == "":
		return "", &table.Problem{
			Cause: "unknown fleet " + wording.Quote(name),
			Fix:   spelling.Suggest(name, known, "write "+strings.Join(known, " or ")),
		}
	case rules != model.PaperRules:
		return "", &table.Problem{
			Cause: "the " + fleet + " fleet needs the paper's cost rules",
			Fix:   "under LINERLIB's rules, list the ships in a table",
		}
	}
	return fleet, nil
}

// FleetNameAdvice is for a lever that was given a fleet's name, as in fleet=present-day.
func FleetNameAdvice(lever string) string {
	_, value, _ := strings.Cut(lever, "=")
	if spelling.Fold(value) != spelling.Fold(PresentDayFleet) {
		return ""
	}
	return "choose that fleet with --ships " + PresentDayFleet
}

// WithFleet returns a copy of a case that has a built-in fleet in place of its own.
func WithFleet(c *model.Case, name string) (*model.Case, error) {
	fleet, problem := findFleet(name, c.Rules)
	if problem != nil {
		return nil, fmt.Errorf("%s; %s", problem.Cause, problem.Fix)
	}
	r := caseReader{c: c.Clone(), namedFleet: fleet}
	r.c.Notes.Drop(model.FleetNote)
	r.c.Params.TableOilUSDPerTon = model.DefaultParams(model.PaperRules).TableOilUSDPerTon
	r.state(fleetParameter)
	r.takeNamedFleet()
	r.suitFeederLimit()
	NoteDrafts(r.c)
	return r.c, nil
}

// readFleetName reads the parameter that chooses a built-in fleet.
func (r *caseReader) readFleetName(t *table.Table, row table.Row) {
	fleet, problem := findFleet(t.Text(row, "value"), r.c.Rules)
	if problem != nil {
		t.Problem(row, "value", problem.Cause, problem.Fix)
	}
	r.namedFleet, r.hasUnknownFleet = fleet, problem != nil
}

// takeNamedFleet gives the case the fleet that it names, or else the paper's.
func (r *caseReader) takeNamedFleet() {
	r.c.Params.CountsHulls = r.namedFleet == PresentDayFleet
	if r.namedFleet == PresentDayFleet {
		r.c.Classes = presentDayClasses(r.c.Params)
		r.c.Notes.Add(presentDayNote)
		return
	}
	r.c.Classes = paper.Classes()
	r.c.Notes.Add(paperFleetNote)
}

// suitFeederLimit raises the paper's limit on a feeder's ships for present-day feeders.
func (r *caseReader) suitFeederLimit() {
	feeder := &r.c.Params.Feeder
	if r.namedFleet == PresentDayFleet && feeder.MaxShips == model.DefaultParams(model.PaperRules).Feeder.MaxShips {
		feeder.MaxShips = presentDayFeederShips
		r.c.Notes.Add(feederLimitNote)
	}
}

// presentDayClasses reads the built-in ships table, with fuel at the price of a case's fuel table.
func presentDayClasses(params model.Params) []model.Class {
	const file = "fleets/" + PresentDayFleet + ".csv"
	r := caseReader{c: &model.Case{Params: params}, log: &table.Log{}}
	r.readShips(table.Parse(file, embedded.Bytes(file), r.log)[0])
	if len(r.log.Problems) > 0 {
		panic("embedded data: " + r.log.Problems[0].String())
	}
	return r.c.Classes
}
