// Package frame converts between gota's frames, which users see, and grids,
// which the library works on.
package frame

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/go-gota/gota/dataframe"
	"github.com/go-gota/gota/series"

	"linerlab/lsnd/internal/files/table"
)

// From makes a frame of typed series.
func From(grid table.Grid) dataframe.DataFrame {
	columns := make([]series.Series, len(grid.Columns))
	for i, column := range grid.Columns {
		// gota takes a nil slice for one row, hence the copies.
		switch {
		case column.Whole:
			columns[i] = series.New(append([]float64{}, column.Numbers...), series.Int, column.Name)
		case column.Numeric:
			columns[i] = series.New(append([]float64{}, column.Numbers...), series.Float, column.Name)
		case slices.Contains(column.Texts, "NaN"):
			// gota takes that text for no value, unless it comes from another series.
			columns[i] = series.New(series.Strings(column.Texts), series.String, column.Name)
		default:
			columns[i] = series.New(append([]string{}, column.Texts...), series.String, column.Name)
		}
	}
	return dataframe.New(columns...)
}

// OrError is From, unless the grid could not be made.
func OrError(grid table.Grid, err error) dataframe.DataFrame {
	if err != nil {
		return dataframe.DataFrame{Err: err}
	}
	return From(grid)
}

// Grid takes a frame apart, or returns its error.
func Grid(name string, df dataframe.DataFrame) (table.Grid, error) {
	grid := table.Grid{Name: name}
	if df.Err != nil {
		return grid, df.Err
	} else if df.Ncol() == 0 {
		return grid, errors.New("the frame has no columns")
	}
	for _, name := range df.Names() {
		s := df.Col(name)
		column := table.Column{Name: name, Numeric: s.Type() == series.Float || s.Type() == series.Int, Whole: s.Type() == series.Int}
		if column.Numeric {
			column.Numbers = s.Float()
		} else {
			column.Texts = s.Records()
			for i, missing := range s.IsNaN() {
				if missing {
					column.Texts[i] = ""
				}
			}
		}
		grid.Columns = append(grid.Columns, column)
	}
	return grid, nil
}

// Gaps are the missing values in one column.
type Gaps struct {
	Name string
	// FirstRow counts from 1.
	FirstRow, Count int
}

// MissingTexts lists the columns of text that have missing values. An empty text is not missing.
func MissingTexts(df dataframe.DataFrame) (columns []Gaps) {
	for _, name := range df.Names() {
		s := df.Col(name)
		if s.Type() != series.String || !s.HasNaN() {
			continue
		}
		missing := s.IsNaN()
		gaps := Gaps{Name: name, FirstRow: slices.Index(missing, true) + 1}
		for _, isMissing := range missing {
			if isMissing {
				gaps.Count++
			}
		}
		columns = append(columns, gaps)
	}
	return columns
}

// Reader fetches columns by name, and remembers the first that is missing.
type Reader struct {
	table.Grid
	Err error
}

// Read starts on a frame.
func Read(df dataframe.DataFrame) *Reader {
	grid, err := Grid("", df)
	return &Reader{grid, err}
}

// Find returns a column, or nil.
func (r *Reader) Find(name string) *table.Column {
	for i := range r.Columns {
		if r.Columns[i].Name == name {
			return &r.Columns[i]
		}
	}
	return nil
}

// Numbers returns a numeric column; it is all NaN if there is none.
func (r *Reader) Numbers(name string) []float64 {
	if column := r.Find(name); column != nil && column.Numeric {
		return column.Numbers
	}
	r.fail("numeric column", name)
	numbers := make([]float64, r.Rows())
	for i := range numbers {
		numbers[i] = math.NaN()
	}
	return numbers
}

// Texts returns any column as text; it is all blank if there is none.
func (r *Reader) Texts(name string) []string {
	texts, column := make([]string, r.Rows()), r.Find(name)
	if column == nil {
		r.fail("column", name)
		return texts
	}
	for i := range texts {
		if texts[i] = column.Cell(i); column.Numeric {
			texts[i] = fmt.Sprintf("%.10g", column.Numbers[i])
		}
	}
	return texts
}

func (r *Reader) fail(what, name string) {
	if r.Err == nil {
		r.Err = fmt.Errorf("the frame has no %s %q", what, name)
	}
}
