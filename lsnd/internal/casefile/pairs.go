package casefile

import (
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/names"
	"linerlab/lsnd/internal/table"
)

var (
	originField      = table.Field{Name: "origin", Required: true, Aliases: []string{"from", "origin port", "from port", "pol", "load port", "orig"}}
	destinationField = table.Field{Name: "destination", Required: true, Aliases: []string{"to", "destination port", "to port", "pod", "discharge port", "dest"}}
)

// pairCell is a number for an ordered pair of ports.
type pairCell struct {
	from, to int
	value    float64
	row      table.Row
}

// pairTable is a list or a matrix of such numbers.
type pairTable struct {
	*table.Table
	// valueHeader is empty for a matrix, whose title must give the unit.
	valueHeader string
	cells       []pairCell
}

// readPairs reads a list whose first further field holds the numbers, or else a
// matrix with origins down the side.
func (r *caseReader) readPairs(sheet *table.Sheet, further ...table.Field) *pairTable {
	fields := append([]table.Field{originField, destinationField}, further...)
	if !sheet.Has(fields) {
		if m := sheet.Matrix(r.isPort, r.log); m != nil {
			return r.readMatrix(m)
		}
	}
	t := r.table(sheet, fields)
	if t == nil {
		return nil
	}
	p := &pairTable{Table: t, valueHeader: t.Header(further[0].Name), cells: make([]pairCell, 0, len(t.Rows))}
	for _, row := range t.Rows {
		origin, destination := t.Text(row, "origin"), t.Text(row, "destination")
		if isTotal(origin+destination) && !r.ports.Has(origin+destination) {
			continue
		}
		from, hasFrom := r.port(t, row, "origin", origin)
		to, hasTo := r.port(t, row, "destination", destination)
		if value, ok := t.Number(row, further[0].Name); ok && hasFrom && hasTo {
			p.cells = append(p.cells, pairCell{from, to, value, row})
		} else {
			for _, field := range further[1:] {
				if field.Numeric {
					t.Number(row, field.Name) // the row is dropped, but its other faults count
				}
			}
		}
		if r.log.Full() {
			return nil
		}
	}
	return p
}

func isTotal(label string) bool {
	return len(label) < 13 && slices.Contains([]string{"total", "totals", "sum", "grandtotal"}, table.Fold(label))
}

func (r *caseReader) isPort(name string) bool {
	return r.ports.Has(name) || (r.portTable == nil && names.FamiliarPort(name) != nil)
}

// port finds a port. Without a list of ports, the first table names them.
func (r *caseReader) port(t *table.Table, row table.Row, field, name string) (int, bool) {
	if r.namingPorts && !r.ports.Has(name) && table.Fold(name) != "" && !callSeparator.MatchString(name) && len(r.c.Ports) <= model.MaxPorts {
		port := model.Port{Name: name}
		r.borrowPosition(&port)
		r.addPort(port)
	}
	return findPort(r.ports, t, row, field, name)
}

func (r *caseReader) readMatrix(m *table.Matrix) *pairTable {
	p := &pairTable{Table: m.Table}
	header := m.HeaderRow()
	destinations := map[int]int{}
	columnsSeen, rowsSeen := map[int]bool{}, map[int]int{}
	for column, name := range header.Cells {
		// A first column without a name only counts the rows.
		if column == m.LabelColumn || (!r.isPort(name) && (isTotal(name) || !m.HasNumbers(column) || (column == 0 && table.Fold(name) == ""))) {
			continue
		}
		if to, found := r.port(m.Table, header, fmt.Sprint(column+1), name); found && columnsSeen[to] {
			m.Problem(header, name, "the column is repeated", "keep one of the columns")
		} else if found {
			destinations[column], columnsSeen[to] = to, true
		}
	}
	for _, row := range m.Rows {
		name := row.Cell(m.LabelColumn)
		if !r.isPort(name) && (isTotal(name) || strings.Join(row.Cells, "") == name) {
			continue
		}
		from, found := r.port(m.Table, row, fmt.Sprint(m.LabelColumn+1), name)
		if !found || repeats(rowsSeen, from, m.Table, row, "", table.Quote(name)) {
			continue
		}
		for column := range row.Cells {
			if to, listed := destinations[column]; listed && (from != to || table.Fold(row.Cells[column]) != "x") {
				if value, ok := m.Value(row, column); ok && value != 0 {
					p.cells = append(p.cells, pairCell{from, to, value, row})
				}
			}
		}
		if r.log.Full() {
			return nil
		}
	}
	return p
}

// unit returns what find makes of the header, or else of the title, or else of
// the sheet's name.
func (p *pairTable) unit(sheet *table.Sheet, find func(string) float64) float64 {
	for _, text := range []string{p.valueHeader, p.Title, sheet.Name} {
		if value := find(table.Fold(text)); value != 0 {
			return value
		}
	}
	return 0
}

// distinct drops the cells that pair a port with itself, and logs those and
// repeated pairs where they hold something.
func (r *caseReader) distinct(p *pairTable, mayRepeat bool) []pairCell {
	count := len(r.c.Ports)
	firstRow := make([]int32, count*count)
	return slices.DeleteFunc(p.cells, func(cell pairCell) bool {
		first := &firstRow[cell.from*count+cell.to]
		switch {
		case cell.from == cell.to:
			if cell.value != 0 {
				p.Problem(cell.row, "destination", r.c.Ports[cell.from].Name+" is both origin and destination", "delete the entry, or make it 0")
			}
		case *first != 0 && !mayRepeat:
			p.Problem(cell.row, "destination", fmt.Sprintf("%s is repeated from row %d", r.pairName(cell.from, cell.to), *first), "keep one of the rows, or add them up")
		default:
			*first = int32(cell.row.Number)
			return false
		}
		return true
	})
}

func (r *caseReader) pairName(from, to int) string {
	return r.c.Ports[from].Name + " to " + r.c.Ports[to].Name
}
