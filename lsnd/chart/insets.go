package chart

import (
	"cmp"
	"math"
	"slices"

	"github.com/paulmach/orb"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// inset is a crowded region, drawn larger under the map. A letter ties it to its frame there.
type inset struct {
	letter string
	view   orb.Bound
	// busiest is the name of the port with the highest rank.
	busiest string
}

func (a *atlas) insets(whole panel) (insets []inset) {
	ports := a.portsOn(whole)
	slices.SortStableFunc(ports, func(p, q label) int { return q.rank - p.rank })
	for i, frame := range crowdedRegions(ports, whole.Rectangle) {
		busiest := slices.IndexFunc(ports, func(port label) bool { return holds(frame, port.at, 0) })
		insets = append(insets, inset{
			letter:  string(rune('A' + i)),
			view:    orb.Bound{Min: whole.unproject(frame.Min), Max: whole.unproject(frame.Max)},
			busiest: ports[busiest].name,
		})
	}
	return insets
}

var letterHalf = vg.Point{X: 5.5, Y: 5.5}

func (in inset) drawLetter(c draw.Canvas, box vg.Rectangle) {
	style := lettering(9, text.XCenter)
	style.Color = paper
	c.FillPolygon(ink, corners(box))
	c.FillText(style, centreOf(box).Add(vg.Point{Y: 1}), in.letter)
}

func (in inset) frameOn(whole panel) vg.Rectangle {
	return vg.Rectangle{Min: whole.project(in.view.Min), Max: whole.project(in.view.Max)}
}

// drawFrame outlines the inset's region on the whole map, with its letter at the corner
// that hides least.
func (in inset) drawFrame(whole panel, taken *clutter) {
	frame := in.frameOn(whole)
	edge := append(corners(frame), frame.Min)
	whole.stroke(draw.LineStyle{Color: ink, Width: 0.6}, edge)

	// The letter stands on the frame or hangs under it, at the left or the right.
	var places []vg.Rectangle
	for _, y := range []vg.Length{frame.Max.Y + letterHalf.Y, frame.Min.Y - letterHalf.Y, frame.Max.Y - letterHalf.Y} {
		for _, x := range []vg.Length{frame.Min.X + letterHalf.X, frame.Max.X - letterHalf.X} {
			places = append(places, boxAround(vg.Point{X: x, Y: y}, letterHalf))
		}
	}
	hidden := func(box vg.Rectangle) int {
		if taken.hasBoxIn(box) || !fits(box, grown(whole.Rectangle, 1)) {
			return math.MaxInt
		}
		return taken.linesIn(box)
	}
	best := slices.MinFunc(places, func(p, q vg.Rectangle) int { return cmp.Compare(hidden(p), hidden(q)) })
	in.drawLetter(whole.Canvas, best)
	taken.addBox(best)
	taken.addLine([]vg.Point{centreOf(best), centreOf(best)}, 3*letterHalf.X) // leaders avoid lines
	taken.addBox(frame)                                                       // a name in it would pass for one of its ports
}

// insetRows lays the insets out in rows. Those of a row have one height, and keep their shapes.
func (a *atlas) insetRows(insets []inset) annex {
	const (
		width, gap    = mapWidth - 3*margin, vg.Length(8)
		headingHeight = vg.Length(20)
	)
	if insets == nil {
		return annex{}
	}
	rows := (len(insets) + insetsPerRow - 1) / insetsPerRow
	var boxes []vg.Rectangle // from the band's top left
	var depth vg.Length
	for row := range slices.Chunk(insets, (len(insets)+rows-1)/rows) {
		var aspects vg.Length
		for _, in := range row {
			aspects += vg.Length(aspect(in.view))
		}
		gaps := gap * vg.Length(len(row)-1)
		height := min(1.5*insetHeight, (width-gaps)/aspects)
		if len(row) == 1 {
			height = 1.1 * insetHeight // it could not fill the row in any case
		}
		depth += headingHeight + height
		left := (width - gaps - height*aspects) / 2
		for _, in := range row {
			right := left + height*vg.Length(aspect(in.view))
			boxes = append(boxes, vg.Rectangle{Min: vg.Point{X: left, Y: -depth}, Max: vg.Point{X: right, Y: height - depth}})
			left = right + gap
		}
	}
	drawRows := func(c draw.Canvas) {
		topLeft, scale := vg.Point{X: c.Min.X, Y: c.Max.Y}, c.Size().X/width
		for i, in := range insets {
			c.Rectangle = vg.Rectangle{Min: topLeft.Add(boxes[i].Min.Scale(scale)), Max: topLeft.Add(boxes[i].Max.Scale(scale))}
			a.draw(panel{Canvas: c, view: in.view}, nil)
			in.drawHeading(c)
		}
	}
	return annex{heightPerWidth: depth / width, draw: drawRows}
}

// drawHeading writes above the inset's canvas.
func (in inset) drawHeading(c draw.Canvas) {
	centre := vg.Point{X: c.Min.X, Y: c.Max.Y}.Add(letterHalf)
	in.drawLetter(c, boxAround(centre, letterHalf))
	c.FillText(lettering(9, text.XLeft), centre.Add(vg.Point{X: letterHalf.X + 4, Y: 1.5}), "Around "+in.busiest)
}
