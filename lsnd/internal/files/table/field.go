package table

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/units"
)

// maxColumns is how far to the right a field's header may stand.
const maxColumns = 500

// Field is a column that a reader looks for.
type Field struct {
	Name string
	// Aliases are other headers for it, the best first. All are compared folded, and a
	// header may add its unit to any of them.
	Aliases []string
	// Match, if set, accepts further headers where none of those stands.
	Match func(Heading) bool
	// Required columns must be there, and filled unless they MayBeBlank.
	Required, MayBeBlank bool
	// A Key says what a row is about, so "Total" there makes it a total.
	Key bool
	// NoTotal, if set, matches a cell that only a row of data has, whatever the row is called.
	NoTotal *regexp.Regexp
	// PlaceInList, if set, lets a list go on in other columns: in those without a header that follow at
	// once, and then in those to whose headers it gives a number above 0.
	PlaceInList func(Heading) int

	Numeric bool
	// Measure gives the units that its header and its cells may name.
	Measure units.Measure
	// Signed numbers may be negative. Small ones never reach a thousand, and Large
	// ones never have three decimals.
	Signed, Small, Large bool
	// Additive numbers add up over rows, so one cell cannot stand for several rows.
	Additive bool
}

// Heading is a header, split into words with its symbols spelled out.
type Heading struct {
	Words []string
	// Folded is the words run together.
	Folded string
	// plain and unbracketed are the header folded without its symbols, and without
	// what it has in brackets.
	plain, unbracketed string
}

var bracketed = regexp.MustCompile(`\(.*\)|\[.*\]`)

// HeadingOf splits a header.
func HeadingOf(header string) Heading {
	words := units.Words(header)
	return Heading{
		Words:       words,
		Folded:      strings.Join(words, ""),
		plain:       spelling.Fold(header),
		unbracketed: spelling.Fold(bracketed.ReplaceAllString(header, "")),
	}
}

// Mentions reports whether any of the folded texts is part of the heading.
func (h Heading) Mentions(texts ...string) bool {
	return slices.ContainsFunc(texts, func(text string) bool { return strings.Contains(h.Folded, text) })
}

// HasWord reports whether any of the words stands alone in the heading.
func (h Heading) HasWord(words ...string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return slices.Contains(h.Words, word) })
}

// remarks are words that change nothing in the meaning of a column of numbers.
var remarks = regexp.MustCompile(`^(optional|required|approx|est|wgs84|wgs|84|(fy)?20\d\d)$`)

// withoutUnit is the heading folded without the field's units. A column of text has
// no units, so whatever it has in brackets is a remark.
func (f *Field) withoutUnit(h Heading) string {
	if !f.Numeric {
		return h.unbracketed
	}
	var rest strings.Builder
	for _, word := range h.Words {
		if !f.Measure.Knows(word) && !units.IsFiller(word) && !remarks.MatchString(word) {
			rest.WriteString(word)
		}
	}
	return rest.String()
}

// fit says how well a column suits a field. Lower is better, by form and then by alias.
type fit struct {
	field, column int
	form, alias   int
}

func (a fit) compare(b fit) int { return cmp.Or(a.form-b.form, a.alias-b.alias) }

// fitOf compares a heading with the field's folded name and aliases.
func (f *Field) fitOf(h Heading, spellings []string) (form, alias int, fits bool) {
	forms := []string{h.Folded, h.plain, f.withoutUnit(h)}
	for form, text := range forms {
		if alias := slices.Index(spellings, text); alias >= 0 {
			return form, alias, true
		}
	}
	return len(forms), 0, f.Match != nil && f.Match(h)
}

// fitsOf lists every column that suits a field, the best fits first.
func fitsOf(header Row, fields []Field) (fits []fit) {
	headings := make([]Heading, min(len(header.Cells), maxColumns))
	for column := range headings {
		if cell := header.Cells[column]; !isPlainNumber(cell) && len(cell) < longestHeader {
			headings[column] = HeadingOf(cell)
		}
	}
	for i, field := range fields {
		spellings := lists.Map(append([]string{field.Name}, field.Aliases...), spelling.Fold)
		for column, heading := range headings {
			if heading.Folded == "" {
				continue
			}
			if form, alias, suits := field.fitOf(heading, spellings); suits {
				fits = append(fits, fit{field: i, column: column, form: form, alias: alias})
			}
		}
	}
	slices.SortStableFunc(fits, fit.compare)
	return fits
}

// longestHeader keeps the search for a header from reading whole paragraphs.
const longestHeader = 200

// bind finds each field's column. Twins names two columns that fit a field equally well.
func bind(header Row, fields []Field) (columns map[string]*boundField, twins string) {
	columns = map[string]*boundField{}
	fits := fitsOf(header, fields)
	chosen, taken := map[int]fit{}, map[int]bool{}
	for _, f := range fits {
		field := fields[f.field]
		if columns[field.Name] == nil && !taken[f.column] {
			columns[field.Name] = &boundField{Field: field, index: f.column}
			chosen[f.field] = f
			taken[f.column] = true
		}
	}
	for _, f := range fits {
		if best := chosen[f.field]; !taken[f.column] && f.compare(best) == 0 {
			twins = fmt.Sprintf("%s and %s", wording.Quote(header.Cells[best.column]), wording.Quote(header.Cells[f.column]))
		}
	}
	return columns, twins
}

func missing(columns map[string]*boundField, fields []Field) (names []string) {
	for _, field := range fields {
		if field.Required && columns[field.Name] == nil {
			names = append(names, field.Name)
		}
	}
	return names
}
