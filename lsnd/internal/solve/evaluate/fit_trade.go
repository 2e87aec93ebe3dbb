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
// the routing shares the time out among them. That is exact where they all have one crane rate.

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
			// No call could lift more than a whole ship off and on.
			t.rings[i] = poolLifts(t.rings[i], 2*t.rings[i].Capacity*float64(len(t.rings[i].Calls)+1))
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

// liftsOn is what a service can lift on a rung, with time to round each call up.
func (t *trade) liftsOn(s step) float64 {
	idleHours := float64(len(t.rings[s.service].Calls)) * (t.c.Params.Operations.BerthingHours + 1.0/model.FitStepsPerHour)
	return max(0, t.ladders[s.service][s.rung].portHours-idleHours) * t.liftsPerHour(s.service, t.usage.Moves[s.service])
}

// improve takes steps for as long as any pays. Each pass first brings the mean crane rates up to date.
func (t *trade) improve() {
	const mostPasses = 30
	var standing []step
	for service, ladder := range t.ladders {
		if ladder != nil {
			standing = append(standing, step{service: service})
		}
	}
	for pass, pays := 0, true; pass <= mostPasses; pass++ {
		for i := range standing {
			standing[i].rung = t.at[standing[i].service]
		}
		if !t.take(math.Inf(-1), standing...) || !pays {
			return
		}
		pays = false
		for _, s := range standing {
			pays = t.improveOne(s.service) || pays
		}
	}
}

// improveOne takes the first move of a service that pays: up or down by 1, 2, 4 or more rungs, or
// down by one while another service that could take its cargo goes up.
func (t *trade) improveOne(service int) (pays bool) {
	at, rungs := t.at[service], len(t.ladders[service])
	for stride := 1; stride < rungs; stride *= 2 {
		if (at+stride < rungs && t.takeIfPays(step{service, at + stride})) || (at >= stride && t.takeIfPays(step{service, at - stride})) {
			return true
		}
	}
	for other, ladder := range t.ladders {
		canSwap := at > 0 && other != service && t.at[other]+1 < len(ladder)
		if canSwap && t.sharesTwoPorts(service, other) && t.takeIfPays(step{service, at - 1}, step{other, t.at[other] + 1}) {
			return true
		}
	}
	return false
}

func (t *trade) sharesTwoPorts(a, b int) bool {
	shared := 0
	for _, call := range t.rings[a].Calls {
		if slices.ContainsFunc(t.rings[b].Calls, func(other flow.Call) bool { return other.Port == call.Port }) {
			shared++
		}
	}
	return shared >= 2
}

func (t *trade) takeIfPays(steps ...step) bool {
	const leastUSD = 1 // or rounding errors would pass for gains
	extraUSD, mostGainUSD := 0.0, 0.0
	for _, s := range steps {
		now := step{s.service, t.at[s.service]}
		extraUSD += t.ladders[s.service][s.rung].costUSD - t.ladders[s.service][now.rung].costUSD
		mostGainUSD += t.solver.LiftPrice(flow.Leg{Service: s.service}) * (t.liftsOn(s) - t.liftsOn(now))
	}
	return mostGainUSD > extraUSD+leastUSD && t.take(t.solver.Gain()+extraUSD+leastUSD, steps...)
}

// take makes some steps if the cargo then gains more than a floor.
func (t *trade) take(floorUSD float64, steps ...step) bool {
	t.trial.CopyFrom(t.solver)
	for _, s := range steps {
		t.trial.Set(s.service, poolLifts(t.rings[s.service], t.liftsOn(s)))
	}
	if t.trial.SolveAbove(floorUSD) != flow.Optimal {
		return false
	}
	t.solver, t.trial = t.trial, t.solver
	t.solver.Tidy()
	t.solver.Measure(&t.usage)
	for _, s := range steps {
		t.at[s.service] = s.rung
	}
	return true
}
