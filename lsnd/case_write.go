package lsnd

import (
	"bytes"
	"fmt"
	"path/filepath"
	"strings"

	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/files/save"
	"linerlab/lsnd/internal/files/table"
)

// Write saves the case, with its levers applied, as a folder of CSV files, or as a
// workbook if the path ends in .xlsx. ReadCase gives the same case back, so Write refuses
// one that its levers have taken beyond the limits on input.
//
// It refuses to replace a file that the case was read from, that Linerlab did not write,
// or that has been edited since. It also refuses a folder with other tables of a case,
// such as fleet.csv, which would be read together with these.
func (c Case) Write(path string) error {
	if err := c.Err(); err != nil {
		return err
	}
	if _, err := casefile.Reopened(c.data); err != nil {
		return fmt.Errorf("%s is not written, since it would not open again: %w", path, err)
	}
	grids := casefile.Grids(c.data)
	batch := save.Batch{Dir: path, Kind: save.Loose, Maker: save.Export, Files: table.CSVFiles("", grids)}
	if strings.EqualFold(filepath.Ext(path), ".xlsx") {
		var book bytes.Buffer
		if err := table.WriteWorkbook(&book, grids); err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
		batch = save.OneFile(path, save.Export, book.Bytes())
	}
	batch.Sources = c.sources
	return batch.WriteOrRefuse()
}
