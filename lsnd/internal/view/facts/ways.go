package facts

import (
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/explain"
)

// This file has what a result says of its ways, and of calls that only dodge a charge.

// mostServicesNamed is how many services a note names.
const mostServicesNamed = 5

func (r *Result) otherWays() []explain.OtherWay {
	if r.FindOtherWays == nil {
		return nil
	}
	return r.FindOtherWays()
}

// OtherWaysTable has a row for each service that would earn more by other ways.
func (r *Result) OtherWaysTable() table.Grid {
	return table.Build("", r.otherWays()).
		Text("service", func(x explain.OtherWay) string { return x.Service.Name }).
		Number(r.column("gain_{money}"), func(x explain.OtherWay) float64 { return x.GainUSD }).
		Count("ships", func(x explain.OtherWay) int { return x.Sailing.Ships }).
		Number("round_trip_nm", func(x explain.OtherWay) float64 { return x.Sailing.NM }).
		Text("calls", func(x explain.OtherWay) string { return r.callsText(x.Service) }).Grid
}

func (r *Result) callsText(s model.Service) string {
	return casefile.NamedService{Service: s, PortNames: lists.Map(model.PortsOf(s.Calls), r.PortName)}.CallsText()
}

// OtherWaysNote says what other ways would save. It is "" if none would.
func (r *Result) OtherWaysNote() string {
	if len(r.otherWays()) == 0 {
		return ""
	}
	best, others := r.otherWays()[0], r.otherWays()[1:]
	note := fmt.Sprintf("%s would earn %s more if it sailed %s", best.Service.Name, r.money(best.GainUSD), r.changedWays(best))
	if ships := r.Services[best.Index].Sailing.Ships; ships != best.Sailing.Ships {
		note += fmt.Sprintf(", with %s in place of %d", wording.Counted(best.Sailing.Ships, "ship"), ships)
	}
	note += "."
	if len(others) > 0 {
		gains := lists.Map(others, func(x explain.OtherWay) string {
			return fmt.Sprintf("%s (%s)", x.Service.Name, wording.Thousands(x.GainUSD, 0))
		})
		note += " Other ways would also pay for " + wording.List(gains, mostServicesNamed) + "."
	}
	return note
}

func (r *Result) money(usd float64) string {
	return fmt.Sprintf("%s USD a %s", wording.Thousands(usd, 0), r.Case.Rules.Period())
}

// changedWays is as in "from Shanghai to Rotterdam without a canal".
func (r *Result) changedWays(x explain.OtherWay) string {
	var changes []string
	for i, now := range r.Case.Timetable(&x.Service, x.Sailing) {
		was := r.Services[x.Index].Legs[i]
		if now.Way == was.Way {
			continue
		}
		by := "without a canal"
		if now.Way.Canals != 0 {
			by = "by " + now.Way.Canals.Titles()
		}
		changes = append(changes, fmt.Sprintf("from %s to %s %s", r.PortName(was.From), r.PortName(was.To), by))
	}
	return strings.Join(changes, " and ")
}

// freePassageNote warns of ships that pass a canal for nothing. The paper's own case has no tolls,
// and a lever may take one away on purpose.
func (r *Result) freePassageNote() string {
	var free passage.Set
	var names []string
	for _, leg := range r.Legs() {
		if leg.Way.Canals == 0 || leg.Way.Source == model.Printed || leg.Way.Source == model.Fitted {
			continue
		}
		given, err := r.Base.ClassOf(leg.Service.Kind, leg.Service.Capacity)
		for one := range leg.Way.Canals.Each() {
			if err == nil && leg.Service.Class.Tolls.For(one)+given.Tolls.For(one) == 0 {
				free |= one
				names = append(names, leg.Service.Name)
			}
		}
	}
	if free == 0 {
		return ""
	}
	return fmt.Sprintf("The ships of %s pass %s for nothing, as they have no toll. Give it in the ships table, or choose the present-day fleet.",
		wording.List(slices.Compact(names), mostServicesNamed), free.Titles())
}

// dodgeNotes warn of the calls that avoid Europe's charges and move no cargo.
func (r *Result) dodgeNotes() (notes []string) {
	for i, calls := range r.Outcome.DodgingCalls(r.Case) {
		if len(calls) == 0 {
			continue
		}
		s := r.Services[i]
		stops := lists.Map(calls, func(call int) string { return fmt.Sprintf("%s (call %d)", r.PortName(s.Calls[call].Port), call+1) })
		notes = append(notes, fmt.Sprintf("%s moves no cargo at %s. In law such a stop ends no voyage, so Europe's charges would be %s more than is shown.",
			s.Name, strings.Join(stops, " or "), r.money(r.Case.DodgedUSD(s.Service, s.Sailing, calls))))
	}
	return notes
}
