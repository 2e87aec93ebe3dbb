package bundle

import (
	"fmt"

	"linerlab/lsnd"
	"linerlab/lsnd/chart"
	"linerlab/lsnd/internal/files/save"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/view/readable"
)

// Tables is each table as CSV, Markdown and LaTeX.
func Tables(dir string, tables []lsnd.Table) (save.Batch, error) {
	grids, err := gridsOf(tables)
	if err != nil {
		return save.Batch{}, err
	}
	batch := save.Batch{Dir: dir, Kind: save.Loose, Maker: save.Frames, Files: table.CSVFiles("", grids)}
	for i, t := range tables {
		markdown := fmt.Appendf(nil, "## %s\n\n%s\n\n%s",
			readable.EscapeMarkdown(t.Title), readable.EscapeMarkdown(t.Note), readable.Markdown(grids[i]))
		t.Name = grids[i].Name
		latex, err := t.LaTeX()
		if err != nil {
			return save.Batch{}, err
		}
		batch.Add(grids[i].Name+".md", markdown)
		batch.Add(grids[i].Name+".tex", []byte(latex))
	}
	return batch, nil
}

// Quote is a quote's tables, and its chart if any of the contract can be carried.
func Quote(dir string, quote *lsnd.Quote) (save.Batch, error) {
	batch, err := Tables(dir, quote.Tables())
	if err != nil || quote.MostTEUPerWeek == 0 {
		return batch, err
	}
	picture, err := chart.Quote(quote).Encode("png")
	batch.Add("quote_curve.png", picture)
	return batch, err
}
