package facts

import (
	"slices"
	"strconv"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/view/frame"
	"linerlab/lsnd/internal/view/latex"
)

// This file lays the paper's tables out as the paper prints them. Their frames have a row for each fact instead.

// portsPrint has the paper's columns, and our codes.
func portsPrint(ports table.Grid) *latex.Body {
	ports.Columns = slices.DeleteFunc(slices.Clone(ports.Columns), func(c table.Column) bool {
		return !slices.Contains([]string{"port", "unlocode", "country", "region"}, c.Name)
	})
	return new(latex.BodyOf(ports))
}

// matrixPrint has a row for each origin and a column for each destination, from a table of pairs.
func matrixPrint(c *model.Case, pairs table.Grid, figure, unit string, isSymmetric bool) *latex.Body {
	names := lists.Map(c.Ports, func(p model.Port) string { return p.Name })
	columns := lists.Map(names, func(name string) latex.Column {
		return latex.Column{Title: name, IsNumeric: true, Cells: make([]latex.Cell, len(names))}
	})
	read := &frame.Reader{Grid: pairs}
	origins, destinations, sources := read.Texts("origin"), read.Texts("destination"), read.Texts("source")
	for row, value := range read.Numbers(figure) {
		origin, destination := slices.Index(names, origins[row]), slices.Index(names, destinations[row])
		cell := latex.Cell{Text: wording.Thousands(value, 0), IsItalic: sources[row] == string(model.Fitted)}
		if sources[row] == string(model.Assumed) {
			cell.Text = "[" + cell.Text + "]"
		}
		columns[destination].Cells[origin] = cell
		if isSymmetric && columns[origin].Cells[destination].Text == "" {
			columns[origin].Cells[destination] = cell
		}
	}
	return &latex.Body{
		Columns:  slices.Insert(columns, 0, latex.Column{Title: "Origin", Cells: latex.Cells(names...)}),
		Key:      "In " + unit + ". Upright: printed. Italic: fitted. In brackets: assumed.",
		Stubs:    1,
		IsRagged: true,
	}
}

// inFullPrint gives the costs of ships to the dollar, and fuel to three decimals.
func inFullPrint(g table.Grid) *latex.Body {
	body := latex.BodyOf(g)
	for i, column := range g.Columns {
		own, decimals := &body.Columns[i], 0
		switch own.Unit {
		case "M USD a year":
			own.Unit = "USD a year"
		case "USD per nm":
			decimals = 3
		default:
			continue
		}
		own.Cells = numberCells(column.Numbers, decimals)
	}
	return &body
}

func numberCells(numbers []float64, decimals int) []latex.Cell {
	return lists.Map(numbers, func(number float64) latex.Cell { return latex.Cell{Text: wording.Thousands(number, decimals)} })
}

// fuelPrint turns a grid with a row for each speed, and then a column for each class, on its side.
func fuelPrint(g table.Grid, classes []model.Class) *latex.Body {
	columns := []latex.Column{{Title: "Ship", Cells: latex.Cells(lists.Map(classes, func(c model.Class) string { return c.Name })...)}}
	for row, knots := range g.Columns[0].Numbers {
		usd := lists.Map(g.Columns[1:], func(class table.Column) float64 { return class.Numbers[row] })
		columns = append(columns, latex.Column{Title: wording.FormatNumber(knots) + " kn", IsNumeric: true, Cells: numberCells(usd, 3)})
	}
	return &latex.Body{Columns: columns, Stubs: 1, Key: "In USD per nm."}
}

// listsPrint sets lists of any lengths side by side. Each column's last cells are its foot.
func listsPrint(columns []latex.Column, footRows int) *latex.Body {
	rows := 0
	for _, column := range columns {
		rows = max(rows, len(column.Cells))
	}
	for i := range columns {
		cells := columns[i].Cells
		columns[i].Cells = slices.Insert(cells, len(cells)-footRows, make([]latex.Cell, rows-len(cells))...)
	}
	return &latex.Body{Columns: columns, FootRows: footRows, IsRagged: true}
}

// routesPrint has a column for each service of a kind, with its calls from the top down.
func routesPrint(kind model.Kind, results ...*Result) *latex.Body {
	var columns []latex.Column
	mostCalls := 0
	for _, r := range results {
		for _, s := range r.servicesOfKind(kind) {
			calls := lists.Map(s.Calls, func(call model.Call) string { return r.Case.Ports[call.Port].Name })
			foot := []string{
				wording.Thousands(s.Capacity, 0), strconv.Itoa(s.Sailing.Ships),
				wording.Thousands(s.Sailing.Knots, 1), wording.Thousands(s.CostUSD()/1e6, 1),
			}
			column := latex.Column{Title: s.Name, Cells: latex.Cells(append(calls, foot...)...)}
			if len(results) > 1 {
				column.Unit = r.Name
			}
			columns, mostCalls = append(columns, column), max(mostCalls, len(calls))
		}
	}
	foot := []string{"TEU", "Ships", "Knots", "Cost"}
	labels := lists.Map(table.Indices(mostCalls), func(call int) string { return strconv.Itoa(call + 1) })
	p := listsPrint(slices.Insert(columns, 0, latex.Column{Title: "Call", Cells: latex.Cells(append(labels, foot...)...)}), len(foot))
	p.Stubs, p.Key = 1, "Costs are in million USD a year."
	return p
}

// clustersPrint has a column for each central port.
func clustersPrint(k *Clusters) *latex.Body {
	columns := lists.Map(k.Centres, func(port int) latex.Column { return latex.Column{Title: k.Case.Ports[port].Name} })
	for port, cluster := range k.Of {
		if cluster >= 0 {
			columns[cluster].Cells = append(columns[cluster].Cells, latex.Cell{Text: k.Case.Ports[port].Name})
		}
	}
	return listsPrint(columns, 0)
}

// shipsPrint has two columns for each of Maersk's services.
func shipsPrint(services []maerskService) *latex.Body {
	var columns []latex.Column
	for _, s := range services {
		sizes := numberCells(append(slices.Clone(s.sizesTEU), s.printedTEU, s.meanTEU()), 0)
		columns = append(columns,
			latex.Column{Title: s.name, StaysWithNext: true, Cells: latex.Cells(append(slices.Clone(s.ships), "Average", "Recomputed")...)},
			latex.Column{Title: "TEU", IsNumeric: true, Cells: sizes})
	}
	return listsPrint(columns, 2)
}
