//go:build browser

package browsertest

import (
	"bytes"
	"fmt"
	"os/exec"
	"slices"
	"strings"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/view/frame"
	"linerlab/lsnd/internal/view/readable"
)

// A4 is 595 points wide, and the report's margins of 12 mm take 34 on each side.
const a4Points, marginPoints = 595, 34

// printout has the text of each page, without white space, since a cell may wrap anywhere.
type printout struct {
	p     *tab
	pages []string
}

func squeezed(texts ...string) string {
	return strings.Join(strings.Fields(strings.Join(texts, "")), "")
}

// printOnA4 keeps only the text between the margins, so a digit that is cut off is missing.
func (p *tab) printOnA4() printout {
	p.t.Helper()
	read := exec.Command("pdftotext", "-raw", "-x", fmt.Sprint(marginPoints-1), "-W", fmt.Sprint(a4Points-2*marginPoints+2), "-y", "0", "-H", "842", "-", "-")
	read.Stdin = bytes.NewReader(run(p, chromedp.PrintToPDF(chromedp.PDFPaper(chromedp.PaperA4))))
	text, err := read.Output()
	if err != nil {
		p.t.Fatal("pdftotext fails: ", err)
	}
	out := printout{p: p}
	for page := range strings.SplitSeq(string(text), "\f") {
		out.pages = append(out.pages, squeezed(page))
	}
	return out
}

func (o printout) pageOf(texts ...string) int {
	text := squeezed(texts...)
	return slices.IndexFunc(o.pages, func(page string) bool { return strings.Contains(page, text) })
}

func (o printout) want(phrases ...string) {
	o.p.t.Helper()
	for _, phrase := range phrases {
		if o.pageOf(phrase) < 0 {
			o.p.t.Errorf("the printout lacks %q", phrase)
		}
	}
}

func (o printout) wantNo(phrase string) {
	o.p.t.Helper()
	if page := o.pageOf(phrase); page >= 0 {
		o.p.t.Errorf("page %d has %q", page+1, phrase)
	}
}

// wantTable looks for every cell of a frame. A wide table may be split into runs of columns. Each
// run of each row must then follow the row's names, on a page that has the same run of headers.
func (o printout) wantTable(df dataframe.DataFrame, rowNames ...string) {
	o.p.t.Helper()
	columns := readable.OnScreen(must(frame.Grid("", df)))
	for row := range df.Nrow() {
		for first := 0; first < len(columns); {
			end := o.endOfRun(columns, rowNames, row, first)
			if end == first {
				o.p.t.Errorf("the printout lacks %q, which is the %s of row %d, or its header or its row's name", columns[first].Cells[row], columns[first].Name, row+1)
				return
			}
			first = end
		}
	}
}

// endOfRun finds the longest run of a row's cells that starts at a column.
func (o printout) endOfRun(columns []readable.Column, rowNames []string, row, first int) int {
	for end := len(columns); end > first; end-- {
		var headers, cells []string
		for i, column := range columns {
			if (first <= i && i < end) || slices.Contains(rowNames, column.Name) {
				headers, cells = append(headers, column.Title, column.Unit), append(cells, column.Cells[row])
			}
		}
		header, line := squeezed(headers...), squeezed(cells...)
		if slices.ContainsFunc(o.pages, func(page string) bool { return strings.Contains(page, header) && strings.Contains(page, line) }) {
			return end
		}
	}
	return first
}

// wantNothingTooWide lays the page out as on paper. Chromium would shrink a printout that is too wide.
func (p *tab) wantNothingTooWide() {
	p.t.Helper()
	const pixels = (a4Points - 2*marginPoints) * 96 / 72
	evaluate[bool](p, `window.dispatchEvent(new Event("beforeprint"))`)
	must(chromedp.Call(p.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"}))
	p.do(chromedp.EmulateViewport(pixels, 1000))
	if width := evaluate[int](p, `document.documentElement.scrollWidth`); width > pixels {
		p.t.Errorf("the page is %d pixels wide, and the paper has room for %d", width, pixels)
	}
}
