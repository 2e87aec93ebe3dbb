package outlook

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/solve/search/world"
)

// This file thins a case's demand out. Most pairs of a large case are tiny, yet each costs
// the routing as much as a large one. A sample of them, scaled up to stand for the rest,
// ranks networks in nearly the same order.

// sample has some demands by their index, each with the factor on its quantity.
type sample []sampled

type sampled struct {
	index  int
	factor float64
}

// drawSample draws about size of the demands, each in proportion to its quantity, so that
// the large ones are certain. It steps through them by region, which keeps the volume
// between any two regions nearly as it is.
func drawSample(demands []model.Demand, g *world.Geography, size int, rng *rand.Rand) sample {
	exports, imports := portTotals(demands, len(g.Neighbours))
	weights := make([]float64, len(demands))
	order := make([]int, 0, len(demands))
	for i, d := range demands {
		if d.Quantity > 0 {
			weights[i] = d.Quantity / math.Pow(min(exports[d.Origin], imports[d.Destination]), tuning.Chosen.SmallPortFavour)
			order = append(order, i)
		}
	}
	place := g.PlacesOnTour(rng.IntN(len(g.Neighbours)))
	slices.SortStableFunc(order, func(i, j int) int {
		a, b := &demands[i], &demands[j]
		return cmp.Or(place[a.Origin]-place[b.Origin], place[a.Destination]-place[b.Destination])
	})
	certain := certainWeight(weights, size)
	var drawn sample
	due := rng.Float64()
	for _, i := range order {
		chance := min(1, weights[i]/certain)
		due += chance
		if due >= 1 {
			due--
			drawn = append(drawn, sampled{index: i, factor: 1 / chance})
		}
	}
	drawn.fitTo(demands, exports, imports)
	slices.SortFunc(drawn, func(a, b sampled) int { return a.index - b.index })
	return drawn
}

func portTotals(demands []model.Demand, ports int) (exports, imports []float64) {
	exports, imports = make([]float64, ports), make([]float64, ports)
	for _, d := range demands {
		exports[d.Origin] += d.Quantity
		imports[d.Destination] += d.Quantity
	}
	return exports, imports
}

// certainWeight bisects for the weight from which a demand is always drawn.
func certainWeight(weights []float64, size int) float64 {
	low, high := 0.0, slices.Max(weights)*float64(len(weights))
	for range 60 {
		middle, expected := (low+high)/2, 0.0
		for _, weight := range weights {
			expected += min(1, weight/middle)
		}
		if expected > float64(size) {
			low = middle
		} else {
			high = middle
		}
	}
	return high
}

// fitTo scales the sample until each port has the exports and the imports that it had.
func (s sample) fitTo(demands []model.Demand, exports, imports []float64) {
	const passes = 6 // imports and exports take turns
	for pass := range passes {
		sampledExports, sampledImports := portTotals(s.of(demands), len(exports))
		for i := range s {
			d := &demands[s[i].index]
			if pass%2 == 0 {
				s[i].factor *= imports[d.Destination] / sampledImports[d.Destination]
			} else {
				s[i].factor *= exports[d.Origin] / sampledExports[d.Origin]
			}
		}
	}
}

func (s sample) of(demands []model.Demand) []model.Demand {
	picked := make([]model.Demand, len(s))
	for i, x := range s {
		picked[i] = demands[x.index]
		picked[i].Quantity *= x.factor
	}
	return picked
}

// Thinned is the outlook with the same sample of the demand in every future.
func (o *Outlook) Thinned(size int, rng *rand.Rand) *Outlook {
	first := o.At(Place{})
	mean := slices.Clone(first.Demands)
	for i := range mean {
		mean[i].Quantity = 0
		for f := range o.Futures() {
			mean[i].Quantity += f.weight * f.Demands[i].Quantity
		}
	}
	drawn := drawSample(mean, first.Geography, size, rng)
	thin := *o
	thin.Groups = nil
	for _, g := range o.Groups {
		thinGroup := &Group{Weight: g.Weight, Whole: g.Whole}
		for _, f := range g.Futures {
			thinFuture := *f
			thinFuture.World = f.WithDemands(drawn.of(f.Demands))
			thinGroup.Futures = append(thinGroup.Futures, &thinFuture)
		}
		thin.Groups = append(thin.Groups, thinGroup)
	}
	return &thin
}
