package chart

import (
	"cmp"
	"fmt"
	"math"

	"github.com/paulmach/orb"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lanes"
	"linerlab/lsnd/internal/view/frame"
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
	index   map[string]int
	router  *sea.Router
	markers []marker // by port
	// Tracks are drawn as they lie, and rotations side by side.
	tracks    []track
	rotations []rotation
	routed    map[[3]int]orb.LineString
	err       error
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

func newAtlas(c lsnd.Case) *atlas {
	r := frame.Read(c.Ports())
	a := &atlas{index: map[string]int{}, routed: map[[3]int]orb.LineString{}}
	lat, lon := r.Numbers("latitude"), r.Numbers("longitude")
	for i, name := range r.Texts("port") {
		a.index[name] = i
		a.ports = append(a.ports, model.Port{Name: name, HasPosition: !math.IsNaN(lat[i]), LatDeg: lat[i], LonDeg: lon[i]})
	}
	a.router, a.markers, a.err = lanes.NewRouter(a.ports), make([]marker, len(a.ports)), r.Err
	return a
}

// blank is an atlas of the same ports and lanes that shows nothing yet.
func (a *atlas) blank() *atlas {
	return &atlas{
		ports:   a.ports,
		index:   a.index,
		router:  a.router,
		markers: make([]marker, len(a.ports)),
		routed:  a.routed,
		err:     a.err,
	}
}

func (a *atlas) position(port int) orb.Point {
	return orb.Point{a.ports[port].LonDeg, a.ports[port].LatDeg}
}

func (a *atlas) mark(name string, glyph draw.GlyphStyle, rank int) {
	port := a.index[name]
	if !a.ports[port].HasPosition {
		a.err = cmp.Or(a.err, fmt.Errorf("a map needs coordinates, and %s has none", name))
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

// way is the track between two ports, from the one with the lower index. It is nil if
// the lanes have none.
func (a *atlas) way(from, to int, avoid passage.Set) orb.LineString {
	key := [3]int{min(from, to), max(from, to), int(avoid)}
	if a.routed[key] == nil {
		a.routed[key] = a.router.Track(key[0], key[1], avoid)
	}
	return a.routed[key]
}

func (a *atlas) addTrack(from, to string, avoid passage.Set, style draw.LineStyle) {
	a.tracks = append(a.tracks, track{a.way(a.index[from], a.index[to], avoid), style})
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
