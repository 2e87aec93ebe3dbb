package chart

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/clip"
	"github.com/paulmach/orb/simplify"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/frame"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/sea"
)

var water, land, shore = rgb(0xf3f8fc), rgb(0xe6e2d8), rgb(0xbdb8ab)

// atlas gathers what a map shows.
type atlas struct {
	ports   []model.Port
	index   map[string]int
	router  *sea.Router
	markers []marker // by port
	tracks  []track
	routed  map[[3]int]orb.LineString
	err     error
}

// marker is not drawn while it has no shape. Higher ranks get their labels first.
type marker struct {
	glyph draw.GlyphStyle
	rank  int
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
	a.router, a.markers, a.err = sea.NewRouter(a.ports), make([]marker, len(a.ports)), r.Err
	return a
}

func (a *atlas) mark(name string, glyph draw.GlyphStyle, rank int) {
	port := a.index[name]
	if !a.ports[port].HasPosition {
		a.err = cmp.Or(a.err, fmt.Errorf("a map needs coordinates, and %s has none", name))
		return
	}
	a.markers[port] = marker{glyph, a.markers[port].rank + rank}
}

func (a *atlas) markRest(glyph draw.GlyphStyle) (marked bool) {
	for port := range a.ports {
		if a.markers[port].glyph.Shape == nil && a.ports[port].HasPosition {
			a.markers[port].glyph, marked = glyph, true
		}
	}
	return marked
}

func (a *atlas) addTrack(from, to string, avoid model.Canals, style draw.LineStyle) {
	key := [3]int{min(a.index[from], a.index[to]), max(a.index[from], a.index[to]), int(avoid)}
	if a.routed[key] == nil {
		a.routed[key] = a.router.Track(key[0], key[1], avoid)
	}
	a.tracks = append(a.tracks, track{a.routed[key], style})
}

// view frames all that is shown, cutting the world where there is least of it.
func (a *atlas) view() (orb.Bound, error) {
	var points []orb.Point
	for port, m := range a.markers {
		if m.glyph.Shape != nil {
			points = append(points, orb.Point{a.ports[port].LonDeg, a.ports[port].LatDeg})
		}
	}
	if points == nil {
		return orb.Bound{}, errors.New("a map needs ports with coordinates")
	}
	seam, _ := widestGap(points)
	for _, t := range a.tracks {
		points = append(points, t.line...)
	}
	if middle, width := widestGap(points); width > 15 {
		seam = middle
	}
	for i := range points {
		points[i][0] = sea.Near(points[i][0], seam+180)
	}
	view := orb.MultiPoint(points).Bound()
	view = view.Pad(max(1.5, 0.06*(view.Right()-view.Left()), 0.06*(view.Top()-view.Bottom())))
	view.Min[0], view.Max[0] = max(view.Left(), seam), min(view.Right(), seam+360)
	// Neither a strip nor a tower.
	if width, height := (view.Right()-view.Left())*squeeze(view), view.Top()-view.Bottom(); height < 0.42*width {
		view.Min[1], view.Max[1] = view.Bottom()-(0.42*width-height)/2, view.Top()+(0.42*width-height)/2
	} else if extra := (height/0.7 - width) / squeeze(view) / 2; extra > 0 {
		view.Min[0], view.Max[0] = view.Left()-extra, view.Right()+extra
	}
	return view, nil
}

// squeeze is the length of a degree of longitude in the middle of a view.
func squeeze(view orb.Bound) float64 { return max(0.3, math.Cos(view.Center().Lat()*math.Pi/180)) }

func widestGap(points []orb.Point) (middle, width float64) {
	var lons []float64
	for _, p := range points {
		lons = append(lons, sea.Near(p.Lon(), 0))
	}
	slices.Sort(lons)
	lons = append(lons, lons[0]+360)
	for i := 1; i < len(lons); i++ {
		if gap := lons[i] - lons[i-1]; gap > width {
			middle, width = lons[i]-gap/2, gap
		}
	}
	return middle, width
}

func (a *atlas) figure(title string) *Figure {
	view, err := a.view()
	if err = cmp.Or(a.err, err); err != nil {
		return failed(err)
	}
	f := newFigure(title, "", "")
	f.Plot.HideAxes()
	f.Plot.X.Padding, f.Plot.Y.Padding = 0, 0
	f.Plot.X.Min, f.Plot.X.Max, f.Plot.Y.Min, f.Plot.Y.Max = view.Left(), view.Right(), view.Bottom(), view.Top()
	f.Width = 10 * vg.Inch
	f.Height = 38 + (f.Width-3*margin)*vg.Length((view.Top()-view.Bottom())/(view.Right()-view.Left())/squeeze(view))
	f.Plot.Add(painter(func(c draw.Canvas, at func(x, y float64) vg.Point) {
		project := func(line []orb.Point) []vg.Point {
			points := make([]vg.Point, len(line))
			for i, p := range line {
				points[i] = at(p[0], p[1])
			}
			return points
		}
		c.FillPolygon(water, corners(c.Rectangle))
		drawLand(c, view, project)
		for _, t := range a.tracks {
			for _, line := range inView(view, t.line) {
				c.StrokeLines(t.style, c.ClipLinesXY(project(line))...)
			}
		}
		var labels []label
		for port, m := range a.markers {
			if p := a.ports[port]; m.glyph.Shape != nil {
				labels = append(labels, label{shortened(p.Name, 24), at(sea.Near(p.LonDeg, view.Center().Lon()), p.LatDeg), m})
			}
		}
		drawLabels(c, labels)
	}))
	return f
}

// inView returns a copy of a line for each turn of the world that the view meets.
func inView(view orb.Bound, line []orb.Point) (copies [][]orb.Point) {
	if len(line) == 0 {
		return nil
	}
	bound := orb.LineString(line).Bound()
	if bound.Top() < view.Bottom() || bound.Bottom() > view.Top() {
		return nil
	}
	for shift := 360 * math.Ceil((view.Left()-bound.Right())/360); bound.Left()+shift < view.Right(); shift += 360 {
		shifted := slices.Clone(line)
		for i := range shifted {
			shifted[i][0] += shift
		}
		copies = append(copies, shifted)
	}
	return copies
}

func drawLand(c draw.Canvas, view orb.Bound, project func([]orb.Point) []vg.Point) {
	smoother := simplify.DouglasPeucker((view.Right() - view.Left()) / 4000)
	for _, polygon := range sea.Land() {
		for i, whole := range polygon {
			for _, ring := range inView(view, whole) {
				if ring = smoother.Ring(clip.Ring(view, ring)); len(ring) < 4 {
					continue
				}
				fill := land
				if i > 0 {
					fill = water
				}
				c.FillPolygon(fill, project(ring))
				c.StrokeLines(draw.LineStyle{Color: shore, Width: 0.3}, project(ring))
			}
		}
	}
}
