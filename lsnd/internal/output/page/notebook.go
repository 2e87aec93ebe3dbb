package page

import (
	"html/template"
	"slices"

	"linerlab/lsnd/internal/view/readable"
)

// A notebook keeps what it shows, so it gets only the start of each static table.
var inNotebook = medium{
	staticRows:  10,
	staticCells: 400,
}

// Notebook is the page as a cell's output. It is in a sandboxed frame, so neither it nor
// the notebook can reach the other's styles, ids or scripts.
//
// A viewer that does not trust the notebook removes the frame. It also removes any tag that
// it does not know but keeps the content, and so uncovers the summary and a figure.
func (p *Page) Notebook() (string, error) {
	const summaryRows = 12
	inner, err := p.render(inNotebook)
	if err != nil {
		return "", err
	}
	out, err := fill(notebookTemplate, struct {
		heading
		Page    string
		Summary template.HTML
		Figure  *image
	}{
		heading: p.heading,
		Page:    string(inner),
		Summary: template.HTML(readable.HTML(p.Tables[0].Grid, summaryRows)),
		Figure:  p.standIn(),
	})
	return string(out), err
}

// standIn is the first figure that can be drawn, or nil. Viewers allow PNG, and not SVG.
func (p *Page) standIn() *image {
	for _, draw := range slices.Concat(p.maps, p.charts) {
		figure := draw()
		png, err := figure.Encode("png")
		if err == nil {
			return &image{Title: figure.Plot.Title.Text, Source: dataURL("image/png", png)}
		}
	}
	return nil
}
