package chart

import (
	"slices"
	"strings"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
)

// This file marks the figures of networks that need more ships than the fleet has.

const outsideFleetLabel = "Outside the fleet"

// outsideFleetMark is a cross on a white disc, which shows on any colour.
var outsideFleetMark = draw.GlyphStyle{Color: ink, Radius: 4, Shape: crossedDisc{}}

type crossedDisc struct{}

func (crossedDisc) DrawGlyph(c *draw.Canvas, style draw.GlyphStyle, at vg.Point) {
	c.DrawGlyphNoClip(draw.GlyphStyle{Color: paper, Radius: style.Radius, Shape: draw.CircleGlyph{}}, at)
	c.DrawGlyphNoClip(draw.GlyphStyle{Color: style.Color, Radius: style.Radius, Shape: draw.RingGlyph{}}, at)
	arm, stroke := 0.5*style.Radius, draw.LineStyle{Color: style.Color, Width: style.Radius / 3.5}
	c.StrokeLine2(stroke, at.X-arm, at.Y-arm, at.X+arm, at.Y+arm)
	c.StrokeLine2(stroke, at.X-arm, at.Y+arm, at.X+arm, at.Y-arm)
}

func (k *key) addOutsideFleet() {
	k.entries = append(k.entries, keyEntry{label: outsideFleetLabel, glyph: outsideFleetMark})
}

// outsideFleet says, for each row of a user's frame, whether a column's figure is outside the
// fleet. A study's Rows flag whole rows. Its Table names the responses, such as
// keep-routes, that its columns are named after.
func outsideFleet(r *frame.Reader, column string) []bool {
	outside := make([]bool, r.Rows())
	if r.Find("within_fleet") != nil {
		for i, flag := range r.Texts("within_fleet") {
			outside[i] = flag == table.YesNo(false)
		}
	}
	if r.Find(facts.OutsideFleetColumn) != nil {
		namesColumn := func(name string) bool {
			return name != "" && strings.HasPrefix(column, strings.ReplaceAll(name, "-", "_")+"_")
		}
		for i, names := range r.Texts(facts.OutsideFleetColumn) {
			outside[i] = slices.ContainsFunc(strings.Split(names, ", "), namesColumn)
		}
	}
	return outside
}
