package casefile

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
)

// readMatrix reads a number for each row's port and each column's.
func (r *caseReader) readMatrix(m *table.Matrix, layout pairLayout) *pairTable {
	p := &pairTable{Table: m.Table}
	transposed := hasDestinationsDown(m)
	columnPorts := r.columnPorts(m)
	rowsSeen := map[int]int{}
	for _, row := range m.Rows {
		name := row.Cell(m.LabelColumn)
		if !r.isPort(name) && strings.Join(row.Cells, "") == name {
			continue // a heading or a footnote
		}
		rowPort, found := r.port(m.Table, row, fmt.Sprint(m.LabelColumn+1), name)
		if !found || repeats(rowsSeen, rowPort, m.Table, row, "", wording.Quote(name)) {
			continue
		}
		for column, text := range row.Cells {
			columnPort, listed := columnPorts[column]
			isCrossedOut := rowPort == columnPort && slices.Contains([]string{"x", "na", ""}, spelling.Fold(text))
			if !listed || isCrossedOut || layout.holdsNothing(text) {
				continue
			}
			value, ok := m.Value(row, column)
			if !ok || (value == 0 && !layout.keepsZeros) {
				continue
			}
			cell := pairCell{from: rowPort, to: columnPort, value: value, row: row}
			if transposed {
				cell.from, cell.to = columnPort, rowPort
			}
			p.cells = append(p.cells, cell)
		}
		if r.log.Full() {
			return nil
		}
	}
	return p
}

// columnPorts maps each column of numbers to its port.
func (r *caseReader) columnPorts(m *table.Matrix) map[int]int {
	header := m.HeaderRow()
	ports, seen := map[int]int{}, map[int]bool{}
	for column, name := range header.Cells {
		countsRows := column == 0 && spelling.Fold(name) == ""
		if column == m.LabelColumn || (!r.isPort(name) && (table.MentionsTotal(name) || !m.HasNumbers(column) || countsRows)) {
			continue
		}
		port, found := r.port(m.Table, header, fmt.Sprint(column+1), name)
		if found && seen[port] {
			m.Problem(header, name, "the column is repeated", "keep one of the columns")
		} else if found {
			ports[column] = port
			seen[port] = true
		}
	}
	return ports
}

// The ways in which a matrix names its sides. FROM and TO stand for each end's words.
var (
	destinationsDown = sidePattern(`TO\s*[\\/|]\s*FROM|TO\s*(↓|down\b|in rows\b|by row\b)|(^|[(\[,;/\\]\s*)↓\s*TO|\brows?\s*(:|=|are)\s*TO|` +
		`FROM\s*(across\b|in columns\b|by column\b)|\bcolumns?\s*(:|=|are)\s*FROM`)
	destinationsInCorner = sidePattern(`^TO:?$|^FROM\s*(→|->)$`)
	originsInBanner      = sidePattern(`^FROM\s*(:|→|->)?$`)
	// A corner that is split by a drawn diagonal holds two lines, and no word on their sides.
	twoLineCorner = sidePattern(`^(TO\s*\n\s*FROM|FROM\s*\n\s*TO)$`)
)

func sidePattern(pattern string) *regexp.Regexp {
	ends := strings.NewReplacer(
		"FROM", `\b(from|origins?|orig|pol|load|loading|port of loading)( ports?)?\b`,
		"TO", `\b(to|destinations?|dest|pod|discharge|port of discharge)( ports?)?\b`)
	return regexp.MustCompile("(?i)" + ends.Replace(pattern))
}

// hasDestinationsDown reports whether a matrix says that its rows are destinations, as
// the corner "To \ From" does. One that says nothing has its origins down the side.
func hasDestinationsDown(m *table.Matrix) bool {
	if twoLineCorner.MatchString(m.Corner) {
		m.Problem(m.HeaderRow(), "", "the corner cell does not show which side has the origins",
			`write "From \ To" if they are down the side, or "To \ From" if they are along the top`)
	}
	return destinationsDown.MatchString(m.Title) || destinationsInCorner.MatchString(m.Corner) ||
		originsInBanner.MatchString(strings.TrimSpace(m.Banner))
}
