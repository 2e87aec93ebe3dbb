package table

import (
	"fmt"
	"html"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Thousands writes a number with separators and so many decimals.
func Thousands(value float64, decimals int) string {
	if math.IsNaN(value) {
		return ""
	}
	whole, fraction, _ := strings.Cut(strconv.FormatFloat(math.Abs(value), 'f', decimals, 64), ".")
	for i := len(whole) - 3; i > 0 && !math.IsInf(value, 0); i -= 3 {
		whole = whole[:i] + "," + whole[i:]
	}
	if fraction != "" {
		whole += "." + fraction
	}
	if value < 0 && strings.Trim(whole, "0.") != "" {
		return "-" + whole
	}
	return whole
}

// decimals is how many a reader needs: few where the column's numbers are large
// or round.
func (c Column) decimals() int {
	largest, needed := 0.0, 0
	for _, value := range c.Numbers {
		if math.IsNaN(value) || math.IsInf(value, 0) {
			continue
		}
		largest = max(largest, math.Abs(value))
		for scaled := value * math.Pow10(needed); needed < 5 && math.Abs(scaled-math.Round(scaled)) > 1e-6; scaled *= 10 {
			needed++
		}
	}
	switch {
	case largest >= 1000:
		return 0
	case needed < 5:
		return needed
	case largest >= 100:
		return 1
	case largest >= 2:
		return 2
	}
	return 3
}

// readable returns the header and the first rows, rounded for the eye.
func (g Grid) readable(rows int, escape func(string) string) [][]string {
	cells := make([][]string, min(rows, g.Rows())+1)
	for _, column := range g.Columns {
		cells[0] = append(cells[0], escape(column.Name))
		decimals := column.decimals()
		for i := range cells[1:] {
			if column.Numeric {
				cells[i+1] = append(cells[i+1], Thousands(column.Numbers[i], decimals))
			} else {
				cells[i+1] = append(cells[i+1], escape(column.Texts[i]))
			}
		}
	}
	return cells
}

// Text lays out the first rows for a terminal.
func (g Grid) Text(rows int) string {
	cells := g.readable(rows, OneLine)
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
		fmt.Fprintf(&out, "(%s more rows)\n", Thousands(float64(g.Rows()-rows), 0))
	}
	return out.String()
}

// HTML lays out the first rows. Its classes keep MathJax away from dollar signs.
func (g Grid) HTML(rows int) string {
	var out strings.Builder
	out.WriteString(`<div class="tex2jax_ignore mathjax_ignore" style="overflow-x:auto">` +
		`<table style="table-layout:auto;margin-left:0;font-variant-numeric:tabular-nums">`)
	for i, row := range g.readable(rows, html.EscapeString) {
		tag := "td"
		if i == 0 {
			tag = "th"
			out.WriteString("<thead>")
		}
		out.WriteString("<tr>")
		for j, cell := range row {
			style := "text-align:left"
			switch {
			case g.Columns[j].Numeric:
				style = "text-align:right"
			case len(cell) > 60:
				style += ";min-width:26em"
			case i > 0:
				style += ";white-space:nowrap"
			}
			if i == 0 {
				cell = strings.ReplaceAll(cell, "_", "_<wbr>")
			}
			fmt.Fprintf(&out, `<%s style="%s">%s</%s>`, tag, style, cell, tag)
		}
		out.WriteString("</tr>\n")
		if i == 0 {
			out.WriteString("</thead><tbody>")
		}
	}
	out.WriteString("</tbody></table>")
	if g.Rows() > rows {
		fmt.Fprintf(&out, "<p><small>The first %d of %s rows.</small></p>", rows, Thousands(float64(g.Rows()), 0))
	}
	return out.String() + "</div>"
}

func escaper(special string, escape func(rune) string) func(string) string {
	return func(text string) string {
		var out strings.Builder
		for _, r := range OneLine(text) {
			if strings.ContainsRune(special, r) {
				out.WriteString(escape(r))
			} else {
				out.WriteRune(r)
			}
		}
		return out.String()
	}
}

// EscapeMarkdown keeps text from being taken for markup.
var EscapeMarkdown = escaper("\\`*_[]<>|&$~", func(r rune) string { return `\` + string(r) })

// EscapeLaTeX makes text safe to typeset.
var EscapeLaTeX = escaper(`\{}$&#%_~^<>|[]*×−`, func(r rune) string {
	named := map[rune]string{'\\': "textbackslash", '~': "textasciitilde", '^': "textasciicircum", '<': "textless",
		'>': "textgreater", '|': "textbar", '×': "texttimes", '−': "textminus"}
	switch {
	case named[r] != "":
		return `\` + named[r] + "{}"
	case strings.ContainsRune("[]*", r):
		return "{" + string(r) + "}" // else it would belong to the \\ before it
	}
	return `\` + string(r)
})

func (g Grid) alignments(text, number string) []string {
	return each(g.Columns, func(c Column) string {
		if c.Numeric {
			return number
		}
		return text
	})
}

// Markdown lays out every row as a pipe table.
func (g Grid) Markdown() string {
	var out strings.Builder
	for _, row := range slices.Insert(g.readable(g.Rows(), EscapeMarkdown), 1, g.alignments("---", "--:")) {
		out.WriteString("| " + strings.Join(row, " | ") + " |\n")
	}
	return out.String()
}

// LaTeX lays out every row as a tabular, which needs no package.
func (g Grid) LaTeX() string {
	alignments := g.alignments("l", "r")
	for j, column := range g.Columns {
		if slices.ContainsFunc(column.Texts, func(text string) bool { return len(text) > 60 }) {
			alignments[j] = `p{0.5\linewidth}`
		}
	}
	var out strings.Builder
	out.WriteString(`\begin{tabular}{` + strings.Join(alignments, "") + "}\n\\hline\n")
	for i, row := range g.readable(g.Rows(), EscapeLaTeX) {
		out.WriteString(strings.Join(row, " & ") + ` \\` + "\n")
		if i == 0 {
			out.WriteString("\\hline\n")
		}
	}
	return out.String() + "\\hline\n\\end{tabular}\n"
}
