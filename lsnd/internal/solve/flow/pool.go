package flow

import (
	"math"
	"slices"
)

const none = -1

// path is an entry in its demand's linked list of paths.
type path struct {
	demand int32 // none once the path is dead
	next   int32 // the demand's next path
	// It has so many limits in pathLimits, from start. The first ones are its legs.
	start        int32
	legs, limits uint16
}

type demandState struct {
	first int32 // the path of rejection, which has no legs
	key   int32
	ties  int32 // further paths in the basis
}

// pool holds the paths found so far.
type pool struct {
	paths []path
	// gap is how far a path's value, net of moves and prices, is below that of
	// its key. The two arrays stand apart because every iteration scans them.
	gap        []float64
	keyOf      []int32
	pathLimits []int32
	through    [][]int32 // the paths that use each limit, dead ones too
	state      []demandState
	// keyLoad is each limit's load with all cargo on its key path.
	keyLoad []float64
	// tidySize is the number of paths after the last Tidy.
	tidySize int
}

func (p *pool) rejectAll(demands int) {
	p.copyFrom(&pool{tidySize: demands})
	p.reserve(demands, 0)
	p.state = slices.Grow(p.state, demands)
	for d := range int32(demands) {
		p.paths = append(p.paths, path{demand: d, next: none})
		p.gap, p.keyOf = append(p.gap, 0), append(p.keyOf, d)
		p.state = append(p.state, demandState{first: d, key: d})
	}
}

// reserve makes room for more paths, with so many limits in all.
func (p *pool) reserve(paths, limits int) {
	p.paths = slices.Grow(p.paths, paths)
	p.gap = slices.Grow(p.gap, paths)
	p.keyOf = slices.Grow(p.keyOf, paths)
	p.pathLimits = slices.Grow(p.pathLimits, limits)
}

// reserveThrough makes room for paths that use some limits and a few more, in one piece of memory.
func (p *pool) reserveThrough(pathLimits []int32) {
	counts := make([]int, len(p.through))
	for _, l := range pathLimits {
		counts[l]++
	}
	memory := make([]int32, len(pathLimits)+len(pathLimits)/4)
	for l, count := range counts {
		room := count + count/4
		p.through[l], memory = append(memory[:0:room], p.through[l]...), memory[room:]
	}
}

func (p *pool) copyFrom(from *pool) {
	p.paths = copyOf(p.paths, from.paths)
	p.gap = copyOf(p.gap, from.gap)
	p.keyOf = copyOf(p.keyOf, from.keyOf)
	p.pathLimits = copyOf(p.pathLimits, from.pathLimits)
	p.state = copyOf(p.state, from.state)
	p.keyLoad = copyOf(p.keyLoad, from.keyLoad)
	p.through = grownLists(p.through[:0], len(from.through))
	for l, list := range from.through {
		p.through[l] = copyOf(p.through[l], list)
	}
	p.tidySize = from.tidySize
}

// grownLists appends empty lists up to length n, on the memory of earlier ones.
func grownLists(lists [][]int32, n int) [][]int32 {
	for i := len(lists); i < n; i++ {
		if i < cap(lists) {
			lists = lists[:i+1]
			lists[i] = lists[i][:0]
		} else {
			lists = append(lists, nil)
		}
	}
	return lists
}

func (p *pool) legsOf(id int32) []int32 {
	path := &p.paths[id]
	return p.pathLimits[path.start : path.start+int32(path.legs)]
}

func (p *pool) limitsOf(id int32) []int32 {
	path := &p.paths[id]
	return p.pathLimits[path.start : path.start+int32(path.limits)]
}

// keyValue is the value of a demand's key path. Values count from that of rejection, so
// it is also the rejection's gap.
func (p *pool) keyValue(demand int) float64 { return p.gap[p.state[demand].first] }

// pathCosts returns what a unit really pays on these legs, for moves and time, and what
// it pays in the prices of room and lifts.
func (s *Solver) pathCosts(legs []int32, box boxState) (paid, prices float64) {
	for i, l := range legs {
		leg := &s.legs[l]
		if s.loadsAt(legs, i) {
			paid += leg.loadCost[box]
			prices += s.liftPrice(leg.loadLifts)
		}
		if s.dropsAfter(legs, i) {
			paid += leg.dropCost[box]
			prices += s.liftPrice(leg.dropLifts)
		}
		prices += s.price[l]
	}
	if s.clock.CostPerHour > 0 && box == laden {
		paid += s.clock.CostPerHour * s.pathHours(legs)
	}
	return paid, prices
}

// scaleOf is the size of a demand's values, which noise and tolerances are shares of.
func (p *problem) scaleOf(demand int32) float64 { return max(p.demands[demand].Gain, p.leastScale) }

// noisyGain is a demand's gain, less a share of its scale.
func (p *problem) noisyGain(d *Demand, share float64) float64 {
	return d.Gain*(1-share) - share*positivePart(p.leastScale-d.Gain)
}

