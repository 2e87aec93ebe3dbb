package chart

import (
	"strings"

	"github.com/paulmach/orb"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/geo/sea"
)

// panel is a view of the world on a part of the page: a whole map, an inset or a small map.
type panel struct {
	draw.Canvas
	view orb.Bound
}

func (p panel) project(place orb.Point) vg.Point {
	across := (place.Lon() - p.view.Left()) / (p.view.Right() - p.view.Left())
	up := (place.Lat() - p.view.Bottom()) / (p.view.Top() - p.view.Bottom())
	return vg.Point{X: p.X(across), Y: p.Y(up)}
}

// locate projects a place at the turn of the world that is nearest to the view.
func (p panel) locate(place orb.Point) vg.Point {
	return p.project(orb.Point{sea.Near(place.Lon(), p.view.Center().Lon()), place.Lat()})
}

func (p panel) unproject(at vg.Point) orb.Point {
	from, size := at.Sub(p.Min), p.Size()
	return orb.Point{
		p.view.Left() + float64(from.X/size.X)*(p.view.Right()-p.view.Left()),
		p.view.Bottom() + float64(from.Y/size.Y)*(p.view.Top()-p.view.Bottom()),
	}
}

func (p panel) projectAll(line []orb.Point) []vg.Point { return lists.Map(line, p.project) }

// stroke draws as much of a line as is on the panel.
func (p panel) stroke(style draw.LineStyle, line []vg.Point) {
	if style.Width > 0 {
		p.StrokeLines(style, p.ClipLinesXY(line)...)
	}
}

// portsOn lists the marked ports that lie on a panel.
func (a *atlas) portsOn(p panel) (labels []label) {
	for port, m := range a.markers {
		at := p.locate(a.position(port))
		if m.glyph.Shape == nil || !p.Contains(at) {
			continue
		}
		name := numbersText(m.calls)
		if !m.isUnnamed {
			name = strings.TrimSpace(name + " " + shortened(a.ports[port].Name, 24))
		}
		labels = append(labels, label{name: name, at: at, marker: m})
	}
	return labels
}

// draw fills a panel. The ports in the insets' frames are left for the insets to name.
func (a *atlas) draw(p panel, insets []inset) {
	p.FillPolygon(water, corners(p.Rectangle))
	a.drawSulphurZones(p)
	shores := p.shores()
	p.drawLand(shores)

	taken := newClutter(p.Rectangle)
	for _, t := range a.tracks {
		for _, line := range inView(p.view, t.line) {
			p.stroke(t.style, p.projectAll(line))
			taken.addLine(p.projectAll(line), t.style.Width)
		}
	}
	frames := lists.Map(insets, func(in inset) vg.Rectangle { return in.frameOn(p) })
	ports := a.portsOn(p)
	for i, port := range ports {
		if isInAny(frames, port.at) {
			ports[i].name = ""
			ports[i].glyph.Radius *= 0.7
		}
		taken.addBox(ports[i].markBox())
	}
	lines := p.layOut(a.rotations, shores)
	lines.draw(p, ports, frames, taken)
	a.drawClosures(p, taken)
	for _, in := range insets {
		in.drawFrame(p, taken)
	}
	drawLabels(p.Canvas, ports, taken)
	if len(a.rotations) > 1 {
		lines.drawTags(p, taken)
	}
	outline(p.Canvas, draw.LineStyle{Color: grey, Width: 0.5}, p.Rectangle)
}

func outline(c draw.Canvas, style draw.LineStyle, box vg.Rectangle) {
	c.SetLineStyle(style)
	c.Stroke(box.Path())
}
