package anneal

import (
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/solve/search/world"
)

// This file has a search from nothing deploy the largest ships first. Smaller ones would take
// the ocean trades at a profit, but at a higher cost, and no single move could win those back.
// The large ships would then lie idle, while feeders were lacking.

// holdsBack is true for an empty network, and a fleet that has so many hulls of each class.
func holdsBack(w *world.World, start []*world.Route) bool {
	isUnlimited := func(class model.Class) bool { return class.Available == model.Unlimited }
	return len(start) == 0 && w.CountsHulls && len(w.UsableClasses) > 1 && !slices.ContainsFunc(w.Classes, isUnlimited)
}

// leastCapacityAt is the smallest size among the largest ships that make up a share of the
// fleet's capacity.
func leastCapacityAt(w *world.World, share float64) float64 {
	slots := func(class int) float64 { return w.Classes[class].Capacity * float64(w.Classes[class].Available) }
	var total, larger float64
	for _, class := range w.UsableClasses {
		total += slots(class)
	}
	for _, class := range slices.Backward(w.UsableClasses[1:]) {
		larger += slots(class)
		if larger > share*total {
			return w.Classes[class].Capacity
		}
	}
	return 0
}

// isHolding is true while some ships are held back. The search has one chain until then.
func (r *run) isHolding() bool { return r.chains[0].leastCapacity > 0 }

// releaseShips lets the lone chain use the classes that are due after an epoch.
func (r *run) releaseShips(epoch int) {
	if r.isHolding() {
		r.chains[0].leastCapacity = leastCapacityAt(r.At(outlook.Place{}).World, r.shareDone(epoch, tuning.Chosen.HoldEpochs, tuning.Chosen.HoldBudget))
	}
}
