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

func ratesOf(c *model.Case, class *model.Class, rentUSD float64) rates {
	terms := c.Terms(class.Kind)
	hourUSD := ((class.CapitalUSD+class.OperatingUSD)/c.Rules.Weeks() + rentUSD) / model.HoursPerWeek
	tonUSD := c.Params.OilUSDPerTon + c.Params.CarbonUSDPerTon*model.CO2TonsPerFuelTon
	r := rates{perCallUSD: terms.CallHours * (hourUSD + tonUSD*class.IdleTonsPerDay/24), perNMUSD: math.Inf(1), longestNM: math.Inf(1)}
	fastest := 0.0
	if c.Rules == model.LinerlibRules {
		low, high := c.SpeedRange(class, 0)
		burnUSD := tonUSD * class.DesignTonsPerDay / 24 / (class.DesignKnots * class.DesignKnots * class.DesignKnots)
		knots := high
		if burnUSD > 0 {
			knots = min(max(math.Cbrt(hourUSD/(2*burnUSD)), low), high)
		}
		r.perNMUSD, fastest = hourUSD/knots+burnUSD*knots*knots, high
	}
	for _, point := range class.Fuel {
		if c.AllowsSpeed(class, point.Knots, 0) {
			r.perNMUSD = min(r.perNMUSD, hourUSD/point.Knots+tonUSD*point.USDPerNM/c.Params.TableOilUSDPerTon)
			fastest = max(fastest, point.Knots)
		}
	}
	if terms.MaxShips > 0 {
		r.longestNM = fastest * float64(terms.MaxShips) * model.HoursPerWeek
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
		r, layer := ratesOf(c, class, rents[i]), layers[class.Kind]
		for pair, ways := range c.Ways {
			from, to := pair/count, pair%count
			if class.Available == 0 || !c.Admits(from, class) || !c.Admits(to, class) {
				continue
			}
			for _, way := range ways {
				if c.CanPass(&way, class, 0) && way.NM <= r.longestNM {
					layer[pair] = min(layer[pair], (r.perCallUSD+c.CallUSD(from, class)+class.TollUSD(way.Canals)+way.NM*r.perNMUSD)/class.Capacity)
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
