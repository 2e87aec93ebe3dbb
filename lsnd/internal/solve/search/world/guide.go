package world

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"linerlab/lsnd/internal/solve/flow"
	"linerlab/lsnd/internal/solve/search/tuning"
)

// Guide is what the current routing says about where to move.
type Guide struct {
	UpToDate bool
	flow.Usage
	// Open lists the IDs of the routes that may change, and ByCalls draws from
	// it in proportion to their calls.
	Open    []int
	ByCalls Weights
	// CallsAt lists the calls of those routes at each port.
	CallsAt [][]flow.Leg
	// Unserved draws demands by the gain that is rejected.
	Unserved Weights
	// Rejected and RejectedUSD are the cargo that each port loses, and its gain. neglected
	// draws ports by that gain, and by the share of their trade that it is.
	Rejected, RejectedUSD []float64
	Neglected             Weights

	// The rest is kept only where time counts.
	flow.Timing
	// MeanPricePerNM is the mean leg price of a mile.
	MeanPricePerNM float64
	// SpareBefore counts each class's idle hulls. Where there are none, HullUSD is the
	// least that a route would pay for giving one up. Where owned ones lie idle, it is the
	// hire that they save, negated.
	SpareBefore []int
	HullUSD     []float64
}

// Update reads a routing of some routes.
func (g *Guide) Update(w *World, routes []*Route, solver *flow.Solver) {
	g.UpToDate = true
	solver.Measure(&g.Usage)
	g.Open, g.ByCalls = g.Open[:0], g.ByCalls[:0]
	if g.CallsAt == nil {
		g.CallsAt = make([][]flow.Leg, len(w.Ports))
	}
	for port := range g.CallsAt {
		g.CallsAt[port] = g.CallsAt[port][:0]
	}
	for id, r := range routes {
		if r == nil || r.Frozen != nil {
			continue
		}
		g.Open = append(g.Open, id)
		g.ByCalls.Add(float64(len(r.Ports)))
		for call, port := range r.Ports {
			g.CallsAt[port] = append(g.CallsAt[port], flow.Leg{Service: id, Call: call})
		}
	}
	g.weighRejections(w)
	if w.Timed {
		g.updateTiming(w, routes, solver)
	}
}

func (g *Guide) weighRejections(w *World) {
	g.Unserved, g.Neglected = g.Unserved[:0], g.Neglected[:0]
	g.Rejected, g.RejectedUSD = Resized(g.Rejected, len(w.Ports)), Resized(g.RejectedUSD, len(w.Ports))
	clear(g.Rejected)
	clear(g.RejectedUSD)
	meanWorthUSD := w.ScaleUSD * float64(len(w.Ports)) / w.TotalDemand()
	for i, d := range w.FlowDemands {
		rejected := max(0, d.Quantity-g.Carried[i])
		worthUSD := max(0, d.Gain)
		lostUSD := rejected * worthUSD
		if w.Demands[i].MustCarry && d.Gain > 0 {
			// Its gain is mostly the penalty, beside which optional cargo would never be drawn.
			worthUSD, lostUSD = meanWorthUSD, rejected*tuning.Chosen.ShortfallFirst*meanWorthUSD
		}
		// Cargo that is served keeps a small chance, since it may have a better way.
		g.Unserved.Add(lostUSD + 0.02*d.Quantity*worthUSD)
		for _, port := range [...]int{d.Origin, d.Destination} {
			g.Rejected[port] += rejected
			g.RejectedUSD[port] += lostUSD
		}
	}
	for port, lostUSD := range g.RejectedUSD {
		g.Neglected.Add(lostUSD * lostUSD / (1 + w.TradeUSD[port]))
	}
}

func (g *Guide) updateTiming(w *World, routes []*Route, solver *flow.Solver) {
	nearMisses := flow.NearMisses{Hours: tuning.Chosen.NearHours, Gain: tuning.Chosen.NearShare * w.ScaleUSD}
	if w.FlowClock.Timetable {
		nearMisses.Hours *= 2 // a missed connection costs days
	}
	solver.MeasureTiming(&g.Timing, nearMisses)

	g.SpareBefore, g.HullUSD = Resized(g.SpareBefore, len(w.Classes)), Resized(g.HullUSD, len(w.Classes))
	for class := range w.Classes {
		g.SpareBefore[class], g.HullUSD[class] = w.MostHulls(class), math.Inf(1)
	}
	prices, nm := 0.0, 1.0
	for id, r := range routes {
		if r == nil || r.Class < 0 {
			continue
		}
		g.SpareBefore[r.Class] -= r.Ships()
		if r.Frozen == nil {
			g.HullUSD[r.Class] = min(g.HullUSD[r.Class], w.CostOfMoreShips(r, -1))
		}
		prices += floats.Sum(g.Price[id])
		nm += r.Timetable.NM
	}
	g.MeanPricePerNM = prices / nm
	for class, usd := range g.HullUSD {
		if g.SpareBefore[class] > 0 || usd < 0 || math.IsInf(usd, 1) {
			g.HullUSD[class] = 0
		}
		if ships := &w.Classes[class]; ships.IdleShips(w.MostHulls(class)-g.SpareBefore[class]) > 0 {
			g.HullUSD[class] = ships.CharterOutUSD() - ships.HireUSD()
		}
	}
}
