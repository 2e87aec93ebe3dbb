package chart

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgpdf"
	"gonum.org/v1/plot/vg/vgsvg"

	"linerlab/lsnd/internal/files/table"
)

const (
	dotsPerInch = 130
	margin      = vg.Length(8)
	// firstPlotShare of the width is for a plot that has another beside it.
	firstPlotShare = 0.55
)

// Figure is a chart, ready to be shown or saved.
type Figure struct {
	// Plot can be changed first: its title, its axes, further plotters.
	Plot          *plot.Plot
	Width, Height vg.Length

	// beside, if not nil, is a second plot to the right.
	beside *plot.Plot
	annex  annex
	key    key
	// isMap gives a PNG more dots and fewer colours.
	isMap bool
	err   error
}

// annex is a band between the plot and its key, such as a map's insets. Like the key, it
// adds to the figure's height.
type annex struct {
	heightPerWidth vg.Length
	draw           func(draw.Canvas)
}

func failed(err error) *Figure { return &Figure{Plot: plot.New(), err: err} }

// Err reports why the figure cannot be drawn, or nil.
func (f *Figure) Err() error {
	if f.err == nil && (f.Plot == nil || f.Width < vg.Inch || f.Height < vg.Inch) {
		return errors.New("a figure needs a plot, and at least an inch each way")
	}
	return f.err
}

// Titled sets the title, and returns the figure.
func (f *Figure) Titled(title string) *Figure {
	f.Plot.Title.Text = title
	return f
}

// Encode draws the figure in a format: "png", "svg" or "pdf".
func (f *Figure) Encode(format string) ([]byte, error) {
	if err := f.Err(); err != nil {
		return nil, err
	}
	keyHeight := f.key.height(f.Width - 2*margin)
	annexHeight := f.annex.heightPerWidth * (f.Width - 3*margin)
	titled, titleGrowth := f.withWrappedTitle()
	width, height := f.Width, f.Height+titleGrowth+annexHeight+keyHeight
	var canvas interface {
		vg.CanvasSizer
		io.WriterTo
	}
	switch format {
	case "png":
		if f.isMap {
			canvas = palettePNG{vgimg.NewWith(vgimg.UseWH(width, height), vgimg.UseDPI(mapDotsPerInch))}
		} else {
			canvas = vgimg.PngCanvas{Canvas: vgimg.NewWith(vgimg.UseWH(width, height), vgimg.UseDPI(dotsPerInch))}
		}
	case "svg":
		canvas = vgsvg.New(width, height)
	case "pdf":
		canvas = pdfCanvas{vgpdf.New(width, height)}
	default:
		return nil, fmt.Errorf("unknown format %q; use png, svg or pdf", format)
	}
	page := draw.New(canvas)
	page.FillPolygon(paper, corners(page.Rectangle))
	page = draw.Crop(page, margin, -2*margin, margin, -margin)
	titled.drawPlots(draw.Crop(page, 0, 0, annexHeight+keyHeight, 0))
	if annexHeight > 0 {
		f.annex.draw(draw.Crop(page, 0, 0, keyHeight, annexHeight+keyHeight-page.Size().Y))
	}
	f.key.draw(draw.Crop(page, 0, margin, 0, keyHeight-page.Size().Y))
	var out bytes.Buffer
	_, err := canvas.WriteTo(&out)
	return out.Bytes(), err
}

// withWrappedTitle is a copy whose title fits the width, and the height that this adds.
func (f *Figure) withWrappedTitle() (*Figure, vg.Length) {
	title, width := f.Plot.Title, f.Width-3*margin
	if f.beside != nil {
		width *= firstPlotShare
	}
	if title.Text == "" || title.TextStyle.Width(title.Text) <= width {
		return f, 0
	}
	copied := *f
	copied.Plot = new(*f.Plot)
	copied.Plot.Title.Text = strings.Join(wrapped(strings.Fields(title.Text), title.TextStyle, width), "\n")
	return &copied, title.TextStyle.Height(copied.Plot.Title.Text) - title.TextStyle.Height(title.Text)
}

func (f *Figure) drawPlots(c draw.Canvas) {
	if f.beside == nil {
		f.Plot.Draw(c)
		return
	}
	width := c.Size().X
	f.Plot.Draw(draw.Crop(c, 0, (firstPlotShare-1)*width, 0, 0))
	f.beside.Draw(draw.Crop(c, 0.58*width, 0, 0, 0))
}

// Save writes the figure in the format of the path's extension.
func (f *Figure) Save(path string) error {
	data, err := f.Encode(strings.ToLower(strings.TrimPrefix(cmp.Or(filepath.Ext(path), path), ".")))
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return table.WriteFile(path, data)
}

// painter lets a function be a plotter.
type painter func(c draw.Canvas, at func(x, y float64) vg.Point)

func (paint painter) Plot(c draw.Canvas, p *plot.Plot) {
	x, y := p.Transforms(&c)
	paint(c, func(atX, atY float64) vg.Point { return vg.Point{X: x(atX), Y: y(atY)} })
}

func corners(r vg.Rectangle) []vg.Point {
	return []vg.Point{r.Min, {X: r.Max.X, Y: r.Min.Y}, r.Max, {X: r.Min.X, Y: r.Max.Y}}
}
