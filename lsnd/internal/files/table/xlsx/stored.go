package xlsx

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

type cellKind uint8

const (
	numberCell cellKind = iota
	textCell
	truthCell
	errorCell
	// formulaCell lacks a value, and busyCell is being given one. A failedCell cannot be.
	formulaCell
	busyCell
	failedCell
)

// cell is a cell that is not empty, as it is stored.
type cell struct {
	Place
	kind   cellKind
	style  int32
	number float64
	// text is a formula's own, until it has a value. For a failedCell it says why it has none.
	text *richText
}

// storedSheet is a Sheet on its way to being read.
type storedSheet struct {
	*Sheet
	// cells are in the order of their places.
	cells []cell
	// arrays are the areas that one formula fills, where that has no stored value.
	arrays  []Area
	lastRow int
}

type rowXML struct {
	Number int       `xml:"r,attr"`
	Hidden bool      `xml:"hidden,attr"`
	Height string    `xml:"ht,attr"`
	Cells  []cellXML `xml:"c"`
}

type cellXML struct {
	Name    string      `xml:"r,attr"`
	Type    string      `xml:"t,attr"`
	Style   int32       `xml:"s,attr"`
	Value   *string     `xml:"v"`
	Inline  *richText   `xml:"is"`
	Formula *formulaXML `xml:"f"`
}

type formulaXML struct {
	Text string `xml:",chardata"`
	Type string `xml:"t,attr"`
	Area string `xml:"ref,attr"`
}

// layoutXML has the attributes of the elements col, mergeCell and cfRule.
type layoutXML struct {
	FirstColumn int    `xml:"min,attr"`
	LastColumn  int    `xml:"max,attr"`
	Hidden      bool   `xml:"hidden,attr"`
	Width       string `xml:"width,attr"`
	Area        string `xml:"ref,attr"`
	Style       *int   `xml:"dxfId,attr"`
}

func (s *storedSheet) read(decoder *xml.Decoder, b *book) error {
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return s.sortCells()
		}
		if start, isStart := token.(xml.StartElement); isStart {
			switch start.Name.Local {
			case "row":
				err = s.readRow(decoder, start, b)
			case "col", "mergeCell", "cfRule":
				err = s.readLayout(decoder, start, b)
			case "extLst", "AlternateContent", "controls", "oleObjects":
				err = decoder.Skip() // their anchors have rows and columns of another kind
			}
		}
		if err != nil {
			return err
		}
	}
}

func (s *storedSheet) readLayout(decoder *xml.Decoder, start xml.StartElement, b *book) error {
	var x layoutXML
	if err := decoder.DecodeElement(&x, &start); err != nil {
		return err
	}
	switch {
	case x.Area != "":
		area, err := parseArea(x.Area)
		s.Merged = append(s.Merged, area)
		return err
	case x.Style != nil:
		s.HasConditions = s.HasConditions || b.styles.changesMeaning[*x.Style]
	case x.Hidden || x.Width == "0":
		s.hiddenColumns = append(s.hiddenColumns, [2]int{x.FirstColumn - 1, x.LastColumn - 1})
	}
	return nil
}

func (s *storedSheet) readRow(decoder *xml.Decoder, start xml.StartElement, b *book) error {
	row := rowXML{Number: s.lastRow + 1} // rows and cells need not say where they are
	err := decoder.DecodeElement(&row, &start)
	s.lastRow = row.Number
	at, before := Place{Row: row.Number, Column: -1}, len(s.cells)
	for i := 0; err == nil && i < len(row.Cells); i++ {
		at.Column++
		if name := row.Cells[i].Name; name != "" {
			at, err = parsePlace(name)
		}
		if err != nil || !at.isOnSheet() {
			return fmt.Errorf("row %d has a cell beyond %s", row.Number, Place{excelize.TotalRows, excelize.MaxColumns - 1})
		}
		err = s.add(at, row.Cells[i], b)
	}
	if (row.Hidden || row.Height == "0") && len(s.cells) > before {
		s.HiddenRows = append(s.HiddenRows, row.Number)
	}
	return err
}

func (s *storedSheet) add(at Place, x cellXML, b *book) error {
	c, value := cell{Place: at, style: x.Style, kind: textCell}, ""
	if x.Value != nil {
		value = strings.TrimSpace(*x.Value)
	}
	number, numberErr := strconv.ParseFloat(value, 64)
	hasEmptyText := x.Type == "str" && x.Value != nil
	lacksValue := (value == "" && x.Inline == nil && !hasEmptyText) || (b.isStale && (value == "" || value == "0"))
	switch {
	case x.Formula != nil && lacksValue:
		c.kind, c.text = formulaCell, &richText{Plain: x.Formula.Text}
		if area, err := parseArea(x.Formula.Area); err == nil && x.Formula.Type != "shared" {
			s.arrays = append(s.arrays, area)
		}
	case x.Inline != nil:
		c.text = x.Inline
	case value == "":
		return nil
	case x.Type == "s":
		index, err := strconv.Atoi(value)
		if err != nil || index < 0 || index >= len(b.texts) {
			return fmt.Errorf("the text of cell %s is missing", at)
		}
		c.text = &b.texts[index]
	case x.Type == "b":
		c.kind, c.text = truthCell, &richText{Plain: strings.ToUpper(strconv.FormatBool(value == "1" || value == "true"))}
	case x.Type == "e":
		c.kind, c.text = errorCell, &richText{Plain: value}
	case (x.Type == "" || x.Type == "n") && numberErr == nil && isFinite(number):
		c.kind, c.number = numberCell, number
	default:
		c.text = &richText{Plain: value}
	}
	s.cells = append(s.cells, c)
	return nil
}

func isFinite(number float64) bool { return !math.IsNaN(number) && !math.IsInf(number, 0) }

func (s *storedSheet) sortCells() error {
	slices.SortFunc(s.cells, func(a, b cell) int { return a.compare(b.Place) })
	for i := 1; i < len(s.cells); i++ {
		if s.cells[i].Place == s.cells[i-1].Place {
			return fmt.Errorf("cell %s is there twice", s.cells[i].Place)
		}
	}
	return nil
}

// span returns the cells from an area's first to its last. Those between its rows are among them.
func (s *storedSheet) span(area Area) []cell {
	search := func(at Place) int {
		index, _ := slices.BinarySearchFunc(s.cells, at, func(c cell, at Place) int { return c.compare(at) })
		return index
	}
	return s.cells[search(area.First):search(Place{area.Last.Row, area.Last.Column + 1})]
}
