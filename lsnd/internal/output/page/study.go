package page

import (
	"errors"
	"fmt"
	"slices"

	"linerlab/lsnd"
	"linerlab/lsnd/chart"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/view/answer"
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
			Subtitle: describe(s),
			Rules:    s.Case.Rules,
			Record:   study.Record(),
			Answer:   answer.OfStudy(s),
		},
		// A robust study's answer has tables of its own.
		leadsWithSummary: tables[0].Grid.Rows() <= mostLeadRows && !s.ComparesDesigns(),
		maps:             studyMaps(study, s),
		mostRows:         s.Options() * max(1, mostStudyRows/s.Options()),
		charts:           studyCharts(study),
	}
	p.heading.addNotes(facts.NotesOf(c))
	p.explore = func(data *scriptData) { exploreStudy(data, study, s, p.cut(tables[1])) }
	return p, nil
}

func describe(s *facts.Study) string {
	scenarios := wording.Counted(len(s.Scenarios), "scenario")
	if s.Kind == facts.Robust {
		return fmt.Sprintf("One network for %s.", scenarios)
	}
	networks, responses := wording.Counted(len(s.Networks), "network"), wording.Counted(len(s.Responses), "response")
	return fmt.Sprintf("A study of %s, %s and %s.", scenarios, networks, responses)
}

// studyMaps are of the first row that has figures, and say which that is.
func studyMaps(study *lsnd.Study, s *facts.Study) []drawing {
	first := slices.IndexFunc(s.Rows, func(row facts.Row) bool { return !row.HasFailed() })
	result, err := study.Result(first)
	if err != nil {
		return nil
	}
	scenario := answer.Scenarios(s)[first/s.Options()].Name
	maps := mapsOf(result.Named(fmt.Sprintf("%s in “%s”", result.Network().Name, scenario)))
	if s.Kind == facts.Robust {
		return maps
	}
	return maps[:1]
}

func studyCharts(study *lsnd.Study) []drawing {
	if study.Kind() == facts.Robust || study.Kind() == facts.Test {
		return []drawing{func() *chart.Figure { return chart.Robustness(study) }}
	}
	charts := []drawing{
		func() *chart.Figure { return chart.Sensitivity(study, "profit") },
		func() *chart.Figure { return chart.HeatMap(study, "profit") },
		func() *chart.Figure { return chart.Tornado(study) },
		func() *chart.Figure { return chart.Gains(study) },
	}
	if study.Kind() == facts.MonteCarlo {
		charts = append(charts, func() *chart.Figure { return chart.Risk(study) })
	}
	return charts
}
