package table

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/units"
)

// Table is a sheet whose columns are known.
type Table struct {
	File string
	Rows []Row
	// Title is the text above the header.
	Title string

	sheet   *Sheet
	header  Row
	columns map[string]*boundField
	log     *Log
}

// Table finds the header, or logs what it lacks and returns nil. Its rows are those
// that hold data: a row of units, totals and comments are left out.
func (s *Sheet) Table(fields []Field, log *Log) *Table {
	found := s.headerFor(fields)
	header := found.headerWithUnits()
	columns, twins := bind(header, fields)
	if names := missing(columns, fields); len(names) > 0 {
		log.Add(Problem{
			File:   s.File,
			Row:    header.Number,
			Column: names[0],
			Cause:  "no header has the column " + strings.Join(names, " or "),
			Fix:    "start with a header row that has " + strings.Join(missing(nil, fields), ", "),
		})
		s.warnOfRefused(s.rows[:min(len(s.rows), len(found.above)+1)], log)
		return nil
	}
	if twins != "" {
		log.Add(Problem{File: s.File, Row: header.Number, Cause: "the columns " + twins + " mean the same", Fix: "keep one"})
		return nil
	}
	t := s.newTable(found, columns, log)
	t.header = header
	for _, field := range columns {
		field.findFurther(header, t.width())
	}
	read := t.columnsRead()
	t.dropStruckRows(read)
	t.learnStyles()
	t.dropTotals()
	for _, field := range t.fieldsInOrder() {
		t.AssumeUnit(field.Name, header.Cell(field.index))
		if field.Numeric {
			t.warnOfLostThousands(field, []int{field.index})
		}
	}
	t.logRefused(func(_ Row, column int) bool { return slices.Contains(read, column) })
	return t
}

// width counts the columns. A workbook's rows may be longer than its header.
func (t *Table) width() int {
	width := len(t.header.Cells)
	for _, row := range t.Rows {
		width = max(width, len(row.Cells))
	}
	return width
}

func (t *Table) columnsRead() []int {
	return slices.Concat(lists.Map(t.fieldsInOrder(), (*boundField).allColumns)...)
}

func (t *Table) fieldsInOrder() []*boundField {
	return slices.SortedFunc(maps.Values(t.columns), func(a, b *boundField) int { return a.index - b.index })
}

func (s *Sheet) newTable(found layout, columns map[string]*boundField, log *Log) *Table {
	t := &Table{File: s.File, sheet: s, header: found.header, columns: columns, log: log}
	s.warnOfLooks(log)
	s.warnOfRefused(found.above, log)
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
		case slices.Equal(row.Cells, found.header.Cells), slices.Equal(row.Cells, found.unitRow.Cells), isComment(row), isRule(row):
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

// commentStart matches a comment or a footnote.
var commentStart = regexp.MustCompile(`(?i)^(# |[*†‡¹²³⁴-⁹]|(notes?|sources?|nb):)`)

func isComment(row Row) bool {
	hasMore := slices.ContainsFunc(row.Cells[1:], func(cell string) bool { return cell != "" })
	return !hasMore && commentStart.MatchString(row.Cells[0])
}

// isRule reports whether a row has only dashes and the like.
func isRule(row Row) bool {
	return !slices.ContainsFunc(row.Cells, func(cell string) bool {
		return strings.ContainsFunc(cell, func(r rune) bool { return !unicode.IsPunct(r) && !strings.ContainsRune("=` ", r) })
	})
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

// Unread lists the columns that no field claimed. One without a header counts if it holds
// numbers, unless it is the first, which only counts the rows.
func (t *Table) Unread() (columns []int) {
	read := t.columnsRead()
	for column, header := range t.header.Cells {
		if !slices.Contains(read, column) && (header != "" || (column > 0 && t.HasNumbers(column))) {
			columns = append(columns, column)
		}
	}
	return columns
}

// HasNumbers reports whether any cell of a column holds a number, with or without a unit.
func (t *Table) HasNumbers(column int) bool {
	isForeign := func(word string) bool { return !units.IsUnit(word) && !units.IsFiller(word) }
	return slices.ContainsFunc(t.Rows, func(row Row) bool {
		number, unit := splitUnit(row.Cell(column))
		_, isRefused := t.sheet.refusalAt(row, column)
		return isRefused || (isNumber(number) && !slices.ContainsFunc(unit, isForeign))
	})
}

// Problem logs an error in a cell.
func (t *Table) Problem(row Row, field, cause, fix string) {
	t.log.Add(t.problemIn(row, field, cause, fix))
}

// Warn logs a doubt about a cell.
func (t *Table) Warn(row Row, field, cause, fix string) {
	problem := t.problemIn(row, field, cause, fix)
	problem.Warning = true
	t.log.Add(problem)
}

func (t *Table) problemIn(row Row, field, cause, fix string) Problem {
	if header := t.Header(field); header != "" {
		field = header
	}
	return Problem{File: t.File, Row: row.Number, Column: wording.OneLine(field), Cause: cause, Fix: fix}
}
