package bundle

import (
	"bytes"
	_ "embed"
	"encoding/base64"
	"html/template"
	"strings"

	"linerlab/lsnd"
	"linerlab/lsnd/chart"
	"linerlab/lsnd/internal/table"
)

const (
	// Longer tables start folded.
	openRows = 40
	// A table is cut where a browser would struggle, which leaves whole the transit days
	// of 200 ports. Its CSV file has all of it.
	mostRows, mostCells = 5000, 41_000
)

//go:embed page.html
var pageTemplate string

// shortCells leaves the commonest styles to the page's style sheet, which halves a large page.
var shortCells = strings.NewReplacer(
	`<td style="text-align:right">`, `<td>`,
	`<td style="text-align:left;white-space:nowrap">`, `<td class="t">`,
)

// page is what a report shows. Figures that do not apply are left out.
type page struct {
	Title, Period string
	Record        lsnd.Record
	// Warnings stand out above the Notes.
	Warnings, Notes []string
	// Figures follow the first table, and TableFigures the table of their name.
	Figures      []*chart.Figure
	TableFigures map[string][]*chart.Figure
	Tables       []lsnd.Table
}

type section struct {
	Title, Note string
	Open        bool
	Table       template.HTML
	// IsCut is set if some rows are left out.
	IsCut  bool
	Images []image
}

type image struct {
	Title  string
	Source template.URL
}

// html takes the grids of the page's tables.
func (p page) html(grids []table.Grid) ([]byte, error) {
	view := struct {
		page
		Sections []section
	}{page: p}
	for i, grid := range grids {
		if grid.Rows() > 0 {
			view.Sections = append(view.Sections, p.sectionOf(p.Tables[i], grid))
		}
	}
	if len(view.Sections) > 0 {
		view.Sections[0].Images = imagesOf(p.Figures)
	}
	parsed, err := template.New("page").Parse(pageTemplate)
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err = parsed.Execute(&out, view)
	return out.Bytes(), err
}

func (p page) sectionOf(t lsnd.Table, grid table.Grid) section {
	shownRows := min(mostRows, mostCells/len(grid.Columns))
	return section{
		Title:  t.Title,
		Note:   t.Note,
		Open:   grid.Rows() <= openRows,
		Table:  template.HTML(shortCells.Replace(grid.HTML(shownRows))),
		Images: imagesOf(p.TableFigures[t.Name]),
		IsCut:  grid.Rows() > shownRows,
	}
}

func imagesOf(figures []*chart.Figure) (images []image) {
	for _, figure := range figures {
		png, err := figure.Encode("png")
		if err != nil {
			continue
		}
		images = append(images, image{
			Title:  figure.Plot.Title.Text,
			Source: template.URL("data:image/png;base64," + base64.StdEncoding.EncodeToString(png)),
		})
	}
	return images
}
