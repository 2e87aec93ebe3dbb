package flow

import (
	"math"
	"slices"
)

// column is a basic variable. A tie moves cargo from a demand's key path to an
// equally good one. A pin is the slack of a limit whose price is held where it
// is; it must reach zero or leave.
type column struct {
	path, demand int32 // none for a pin
	pinned       int32
}

func tie(demand, path int32) column { return column{path: path, demand: demand, pinned: none} }

func pin(l int32) column { return column{path: none, demand: none, pinned: l} }

// basis is the working basis: a row for each priced limit, and as many columns.
type basis struct {
	rows    []int32 // the limit of each row
	rowOf   []int32 // by limit
	columns []column
	// inverse holds, for each row, what a unit of its capacity adds to each column.
	inverse []float64
	stride  int       // between two rows of inverse
	amount  []float64 // the value of each column
	// norms has the squared length of each column of the inverse, its edge weight.
	norms  []float64
	pivots int // since the last refresh
}

func (b *basis) copyFrom(from *basis) {
	b.rows = copyOf(b.rows, from.rows)
	b.rowOf = copyOf(b.rowOf, from.rowOf)
	b.columns = copyOf(b.columns, from.columns)
	b.amount = copyOf(b.amount, from.amount)
	b.norms = copyOf(b.norms, from.norms)
	b.inverse = copyOf(b.inverse, from.inverse)
	b.stride, b.pivots = from.stride, from.pivots
}

func (b *basis) inverseRow(row int) []float64 {
	return b.inverse[row*b.stride:][:len(b.columns)]
}

// widen makes room for more columns in each row of the inverse.
func (b *basis) widen() {
	size, stride := len(b.rows), b.stride+16+b.stride/32*4
	b.inverse = sized(b.inverse, size*stride)
	for row := size - 1; row > 0; row-- {
		copy(b.inverse[row*stride:], b.inverseRow(row))
	}
	b.stride = stride
}

// activate gives a limit a row, and pins it. It returns the pin's column.
func (s *Solver) activate(l int32) int {
	size := len(s.rows)
	if size == s.stride {
		s.widen()
	}
	// The ties that move cargo onto or off the limit make up its row.
	users := s.scratch.entries[:0]
	slack := s.limits[l].capacity - s.keyLoad[l]
	if len(s.through[l]) > 0 || s.poolsLifts {
		for j, c := range s.columns {
			if c.path == none {
				continue
			}
			if use := s.uses(c.path, l) - s.uses(s.state[c.demand].key, l); use != 0 {
				users = append(users, entry{int32(j), use})
				slack -= use * s.amount[j]
			}
		}
	}
	s.scratch.entries = users
	s.rows = append(s.rows, l)
	s.rowOf[l] = int32(size)
	s.columns = append(s.columns, pin(l))
	s.amount = append(s.amount, slack)
	s.inverse = sized(s.inverse, (size+1)*s.stride)
	norm := 1.0
	for row := range size {
		line, sum := s.inverseRow(row), 0.0
		for _, user := range users {
			sum -= user.value * line[user.index]
		}
		line[size] = sum
		norm += sum * sum
	}
	s.norms = append(s.norms, norm)
	clear(s.inverseRow(size))
	s.inverseRow(size)[size] = 1
	return size
}

// deactivate removes the row and the column of a pinned limit.
func (s *Solver) deactivate(l int32) {
	j := slices.Index(s.columns, pin(l))
	row, last := int(s.rowOf[l]), len(s.rows)-1
	copy(s.inverseRow(row), s.inverseRow(last))
	s.rows[row] = s.rows[last]
	s.rowOf[s.rows[row]] = int32(row)
	s.rowOf[l] = none
	for i := range last {
		line := s.inverseRow(i)
		line[j] = line[last]
	}
	s.columns[j], s.amount[j] = s.columns[last], s.amount[last]
	s.norms[j] = s.norms[last]
	s.rows, s.columns, s.amount, s.norms = s.rows[:last], s.columns[:last], s.amount[:last], s.norms[:last]
	s.inverse = s.inverse[:last*s.stride]
}

// express writes a column in terms of the basis.
func (s *Solver) express(c column) []float64 {
	result := sized(s.scratch.expressed, len(s.columns))
	s.scratch.expressed = result
	if c.path == none {
		copy(result, s.inverseRow(int(s.rowOf[c.pinned])))
		return result
	}
	clear(result)
	s.addLimits(result, 1, c.path)
	s.addLimits(result, -1, s.state[c.demand].key)
	return result
}

func (s *Solver) addLimits(sum []float64, factor float64, path int32) {
	for _, l := range s.limitsOf(path) {
		weight := 1.0
		if s.poolsLifts {
			l, weight = s.limits[l].pool, s.limits[l].weight
		}
		if row := s.rowOf[l]; row != none {
			addScaled(sum, factor*weight, s.inverseRow(int(row)))
		}
	}
}

