package flow

import "math"

const (
	// pivotFloor is the least slope that may become a pivot element.
	pivotFloor = 1e-7
	// doubtfulPivot is the least that is trusted without a fresh inverse.
	doubtfulPivot = 1e-4
)

// breakpoint is the step at which a path overtakes from, the best of its demand until then.
type breakpoint struct {
	step       float64
	path, from int32
}

// lineSearch minimises the Lagrangian along scratch.direction, as column j
// leaves. It returns the step, the entering column and the size of its pivot. It
// updates the objective, and lists in scratch.flips the keys that change on the way.
func (s *Solver) lineSearch(j int) (step float64, entering column, rate float64) {
	s.spreadSlopes()
	longest, entering := s.longestStep(j)
	breaks := s.breaksBefore(longest).heap()
	leader, closing := sized(s.scratch.leader, len(s.demands)), s.scratch.closing
	flips := s.scratch.flips[:0]
	// The Lagrangian falls at this rate, and each demand that changes its key slows it.
	descent := math.Abs(s.amount[j])
	for len(breaks) > 0 {
		first := breaks[0]
		demand := s.paths[first.path].demand
		if ahead := leader[demand] - 1; ahead != none && ahead != first.from {
			// Another path overtook first, so this one must now overtake that.
			breaks = breaks.replaceFirst(s.breakAgainst(first.path, ahead, step, longest))
			continue
		}
		breaks = breaks.replaceFirst(breakpoint{path: none})
		if !s.mayFlip(demand, j) {
			continue
		}
		s.objective -= descent * (first.step - step)
		step = first.step
		descent -= s.demands[demand].Quantity * (closing[first.path] - closing[first.from])
		if descent <= s.flowTolerance/2 {
			// The demand is split between two paths here, so the new one enters as a tie.
			longest = step
			entering = tie(demand, first.path)
			rate = closing[first.path] - closing[first.from]
			break
		}
		flips = append(flips, first)
		leader[demand] = first.path + 1
	}
	for _, flip := range flips {
		leader[s.paths[flip.path].demand] = 0
	}
	s.scratch.breaks, s.scratch.flips, s.scratch.leader = breaks, flips, leader
	s.objective -= descent * (longest - step)
	if rate == 0 {
		rate = s.pivotAtLongest(entering, j)
	}
	return longest, entering, rate
}

// pivotAtLongest is the size of the pivot on a column that longestStep has found.
func (s *Solver) pivotAtLongest(entering column, j int) float64 {
	switch {
	case entering.path != none:
		return s.scratch.closing[entering.path]
	case entering.pinned != none:
		return math.Abs(s.inverseRow(int(s.rowOf[entering.pinned]))[j])
	}
	return 0
}

// mayFlip reports whether a demand has no tie but the leaving column j. Others
// cannot change their key without changing the basis.
func (s *Solver) mayFlip(demand int32, j int) bool {
	ties := s.state[demand].ties
	return ties == 0 || (ties == 1 && s.columns[j].demand == demand)
}

// spreadSlopes sets how fast each path's value falls along the direction.
func (s *Solver) spreadSlopes() {
	slope := sized(s.scratch.slope[:0], len(s.paths))
	for _, e := range s.scratch.direction {
		for _, id := range s.through[e.index] {
			slope[id] += e.value
		}
	}
	s.scratch.slope = slope
	if s.poolsLifts {
		s.spreadPoolSlopes()
	}
}

// longestStep finds where a price reaches zero or its ceiling, or a demand that may
// not flip gains a tie.
func (s *Solver) longestStep(j int) (longest float64, entering column) {
	longest, entering = math.Inf(1), pin(none)
	for _, e := range s.scratch.direction {
		if e.value < -pivotFloor && s.price[e.index] < -e.value*longest {
			longest, entering.pinned = s.price[e.index]/-e.value, e.index
		}
		if s.hasCeilings() && e.value > pivotFloor {
			if room := max(0, s.priceCeiling(e.index)-s.price[e.index]); room < e.value*longest {
				longest, entering.pinned = room/e.value, e.index
			}
		}
	}
	slope := s.scratch.slope
	for _, id := range s.scratch.tiedPaths {
		closing := slope[s.keyOf[id]] - slope[id]
		if !(positivePart(s.gap[id]) < longest*closing && closing > pivotFloor) {
			continue
		}
		if demand := s.paths[id].demand; !s.mayFlip(demand, j) && !s.isBasic(demand, id) {
			longest, entering = max(0, s.gap[id]/closing), tie(demand, id)
		}
	}
	return longest, entering
}

// listTiedPaths must be called when the pool has changed.
func (s *Solver) listTiedPaths() {
	s.scratch.tiedPaths = s.scratch.tiedPaths[:0]
	s.scratch.isListed = sized(s.scratch.isListed[:0], len(s.demands))
	for _, c := range s.columns {
		s.listPathsOf(c)
	}
}

// listPathsOf adds the paths of a tie's demand to scratch.tiedPaths.
func (s *Solver) listPathsOf(c column) {
	if c.path == none || s.scratch.isListed[c.demand] {
		return
	}
	s.scratch.isListed[c.demand] = true
	for id := s.state[c.demand].first; id != none; id = s.paths[id].next {
		s.scratch.tiedPaths = append(s.scratch.tiedPaths, id)
	}
}

// breaksBefore sets how fast each path closes on its key, and lists those that
// reach it before longest. It is the solver's hottest loop.
func (s *Solver) breaksBefore(longest float64) breakHeap {
	paths := len(s.scratch.slope)
	s.scratch.closing = sized(s.scratch.closing, paths)
	s.scratch.reaching = sized(s.scratch.reaching, paths)
	r := race{
		slope:     s.scratch.slope,
		closing:   s.scratch.closing,
		gap:       s.gap[:paths],
		keyOf:     s.keyOf[:paths],
		longest:   longest,
		leastRate: pivotFloor,
	}
	breaks := s.scratch.breaks[:0]
	for _, id := range s.scratch.reaching[:closingRates(&r, s.scratch.reaching)] {
		breaks = append(breaks, breakpoint{step: positivePart(r.gap[id] / r.closing[id]), path: id, from: r.keyOf[id]})
	}
	return breaks
}

// breakAgainst finds where a path overtakes another, between step and longest.
func (s *Solver) breakAgainst(path, ahead int32, step, longest float64) breakpoint {
	gap, rate := s.gap[path]-s.gap[ahead], s.scratch.closing[path]-s.scratch.closing[ahead]
	if rate <= pivotFloor || gap >= longest*rate {
		return breakpoint{path: none}
	}
	return breakpoint{step: max(step, gap/rate), path: path, from: ahead}
}

// breakHeap is a binary heap by step, written out because container/heap would
// allocate for each breakpoint.
type breakHeap []breakpoint

func (h breakHeap) heap() breakHeap {
	for i := len(h)/2 - 1; i >= 0; i-- {
		h.sink(i)
	}
	return h
}

// replaceFirst pops the first breakpoint, and pushes next unless it is empty.
func (h breakHeap) replaceFirst(next breakpoint) breakHeap {
	if next.path == none {
		next, h = h[len(h)-1], h[:len(h)-1]
	}
	if len(h) > 0 {
		h[0] = next
		h.sink(0)
	}
	return h
}

func (h breakHeap) sink(i int) {
	moved := h[i]
	for child := 2*i + 1; child < len(h); child = 2*i + 1 {
		if child+1 < len(h) && h[child+1].step < h[child].step {
			child++
		}
		if h[child].step >= moved.step {
			break
		}
		h[i], i = h[child], child
	}
	h[i] = moved
}
