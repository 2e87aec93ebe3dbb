package table

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
)

// Column is a named column of numbers or of text. NaN stands for no value.
type Column struct {
	Name    string
	Numeric bool
	// Whole marks counts, which frames hold as integers.
	Whole   bool
	Numbers []float64
	Texts   []string
}

// Grid is a table to be written or shown.
type Grid struct {
	Name    string
	Columns []Column
}

// Rows counts the rows.
func (g Grid) Rows() int {
	if len(g.Columns) == 0 {
		return 0
	}
	return len(g.Columns[0].Numbers) + len(g.Columns[0].Texts)
}

// Cell writes one cell in full.
func (c Column) Cell(row int) string {
	if c.Numeric {
		return wording.FormatNumber(c.Numbers[row])
	}
	return c.Texts[row]
}

// Sheet turns a grid back into input.
func (g Grid) Sheet() *Sheet {
	return FromRecords(g.Name, g.records())
}

func (g Grid) records() [][]string {
	records := make([][]string, g.Rows()+1)
	for _, column := range g.Columns {
		records[0] = append(records[0], column.Name)
		for i := range g.Rows() {
			if column.Numeric {
				records[i+1] = append(records[i+1], column.Cell(i))
			} else {
				records[i+1] = append(records[i+1], guarded(column.Texts[i]))
			}
		}
	}
	return records
}

// WithoutBlank drops those of the named columns that hold nothing but blanks and zeros.
func (g Grid) WithoutBlank(names ...string) Grid {
	g.Columns = slices.DeleteFunc(slices.Clone(g.Columns), func(c Column) bool {
		return slices.Contains(names, c.Name) &&
			!slices.ContainsFunc(c.Numbers, func(v float64) bool { return v != 0 && !math.IsNaN(v) }) &&
			!slices.ContainsFunc(c.Texts, func(text string) bool { return text != "" })
	})
	return g
}

// Builder makes a grid with a row for each item, a column at a time.
type Builder[T any] struct {
	Grid
	items []T
}

// Build starts a grid.
func Build[T any](name string, items []T) *Builder[T] {
	return &Builder[T]{Grid{Name: name}, items}
}

// Items are what the rows are made from.
func (b *Builder[T]) Items() []T { return b.items }

// Indices is 0 to n-1, for a grid whose rows are known by number.
func Indices(n int) []int {
	indices := make([]int, n)
	for i := range indices {
		indices[i] = i
	}
	return indices
}

// Text adds a column of text.
func (b *Builder[T]) Text(name string, value func(T) string) *Builder[T] {
	b.Columns = append(b.Columns, Column{Name: name, Texts: lists.Map(b.items, value)})
	return b
}

// Number adds a column of numbers.
func (b *Builder[T]) Number(name string, value func(T) float64) *Builder[T] {
	b.Columns = append(b.Columns, Column{Name: name, Numeric: true, Numbers: lists.Map(b.items, value)})
	return b
}

// Count adds a column of whole numbers.
func (b *Builder[T]) Count(name string, value func(T) int) *Builder[T] {
	b.Number(name, func(item T) float64 { return float64(value(item)) })
	b.Columns[len(b.Columns)-1].Whole = true
	return b
}

// Flag adds a column of "yes" and "no".
func (b *Builder[T]) Flag(name string, value func(T) bool) *Builder[T] {
	return b.Text(name, func(item T) string { return YesNo(value(item)) })
}

// YesNo writes a flag.
func YesNo(flag bool) string {
	if flag {
		return "yes"
	}
	return "no"
}

// Optional is a number, or no value where it is 0.
func Optional(value float64) float64 {
	if value == 0 {
		return math.NaN()
	}
	return value
}
