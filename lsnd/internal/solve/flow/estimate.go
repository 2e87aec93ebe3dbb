package flow

import (
	"math"
)

// This file gives a cold solve a start near the optimum, by the method of multipliers.
//
// Capacities are made soft: a limit's price is its multiplier, plus its stiffness times its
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
	// start and end locate its limits, of which so many are legs. next is its demand's next path.
	start, end, legs, next int32
	// moves is what it costs without prices, and cost what it last cost with them.
	moves, cost, amount float64
}

type softLimit struct {
	// excess is the load less the capacity.
	excess, multiplier, stiffness float64
	// size is the load that the stiffness is measured by, and ceiling the highest price.
	size, ceiling float64
	// shift is 1 or -1 while cargo is moved onto or off the limit, and else 0.
	shift float64
}

// rawPrice is the price if it is above 0.
func (l *softLimit) rawPrice() float64 { return l.multiplier + l.stiffness*l.excess }

// price is the raw price within its bounds.
func (l *softLimit) price() float64 {
	price := positivePart(l.rawPrice())
	if price > l.ceiling {
		return l.ceiling
	}
	return price
}

// estimator is a routing with soft capacities. It keeps its prices in the solver's.
type estimator struct {
	*Solver
	soft []softLimit
	// The first paths are those of rejection, one for each demand.
	paths      []softPath
	pathLimits []int32
	// sample lists the demands that count for now, and offered has what each counts for.
	sample  []int32
	offered []float64
	// marginal lists the demands that a small change of prices could move.
	marginal []int32
	meanGain float64
}

