package chart

import (
	"image/color"
	"slices"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

const keyRow, noteLine, swatchWidth = vg.Length(15), vg.Length(12), vg.Length(22)

// key is the legend. It stands under the plot, where it can hide nothing.
type key struct {
	entries []keyEntry
	// inColumns lines the entries up, which makes many of them easier to search.
	inColumns bool
	// note is small print at the very bottom.
	note string
	// bar, if it has a label, is a colour scale from 0 to 1.
	barLabel string
	barTicks []plot.Tick
}

// keyEntry shows a line, a glyph or both.
type keyEntry struct {
	label string
	line  draw.LineStyle
	glyph draw.GlyphStyle
	// under shows through the gaps of a dashed line.
	under draw.LineStyle
}

func (e keyEntry) width() vg.Length {
	return swatchWidth + lettering(9, text.XLeft).Width(shortened(e.label, 60)) + 16
}

func (k *key) addBlock(label string, fill color.Color) {
	k.entries = append(k.entries, keyEntry{label: label, line: draw.LineStyle{Color: fill, Width: 8}})
}

// setBar explains the shades of the values from low to high.
func (k *key) setBar(label string, low, high float64) {
	k.barLabel = label
	if high > low {
		for _, tick := range roundTicks(low, high) {
			k.barTicks = append(k.barTicks, plot.Tick{Value: (tick.Value - low) / (high - low), Label: tick.Label})
		}
	}
}

// layOut gives each entry's place from the top left, in rows that are centred.
func (k *key) layOut(width vg.Length) (places []vg.Point, height vg.Length) {
	if k.inColumns {
		return k.layOutColumns(width)
	}
	var x vg.Length
	first := 0
	endRow := func() {
		for i := first; i < len(places); i++ {
			places[i].X += (width - x) / 2
		}
		x, first, height = 0, len(places), height+keyRow
	}
	for _, entry := range k.entries {
		own := entry.width()
		if x > 0 && x+own > width {
			endRow()
		}
		places, x = append(places, vg.Point{X: x, Y: -height - keyRow}), x+own
	}
	if x > 0 {
		endRow()
		height += 4
	}
	return places, height
}

// layOutColumns fills as few rows as it can, a column at a time.
func (k *key) layOutColumns(width vg.Length) (places []vg.Point, height vg.Length) {
	const row = keyRow - 2
	for rows := 1; rows <= len(k.entries); rows++ {
		places, height = nil, row*vg.Length(rows)+6
		var x vg.Length
		for column := range slices.Chunk(k.entries, rows) {
			var widest vg.Length
			for i, entry := range column {
				places = append(places, vg.Point{X: x, Y: -keyRow - row*vg.Length(i)})
				widest = max(widest, entry.width())
			}
			x += widest
		}
		for i := range places {
			places[i].X += max(0, width-x) / 2
		}
		if x <= width {
			break
		}
	}
	return places, height
}

func (k *key) noteLines(width vg.Length) []string {
	return wrapped(strings.Fields(k.note), smallPrint(text.XCenter), width)
}

func (k *key) height(width vg.Length) vg.Length {
	_, height := k.layOut(width)
	if k.barLabel != "" {
		height += 3 * keyRow
	}
	return height + noteLine*vg.Length(len(k.noteLines(width)))
}

func (k *key) draw(c draw.Canvas) {
	places, _ := k.layOut(c.Size().X)
	for i, entry := range k.entries {
		at := places[i].Add(vg.Point{X: c.Min.X, Y: c.Max.Y})
		for _, line := range []draw.LineStyle{entry.under, entry.line} {
			if line.Width > 0 {
				c.StrokeLine2(line, at.X, at.Y, at.X+swatchWidth, at.Y)
			}
		}
		glyphX := at.X + swatchWidth/2
		if entry.line.Width == 0 {
			glyphX = at.X + swatchWidth - entry.glyph.Radius // close to its label
		}
		c.DrawGlyphNoClip(entry.glyph, vg.Point{X: glyphX, Y: at.Y})
		c.FillText(lettering(9, text.XLeft), vg.Point{X: at.X + swatchWidth + 4, Y: at.Y + 1}, shortened(entry.label, 60))
	}
	for _, line := range slices.Backward(k.noteLines(c.Size().X)) {
		c.FillText(smallPrint(text.XCenter), vg.Point{X: c.Center().X, Y: c.Min.Y + 4}, line)
		c.Min.Y += noteLine
	}
	if k.barLabel != "" {
		k.drawBar(c)
	}
}

func (k *key) drawBar(c draw.Canvas) {
	const steps, length = 64, 280
	left, y := c.Center().X-length/2, c.Min.Y+2*keyRow
	for i := vg.Length(0); i < steps; i++ {
		c.FillPolygon(shade(float64(i+0.5)/steps), corners(vg.Rectangle{Min: vg.Point{X: left + i*length/steps, Y: y}, Max: vg.Point{X: left + (i+1.2)*length/steps, Y: y + 8}}))
	}
	for _, tick := range k.barTicks {
		x := left + vg.Length(tick.Value)*length
		c.StrokeLine2(draw.LineStyle{Color: grey, Width: 0.5}, x, y, x, y-3)
		c.FillText(lettering(8, text.XCenter), vg.Point{X: x, Y: y - 8}, tick.Label)
	}
	c.FillText(lettering(9, text.XCenter), vg.Point{X: c.Center().X, Y: y - 22}, k.barLabel)
}
