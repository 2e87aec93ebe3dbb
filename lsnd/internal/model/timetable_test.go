package model

import (
	"math"
	"slices"
	"strings"
	"testing"
)

// triangle has three ports 600 nm apart. Under LINERLIB's rules its ship burns v²/1000
// tons a mile at v kn, and 1.2 tons a day when idle.
func triangle(rules Rules) (*Case, Service) {
	c := &Case{Rules: rules, Params: DefaultParams(LinerlibRules), Ports: []Port{{Name: "A"}, {Name: "B"}, {Name: "C"}}}
	c.Ways = slices.Repeat([][]Way{{{NM: 600}}}, 9)
	c.Classes = []Class{{Name: "ship", Capacity: 500, MinKnots: 5, MaxKnots: 20, DesignKnots: 10, DesignTonsPerDay: 24, IdleTonsPerDay: 1.2}}
	if rules == PaperRules {
		c.Params = DefaultParams(PaperRules)
		c.Classes[0].Fuel = []FuelPoint{{Knots: 10, USDPerNM: 55}, {Knots: 15, USDPerNM: 50}, {Knots: 20, USDPerNM: 80}}
	}
	return c, Service{Capacity: 500, Ships: 2, Calls: []Call{{Port: 0}, {Port: 1}, {Port: 2}}}
}

func TestFuelIsSummedLegByLeg(t *testing.T) {
	for rules, want := range map[Rules]struct {
		hours, knots []float64
		tons         float64
	}{
		// The last leg takes 120 h at 5 kn. The ship idles for its other 54 h, and at three calls.
		LinerlibRules: {[]float64{30, 60, 174}, []float64{20, 10, 5}, 600*(400+100+25)/1000.0 + (54+72)/24.0*1.2},
		// Each leg keeps 16 h of the buffer, and 15 kn is cheaper than 10.
		PaperRules: {[]float64{55, 56, 165}, []float64{20, 15, 15}, 52 * 600 * (80 + 50 + 50) / 500.0},
	} {
		c, s := triangle(rules)
		s.LegHours = want.hours
		sailing, err := c.Price(&s)
		if err != nil || math.Abs(sailing.Fuel.Tons()-want.tons) > 1e-9 {
			t.Fatalf("%v tons, want %v; %v", sailing.Fuel.Tons(), want.tons, err)
		}
		for i, leg := range c.Timetable(&s, sailing) {
			if leg.Knots != want.knots[i] {
				t.Errorf("leg %d is sailed at %v kn, want %v", i, leg.Knots, want.knots[i])
			}
		}
	}
}

func TestHoursSharedByDistanceCostWhatOneSpeedDoes(t *testing.T) {
	for _, rules := range []Rules{PaperRules, LinerlibRules} {
		c, s := triangle(rules)
		c.Ways[1] = []Way{{NM: 1500}}
		steady, _ := c.Price(&s)
		for _, leg := range c.Timetable(&s, steady) {
			s.LegHours = append(s.LegHours, leg.Hours)
		}
		byLeg, err := c.Price(&s)
		if err != nil || math.Abs(byLeg.CostUSD()/steady.CostUSD()-1) > 1e-12 || math.Abs(byLeg.Knots-steady.Knots) > 1e-9 {
			t.Errorf("by leg %+v, at one speed %+v; %v", byLeg, steady, err)
		}
	}
}

func TestBadLegHoursAreExplained(t *testing.T) {
	for want, hours := range map[string][]float64{
		"3 calls and 2 leg_hours":           {100, 164},
		"add up to 263, but 2 ships":        {100, 100, 63},
		"must be above 0":                   {0, 100, 164},
		"from B to C take 30.00 h at 20 kn": {100, 29, 135},
	} {
		c, s := triangle(LinerlibRules)
		s.LegHours = hours
		if _, err := c.Price(&s); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want an error with %q, got: %v", want, err)
		}
	}
}

func TestOtherCallsKeepTheirTimesWhenAPortCloses(t *testing.T) {
	c, s := triangle(LinerlibRules)
	s.LegHours, s.StartHour = []float64{30, 60, 174}, 150
	c.Ports[0].Closed = true
	open := c.SkipClosedPorts([]Service{s})[0]
	if !slices.Equal(open.LegHours, []float64{60, 174 + 24 + 30}) || open.StartHour != 150+24+30-168 {
		t.Errorf("hours %v from hour %v", open.LegHours, open.StartHour)
	}
}
