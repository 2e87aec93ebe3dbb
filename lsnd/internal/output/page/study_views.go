package page

import (
	"errors"
	"fmt"
	"slices"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/view/frame"
)

// This file prices a sample of a study's rows again, for the explorer.

// studyData is StudyData in script/types.d.ts.
type studyData struct {
	layout
	Levers []string `json:"levers"`
	Rows   packKey  `json:"rows"`
	// LeftOut says what the page lacks, if anything.
	LeftOut string `json:"leftOut"`
}

// exploreStudy takes the rows that the page holds.
func exploreStudy(data *scriptData, study *lsnd.Study, l layout, rows Table) error {
	profits := (&frame.Reader{Grid: rows.Grid}).Numbers("profit")
	order := rowsByInterest(profits, l.rowsPerScenario())
	allowed := allowanceFor(study.Case().Demand().Nrow(), len(order), l.rowsPerScenario())
	sample := order[:allowed.mapRows]

	// Without this, as when the network cannot sail in the base case, no changes are listed.
	before, _ := lsnd.Evaluate(study.Case(), study.Networks()[0])
	results, views, errs := make([]*lsnd.Result, len(sample)), make([]view, len(sample)), make([]error, len(sample))
	onAllCores(len(sample), func(i int) {
		result, err := study.Result(sample[i])
		if err != nil {
			// A row that an earlier release saved may no longer be priced. Its figures still stand.
			views[i].Notes = []string{fmt.Sprintf("This row could not be priced again: %v.", err)}
			return
		}
		results[i] = result
		views[i], errs[i] = rowView(result, before, i < allowed.cargoRows, data.Packs)
	})
	for i, row := range sample {
		data.Views[row] = views[i]
	}
	results = slices.DeleteFunc(results, func(r *lsnd.Result) bool { return r == nil })

	pack, err := data.Packs.addTable(rows)
	data.Study = &studyData{
		layout:  l,
		Levers:  append([]string{}, study.LeverNames()...),
		Rows:    pack,
		LeftOut: leftOut(l, len(profits), len(order), allowed),
	}
	return errors.Join(err, errors.Join(errs...), data.addAtlas(study.Case(), results...))
}

func rowView(result, before *lsnd.Result, hasCargo bool, packs *packs) (view, error) {
	frames := []lsnd.Table{
		{Name: "profit_and_loss", Title: "Profit and loss", Frame: result.ProfitAndLoss()},
		{Name: "services", Title: "Services", Frame: result.Services()},
		{Name: "fleet_use", Title: "Fleet use", Frame: result.Fleet()},
		{Name: "throughput", Title: "Port throughput", Frame: result.Ports()},
		{Name: "legs", Title: "Legs", Frame: result.Legs()},
		{Name: "timetable", Title: "Timetable", Frame: result.Timetable()},
	}
	var notes []string
	if hasCargo {
		explained, failures := explanations(result)
		frames = slices.Concat(result.Tables(), explained, []lsnd.Table{ridesTable(result)})
		frames = slices.DeleteFunc(frames, func(t lsnd.Table) bool { return t.Name == "network" || t.Name == "transit_days" })
		notes = failures
	}
	if before != nil {
		frames = append(frames, lsnd.Table{
			Name:  "changes",
			Title: "Changes",
			Note:  fmt.Sprintf("From the network “%s”, as it sails before any scenario.", before.Summary().Network),
			Frame: lsnd.Changes(before, result),
		})
	}
	tables, err := tablesOf(frames...)
	if err != nil {
		return view{}, err
	}
	v, err := viewOf(tables, packs)
	v.Notes = slices.Concat(notes, ownNotes(result))
	return v, err
}

// ownNotes are those of a row that the whole study does not have.
func ownNotes(result *lsnd.Result) []string {
	shared := result.Case().Base().Notes()
	return slices.DeleteFunc(result.Summary().Notes, func(note string) bool { return slices.Contains(shared, note) })
}

func leftOut(l layout, heldRows, pricedRows int, allowed allowance) string {
	allRows := l.Scenarios * l.rowsPerScenario()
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
