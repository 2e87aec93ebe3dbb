package model

import (
	"cmp"
	"slices"
	"sync"

	"linerlab/lsnd/internal/base/embedded"
)

// sizeCosts are the costs of one size of ship in the paper, with its fuel at 22 kn.
type sizeCosts struct {
	teu, capitalUSD, operatingUSD, fuelUSDPerNM float64
}

// paperSizes are Tables A.6 to A.8, the smallest ship first. A size that is both a main
// ship and a feeder has the same costs as either.
var paperSizes = sync.OnceValue(func() (sizes []sizeCosts) {
	mainFuel := map[string]string{}
	for _, row := range embedded.Rows("paper/fuel.csv") {
		if row[1] == "22" {
			mainFuel[row[0]] = row[2]
		}
	}
	for _, row := range embedded.Rows("paper/ships.csv") {
		sizes = append(sizes, sizeCosts{
			teu:          embedded.Number(row[2]),
			capitalUSD:   embedded.Number(row[3]),
			operatingUSD: embedded.Number(row[4]),
			fuelUSDPerNM: embedded.Number(cmp.Or(row[6], mainFuel[row[0]])),
		})
	}
	slices.SortStableFunc(sizes, func(a, b sizeCosts) int { return cmp.Compare(a.teu, b.teu) })
	return slices.CompactFunc(sizes, func(a, b sizeCosts) bool { return a.teu == b.teu })
})

// paperCostsAt interpolates between the paper's sizes. Beyond them, a slot costs what it
// does on the nearest.
func paperCostsAt(teu float64) sizeCosts {
	sizes := paperSizes()
	listedTEU := min(max(teu, sizes[0].teu), sizes[len(sizes)-1].teu)
	at := max(1, slices.IndexFunc(sizes, func(s sizeCosts) bool { return s.teu >= listedTEU }))
	below, above := sizes[at-1], sizes[at]
	share := (listedTEU - below.teu) / (above.teu - below.teu)
	between := func(low, high float64) float64 { return (low + share*(high-low)) * teu / listedTEU }
	return sizeCosts{
		teu:          teu,
		capitalUSD:   between(below.capitalUSD, above.capitalUSD),
		operatingUSD: between(below.operatingUSD, above.operatingUSD),
		fuelUSDPerNM: between(below.fuelUSDPerNM, above.fuelUSDPerNM),
	}
}
