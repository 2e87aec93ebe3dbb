package lsnd

import (
	"bytes"
	"cmp"
	"regexp"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
	"linerlab/lsnd/internal/view/latex"
)

// Table is a frame with a name that suits a file or a sheet.
type Table struct {
	Name, Title string
	// Note says where the figures come from, if that needs saying.
	Note  string
	Frame dataframe.DataFrame

	// origin is set for a table that has a layout of its own for print.
	origin *facts.Table
}

func tableOf(t facts.Table) Table {
	table := Table{Name: t.Name, Title: t.Title, Note: t.Note, Frame: frame.From(t.Grid)}
	if t.Print != nil {
		table.origin = &t
	}
	return table
}

var numberedTitle = regexp.MustCompile(`^Table ([A-Z0-9.]+): (.*)`)

// LaTeX sets the table for print, with worded headers, rounded numbers and the label tab:NAME. It needs
// no package, and fits the page of the class article: a table that is too wide or too long goes on in further
// floats. A title such as "Table A.1: Ports" gives the table that number. The paper's tables keep the
// paper's layout, unless their Frame has been changed.
func (t Table) LaTeX() (string, error) {
	grid, err := frame.Grid(t.Name, t.Frame)
	if err != nil {
		return "", err
	}
	name := cmp.Or(t.Name, "table")
	printed := latex.Table{Name: name, Caption: cmp.Or(t.Title, latex.Worded(name)), Note: t.Note}
	if parts := numberedTitle.FindStringSubmatch(t.Title); parts != nil {
		printed.Number, printed.Caption = parts[1], parts[2]
	}
	if t.origin != nil && bytes.Equal(t.origin.Grid.CSV(), grid.CSV()) {
		printed.Body = *t.origin.Print
	} else {
		printed.Body = latex.BodyOf(grid)
	}
	return printed.Floats(), nil
}
