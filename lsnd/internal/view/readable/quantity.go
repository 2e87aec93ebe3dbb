package readable

import (
	"slices"
	"strings"

	"linerlab/lsnd/internal/files/table"
)

// Quantity is a column in words, for a chart, which scales its own numbers.
type Quantity struct {
	Title, Unit string
	// IsShare is set for numbers from 0 to 1, which read best as percentages.
	IsShare bool
}

// IsPlainMoney is true for the columns of a study's rows that hold money without a unit in their names.
func IsPlainMoney(column string) bool { return slices.Contains(plainMoney, column) }

// QuantityOf words a column as a table's header does. A name of the user's keeps its words,
// but a unit at its end is still put apart. A column in percent has the unit "%".
func QuantityOf(column table.Column) Quantity {
	l := context{}.labelOf(column)
	if l.title == column.Name {
		for _, e := range endings {
			if stem, found := strings.CutSuffix(column.Name, "_"+e.words); found && e.unit.style != share {
				l = label{title: stem, unit: e.unit}
				break
			}
		}
	}
	q := Quantity{Title: strings.ReplaceAll(l.title, "_", " "), Unit: l.unit.text, IsShare: l.unit.style == share}
	if l.unit.style == percent {
		q.Unit = "%"
	}
	return q
}
