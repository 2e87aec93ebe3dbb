package chart

import (
	"cmp"
	"fmt"

	"github.com/paulmach/orb"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lanes"
)

const (
	mapWidth = 10 * vg.Inch
	// mapDotsPerInch is fine enough to show the gaps between the lines of a bundle.
	mapDotsPerInch = 180
	// titleHeight is what a figure's title and margins take from its height.
	titleHeight = vg.Length(38)
)

// atlas gathers what a map shows.
type atlas struct {
	ports   []model.Port
	router  *sea.Router
	markers []marker // by port
	// Tracks are drawn as they lie, and rotations side by side.
	tracks     []track
	rotations  []rotation
	closed     passage.Set
	showsZones bool
	err        error
}

// marker is not drawn while it has no shape. Higher ranks are drawn uppermost.
type marker struct {
	glyph draw.GlyphStyle
	rank  int
	// calls are the numbers of a service's calls there. They are written before the port's
	// name, or in its place if it is unnamed.
	calls     []int
	isUnnamed bool
}

type track struct {
	line  orb.LineString
	style draw.LineStyle
}

func newAtlas(c *model.Case) *atlas {
	return &atlas{
		ports:      c.Ports,
		router:     lanes.NewRouter(c.Ports),
		markers:    make([]marker, len(c.Ports)),
		closed:     c.Params.Closed,
		showsZones: c.Params.LowSulphurUSDPerTon > 0,
	}
}

func (a *atlas) position(port int) orb.Point {
	return orb.Point{a.ports[port].LonDeg, a.ports[port].LatDeg}
}

func (a *atlas) mark(port int, glyph draw.GlyphStyle, rank int) {
	if !a.ports[port].HasPosition {
		a.err = cmp.Or(a.err, fmt.Errorf("a map needs coordinates, and %s has none", a.ports[port].Name))
		return
	}
	a.markers[port].glyph = glyph
	a.markers[port].rank += rank
}

func (a *atlas) markRest(glyph draw.GlyphStyle) (marked bool) {
	for port := range a.ports {
		if a.markers[port].glyph.Shape == nil && a.ports[port].HasPosition {
			a.markers[port].glyph, marked = glyph, true
		}
	}
	return marked
}

// figure draws the whole atlas, with insets of its crowded regions underneath.
func (a *atlas) figure(title string) *Figure {
	view, err := a.view()
	if err = cmp.Or(a.err, err); err != nil {
		return failed(err)
	}
	view = withShape(view, 1/0.8, 1/0.36) // neither a tower nor a strip
	size := vg.Point{X: mapWidth - 3*margin}
	size.Y = size.X / vg.Length(aspect(view))
	insets := a.insets(panel{view: view, Canvas: draw.Canvas{Rectangle: vg.Rectangle{Max: size}}})

	f := newMapFigure(title, size.Y)
	f.Plot.X.Min, f.Plot.X.Max, f.Plot.Y.Min, f.Plot.Y.Max = view.Left(), view.Right(), view.Bottom(), view.Top()
	f.Plot.Add(painter(func(c draw.Canvas, _ func(x, y float64) vg.Point) {
		// The user may have changed the axes.
		x, y := f.Plot.X, f.Plot.Y
		shown := orb.Bound{Min: orb.Point{x.Min, y.Min}, Max: orb.Point{x.Max, y.Max}}
		a.draw(panel{Canvas: c, view: shown}, insets)
	}))
	f.annex = a.insetRows(insets)
	return f
}

// newMapFigure has no axes, and so much height for its plot.
func newMapFigure(title string, height vg.Length) *Figure {
	f := newFigure(title, "", "")
	f.Plot.HideAxes()
	f.Plot.X.Padding, f.Plot.Y.Padding = 0, 0
	f.Width, f.Height = mapWidth, titleHeight+height
	f.isMap = true
	return f
}
