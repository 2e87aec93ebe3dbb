package chart

import (
	"math"
	"math/bits"
	"slices"

	"gonum.org/v1/plot/vg"
)

// clutter records what has been drawn on a panel, so that words can keep off it.
type clutter struct {
	page vg.Rectangle
	// rows has a bit for each square point that a line covers.
	rows [][]uint64
	// boxes hold words and marks.
	boxes []vg.Rectangle
}

const bitsPerWord = 64

func newClutter(page vg.Rectangle) *clutter {
	c := &clutter{page: page, rows: make([][]uint64, int(page.Size().Y)+1)}
	for i := range c.rows {
		c.rows[i] = make([]uint64, int(page.Size().X)/bitsPerWord+1)
	}
	return c
}

// eachWord visits the words of the rows that a box covers, with a mask of its bits in each.
func (c *clutter) eachWord(box vg.Rectangle, visit func(word *uint64, mask uint64)) {
	low, high := box.Min.Sub(c.page.Min), box.Max.Sub(c.page.Min)
	left, right := max(0, int(low.X)), min(int(c.page.Size().X), int(math.Floor(high.X.Points())))
	bottom, top := max(0, int(low.Y)), min(len(c.rows)-1, int(math.Floor(high.Y.Points())))
	for word := left / bitsPerWord; word <= right/bitsPerWord && left <= right; word++ {
		first, last := max(0, left-word*bitsPerWord), min(bitsPerWord-1, right-word*bitsPerWord)
		mask := uint64(math.MaxUint64) >> (bitsPerWord - 1 - last + first) << first
		for row := bottom; row <= top; row++ {
			visit(&c.rows[row][word], mask)
		}
	}
}

func (c *clutter) addLine(line []vg.Point, width vg.Length) {
	half := vg.Point{X: 0.35 * width, Y: 0.35 * width} // a square is wider than a slanting line
	for i := 1; i < len(line); i++ {
		way := line[i].Sub(line[i-1])
		steps := max(1, length(way))
		for done := vg.Length(0); done <= steps; done++ {
			c.eachWord(boxAround(line[i-1].Add(way.Scale(done/steps)), half), func(word *uint64, mask uint64) { *word |= mask })
		}
	}
}

// linesIn is the area of a box that lines cover, in square points.
func (c *clutter) linesIn(box vg.Rectangle) (area int) {
	c.eachWord(box, func(word *uint64, mask uint64) { area += bits.OnesCount64(*word & mask) })
	return area
}

func (c *clutter) addBox(box vg.Rectangle) { c.boxes = append(c.boxes, box) }

func (c *clutter) hasBoxIn(box vg.Rectangle) bool {
	return slices.ContainsFunc(c.boxes, func(other vg.Rectangle) bool { return overlap(box, other) })
}
