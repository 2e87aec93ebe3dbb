package page

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/bidi"
	"golang.org/x/text/width"

	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/view/readable"
)

// This file decides which of a table's columns name its rows, and how the table fits on paper.

// Widths are in digits of the print font. They agree with style/8-print.css.
const (
	// paperWidth is that of A4 between its margins, less some room for a wider font.
	paperWidth  = 118
	cellPadding = 2
	// Longer text wraps, also on the screen, and gets about this width.
	longestUnwrapped = 40
)

// column is a column as the page shows it.
type column struct {
	readable.Column
	// isRowName is set for the columns that tell the rows apart. They stay in sight as a wide
	// table scrolls, and are repeated in each of its bands.
	isRowName bool
	// band is the part of the table that it is printed in. The bands of a wide table follow each other.
	band int
}

func laidOut(shown []readable.Column) []column {
	columns, widths := make([]column, len(shown)), make([]int, len(shown))
	for i, c := range shown {
		columns[i], widths[i] = column{Column: c}, printWidth(c)
		if slices.Contains(sequenceColumns, c.Name) {
			keepLeftToRight(c.Cells)
		}
	}
	room := paperWidth - markRowNames(columns, widths)
	band, used := 0, 0
	for i := range columns {
		if columns[i].isRowName {
			continue
		}
		if used > 0 && used+widths[i] > room {
			band, used = band+1, 0
		}
		columns[i].band, used = band, used+widths[i]
	}
	return columns
}

// isFigure is false for the numbers that only say which row it is.
func (c column) isFigure() bool {
	return c.Numeric && c.Name != "leg" && lever.Named(c.Name) == nil
}

// markRowNames takes the first column, and each further one that tells more rows apart, holds
// names and leaves a third of the paper free. It returns their width.
func markRowNames(columns []column, widths []int) (used int) {
	var names []string
	distinct := 0
	for i, c := range columns {
		holdsNames := !c.isFigure() && !slices.Contains(sequenceColumns, c.Name)
		if i > 0 && (!holdsNames || distinct == len(c.Cells) || used+widths[i] > paperWidth*2/3) {
			continue
		}
		longer := slices.Clone(c.Cells)
		for row, name := range names {
			longer[row] += "\x00" + name
		}
		if count := len(slices.Compact(slices.Sorted(slices.Values(longer)))); count > distinct {
			names, distinct, used = longer, count, used+widths[i]
			columns[i].isRowName = true
		}
	}
	return used
}

// printWidth is the least that a column needs. Its header wraps between words.
func printWidth(c readable.Column) int {
	const boldFactor = 1.15
	widest := 0.0
	for word := range strings.FieldsSeq(c.Title + " " + c.Unit) {
		widest = max(widest, boldFactor*textWidth(word))
	}
	if isLong(c.Title) {
		widest = longestUnwrapped
	}
	for _, cell := range c.Cells {
		widest = max(widest, textWidth(cell))
	}
	return int(math.Round(widest)) + cellPadding
}

func isLong(text string) bool { return utf8.RuneCountInString(text) > longestUnwrapped }

// textWidth allows for capitals, and for East Asian letters.
func textWidth(text string) float64 {
	const capitalFactor = 1.3
	if isLong(text) {
		return longestUnwrapped
	}
	sum := 0.0
	for _, letter := range text {
		switch {
		case width.LookupRune(letter).Kind() == width.EastAsianWide:
			sum += 2
		case 'A' <= letter && letter <= 'Z':
			sum += capitalFactor
		default:
			sum++
		}
	}
	return sum
}

// sequenceColumns list names whose order matters.
var sequenceColumns = []string{"calls", "path"}

// A left-to-right mark at each separator stops two Arabic or Hebrew names from changing places.
var separatorMarks = strings.NewReplacer(" > ", "\u200e > ", " [", "\u200e [", "] ", "\u200e] ")

func keepLeftToRight(cells []string) {
	isRightToLeft := func(letter rune) bool {
		properties, _ := bidi.LookupRune(letter)
		return properties.Class() == bidi.R || properties.Class() == bidi.AL
	}
	for i, cell := range cells {
		if strings.ContainsFunc(cell, isRightToLeft) {
			cells[i] = separatorMarks.Replace(cell)
		}
	}
}
