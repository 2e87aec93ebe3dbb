package table

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// Field is a column that a reader looks for.
type Field struct {
	Name string
	// Aliases are other headers for it. All headers are compared folded.
	Aliases []string
	// Match, if set, accepts further folded headers where none of those stands.
	Match    func(header string) bool
	Required bool
	Numeric  bool
	// Signed numbers may be negative. Small ones never reach a thousand, and Large
	// ones never have three decimals.
	Signed, Small, Large bool
}

// rank is 0 where a header is not this field's, and higher the closer it is.
func (f *Field) rank(folded string) int {
	if folded == Fold(f.Name) {
		return len(f.Aliases) + 2
	}
	if i := slices.IndexFunc(f.Aliases, func(alias string) bool { return Fold(alias) == folded }); i >= 0 {
		return len(f.Aliases) + 1 - i
	}
	if f.Match != nil && f.Match(folded) {
		return 1
	}
	return 0
}

// Table is a sheet whose columns are known.
type Table struct {
	File string
	Rows []Row
	// Title is the text above the header.
	Title string

	header  Row
	columns map[string]*boundField
	log     *Log
}

type boundField struct {
	Field
	index int
	style numberStyle
}

// bind finds each field's column. Twin is a column that fits a field as well as
// the one chosen.
func bind(header Row, fields []Field) (columns map[string]*boundField, twin string) {
	columns = map[string]*boundField{}
	folded := make([]string, min(len(header.Cells), 500))
	for i := range folded {
		folded[i] = Fold(header.Cells[i])
		if header.Cells[i] == "#calls" {
			folded[i] = "numberofcalls"
		}
	}
	for _, field := range fields {
		index, best, rival := -1, 0, ""
		for i, name := range folded {
			if name == "" {
				continue
			}
			if rank := field.rank(name); rank > best {
				index, best, rival = i, rank, ""
			} else if rank > 0 && rank == best {
				rival = fmt.Sprintf("%s and %s", Quote(header.Cells[index]), Quote(header.Cells[i]))
			}
		}
		if index >= 0 {
			columns[field.Name] = &boundField{Field: field, index: index}
			folded[index] = ""
			twin = max(twin, rival)
		}
	}
	return columns, twin
}

func missing(columns map[string]*boundField, fields []Field) (names []string) {
	for _, field := range fields {
		if field.Required && columns[field.Name] == nil {
			names = append(names, field.Name)
		}
	}
	return names
}

func (s *Sheet) headerFor(fields []Field) layout {
	return s.findHeader(func(row Row) int {
		columns, _ := bind(row, fields)
		if len(missing(columns, fields)) == 0 {
			return len(fields) + len(columns)
		}
		return len(columns)
	})
}

// Has reports whether the sheet has a header with all the required fields.
func (s *Sheet) Has(fields []Field) bool {
	return s.headerFor(fields).score > len(fields)
}

// Table finds the header, or logs what it lacks and returns nil.
func (s *Sheet) Table(fields []Field, log *Log) *Table {
	found := s.headerFor(fields)
	columns, twin := bind(found.header, fields)
	if names := missing(columns, fields); len(names) > 0 {
		log.Add(Problem{File: s.File, Row: found.header.Number, Column: names[0],
			Cause: "no header has the column " + strings.Join(names, " or "),
			Fix:   "start with a header row that has " + strings.Join(missing(nil, fields), ", ")})
		return nil
	}
	if twin != "" {
		log.Add(Problem{File: s.File, Row: found.header.Number, Cause: "the columns " + twin + " mean the same", Fix: "keep one"})
		return nil
	}
	t := s.newTable(found, columns, log)
	t.learnStyles()
	return t
}

func (s *Sheet) newTable(found layout, columns map[string]*boundField, log *Log) *Table {
	t := &Table{File: s.File, header: found.header, columns: columns, log: log}
	for _, row := range found.above {
		t.Title += strings.Join(row.Cells, " ") + " "
	}
	for _, field := range columns {
		field.style = numberStyle{delimiter: found.delimiter, small: field.Small, large: field.Large, pointDecimal: s.PointDecimal}
	}
	width := len(found.header.Cells)
	rows := s.rowsBelow(found)
	t.Rows = make([]Row, 0, len(rows))
	for _, row := range rows {
		switch {
		case slices.Equal(row.Cells, found.header.Cells), isComment(row):
		case found.delimiter != 0 && len(row.Cells) > width && strings.Join(row.Cells[width:], "") != "":
			t.Problem(row, "", fmt.Sprintf("the row has %d cells and the header has %d", len(row.Cells), width),
				fmt.Sprintf("put quotes round any cell that holds %q", found.delimiter))
		case found.delimiter != 0 && slices.ContainsFunc(row.Cells, func(cell string) bool { return swallowsRows(cell, found.delimiter, width) }):
			t.Problem(row, "", "a quote opens here and runs on into the next rows", "close or remove the quote")
		default:
			t.Rows = append(t.Rows, row)
		}
	}
	return t
}

