package lsnd

import (
	"bytes"
	"fmt"
	"path/filepath"
	"strings"

	"linerlab/lsnd/internal/casefile"
	"linerlab/lsnd/internal/table"
)

// Write saves the case, with its levers applied, as a folder of CSV files, or as a
// workbook if the path ends in .xlsx. ReadCase gives the same case back.
func (c Case) Write(path string) error {
	if err := c.Err(); err != nil {
		return err
	}
	grids := casefile.Grids(c.data)
	if strings.EqualFold(filepath.Ext(path), ".xlsx") {
		var book bytes.Buffer
		if err := table.WriteWorkbook(&book, grids); err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
		return table.WriteFile(path, book.Bytes())
	}
	return table.WriteFiles(path, table.CSVFiles("", grids))
}
