package evaluate

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/solve/flow"
)

// This file finds steps that pay only together, as where one service takes over the cargo of two others.
//
// The cargo's gain is concave in the services' working hours. So each routing's prices give a plane that
// lies above it everywhere, which is a cut in the sense of Benders. Only steps that all cuts so far
// allow to pay are routed, and each that does not pay adds a cut that rules out its like.

const (
	// A search for steps moves at most so many services, each by at most so many rungs.
	mostTogether, mostRungs = 4, 3
	// These bound the work on a large network.
	routingsPerService, mostBranches = 12, 5000
)

// cut bounds the cargo's gain by baseUSD, plus hourUSD for each working hour of each service.
type cut struct {
	baseUSD float64
	hourUSD []float64
}

// cutAt takes a solver that has routed the cargo after some steps.
func (t *trade) cutAt(solver *flow.Solver, steps []step) cut {
	c := cut{baseUSD: solver.Gain(), hourUSD: make([]float64, len(t.ladders))}
	for service, ladder := range t.ladders {
		if ladder != nil {
			c.hourUSD[service] = solver.LiftPrice(flow.Leg{Service: service}) * t.liftsPerHour(service)
		}
	}
	c.baseUSD -= t.mostGainUSD(cut{hourUSD: c.hourUSD}, steps)
	return c
}

// mostGainUSD is a cut's bound after some steps.
func (t *trade) mostGainUSD(c cut, steps []step) float64 {
	usd := c.baseUSD
	for service, ladder := range t.ladders {
		if ladder != nil {
			usd += c.hourUSD[service] * t.workHoursOn(step{service, t.at[service]})
		}
	}
	for _, s := range steps {
		usd += c.hourUSD[s.service] * t.moreHours(s)
	}
	return usd
}

func (t *trade) moreHours(s step) float64 {
	return t.workHoursOn(s) - t.workHoursOn(step{s.service, t.at[s.service]})
}

func (t *trade) improveTogether() {
	cuts := []cut{t.cutAt(t.solver, nil)}
	for range routingsPerService * len(t.ladders) {
		steps := t.mostHopeful(cuts)
		if steps == nil || !t.routesAbove(math.Inf(-1), steps) {
			return
		}
		cuts = append(cuts, t.cutAt(t.trial, steps))
		if t.trial.Gain() > t.floorUSD(steps) {
			t.take(steps)
		}
	}
}

// hunt is a branch and bound over the services in turn. Its sums are by cut, and are what the
// steps so far could add to the profit.
type hunt struct {
	*trade
	cuts []cut
	// choices are each service's steps, and hopeUSD is the most that those from a service on could add.
	choices [][]step
	hopeUSD [][]float64

	best         []step
	bestUSD      float64
	branchesLeft int
}

// mostHopeful returns the steps that could add most to the profit, or nil if none could add anything.
func (t *trade) mostHopeful(cuts []cut) []step {
	services := len(t.ladders)
	h := &hunt{trade: t, cuts: cuts, choices: make([][]step, services), hopeUSD: make([][]float64, services+1), branchesLeft: mostBranches}
	h.hopeUSD[services] = make([]float64, len(cuts))
	for service := services - 1; service >= 0; service-- {
		h.hopeUSD[service] = slices.Clone(h.hopeUSD[service+1])
		for rung := max(0, t.at[service]-mostRungs); rung < min(len(t.ladders[service]), t.at[service]+mostRungs+1); rung++ {
			if rung == t.at[service] {
				continue
			}
			s := step{service, rung}
			h.choices[service] = append(h.choices[service], s)
			for i, usd := range h.after(h.hopeUSD[service+1], s) {
				h.hopeUSD[service][i] = max(h.hopeUSD[service][i], usd)
			}
		}
	}
	sums := make([]float64, len(cuts))
	for i, c := range cuts {
		sums[i] = t.mostGainUSD(c, nil) - t.floorUSD(nil)
	}
	// Steps of fewer services are looked at first, in case the branches run out.
	for together := 2; together <= mostTogether && h.best == nil; together++ {
		h.branch(0, nil, sums, together)
	}
	return h.best
}

func (h *hunt) after(sums []float64, s step) []float64 {
	sums = slices.Clone(sums)
	hours, extraUSD := h.moreHours(s), h.extraUSD(s)
	for i, c := range h.cuts {
		sums[i] += c.hourUSD[s.service]*hours - extraUSD
	}
	return sums
}

// branch adds up to so many steps, of the services from first on.
func (h *hunt) branch(first int, steps []step, sums []float64, more int) {
	if usd := slices.Min(sums); usd > h.bestUSD && steps != nil {
		h.best, h.bestUSD = slices.Clone(steps), usd
	}
	for service := first; more > 0 && service < len(h.choices) && h.branchesLeft > 0; service++ {
		for i, usd := range sums {
			if usd+h.hopeUSD[service][i] <= h.bestUSD {
				return
			}
		}
		for _, s := range h.choices[service] {
			h.branchesLeft--
			h.branch(service+1, append(slices.Clip(steps), s), h.after(sums, s), more-1)
		}
	}
}
