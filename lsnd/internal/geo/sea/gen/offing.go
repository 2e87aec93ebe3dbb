package main

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/geo/sphere"
)

const (
	// leastOffingNM is just over the rounding of the files' coordinates.
	leastOffingNM = 0.05
	// widestTurn is the most that one waypoint turns round a corner, in radians.
	widestTurn = math.Pi / 3
	// An offing line may cut across a cove of this depth.
	coveNM = 9
	// It may cut a corner by this share of the corner's offing, or by leastCutNM.
	leastCutNM  = 3
	cornerShare = 0.7
	// longestStretchNM keeps the stretches small enough to index.
	longestStretchNM = 300
)

// mark is a point of an offing line.
type mark struct {
	ray      ray
	place    sphere.Place
	offingNM float64
}

// thereAndBack makes a barrier into a shore of no width.
func thereAndBack(barrier sea.Line) (corners []sphere.Place) {
	for _, point := range barrier.Points {
		corners = append(corners, sphere.At(point))
	}
	back := slices.Clone(corners[1 : len(corners)-1])
	slices.Reverse(back)
	return append(corners, back...)
}

// addOffing adds the offing line of a shore that has the land on its left. The line breaks
// where another obstacle is in its way.
func (b *builder) addOffing(shore []sphere.Place) {
	marks := b.thinned(b.marksOff(shore))
	first := len(b.waypoints)
	for _, m := range marks {
		b.add(m.place, sea.Cape)
	}
	if len(marks) < 2 {
		return
	}
	for i := range marks {
		next := (i + 1) % len(marks)
		isRepeat := len(marks) == 2 && next == 0
		if !isRepeat && b.crossesNothing(marks[i].place, marks[next].place) {
			b.joinOnLine(first+i, first+next, "")
		}
	}
	for i, m := range marks {
		w := &b.waypoints[first+i]
		if w.lineLanes < 2 {
			continue // an end of the line, at which any way may turn
		}
		before, after := marks[(i+len(marks)-1)%len(marks)].place, marks[(i+1)%len(marks)].place
		w.SetNeighbours(before, after)
		turnsLeft := sphere.Arc{From: before, To: m.place}.HasOnLeft(after)
		if !turnsLeft {
			w.Kind = sea.Bay
		}
	}
}

// ray points out to sea from a corner of a shore.
type ray struct {
	corner  sphere.Place
	heading r3.Vec
}

func (r ray) at(nm float64) sphere.Place { return r.corner.Moved(r.heading, nm) }

// raysOff gives a ray for each corner of a shore, and a fan of them for a sharp one.
func raysOff(shore []sphere.Place) (rays []ray) {
	for i, corner := range shore {
		before, after := shore[(i+len(shore)-1)%len(shore)], shore[(i+1)%len(shore)]
		back, ahead := corner.Heading(before), corner.Heading(after)
		// The water's angle at the corner runs leftwards from back to ahead.
		water := math.Atan2(r3.Dot(corner.Vec, r3.Cross(back, ahead)), r3.Dot(back, ahead))
		if water <= 0 || before == after {
			water = 2*math.Pi - math.Abs(water)
		}
		turn := water - math.Pi
		count := max(1, math.Ceil(turn/widestTurn))
		for k := range int(count) {
			angle := math.Pi/2 + turn*(float64(k)+0.5)/count
			rays = append(rays, ray{corner: corner, heading: corner.Turned(back, angle)})
		}
	}
	return rays
}

// marksOff puts a mark on each of a shore's rays that has room for one.
func (b *builder) marksOff(shore []sphere.Place) (marks []mark) {
	for _, r := range raysOff(shore) {
		if m, isFound := b.markOff(r, sea.OffingNM); isFound {
			marks = append(marks, m)
		}
	}
	// Where the line between two marks would cross a shore, the outer one comes closer in.
	for isChanged := true; isChanged; {
		isChanged = false
		for i := range marks {
			outer, inner := &marks[i], &marks[(i+1)%len(marks)]
			if b.crossesNothing(outer.place, inner.place) {
				continue
			}
			if !b.crossesNothing(outer.ray.at(leastOffingNM), inner.ray.at(leastOffingNM)) {
				continue // a barrier or narrows parts them even at the shore
			}
			if inner.offingNM > outer.offingNM {
				outer = inner
			}
			if m, isFound := b.markOff(outer.ray, outer.offingNM/2); isFound {
				*outer, isChanged = m, true
			}
		}
	}
	return marks
}

// markOff goes as far from a corner as it can, up to a limit, while it leaves the greater
// part of a strait to the middle and the other shore.
func (b *builder) markOff(r ray, mostNM float64) (mark, bool) {
	const (
		shrink       = 0.75
		straitWidths = 3   // a mark keeps to the first third of the water
		leastRoom    = 0.5 // of its offing, towards any shore
	)
	afloat := r.at(leastOffingNM / 5)
	for nm := mostNM; nm >= leastOffingNM; nm *= shrink {
		place := sphere.At(rounded(r.at(nm)))
		if !b.crossesNothing(afloat, r.at(straitWidths*nm)) {
			continue
		}
		if b.obstacles.Nearest(place).NM >= leastRoom*nm && !sea.OnLand(place.Point()) {
			return mark{ray: r, place: place, offingNM: nm}, true
		}
	}
	return mark{}, false
}

// thinned drops the marks that an offing line can do without, the least missed first.
func (b *builder) thinned(marks []mark) []mark {
	kept := make([]int, len(marks))
	for i := range kept {
		kept[i] = i
	}
	for _, tolerance := range []float64{0.1, 0.2, 0.4, 0.6, 0.8, 1, 1} {
		for i := 0; i < len(kept) && len(kept) > 3; i++ {
			before, after := kept[(i+len(kept)-1)%len(kept)], kept[(i+1)%len(kept)]
			if b.canSkip(marks, before, after, tolerance) {
				kept = slices.Delete(kept, i, i+1)
			}
		}
	}
	return lists.Map(kept, func(i int) mark { return marks[i] })
}

// canSkip reports whether the line may run straight between two marks. Each mark between
// them must be near it and in sight of it, so that a port there can still join the line.
func (b *builder) canSkip(marks []mark, from, to int, tolerance float64) bool {
	stretch := sphere.Arc{From: marks[from].place, To: marks[to].place}
	if stretch.From.NM(stretch.To) > longestStretchNM || !b.obstacles.IsClear(stretch, sea.LaneRoom) {
		return false
	}
	for i := (from + 1) % len(marks); i != to; i = (i + 1) % len(marks) {
		skipped := marks[i]
		allowedNM := max(cornerShare*skipped.offingNM, leastCutNM)
		if stretch.HasOnLeft(skipped.place) {
			allowedNM = coveNM
		}
		nearest := stretch.Nearest(skipped.place)
		if nearest.NM(skipped.place) > tolerance*allowedNM || !b.crossesNothing(skipped.place, nearest) {
			return false
		}
	}
	return true
}
