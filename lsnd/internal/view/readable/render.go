package readable

import (
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
)

// linesOf turns columns into lines of escaped cells, the headers first.
func linesOf(columns []Column, escape func(string) string) (lines [][]string) {
	for _, column := range columns {
		for i, cell := range append([]string{column.Header()}, column.Cells...) {
			if i == len(lines) {
				lines = append(lines, nil)
			}
			lines[i] = append(lines[i], escape(cell))
		}
	}
	return lines
}

// typeset is for Markdown. Like a CSV file, it keeps the columns' names and units,
// and its numbers are only rounded.
func typeset(g table.Grid) (columns []Column) {
	for _, column := range g.Columns {
		decimals := figuresOf(column).usualDecimals()
		cells := cellsOf(column, func(number float64) string { return wording.Thousands(number, decimals) })
		columns = append(columns, Column{Format: Format{Title: column.Name}, Cells: cells})
	}
	return columns
}

// Text lays out the first rows for a terminal.
func Text(g table.Grid, rows int) string {
	cells := linesOf(OnScreen(FirstRows(g, rows)), wording.OneLine)
	widths := make([]int, len(g.Columns))
	for _, row := range cells {
		for j, cell := range row {
			widths[j] = max(widths[j], utf8.RuneCountInString(cell))
		}
	}
	var out strings.Builder
	for _, row := range cells {
		for j, cell := range row {
			if g.Columns[j].Numeric {
				row[j] = fmt.Sprintf("%*s", widths[j], cell)
			} else {
				row[j] = fmt.Sprintf("%-*s", widths[j], cell)
			}
		}
		out.WriteString(strings.TrimRight(strings.Join(row, "  "), " ") + "\n")
	}
	if g.Rows() > rows {
		fmt.Fprintf(&out, "(%s more rows)\n", wording.Thousands(float64(g.Rows()-rows), 0))
	}
	return out.String()
}

// longestUnwrapped is short enough for a table with several lists of ports to fit a notebook.
const longestUnwrapped = 28

// HTML lays out the first rows. A header's tooltip is the column's name, for use in code.
// The classes keep MathJax away from dollar signs.
func HTML(g table.Grid, rows int) string {
	var out strings.Builder
	out.WriteString(`<div class="tex2jax_ignore mathjax_ignore" style="overflow-x:auto">` +
		`<table style="table-layout:auto;margin-left:0;font-variant-numeric:tabular-nums">`)
	for i, row := range linesOf(OnScreen(FirstRows(g, rows)), html.EscapeString) {
		if i == 0 {
			out.WriteString("<thead>")
		}
		out.WriteString("<tr>")
		for j, cell := range row {
			style := "text-align:left"
			switch {
			case g.Columns[j].Numeric:
				style = "text-align:right"
			case len(cell) > longestUnwrapped:
				style += ";min-width:14em"
			case i > 0:
				style += ";white-space:nowrap"
			}
			if i == 0 {
				fmt.Fprintf(&out, `<th style="%s" title="%s">%s</th>`, style, html.EscapeString(g.Columns[j].Name), wrappable(cell))
			} else {
				fmt.Fprintf(&out, `<td style="%s">%s</td>`, style, cell)
			}
		}
		out.WriteString("</tr>\n")
		if i == 0 {
			out.WriteString("</thead><tbody>")
		}
	}
	out.WriteString("</tbody></table>")
	if g.Rows() > rows {
		fmt.Fprintf(&out, "<p><small>The first %d of %s rows.</small></p>", rows, wording.Thousands(float64(g.Rows()), 0))
	}
	return out.String() + "</div>"
}

// wrappable lets a header break after an underscore, and gives its unit a line of its own.
func wrappable(header string) string {
	header = strings.ReplaceAll(header, "_", "_<wbr>")
	at := strings.LastIndex(header, " (")
	if at < 0 || !strings.HasSuffix(header, ")") {
		return header
	}
	return header[:at] + ` <span style="display:block;white-space:nowrap;font-weight:normal">` + header[at+1:] + "</span>"
}

var markdownSigns = regexp.MustCompile("[\\\\`*_\\[\\]<>|&$~]")

// EscapeMarkdown keeps text from being taken for markup.
func EscapeMarkdown(text string) string {
	return markdownSigns.ReplaceAllString(wording.OneLine(text), `\$0`)
}

// Markdown lays out every row as a pipe table.
func Markdown(g table.Grid) string {
	alignments := lists.Map(g.Columns, func(c table.Column) string { return map[bool]string{false: "---", true: "--:"}[c.Numeric] })
	var out strings.Builder
	for _, row := range slices.Insert(linesOf(typeset(g), EscapeMarkdown), 1, alignments) {
		out.WriteString("| " + strings.Join(row, " | ") + " |\n")
	}
	return out.String()
}
