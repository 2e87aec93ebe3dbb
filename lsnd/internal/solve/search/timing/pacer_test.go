package timing

import (
	"slices"
	"testing"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/solve/search/world"
	"linerlab/lsnd/internal/testkit/coast"

	"pgregory.net/rapid"
)

// pacerOnALine sails out and back over three ports 600 nm apart. Two ships leave 240 h
// for its four legs, which is 10 kn.
func pacerOnALine() *pacer {
	w := world.Geographies{}.NewWorld(coast.Line(2, 0, 600, 1200), world.Brief{})
	var p pacer
	p.begin(&w.Ships[0], &world.BlankTimetable(w.Ships[0].Costing, w.Drafted(0, []int{0, 1, 2, 1}), make([]passage.Set, 4)).Course)
	return &p
}

func TestPacer(t *testing.T) {
	// Meeting the first deadline costs 600 × 1200 × (12.5² + 8.33² − 2 × 10²) / 1000 = 18,500 USD.
	for name, c := range map[string]struct {
		deadlines []deadline
		want      []float64
	}{
		"one speed without deadlines":  {nil, []float64{60, 60, 60, 60}},
		"a deadline that pays":         {[]deadline{{first: 0, legs: 2, maxHours: 96, valueUSD: 18_600}}, []float64{48, 48, 72, 72}},
		"one that does not":            {[]deadline{{first: 0, legs: 2, maxHours: 96, valueUSD: 18_400}}, []float64{60, 60, 60, 60}},
		"two that pay only together":   {[]deadline{{first: 0, legs: 2, maxHours: 96, valueUSD: 10_000}, {first: 1, legs: 1, maxHours: 50, valueUSD: 9000}}, []float64{48, 48, 72, 72}},
		"one over the end of the trip": {[]deadline{{first: 3, legs: 2, maxHours: 96, valueUSD: 1e6}}, []float64{48, 72, 72, 48}},
		"one beyond top speed":         {[]deadline{{first: 0, legs: 1, maxHours: 29, valueUSD: 1e9}}, []float64{60, 60, 60, 60}},
		"one that another brings on":   {[]deadline{{first: 0, legs: 2, maxHours: 96, valueUSD: 1e6}, {first: 2, legs: 1, maxHours: 64, valueUSD: 1e6}}, []float64{48, 48, 64, 80}},
	} {
		p := pacerOnALine()
		for _, d := range c.deadlines {
			p.addDeadline(d.first, d.legs, d.maxHours, d.valueUSD)
		}
		if hours, _ := p.plan(2); !slices.Equal(hours, c.want) {
			t.Errorf("%s: hours %v, want %v", name, hours, c.want)
		}
	}
}

func TestFullerLegsAreSailedFasterIfTimeHasAValue(t *testing.T) {
	p := pacerOnALine()
	p.hourUSD, p.dearness = []float64{1500, 500, 0, 0}, []float64{1, 1, 1, 1}
	if hours, _ := p.plan(2); !(hours[0] < hours[1] && hours[1] < hours[2]) {
		t.Errorf("hours %v", hours)
	}
}

func TestPlannedHoursFillTheTripWithinTopSpeed(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := pacerOnALine()
		for range rapid.IntRange(0, 8).Draw(t, "deadlines") {
			legs := rapid.Int32Range(1, 3).Draw(t, "legs")
			maxHours := float64(legs) * rapid.Float64Range(25, 80).Draw(t, "hours a leg")
			p.addDeadline(rapid.Int32Range(0, 3).Draw(t, "first"), legs, maxHours, rapid.Float64Range(0, 1e6).Draw(t, "value"))
		}
		hours, _ := p.plan(2)
		if hours[0]+hours[1]+hours[2]+hours[3] != 240 || slices.Min(hours) < 600/20 {
			t.Fatalf("hours %v", hours)
		}
	})
}

func TestWeekProfile(t *testing.T) {
	var p weekProfile
	p.addWindow(160, 180, 5) // Sunday afternoon to Monday noon
	p.addWindow(10, 30, 4)
	p.addWindow(60, 90, 8)
	for _, fromTick := range []int{0, 45, 300, 671} {
		if hour := p.bestHour(fromTick); hour < 10 || hour > 12 {
			t.Errorf("from tick %d: the best hour is %v, want one where the first two windows overlap", fromTick, hour)
		}
	}
	p.chargeHoursUntil(11.5, 0.01)
	if hour := p.bestHour(100); hour != 11.5 {
		t.Errorf("the best hour is %v, want the one with no wait", hour)
	}
}
