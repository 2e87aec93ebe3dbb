package flow

import (
	"errors"
	"math"
	"slices"
)

// Demand is cargo on offer. Gain is per unit, before moves and time are paid.
type Demand struct {
	Origin, Destination int
	Quantity, Gain      float64
	// LimitHours is the longest transit, or +Inf. It counts if the Clock has Limits.
	LimitHours float64
}

// Service is a cycle of calls. Leg i leaves call i.
type Service struct {
	Capacity float64
	Calls    []Call
	Lifts    LiftRule
	// LiftFine is for each lift beyond the limit, under a Leniency. 0 allows none.
	LiftFine float64
}

// LiftRule says what the MostLifts of a service's calls limit.
type LiftRule uint8

// The rules on lifts.
const (
	AnyLifts    LiftRule = iota
	LiftsByCall          // each call has its own
	PooledLifts          // the calls share the sum of theirs, and count by their LiftWeight
)

// Call is a stop, with the cost of loading or unloading one unit there.
type Call struct {
	Port     int
	MoveCost float64
	// EmptyMoveCost stands for MoveCost where the box is empty.
	EmptyMoveCost float64
	// MostLifts is how many units, laden or empty, the call can load and unload in all.
	MostLifts float64
	// LiftWeight is how much of a pool each lift takes. It is above 0, and best near 1.
	LiftWeight float64
	// NM, the length of the leg that leaves, only guides warm starts.
	NM float64
	// Fine is for each unit of overload on that leg, under a Leniency. 0 allows none.
	Fine float64
	// The call lasts StayHours. Its leg leaves at DepartureHour of some week, and takes Hours.
	StayHours, DepartureHour, Hours float64
}

var unlimited = math.Inf(1)

// ErrStalled reports that rounding errors kept the solver from an optimum.
var ErrStalled = errors.New("cargo routing did not converge: the case's numbers may span too many orders of magnitude")

const (
	// noiseShare of a demand's gain perturbs its paths, so that no two tie and
	// the simplex cannot cycle. It also limits the gap to the dual bound.
	noiseShare = 2e-10
	// WinsTies is a factor on a gain that outweighs the noise, which would reject cargo that gains nothing.
	WinsTies = 1 + 2.5*noiseShare
	// flowShare of all cargo is the tolerance on capacities.
	flowShare = 1e-12
	// zero is the least magnitude that counts in the basis inverse.
	zero = 1e-9
	// certificateShare of a leg's capacity, and of the cargo's gain, is how far a solution may
	// be from fitting the legs and from meeting the bound.
	certificateShare = 1e-7
	// Two sums of the same costs are taken to differ by at most sumShare, and mostly by closeShare.
	sumShare, closeShare = 1e-12, 1e-14
	// leastMoveShare of the mean gain is the least that a move costs.
	leastMoveShare = 1e-11
	// pivotsPerRefresh limits the rounding errors that updates pile up.
	pivotsPerRefresh = 300
)

// problem is the part of a Solver that never changes, shared by its copies.
type problem struct {
	ports int
	clock Clock
	boxes Boxes
	// demands has those for cargo. Where boxes balance, each port's demand for empties follows.
	demands []Demand
	// labelAt locates the shortest-path label of each demand for cargo.
	labelAt []int32
	// laneOf numbers the ports that send cargo; others have -1.
	laneOf  []int32
	origins []int32
	// leastMove keeps every ride's cost positive, so that paths have no loops.
	leastMove     float64
	flowTolerance float64
	// offeredGain is what all cargo would gain if it travelled for free.
	offeredGain float64
	// leastScale gives noise to the paths that gain little or nothing, where those can be worth taking.
	leastScale float64
	// sureGain is each cargo's gain, less the noise of two paths.
	sureGain []float64
	// blendPerHour weighs hours against cost in the blended labels. It affects only speed.
	blendPerHour float64
}

// Solver holds a network and its routing. It is not safe for concurrent use,
// but any number of solvers may copy from one that is at rest.
type Solver struct {
	*problem
	network
	pool
	basis
	// objective is the Lagrangian over the pool's paths.
	objective float64
	// bound is the Lagrangian over all paths, as of the last pricing.
	bound float64

	labels  labels
	finder  pathfinder
	scratch scratch
}

