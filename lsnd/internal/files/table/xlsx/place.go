package xlsx

import (
	"cmp"
	"errors"
	"strings"

	"github.com/xuri/excelize/v2"
)

// Place is a cell: its row from 1, and its column from 0.
type Place struct{ Row, Column int }

// String is the cell's name in a spreadsheet, such as B4.
func (p Place) String() string {
	name, _ := excelize.CoordinatesToCellName(p.Column+1, p.Row) // a place comes from a sheet
	return name
}

func (p Place) compare(other Place) int { return cmp.Or(p.Row-other.Row, p.Column-other.Column) }

func (p Place) isOnSheet() bool {
	return p.Row >= 1 && p.Row <= excelize.TotalRows && p.Column >= 0 && p.Column < excelize.MaxColumns
}

func parsePlace(name string) (Place, error) {
	column, row, err := excelize.CellNameToCoordinates(name)
	return Place{row, column - 1}, err
}

// Area is a rectangle of cells, from its top left to its bottom right.
type Area struct{ First, Last Place }

// String is the area's name in a spreadsheet, such as B4:C9.
func (a Area) String() string { return a.First.String() + ":" + a.Last.String() }

func (a Area) overlaps(b Area) bool {
	return a.First.Row <= b.Last.Row && b.First.Row <= a.Last.Row && a.First.Column <= b.Last.Column && b.First.Column <= a.Last.Column
}

// parseArea reads B4, B4:C9 or B:C.
func parseArea(name string) (Area, error) {
	from, to, isRange := strings.Cut(strings.ReplaceAll(name, "$", ""), ":")
	switch {
	case !isRange:
		to = from
	case !strings.ContainsAny(name, "0123456789"):
		from, to = from+"1", to+"1048576"
	}
	a, fromErr := parsePlace(from)
	b, toErr := parsePlace(to)
	return Area{
		First: Place{min(a.Row, b.Row), min(a.Column, b.Column)},
		Last:  Place{max(a.Row, b.Row), max(a.Column, b.Column)},
	}, errors.Join(fromErr, toErr)
}
