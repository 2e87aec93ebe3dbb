package chart

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"

	"linerlab/lsnd/internal/files/table"
)

// This file finds room for the ports' names.

const (
	longestLeader = 75
	// unnamedCost is above the cost of any place.
	unnamedCost = 1000
)

// placed is a label's box, with the line that leads to it from its port.
type placed struct {
	label
	box    vg.Rectangle
	leader segment
	// cost is about the leader's length in points, plus surcharges for what the label hides.
	cost float64
}

func (p *placed) hasLeader() bool { return length(p.leader[1].Sub(p.at)) > p.glyph.Radius+2.5 }

func (p *placement) clash(a, b *placed) bool {
	const gap = 1.5 // two names must not read as one stack
	return overlap(grown(a.box, gap), b.box) || a.leader.cuts(b.box) || b.leader.cuts(a.box) ||
		(!p.leadersMayCross && a.leader.crosses(b.leader))
}

// placement has, for each label, its options from the cheapest up, and the one chosen or nil.
type placement struct {
	options [][]placed
	chosen  []*placed
	// rivals lists the labels near enough to clash with each.
	rivals          [][]int
	leadersMayCross bool
}

// placeLabels puts each name near its port, and off the lines where it can. No name
// touches another, a port or another's leader. One that finds no place is left out.
func placeLabels(labels []label, taken *clutter, width func(string) vg.Length) (all []placed) {
	named := slices.DeleteFunc(slices.Clone(labels), func(l label) bool { return l.name == "" })
	p := placement{chosen: make([]*placed, len(named)), rivals: make([][]int, len(named))}
	var reaches []vg.Rectangle
	for _, l := range named {
		size := vg.Point{X: width(l.name) + 2, Y: labelLine * vg.Length(len(l.lines()))}
		reaches = append(reaches, grown(boxAround(l.at, size), longestLeader))
		p.options = append(p.options, optionsOf(l, size, labels, taken))
	}
	for i := range named {
		for j := range named {
			if j != i && overlap(reaches[i], reaches[j]) {
				p.rivals[i] = append(p.rivals[i], j)
			}
		}
	}
	// The labels with the least choice go first, since the others have room to spare.
	order := table.Indices(len(named))
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(p.hardship(j), p.hardship(i)) })
	for _, i := range order {
		p.chosen[i] = p.cheapestFree(i, unnamedCost)
	}
	const rounds = 3
	for range rounds {
		for _, i := range order {
			p.improve(i)
		}
	}
	// An untidy name is better than none.
	p.leadersMayCross = true
	for _, i := range order {
		if p.chosen[i] == nil {
			p.improve(i)
		}
	}
	for _, choice := range p.chosen {
		if choice != nil {
			all = append(all, *choice)
		}
	}
	return all
}

// hardship is what a label costs if its first few choices are taken.
func (p *placement) hardship(i int) float64 {
	const firstFew = 20
	if len(p.options[i]) <= firstFew {
		return unnamedCost
	}
	return p.options[i][firstFew].cost
}

func (p *placement) cost(i int) float64 {
	if p.chosen[i] == nil {
		return unnamedCost
	}
	return p.chosen[i].cost
}

// inTheWay lists the labels that clash with an option of label i, up to so many.
func (p *placement) inTheWay(i int, option *placed, most int) (others []int) {
	for _, j := range p.rivals[i] {
		if len(others) == most {
			break
		}
		if p.chosen[j] != nil && p.clash(option, p.chosen[j]) {
			others = append(others, j)
		}
	}
	return others
}

// cheapestFree is nil if no free option of a label costs less than the limit.
func (p *placement) cheapestFree(i int, limit float64) *placed {
	for k := range p.options[i] {
		option := &p.options[i][k]
		if option.cost >= limit {
			break
		}
		if p.inTheWay(i, option, 1) == nil {
			return option
		}
	}
	return nil
}

// improve moves a label to a cheaper place, if the one or two labels there can move aside
// for less than it saves.
func (p *placement) improve(i int) {
	const mostEvicted, mostTries = 2, 25
	tries := 0
	for k := range p.options[i] {
		option := &p.options[i][k]
		if option.cost >= p.cost(i) || (tries >= mostTries && p.chosen[i] != nil) {
			return
		}
		evicted := p.inTheWay(i, option, mostEvicted+1)
		if len(evicted) > mostEvicted {
			continue
		}
		tries++
		if p.tryMove(i, option, evicted) {
			return
		}
	}
}