// pathValue is a unit's gain net of prices, less a noise that depends on the legs alone.
func (s *Solver) pathValue(demand int32, legs []int32) float64 {
	if len(legs) == 0 {
		return 0
	}
	hash := uint64(demand) + 1
	for _, l := range legs {
		hash = (hash ^ hash>>29 + uint64(l)) * 0x9e3779b97f4a7c15
	}
	noise := noiseShare * float64(hash>>40) / (1 << 24)
	d := &s.demands[demand]
	paid, prices := s.pathCosts(legs, s.boxStateOf(demand))
	return s.noisyGain(d, noise) - paid - prices - s.boxCost(int(s.legs[legs[0]].from), d.Destination)
}

func (s *Solver) addPath(demand int32, legs []int32) int32 {
	id, state, start := int32(len(s.paths)), s.state[demand], len(s.pathLimits)
	s.pathLimits = s.appendLimits(s.pathLimits, legs)
	limits := s.pathLimits[start:]
	s.paths = append(s.paths, path{
		demand: demand, next: s.paths[state.first].next,
		start: int32(start), legs: uint16(len(legs)), limits: uint16(len(limits)),
	})
	s.paths[state.first].next = id
	s.gap = append(s.gap, s.gap[state.first]-s.pathValue(demand, legs))
	s.keyOf = append(s.keyOf, state.key)
	for _, l := range limits {
		s.through[l] = append(s.through[l], id)
	}
	return id
}

// killPath unlinks a path from its demand. Its memory stays until dropPaths.
func (s *Solver) killPath(id int32) {
	before := s.state[s.paths[id].demand].first
	for s.paths[before].next != id {
		before = s.paths[before].next
	}
	s.paths[before].next = s.paths[id].next
	s.paths[id].demand, s.gap[id] = none, math.Inf(1)
}

// setKey moves a demand's cargo to another path. The caller must update the basis.
func (s *Solver) setKey(demand, key int32) {
	quantity := s.demands[demand].Quantity
	s.addLoad(s.keyLoad, s.state[demand].key, -quantity)
	s.addLoad(s.keyLoad, key, quantity)
	s.state[demand].key = key
	paths, gap, keyOf := s.paths, s.gap, s.keyOf
	shift := gap[key]
	for id := s.state[demand].first; id != none; id = paths[id].next {
		gap[id] -= shift
		keyOf[id] = key
	}
}

// Tidy drops dead and unpromising paths, if many were added since it last did.
// It speeds up later solves, and changes no result.
func (s *Solver) Tidy() {
	if len(s.paths) > s.tidySize+s.tidySize/8+16 {
		s.dropPaths()
	}
	// Better once here than in each copy that is about to need it.
	if s.pivots > pivotsPerRefresh/2 {
		s.refresh()
	}
}

// dropPaths copies the paths that are worth keeping into a new pool.
func (s *Solver) dropPaths() {
	old := &s.scratch.oldPool
	old.paths, s.paths = s.paths, old.paths[:0]
	old.gap, s.gap = s.gap, old.gap[:0]
	s.keyOf = s.keyOf[:0]
	old.pathLimits, s.pathLimits = s.pathLimits, old.pathLimits[:0]
	s.through = grownLists(s.through[:0], len(s.limits))
	renumbered := sized(s.scratch.renumbered, len(old.paths))
	s.scratch.renumbered = renumbered
	for d := range s.state {
		state := &s.state[d]
		widest := old.widestGapToKeep(state, s.scaleOf(int32(d)))
		for id := state.first; id != none; id = old.paths[id].next {
			if id != state.first && id != state.key && old.gap[id] > widest {
				continue
			}
			kept, start := int32(len(s.paths)), int32(len(s.pathLimits))
			renumbered[id] = kept
			for _, l := range old.limitsOf(id) {
				s.pathLimits = append(s.pathLimits, l)
				s.through[l] = append(s.through[l], kept)
			}
			moved := old.paths[id]
			moved.next, moved.start = kept+1, start
			s.paths = append(s.paths, moved)
			s.gap = append(s.gap, old.gap[id])
		}
		s.paths[len(s.paths)-1].next = none
		state.first, state.key = renumbered[state.first], renumbered[state.key]
		for len(s.keyOf) < len(s.paths) {
			s.keyOf = append(s.keyOf, state.key)
		}
	}
	for j, c := range s.columns {
		if c.path != none {
			s.columns[j].path = renumbered[c.path]
		}
	}
	s.tidySize = len(s.paths)
}

// widestGapToKeep admits the few paths that a small change of prices would make
// the best, and all that are in the basis.
func (p *pool) widestGapToKeep(state *demandState, scale float64) float64 {
	widest := 0.05 * scale
	narrowest := [4]float64{widest, widest, widest, widest}
	for id := p.paths[state.first].next; id != none; id = p.paths[id].next {
		gap := p.gap[id]
		for i := range narrowest {
			if gap < narrowest[i] {
				narrowest[i], gap = gap, narrowest[i]
			}
		}
	}
	if state.ties > 0 {
		return max(narrowest[len(narrowest)-1], 1e-6*scale)
	}
	return narrowest[len(narrowest)-1]
}