// pivot replaces column j by c, of which expressed is the expression.
func (s *Solver) pivot(j int, c column, expressed []float64) {
	element := expressed[j]
	for i, value := range expressed {
		if math.Abs(value) < zero {
			expressed[i] = 0 // or the error would spread to every row
		}
	}
	eliminate := func(line []float64) {
		factor := line[j] / element
		addScaled(line, -factor, expressed)
		line[j] = factor
	}
	overlaps := sized(s.scratch.overlaps[:0], len(s.columns))
	s.scratch.overlaps = overlaps
	for row := range s.rows {
		if at := row*s.stride + j; math.Abs(s.inverse[at]) > zero {
			addScaled(overlaps, s.inverse[at], s.inverseRow(row))
			eliminate(s.inverseRow(row))
		} else {
			s.inverse[at] = 0
		}
	}
	eliminate(s.amount)
	s.updateNorms(j, expressed, overlaps)
	if leaving := s.columns[j]; leaving.path != none {
		s.state[leaving.demand].ties--
	}
	if c.path != none {
		s.state[c.demand].ties++
	}
	s.columns[j] = c
	s.pivots++
}

// leastNorm keeps rounding errors from making an edge weight 0 or less.
const leastNorm = 1e-4

// updateNorms follows a pivot on column j, as Forrest and Goldfarb do. The overlaps are the
// products of that column of the old inverse with each column.
func (b *basis) updateNorms(j int, expressed, overlaps []float64) {
	own := overlaps[j]
	for i, value := range expressed {
		if value != 0 {
			share := value / expressed[j]
			b.norms[i] = max(leastNorm, b.norms[i]+share*(share*own-2*overlaps[i]))
		}
	}
	b.norms[j] = own / (expressed[j] * expressed[j])
}

func (b *basis) recomputeNorms() {
	clear(b.norms)
	for row := range b.rows {
		addSquares(b.norms, b.inverseRow(row))
	}
}

func (s *Solver) isBasic(demand, path int32) bool {
	return s.state[demand].key == path || slices.Contains(s.columns, tie(demand, path))
}

// untie replaces a demand's ties by pins, which leaves all prices as they are.
func (s *Solver) untie(demand int32) {
	for j := 0; s.state[demand].ties > 0; j++ {
		if s.columns[j].demand != demand {
			continue
		}
		best, largest := 0, 0.0
		for row := range s.rows {
			if size := math.Abs(s.inverse[row*s.stride+j]); size > largest {
				best, largest = row, size
			}
		}
		entering := pin(s.rows[best])
		s.pivot(j, entering, s.express(entering))
	}
}

// swapKey exchanges a demand's key path with the path of its tie in column j.
func (s *Solver) swapKey(j int) {
	demand := s.columns[j].demand
	ties := s.scratch.entries[:0]
	for i, c := range s.columns {
		if c.demand == demand {
			ties = append(ties, entry{index: int32(i)})
		}
	}
	s.scratch.entries = ties
	rest := func(line []float64) (sum float64) {
		for _, tie := range ties {
			sum -= line[tie.index]
		}
		return sum
	}
	s.norms[j] = 0
	for row := range s.rows {
		line := s.inverseRow(row)
		line[j] = rest(line)
		s.norms[j] += line[j] * line[j]
	}
	s.amount[j] = s.demands[demand].Quantity + rest(s.amount)
	oldKey := s.state[demand].key
	s.setKey(demand, s.columns[j].path)
	s.columns[j].path = oldKey
}

// refresh rebuilds the inverse, the key loads, the gaps and the flows from scratch.
func (s *Solver) refresh() {
	s.invertAnew()
	s.recomputeNorms()
	s.recomputeKeys()
	s.pivots = 0
	s.recomputeFlows()
}

// invertAnew starts from a basis of pins, and pivots the ties back in. A tie that
// rounding has made dependent on the others stays out.
func (s *Solver) invertAnew() {
	old := slices.Clone(s.columns)
	clear(s.inverse)
	stays := make([]bool, len(old))
	for row, l := range s.rows {
		s.columns[row] = pin(l)
		s.inverseRow(row)[row] = 1
	}
	for _, c := range old {
		if c.path == none {
			stays[s.rowOf[c.pinned]] = true
		} else {
			s.state[c.demand].ties = 0
		}
	}
	for _, c := range old {
		if c.path == none {
			continue
		}
		expressed := s.express(c)
		best, largest := none, pivotFloor
		for j, value := range expressed {
			if !stays[j] && math.Abs(value) > largest {
				best, largest = j, math.Abs(value)
			}
		}
		if best != none {
			s.pivot(best, c, expressed)
			stays[best] = true
		}
	}
}

// recomputeKeys derives the key loads and the gaps from the keys and the prices.
func (s *Solver) recomputeKeys() {
	clear(s.keyLoad)
	for d, state := range s.state {
		s.addLoad(s.keyLoad, state.key, s.demands[d].Quantity)
		keyValue := s.pathValue(int32(d), s.legsOf(state.key))
		for id := state.first; id != none; id = s.paths[id].next {
			s.gap[id] = keyValue - s.pathValue(int32(d), s.legsOf(id))
		}
	}
}

// recomputeFlows derives the basic amounts and the objective from the keys.
func (s *Solver) recomputeFlows() {
	clear(s.amount)
	for row, l := range s.rows {
		addScaled(s.amount, s.limits[l].capacity-s.keyLoad[l], s.inverseRow(row))
	}
	objective := s.capacityValue()
	for d := range s.state {
		objective += s.demands[d].Quantity * s.keyValue(d)
	}
	s.objective = objective
}
