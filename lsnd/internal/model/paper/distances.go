package paper

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"linerlab/lsnd/internal/model"
)

// FillDistances fills the gaps of Table A.2 from the sea lanes, adds the ways
// round the Cape, and sets the freight rates.
func FillDistances(printed *model.Case) *model.Case {
	c, lanes, count := printed.Clone(), LaneWays(), len(printed.Ports)
	var ratios []float64
	nm := make([]float64, count*count)
	for i, ways := range printed.Ways {
		if ways != nil {
			nm[i] = ways[0].NM
			ratios = append(ratios, nm[i]/lanes[i][0].NM)
		}
	}
	slices.Sort(ratios)
	scale := stat.Quantile(0.5, stat.Empirical, ratios, nil)
	known := slices.Clone(nm)
	for i, ways := range lanes {
		if ways != nil && known[i] == 0 {
			nm[i] = max(math.Round(scale*ways[0].NM), impliedNM(known, count, i/count, i%count))
		}
	}
	shortenGaps(nm, known, count)

	c.Ways = make([][]model.Way, len(lanes))
	for i, ways := range lanes {
		for k, way := range ways {
			way.NM, way.Source = nm[i]+way.NM-ways[0].NM, model.Fitted
			if k == 0 && known[i] > 0 {
				way.Source = model.Printed
			}
			c.Ways[i] = append(c.Ways[i], way)
		}
	}
	for i, d := range c.Demands {
		c.Demands[i].RateUSD = c.PaperRateUSD(d.Origin, d.Destination)
	}
	return c
}

// impliedNM is how far apart the printed distances to third ports put two ports
// at least. It takes the median, since single cells may sit a column off.
func impliedNM(known []float64, count, a, b int) float64 {
	var differences []float64
	for via := range count {
		if fromA, fromB := known[a*count+via], known[b*count+via]; fromA > 0 && fromB > 0 {
			differences = append(differences, math.Abs(fromA-fromB))
		}
	}
	if differences == nil {
		return 0
	}
	slices.Sort(differences)
	return stat.Quantile(0.5, stat.Empirical, differences, nil)
}

// shortenGaps makes no filled distance longer than a way through a third port.
func shortenGaps(nm, known []float64, count int) {
	for changed := true; changed; {
		changed = false
		for i := range nm {
			for via := 0; via < count && known[i] == 0; via++ {
				if through := nm[i/count*count+via] + nm[via*count+i%count]; through < nm[i] {
					nm[i], changed = through, true
				}
			}
		}
	}
}
