package page

import (
	"cmp"
	"fmt"
	"slices"
	"sync"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
	"linerlab/lsnd/internal/view/readable"
)

// Table is one of a report's tables. Its grid's name suits a file or a sheet.
type Table struct {
	Title, Note string
	Grid        table.Grid
	// onScreen is worked out once, for both the HTML and the pack.
	onScreen func() []column
}

func newTable(title, note string, grid table.Grid) Table {
	return Table{
		Title:    title,
		Note:     note,
		Grid:     grid,
		onScreen: sync.OnceValue(func() []column { return laidOut(readable.OnScreen(grid)) }),
	}
}

// tablesOf leaves out a table that could not be computed, and says so. To fail would lose
// a result that may have taken hours.
func tablesOf(frames ...lsnd.Table) (tables []Table, failures []string) {
	for _, t := range frames {
		grid, err := frame.Grid(t.Name, t.Frame)
		if err != nil {
			failures = append(failures, fmt.Sprintf("The table of %s is missing: %v.", t.Name, err))
		} else {
			tables = append(tables, newTable(t.Title, t.Note, grid))
		}
	}
	return tables, failures
}

// leadingTables come first on the page. In a workbook, newer tables follow the older ones.
var leadingTables = []string{facts.SummaryName, facts.DifferencesName, facts.SeedsName, "steps", "comparison", "changes", "profit_and_loss", "services", "slots", "contributions", "not_carried", "rejections"}

// mainTables start open, and so are printed, unless they have more than mostMainRows.
var mainTables = []string{facts.SummaryName, facts.DifferencesName, facts.SeedsName, facts.RowsName, "profit_and_loss", "services", "slots", "contributions", "not_carried"}

// comparingTables stand right under the answer.
var comparingTables = []string{"steps", "comparison"}

const mostMainRows = 1000

func inReadingOrder(tables []Table) []Table {
	place := func(t Table) int {
		if at := slices.Index(leadingTables, t.Grid.Name); at >= 0 {
			return at
		}
		return len(leadingTables)
	}
	return slices.SortedStableFunc(slices.Values(tables), func(a, b Table) int { return cmp.Compare(place(a), place(b)) })
}
