package flow

import "math"

// resample draws about size demands, each in proportion to its quantity, and scales the small
// ones up to stand for those that are left out. A larger sample includes a smaller one.
func (e *estimator) resample(size int) {
	certain := e.certainQuantity(size)
	e.sample = e.sample[:0]
	for d := range e.demands {
		quantity := e.demands[d].Quantity
		if d >= e.cargoDemands() {
			e.sample = append(e.sample, int32(d))
			e.offer(int32(d), quantity)
			continue
		}
		// Multiples of the golden ratio spread the draws evenly.
		turns := float64(d) * math.Phi
		if quantity > (turns-math.Floor(turns))*certain {
			e.sample = append(e.sample, int32(d))
			e.offer(int32(d), max(quantity, certain))
		}
	}
}

// certainQuantity is about the least that is always drawn. It is 0 where a sample would save little.
func (e *estimator) certainQuantity(size int) float64 {
	if 2*size > len(e.demands) {
		return 0
	}
	const refinements = 4
	certain := math.Inf(1)
	for range refinements {
		large, smallCargo := 0, 0.0
		for d := range e.cargoDemands() {
			if quantity := e.demands[d].Quantity; quantity >= certain {
				large++
			} else {
				smallCargo += quantity
			}
		}
		certain = smallCargo / float64(max(1, size-large))
	}
	return certain
}

// offer sets what a demand counts for. Its cargo stays on its paths, in the same shares.
func (e *estimator) offer(demand int32, quantity float64) {
	before := e.offered[demand]
	e.offered[demand] = quantity
	if before == 0 {
		e.paths[demand].amount = quantity
		return
	}
	for id := demand; id != none; id = e.paths[id].next {
		p := &e.paths[id]
		change := p.amount * (quantity/before - 1)
		p.amount += change
		for _, l := range e.limitsOn(p) {
			e.soft[l].excess += change
		}
	}
	// A port's limit on boxes counts all that is offered for it.
	for _, l := range e.limitsOn(&e.paths[demand]) {
		e.soft[l].excess -= quantity - before
	}
}
