package evaluate

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/flow"
)

// This file chooses how much time each service spends in port. Its calls pool their lifts, so
// the routing shares the time out among them.

// rung is a service's time in port at which some speed and ship count just suffice, and its cost with that.
type rung struct{ portHours, costUSD float64 }

// trade is a network whose services each stand on a rung, with its cargo routed.
type trade struct {
	*fitter
	rings []flow.Service
	// ladders has each service's rungs, both hours and costs rising. at is the one that it stands on.
	ladders [][]rung
	at      []int

	solver, trial *flow.Solver
	usage         flow.Usage
}

// step moves a service to another rung.
type step struct{ service, rung int }

// newTrade routes the cargo without a limit on the lifts of fitted calls, and gives each service the lowest rung that will do.
func newTrade(f *fitter, sailed *Outcome) (*trade, error) {
	t := &trade{fitter: f, rings: sailed.FlowServices(f.c), solver: NewSolver(f.c), trial: &flow.Solver{}}
	t.ladders, t.at = make([][]rung, len(t.rings)), make([]int, len(t.rings))
	for i, v := range f.voyages {
		if v != nil {
			t.rings[i] = t.pooled(i, model.MaxHours*float64(len(t.rings[i].Calls)))
		}
	}
	if err := t.solver.Route(t.rings); err != nil {
		return nil, err
	}
	t.solver.Measure(&t.usage)
	for i, v := range f.voyages {
		if v == nil {
			continue
		}
		work := f.workHours(i, t.usage.Moves[i])
		needed := floats.Sum(f.c.CallHoursFor(work, math.Inf(1)))
		t.ladders[i] = t.ladderOf(i, work, needed, sailed.Sailings[i].NM)
		t.at[i], _ = slices.BinarySearchFunc(t.ladders[i], needed, func(r rung, hours float64) int { return cmp.Compare(r.portHours, hours) })
		t.at[i] = min(t.at[i], len(t.ladders[i])-1)
	}
	return t, nil
}

// ladderOf reaches from the shortest calls to a week more than is needed.
func (t *trade) ladderOf(service int, work []float64, neededHours, nm float64) (ladder []rung) {
	v, s := t.voyages[service], t.given[service]
	least := floats.Sum(t.c.CallHoursFor(work, 0))
	most := max(least, min(neededHours+model.HoursPerWeek, t.mostPortHours(service)))
	ends := []float64{least, most}
	for _, knots := range v.Speeds.Listed() {
		for ships := max(1, s.Ships); v.PortHoursAt(nm, knots, ships) < most && (s.Ships == 0 || ships == s.Ships); ships++ {
			if hours := v.PortHoursAt(nm, knots, ships); hours > least {
				ends = append(ends, hours)
			}
		}
	}
	slices.Sort(ends)
	for _, hours := range slices.Backward(ends) {
		s.CallHours = slices.Repeat([]float64{min(hours/float64(len(work)), model.MaxHours)}, len(work))
		_, sailing, err := t.c.PriceByCheapestWays(s)
		if err == nil && (ladder == nil || sailing.CostUSD() < ladder[len(ladder)-1].costUSD) {
			ladder = append(ladder, rung{portHours: hours, costUSD: sailing.CostUSD()})
		}
	}
	slices.Reverse(ladder)
	return ladder
}

// hours fits the calls to the present routing, within each service's rung.
func (t *trade) hours() [][]float64 {
	hours := make([][]float64, len(t.rings))
	for i, ladder := range t.ladders {
		if ladder != nil {
			hours[i] = t.c.CallHoursFor(t.workHours(i, t.usage.Moves[i]), ladder[t.at[i]].portHours)
		}
	}
	return hours
}

// pooled is a service whose calls share some working hours. A lift at its first call has the weight 1.
func (t *trade) pooled(service int, workHours float64) flow.Service {
	ring, class := t.rings[service], t.voyages[service].Class
	ring.Lifts, ring.Calls = flow.PooledLifts, slices.Clone(ring.Calls)
	for i := range ring.Calls {
		call := &ring.Calls[i]
		call.MostLifts = workHours * t.liftsPerHour(service) / float64(len(ring.Calls))
		call.LiftWeight = t.liftsPerHour(service) / t.c.LiftsPerCallHour(class, call.Port)
	}
	return ring
}

// liftsPerHour is that of a service's first call.
func (t *trade) liftsPerHour(service int) float64 {
	return t.c.LiftsPerCallHour(t.voyages[service].Class, t.rings[service].Calls[0].Port)
}

// workHoursOn is a service's time for lifts on a rung, less what it takes to round each call up.
func (t *trade) workHoursOn(s step) float64 {
	idleHours := float64(len(t.rings[s.service].Calls)) * t.c.Params.Operations.IdleCallHours()
	return max(0, t.ladders[s.service][s.rung].portHours-idleHours)
}

// improve holds each service to its rung, and then takes steps for as long as any pays: first of
// one service at a time, and then of several together.
func (t *trade) improve() {
	var standing []step
	for service, ladder := range t.ladders {
		if ladder != nil {
			standing = append(standing, step{service, t.at[service]})
		}
	}
	if !t.routesAbove(math.Inf(-1), standing) {
		return
	}
	t.take(standing)
	for pays := true; pays; {
		pays = false
		for _, s := range standing {
			pays = t.improveOne(s.service) || pays
		}
	}
	t.improveTogether()
}

// improveOne takes the first step of a service that pays, up or down by 1, 2, 4 or more rungs.
func (t *trade) improveOne(service int) (pays bool) {
	at, rungs, now := t.at[service], len(t.ladders[service]), t.cutAt(t.solver, nil)
	for stride := 1; stride < rungs; stride *= 2 {
		for _, rung := range [...]int{at + stride, at - stride} {
			if rung < 0 || rung >= rungs {
				continue
			}
			steps := []step{{service, rung}}
			if floorUSD := t.floorUSD(steps); t.mostGainUSD(now, steps) > floorUSD && t.routesAbove(floorUSD, steps) {
				t.take(steps)
				return true
			}
		}
	}
	return false
}

// extraUSD is what a step adds to its service's cost.
func (t *trade) extraUSD(s step) float64 {
	return t.ladders[s.service][s.rung].costUSD - t.ladders[s.service][t.at[s.service]].costUSD
}

// floorUSD is what the cargo must gain for some steps to pay.
func (t *trade) floorUSD(steps []step) float64 {
	usd := 1 + t.solver.Gain()*(1+1e-8) // or rounding errors would pass for gains
	for _, s := range steps {
		usd += t.extraUSD(s)
	}
	return usd
}

// routesAbove routes the cargo after some steps, and reports whether it gains more than a floor.
func (t *trade) routesAbove(floorUSD float64, steps []step) bool {
	t.trial.CopyFrom(t.solver)
	for _, s := range steps {
		t.trial.Set(s.service, t.pooled(s.service, t.workHoursOn(s)))
	}
	return t.trial.SolveAbove(floorUSD) == flow.Optimal
}

// take makes the steps that were last routed.
func (t *trade) take(steps []step) {
	t.solver, t.trial = t.trial, t.solver
	t.solver.Tidy()
	t.solver.Measure(&t.usage)
	for _, s := range steps {
		t.at[s.service] = s.rung
	}
}
