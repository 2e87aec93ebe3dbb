package search

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/flow"
	"linerlab/lsnd/internal/solve/search/tuning"
)

// guide is what the current routing says about where to move.
type guide struct {
	upToDate bool
	flow.Usage
	// open lists the IDs of the routes that may change, and byCalls draws from
	// it in proportion to their calls.
	open    []int
	byCalls weights
	// callsAt lists the calls of those routes at each port.
	callsAt [][]flow.Leg
	// unserved draws demands by the gain that is rejected.
	unserved weights
	// rejected and rejectedUSD are the cargo that each port loses, and its gain. neglected
	// draws ports by that gain, and by the share of their trade that it is.
	rejected, rejectedUSD []float64
	neglected             weights

	// The rest is kept only where time counts.
	flow.Timing
	// meanPricePerNM is the mean leg price of a mile.
	meanPricePerNM float64
	// spareBefore counts each class's idle hulls. Where there are none, hullUSD is the
	// least that a route would pay for giving one up.
	spareBefore []int
	hullUSD     []float64
}

// update reads a routing of some routes.
func (g *guide) update(w *world, routes []*route, solver *flow.Solver) {
	g.upToDate = true
	solver.Measure(&g.Usage)
	g.open, g.byCalls = g.open[:0], g.byCalls[:0]
	if g.callsAt == nil {
		g.callsAt = make([][]flow.Leg, len(w.Ports))
	}
	for port := range g.callsAt {
		g.callsAt[port] = g.callsAt[port][:0]
	}
	for id, r := range routes {
		if r == nil || r.frozen != nil {
			continue
		}
		g.open = append(g.open, id)
		g.byCalls.add(float64(len(r.ports)))
		for call, port := range r.ports {
			g.callsAt[port] = append(g.callsAt[port], flow.Leg{Service: id, Call: call})
		}
	}
	g.weighRejections(w)
	if w.timed {
		g.updateTiming(w, routes, solver)
	}
}

func (g *guide) weighRejections(w *world) {
	g.unserved, g.neglected = g.unserved[:0], g.neglected[:0]
	g.rejected, g.rejectedUSD = resized(g.rejected, len(w.Ports)), resized(g.rejectedUSD, len(w.Ports))
	clear(g.rejected)
	clear(g.rejectedUSD)
	meanWorthUSD := w.scaleUSD * float64(len(w.Ports)) / w.TotalDemand()
	for i, d := range w.demands {
		rejected := max(0, d.Quantity-g.Carried[i])
		worthUSD, lostUSD := d.Gain, rejected*d.Gain
		if w.Demands[i].MustCarry && d.Gain > 0 {
			// Its gain is mostly the penalty, beside which optional cargo would never be drawn.
			worthUSD, lostUSD = meanWorthUSD, rejected*tuning.Chosen.ShortfallFirst*meanWorthUSD
		}
		// Cargo that is served keeps a small chance, since it may have a better way.
		g.unserved.add(lostUSD + 0.02*d.Quantity*worthUSD)
		for _, port := range [...]int{d.Origin, d.Destination} {
			g.rejected[port] += rejected
			g.rejectedUSD[port] += lostUSD
		}
	}
	for port, lostUSD := range g.rejectedUSD {
		g.neglected.add(lostUSD * lostUSD / (1 + w.tradeUSD[port]))
	}
}

func (g *guide) updateTiming(w *world, routes []*route, solver *flow.Solver) {
	nearMisses := flow.NearMisses{Hours: tuning.Chosen.NearHours, Gain: tuning.Chosen.NearShare * w.scaleUSD}
	if w.clock.Timetable {
		nearMisses.Hours *= 2 // a missed connection costs days
	}
	solver.MeasureTiming(&g.Timing, nearMisses)

	g.spareBefore, g.hullUSD = resized(g.spareBefore, len(w.Classes)), resized(g.hullUSD, len(w.Classes))
	for class := range w.Classes {
		g.spareBefore[class], g.hullUSD[class] = w.Classes[class].Available, math.Inf(1)
		if !w.countsHulls || g.spareBefore[class] == model.Unlimited {
			g.spareBefore[class] = math.MaxInt32
		}
	}
	prices, nm := 0.0, 1.0
	for id, r := range routes {
		if r == nil || r.class < 0 {
			continue
		}
		g.spareBefore[r.class] -= r.ships()
		if r.frozen == nil {
			g.hullUSD[r.class] = min(g.hullUSD[r.class], w.costOfMoreShips(r, -1))
		}
		prices += floats.Sum(g.Price[id])
		nm += r.timetable.NM
	}
	g.meanPricePerNM = prices / nm
	for class, usd := range g.hullUSD {
		if g.spareBefore[class] > 0 || usd < 0 || math.IsInf(usd, 1) {
			g.hullUSD[class] = 0
		}
	}
}
