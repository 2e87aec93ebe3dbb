package model

import (
	"math"
	"slices"
	"testing"

	"linerlab/lsnd/internal/geo/passage"
)

// cubicShuttle has 2,160 nm each way. Two ships sail at 15 kn, three at 10, and one would need 36.
func cubicShuttle() *Case {
	return shuttle(LinerlibRules, DefaultParams(LinerlibRules), 2160,
		Class{Capacity: 800, CapitalUSD: 7000, DraftM: 10, Available: 5, MinKnots: 10, MaxKnots: 20, DesignKnots: 10, DesignTonsPerDay: 20})
}

// tableShuttle has 1,000 nm each way, and needs two ships at each of its speeds.
func tableShuttle() *Case {
	return shuttle(PaperRules, DefaultParams(PaperRules), 1000,
		Class{Capacity: 800, Tolls: passage.Tolls{3000}, Fuel: []FuelPoint{{18, 90}, {20, 80}, {22, 95}}})
}

func TestAServiceKeepsToItsTopSpeed(t *testing.T) {
	c := cubicShuttle()
	if _, err := c.Price(&Service{Capacity: 800, Ships: 1, Calls: there}); err == nil {
		t.Error("a ship of 20 kn sails at 36")
	}
	c.Params.MaxKnots = 14
	if _, err := c.Price(&Service{Capacity: 800, Ships: 2, Calls: there}); err == nil {
		t.Error("a service that is held to 14 kn sails at 15")
	}
}

func TestTheThriftiestAllowedSpeedOfATableIsTaken(t *testing.T) {
	for maxKnots, want := range map[float64]float64{0: 20, 19: 18} {
		c := tableShuttle()
		c.Params.MaxKnots = maxKnots
		got, err := c.Price(&Service{Capacity: 800, Calls: there})
		if err != nil || got.Knots != want || got.USD[TollsLine] != 52*2*3000 {
			t.Errorf("with a limit of %v kn it sails as %+v, want %v kn; %v", maxKnots, got, want, err)
		}
	}
}

func TestAShipTakesOnlyTheWaysAndPortsThatItFits(t *testing.T) {
	for name, test := range map[string]struct {
		change func(*Case)
		wantNM float64
	}{
		"all fit":         {func(*Case) {}, 2 * 2160},
		"a barred canal":  {func(c *Case) { c.Classes[0].Barred = passage.Suez }, 3 * 2160},
		"a shallow canal": {func(c *Case) { c.Ways[1][0].DraftM = 9 }, 3 * 2160},
		"a shallow port":  {func(c *Case) { c.Ports[1].DraftM = 9 }, 0},
	} {
		c := cubicShuttle()
		test.change(c)
		course, sails := c.CostingOf(&c.Classes[0], 0).Measure([]int{0, 1}, nil, nil)
		if course.NM != test.wantNM || sails != (test.wantNM > 0) {
			t.Errorf("%s: the course has %v nm, want %v", name, course.NM, test.wantNM)
		}
	}
}

// A mile at v kn costs 3,456/v USD for its time, and v² for its fuel. That is least at 12 kn.
func TestTheLeastCostOfAMileUnderTheCubicLaw(t *testing.T) {
	c := cubicShuttle()
	speeds := c.speedsOf(&c.Classes[0], 0)
	if got, want := speeds.LeastMileUSD(3456, 1200), 3456.0/12+12*12; math.Abs(got-want) > 1e-9 {
		t.Errorf("a mile costs %v, want %v", got, want)
	}
}

func TestTheServiceThatMissesAShipLeastGivesOneUp(t *testing.T) {
	c := cubicShuttle()
	c.Classes[0].MaxKnots = 25
	// A mile at v kn burns v²/2 USD. The first service goes round both ways, and its fuel costs
	// 324, 349 and 654 thousand with five, four and three ships. The second's costs 216 with three
	// and 486 with two. Neither can sail with one.
	round := []Call{{0, passage.Suez}, {1, passage.Suez}}
	services := []Service{{Capacity: 800, Calls: round}, {Capacity: 800, Calls: there}}
	for available, want := range map[int][]int{8: {5, 3}, 6: {4, 2}, 3: {2, 2}} {
		c.Classes[0].Available = available
		_, sailings, err := c.PriceAll(services)
		if err != nil {
			t.Fatal(err)
		}
		_, withinFleet := c.FleetUse(services, sailings)
		if got := []int{sailings[0].Ships, sailings[1].Ships}; !slices.Equal(got, want) || withinFleet != (available > 3) {
			t.Errorf("with %d ships they have %v, want %v; within the fleet: %v", available, got, want, withinFleet)
		}
	}
}