func isComment(row Row) bool {
	return strings.HasPrefix(row.Cells[0], "# ") && strings.Join(row.Cells[1:], "") == ""
}

func swallowsRows(cell string, delimiter rune, width int) bool {
	_, later, found := strings.Cut(cell, "\n")
	return found && strings.Count(later, string(delimiter)) >= max(1, width-1)
}

func (t *Table) learnStyles() {
	for _, field := range t.columns {
		for i := 0; field.Numeric && i < len(t.Rows); i++ {
			field.style.column.observe(t.Rows[i].Cell(field.index))
		}
	}
	t.shareHabits()
}

// shareHabits tells each column what the rest of its file shows, and what the earlier
// files of the same run and delimiter did.
func (t *Table) shareHabits() {
	var file habits
	for _, field := range t.columns {
		file = file.and(field.style.column)
	}
	if t.log.habits == nil {
		t.log.habits = map[rune]habits{}
	}
	for _, field := range t.columns {
		field.style.file = file
		field.style.folder = t.log.habits[field.style.delimiter].and(file)
		t.log.habits[field.style.delimiter] = field.style.folder
	}
}

// Header returns a field's header as the user wrote it, or "" if it is absent.
func (t *Table) Header(field string) string {
	if bound := t.columns[field]; bound != nil {
		return t.header.Cell(bound.index)
	}
	return ""
}

// HeaderRow is the header, for problems that lie in it.
func (t *Table) HeaderRow() Row { return t.header }

// Unused lists the headers that no field claimed.
func (t *Table) Unused() []string {
	headers := slices.Clone(t.header.Cells)
	for _, field := range t.columns {
		headers[field.index] = ""
	}
	return slices.DeleteFunc(headers, func(header string) bool { return header == "" })
}

// Text returns a cell, or "" where the column is absent.
func (t *Table) Text(row Row, field string) string {
	if bound := t.columns[field]; bound != nil {
		return row.Cell(bound.index)
	}
	return ""
}

// IsBlank reports whether a cell that should hold a number holds none.
func IsBlank(cell string) bool {
	return cell == "" || cell == "-" || cell == "–" || cell == "—" || strings.EqualFold(cell, "null")
}

// Number returns a cell's number. It is not ok if the cell is blank or wrong; a
// wrong cell is logged, and so is a blank one in a required column.
func (t *Table) Number(row Row, field string) (value float64, ok bool) {
	bound := t.columns[field]
	if bound == nil {
		return 0, false
	}
	if IsBlank(row.Cell(bound.index)) {
		if bound.Required {
			t.Problem(row, field, "the number is missing", "fill it in, or delete the row")
		}
		return 0, false
	}
	return t.number(row, bound.index, row.Cell(bound.index), bound)
}

// NumberIn is Number for a part of a cell that holds a list.
func (t *Table) NumberIn(row Row, field, part string) (value float64, ok bool) {
	bound := t.columns[field]
	return t.number(row, bound.index, part, bound)
}

func (t *Table) number(row Row, index int, cell string, field *boundField) (float64, bool) {
	value, cause, fix := field.style.read(cell)
	switch {
	case cause != "":
	case value < 0 && !field.Signed:
		cause, fix = Quote(cell)+" is negative", "write 0 or more"
	case math.Abs(value) > MaxMagnitude:
		cause, fix = fmt.Sprintf("%s is over the limit of %g", Quote(cell), MaxMagnitude), "check its unit"
	default:
		return value, true
	}
	t.log.Add(Problem{File: t.File, Row: row.Number, Column: t.header.Cell(index), Cause: cause, Fix: fix})
	return 0, false
}

// NumberOr is Number with a default.
func (t *Table) NumberOr(row Row, field string, fallback float64) float64 {
	if value, ok := t.Number(row, field); ok {
		return value
	}
	return fallback
}

// Count is Number for a whole number.
func (t *Table) Count(row Row, field string) (int, bool) {
	value, ok := t.Number(row, field)
	if ok && (value != math.Trunc(value) || value > 1e6) {
		t.Problem(row, field, Quote(t.Text(row, field))+" is not a count", "write a whole number up to a million")
		return 0, false
	}
	return int(value), ok
}

// Flag reads yes or no, in their usual spellings. A blank is no.
func (t *Table) Flag(row Row, field string) bool {
	switch cell := t.Text(row, field); Fold(cell) {
	case "yes", "y", "true", "1", "x":
		return true
	case "no", "n", "false", "0", "":
	default:
		t.Problem(row, field, Quote(cell)+" is neither yes nor no", "write yes or no")
	}
	return false
}

// Problem logs an error in a cell.
func (t *Table) Problem(row Row, field, cause, fix string) {
	if header := t.Header(field); header != "" {
		field = header
	}
	t.log.Add(Problem{File: t.File, Row: row.Number, Column: field, Cause: cause, Fix: fix})
}
