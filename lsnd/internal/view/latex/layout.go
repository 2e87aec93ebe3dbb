package latex

import (
	"cmp"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/files/table"
)

// This file cuts a table to the page. All lengths are in TeX's points.

const (
	// The page is the least that the class article has at any size of type, less a margin for rounding.
	pageWidthPt, pageHeightPt = 342, 540
	// padPt is on either side of a column, but not at the table's edges. Where there is room it grows to widePadPt.
	padPt, widePadPt = 3, 6
	// gapPt is between two bands in one float, and above the note. rulesPt is for a band's rules and the room round them.
	gapPt, rulesPt = 10, 10
	// A caption is set in the document's own type, which may be of 12 points.
	captionEmPt, captionLinePt, captionSkipPt = 12, 14.5, 16
	// A text is wrapped to no less than narrowestTextPt, and no column is wider than widestPt unless there is room.
	narrowestTextPt, widestPt = 85, 150
	// fewestLastLines go on to a further page together.
	fewestLastLines = 10
)

// font is a size of type. Computer Modern's letters grow wider for their size as that falls.
type font struct{ sizePt, linePt, emPt float64 }

var (
	usualFont = font{sizePt: 8, linePt: 9.5, emPt: 8.55}
	smallFont = font{sizePt: 7, linePt: 8, emPt: 8.05}
)

func (f font) widthPt(text string) float64 { return f.emPt * emsOf(text) }

func (f font) wrap(text string, widthPt float64) []string { return wrap(text, (widthPt+1e-6)/f.emPt) }

// sized is a column with its width.
type sized struct {
	*Column
	// leastPt keeps its words and numbers whole, and fullPt its cells on one line.
	leastPt, fullPt float64
}

func (f font) measure(c *Column) sized {
	s := sized{Column: c}
	for word := range strings.FieldsSeq(c.Title + " " + c.unitText()) {
		s.leastPt = max(s.leastPt, f.widthPt(word))
	}
	// A header may take some lines, but not a line for each word.
	const headerLines = 2.5
	s.leastPt = max(s.leastPt, f.widthPt(c.Title)/headerLines, f.widthPt(c.unitText())/headerLines)
	for _, cell := range c.Cells {
		s.fullPt = max(s.fullPt, f.widthPt(cell.Text))
	}
	if c.IsNumeric {
		s.leastPt = max(s.leastPt, s.fullPt)
	}
	s.leastPt = min(max(s.leastPt, min(s.fullPt, narrowestTextPt)), widestPt)
	s.fullPt = max(s.leastPt, s.fullPt, min(f.widthPt(c.unitText()), widestPt))
	return s
}

func (c *Column) unitText() string {
	if c.Unit == "" {
		return ""
	}
	return "(" + c.Unit + ")"
}

// band is the columns that stand side by side.
type band []sized

func (b band) leastPt() float64 {
	widthPt := -2.0 * padPt
	for _, c := range b {
		widthPt += c.leastPt + 2*padPt
	}
	return widthPt
}

// bands fills each in turn.
func (f font) bands(b *Body) (bands []band) {
	var columns band
	for i := range b.Columns {
		columns = append(columns, f.measure(&b.Columns[i]))
	}
	stubs := slices.Clip(columns[:b.Stubs])
	for stubs.leastPt() > pageWidthPt-widestPt-2*padPt {
		stubs = slices.Clip(stubs[:len(stubs)-1])
	}
	current, rest := stubs, columns[len(stubs):]
	for len(rest) > 0 {
		next := rest[:1]
		if rest[0].StaysWithNext {
			next = rest[:2]
		}
		if len(current) > len(stubs) && slices.Concat(current, next).leastPt() > pageWidthPt {
			bands, current = append(bands, current), stubs
		}
		current, rest = append(current, next...), rest[len(next):]
	}
	return append(bands, current)
}

// widthsPt shares the room that is left among the columns that would wrap, the least wanting first.
func (b band) widthsPt() []float64 {
	widths := lists.Map(b, func(c sized) float64 { return c.leastPt })
	wantsPt := func(i int) float64 { return b[i].fullPt - b[i].leastPt }
	order := table.Indices(len(b))
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(wantsPt(i), wantsPt(j)) })
	sparePt := max(0, pageWidthPt-b.leastPt())
	for served, i := range order {
		sharePt := min(wantsPt(i), sparePt/float64(len(b)-served))
		widths[i], sparePt = widths[i]+sharePt, sparePt-sharePt
	}
	return widths
}

// line is a line of print: a cell for each column of a band.
type line struct {
	cells []Cell
	// startsFoot asks for a rule above it.
	startsFoot bool
}

