package model

import (
	"math"
	"slices"
	"testing"
)

// The ports of tradingCase, with their miles along one coast.
const (
	asia = iota
	portSaid
	greece
	tanger
	britain
	germany
)

// tradingCase has a ship that burns 24 tons a day at 10 kn, which is 0.1 a mile, and
// 2 tons a day when idle.
func tradingCase() *Case {
	c := &Case{Rules: LinerlibRules, Params: DefaultParams(LinerlibRules)}
	c.Params.ETSUSDPerTon = 100
	zones := []Zone{OutsideEEA, NeighbouringHub, InsideEU, NeighbouringHub, OutsideEEA, InsideEU}
	miles := []float64{0, 1000, 1200, 1500, 1900, 2040}
	for from, zone := range zones {
		c.Ports = append(c.Ports, Port{Zone: zone})
		for _, there := range miles {
			c.Ways = append(c.Ways, []Way{{NM: math.Abs(miles[from] - there)}})
		}
	}
	c.Classes = []Class{{Capacity: 500, MinKnots: 10, MaxKnots: 20, DesignKnots: 10, DesignTonsPerDay: 24, IdleTonsPerDay: 2}}
	return c
}

func TestAVoyageIsChargedByItsEnds(t *testing.T) {
	for name, test := range map[string]struct {
		ports []int
		want  [][2]float64 // at sea and at berth
	}{
		"within the EEA":      {[]int{greece, germany}, [][2]float64{{1, 1}, {1, 1}}},
		"in and out":          {[]int{asia, germany}, [][2]float64{{0.5, 0}, {0.5, 1}}},
		"outside":             {[]int{asia, britain}, [][2]float64{{0, 0}, {0, 0}}},
		"Britain first":       {[]int{asia, britain, germany}, [][2]float64{{0, 0}, {0.5, 0}, {0.5, 1}}},
		"through two hubs":    {[]int{asia, portSaid, tanger, germany}, [][2]float64{{0.5, 0}, {0.5, 0.5}, {0.5, 0.5}, {0.5, 1}}},
		"a hub's own shuttle": {[]int{tanger, greece}, [][2]float64{{1, 1}, {1, 1}}},
		"past a hub, outside": {[]int{tanger, britain, asia}, [][2]float64{{0, 0}, {0, 0}, {0, 0}}},
		"hubs alone":          {[]int{tanger, portSaid}, [][2]float64{{0, 0}, {0, 0}}},
	} {
		var got [][2]float64
		for _, shares := range tradingCase().sharesOf(test.ports, nil) {
			got = append(got, [2]float64{shares.AtSea[ETSScope], shares.AtBerth[ETSScope]})
		}
		if !slices.Equal(got, test.want) {
			t.Errorf("%s: the shares are %v, want %v", name, got, test.want)
		}
	}
}

func wantCharge(t *testing.T, c *Case, s Service, fuelTons float64) {
	t.Helper()
	sailing, err := c.Price(&s)
	if err != nil {
		t.Fatal(err)
	}
	byLeg := 0.0
	for _, leg := range c.Timetable(&s, sailing) {
		byLeg += leg.Fuel.CO2Tons(ETSScope)
	}
	want := fuelTons * 3.114
	if math.Abs(sailing.Fuel.CO2Tons(ETSScope)-want) > 1e-6 || math.Abs(byLeg-want) > 1e-6 {
		t.Errorf("%v tons are charged, and %v by leg; want %v", sailing.Fuel.CO2Tons(ETSScope), byLeg, want)
	}
	free := c.Clone()
	free.Params.ETSUSDPerTon = 0
	without, _ := free.Price(&s)
	if extra := sailing.CostUSD() - without.CostUSD(); math.Abs(extra-100*want) > 1e-4 {
		t.Errorf("the charge costs %v, want %v", extra, 100*want)
	}
}

func TestTheChargeOnPaper(t *testing.T) {
	c := tradingCase()
	// Three ships leave 504 − 4 × 24 = 408 h for 4,080 nm: 10 kn. The voyage from Asia to
	// Britain is free. Half of the other 140 + 2,040 nm is charged, with half of the day
	// at Tanger and all of the day in Germany.
	s := Service{Capacity: 500, Ships: 3, Calls: CallsAt([]int{asia, britain, germany, tanger})}
	wantCharge(t, c, s, 0.5*2180*0.1+0.5*2+2)

	// The 140 nm now take 7 h. At 20 kn a mile burns 0.4 tons. The free leg waits the rest.
	s.LegHours = []float64{197, 7, 54, 150}
	wantCharge(t, c, s, 0.5*(140*0.4+2040*0.1)+0.5*2+2)

	// The paper's rules count no fuel in port. 50 USD a mile at 500 USD a ton is 0.1 tons.
	c.Rules, c.Params = PaperRules, DefaultParams(PaperRules)
	c.Params.ETSUSDPerTon = 100
	c.Classes[0].Fuel = []FuelPoint{{Knots: 20, USDPerNM: 50}}
	s.Ships, s.LegHours = 0, nil
	wantCharge(t, c, s, 52*0.5*2180*0.1)
}

func TestTheChargeSlowsAServiceDown(t *testing.T) {
	c := tradingCase()
	c.Classes[0].CapitalUSD = 120_000
	s := Service{Capacity: 500, Calls: CallsAt([]int{greece, germany})}
	// One ship sails 1,680 nm at 14 kn and burns 333 tons. Two burn 182, which saves
	// 90,600 USD of fuel and 47,000 USD of the charge.
	for price, ships := range map[float64]int{0: 1, 100: 2} {
		c.Params.ETSUSDPerTon = price
		if sailing, _ := c.Price(&s); sailing.Ships != ships {
			t.Errorf("at %v USD a ton it has %d ships, want %d", price, sailing.Ships, ships)
		}
	}
}
