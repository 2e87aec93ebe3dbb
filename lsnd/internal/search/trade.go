package search

import "math"

// measureTrade indexes the demands that could pay, and weighs the ports by them.
func (w *world) measureTrade() {
	n := len(w.Ports)
	w.exports = make([][]int, n)
	w.tradeUSD = make([]float64, n)
	for i, d := range w.demands {
		if d.Gain <= 0 || w.Ports[d.Origin].Closed || w.Ports[d.Destination].Closed {
			w.demands[i].Gain = 0
			continue
		}
		w.exports[d.Origin] = append(w.exports[d.Origin], i)
		w.tradeUSD[d.Origin] += d.Quantity * d.Gain
		w.tradeUSD[d.Destination] += d.Quantity * d.Gain
		w.scaleUSD += d.Quantity * d.Gain / float64(n)
	}
	for _, usd := range w.tradeUSD {
		w.portsByTrade.add(math.Sqrt(usd))
	}
}

// hasNothingToGain reports whether no new service could pay.
func (w *world) hasNothingToGain() bool { return w.scaleUSD == 0 || len(w.usableClasses) == 0 }
