package flow

import "math"

// entry is one element of a sparse vector.
type entry struct {
	index int32
	value float64
}

// scratch is working memory. Nothing in it outlives a solve.
type scratch struct {
	// direction is how the prices move in the present iteration, by limit.
	direction []entry
	// slope is how fast each path's value falls along the direction, and closing how
	// fast its gap shrinks.
	slope, closing []float64
	// poolSlope is the direction by limit, where calls pool their lifts.
	poolSlope []float64
	// breaks are the line search's breakpoints to come, and flips those it has passed.
	breaks   breakHeap
	reaching []int32
	flips    []breakpoint
	// leader has, by demand, one more than the path that has overtaken its key, or 0.
	leader []int32
	// tiedPaths has the paths of the demands that have had a tie since the pool last
	// changed, and isListed marks those demands.
	tiedPaths []int32
	isListed  []bool

	// load is by limit, and moves by leg. rest is the cargo on each demand's key path.
	load, moves, rest []float64
	// limitNorms has the edge weights that limits without a row were last found to have, or 0.
	limitNorms []float64
	// expressed is a column in terms of the basis, and overlaps its products with the others.
	expressed, overlaps []float64
	entries             []entry

	// savings has the demands that have a better path than their key, by what a unit would save.
	savings []entry
	ranked  []float64
	// leastCost bounds each demand's cost while paths are priced with time.
	leastCost []float64
	// route holds the legs of the path that is being put together.
	route []int32
	names []Leg

	// These serve changes to the network and to the pool.
	freshLegs, lifts, touchedDemands, renumbered []int32
	checked                                      []bool
	ridesFrom                                    [][]ride
	oldPool                                      pool
}

// iterate makes one dual simplex iteration, or returns false if the flows are
// feasible, and so optimal over the pool.
func (s *Solver) iterate() bool {
	if s.pivots > pivotsPerRefresh+2*len(s.rows) {
		s.refresh()
	}
	j := s.chooseLeaving()
	if j == none {
		return false
	}
	// Column j of the inverse is the move in prices that keeps all other ties.
	sign := 1.0
	if s.amount[j] > 0 {
		sign = -1
	}
	direction := s.scratch.direction[:0]
	for row, l := range s.rows {
		if value := s.inverse[row*s.stride+j]; math.Abs(value) > zero {
			direction = append(direction, entry{l, sign * value})
		}
	}
	s.scratch.direction = direction

	step, entering, rate := s.lineSearch(j)
	// A direction without an end, or a tiny pivot, is most likely rounding error.
	if math.IsInf(step, 1) || (s.pivots > 0 && rate < doubtfulPivot) {
		s.refresh()
		return true
	}
	for _, e := range direction {
		s.price[e.index] = max(0, s.price[e.index]+step*e.value)
	}
	addScaled(s.gap, -step, s.scratch.closing)
	s.applyFlips()
	s.pivot(j, entering, s.express(entering))
	s.listPathsOf(entering)
	if entering.path == none {
		s.price[entering.pinned] = s.nearestPriceBound(entering.pinned)
		s.deactivate(entering.pinned)
	}
	return true
}

// applyFlips changes the keys that the line search passed. The leaving column
// may stay written against its demand's old key.
func (s *Solver) applyFlips() {
	if len(s.scratch.flips) == 0 {
		return
	}
	before := copyOf(s.scratch.load, s.keyLoad)
	s.scratch.load = before
	for _, flip := range s.scratch.flips {
		s.setKey(s.paths[flip.path].demand, flip.path)
	}
	for row, l := range s.rows {
		if freed := before[l] - s.keyLoad[l]; freed != 0 {
			addScaled(s.amount, freed, s.inverseRow(row))
		}
	}
}

// loads returns every limit's load, and leaves in scratch.rest the cargo on the
// key path of each demand that has ties.
func (s *Solver) loads() []float64 {
	load := copyOf(s.scratch.load, s.keyLoad)
	rest := sized(s.scratch.rest, len(s.demands))
	s.scratch.load, s.scratch.rest = load, rest
	for _, c := range s.columns {
		if c.path != none {
			rest[c.demand] = s.demands[c.demand].Quantity
		}
	}
	for j, c := range s.columns {
		if c.path == none {
			continue
		}
		amount := s.amount[j]
		rest[c.demand] -= amount
		s.addLoad(load, c.path, amount)
		s.addLoad(load, s.state[c.demand].key, -amount)
	}
	return load
}

// chooseLeaving returns the column of the worst violation, or none. An overloaded
// limit or an overdrawn key path is first made a column.
func (s *Solver) chooseLeaving() int {
	load := s.loads()
	norms := s.norms
	best, overdrawn := none, false
	worst := s.leniency.IgnoredUnits * s.leniency.IgnoredUnits
	for j, c := range s.columns {
		// A pin must be zero. A tie must not be negative, nor take more than its demand has.
		violation, onKey := -s.amount[j], false
		if c.path == none {
			violation = math.Abs(violation)
		} else if short := -s.scratch.rest[c.demand]; short > violation {
			violation, onKey = short, true
		}
		// Steepest edge: the violation per unit of movement in the prices.
		if violation > s.flowTolerance && violation*violation > worst*norms[j] {
			best, overdrawn, worst = j, onKey, violation*violation/norms[j]
		}
	}
	if l := s.mostOverloaded(load, worst); l != none {
		// Only a row tells a limit's edge weight, and a guess can be out by a factor of a thousand.
		j := s.activate(l)
		s.scratch.limitNorms[l] = s.norms[j]
		if s.amount[j]*s.amount[j] >= worst*s.norms[j] {
			return j
		}
		s.deactivate(l)
	}
	if overdrawn {
		s.swapKey(best)
	}
	return best
}

// mostOverloaded finds the limit without a row whose edge may be the steepest, and steeper than
// one that is known. It returns none if there is no such limit.
func (s *Solver) mostOverloaded(load []float64, steepest float64) int32 {
	overloaded, limits := int32(none), s.limits
	load, price := load[:len(limits)], s.price[:len(limits)]
	for l := range limits {
		excess := load[l] - limits[l].capacity
		if price[l] > 0 {
			excess = -excess // its price is at its ceiling, which only a full limit may have
		}
		if excess <= s.flowTolerance || s.rowOf[l] != none {
			continue
		}
		// No limit's edge weight is below 1.
		if steepness := excess * excess / max(1, s.scratch.limitNorms[l]); steepness > steepest {
			overloaded, steepest = int32(l), steepness
		}
	}
	return overloaded
}
