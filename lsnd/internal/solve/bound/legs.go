package bound

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/model"
)

// rates are the least that a class costs, each week, for a call's time and a mile.
type rates struct {
	perCallUSD, perNMUSD float64
	// longestNM is the most that it can sail on one round trip.
	longestNM float64
}

// ratesOf leaves regional charges on fuel out, which keeps the bound valid.
func ratesOf(c *model.Case, k *model.Costing, rentUSD float64) rates {
	hourUSD := (k.ShipUSD()/c.Rules.Weeks() + rentUSD) / model.HoursPerWeek
	seaHourUSD := hourUSD + k.AuxiliaryTons(1)*k.LeastTonUSD()
	callHours := c.LeastCallHours(k.Class.Kind)
	r := rates{
		perCallUSD: callHours*hourUSD + k.BerthTons(callHours)*k.LeastTonUSD(),
		perNMUSD:   k.Speeds.LeastMileUSD(seaHourUSD, k.LeastTonUSD()),
		longestNM:  math.Inf(1),
	}
	if k.Terms.MaxShips > 0 {
		r.longestNM = k.Speeds.TopKnots * float64(k.Terms.MaxShips) * model.HoursPerWeek
	}
	return r
}

// legCosts is, for each kind of service, the least cost of a unit of capacity
// from each port to each other.
func legCosts(c *model.Case, rents []float64) (layers [][]float64) {
	count := len(c.Ports)
	for i := range c.Classes {
		class := &c.Classes[i]
		for len(layers) <= int(class.Kind) {
			layers = append(layers, slices.Repeat([]float64{math.Inf(1)}, count*count))
		}
		costing := c.CostingOf(class, 0)
		r, layer := ratesOf(c, costing, rents[i]), layers[class.Kind]
		for pair, ways := range c.Ways {
			from, to := pair/count, pair%count
			if class.Available == 0 || !c.Admits(from, class) || !c.Admits(to, class) {
				continue
			}
			for _, way := range ways {
				if costing.CanPass(&way) && way.NM <= r.longestNM {
					layer[pair] = min(layer[pair], (r.perCallUSD+costing.CallUSD(from)+class.Tolls.For(way.Canals)+way.NM*r.perNMUSD)/class.Capacity)
				}
			}
		}
	}
	return layers
}

// cheapestChains returns the least cost between ports for cargo, which pays for
// handling at its ends and wherever it changes kind of service, and for empty
// capacity, which does not.
func cheapestChains(c *model.Case, layers [][]float64) (cargoUSD, emptyUSD []float64) {
	count, size := len(c.Ports), len(layers)*len(c.Ports)
	chains := slices.Repeat([]float64{math.Inf(1)}, size*size)
	cargoUSD, emptyUSD = slices.Repeat([]float64{math.Inf(1)}, count*count), slices.Repeat([]float64{math.Inf(1)}, count*count)
	move := func(node int) float64 { return c.MoveUSD(model.Kind(node/count), node%count) }
	for from := range size {
		for to := range size {
			pair := from%count*count + to%count
			if from/count == to/count {
				chains[from*size+to] = layers[from/count][pair]
				emptyUSD[pair] = min(emptyUSD[pair], chains[from*size+to])
			} else if from%count == to%count {
				chains[from*size+to] = move(from) + move(to)
			}
		}
	}
	shorten(chains, size)
	shorten(emptyUSD, count)
	for from := range size {
		for to := range size {
			pair := from%count*count + to%count
			cargoUSD[pair] = min(cargoUSD[pair], move(from)+chains[from*size+to]+move(to))
		}
	}
	return cargoUSD, emptyUSD
}

// shorten is Floyd and Warshall's algorithm.
func shorten(cost []float64, size int) {
	for via := range size {
		onward := cost[via*size:][:size]
		for from := range size {
			row, first := cost[from*size:][:size], cost[from*size+via]
			for to, second := range onward {
				if first+second < row[to] {
					row[to] = first + second
				}
			}
		}
	}
}
