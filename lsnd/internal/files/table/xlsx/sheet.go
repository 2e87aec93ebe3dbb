package xlsx

import (
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/wording"
)

// MaxCells limits a workbook, where one far-off cell can imply millions of empty ones.
const MaxCells = 20_000_000

// ErrTooManyCells says that a workbook is over MaxCells.
var ErrTooManyCells = fmt.Errorf("it is over the limit of %d cells", MaxCells)

// HowToStoreValues is the advice on formulas without a value. LibreOffice would save a script's 0 as it is.
const HowToStoreValues = "open the workbook in a spreadsheet and save it (in LibreOffice, press Ctrl+Shift+F9 first)"

// Refusal says why a cell cannot be read as it looks, and what to do.
type Refusal struct{ Cause, Fix string }

// Sheet is a sheet as a person sees it.
type Sheet struct {
	Name   string
	Hidden bool
	// Cells has a row for each of the sheet's, from the first. A refused cell has a text too.
	Cells   [][]string
	Refused map[Place]Refusal
	Merged  []Area
	// Struck are the cells whose struck-out text is left out, and Marked those whose footnote mark is.
	Struck, Marked []Place
	// Computed counts the formulas that had no stored value, and have been given one.
	Computed int
	// HasConditions is set if a conditional format, which is not applied, could change what a cell says.
	HasConditions bool
	HiddenRows    []int
	// hiddenColumns has the first and the last of each stretch.
	hiddenColumns [][2]int
}

// HidesColumn reports whether a column, from 0, is hidden.
func (s *Sheet) HidesColumn(column int) bool {
	return slices.ContainsFunc(s.hiddenColumns, func(stretch [2]int) bool { return stretch[0] <= column && column <= stretch[1] })
}

// Read returns the sheets of a workbook that has at most maxBytes when it is unpacked.
func Read(data []byte, maxBytes uint64) ([]*Sheet, error) {
	a, err := openArchive(data, maxBytes)
	if err != nil {
		return nil, err
	}
	b, err := readBook(a)
	if err != nil {
		return nil, err
	}
	if err := b.makeRoom(); err != nil {
		return nil, err
	}
	computeFormulas(b)
	var sheets []*Sheet
	for _, stored := range b.sheets {
		stored.show(b)
		sheets = append(sheets, stored.Sheet)
	}
	return sheets, nil
}

// makeRoom gives each row as many Cells as reach to its last one.
func (b *book) makeRoom() error {
	count := 0
	for _, s := range b.sheets {
		for _, c := range slices.Backward(s.cells) {
			if s.Cells == nil {
				count += c.Row
				s.Cells = make([][]string, c.Row)
			}
			if s.Cells[c.Row-1] == nil {
				count += c.Column + 1
				s.Cells[c.Row-1] = make([]string, c.Column+1)
			}
			if count > MaxCells {
				return ErrTooManyCells
			}
		}
	}
	return nil
}

func (s *storedSheet) show(b *book) {
	s.Refused = map[Place]Refusal{}
	for i := range s.cells {
		c := &s.cells[i]
		text, refusal := s.shown(c, b)
		s.Cells[c.Row-1][c.Column] = text
		if refusal != nil {
			s.Refused[c.Place] = *refusal
		}
	}
}

// shown gives a cell's text, and notes what has been left out of it.
func (s *storedSheet) shown(c *cell, b *book) (string, *Refusal) {
	style := b.styles.of(c)
	content := richText{Plain: "0"} // a number is struck out or raised as a whole
	if c.kind != numberCell {
		content = *c.text
	}
	r := content.read(style.font)
	if r.hasStruck {
		s.Struck = append(s.Struck, c.Place)
	}
	if r.hasMark {
		s.Marked = append(s.Marked, c.Place)
	}
	format, text, fault := style.format(), r.text, noFault
	switch {
	case strings.TrimSpace(text) == "":
		return "", nil
	case r.mayBePower:
		return text, &Refusal{
			Cause: fmt.Sprintf("cell %s has a raised or lowered mark after a digit, which could be a footnote or a power", c.Place),
			Fix:   "take the mark out",
		}
	case c.kind == failedCell:
		return "=formula", &Refusal{
			Cause: fmt.Sprintf("the formula in cell %s has no stored value, and %s", c.Place, text),
			Fix:   HowToStoreValues + ", or type the value",
		}
	case c.kind == errorCell:
		return text, &Refusal{Cause: fmt.Sprintf("cell %s shows the error %s", c.Place, wording.Quote(text)), Fix: "mend its formula, or type the value"}
	case c.kind == numberCell:
		text, fault = format.showNumber(c.number, b.countsFrom1904)
	case c.kind == textCell:
		text, fault = format.showText(text)
	}
	if fault != noFault {
		return text, &Refusal{
			Cause: fmt.Sprintf("cell %s holds %s, but its format %s %s", c.Place, wording.Quote(text), wording.Quote(format.code), fault),
			Fix:   "give it the format General, and check that it then shows what you mean",
		}
	}
	return text, nil
}