// NewSolver returns a solver with no services.
func NewSolver(ports int, demands []Demand, clock Clock, boxes Boxes) *Solver {
	p := &problem{
		ports:   ports,
		clock:   clock,
		boxes:   boxes,
		demands: demands,
		laneOf:  make([]int32, ports),
		labelAt: make([]int32, len(demands)),
	}
	for i := range p.laneOf {
		p.laneOf[i] = -1
	}
	var total, totalGain float64
	for i, d := range demands {
		if p.laneOf[d.Origin] < 0 {
			p.laneOf[d.Origin] = int32(len(p.origins))
			p.origins = append(p.origins, int32(d.Origin))
		}
		p.labelAt[i] = int32(p.labelIndex(int(p.laneOf[d.Origin]), d.Destination))
		total += d.Quantity
		totalGain += d.Quantity * max(d.Gain, 0)
	}
	p.offeredGain = totalGain
	p.flowTolerance = flowShare * total
	meanGain := 1 + totalGain/max(total, math.SmallestNonzeroFloat64)
	p.leastMove = leastMoveShare * meanGain
	p.blendPerHour = blendPerHour(demands)
	if boxes.Balance {
		p.demands = slices.Concat(demands, demandsForEmpties(ports, demands))
		p.leastScale = meanGain
	}
	p.sureGain = make([]float64, len(demands))
	for i := range demands {
		p.sureGain[i] = p.noisyGain(&demands[i], 2*noiseShare)
	}
	s := &Solver{problem: p}
	s.Reset()
	return s
}

// blendPerHour is what limited cargo gains for each hour that it may take.
func blendPerHour(demands []Demand) float64 {
	gain, hours := 1.0, 1.0
	for _, d := range demands {
		if d.Gain > 0 && d.LimitHours > 0 && !math.IsInf(d.LimitHours, 1) {
			gain += d.Gain
			hours += d.LimitHours
		}
	}
	return gain / hours
}

// Reset removes all services, and keeps the memory.
func (s *Solver) Reset() {
	s.network.copyFrom(&network{})
	s.basis.copyFrom(&basis{})
	s.rejectAll(len(s.demands))
	s.addBoxLimits()
	s.objective = 0
}

// CopyFrom makes s a copy of a solver that has no unsolved changes. The zero
// Solver may be the receiver.
func (s *Solver) CopyFrom(from *Solver) {
	s.problem = from.problem
	s.network.copyFrom(&from.network)
	s.pool.copyFrom(&from.pool)
	s.basis.copyFrom(&from.basis)
	s.objective = from.objective
}

// Solve routes the cargo optimally, from the last routing's prices.
func (s *Solver) Solve() error {
	if s.SolveAbove(math.Inf(-1)) != Optimal {
		return ErrStalled
	}
	return nil
}

// Outcome says how SolveAbove ended.
type Outcome int

// The outcomes.
const (
	Optimal    Outcome = iota
	BelowFloor         // the gain cannot exceed the floor
	Stalled            // see ErrStalled
)

// SolveAbove is Solve for a search: it gives up once the gain cannot exceed floor. Unless the
// outcome is Optimal, the solver must be reset or copied over before further use.
func (s *Solver) SolveAbove(floor float64) Outcome {
	iterationsLeft := 20000 + 500*len(s.limits)
	s.labelHours()
	feasible := false
	for round := 1; iterationsLeft > 0; round++ {
		added, above := s.addBestPaths(floor, s.mostNewPaths(round, floor))
		switch {
		case math.IsNaN(s.objective):
			return Stalled
		case !above:
			return BelowFloor
		case added == 0 && feasible:
			return Optimal
		}
		s.recomputeFlows()
		s.listTiedPaths()
		s.scratch.limitNorms = sized(s.scratch.limitNorms[:0], len(s.limits))
		// Early prices are far off, so new paths are worth more than an exact optimum.
		for budget := len(s.limits)/10 + round*round; budget > 0; budget-- {
			iterationsLeft--
			feasible = !s.iterate()
			if feasible || s.objective <= floor {
				break
			}
		}
	}
	return Stalled
}

// mostNewPaths limits what one round of a search's trial adds to the pool. New legs start too
// cheap, and attract far more cargo than they can hold. The paths that save most are enough to
// put their prices right, and the rest would be given up again at once.
func (s *Solver) mostNewPaths(round int, floor float64) int {
	if math.IsInf(floor, -1) {
		return len(s.demands)
	}
	inFirstRound := 100
	if s.boxes.Balance {
		inFirstRound = 50 // the empties add paths of their own
	}
	return inFirstRound << min((round-1)/2, 16)
}

// addBestPaths makes demands' best paths at the present prices their keys, and counts
// the keys that change. It gives up if the bound at those prices is not above floor.
func (s *Solver) addBestPaths(floor float64, most int) (added int, above bool) {
	s.labelCosts()
	s.bound = s.capacityValue() + s.emptiesValue()
	if s.clock.counts() {
		added, above = s.priceTimed(floor)
	} else {
		added, above = s.priceUntimed(floor, most)
	}
	if above {
		added += s.addBestEmptyPaths()
	}
	return added, above
}

// Gain is the total gain of the last routing, net of moves, time and leases, to nine digits.
func (s *Solver) Gain() float64 { return s.objective }

func copyOf[T any](to, from []T) []T { return append(to[:0], from...) }

// sized returns a slice of length n, which is zero where it has grown.
func sized[T any](slice []T, n int) []T {
	if n <= len(slice) {
		return slice[:n]
	}
	return append(slice, make([]T, n-len(slice))...)
}
