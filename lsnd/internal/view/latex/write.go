package latex

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/files/table"
)

// floatsPerFlush is well under the number that LaTeX can hold back.
const floatsPerFlush = 12

// Floats is the table as one float, or as several if it is longer than a page.
func (t Table) Floats() string {
	return t.write(func(opening string) string { return opening + "\n" }, `\end{table}`)
}

// FloatsOrRows is Floats, but gives only the rows where it is put inside a float or a box.
func (t Table) FloatsOrRows() string {
	return "% Inside a float or a box of your own, this file leaves its caption out.\n" + t.write(func(opening string) string {
		return `\par\ifinner\begingroup\def\linerlabend{\endgroup}\else` + "\n" + opening + "\n" + `\def\linerlabend{\end{table}}\fi` + "\n"
	}, `\linerlabend`)
}

func (t Table) write(open func(opening string) string, closing string) string {
	t = t.madePrintable()
	l := t.layOut()
	var out strings.Builder
	for i, blocks := range l.pages {
		if i > 0 && i%floatsPerFlush == 0 {
			out.WriteString("\\ifinner\\else\\clearpage\\fi\n")
		}
		out.WriteString(open("\\begin{table}[!htbp]\n\\centering\n" + t.heading(i)))
		fmt.Fprintf(&out, "\\fontsize{%g}{%g}\\selectfont\n", l.sizePt, l.linePt)
		if t.Key != "" && blocks != nil {
			out.WriteString(escape(t.Key) + "\\par\\vspace{3pt}\n")
		}
		parts := lists.Map(blocks, block.tabular)
		if t.Note != "" && i == len(l.pages)-1 {
			parts = append(parts, `\parbox{\linewidth}{\raggedright `+escape(t.Note)+"}\n")
		}
		out.WriteString(strings.Join(parts, fmt.Sprintf("\\par\\vspace{%dpt}\n", gapPt-2)))
		out.WriteString(closing + "\n")
	}
	return out.String()
}

func (t Table) madePrintable() Table {
	t.Caption, t.Key, t.Note = printable(t.Caption), printable(t.Key), printable(t.Note)
	t.Columns = slices.Clone(t.Columns)
	for i := range t.Columns {
		c := &t.Columns[i]
		c.Title, c.Unit = printable(c.Title), printable(c.Unit)
		c.Cells = lists.Map(c.Cells, func(cell Cell) Cell {
			if c.IsNumeric {
				cell.Text = strings.ReplaceAll(cell.Text, "-", "−")
			}
			return Cell{Text: printable(cell.Text), IsItalic: cell.IsItalic}
		})
	}
	return t
}

var unfitForLabel = regexp.MustCompile(`[^A-Za-z0-9_.-]`)

// heading is the caption of a table's first float, and a plain line for the others.
func (t Table) heading(float int) string {
	const skip = `\vspace{4pt}`
	label := "tab:" + unfitForLabel.ReplaceAllStringFunc(t.Name, func(letter string) string { return fmt.Sprintf("%x", letter) })
	if float > 0 {
		return fmt.Sprintf(`\tablename~\ref{%s}, continued\par`, label) + skip
	}
	number := ""
	if t.Number != "" {
		number = `\renewcommand{\thetable}{` + escape(printable(t.Number)) + "}\n"
	}
	return number + fmt.Sprintf("\\caption{%s}\n\\label{%s}", escape(t.Caption), label) + skip
}

func (b block) tabular() string {
	// A rule would touch the letters below it.
	const rule = "\\hline\\noalign{\\vspace{1.5pt}}\n"
	alignments := lists.Map(b.band, func(c sized) string { return map[bool]string{false: "l", true: "r"}[c.IsNumeric] })
	var out strings.Builder
	fmt.Fprintf(&out, "\\setlength{\\tabcolsep}{%.1fpt}%%\n", math.Floor(10*b.padPt)/10)
	out.WriteString(`\begin{tabular}{@{}` + strings.Join(alignments, "") + "@{}}\n" + rule)
	for _, l := range b.header {
		out.WriteString(l.text())
	}
	out.WriteString(rule)
	for i, l := range b.lines {
		if l.startsFoot && i > 0 {
			out.WriteString(rule)
		}
		out.WriteString(l.text())
	}
	return out.String() + "\\hline\n\\end{tabular}%\n"
}

func (l line) text() string {
	cells := lists.Map(l.cells, func(cell Cell) string {
		if cell.IsItalic {
			return `{\itshape ` + escape(cell.Text) + "}"
		}
		return escape(cell.Text)
	})
	return strings.Join(cells, " & ") + ` \\` + "\n"
}

// EarlierStart is how release 1.0.0 began a frame's file. That had the columns' names for headers.
func EarlierStart(g table.Grid) []byte {
	names := lists.Map(g.Columns, func(c table.Column) string { return printable(c.Name) })
	return []byte("\\begin{tabular}\n\\hline\n" + line{cells: Cells(names...)}.text())
}
