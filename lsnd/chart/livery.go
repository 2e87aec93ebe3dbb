package chart

import (
	"image/color"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// livery is the colour and pattern of a service's line.
type livery struct {
	colour color.RGBA
	// dashes are in widths of the line.
	dashes []vg.Length
}

var (
	// Seven of Okabe and Ito's colours, then three that stay apart from them under each
	// kind of colour blindness.
	liveryColours = []color.RGBA{
		blue, orange, green, vermilion, rgb(0x56b4e9), rgb(0xcc79a7), rgb(0x000000),
		rgb(0x5d28b8), rgb(0x7f3b08), rgb(0xddcc77),
	}
	sharedGrey   = rgb(0xa0a0a0)
	liveryDashes = [][]vg.Length{nil, {3, 1.3}, {1, 1}, {4, 1, 1, 1}, {1, 1, 1, 3}}
)

// liveryOf gives the services their own lines by rank, first by colour and then by
// pattern. Once these run out, the rest share grey.
func liveryOf(rank int) livery {
	pattern := rank / len(liveryColours)
	if pattern >= len(liveryDashes) {
		return livery{colour: sharedGrey}
	}
	return livery{colour: liveryColours[rank%len(liveryColours)], dashes: liveryDashes[pattern]}
}

func (l livery) isShared() bool { return l.colour == sharedGrey }

// lines gives the line itself, and the pale one under it that keeps a dashed line whole.
// The latter has no width if there are no dashes.
func (l livery) lines(width vg.Length) (line, under draw.LineStyle) {
	line = draw.LineStyle{Color: l.colour, Width: width}
	if l.dashes == nil {
		return line, under
	}
	const finestDash = 1.3
	for _, dash := range l.dashes {
		line.Dashes = append(line.Dashes, dash*max(width, finestDash))
	}
	return line, draw.LineStyle{Color: tint(l.colour, 0.3), Width: width}
}

// tint mixes a share of a colour with white.
func tint(c color.RGBA, share float64) color.RGBA {
	mix := func(part uint8) uint8 { return uint8(255 - share*float64(255-part)) }
	return color.RGBA{R: mix(c.R), G: mix(c.G), B: mix(c.B), A: 255}
}
