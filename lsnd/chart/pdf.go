package chart

import (
	"strings"
	"unicode"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgpdf"
)

// pdfCanvas can write any letter that the font has. gonum's own garbles all but ASCII.
type pdfCanvas struct{ *vgpdf.Canvas }

// FillString draws words such as "Gdańsk" as outlines, and leaves the rest as text.
func (c pdfCanvas) FillString(face font.Face, at vg.Point, words string) {
	if !strings.ContainsFunc(words, func(r rune) bool { return r > unicode.MaxASCII }) {
		c.Canvas.FillString(face, at, words)
		return
	}
	for i, letter := range words {
		c.Fill(outlineOf(letter, face, at.Add(vg.Point{X: face.Width(words[:i])})))
	}
}

// outlineOf is empty for a space. A letter that the font lacks is the font's own blank box.
func outlineOf(letter rune, face font.Face, at vg.Point) (path vg.Path) {
	const unitsPerEm = 1000
	index, _ := face.Face.GlyphIndex(nil, letter) // 0 on any failure, which is the box
	segments, _ := face.Face.LoadGlyph(nil, index, fixed.I(unitsPerEm), nil)
	scale := face.Font.Size / vg.Length(fixed.I(unitsPerEm))
	var pen vg.Point
	for _, s := range segments {
		var points [3]vg.Point
		for i, p := range s.Args {
			points[i] = at.Add(vg.Point{X: vg.Length(p.X), Y: vg.Length(-p.Y)}.Scale(scale))
		}
		switch s.Op {
		case sfnt.SegmentOpMoveTo:
			path.Move(points[0])
			pen = points[0]
		case sfnt.SegmentOpLineTo:
			path.Line(points[0])
			pen = points[0]
		case sfnt.SegmentOpQuadTo:
			// PDF has only cubic curves.
			pull := points[0].Scale(2.0 / 3)
			path.CubeTo(pull.Add(pen.Scale(1.0/3)), pull.Add(points[1].Scale(1.0/3)), points[1])
			pen = points[1]
		case sfnt.SegmentOpCubeTo:
			path.CubeTo(points[0], points[1], points[2])
			pen = points[2]
		}
	}
	return path
}
