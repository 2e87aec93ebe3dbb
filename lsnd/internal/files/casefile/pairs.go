package casefile

import (
	"cmp"
	"fmt"
	"slices"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/geo/portlist"
	"linerlab/lsnd/internal/model"
)

var (
	originField = table.Field{Name: "origin", Required: true, Key: true, Aliases: []string{
		"from", "origin port", "from port", "pol", "load port", "orig", "port of loading", "loading port", "port of origin",
	}}
	destinationField = table.Field{Name: "destination", Required: true, Key: true, Aliases: []string{
		"to", "destination port", "to port", "pod", "discharge port", "dest", "port of discharge", "port of destination",
	}}
	// countryFields settle the names in a demand table that has no ports table beside it.
	countryFields = []table.Field{
		{Name: "origin_country", Aliases: []string{"from country", "pol country", "load country", "country of origin"}},
		{Name: "destination_country", Aliases: []string{"to country", "pod country", "discharge country", "dest country", "country of destination"}},
	}
)

// pairLayout describes a table that has a number for each pair of ports.
type pairLayout struct {
	value table.Field
	// further and lookalikes are a list's other columns. A matrix has none.
	further    []table.Field
	lookalikes []lookalike
	// prepare, if set, sees a list before any of its numbers is read.
	prepare func(*table.Table)
	// isEmpty, if set, knows words that stand for no number.
	isEmpty func(cell string) bool
	// keepsZeros makes a 0 in a matrix a number. Otherwise it is an empty cell.
	keepsZeros bool
	// isLabelled lets a list have a row for each cargo of a pair.
	isLabelled bool
}

func (l pairLayout) holdsNothing(cell string) bool { return l.isEmpty != nil && l.isEmpty(cell) }

// pairCell is a number for an ordered pair of ports.
type pairCell struct {
	from, to int
	value    float64
	row      table.Row
	label    string
}

// pairTable is a list or a matrix of such numbers.
type pairTable struct {
	*table.Table
	// valueHeader is empty for a matrix.
	valueHeader string
	cells       []pairCell
	isLabelled  bool
}

// readPairs reads a list, or else a matrix. What the header leaves open of the unit, the
// title may say, or the sheet's name.
func (r *caseReader) readPairs(sheet *table.Sheet, layout pairLayout) *pairTable {
	value := layout.value
	value.Required = true
	fields := append([]table.Field{originField, destinationField, value}, layout.further...)
	if layout.isLabelled {
		fields = append(fields, labelFields...)
	}
	if r.demandPorts != nil && len(r.c.Ports) == 0 {
		fields = append(fields, countryFields...)
	}
	if !sheet.Has(fields) {
		if m := sheet.Matrix(r.isPort, value, r.log); m != nil {
			m.AssumeUnit(value.Name, m.Title, sheet.Name)
			return r.readMatrix(m, layout)
		}
	}
	t := tableOf(sheet, fields, r.log, layout.lookalikes...)
	if t == nil {
		return nil
	}
	t.AssumeUnit(value.Name, t.Title, sheet.Name)
	if layout.prepare != nil {
		layout.prepare(t)
	}
	return r.readList(t, layout)
}

func (r *caseReader) readList(t *table.Table, layout pairLayout) *pairTable {
	p := &pairTable{Table: t, valueHeader: t.Header(layout.value.Name), cells: make([]pairCell, 0, len(t.Rows)), isLabelled: layout.isLabelled}
	for _, row := range t.Rows {
		from, hasFrom := r.port(t, row, "origin", endName(t, row, "origin"))
		to, hasTo := r.port(t, row, "destination", endName(t, row, "destination"))
		if layout.holdsNothing(t.Text(row, layout.value.Name)) {
			continue
		}
		value, hasValue := t.Number(row, layout.value.Name)
		if hasValue && hasFrom && hasTo {
			p.cells = append(p.cells, pairCell{from: from, to: to, value: value, row: row, label: labelOf(t, row)})
		} else {
			checkNumbers(t, row, layout.further)
		}
		if r.log.Full() {
			return nil
		}
	}
	return p
}

// checkNumbers logs the other faults of a row that is dropped.
func checkNumbers(t *table.Table, row table.Row, fields []table.Field) {
	for _, field := range fields {
		if field.Name == limitField.Name {
			readLimit(t, row, field.Name)
		} else if field.Numeric {
			t.Number(row, field.Name)
		}
	}
}

func (r *caseReader) isPort(name string) bool {
	if r.ports.Has(name) {
		return true
	}
	mayBeNew := r.portTable == nil || r.demandPorts != nil
	return mayBeNew && portlist.Lookup(name).Named != nil
}

// port finds a port, or adds it if the table that is being read may bring in new ones.
func (r *caseReader) port(t *table.Table, row table.Row, field, name string) (int, bool) {
	// A table of distances may name each port thousands of times.
	if at, found := r.ports.Exact(name); found {
		return at, true
	}
	cell := portCell{table: t, row: row, field: field}
	mayBeNew := spelling.Fold(name) != "" && !callSeparator.MatchString(name) && len(r.c.Ports) <= model.MaxPorts
	switch {
	case mayBeNew && r.namingPorts && !r.ports.HasOwn(name):
		r.addPort(model.Port{Name: name}, cell)
	case mayBeNew && r.demandPorts != nil && !r.ports.Has(name) && !r.ports.IsAmbiguous(name):
		return r.demandPort(name, cell)
	}
	at, found := findPort(r.ports, t, row, field, name)
	if found && r.ports.LeftOut(name) != "" {
		r.shortened[name] = r.c.Ports[at].Name
	}
	return at, found
}

// endName is the port at one end of a list's row, with its country if a column gives that.
func endName(t *table.Table, row table.Row, end string) string {
	name, country := t.Text(row, end), t.Text(row, end+"_country")
	if name == "" || country == "" {
		return name
	}
	return name + ", " + country
}

// distinct drops the cells that pair a port with itself, and logs those and
// repeated pairs where they hold something. Rows with different labels do not repeat each other.
func (r *caseReader) distinct(p *pairTable, mayRepeat bool) []pairCell {
	count := len(r.c.Ports)
	// Most tables have no labels, and may have millions of cells, for which a map is slow.
	firstRow, firstLabelled := make([]int32, count*count), map[cargoKey]*int32{}
	fix := "keep one of the rows, or add them up"
	if p.isLabelled {
		fix = "keep one of the rows, add them up, or tell them apart in a column named cargo"
	}
	return slices.DeleteFunc(p.cells, func(cell pairCell) bool {
		first := &firstRow[cell.from*count+cell.to]
		if cell.label != "" {
			key := keyOf(cell.demand())
			first = cmp.Or(firstLabelled[key], new(int32))
			firstLabelled[key] = first
		}
		switch {
		case cell.from == cell.to:
			if cell.value != 0 {
				p.Problem(cell.row, "destination", r.c.Ports[cell.from].Name+" is both origin and destination", "delete the entry, or make it 0")
			}
		case *first != 0 && !mayRepeat:
			p.Problem(cell.row, "destination", fmt.Sprintf("%s is repeated from row %d", r.c.DemandName(cell.demand()), *first), fix)
		default:
			*first = int32(cell.row.Number)
			return false
		}
		return true
	})
}

func pairName(c *model.Case, from, to int) string {
	return c.DemandName(model.Demand{Origin: from, Destination: to})
}
