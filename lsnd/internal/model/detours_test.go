package model

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"linerlab/lsnd/internal/geo/passage"
)

// randomSeas has five ports, three ways between any two, and every charge on fuel.
func randomSeas(r *rand.Rand, rules Rules) *Case {
	class := Class{
		Capacity: 800, CapitalUSD: rules.Weeks() * 60_000, Available: Unlimited,
		Tolls:    passage.Tolls{200_000 * r.Float64(), 100_000 * r.Float64()},
		Fuel:     []FuelPoint{{10, 20}, {12, 27}, {15, 44}, {19, 70}},
		MinKnots: 10, MaxKnots: 19, DesignKnots: 14, DesignTonsPerDay: 25, IdleTonsPerDay: 2,
	}
	if rules == PaperRules {
		class.AuxiliaryTonsPerDay = 4
	}
	c := &Case{Rules: rules, Params: DefaultParams(rules), Classes: []Class{class}}
	c.Params.CountsHulls, c.Params.ETSUSDPerTon, c.Params.Year, c.Params.LowSulphurUSDPerTon = true, 80, 2030, 300
	for range 5 {
		c.Ports = append(c.Ports, Port{Zone: []Zone{OutsideEEA, InsideEU, EEAOnly}[r.IntN(3)]})
	}
	for range 5 * 5 {
		var ways []Way
		nm := 500 + 2000*r.Float64()
		for _, canals := range []passage.Set{passage.Suez, passage.Panama, 0} {
			ways = append(ways, Way{NM: nm, Canals: canals, SulphurNM: 500 * r.Float64()})
			nm += 900 * r.Float64()
		}
		c.Ways = append(c.Ways, ways)
	}
	return c
}

// leastByShips tries every way on every leg, with each number of ships.
func leastByShips(c *Case, ports []int) (leastUSD []float64) {
	const mostShips = 16
	leastUSD = slices.Repeat([]float64{math.Inf(1)}, mostShips+1)
	for choice := range int(math.Pow(3, float64(len(ports)))) {
		s := Service{Capacity: 800, Calls: CallsAt(ports)}
		for leg := range s.Calls {
			s.Calls[leg].Avoid = []passage.Set{0, passage.Suez, passage.Suez | passage.Panama}[choice%3]
			choice /= 3
		}
		for s.Ships = 1; s.Ships <= mostShips; s.Ships++ {
			if sailing, err := c.Price(&s); err == nil {
				leastUSD[s.Ships] = min(leastUSD[s.Ships], sailing.CostUSD())
			}
		}
	}
	return leastUSD
}

func TestTheWaysAndShipsOfAFleetAreTheCheapestOfAll(t *testing.T) {
	for seed := range uint64(60) {
		r := rand.New(rand.NewPCG(seed, 0))
		c := randomSeas(r, Rules(seed%2))
		first, second := r.Perm(5)[:4], r.Perm(5)[:3]
		services := []Service{{Capacity: 800, Calls: CallsAt(first), ChoosesWays: true}, {Capacity: 800, Calls: CallsAt(second), ChoosesWays: true}}
		byFirst, bySecond := leastByShips(c, first), leastByShips(c, second)
		for available := 4; available <= 20; available++ {
			wantUSD := math.Inf(1)
			for a := range byFirst {
				for b := 0; b < len(bySecond) && a+b <= available; b++ {
					wantUSD = min(wantUSD, byFirst[a]+bySecond[b])
				}
			}
			c.Classes[0].Available = available
			sailed, sailings, err := c.PriceAll(services)
			_, fits := c.FleetUse(sailed, sailings)
			if gotUSD := TotalSailing(sailings).CostUSD(); err != nil || fits == math.IsInf(wantUSD, 1) || (fits && math.Abs(gotUSD/wantUSD-1) > 1e-9) {
				t.Fatalf("seed %d with %d ships costs %v, want %v; %v", seed, available, gotUSD, wantUSD, err)
			}
		}
	}
}

// Panama is 100 nm shorter than the way round, and its toll far more than those miles cost.
func TestOnlyALegWhoseWayIsClosedTakesTheCheapestByItself(t *testing.T) {
	c := tableShuttle()
	ways := []Way{{NM: 2000, Canals: passage.Suez}, {NM: 2300, Canals: passage.Panama}, {NM: 2400}}
	c.Ways, c.Classes[0].Tolls = [][]Way{nil, ways, ways, nil}, passage.Tolls{500_000, 500_000}
	timed := Service{Capacity: 800, Calls: there, Ships: 4, LegHours: []float64{316, 316}}
	for _, s := range []Service{{Capacity: 800, Calls: there}, timed} {
		for closed, wantNM := range map[passage.Set]float64{0: 2 * 2000, passage.Panama: 2 * 2000, passage.Suez: 2 * 2400} {
			c.Params.Closed = closed
			sailed, sailing, err := c.PriceByCheapestWays(s)
			asWritten, _ := c.Price(&sailed)
			if err != nil || sailing.NM != wantNM || asWritten != sailing {
				t.Errorf("with %q closed, %+v sails %v nm, want %v; %v", closed, sailed, sailing.NM, wantNM, err)
			}
		}
	}
}

func TestAShipPassesOnlyTheCanalsThatItFits(t *testing.T) {
	c := &Case{}
	for _, test := range []struct {
		class Class
		want  passage.Set
	}{
		{Class{Capacity: 17_000, DraftM: 15.24}, passage.Kiel},
		{Class{Capacity: 17_001, Tolls: passage.Tolls{1, 1}}, passage.Panama | passage.Kiel},
		{Class{Capacity: 9000, DraftM: 15.3}, passage.Panama | passage.Kiel},
		{Class{Capacity: 900, Tolls: passage.Tolls{0, 0, 5000}, Barred: passage.Suez}, passage.Suez},
	} {
		if got := c.BarredTo(&test.class); got != test.want {
			t.Errorf("%+v is barred from %q, want %q", test.class, got, test.want)
		}
	}
	c.Classes = []Class{{Capacity: 1000, Tolls: passage.Tolls{0, 0, 5000}}, {Capacity: 1800, Tolls: passage.Tolls{0, 0, 9000}}, {Capacity: 2300}}
	for teu, wantUSD := range map[float64]float64{800: 4000, 1400: 7000, 2000: 0, 3000: 0} {
		if got := c.Resized(Main, teu).Tolls.For(passage.Kiel); got != wantUSD {
			t.Errorf("a ship of %v TEU pays %v for Kiel, want %v", teu, got, wantUSD)
		}
	}
}
