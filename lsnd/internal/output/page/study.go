package page

import (
	"errors"
	"fmt"

	"linerlab/lsnd"
	"linerlab/lsnd/chart"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/view/facts"
)

const (
	// mostStudyRows keeps the page of any study to a few megabytes.
	mostStudyRows = 20_000
	// A summary of up to mostLeadRows stands at the top of the page.
	mostLeadRows = 8
)

// OfStudy is the report of a study.
func OfStudy(study *lsnd.Study) (*Page, error) {
	c, s := study.Case(), facts.OfStudy(study)
	frames := []lsnd.Table{
		{Name: SummaryName, Title: "Summary", Frame: study.Table()},
		{Name: RowsName, Title: "All rows", Frame: study.Rows()},
	}
	if test := study.Test(); test != nil {
		frames = append(frames, lsnd.Table{
			Name:  TestName,
			Title: "Test",
			Note:  "The search never saw these scenarios.",
			Frame: test.Rows(),
		})
	}
	tables, failures := tablesOf(frames...)
	if failures != nil {
		return nil, errors.New(failures[0])
	}
	p := &Page{
		Tables: tables,
		heading: heading{
			Title:    c.Name() + ": " + study.Kind(),
			Subtitle: describe(s, study.Objective()),
			Rules:    s.Case.Rules,
			Record:   study.Record(),
			Warnings: studyWarnings(study.Status(), s.Rows),
			Notes:    c.Base().Notes(),
		},
		leadsWithSummary: tables[0].Grid.Rows() <= mostLeadRows,
		mostRows:         s.Options() * max(1, mostStudyRows/s.Options()),
		charts:           studyCharts(study),
	}
	if study.Kind() == facts.Robust {
		// The answer need not be able to sail in the base case.
		if answer, err := lsnd.Evaluate(c, study.Networks()[0]); err == nil {
			p.maps = mapsOf(answer)
		}
	}
	p.explore = func(data *scriptData) { exploreStudy(data, study, s, p.cut(tables[1])) }
	return p, nil
}

func describe(s *facts.Study, objective lsnd.Objective) string {
	scenarios := wording.Counted(len(s.Scenarios), "scenario")
	aims := map[lsnd.Objective]string{
		"mean":   "the highest mean profit",
		"worst":  "the highest profit in the worst of them",
		"regret": "the least regret in the worst of them",
	}
	if aim := aims[objective]; aim != "" {
		return fmt.Sprintf("One network for %s, designed for %s.", scenarios, aim)
	}
	networks, responses := wording.Counted(len(s.Networks), "network"), wording.Counted(len(s.Responses), "response")
	return fmt.Sprintf("A study of %s, %s and %s.", scenarios, networks, responses)
}

func studyWarnings(status lsnd.Status, rows []facts.Row) (warnings []string) {
	if status == lsnd.Cancelled {
		warnings = append(warnings, "The study was interrupted: some rows are missing.")
	}
	if outside := lists.Count(rows, facts.Row.IsOutsideFleet); outside > 0 {
		warnings = append(warnings, fmt.Sprintf(
			"Outside the fleet: %s of the %s rows. Their profits need ships that the fleet does not have. They are marked in the tables and charts.",
			count(outside), count(len(rows))))
	}
	return warnings
}

func studyCharts(study *lsnd.Study) []drawing {
	if study.Kind() == facts.Robust || study.Kind() == facts.Test {
		return []drawing{func() *chart.Figure { return chart.Robustness(study) }}
	}
	charts := []drawing{
		func() *chart.Figure { return chart.Sensitivity(study, "profit") },
		func() *chart.Figure { return chart.HeatMap(study, "profit") },
		func() *chart.Figure { return chart.Tornado(study) },
	}
	if study.Kind() == facts.MonteCarlo {
		charts = append(charts, func() *chart.Figure { return chart.Risk(study) })
	}
	return charts
}