// estimatePrices sets the prices, and puts the paths that are about best at those into the
// pool. It needs exact labels, so it does nothing where time counts. Nor does it know pooled lifts.
func (s *Solver) estimatePrices() {
	if s.offeredGain == 0 || s.clock.counts() || s.poolsLifts {
		return
	}
	e := newEstimator(s)
	legs := 0
	for _, ring := range s.services {
		legs += len(ring)
	}
	rounds := leastRounds + legs/legsPerRound
	e.resample(sampledPerLeg * legs)
	for round := range rounds {
		if round == rounds-rounds/wholeRoundsOneIn {
			e.resample(len(s.demands))
		}
		e.addCheapestPaths(round > 0)
		e.setStiffness()
		for range 1 + legs/legsPerSweep {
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
		Solver:     s,
		soft:       make([]softLimit, len(s.limits)),
		paths:      make([]softPath, len(s.demands), 3*len(s.demands)),
		pathLimits: make([]int32, 0, 16*len(s.demands)),
		offered:    make([]float64, len(s.demands)),
		sample:     make([]int32, 0, len(s.demands)),
		marginal:   make([]int32, 0, len(s.demands)),
	}
	cargo := 0.0
	for d, demand := range s.demands {
		start := int32(len(e.pathLimits))
		e.pathLimits = append(e.pathLimits, s.limitsOf(s.state[d].first)...)
		e.paths[d] = softPath{start: start, end: int32(len(e.pathLimits)), next: none, moves: demand.Gain}
		if d < s.cargoDemands() {
			cargo += demand.Quantity
		}
	}
	e.meanGain = s.offeredGain / cargo
	for _, ring := range s.services {
		for _, l := range ring {
			e.soften(l, -s.limits[l].capacity, s.limits[l].capacity)
		}
		for l := range s.liftLimitsOf(ring) {
			// A call may have no lifts at all, so its ship adds to its size.
			e.soften(l, -s.limits[l].capacity, s.limits[l].capacity+s.limits[ring[0]].capacity)
		}
	}
	for l := int32(0); s.isBoxLimit(l); l++ {
		e.soften(l, 0, s.limits[l].capacity/2)
	}
	return e
}

func (e *estimator) soften(l int32, excess, size float64) {
	e.soft[l] = softLimit{excess: excess, size: size, stiffness: firstStiffness * e.meanGain / size, ceiling: e.priceCeiling(l)}
}

func (e *estimator) limitsOn(p *softPath) []int32 { return e.pathLimits[p.start:p.end] }

// addCheapestPaths gives each demand its cheapest path, balances it, and finds the marginal ones.
func (e *estimator) addCheapestPaths(hasPrices bool) {
	e.labelCosts()
	e.indexArrivals()
	// Tracing must see the prices that the labels were made with, so balancing waits.
	e.marginal = e.marginal[:0]
	for _, demand := range e.sample {
		cheapest, _ := e.costPaths(demand)
		isFirstPath := e.paths[demand].next == none
		isAdded := e.addIfCheaper(demand, cheapest.cost-addShare*e.meanGain)
		if isAdded && isFirstPath && hasPrices && e.boxStateOf(demand) == laden {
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
		switch {
		case e.price[l] == 0:
		case e.isBoxLimit(int32(l)):
			onPricedLegs += e.soft[l].size
		default:
			onPricedLegs += e.limits[l].capacity + e.soft[l].excess
		}
	}
	inRow := max(1, onPricedLegs/(carried+e.flowTolerance))
	for l := range e.soft {
		e.soft[l].stiffness = e.meanGain / e.soft[l].size / (inRow * math.Sqrt(inRow))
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

// addIfCheaper adds a demand's cheapest path, if that costs less than a sum.
func (e *estimator) addIfCheaper(demand int32, toBeat float64) bool {
	d := &e.demands[demand]
	if d.Origin == anyPort {
		least := e.labels.empties[d.Destination*lanes]
		return least < toBeat && e.add(demand, e.cheapestEmptyPath(int32(d.Destination)), least)
	}
	least := e.labels.cost[e.labelAt[demand]]
	if e.boxes.Balance {
		least += e.price[boxLimit(int32(d.Origin))]
	}
	return least < toBeat && e.add(demand, e.shortestPath(d), least)
}

// add returns false if there are no legs to make a path of.
func (e *estimator) add(demand int32, legs []int32, cost float64) bool {
	if len(legs) == 0 {
		return false
	}
	start, moves := int32(len(e.pathLimits)), cost
	e.pathLimits = e.appendLimits(e.pathLimits, legs)
	for _, l := range e.pathLimits[start:] {
		moves -= e.price[l]
	}
	e.paths = append(e.paths, softPath{
		start: start,
		end:   int32(len(e.pathLimits)),
		legs:  int32(len(legs)),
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
	for _, l := range e.limitsOn(first) {
		e.soft[l].excess += first.amount
	}
	for _, l := range e.limitsOn(rejection) {
		e.soft[l].excess -= first.amount
	}
}

// costPaths brings the costs of a demand's paths up to date. It returns the cheapest, and
// the dearest that is in use. Rejection costs the gain that is forgone.
func (e *estimator) costPaths(demand int32) (cheapest, dearest *softPath) {
	paths, price := e.paths, e.price
	cheapest = &paths[demand]
	for id := demand; id != none; {
		p := &paths[id]
		cost := p.moves
		for _, l := range e.limitsOn(p) {
			cost += price[l]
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
	soft, price := e.soft, e.price
	gaining, losing := e.limitsOn(to), e.limitsOn(from)
	for _, l := range gaining {
		soft[l].shift++
	}
	slope := 0.0
	for _, l := range losing {
		soft[l].shift--
		if soft[l].shift != 0 && price[l] > 0 {
			slope += soft[l].stiffness
		}
	}
	// A leg that would get a price on the way counts from there.
	saving := from.cost - to.cost
	for _, l := range gaining {
		leg := &soft[l]
		if leg.shift != 0 && leg.rawPrice()+leg.stiffness*from.amount > 0 {
			slope += leg.stiffness
			saving += price[l] - leg.rawPrice()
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
			leg := &soft[l]
			leg.excess += leg.shift * amount
			leg.shift = 0
			price[l] = leg.price()
		}
	}
}

func (e *estimator) moveMultipliers() {
	for l := range e.soft {
		leg := &e.soft[l]
		leg.multiplier = e.price[l]
		e.price[l] = leg.price()
	}
}

// fillPool hands the solver the paths that are in use or nearly the best, and its keys.
func (e *estimator) fillPool() {
	s := e.Solver
	// The simplex will add some paths, and growing the pool for them would copy it all.
	s.reserve(len(e.paths), 2*len(e.pathLimits))
	s.reserveThrough(e.pathLimits)
	for l := int32(0); s.isBoxLimit(l); l++ {
		s.pinIfPriced(l)
	}
	for d := range e.demands {
		demand := int32(d)
		cheapest, _ := e.costPaths(demand)
		for id := e.paths[d].next; id != none; id = e.paths[id].next {
			if p := &e.paths[id]; p.amount > 0 || p.cost < cheapest.cost+nearShare*e.meanGain {
				s.addPath(demand, e.limitsOn(p)[:p.legs])
			}
		}
		s.chooseKey(demand)
	}
}
