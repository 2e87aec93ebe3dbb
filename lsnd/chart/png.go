package chart

import (
	"bytes"
	"cmp"
	"image"
	"image/color"
	"image/png"
	"io"
	"slices"

	"gonum.org/v1/plot/vg/vgimg"
)

// palettePNG is a canvas that is written with at most 256 colours. A map then takes a third
// of the bytes, which counts in a notebook or a report, and looks the same.
type palettePNG struct{ *vgimg.Canvas }

func (c palettePNG) WriteTo(w io.Writer) (int64, error) {
	var encoded bytes.Buffer
	if err := png.Encode(&encoded, withPalette(c.Image().(*image.RGBA))); err != nil {
		return 0, err
	}
	return encoded.WriteTo(w)
}

// shadeBin is the colours that agree in the first five bits of each part.
type shadeBin struct {
	pixels int
	// typical is the colour that most of the pixels have, if one does, and votes is its lead.
	typical color.RGBA
	votes   int
}

func binOf(pixel []uint8) int { return int(pixel[0]>>3)<<10 | int(pixel[1]>>3)<<5 | int(pixel[2]>>3) }

// withPalette keeps the commonest colours of an opaque image exactly, and gives the blends
// at the edges of shapes the nearest of a spread of others.
func withPalette(full *image.RGBA) *image.Paletted {
	bins := make([]shadeBin, 1<<15)
	for pixel := range slices.Chunk(full.Pix, 4) {
		bin, own := &bins[binOf(pixel)], color.RGBA{R: pixel[0], G: pixel[1], B: pixel[2], A: 255}
		bin.pixels++
		// Boyer and Moore's majority vote.
		switch {
		case bin.votes == 0:
			bin.typical, bin.votes = own, 1
		case bin.typical == own:
			bin.votes++
		default:
			bin.votes--
		}
	}
	reduced := image.NewPaletted(full.Bounds(), choosePalette(bins))
	indexOf := make([]uint8, len(bins))
	for i, bin := range bins {
		if bin.pixels > 0 {
			indexOf[i] = uint8(reduced.Palette.Index(bin.typical))
		}
	}
	for i := range reduced.Pix {
		reduced.Pix[i] = indexOf[binOf(full.Pix[4*i:])]
	}
	return reduced
}

// choosePalette takes, time after time, the colour whose pixels are worst served so far.
func choosePalette(bins []shadeBin) (palette color.Palette) {
	type candidate struct {
		shadeBin
		leastError int
	}
	var candidates []candidate
	for _, bin := range bins {
		if bin.pixels > 0 {
			candidates = append(candidates, candidate{shadeBin: bin, leastError: 1 << 20})
		}
	}
	for len(palette) < min(256, len(candidates)) {
		worst := slices.MaxFunc(candidates, func(a, b candidate) int {
			return cmp.Compare(a.pixels*a.leastError, b.pixels*b.leastError)
		}).typical
		palette = append(palette, worst)
		for i, c := range candidates {
			r, g, b := int(c.typical.R)-int(worst.R), int(c.typical.G)-int(worst.G), int(c.typical.B)-int(worst.B)
			candidates[i].leastError = min(c.leastError, r*r+g*g+b*b)
		}
	}
	return palette
}
