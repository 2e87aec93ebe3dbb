package model

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"

	"linerlab/lsnd/internal/geo/passage"
)

func TestEachLineOfTheAccountsOnPaper(t *testing.T) {
	c := tradingCase()
	c.Params.CarbonUSDPerTon = 50
	c.Ports[asia].CallUSD, c.Ports[germany].CallUSDPerCapacity = 700, 3
	c.Classes[0].CapitalUSD, c.Classes[0].OperatingUSD = 9000, 1000
	*c.Classes[0].Tolls.At(passage.Suez) = 40_000
	c.Ways[asia*len(c.Ports)+germany][0].Canals = passage.Suez
	// Three ships sail 4,080 nm at 10 kn in 17 days, and idle for the other 4. Half of all that
	// is burnt outside the two calls is charged, and all of the day in Germany.
	const tons, chargedTons = 17*24 + 4*2, (17*24+2*2)/2 + 2
	want := [lineCount]float64{
		ShipsLine:  3 * (9000 + 1000),
		FuelLine:   tons * 600,
		CallsLine:  700 + 3*500,
		TollsLine:  40_000,
		CarbonLine: tons * 3.114 * 50,
		ETSLine:    chargedTons * 3.114 * 100,
	}
	for _, legHours := range [][]float64{nil, {228, 228}} {
		sailing, err := c.Price(&Service{Capacity: 500, Ships: 3, Calls: CallsAt([]int{asia, germany}), LegHours: legHours})
		if err != nil || !floats.EqualApprox(sailing.USD[:], want[:], 1e-9) {
			t.Errorf("with leg hours %v the lines are %v, want %v; %v", legHours, sailing.USD, want, err)
		}
		if co2 := sailing.Fuel.CO2Tons(Everywhere); math.Abs(co2-tons*3.114) > 1e-6 {
			t.Errorf("with leg hours %v it emits %v tons, want %v", legHours, co2, tons*3.114)
		}
	}
}

func TestATonCostsItsOilItsCarbonAndItsShareOfTheRegionalCharges(t *testing.T) {
	c := tradingCase()
	c.Params.CarbonUSDPerTon = 50
	tariff := c.Tariff()
	const leastUSD, regionalUSD = 600 + 3.114*50, 3.114 * 100
	got := []float64{tariff.LeastTonUSD(), tariff.RegionalTonUSD(), tariff.Dearness(ByScope{ETSScope: 0.5})}
	if want := []float64{leastUSD, regionalUSD, (leastUSD + regionalUSD/2) / leastUSD}; !floats.EqualApprox(got, want, 1e-12) {
		t.Errorf("got %v, want %v", got, want)
	}
}
