package chart

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/paulmach/orb"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/view/facts"
)

const (
	// mostNamedCalls is as many as a small map has room to name. Longer services get a
	// wider map, with numbers on it and the names underneath.
	mostNamedCalls = 7

	smallMapGap, smallMapHeading, callListLine = vg.Length(10), vg.Length(15), vg.Length(9.5)
)

// smallMap is one service's part of the figure.
type smallMap struct {
	*atlas
	shown orb.Bound
	// box is the map's place, from the plot's top left. Its heading stands above it, and its
	// list of calls under it.
	box      vg.Rectangle
	ships    string
	callList []string
}

// ServiceMaps draws a small map for each service, or for those named. Each has arrows,
// the calls numbered in order, and the ships' size, number and speed. Long services come
// first, then the largest ships. A service has the same colour as on [Map].
func ServiceMaps(result *lsnd.Result, services ...string) *Figure {
	network := facts.OfResult(result)
	rotations, err := newAtlas(network.Case).rotationsOf(network, services)
	if err != nil {
		return failed(err)
	}
	if len(rotations) == 0 {
		return failed(errors.New("the network has no services to draw"))
	}
	var long, short []*smallMap
	for _, r := range rotations {
		m, err := newSmallMap(network, r, len(rotations) == 1 || len(r.Calls) <= mostNamedCalls)
		switch {
		case err != nil:
			return failed(err)
		case len(r.Calls) > mostNamedCalls:
			long = append(long, m)
		default:
			short = append(short, m)
		}
	}
	if len(long)%2 == 1 && short != nil {
		long, short = append(long, short[0]), short[1:] // it fills the row
	}
	depth := arrange(long, min(2, len(rotations)), 0)
	depth = arrange(short, min(3, len(rotations)), depth)

	f := newMapFigure(network.Title()+": service by service", depth-smallMapGap)
	f.Plot.Add(painter(func(c draw.Canvas, _ func(x, y float64) vg.Point) {
		// The user may have changed the figure's size.
		across, down := c.Size().X/(mapWidth-3*margin), c.Size().Y/(depth-smallMapGap)
		onCanvas := func(p vg.Point) vg.Point { return vg.Point{X: c.Min.X + across*p.X, Y: c.Max.Y + down*p.Y} }
		for _, m := range slices.Concat(long, short) {
			m.drawOn(draw.Canvas{Canvas: c.Canvas, Rectangle: vg.Rectangle{Min: onCanvas(m.box.Min), Max: onCanvas(m.box.Max)}})
		}
	}))
	return f
}

func newSmallMap(network *facts.Result, r rotation, withNames bool) (*smallMap, error) {
	m := &smallMap{atlas: newAtlas(network.Case)}
	r.livery.dashes = nil // a line on its own needs no pattern
	m.addRotation(r)
	for i, call := range r.Calls {
		own := &m.markers[call.Port]
		own.calls, own.isUnnamed = append(own.calls, i+1), !withNames
		if !withNames {
			m.callList = append(m.callList, fmt.Sprintf("%d %s,", i+1, shortened(network.PortName(call.Port), 30)))
		}
	}
	if !withNames {
		m.callList = append(m.callList, "back to 1")
	}
	m.ships = fmt.Sprintf("%s of %s at %s knots", wording.Counted(r.Sailing.Ships, "ship"), r.shipSize(network.Unit()), knotsText(r.Sailing.Knots))
	var err error
	m.shown, err = m.view()
	return m, cmp.Or(m.err, err)
}

// arrange puts maps in rows, from a depth below the plot's top. It returns the depth after them.
func arrange(maps []*smallMap, columns int, depth vg.Length) vg.Length {
	width := (mapWidth-3*margin+smallMapGap)/vg.Length(columns) - smallMapGap
	for row := range slices.Chunk(maps, columns) {
		// A row is as tall as its tallest view needs, within reason.
		height, listLines := 0.42*width, 0
		for _, m := range row {
			height = max(height, min(0.7*width, width/vg.Length(aspect(m.shown))))
			m.callList = wrapped(m.callList, callListLettering(), width)
			listLines = max(listLines, len(m.callList))
		}
		depth += smallMapHeading + height
		for i, m := range row {
			corner := vg.Point{X: vg.Length(i) * (width + smallMapGap), Y: -depth}
			m.box = vg.Rectangle{Min: corner, Max: corner.Add(vg.Point{X: width, Y: height})}
			m.shown = withShape(m.shown, float64(width/height), float64(width/height))
		}
		depth += callListLine*vg.Length(listLines) + smallMapGap
	}
	return depth
}

func callListLettering() text.Style { return lettering(7.5, text.XLeft) }

func (m *smallMap) drawOn(c draw.Canvas) {
	m.draw(panel{Canvas: c, view: m.shown}, nil)

	heading := vg.Point{X: c.Min.X, Y: c.Max.Y + smallMapHeading/2}
	ships, name := smallPrint(text.XRight), lettering(10, text.XLeft)
	c.FillText(ships, heading.Add(vg.Point{X: c.Size().X}), m.ships)
	c.FillText(name, heading.Add(vg.Point{Y: 0.5}), fitted(m.rotations[0].Name, name, c.Size().X-ships.Width(m.ships)-6))
	for i, line := range m.callList {
		c.FillText(callListLettering(), c.Min.Sub(vg.Point{Y: callListLine * (vg.Length(i) + 0.7)}), line)
	}
}
