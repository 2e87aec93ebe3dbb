package page

import (
	"fmt"
	"slices"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/view/answer"
	"linerlab/lsnd/internal/view/facts"
)

// This file prices a sample of a study's rows again, for the explorer.

// studyData is StudyData in script/types.d.ts.
type studyData struct {
	Networks  []string `json:"networks"`
	Responses []string `json:"responses"`
	Levers    []string `json:"levers"`
	// Scenarios has the name and the settings of each that the page holds.
	Scenarios packKey `json:"scenarios"`
	Rows      packKey `json:"rows"`
	// LeftOut says what the page lacks, if anything.
	LeftOut string `json:"leftOut"`
}

// exploreStudy takes the rows that the page holds.
func exploreStudy(data *scriptData, study *lsnd.Study, s *facts.Study, rows Table) {
	held := s.Rows[:rows.Grid.Rows()]
	order := rowsByInterest(lists.Map(held, facts.Row.ProfitUSD), s.Options())
	allowed := allowanceFor(len(s.Case.Demands), len(order), s.Options())

	changesOf := changesFromFirstNetwork(study)
	if s.ComparesDesigns() {
		changesOf = changesFromBaseDesign(study)
	}
	legs := make([][]facts.Leg, allowed.mapRows)
	views := onAllCores(table.Indices(allowed.mapRows), func(i int) view {
		result, err := study.Result(order[i])
		if err != nil {
			// A row that an earlier release saved may no longer be priced. Its figures still stand.
			return view{Notes: []string{fmt.Sprintf("This row could not be priced again: %v.", err)}}
		}
		legs[i] = facts.OfResult(result).Legs()
		return rowView(result, changesOf(order[i], result), study.Case().Notes(), i < allowed.cargoRows, data.Packs)
	})
	for i, v := range views {
		data.Views[order[i]] = v
	}
	data.addAtlas(s.Case, slices.Concat(legs...))
	data.Study = &studyData{
		Networks:  s.Networks,
		Responses: s.Responses,
		Scenarios: addPack(data.Packs, answer.Scenarios(s)[:len(held)/s.Options()]),
		Levers:    append([]string{}, s.LeverNames()...),
		Rows:      data.Packs.addTable(rows).Pack,
		LeftOut:   leftOut(len(s.Rows), len(held), len(order), allowed),
	}
}

func rowView(result *lsnd.Result, changed *changes, shared []string, hasCargo bool, packs *packs) view {
	frames := []lsnd.Table{
		{Name: "profit_and_loss", Title: "Profit and loss", Frame: result.ProfitAndLoss()},
		{Name: "services", Title: "Services", Frame: result.Services()},
		{Name: "fleet_use", Title: "Fleet use", Frame: result.Fleet()},
		{Name: "throughput", Title: "Port throughput", Frame: result.Ports()},
		{Name: "legs", Title: "Legs", Frame: result.Legs()},
		{Name: "timetable", Title: "Timetable", Frame: result.Timetable()},
	}
	if hasCargo {
		frames = slices.Concat(result.Tables(), explanations(result), []lsnd.Table{ridesTable(result)})
		frames = slices.DeleteFunc(frames, func(t lsnd.Table) bool { return t.Name == "network" || t.Name == "transit_days" })
	}
	var whose *comparison
	if changed != nil {
		frames, whose = append(frames, changed.table), &changed.comparison
	}
	tables, failures := tablesOf(frames...)
	return view{Tables: packs.addTables(tables), Notes: slices.Concat(failures, ownNotes(result, shared)), Comparison: whose}
}

// ownNotes are those of a row that the whole study does not have.
func ownNotes(result *lsnd.Result, shared []string) []string {
	return slices.DeleteFunc(result.Summary().Notes, func(note string) bool { return slices.Contains(shared, note) })
}

func leftOut(allRows, heldRows, pricedRows int, allowed allowance) string {
	if heldRows == allRows && pricedRows <= allowed.cargoRows {
		return ""
	}
	figures := fmt.Sprintf("all %s rows", count(allRows))
	if heldRows < allRows {
		figures = fmt.Sprintf("the first %s of %s rows", count(heldRows), count(allRows))
	}
	return fmt.Sprintf("To stay small, this page has the figures of %s, the map and services of %s, "+
		"and the cargo's paths and the explanations of %s. They are taken from the first scenario, the worst, "+
		"the best, and others spread evenly by profit. In Go, Study.Result opens any row whole.",
		figures, count(allowed.mapRows), count(allowed.cargoRows))
}
