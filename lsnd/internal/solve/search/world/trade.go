package world

import (
	"math"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/tuning"
)

// measureTrade indexes the demands that could pay or must be carried, and weighs the ports by them.
func (w *World) measureTrade() {
	n := len(w.Ports)
	w.Exports = make([][]int, n)
	w.TradeUSD = make([]float64, n)
	carriageUSD, mustCarryHeat := w.typicalCarriageUSD(), tuning.Chosen.MustCarryHeat
	if w.makesFewChanges {
		mustCarryHeat = tuning.Chosen.CustomersHeat
	}
	for i, d := range w.FlowDemands {
		if w.Ports[d.Origin].Closed || w.Ports[d.Destination].Closed {
			w.FlowDemands[i].Gain = 0
		}
		if w.FlowDemands[i].Gain <= 0 {
			continue
		}
		worthUSD := d.Gain
		if w.Demands[i].MustCarry {
			// Its gain is mostly the penalty, but networks that carry it differ by real costs.
			worthUSD = mustCarryHeat * carriageUSD
		}
		w.Exports[d.Origin] = append(w.Exports[d.Origin], i)
		w.TradeUSD[d.Origin] += d.Quantity * worthUSD
		w.TradeUSD[d.Destination] += d.Quantity * worthUSD
		w.ScaleUSD += d.Quantity * worthUSD / float64(n)
	}
	for _, usd := range w.TradeUSD {
		w.PortsByTrade.Add(math.Sqrt(usd))
	}
}

// typicalCarriageUSD estimates what a unit of must-carry cargo costs to carry: its handling,
// and its share of the cheapest shuttle that takes an average port's cargo the mean distance.
func (w *World) typicalCarriageUSD() float64 {
	var quantity, unitMiles, portsUSD float64
	for _, d := range w.Demands {
		if !d.MustCarry {
			continue
		}
		if nm := w.DistanceNM(d.Origin, d.Destination); !math.IsInf(nm, 1) {
			quantity += d.Quantity
			unitMiles += d.Quantity * nm
			portsUSD += d.Quantity * (w.Ports[d.Origin].HandlingUSD + w.Ports[d.Destination].HandlingUSD)
		}
	}
	// The least keeps the search going where nothing else gives a scale.
	const leastUSD = 1
	if quantity == 0 {
		return leastUSD
	}
	// A unit is loaded at one port and unloaded at another.
	portQuantity := 2 * quantity / float64(len(w.Ports))
	cheapestUSD := math.Inf(1)
	for _, ship := range w.Ships {
		class := ship.Class
		shuttle := model.Trip{NM: 2 * unitMiles / quantity, PortHours: 2 * ship.Terms.CallHours}
		for port := range w.Ports {
			shuttle.CallsUSD += 2 * ship.CallUSD(port) / float64(len(w.Ports))
		}
		sailing, sails := ship.Sail(&shuttle, 0)
		if sails && class.Available != 0 {
			load := min(class.Capacity*w.Rules.Weeks(), portQuantity)
			cheapestUSD = min(cheapestUSD, 2*w.Terms(class.Kind).MoveUSD+sailing.CostUSD()/load)
		}
	}
	if math.IsInf(cheapestUSD, 1) {
		// No ship sails that far, so the cargo is relayed, and its moves are what is known.
		cheapestUSD = 4 * w.Params.Feeder.MoveUSD
	}
	return max(leastUSD, cheapestUSD+portsUSD/quantity)
}

// HasNothingToGain reports whether no new service could pay.
func (w *World) HasNothingToGain() bool { return w.ScaleUSD == 0 || len(w.UsableClasses) == 0 }
