package page

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd"
	"linerlab/lsnd/chart"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/view/answer"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/readable"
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
	// Maps are of networks, which cannot be averaged.
	explored := study.BySeed()[0]
	tables, failures := tablesOf(study.Tables()...)
	if failures != nil {
		return nil, errors.New(failures[0])
	}
	p := &Page{
		Tables: tables,
		heading: heading{
			Title:    studyTitle(s),
			Subtitle: describe(s),
			Rules:    s.Case.Rules,
			Record:   study.Record(),
			Answer:   answer.OfStudy(s),
		},
		// A robust study's answer has tables of its own.
		leadsWithSummary: tables[0].Grid.Rows() <= mostLeadRows && !s.ComparesDesigns(),
		maps:             studyMaps(explored, s.Seeds),
		mostRows:         s.Options() * max(1, mostStudyRows/s.Options()),
		charts:           studyCharts(study),
	}
	p.heading.addNotes(facts.NotesOf(c))
	p.explore = func(data *scriptData) {
		own, rows := s, tables[1]
		if s.HasSeeds() {
			own = s.BySeed[0]
			rows = newTable(rows.Title, rows.Note, readable.FirstRows(rows.Grid, len(own.Rows)))
		}
		exploreStudy(data, explored, own, p.cut(rows))
		if s.HasSeeds() {
			data.Study.LeftOut = strings.TrimSpace(fmt.Sprintf("This view has the rows of seed %d. %s", s.Seeds[0], data.Study.LeftOut))
		}
	}
	return p, nil
}

// studyTitle is as in "Sweep of oil price for asia-europe, with Suez closed".
func studyTitle(s *facts.Study) string {
	const mostLevers = 3
	levers := lists.Map(s.LeverNames(), func(name string) string { return readable.InSentence(readable.LeverOf(name).Title) })
	title := map[string]string{facts.Robust: "One network for a range", facts.MonteCarlo: "Random draws", facts.Regret: "Regret over a range"}[s.Kind]
	title = cmp.Or(title, wording.Capitalised(s.Kind))
	if len(levers) > 0 {
		title += " of " + wording.ListWithAnd(levers, mostLevers)
	}
	return title + facts.ForCase(s.Case) + s.Scenario()
}

func describe(s *facts.Study) string {
	scenarios := wording.Counted(len(s.Scenarios), "scenario")
	if s.Kind == facts.Robust {
		return fmt.Sprintf("One network for %s.", scenarios)
	}
	networks, responses := wording.Counted(len(s.Networks), "network"), wording.Counted(len(s.Responses), "response")
	return fmt.Sprintf("A study of %s, %s and %s.", scenarios, networks, responses)
}

// studyMaps are of the first row that has figures, in the study of the first of any seeds.
func studyMaps(study *lsnd.Study, seeds []uint64) []drawing {
	s := facts.OfStudy(study)
	first := slices.IndexFunc(s.Rows, func(row facts.Row) bool { return !row.HasFailed() })
	result, err := study.Result(first)
	if err != nil {
		return nil
	}
	if seeds != nil {
		result = result.Named(fmt.Sprintf("%s, seed %d", result.Network().Name, seeds[0]))
	}
	maps := mapsOf(result)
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
