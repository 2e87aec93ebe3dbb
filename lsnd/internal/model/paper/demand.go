package paper

import (
	"math"

	"linerlab/lsnd/internal/model"
)

// Weights fits the printed demand as an origin weight times a destination weight,
// by matching the sums of each row and column. Origin weights sum to 1.
func Weights(c *model.Case) (origin, destination []float64) {
	count := len(c.Ports)
	origin, destination = make([]float64, count), make([]float64, count)
	for i := range destination {
		destination[i] = 1
	}
	refit := func(weights, others []float64, ends func(model.Demand) (own, other int)) {
		cargo, weight := make([]float64, count), make([]float64, count)
		for _, d := range c.Demands {
			if own, other := ends(d); d.Source == model.Printed {
				cargo[own] += d.Quantity
				weight[own] += others[other]
			}
		}
		for i := range weights {
			weights[i] = cargo[i] / max(weight[i], math.SmallestNonzeroFloat64)
		}
	}
	for range 50 {
		refit(origin, destination, func(d model.Demand) (int, int) { return d.Origin, d.Destination })
		total := 0.0
		for _, weight := range origin {
			total += weight
		}
		for i := range origin {
			origin[i] /= total
		}
		refit(destination, origin, func(d model.Demand) (int, int) { return d.Destination, d.Origin })
	}
	return origin, destination
}

// FitEastbound fills the gaps in eastbound demand. There is none within a region.
// A port whose whole column is lost is assumed to import, for what it exports, as
// Jebel Ali does.
func FitEastbound(withDistances *model.Case) *model.Case {
	c := withDistances.Clone()
	origin, destination := Weights(c)
	jebelAli := portIndex(c)["Jebel Ali"]
	printed := map[[2]int]bool{}
	for _, d := range c.Demands {
		printed[[2]int{d.Origin, d.Destination}] = true
	}
	for from := range c.Ports {
		for to := range from {
			if c.Ports[from].Region == c.Ports[to].Region || printed[[2]int{from, to}] {
				continue
			}
			weight, source := destination[to], model.Fitted
			if weight == 0 {
				weight, source = destination[jebelAli]*origin[to]/origin[jebelAli], model.Assumed
			}
			c.Demands = append(c.Demands, model.Demand{Origin: from, Destination: to, Source: source,
				Quantity: math.Round(origin[from] * weight), RateUSD: c.PaperRateUSD(from, to)})
		}
	}
	c.SortDemands()
	return c
}

// MirrorWestbound assumes that westbound demand is the eastbound times a ratio.
func MirrorWestbound(eastbound *model.Case, ratio float64) *model.Case {
	c := eastbound.Clone()
	for _, d := range eastbound.Demands {
		c.Demands = append(c.Demands, model.Demand{Origin: d.Destination, Destination: d.Origin, Source: model.Assumed,
			Quantity: ratio * d.Quantity, RateUSD: c.PaperRateUSD(d.Destination, d.Origin)})
	}
	c.SortDemands()
	c.Params.WestboundRatio = ratio
	c.Notes.Add(model.Note{Text: "Westbound demand is assumed: the mirrored eastbound demand times the westbound ratio. " +
		"Profits, and gains over the Maersk network, depend strongly on that ratio."})
	return c
}
