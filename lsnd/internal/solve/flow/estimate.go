package flow

import (
	"math"
)

// This file gives a cold solve a start near the optimum, by the method of multipliers.
//
// Capacities are made soft: a leg's price is its multiplier, plus its stiffness times its
// excess load. Cargo then settles as traffic does on roads. Each demand in turn shifts some
// from its dearest path to its cheapest, until the two cost the same, which is known as
// gradient projection. After each sweep over the demands, the prices become
// the multipliers. A few dozen sweeps cost less than the simplex iterations that they save.
//
// Where demands far outnumber legs, the early rounds work on a sample of them (estimate_sample.go).

const (
	// A round finds new paths, and then sweeps over the demands. Larger networks get more of both.
	leastRounds, legsPerRound, legsPerSweep = 3, 50, 80
	// One in wholeRoundsOneIn of the rounds, the last ones, have all demands. The sample for
	// the others has sampledPerLeg demands for each leg.
	wholeRoundsOneIn, sampledPerLeg = 3, 4
	// firstStiffness is the price, in mean gains, of a load that is twice the capacity.
	firstStiffness = 0.2

	// These differences in cost are shares of the mean gain. A new path must save addShare,
	// and one within nearShare of a path in use is worth watching, and worth keeping.
	addShare, nearShare = 1e-3, 0.015
)

// softPath is a path with the cargo that it carries for now.
type softPath struct {
	// start and end locate its legs, and next is its demand's next path.
	start, end, next int32
	// moves is what it costs without prices, and cost what it last cost with them.
	moves, cost, amount float64
}

type softLeg struct {
	// excess is the load less the capacity.
	excess, multiplier, stiffness float64
	// shift is 1 or -1 while cargo is moved onto or off the leg, and else 0.
	shift float64
}

// rawPrice is the price if it is above 0.
func (l *softLeg) rawPrice() float64 { return l.multiplier + l.stiffness*l.excess }

// estimator is a routing with soft capacities. It keeps its prices in the solver's.
type estimator struct {
	*Solver
	soft []softLeg
	// The first paths are those of rejection, one for each demand.
	paths    []softPath
	pathLegs []int32
	// sample lists the demands that count for now, and offered has what each counts for.
	sample  []int32
	offered []float64
	// marginal lists the demands that a small change of prices could move.
	marginal []int32
	meanGain float64
}

// estimatePrices sets the prices, and puts the paths that are about best at those into the
// pool. It needs exact labels, so it does nothing where time counts.
func (s *Solver) estimatePrices() {
	if s.offeredGain == 0 || s.clock.counts() {
		return
	}
	e := newEstimator(s)
	rounds := leastRounds + len(s.legs)/legsPerRound
	e.resample(sampledPerLeg * len(s.legs))
	for round := range rounds {
		if round == rounds-rounds/wholeRoundsOneIn {
			e.resample(len(s.demands))
		}
		e.addCheapestPaths(round > 0)
		e.setStiffness()
		for range 1 + len(s.legs)/legsPerSweep {
			e.moveMultipliers()
			for _, demand := range e.marginal {
				e.balance(demand)
			}
		}
	}
	e.fillPool()
}

func newEstimator(s *Solver) *estimator {
	e := &estimator{
		Solver:   s,
		soft:     make([]softLeg, len(s.legs)),
		paths:    make([]softPath, len(s.demands), 3*len(s.demands)),
		pathLegs: make([]int32, 0, 16*len(s.demands)),
		offered:  make([]float64, len(s.demands)),
		sample:   make([]int32, 0, len(s.demands)),
		marginal: make([]int32, 0, len(s.demands)),
	}
	cargo := 0.0
	for d, demand := range s.demands {
		cargo += demand.Quantity
		e.paths[d] = softPath{next: none, moves: demand.Gain}
	}
	e.meanGain = s.offeredGain / cargo
	for l, leg := range s.legs {
		e.soft[l] = softLeg{excess: -leg.capacity, stiffness: firstStiffness * e.meanGain / leg.capacity}
	}
	return e
}

func (e *estimator) legsOn(p *softPath) []int32 { return e.pathLegs[p.start:p.end] }

// addCheapestPaths gives each demand its cheapest path, balances it, and finds the marginal ones.
func (e *estimator) addCheapestPaths(hasPrices bool) {
	e.labelCosts()
	e.indexArrivals()
	// Tracing must see the prices that the labels were made with, so balancing waits.
	e.marginal = e.marginal[:0]
	for _, demand := range e.sample {
		cheapest, _ := e.costPaths(demand)
		least, isFirstPath := e.labels.cost[e.labelAt[demand]], e.paths[demand].next == none
		isAdded := least < cheapest.cost-addShare*e.meanGain && e.add(demand, e.shortestPath(&e.demands[demand]), least)
		if isAdded && isFirstPath && hasPrices {
			// The sample has kept room for this cargo, so it need not be balanced in.
			e.carryOnFirstPath(demand)
			isAdded = false
		}
		if isAdded || e.isMarginal(demand) {
			e.marginal = append(e.marginal, demand)
		}
	}
	for _, demand := range e.marginal {
		e.balance(demand)
	}
}

