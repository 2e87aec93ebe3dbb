package flow

import "math"

// pivotFloor is the least slope that may become a pivot element.
const pivotFloor = 1e-7

// breakpoint is the step at which a path overtakes the best of its demand.
type breakpoint struct {
	step       float64
	path, from int32
}

// lineSearch minimises the Lagrangian along scratch.direction, as column j
// leaves. It returns the step and the entering column, updates the objective,
// and lists in scratch.flips the demands that change their key on the way.
func (s *Solver) lineSearch(j int) (step float64, entering column) {
	limit, entering := math.Inf(1), column{none, none, none}
	for _, e := range s.scratch.direction {
		if e.value < -pivotFloor && s.price[e.index] < -e.value*limit {
			limit, entering.pinned = s.price[e.index]/-e.value, e.index
		}
	}
	leaving := s.columns[j].demand
	breaks := s.scratch.breaks[:0]
	for _, demand := range s.spreadSlopes() {
		s.scratch.seen[demand] = false
		state := &s.state[demand]
		next := s.nextBreak(state.first, state.key, limit)
		switch {
		case next.path == none:
		case state.ties == 0 || (state.ties == 1 && demand == leaving):
			breaks = append(breaks, next)
		case !s.isBasic(demand, next.path):
			// A demand with ties cannot change its key without changing the basis.
			limit, entering = next.step, column{next.path, demand, none}
		}
	}
	breaks = breaks.heapBelow(limit)

	s.scratch.flips = s.scratch.flips[:0]
	descent := math.Abs(s.amount[j])
	for len(breaks) > 0 {
		first := breaks[0]
		demand := s.paths[first.path].demand
		s.objective -= descent * (first.step - step)
		step = first.step
		descent -= s.demands[demand].Quantity * (s.paths[first.from].slope - s.paths[first.path].slope)
		if descent <= s.flowTolerance/2 {
			s.scratch.breaks = breaks
			return step, column{first.path, demand, none}
		}
		s.scratch.flips = append(s.scratch.flips, first)
		next := s.nextBreak(s.state[demand].first, first.path, limit)
		next.step = max(next.step, step)
		breaks = breaks.replaceFirst(next)
	}
	s.scratch.breaks = breaks
	if math.IsInf(limit, 1) {
		return 0, entering
	}
	s.objective -= descent * (limit - step)
	return limit, entering
}

// spreadSlopes sets the slope of each path that the direction touches, and
// returns their demands.
func (s *Solver) spreadSlopes() []int32 {
	paths := s.paths
	touched := sized(s.scratch.touchedPaths[:cap(s.scratch.touchedPaths)], len(paths)+1)
	count := 0
	for _, e := range s.scratch.direction {
		for _, id := range s.through[e.index] {
			p := &paths[id]
			touched[count] = id
			old := p.slope
			if math.Float64bits(old) == 0 {
				count++
			}
			// The speck keeps a sum that cancels from looking untouched.
			p.slope = old + e.value + 1e-200
		}
	}
	seen := sized(s.scratch.seen, len(s.demands))
	demands := s.scratch.touchedDemands[:0]
	kept := touched[:0]
	for _, id := range touched[:count] {
		p := &paths[id]
		if math.Abs(p.slope) < zero || p.demand == none {
			p.slope = 0
			continue
		}
		kept = append(kept, id)
		// Only a path that rises, or a key that falls, can change the order.
		if !seen[p.demand] && (p.slope < 0 || s.state[p.demand].key == id) {
			seen[p.demand] = true
			demands = append(demands, p.demand)
		}
	}
	s.scratch.touchedPaths, s.scratch.touchedDemands, s.scratch.seen = kept, demands, seen
	return demands
}

// nextBreak finds the path that overtakes the leader first, before limit.
func (s *Solver) nextBreak(first, leader int32, limit float64) breakpoint {
	paths := s.paths
	next := breakpoint{limit, none, leader}
	value, slope := paths[leader].value, paths[leader].slope
	for id := first; id != none; {
		p := &paths[id]
		if closing := slope - p.slope; closing > pivotFloor && value-p.value < next.step*closing {
			next.step, next.path = (value-p.value)/closing, id
		}
		id = p.next
	}
	next.step = max(next.step, 0)
	return next
}

// breakHeap is a binary heap by step, written out because container/heap would
// allocate for each breakpoint.
type breakHeap []breakpoint

func (h breakHeap) heapBelow(limit float64) breakHeap {
	kept := h[:0]
	for _, b := range h {
		if b.step < limit {
			kept = append(kept, b)
		}
	}
	for i := len(kept)/2 - 1; i >= 0; i-- {
		kept.sink(i)
	}
	return kept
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
