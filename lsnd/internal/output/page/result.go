package page

import (
	"fmt"
	"slices"

	"linerlab/lsnd"
	"linerlab/lsnd/chart"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/view/answer"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/readable"
)

// These keep the page of a large network small.
const mostServiceMaps, mostVoyageCharts = 6, 3

// OfResult is the report of a result.
func OfResult(result *lsnd.Result) (*Page, error) {
	r := facts.OfResult(result)
	headline := lsnd.Table{Name: facts.SummaryName, Title: "Summary", Frame: lsnd.Summaries(result)}
	tables, failures := tablesOf(slices.Concat([]lsnd.Table{headline}, result.Tables(), explanations(result))...)
	p := &Page{
		Tables: tables,
		heading: heading{
			Title:    r.Title(),
			Subtitle: "A network of weekly services.",
			Rules:    r.Case.Rules,
			Record:   result.Record(),
			Answer:   answer.OfResult(r),
			Tiles:    tilesOf(r),
		},
		maps:   mapsOf(result),
		charts: resultCharts(result),
	}
	p.heading.Answer.Warnings = append(p.heading.Answer.Warnings, failures...)
	p.heading.addNotes(slices.Concat(facts.NotesOf(result.Case()), r.Notes()))
	p.explore = func(data *scriptData) {
		rides, _ := tablesOf(ridesTable(result)) // they cannot fail
		data.Views[0] = view{Tables: data.Packs.addTables(slices.Concat(tables[1:], rides))}
		data.addAtlas(r.Case, r.Legs())
	}
	return p, nil
}

// tilesOf has the numbers among a result's headlines. The first tile stands out.
func tilesOf(r *facts.Result) []readable.Column {
	return slices.DeleteFunc(readable.OnScreen(r.Headlines()), func(c readable.Column) bool { return !c.Numeric || c.Cells[0] == "" })
}

// explanations are the tables that a report has beyond the result's own.
func explanations(result *lsnd.Result) []lsnd.Table {
	return []lsnd.Table{
		{
			Name:  "contributions",
			Title: "Contribution of each service",
			Note:  "A contribution is the profit that the network would lose without the service. Contributions do not add up to the profit.",
			Frame: result.Contributions(),
		},
		{
			Name:  "rejections",
			Title: "Why cargo is rejected",
			Note:  "Above the rate needed, more of a demand would be carried. It is empty where no rate would do.",
			Frame: result.Rejections(),
		},
	}
}

// largestServices names up to so many, by the size of their ships.
func largestServices(result *lsnd.Result, most int) []string {
	services := facts.OfResult(result).LargestFirst()
	return lists.Map(services[:min(len(services), most)], func(s facts.Service) string { return s.Name })
}

func mapsOf(result *lsnd.Result) []drawing {
	serviceMaps := func() *chart.Figure {
		figure := chart.ServiceMaps(result, largestServices(result, mostServiceMaps)...)
		if services := result.Summary().Services; services > mostServiceMaps {
			figure.Titled(fmt.Sprintf("The %d services with the largest ships, of %d", mostServiceMaps, services))
		}
		return figure
	}
	return []drawing{func() *chart.Figure { return chart.Map(result) }, serviceMaps}
}

func resultCharts(result *lsnd.Result) []drawing {
	progress := func() *chart.Figure {
		if stages := chart.Stages(result); stages.Err() == nil {
			return stages
		}
		return chart.Convergence(result)
	}
	charts := []drawing{func() *chart.Figure { return chart.Waterfall(result) }, progress}
	if before := result.Before(); before != nil {
		charts = slices.Insert(charts, 0, func() *chart.Figure { return chart.Gap(before.Named("before"), result.Named("after")) })
	}
	if facts.OfResult(result).Plan != nil {
		charts = slices.Insert(charts, 0, func() *chart.Figure { return chart.Steps(result) })
	}
	if !timePlaysAPart(result) {
		return charts
	}
	for _, name := range largestServices(result, mostVoyageCharts) {
		charts = append(charts, func() *chart.Figure { return chart.TimeDistance(result, name) })
	}
	return charts
}

// timePlaysAPart is true if a service has a timetable of its own, or if the case, before or
// after its levers, has limits on transit time or gives time a value.
func timePlaysAPart(result *lsnd.Result) bool {
	hasTimeRules := func(c *model.Case) bool { return c.Params.Clock.ValueUSDPerDay > 0 || c.HasLimits() }
	r := facts.OfResult(result)
	return r.HasTimetable() || hasTimeRules(r.Case) || hasTimeRules(r.Base)
}