// block is a band's header, and as many of its lines as go on one page.
type block struct {
	band   band
	padPt  float64
	header []line
	lines  []line
}

func (f font) heightPt(b block) float64 {
	return f.linePt*float64(len(b.header)+len(b.lines)) + rulesPt
}

// header has the titles, and under them the units. All end on the last line.
func (f font) header(b band, widthsPt []float64) []line {
	const mostLines = 12 // of a title: it is repeated on each page, and must leave room for the rows
	stacks := make([][]Cell, len(b))
	for i, c := range b {
		texts := f.wrap(c.Title, widthsPt[i])
		if len(texts) > mostLines {
			texts = append(texts[:mostLines-1], "…")
		}
		if c.Unit != "" {
			texts = append(texts, f.wrap(c.unitText(), widthsPt[i])...)
		}
		stacks[i] = Cells(texts...)
		slices.Reverse(stacks[i])
	}
	lines := linesOf(stacks)
	slices.Reverse(lines)
	return lines
}

// linesOf sets stacks of cells side by side, level at the top.
func linesOf(stacks [][]Cell) (lines []line) {
	for column, stack := range stacks {
		for i, cell := range stack {
			if i == len(lines) {
				lines = append(lines, line{cells: make([]Cell, len(stacks))})
			}
			lines[i].cells[column] = cell
		}
	}
	return lines
}

// rows has the lines of each row.
func (f font) rows(body *Body, b band, widthsPt []float64) (rows [][]line) {
	count := len(b[0].Cells)
	for row := range count {
		stacks, isEmpty := make([][]Cell, len(b)), true
		for i, c := range b {
			cell := c.Cells[row]
			isEmpty = isEmpty && (i < body.Stubs || cell.Text == "")
			for _, text := range f.wrap(cell.Text, widthsPt[i]) {
				stacks[i] = append(stacks[i], Cell{Text: text, IsItalic: cell.IsItalic})
			}
		}
		if isEmpty && body.IsRagged {
			continue
		}
		lines := linesOf(stacks)
		lines[0].startsFoot = row == count-body.FootRows
		rows = append(rows, lines)
	}
	return rows
}

// blocks cuts a band into pieces of at most some height. It cuts a row only if that is too high by itself.
func (f font) blocks(body *Body, b band, mostPt float64) (blocks []block) {
	widthsPt := b.widthsPt()
	current := block{band: b, header: f.header(b, widthsPt)}
	current.padPt = min(widePadPt, (pageWidthPt-floats.Sum(widthsPt))/float64(2*len(b)-2))
	mostLines := max(1, int((mostPt-f.heightPt(current))/f.linePt))
	rows := f.rows(body, b, widthsPt)
	linesLeft := len(slices.Concat(rows...))
	for _, row := range rows {
		for piece := range slices.Chunk(row, mostLines) {
			together := len(piece)
			if linesLeft <= min(fewestLastLines, mostLines) {
				together = linesLeft
			}
			if len(current.lines)+together > mostLines {
				blocks, current.lines = append(blocks, current), nil
			}
			current.lines = append(current.lines, piece...)
			linesLeft -= len(piece)
		}
	}
	return append(blocks, current)
}

// layout has the blocks of each float, which is at most a page.
type layout struct {
	font
	pages [][]block
}

// layOut takes the small type only where that saves a band or a page.
func (t *Table) layOut() layout {
	usual := t.layOutIn(usualFont)
	if len(usual.pages) == 1 && len(usual.pages[0]) == 1 {
		return usual
	}
	small := t.layOutIn(smallFont)
	if len(slices.Concat(small.pages...)) < len(slices.Concat(usual.pages...)) {
		return small
	}
	return usual
}

func (t *Table) layOutIn(f font) layout {
	l := layout{font: f}
	captionLines := len(wrap("Table 000.00: "+t.Caption, pageWidthPt/captionEmPt))
	roomPt := pageHeightPt - captionSkipPt - captionLinePt*float64(captionLines)
	if t.Key != "" {
		roomPt -= f.linePt * float64(len(f.wrap(t.Key, pageWidthPt))+1)
	}
	leftPt := 0.0
	for _, b := range f.bands(&t.Body) {
		for _, next := range f.blocks(&t.Body, b, roomPt) {
			if l.pages == nil || f.heightPt(next) > leftPt {
				l.pages, leftPt = append(l.pages, nil), roomPt
			}
			last := &l.pages[len(l.pages)-1]
			*last, leftPt = append(*last, next), leftPt-f.heightPt(next)-gapPt
		}
	}
	if t.Note != "" && f.linePt*float64(len(f.wrap(t.Note, pageWidthPt))+1) > leftPt {
		l.pages = append(l.pages, nil) // the note goes by itself
	}
	return l
}
