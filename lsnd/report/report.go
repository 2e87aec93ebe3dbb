// Package report saves results, studies and tables: as CSV and JSON with every digit,
// as one workbook, and as one HTML page that needs no other file.
//
// Nothing in a folder is replaced until all the new files are on disk, so a failed run
// leaves earlier results whole. Names and other text stay text in every format.
package report

import (
	"bytes"
	"encoding/json"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd"
	"linerlab/lsnd/chart"
	"linerlab/lsnd/internal/frame"
	"linerlab/lsnd/internal/table"
)

// resultFormatVersion is that of result.json.
const resultFormatVersion = 1

func gridsOf(tables []lsnd.Table) (grids []table.Grid, err error) {
	for _, t := range tables {
		grid, err := frame.Grid(fileName(t.Name), t.Frame)
		if err != nil {
			return nil, fmt.Errorf("table %s: %w", t.Name, err)
		}
		if slices.ContainsFunc(grids, func(g table.Grid) bool { return strings.EqualFold(g.Name, grid.Name) }) {
			return nil, fmt.Errorf("two tables would both be saved as %s", grid.Name)
		}
		grids = append(grids, grid)
	}
	return grids, nil
}

// fileName keeps what is safe in the name of any file or sheet.
func fileName(name string) string {
	name = strings.Trim(strings.Map(func(r rune) rune {
		if r == '-' || table.Fold(string(r)) != "" {
			return r
		}
		return '_'
	}, name), "_-")
	if runes := []rune(name); len(runes) > 31 {
		return string(runes[:31])
	} else if name == "" {
		return "table"
	}
	return name
}

// save adds to some files the tables as CSV, the workbook, the page and the case.
func save(dir string, c lsnd.Case, p page, files ...table.File) error {
	grids, err := gridsOf(p.Tables)
	if err != nil {
		return err
	}
	inputs, err := gridsOf(c.Base().Tables())
	if err != nil {
		return err
	}
	var book bytes.Buffer
	if err := table.WriteWorkbook(&book, grids); err != nil {
		return err
	}
	html, err := p.html(grids)
	if err != nil {
		return err
	}
	return table.WriteFiles(dir, slices.Concat(table.CSVFiles("inputs", inputs), files,
		[]table.File{{Name: "results.xlsx", Data: book.Bytes()}, {Name: "report.html", Data: html}}, table.CSVFiles("", grids)))
}

// SaveResult writes a result into a folder: network.csv and a CSV file for each frame,
// result.json, results.xlsx, report.html, the case under inputs, and for LINERLIB's
// rules rots.json.
func SaveResult(dir string, result *lsnd.Result) error {
	c, summary := result.Case(), result.Summary()
	p := page{
		Title: summary.Case + ": " + summary.Network, Record: result.Record(), Notes: summary.Notes, Period: c.Period(),
		Tables:  append([]lsnd.Table{{Name: "summary", Title: "Summary", Frame: lsnd.Summaries(result)}}, result.Tables()...),
		Figures: []*chart.Figure{chart.Map(result), chart.Waterfall(result), chart.Stages(result)},
	}
	if p.Figures[2].Err() != nil {
		p.Figures[2] = chart.Convergence(result)
	}
	if summary.Status == lsnd.Cancelled {
		p.Notes = append(p.Notes, "The design was interrupted: this is the best network so far.")
	}
	grids, err := gridsOf(p.Tables)
	if err != nil {
		return err
	}
	data, err := json.Marshal(struct {
		FormatVersion int `json:"format_version"`
		lsnd.Summary
		Record lsnd.Record           `json:"record"`
		Tables map[string]table.Grid `json:"tables"`
	}{resultFormatVersion, summary, p.Record, byName(grids[1:])})
	if err != nil {
		return err
	}
	files := []table.File{{Name: "result.json", Data: data}}
	if c.Unit() == "ffe" {
		rots, err := result.Rots()
		if err != nil {
			return err
		}
		files = append(files, table.File{Name: "rots.json", Data: rots})
	}
	return save(dir, c, p, files...)
}

func byName(grids []table.Grid) map[string]table.Grid {
	named := map[string]table.Grid{}
	for _, grid := range grids {
		named[grid.Name] = grid
	}
	return named
}

// SaveStudy writes a study into a folder: results.csv with every row, summary.csv,
// study.json, results.xlsx, report.html, and the case under inputs. lsnd.ReadStudy
// opens it again.
func SaveStudy(dir string, study *lsnd.Study) error {
	c := study.Case()
	p := page{
		Title: c.Name() + ": " + study.Kind(), Record: study.Record(), Notes: c.Base().Notes(), Period: c.Period(),
		Tables:  []lsnd.Table{{Name: "summary", Title: "Summary", Frame: study.Table()}, {Name: "results", Title: "All rows", Frame: study.Rows()}},
		Figures: []*chart.Figure{chart.Sensitivity(study, "profit"), chart.HeatMap(study, "profit"), chart.Tornado(study)},
	}
	if study.Kind() == "monte-carlo" {
		p.Figures = append(p.Figures, chart.Risk(study))
	}
	data, err := json.Marshal(study)
	if err != nil {
		return err
	}
	return save(dir, c, p, table.File{Name: "study.json", Data: data})
}

// SaveTables writes each table into a folder as CSV, Markdown and LaTeX. The last two
// have its title and note, and are rounded for the eye.
func SaveTables(dir string, tables ...lsnd.Table) error {
	grids, err := gridsOf(tables)
	if err != nil {
		return err
	}
	files := table.CSVFiles("", grids)
	for i, t := range tables {
		markdown := fmt.Sprintf("## %s\n\n%s\n\n%s", table.EscapeMarkdown(t.Title), table.EscapeMarkdown(t.Note), grids[i].Markdown())
		latex := fmt.Sprintf("\\begin{table}\n\\caption{%s}\n\\footnotesize\n%s\n\\medskip\n%s\n\\end{table}\n", table.EscapeLaTeX(t.Title), grids[i].LaTeX(), table.EscapeLaTeX(t.Note))
		files = append(files, table.File{Name: grids[i].Name + ".md", Data: []byte(markdown)}, table.File{Name: grids[i].Name + ".tex", Data: []byte(latex)})
	}
	return table.WriteFiles(dir, files)
}

// SaveFrame writes any frame in the format of the path's extension: csv, json or xlsx
// with every digit, or md or tex rounded for the eye.
func SaveFrame(path string, df dataframe.DataFrame) error {
	grid, err := frame.Grid("table", df)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	var out bytes.Buffer
	switch strings.ToLower(filepath.Ext(path)) {
	case ".csv":
		out.Write(grid.CSV())
	case ".md":
		out.WriteString(grid.Markdown())
	case ".tex":
		out.WriteString(grid.LaTeX())
	case ".json":
		err = json.NewEncoder(&out).Encode(grid)
	case ".xlsx":
		err = table.WriteWorkbook(&out, []table.Grid{grid})
	default:
		err = fmt.Errorf("%s: unknown format; end the name in csv, json, xlsx, md or tex", path)
	}
	if err != nil {
		return err
	}
	return table.WriteFile(path, out.Bytes())
}
