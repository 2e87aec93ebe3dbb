package report

import (
	"bytes"
	_ "embed"
	"encoding/base64"
	"html/template"

	"linerlab/lsnd"
	"linerlab/lsnd/chart"
	"linerlab/lsnd/internal/table"
)

const (
	// Longer tables start folded, and are cut where a browser would struggle.
	openRows, mostRows = 40, 5000
)

//go:embed page.html
var pageTemplate string

// page is what a report shows. Figures that do not apply are left out.
type page struct {
	Title, Period string
	Record        lsnd.Record
	Notes         []string
	Figures       []*chart.Figure
	Tables        []lsnd.Table
}

type section struct {
	Title string
	Open  bool
	Table template.HTML
}

type image struct {
	Title  string
	Source template.URL
}

func (p page) html(grids []table.Grid) ([]byte, error) {
	view := struct {
		page
		Images   []image
		Sections []section
	}{page: p}
	for _, figure := range p.Figures {
		if png, err := figure.Encode("png"); err == nil {
			view.Images = append(view.Images, image{figure.Plot.Title.Text, template.URL("data:image/png;base64," + base64.StdEncoding.EncodeToString(png))})
		}
	}
	for i, grid := range grids {
		if grid.Rows() > 0 {
			view.Sections = append(view.Sections, section{p.Tables[i].Title, grid.Rows() <= openRows, template.HTML(grid.HTML(mostRows))})
		}
	}
	parsed, err := template.New("page").Parse(pageTemplate)
	var out bytes.Buffer
	if err == nil {
		err = parsed.Execute(&out, view)
	}
	return out.Bytes(), err
}