// setStiffness makes the legs softer the more priced ones a unit of cargo sails, since it
// feels them all at once.
func (e *estimator) setStiffness() {
	var carried, onPricedLegs float64
	for _, demand := range e.sample {
		carried += e.offered[demand] - e.paths[demand].amount
	}
	for l := range e.soft {
		if e.price[l] > 0 {
			onPricedLegs += e.legs[l].capacity + e.soft[l].excess
		}
	}
	inRow := max(1, onPricedLegs/(carried+e.flowTolerance))
	for l := range e.soft {
		e.soft[l].stiffness = e.meanGain / e.legs[l].capacity / (inRow * math.Sqrt(inRow))
	}
}

// isMarginal is true if some path costs little more than the dearest that is in use.
func (e *estimator) isMarginal(demand int32) bool {
	dearest, near := 0.0, 0
	for id := demand; id != none; id = e.paths[id].next {
		if p := &e.paths[id]; p.amount > 0 && p.cost > dearest {
			dearest = p.cost
		}
	}
	for id := demand; id != none; id = e.paths[id].next {
		if e.paths[id].cost < dearest+nearShare*e.meanGain {
			near++
		}
	}
	return near > 1
}

// add returns false if there are no legs to make a path of.
func (e *estimator) add(demand int32, legs []int32, cost float64) bool {
	if legs == nil {
		return false
	}
	start, moves := int32(len(e.pathLegs)), cost
	for _, l := range legs {
		moves -= e.price[l]
	}
	e.pathLegs = append(e.pathLegs, legs...)
	e.paths = append(e.paths, softPath{
		start: start,
		end:   int32(len(e.pathLegs)),
		next:  e.paths[demand].next,
		moves: moves,
		cost:  cost,
	})
	e.paths[demand].next = int32(len(e.paths) - 1)
	return true
}

func (e *estimator) carryOnFirstPath(demand int32) {
	rejection := &e.paths[demand]
	first := &e.paths[rejection.next]
	first.amount, rejection.amount = rejection.amount, 0
	for _, l := range e.legsOn(first) {
		e.soft[l].excess += first.amount
	}
}

// costPaths brings the costs of a demand's paths up to date. It returns the cheapest, and
// the dearest that is in use. Rejection costs the gain that is forgone.
func (e *estimator) costPaths(demand int32) (cheapest, dearest *softPath) {
	cheapest = &e.paths[demand]
	for id := demand; id != none; {
		p := &e.paths[id]
		cost := p.moves
		for _, l := range e.legsOn(p) {
			cost += e.price[l]
		}
		p.cost = cost
		if cost < cheapest.cost {
			cheapest = p
		}
		if p.amount > 0 && (dearest == nil || cost > dearest.cost) {
			dearest = p
		}
		id = p.next
	}
	return cheapest, dearest
}

// balance shifts cargo from a demand's dearest path to its cheapest, by a Newton step.
func (e *estimator) balance(demand int32) {
	to, from := e.costPaths(demand)
	if from == nil || from.cost-to.cost < 1e-7*e.meanGain {
		return
	}
	gaining, losing := e.legsOn(to), e.legsOn(from)
	for _, l := range gaining {
		e.soft[l].shift++
	}
	slope := 0.0
	for _, l := range losing {
		e.soft[l].shift--
		if e.soft[l].shift != 0 && e.price[l] > 0 {
			slope += e.soft[l].stiffness
		}
	}
	// A leg that would get a price on the way counts from there.
	saving := from.cost - to.cost
	for _, l := range gaining {
		leg := &e.soft[l]
		if leg.shift != 0 && leg.rawPrice()+leg.stiffness*from.amount > 0 {
			slope += leg.stiffness
			saving += e.price[l] - leg.rawPrice()
		}
	}
	amount := from.amount
	if saving < slope*amount {
		amount = saving / slope
	}
	from.amount -= amount
	to.amount += amount
	for _, legs := range [...][]int32{gaining, losing} {
		for _, l := range legs {
			leg := &e.soft[l]
			leg.excess += leg.shift * amount
			leg.shift = 0
			e.price[l] = positivePart(leg.rawPrice())
		}
	}
}

func (e *estimator) moveMultipliers() {
	for l := range e.soft {
		leg := &e.soft[l]
		leg.multiplier = e.price[l]
		e.price[l] = positivePart(leg.rawPrice())
	}
}

// fillPool hands the solver the paths that are in use or nearly the best, and its keys.
func (e *estimator) fillPool() {
	s := e.Solver
	// The simplex will add some paths, and growing the pool for them would copy it all.
	s.reserve(len(e.paths), 2*len(e.pathLegs))
	s.reserveThrough(e.pathLegs)
	for d := range e.demands {
		demand := int32(d)
		cheapest, _ := e.costPaths(demand)
		for id := e.paths[d].next; id != none; id = e.paths[id].next {
			if p := &e.paths[id]; p.amount > 0 || p.cost < cheapest.cost+nearShare*e.meanGain {
				s.addPath(demand, e.legsOn(p))
			}
		}
		s.chooseKey(demand)
	}
}
