package chart

import (
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/clip"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/geo/sulphur"
)

// This file draws what a case says of the sea itself: its sulphur zones and its closed passages.

var sulphurZone = rgb(0xd3ebd5)

// closedMark is a no-entry sign.
var closedMark = draw.GlyphStyle{Color: rgb(0xc0271d), Radius: 4.2, Shape: noEntry{}}

type noEntry struct{}

func (noEntry) DrawGlyph(c *draw.Canvas, style draw.GlyphStyle, at vg.Point) {
	c.DrawGlyphNoClip(draw.GlyphStyle{Color: style.Color, Radius: style.Radius, Shape: draw.CircleGlyph{}}, at)
	arm := 0.7 * style.Radius
	c.StrokeLine2(draw.LineStyle{Color: paper, Width: style.Radius / 2.5}, at.X-arm, at.Y, at.X+arm, at.Y)
}

// drawSulphurZones comes before the land, which hides the parts of their outlines that cross it.
func (a *atlas) drawSulphurZones(p panel) {
	if !a.showsZones {
		return
	}
	for _, zone := range sulphur.Zones() {
		for _, ring := range inView(p.view, zone) {
			if ring = clip.Ring(p.view, slices.Clone(ring)); len(ring) >= 4 {
				p.FillPolygon(sulphurZone, p.projectAll(ring))
			}
		}
	}
}

func (a *atlas) drawClosures(p panel, taken *clutter) {
	for one := range a.closed.Each() {
		for _, place := range inView(p.view, orb.LineString{sea.PlaceOf(one)}) {
			at, reach := p.projectAll(place)[0], vg.Point{X: closedMark.Radius, Y: closedMark.Radius}
			p.DrawGlyph(closedMark, at)
			taken.addBox(vg.Rectangle{Min: at.Sub(reach), Max: at.Add(reach)})
		}
	}
}

func (k *key) addWaters(closed passage.Set, showsZones bool) {
	if closed != 0 {
		k.entries = append(k.entries, keyEntry{label: "Closed: " + closed.Titles(), glyph: closedMark})
	}
	if showsZones {
		k.addBlock("Sulphur zone", sulphurZone)
	}
}
