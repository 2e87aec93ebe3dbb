package bundle

import (
	"cmp"
	"encoding/json"
	"slices"

	"linerlab/lsnd"
	"linerlab/lsnd/chart"
	"linerlab/lsnd/internal/save"
	"linerlab/lsnd/internal/table"
)

// The versions of result.json. A result is written in the earliest that can hold it, so
// that a program which knows only the first is never given times that it would ignore.
const (
	firstResultVersion = 1
	// timedResultVersion adds timetables, limits on transit time and the cargo's clock.
	timedResultVersion = 2
)

const (
	resultName = "result.json"
	rotsName   = "rots.json"
	// mostVoyageCharts keeps the page of a large network small.
	mostVoyageCharts = 3
)

// resultFile is result.json.
type resultFile struct {
	FormatVersion int `json:"format_version"`
	lsnd.Summary
	Record lsnd.Record           `json:"record"`
	Tables map[string]table.Grid `json:"tables"`
}

// Result is the files of a result.
func Result(dir string, result *lsnd.Result) (save.Batch, error) {
	p := resultPage(result)
	grids, err := gridsOf(p.Tables)
	if err != nil {
		return save.Batch{}, err
	}
	files, err := runFiles(dir, result.Case(), p, grids)
	if err != nil {
		return save.Batch{}, err
	}
	record := resultFile{
		FormatVersion: resultVersion(result),
		Summary:       result.Summary(),
		Record:        p.Record,
		Tables:        map[string]table.Grid{},
	}
	for _, grid := range grids[1:] { // the first is the summary
		record.Tables[grid.Name] = grid
	}
	data, err := json.Marshal(record)
	if err != nil {
		return save.Batch{}, err
	}
	files = append(files, table.File{Name: resultName, Data: data})
	if hasRots(result.Case()) {
		rots, err := result.Rots()
		if err != nil {
			return save.Batch{}, err
		}
		files = append(files, table.File{Name: rotsName, Data: rots})
	}
	return save.Batch{
		Dir:         dir,
		Kind:        save.Result,
		Files:       files,
		Interrupted: record.Status == lsnd.Cancelled,
	}, nil
}

// CheckResult reports what would stop any result in a case from being saved in a folder.
func CheckResult(dir string, c lsnd.Case) error {
	empty, err := lsnd.Evaluate(c, lsnd.Network{})
	if err != nil {
		return err
	}
	var names []string
	for _, t := range resultTables(empty) {
		names = append(names, t.Name)
	}
	batch, err := planned(dir, save.Result, c, resultName, names)
	if err != nil {
		return err
	}
	if hasRots(c) {
		batch.Files = append(batch.Files, save.Planned(rotsName)...)
	}
	return batch.Check()
}

// hasRots is true under LINERLIB's rules.
func hasRots(c lsnd.Case) bool { return c.Unit() == "ffe" }

func resultTables(result *lsnd.Result) []lsnd.Table {
	summary := lsnd.Table{
		Name:  "summary",
		Title: "Summary",
		Frame: lsnd.Summaries(result),
	}
	return append([]lsnd.Table{summary}, result.Tables()...)
}

func resultVersion(result *lsnd.Result) int {
	if hasTimetable(result.Network()) || hasClock(result.Case()) {
		return timedResultVersion
	}
	return firstResultVersion
}

func hasTimetable(n lsnd.Network) bool {
	return slices.ContainsFunc(n.Services, func(s lsnd.Service) bool { return len(s.LegHours) > 0 || s.StartHour != 0 })
}

// hasClock reports whether a case, before or after its levers, has rules on time. It then
// needs more than the first version of the case files.
func hasClock(c lsnd.Case) bool {
	return slices.ContainsFunc([]lsnd.Case{c, c.Base()}, func(c lsnd.Case) bool {
		parameters := c.Parameters()
		row := slices.Index(parameters.Col("parameter").Records(), "format_version")
		return parameters.Col("value").Records()[row] != "1"
	})
}

func resultPage(result *lsnd.Result) page {
	summary := result.Summary()
	progress := chart.Stages(result)
	if progress.Err() != nil {
		progress = chart.Convergence(result)
	}
	p := page{
		Title:        summary.Case + ": " + summary.Network,
		Period:       summary.Period,
		Record:       result.Record(),
		Notes:        summary.Notes,
		Tables:       resultTables(result),
		Figures:      []*chart.Figure{chart.Map(result), chart.Waterfall(result), progress},
		TableFigures: map[string][]*chart.Figure{"timetable": voyageCharts(result)},
	}
	if summary.Status == lsnd.Cancelled {
		p.Warnings = append(p.Warnings, "The design was interrupted: this is the best network so far.")
	}
	if !summary.WithinFleet {
		p.Warnings = append(p.Warnings, "This network is outside the fleet: see Fleet use.")
	}
	return p
}

// voyageCharts draws the services with the largest ships, where time plays a part.
func voyageCharts(result *lsnd.Result) (figures []*chart.Figure) {
	if resultVersion(result) < timedResultVersion {
		return nil
	}
	services := result.Network().Services
	slices.SortStableFunc(services, func(a, b lsnd.Service) int { return cmp.Compare(b.Capacity, a.Capacity) })
	for _, s := range services[:min(len(services), mostVoyageCharts)] {
		figures = append(figures, chart.TimeDistance(result, s.Name))
	}
	return figures
}
