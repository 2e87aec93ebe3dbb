package page

import (
	"bytes"
	"encoding/base64"
	"html/template"
	"slices"

	"gonum.org/v1/plot/vg"

	"linerlab/lsnd/chart"
)

// drawing makes a figure when a page needs it.
type drawing func() *chart.Figure

type image struct {
	Title  string
	Source template.URL
	// IsWide is set for a figure that needs the whole width of the page.
	IsWide bool
}

// imagesOf leaves out the figures that do not apply. It takes SVG, which is drawn in under
// half the time of PNG, and stays sharp in print.
func imagesOf(drawings []drawing) []image {
	const widestColumn = 8 * vg.Inch
	images := onAllCores(drawings, func(draw drawing) image {
		figure := draw()
		svg, err := figure.Encode("svg")
		if err != nil {
			return image{}
		}
		return image{
			Title:  figure.Plot.Title.Text,
			Source: dataURL("image/svg+xml", portable(svg)),
			IsWide: figure.Width > widestColumn,
		}
	})
	return slices.DeleteFunc(images, func(i image) bool { return i.Source == "" })
}

// portable names fonts with the widths of the figures' own, which few readers have. It also
// replaces the characters that XML forbids, as one of them in a name would blank the figure.
func portable(svg []byte) []byte {
	svg = bytes.ReplaceAll(svg, []byte("font-family:Liberation Sans;"), []byte("font-family:Liberation Sans,Arial,Helvetica,sans-serif;"))
	return bytes.Map(func(r rune) rune {
		isControl := r < ' ' && r != '\n' && r != '\t'
		if isControl || r == 0xfffe || r == 0xffff {
			return '\ufffd'
		}
		return r
	}, svg)
}

func dataURL(mediaType string, data []byte) template.URL {
	return template.URL("data:" + mediaType + ";base64," + base64.StdEncoding.EncodeToString(data))
}
