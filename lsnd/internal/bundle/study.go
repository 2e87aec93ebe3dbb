package bundle

import (
	"encoding/json"
	"fmt"

	"linerlab/lsnd"
	"linerlab/lsnd/chart"
	"linerlab/lsnd/internal/save"
	"linerlab/lsnd/internal/table"
)

const (
	studyName    = "study.json"
	summaryTable = "summary"
	rowsTable    = "results"
)

// Study is the files of a study.
func Study(dir string, study *lsnd.Study) (save.Batch, error) {
	p := studyPage(study)
	grids, err := gridsOf(p.Tables)
	if err != nil {
		return save.Batch{}, err
	}
	files, err := runFiles(dir, study.Case(), p, grids)
	if err != nil {
		return save.Batch{}, err
	}
	data, err := json.Marshal(study)
	return save.Batch{
		Dir:         dir,
		Kind:        save.Study,
		Files:       append(files, table.File{Name: studyName, Data: data}),
		Interrupted: study.Status() == lsnd.Cancelled,
	}, err
}

// CheckStudy reports what would stop any study of a case from being saved in a folder.
func CheckStudy(dir string, c lsnd.Case) error {
	batch, err := planned(dir, save.Study, c, studyName, []string{summaryTable, rowsTable})
	if err != nil {
		return err
	}
	return batch.Check()
}

func studyPage(study *lsnd.Study) page {
	c, rows := study.Case(), study.Rows()
	p := page{
		Title:  c.Name() + ": " + study.Kind(),
		Period: c.Period(),
		Record: study.Record(),
		Notes:  c.Base().Notes(),
		Tables: []lsnd.Table{
			{Name: summaryTable, Title: "Summary", Frame: study.Table()},
			{Name: rowsTable, Title: "All rows", Frame: rows},
		},
		Figures: []*chart.Figure{chart.Sensitivity(study, "profit"), chart.HeatMap(study, "profit"), chart.Tornado(study)},
	}
	if study.Kind() == "monte-carlo" {
		p.Figures = append(p.Figures, chart.Risk(study))
	}
	if study.Status() == lsnd.Cancelled {
		p.Warnings = append(p.Warnings, "The study was interrupted: some rows are missing.")
	}
	outside := 0
	for _, withinFleet := range rows.Col("within_fleet").Records() {
		if withinFleet == "no" {
			outside++
		}
	}
	if outside > 0 {
		p.Warnings = append(p.Warnings, fmt.Sprintf(
			"Outside the fleet: %d of the %d rows. Their profits need ships that the fleet does not have. They are marked in the tables and charts.",
			outside, rows.Nrow()))
	}
	return p
}
