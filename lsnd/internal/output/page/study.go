package page

import (
	"fmt"
	"slices"

	"linerlab/lsnd"
	"linerlab/lsnd/chart"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/view/frame"
)

const (
	// mostStudyRows keeps the page of any study to a few megabytes.
	mostStudyRows = 20_000
	// A summary of up to mostLeadRows stands at the top of the page.
	mostLeadRows = 8
)

// OfStudy is the report of a study.
func OfStudy(study *lsnd.Study) (*Page, error) {
	c, rows := study.Case(), study.Rows()
	frames := []lsnd.Table{
		{Name: SummaryName, Title: "Summary", Frame: study.Table()},
		{Name: RowsName, Title: "All rows", Frame: rows},
	}
	if test := study.Test(); test != nil {
		frames = append(frames, lsnd.Table{
			Name:  TestName,
			Title: "Test",
			Note:  "The search never saw these scenarios.",
			Frame: test.Rows(),
		})
	}
	tables, err := tablesOf(frames...)
	if err != nil {
		return nil, err
	}
	layout := layoutOf(study, &frame.Reader{Grid: tables[1].Grid})
	p := &Page{
		Tables:           tables,
		title:            c.Name() + ": " + study.Kind(),
		subtitle:         layout.describe(study),
		c:                c,
		record:           study.Record(),
		warnings:         studyWarnings(study, rows.Col("within_fleet").Records()),
		notes:            c.Base().Notes(),
		leadsWithSummary: tables[0].Grid.Rows() <= mostLeadRows,
		mostRows:         layout.rowsPerScenario() * max(1, mostStudyRows/layout.rowsPerScenario()),
		charts:           studyCharts(study),
	}
	if study.Kind() == "robust" {
		// The answer need not be able to sail in the base case.
		if answer, err := lsnd.Evaluate(c, study.Networks()[0]); err == nil {
			p.maps = mapsOf(answer)
		}
	}
	p.explore = func(data *scriptData) error { return exploreStudy(data, study, layout, p.cut(tables[1])) }
	return p, nil
}

// layout says how a study's rows are ordered: by scenario, then by network, then by response.
type layout struct {
	Networks  []string `json:"networks"`
	Responses []string `json:"responses"`
	// Scenarios counts those of the whole study, even if the page holds fewer.
	Scenarios int `json:"scenarios"`
}

func layoutOf(study *lsnd.Study, rows *frame.Reader) (l layout) {
	for _, n := range study.Networks() {
		l.Networks = append(l.Networks, n.Name)
	}
	for _, response := range rows.Texts("response") {
		if !slices.Contains(l.Responses, response) {
			l.Responses = append(l.Responses, response)
		}
	}
	l.Scenarios = rows.Rows() / l.rowsPerScenario()
	return l
}

func (l layout) rowsPerScenario() int { return len(l.Networks) * len(l.Responses) }

func (l layout) describe(study *lsnd.Study) string {
	scenarios := wording.Counted(l.Scenarios, "scenario")
	aims := map[lsnd.Objective]string{
		"mean":   "the highest mean profit",
		"worst":  "the highest profit in the worst of them",
		"regret": "the least regret in the worst of them",
	}
	if aim := aims[study.Objective()]; aim != "" {
		return fmt.Sprintf("One network for %s, designed for %s.", scenarios, aim)
	}
	networks, responses := wording.Counted(len(l.Networks), "network"), wording.Counted(len(l.Responses), "response")
	return fmt.Sprintf("A study of %s, %s and %s.", scenarios, networks, responses)
}

func studyWarnings(study *lsnd.Study, withinFleet []string) (warnings []string) {
	if study.Status() == lsnd.Cancelled {
		warnings = append(warnings, "The study was interrupted: some rows are missing.")
	}
	outside := 0
	for _, flag := range withinFleet {
		if flag == "no" {
			outside++
		}
	}
	if outside > 0 {
		warnings = append(warnings, fmt.Sprintf(
			"Outside the fleet: %s of the %s rows. Their profits need ships that the fleet does not have. They are marked in the tables and charts.",
			count(outside), count(len(withinFleet))))
	}
	return warnings
}

func studyCharts(study *lsnd.Study) []drawing {
	if study.Kind() == "robust" || study.Kind() == "test" {
		return []drawing{func() *chart.Figure { return chart.Robustness(study) }}
	}
	charts := []drawing{
		func() *chart.Figure { return chart.Sensitivity(study, "profit") },
		func() *chart.Figure { return chart.HeatMap(study, "profit") },
		func() *chart.Figure { return chart.Tornado(study) },
	}
	if study.Kind() == "monte-carlo" {
		charts = append(charts, func() *chart.Figure { return chart.Risk(study) })
	}
	return charts
}
