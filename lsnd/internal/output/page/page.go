package page

import (
	"bytes"
	"fmt"
	"html/template"
	"slices"
	"strings"
	"sync"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/view/answer"
	"linerlab/lsnd/internal/view/facts"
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
	// Maps are of the network that the explorer starts with. The first also stands in for it in a notebook.
	maps, charts []drawing
	// explore fills in what the scripts need beyond the tables.
	explore func(*scriptData)
}

// heading is what a page says beside its tables and figures.
type heading struct {
	Title, Subtitle string
	Rules           model.Rules
	Record          lsnd.Record
	// Answer opens the page. Its warnings stand next to it, and the assumptions follow the figures.
	Answer      answer.Answer
	Assumptions []string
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
	// Leads stand between the answer and the explorer.
	Leads        []section
	Maps, Charts []image
	Sections     []section
	Data         *scriptData
}

// addNotes puts the warnings beside the answer and the assumptions further down, unless the page says them already.
func (h *heading) addNotes(notes model.Notes) {
	for _, note := range notes {
		says := func(text string) bool { return strings.Contains(text, strings.TrimSuffix(note.Text, ".")) }
		switch {
		case says(h.Answer.Headline) || slices.ContainsFunc(slices.Concat(h.Answer.Warnings, h.Assumptions), says):
		case note.Level == model.Warning:
			h.Answer.Warnings = append(h.Answer.Warnings, note.Text)
		default:
			h.Assumptions = append(h.Assumptions, note.Text)
		}
	}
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
	add := func(s section, leads bool) {
		if leads && m.isTall {
			doc.Leads = append(doc.Leads, s)
		} else {
			doc.Sections = append(doc.Sections, s)
		}
	}
	for _, t := range inReadingOrder(p.Tables) {
		if slices.Contains(comparingTables, t.Grid.Name) && t.Grid.Rows() > 0 {
			add(sectionOf(t, true, m, doc.Data.Packs), true)
		}
	}
	for _, t := range p.heading.Answer.Tables {
		s := sectionOf(newTable(t.Title, t.Note, t.Grid), !t.IsAside, m, doc.Data.Packs)
		add(s, !t.IsAside)
	}
	for _, t := range inReadingOrder(p.Tables) {
		isSummary := t.Grid.Name == facts.SummaryName
		if t.Grid.Rows() == 0 || (isSummary && doc.Tiles != nil) {
			continue
		}
		if !slices.Contains(comparingTables, t.Grid.Name) {
			add(sectionOf(p.cut(t), slices.Contains(mainTables, t.Grid.Name), m, doc.Data.Packs), isSummary && p.leadsWithSummary)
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

// Title is the page's heading.
func (p *Page) Title() string { return p.heading.Title }
