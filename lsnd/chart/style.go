package chart

import (
	"errors"
	"image/color"
	"math"
	"slices"

	"linerlab/lsnd/internal/base/wording"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

func rgb(hex uint32) color.RGBA {
	return color.RGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 255}
}

var (
	paper, ink, grey, faint = rgb(0xffffff), rgb(0x222222), rgb(0x777777), rgb(0xe4e4e4)
	// Okabe and Ito's colours.
	blue, orange, green, vermilion = rgb(0x0072b2), rgb(0xe69f00), rgb(0x009e73), rgb(0xd55e00)
	palette                        = []color.RGBA{blue, orange, green, vermilion, rgb(0x56b4e9), rgb(0xcc79a7), rgb(0x000000), rgb(0xf0e442)}
	// Stops of van der Walt and Smith's viridis.
	ramp   = []color.RGBA{rgb(0x440154), rgb(0x3b528b), rgb(0x21918c), rgb(0x5ec962), rgb(0xfde725)}
	glyphs = []draw.GlyphDrawer{draw.CircleGlyph{}, draw.BoxGlyph{}, draw.PyramidGlyph{}}
)

// shade is the ramp's colour at a share from 0 to 1.
func shade(share float64) color.RGBA {
	if math.IsNaN(share) {
		share = 0.5
	}
	at := min(max(share, 0), 1) * float64(len(ramp)-1)
	i := min(int(at), len(ramp)-2)
	mix := func(a, b uint8) uint8 { return uint8(float64(a) + (at-float64(i))*(float64(b)-float64(a))) }
	return color.RGBA{mix(ramp[i].R, ramp[i+1].R), mix(ramp[i].G, ramp[i+1].G), mix(ramp[i].B, ramp[i+1].B), 255}
}

func sans(size vg.Length) font.Font {
	return font.Font{Typeface: "Liberation", Variant: "Sans", Size: size}
}

func lettering(size vg.Length, x text.XAlignment) text.Style {
	return text.Style{Color: ink, Font: sans(size), XAlign: x, YAlign: text.YCenter, Handler: plot.DefaultTextHandler}
}

func smallPrint(x text.XAlignment) text.Style {
	style := lettering(8, x)
	style.Color = rgb(0x555555)
	return style
}

func newFigure(title, xLabel, yLabel string) *Figure {
	p := plot.New()
	p.Title.Text, p.Title.TextStyle.Font, p.Title.Padding = wording.OneLine(title), sans(12), 8
	p.X.Label.Text, p.Y.Label.Text = xLabel, yLabel
	for _, axis := range []*plot.Axis{&p.X, &p.Y} {
		axis.Label.TextStyle.Font, axis.Tick.Label.Font, axis.Label.Padding = sans(10), sans(9), 5
		axis.Color, axis.Tick.Color, axis.Tick.Length, axis.Padding = grey, grey, 3, 3
		axis.Tick.Marker = plot.TickerFunc(roundTicks)
	}
	return &Figure{Plot: p, Width: 7.5 * vg.Inch, Height: 4 * vg.Inch}
}

// addGrid rules the plot across the y axis, or else across the x axis.
func (f *Figure) addGrid(horizontal bool) {
	grid := plotter.NewGrid()
	if grid.Horizontal.Color, grid.Vertical.Color = nil, faint; horizontal {
		grid.Horizontal.Color, grid.Vertical.Color = faint, nil
	}
	f.Plot.Add(grid)
}

// roundTicks are at 1, 2 or 5 times a power of ten.
func roundTicks(low, high float64) (ticks []plot.Tick) {
	step := roundStep((high - low) / 8)
	decimals := max(0, -int(math.Floor(math.Log10(step)+1e-9)))
	for i := math.Ceil(low/step - 1e-9); i*step <= high+1e-9*step && len(ticks) < 20; i++ {
		ticks = append(ticks, plot.Tick{Value: min(max(i*step, low), high), Label: wording.Thousands(i*step, decimals)})
	}
	return ticks
}

// wholeTicks are for things that are counted.
var wholeTicks = plot.TickerFunc(func(low, high float64) (ticks []plot.Tick) {
	for _, tick := range roundTicks(low, high) {
		if whole := math.Round(tick.Value); math.Abs(tick.Value-whole) < 1e-6 {
			ticks = append(ticks, plot.Tick{Value: tick.Value, Label: wording.Thousands(whole, 0)})
		}
	}
	return ticks
})

var yearTicks = plot.TickerFunc(func(low, high float64) []plot.Tick {
	ticks := wholeTicks(low, high)
	for i := range ticks {
		ticks[i].Label = wording.FormatNumber(math.Round(ticks[i].Value))
	}
	return ticks
})

func roundStep(least float64) float64 {
	power := math.Pow10(int(math.Floor(math.Log10(max(least, 1e-12)))))
	for _, multiple := range []float64{1, 2, 5} {
		if multiple*power >= least {
			return multiple * power
		}
	}
	return 10 * power
}

// span sets an axis to hold the values, with a share of spare room at each end.
func span(axis *plot.Axis, spare float64, values ...float64) {
	low, high := extent(values)
	room := spare * (high - low)
	if high == low {
		room = max(0.05*math.Abs(high), 0.5)
	}
	axis.Min, axis.Max = low-room, high+room
}

var errNoFigures = errors.New("there are no figures to draw")

func isFigure(value float64) bool { return !math.IsNaN(value) && !math.IsInf(value, 0) }

// extent passes over missing values, and is 0 to 0 if all are.
func extent(values []float64) (low, high float64) {
	values = slices.DeleteFunc(slices.Clone(values), func(v float64) bool { return !isFigure(v) })
	if len(values) == 0 {
		return 0, 0
	}
	return slices.Min(values), slices.Max(values)
}

// nameTicks labels the positions 0, 1, 2 and so on.
func nameTicks(axis *plot.Axis, names []string) {
	ticks := make([]plot.Tick, len(names))
	for i, name := range names {
		ticks[i] = plot.Tick{Value: float64(i), Label: shortened(name, 60)}
	}
	axis.Tick.Marker, axis.Tick.Length, axis.Min, axis.Max = plot.ConstantTicks(ticks), 0, -0.5, float64(max(1, len(names)))-0.5
}
