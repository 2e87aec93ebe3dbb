// Package bundle lays results, studies and tables out as the files of a folder. Package
// save writes them.
package bundle

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/files/save"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/output/page"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
)

const (
	workbookName = "results.xlsx"
	pageName     = "report.html"
	// longestName is Excel's limit for a sheet.
	longestName = 31
)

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
	safe := strings.Map(func(r rune) rune {
		if r == '-' || spelling.Fold(string(r)) != "" {
			return r
		}
		return '_'
	}, name)
	runes := []rune(strings.Trim(safe, "_-"))
	if len(runes) == 0 {
		return "table"
	}
	return string(runes[:min(len(runes), longestName)])
}

// runBatch has the files that results and studies both have: the page, its tables as CSV and as
// a workbook, the case, and the record.
func runBatch[Record any](dir string, kind save.Kind, c lsnd.Case, networks []lsnd.Network, p *page.Page, record Record) (save.Batch, error) {
	batch := save.Batch{Dir: dir, Kind: kind}
	for _, n := range networks {
		batch.Sources = append(batch.Sources, facts.SourcesOf(c, n)...)
	}
	var html []byte
	var book bytes.Buffer
	var grids []table.Grid
	for _, t := range p.Tables {
		grids = append(grids, t.Grid)
	}
	var group errgroup.Group
	group.Go(func() (err error) {
		batch.Files, err = inputFiles(dir, c)
		return err
	})
	group.Go(func() (err error) {
		html, err = p.HTML()
		return err
	})
	group.Go(func() error { return table.WriteWorkbook(&book, grids) })
	if err := group.Wait(); err != nil {
		return batch, err
	}
	batch.Add(workbookName, book.Bytes())
	batch.Add(pageName, html)
	for _, grid := range grids {
		batch.Add(csvName(dir, grid.Name), grid.CSV())
	}
	data, err := json.Marshal(record)
	batch.Add(kind.Record(), data)
	return batch, err
}

// csvName is the file for a run's table. In a case's own folder it must not pass for part
// of the case, as transit_days.csv would for its limits.
func csvName(dir, tableName string) string {
	name := tableName + ".csv"
	if casefile.TableInFile(name) != "" && holdsDemand(dir) {
		return "result_" + name
	}
	return name
}

// holdsDemand reports whether a folder has the table that every case needs.
func holdsDemand(dir string) bool {
	entries, _ := os.ReadDir(filepath.Clean(dir)) // a missing folder has none
	return slices.ContainsFunc(entries, func(entry os.DirEntry) bool {
		return casefile.TableInFile(entry.Name()) == "demand" || strings.Contains(strings.ToLower(entry.Name()), "demand")
	})
}

// inputFiles hold the case before any levers. If this run read that very case from the
// folder's own inputs, they stay as they are, however they are laid out.
func inputFiles(dir string, c lsnd.Case) ([]table.File, error) {
	files, err := caseFiles(c)
	if err != nil {
		return nil, err
	}
	asRead := slices.Clone(files)
	for i, file := range files {
		path := filepath.Join(dir, file.Name)
		data, _ := os.ReadFile(path) // an input of this run has been read before
		if !facts.SourcesOf(c, lsnd.Network{}).Has(path) || data == nil {
			return files, nil
		}
		asRead[i].Data = data
	}
	if holdsCase(filepath.Join(dir, save.InputsDir), files) {
		return asRead, nil
	}
	return files, nil
}

func caseFiles(c lsnd.Case) ([]table.File, error) {
	grids, err := gridsOf(c.Base().Tables())
	return table.CSVFiles(save.InputsDir, grids), err
}

// holdsCase reports whether the case in a folder would be written as the given files.
func holdsCase(dir string, want []table.File) bool {
	c, err := lsnd.ReadCase(dir)
	if err != nil {
		return false
	}
	got, err := caseFiles(c)
	return err == nil && slices.EqualFunc(got, want, func(a, b table.File) bool { return bytes.Equal(a.Data, b.Data) })
}

// checkRun is Check for a run that has yet to be made, with some tables and other files.
func checkRun(dir string, kind save.Kind, c lsnd.Case, n lsnd.Network, tables []string, others ...string) error {
	if err := c.Err(); err != nil {
		return err
	}
	inputs, err := inputFiles(dir, c)
	if err != nil {
		return err
	}
	names := append([]string{kind.Record(), workbookName, pageName}, others...)
	for _, name := range tables {
		names = append(names, csvName(dir, name))
	}
	return save.Batch{Dir: dir, Kind: kind, Files: inputs, Sources: facts.SourcesOf(c, n)}.Check(names...)
}
