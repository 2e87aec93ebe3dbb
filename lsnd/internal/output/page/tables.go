package page

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/view/frame"
	"linerlab/lsnd/internal/view/readable"
)

// The names of a report's summary, and of a study's rows and its test.
const (
	SummaryName = "summary"
	RowsName    = "results"
	TestName    = "test"
)

// Table is one of a report's tables. Its grid's name suits a file or a sheet.
type Table struct {
	Title, Note string
	Grid        table.Grid
	// onScreen is the header and then the rows, rounded for the eye.
	onScreen func() [][]string
}

func newTable(title, note string, grid table.Grid) Table {
	return Table{
		Title:    title,
		Note:     note,
		Grid:     grid,
		onScreen: sync.OnceValue(func() [][]string { return readable.OnScreen(grid, grid.Rows()) }),
	}
}

func tablesOf(frames ...lsnd.Table) (tables []Table, err error) {
	for _, t := range frames {
		grid, err := frame.Grid(t.Name, t.Frame)
		if err != nil {
			return nil, fmt.Errorf("table %s: %w", t.Name, err)
		}
		tables = append(tables, newTable(t.Title, t.Note, grid))
	}
	return tables, nil
}

// leadingTables come first on the page. In a workbook, newer tables follow the older ones.
var leadingTables = []string{SummaryName, "changes", "profit_and_loss", "services", "contributions", "not_carried", "rejections"}

func inReadingOrder(tables []Table) []Table {
	place := func(t Table) int {
		if at := slices.Index(leadingTables, t.Grid.Name); at >= 0 {
			return at
		}
		return len(leadingTables)
	}
	return slices.SortedStableFunc(slices.Values(tables), func(a, b Table) int { return cmp.Compare(place(a), place(b)) })
}

func firstRows(grid table.Grid, rows int) table.Grid {
	grid.Columns = slices.Clone(grid.Columns)
	for i, column := range grid.Columns {
		grid.Columns[i].Numbers = column.Numbers[:min(rows, len(column.Numbers))]
		grid.Columns[i].Texts = column.Texts[:min(rows, len(column.Texts))]
	}
	return grid
}

// splitHeader takes the unit off a header such as "Profit (M USD a year)". A header that is
// just its column's name, such as a port's, stays whole.
func splitHeader(header string, column table.Column) (title, unit string) {
	at := strings.LastIndex(header, " (")
	if at < 0 || !strings.HasSuffix(header, ")") || header == column.Name {
		return header, ""
	}
	return header[:at], header[at+2 : len(header)-1]
}
