package chart

import (
	"image/color"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

type cell struct {
	x, y  int
	fill  color.Color
	label string
	dark  bool
	// outside is true for a scenario outside the fleet.
	outside bool
}

func cellFigure(title, xLabel, yLabel string, columns, rows []string, cells []cell) *Figure {
	f := newFigure(title, xLabel, yLabel)
	nameTicks(&f.Plot.X, columns)
	nameTicks(&f.Plot.Y, rows)
	f.Plot.Add(painter(func(c draw.Canvas, at func(x, y float64) vg.Point) {
		c.FillPolygon(faint, corners(vg.Rectangle{Min: at(-0.5, -0.5), Max: at(float64(len(columns))-0.5, float64(len(rows))-0.5)}))
		for _, cell := range cells {
			x, y := float64(cell.x), float64(cell.y)
			// The overlap hides the seams that anti-aliasing would leave.
			c.FillPolygon(cell.fill, corners(vg.Rectangle{Min: at(x-0.5, y-0.5), Max: at(x+0.5, y+0.5).Add(vg.Point{X: 0.3, Y: 0.3})}))
			style := lettering(8, text.XCenter)
			if cell.dark {
				style.Color = paper
			}
			c.FillText(style, at(x, y).Add(vg.Point{Y: 1}), cell.label)
		}
		// A mark stands above and to the right of its number, and shrinks with the cell.
		for _, cell := range cells {
			if cell.outside {
				centre, corner := at(float64(cell.x), float64(cell.y)), at(float64(cell.x)+0.5, float64(cell.y)+0.5)
				half, mark := corner.Sub(centre), outsideFleetMark
				mark.Radius = min(mark.Radius, 0.6*min(half.X, half.Y))
				inset := 1.5 * mark.Radius
				c.DrawGlyphNoClip(mark, centre.Add(vg.Point{X: min(half.X-inset, 17), Y: min(half.Y-inset, 8)}))
			}
		}
	}))
	return f
}

// thinned blanks names so that at most so many are left.
func thinned(names []string, most int) []string {
	kept := make([]string, len(names))
	for i := 0; i < len(names); i += (len(names) + most - 1) / most {
		kept[i] = names[i]
	}
	return kept
}
