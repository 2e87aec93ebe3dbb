package page

import (
	"bytes"
	"fmt"
	"html/template"
	"sync"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/view/readable"
)

// Page is what a report says.
type Page struct {
	// Tables are also saved as files. The first is the summary.
	Tables []Table

	heading heading
	// leadsWithSummary puts the summary at the top. Without that or tiles, it is among the other tables.
	leadsWithSummary bool
	// mostRows is how many rows of a table the page holds, or 0 for all.
	mostRows int
	// Maps are what the explorer shows too. The first also stands in for it in a notebook.
	maps, charts []drawing
	// explore fills in what the scripts need beyond the tables.
	explore func(*scriptData)
}

// heading is what a page says beside its tables and figures.
type heading struct {
	Title, Subtitle string
	Rules           model.Rules
	Record          lsnd.Record
	// Warnings stand out at the top, and notes follow the map.
	Warnings, Notes []string
	// Tiles, if there are any, stand for the summary.
	Tiles []readable.Column
}

// medium is where a page is shown.
type medium struct {
	// staticRows and staticCells limit a table's HTML, which shows where no script runs.
	staticRows, staticCells int
	hasStaticMaps           bool
	// isTall is set if a table can stand above the explorer, and not push it out of sight.
	isTall bool
}

// A file's tables are cut where a browser would struggle, which leaves whole the transit
// days of 200 ports.
var inFile = medium{
	staticRows:    5000,
	staticCells:   41_000,
	hasStaticMaps: true,
	isTall:        true,
}

// document is what page.html is filled in with.
type document struct {
	assets
	heading
	Lead         *section
	Maps, Charts []image
	Sections     []section
	Data         *scriptData
}

// HTML is the page as a file.
func (p *Page) HTML() ([]byte, error) { return p.render(inFile) }

func (p *Page) render(m medium) ([]byte, error) {
	doc := document{assets: loadAssets(), heading: p.heading, Data: newScriptData(p.heading.Rules)}
	var parts sync.WaitGroup
	parts.Go(func() { p.explore(doc.Data) })
	parts.Go(func() { p.addSections(&doc, m) })
	parts.Go(func() { doc.Charts = imagesOf(p.charts) })
	if m.hasStaticMaps {
		doc.Maps = imagesOf(p.maps)
	}
	parts.Wait()
	if err := doc.Data.Packs.err; err != nil {
		return nil, err
	}
	return fill(pageTemplate, doc)
}

func (p *Page) addSections(doc *document, m medium) {
	for _, t := range inReadingOrder(p.Tables) {
		isSummary := t.Grid.Name == SummaryName
		if t.Grid.Rows() == 0 || (isSummary && doc.Tiles != nil) {
			continue
		}
		s := sectionOf(p.cut(t), m, doc.Data.Packs)
		if isSummary && p.leadsWithSummary && m.isTall {
			doc.Lead = &s
		} else {
			doc.Sections = append(doc.Sections, s)
		}
	}
}

// cut keeps the rows that the page holds, and says so if there are more.
func (p *Page) cut(t Table) Table {
	if p.mostRows == 0 || t.Grid.Rows() <= p.mostRows {
		return t
	}
	note := fmt.Sprintf("This page holds the first %s of %s rows. The workbook and the CSV file have them all.",
		count(p.mostRows), count(t.Grid.Rows()))
	return newTable(t.Title, note, readable.FirstRows(t.Grid, p.mostRows))
}

func fill[T any](t *template.Template, values T) ([]byte, error) {
	var out bytes.Buffer
	err := t.Execute(&out, values)
	return out.Bytes(), err
}

func count(n int) string { return wording.Thousands(float64(n), 0) }
