package chart

import (
	"fmt"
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
	var places []vg.Point
	for _, port := range ports {
		places = append(places, port.at)
	}
	for i, frame := range crowdedRegions(places, whole.Rectangle) {
		busiest := slices.IndexFunc(places, func(at vg.Point) bool { return holds(frame, at, 0) })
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

// drawFrame outlines the inset's region on the whole map, with its letter at the corner
// that hides least. It returns the frame.
func (in inset) drawFrame(whole panel, taken *clutter) vg.Rectangle {
	frame := vg.Rectangle{Min: whole.project(in.view.Min), Max: whole.project(in.view.Max)}
	edge := append(corners(frame), frame.Min)
	whole.stroke(draw.LineStyle{Color: ink, Width: 0.6}, edge)

	var best vg.Rectangle
	leastHidden := -1
	inside := corners(grown(frame, -letterHalf.X))
	for _, centre := range []vg.Point{inside[3], inside[2], inside[0], inside[1]} {
		outward := vg.Point{Y: 2 * letterHalf.Y}
		if centre.Y < centreOf(frame).Y {
			outward.Y = -outward.Y
		}
		for _, box := range []vg.Rectangle{boxAround(centre, letterHalf), boxAround(centre.Add(outward), letterHalf)} {
			hidden := taken.linesIn(box)
			if fits(box, grown(whole.Rectangle, 1)) && !taken.hasBoxIn(box) && (leastHidden < 0 || hidden < leastHidden) {
				best, leastHidden = box, hidden
			}
		}
	}
	if leastHidden >= 0 {
		in.drawLetter(whole.Canvas, best)
		taken.addBox(best)
	}
	taken.addBox(frame) // a name in it would pass for one of its ports
	return frame
}

// insetRows lays the insets out in rows. Those of a row have one height, and keep their shapes.
func (a *atlas) insetRows(insets []inset) annex {
	const (
		width, gap    = mapWidth - 3*margin, vg.Length(8)
		headingHeight = vg.Length(20)
		tallest       = 1.3 * insetHeight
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
		height := min(tallest, (width-gaps)/aspects)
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
	c.FillText(lettering(9, text.XLeft), centre.Add(vg.Point{X: letterHalf.X + 4, Y: 1.5}), fmt.Sprintf("Around %s", in.busiest))
}