// tryMove changes nothing unless the total cost falls and every evicted label finds a place.
func (p *placement) tryMove(i int, option *placed, evicted []int) bool {
	before := slices.Clone(p.chosen)
	budget := p.cost(i) - option.cost
	p.chosen[i] = option
	for _, j := range evicted {
		budget += p.cost(j)
		p.chosen[j] = nil
	}
	for _, j := range evicted {
		p.chosen[j] = p.cheapestFree(j, budget)
		if p.chosen[j] == nil {
			p.chosen = before
			return false
		}
		budget -= p.cost(j)
	}
	return true
}

// optionsOf tries ever wider rings round a port, and keeps the places that are on the page
// and clear of all ports.
func optionsOf(l label, size vg.Point, ports []label, taken *clutter) (options []placed) {
	const directions = 24
	half, reach := size.Scale(0.5), grown(boxAround(l.at, size), longestLeader+labelLine)
	near := slices.DeleteFunc(slices.Clone(ports), func(port label) bool { return !holds(reach, port.at, 0) })
	for distance := l.glyph.Radius + 1; distance < longestLeader; distance += 2.5 + distance/8 {
		for turn := range directions {
			sin, cos := math.Sincos(2 * math.Pi * float64(turn) / directions)
			tip := l.at.Add(vg.Point{X: vg.Length(cos), Y: vg.Length(sin)}.Scale(distance))
			edge := 1 / max(math.Abs(cos), math.Abs(sin))
			box := boxAround(tip.Add(vg.Point{X: vg.Length(cos*edge) * half.X, Y: vg.Length(sin*edge) * half.Y}), half)
			coversPort := slices.ContainsFunc(near, func(port label) bool { return overlap(box, port.markBox()) })
			if !fits(box, grown(taken.page, -1)) || coversPort || taken.hasBoxIn(box) {
				continue
			}
			option := placed{label: l, box: box, leader: segment{l.at, tip}}
			// A name reads best level with its port, and to its right.
			option.cost = distance.Points() + 0.8*math.Abs(sin) - 0.3*cos + option.surcharge(near, taken)
			options = append(options, option)
		}
	}
	slices.SortStableFunc(options, func(a, b placed) int { return cmp.Compare(a.cost, b.cost) })
	return options
}

// surcharge is for hiding lines, and for seeming to belong to another port.
func (p *placed) surcharge(ports []label, taken *clutter) float64 {
	const perSquarePoint, perLeaderStep, besideOtherPort, throughOtherPort = 0.6, 4, 16, 25
	const perPointNearerOtherPort = 2
	ownGap := p.gapTo(p.at)
	nearestGap := ownGap
	cost := perSquarePoint * float64(taken.linesIn(p.box))
	for share := vg.Length(0); share < 1; share += 3 / length(p.leader[1].Sub(p.at)) {
		on := p.at.Add(p.leader[1].Sub(p.at).Scale(share))
		cost += perLeaderStep * float64(taken.linesIn(vg.Rectangle{Min: on, Max: on}))
	}
	for _, port := range ports {
		if overlap(port.markBox(), p.markBox()) {
			continue // its own, or one that it cannot keep away from
		}
		if overlap(grown(p.box, 4), port.markBox()) {
			cost += besideOtherPort
		}
		if p.leader.cuts(port.markBox()) {
			cost += throughOtherPort
		}
		nearestGap = min(nearestGap, p.gapTo(port.at))
	}
	// The eye gives a name to the nearest port, whatever a long leader says.
	return cost + perPointNearerOtherPort*(ownGap-nearestGap).Points()
}

// gapTo is the distance from the name's box to a point.
func (p *placed) gapTo(point vg.Point) vg.Length {
	return length(vg.Point{
		X: max(0, p.box.Min.X-point.X, point.X-p.box.Max.X),
		Y: max(0, p.box.Min.Y-point.Y, point.Y-p.box.Max.Y),
	})
}
