// Package latex sets tables for print. What it writes needs no package, compiles with pdflatex, and
// fits the page of the class article.
//
// TeX breaks neither a float nor a tabular, so the breaks are chosen here, from the widths of the
// letters (letters.go). Long texts are wrapped, a wide table is cut into bands of columns, and a long
// one into parts (layout.go).
package latex

import (
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/view/readable"
)

// Table is plain text, which is escaped when it is written.
type Table struct {
	// Name makes the label, as in tab:a1.
	Name, Caption, Note string
	// Number, if set, stands in place of the document's own.
	Number string
	Body
}

// Worded turns a name such as oil_prices into a header or a caption.
func Worded(name string) string { return wording.Capitalised(strings.ReplaceAll(name, "_", " ")) }

// Body is a table's cells.
type Body struct {
	Columns []Column
	// Key says how to read the cells, on every page.
	Key string
	// Stubs is how many of the first columns name a row. Each band repeats them.
	Stubs int
	// FootRows is how many of the last rows stand under a rule of their own.
	FootRows int
	// IsRagged lets a band leave out the rows in which it has nothing but stubs.
	IsRagged bool
}

// Column has a cell for each row.
type Column struct {
	Title, Unit string
	IsNumeric   bool
	// StaysWithNext keeps two columns in one band.
	StaysWithNext bool
	Cells         []Cell
}

// Cell is one entry.
type Cell struct {
	Text     string
	IsItalic bool
}

// Cells are upright.
func Cells(texts ...string) []Cell {
	return lists.Map(texts, func(text string) Cell { return Cell{Text: text} })
}

// BodyOf words a grid's headers and rounds its numbers, as the screen does. It leaves blank columns out.
func BodyOf(g table.Grid) (b Body) {
	for i, c := range readable.OnScreen(g) {
		if isBlank := len(c.Cells) > 0 && slices.Max(c.Cells) == ""; isBlank && i > 0 {
			continue
		}
		column := Column{Title: c.Title, Unit: c.Unit, IsNumeric: c.Numeric, Cells: Cells(c.Cells...)}
		if c.Title == c.Name {
			column.Title, column.Unit = plainHeader(c.Column)
		}
		if !strings.Contains(column.Title, "=") { // a scenario's levers stay as they are typed
			column.Title = Worded(column.Title)
		}
		b.Columns = append(b.Columns, column)
	}
	for i := 1; i < len(b.Columns); i++ {
		b.Columns[i-1].StaysWithNext = b.Columns[i].Title == readable.IntervalTitle && b.Columns[i-1].IsNumeric
	}
	b.Stubs = stubsOf(b.Columns)
	return b
}

// plainHeader is for a user's own column. The screen keeps its name, which is for use in code.
func plainHeader(column table.Column) (title, unit string) {
	q := readable.QuantityOf(column)
	if q.IsShare || q.Title == "" {
		return column.Name, ""
	}
	return q.Title, q.Unit
}

// stubsOf is the fewest first columns that tell all rows apart, or 1 if a few do not.
func stubsOf(columns []Column) int {
	const mostStubs = 4
	if len(columns) == 0 {
		return 0
	}
	names := make([]string, len(columns[0].Cells))
	for i, column := range columns[:min(mostStubs, len(columns))] {
		for row, cell := range column.Cells {
			names[row] += "\n" + cell.Text
		}
		if len(slices.Compact(slices.Sorted(slices.Values(names)))) == len(names) {
			return i + 1
		}
	}
	return 1
}
