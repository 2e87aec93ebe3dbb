package bundle

import (
	"fmt"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/files/save"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/view/readable"
)

// Tables is each table as CSV, Markdown and LaTeX.
func Tables(dir string, kind save.Kind, tables []lsnd.Table) (save.Batch, error) {
	grids, err := gridsOf(tables)
	if err != nil {
		return save.Batch{}, err
	}
	files := table.CSVFiles("", grids)
	for i, t := range tables {
		markdown := fmt.Appendf(nil, "## %s\n\n%s\n\n%s",
			readable.EscapeMarkdown(t.Title), readable.EscapeMarkdown(t.Note), readable.Markdown(grids[i]))
		latex := fmt.Appendf(nil, "\\begin{table}\n\\caption{%s}\n\\footnotesize\n%s\n\\medskip\n%s\n\\end{table}\n",
			readable.EscapeLaTeX(t.Title), readable.LaTeX(grids[i]), readable.EscapeLaTeX(t.Note))
		files = append(files,
			table.File{Name: grids[i].Name + ".md", Data: markdown},
			table.File{Name: grids[i].Name + ".tex", Data: latex})
	}
	return save.Batch{
		Dir:   dir,
		Kind:  kind,
		Files: files,
	}, nil
}

// CheckTables reports what would stop tables of these names from being saved in a folder
// as one run.
func CheckTables(dir string, names []string) error {
	batch := save.Batch{
		Dir:  dir,
		Kind: save.Tables,
	}
	for _, name := range names {
		stem := fileName(name)
		batch.Files = append(batch.Files, save.Planned(stem+".csv", stem+".md", stem+".tex")...)
	}
	return batch.Check()
}
