package answer

import (
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/study"
	"linerlab/lsnd/internal/view/facts"
)

// teller builds the answer of a study.
type teller struct {
	Answer
	words
	s      *facts.Study
	names  map[*facts.Scenario]string
	rowsIn map[*facts.Scenario][]facts.Row
}

// OfStudy is the answer of any kind of study.
func OfStudy(s *facts.Study) Answer {
	t := newTeller(s)
	switch {
	case s.Kind == facts.Robust:
		t.tellRobust()
	case !slices.ContainsFunc(s.Rows, hasFigures):
		t.Headline = "This study has no answer: none of its rows has figures."
	case s.Kind == facts.Test:
		t.tellTestAlone()
	case s.Kind == facts.Regret:
		t.tellRegret()
	case s.Kind == facts.BreakEven:
		t.tellBreakEven()
	default:
		t.tellEachResponse()
	}
	if !s.ComparesDesigns() {
		t.explainResponses()
	}
	t.tellSeeds()
	t.warnOfRows()
	return t.Answer
}

func newTeller(s *facts.Study) *teller {
	t := &teller{s: s, names: map[*facts.Scenario]string{}, rowsIn: map[*facts.Scenario][]facts.Row{}}
	hasOnlyCosts := slices.ContainsFunc(s.Rows, hasMustCarry) && !slices.ContainsFunc(s.Rows, hasRevenue)
	t.words = wordsFor(s.Case, lists.Map(s.Rows, facts.Row.ProfitUSD), hasOnlyCosts)
	rows := s.ByScenario()
	for i, scenario := range Scenarios(s) {
		t.names[s.Scenarios[i]], t.rowsIn[s.Scenarios[i]] = scenario.Name, rows[i]
	}
	return t
}

func hasFigures(row facts.Row) bool   { return !row.HasFailed() }
func hasRevenue(row facts.Row) bool   { return row.RevenueUSD() > 0 }
func hasMustCarry(row facts.Row) bool { return !math.IsNaN(row.Shortfall()) }
func leavesCargo(row facts.Row) bool  { return row.Shortfall() > 0 }
func wasNotRun(row facts.Row) bool    { return row.Status == study.NotRun }

// canSail is true if the row has figures that the fleet allows.
func canSail(row facts.Row) bool { return hasFigures(row) && !row.IsOutsideFleet() }

func scoreOf(row facts.Row) evaluate.Score {
	if !hasMustCarry(row) {
		return evaluate.Score{ProfitUSD: row.ProfitUSD()}
	}
	return evaluate.Score{Shortfall: row.Shortfall(), ProfitUSD: row.ProfitUSD()}
}

// leavesMore is true if one row leaves more must-carry cargo behind than another.
func leavesMore(row, other facts.Row) bool {
	a, b := scoreOf(row), scoreOf(other)
	return a.Shortfall > b.Shortfall && !a.LeavesAsMuchAs(b)
}

// outcome is what a row earns, with whatever makes that less than it seems.
func (t *teller) outcome(row facts.Row) string {
	if row.HasFailed() {
		return "has no figures"
	}
	var caveats []string
	if row.IsOutsideFleet() {
		caveats = append(caveats, "outside the fleet")
	}
	if row.WithdrawsAny() {
		caveats = append(caveats, "without "+listed(row.Withdrawn()))
	}
	if leavesCargo(row) {
		caveats = append(caveats, "leaving "+t.cargo(row.Shortfall())+" of must-carry cargo behind")
	}
	if caveats == nil {
		return t.earns(row.ProfitUSD())
	}
	return t.earns(row.ProfitUSD()) + " (" + listed(caveats) + ")"
}

// in names the scenario of the first of some rows that tie, and counts the others.
func (t *teller) in(rows ...facts.Row) string {
	name := "in " + quoted(t.names[rows[0].Scenario])
	switch len(rows) {
	case 1:
		return name
	case 2:
		return name + " and " + quoted(t.names[rows[1].Scenario])
	}
	return fmt.Sprintf("%s and %s others", name, number(len(rows)-1))
}

// optionName has the response where there are several, or where it makes another network.
func (t *teller) optionName(row facts.Row) string {
	if len(t.s.Responses) == 1 && !slices.Contains([]study.Response{study.Improve, study.Redesign}, study.Response(row.Response)) {
		return quoted(row.Network)
	}
	return quoted(row.Network) + " under " + row.Response
}

var responseMeanings = map[study.Response]string{
	study.AsBefore:   "The network keeps its calls, ship sizes, speeds and ship counts. Only the cargo is routed anew.",
	study.KeepRoutes: "The network keeps its calls and ship sizes. Ways, speeds and ship counts are chosen anew in each scenario.",
	study.Improve:    "Each scenario gets the few changes to calls, ship sizes and services that were found to gain most in it.",
	study.Redesign:   "Each scenario gets the best for it of all the networks that the searches found. A better one may exist.",
}

func (t *teller) explainResponses() {
	for _, response := range t.s.Responses {
		t.explain(response, responseMeanings[study.Response(response)])
	}
}

func (t *teller) warnOfRows() {
	rows := t.s.Rows
	part := func(count int) string { return partOf(count, len(rows), "row") }
	switch notRun := lists.Count(rows, wasNotRun); {
	case notRun > 0:
		t.warn("The study was interrupted: it has no figures for %s.", part(notRun))
	case t.s.IsInterrupted:
		t.warn("The study was interrupted.")
	}
	if failed := where(rows, func(row facts.Row) bool { return row.HasFailed() && !wasNotRun(row) }); len(failed) > 0 {
		t.warn("No figures: %s. For %s %s, the reason is: %s.", part(len(failed)), t.optionName(failed[0]), t.in(failed[0]), failed[0].Reason)
	}
	if outside := lists.Count(rows, facts.Row.IsOutsideFleet); outside > 0 {
		t.warn("Outside the fleet: %s. Their profits need ships that the fleet does not have. They are marked in the tables and charts.", part(outside))
	}
	if note := facts.WithdrawalNote(rows); note != "" {
		t.warn("%s", note)
	}
	if leaving := where(rows, leavesCargo); len(leaving) > 0 {
		t.warn("Some cargo that must be carried is not, in %s: up to %s. No profit or cost counts that against them.",
			part(len(leaving)), t.cargo(slices.Max(lists.Map(leaving, facts.Row.Shortfall))))
	}
}
