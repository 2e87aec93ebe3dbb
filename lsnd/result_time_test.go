package lsnd_test

import (
	"bytes"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd"
)

// Each of the tiny network's services has two equal legs, which share what its ships'
// weeks leave after two calls.
const (
	tinyTrunkLegHours = (4*168 - 2*20) / 2.0
	tinySpokeLegHours = (1*168 - 2*15) / 2.0
)

// tinyScheduled hurries west, and starts on Tuesday at noon.
//
// Each leg of the trunk keeps 24 h of the buffer. So 5,000 nm in 224 h take 25 kn, and
// the way back is sailed at 20 kn, which costs least. The trunk reaches West at hour
// 36 + 20 + 224 = 280, which is hour 112 of the week. The spoke leaves at hour 135.
func tinyScheduled() lsnd.Network {
	n := tinyNetwork()
	trunk, spoke := &n.Services[0], &n.Services[1]
	trunk.Ships, trunk.LegHours, trunk.StartHour = 4, []float64{224, 408}, 36
	spoke.StartHour = 120
	return n
}

// wantColumn takes NaN for an empty cell.
func wantColumn(t *testing.T, df dataframe.DataFrame, name string, want ...float64) {
	t.Helper()
	same := func(a, b float64) bool { return math.Abs(a-b) < 1e-6 || (math.IsNaN(a) && math.IsNaN(b)) }
	got := df.Col(name).Float()
	if !slices.EqualFunc(got, want, same) {
		t.Errorf("%s is %v, want %v", name, got, want)
	}
}

func wantTexts(t *testing.T, what string, got []string, want ...string) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("%s is %q, want %q", what, got, want)
	}
}

func TestTimetableReadsLikeASchedule(t *testing.T) {
	timetable := must(lsnd.Evaluate(tinyCase(t), tinyScheduled())).Timetable()
	wantTexts(t, "port", timetable.Col("port").Records(), "East", "West", "West", "Isle")
	wantTexts(t, "next port", timetable.Col("next_port").Records(), "West", "East", "Isle", "West")
	wantTexts(t, "arrival", timetable.Col("arrival_utc").Records(), "Tue 12:00", "Fri 16:00", "Sat 00:00", "Tue 12:00")
	wantTexts(t, "departure", timetable.Col("departure_utc").Records(), "Wed 08:00", "Sat 12:00", "Sat 15:00", "Wed 03:00")
	wantColumn(t, timetable, "arrival_day", 0, 10, 0, 3)
	wantColumn(t, timetable, "departure_day", 1, 11, 0, 4)
	wantColumn(t, timetable, "arrival_hour", 36, 280, 120, 135+tinySpokeLegHours)
	wantColumn(t, timetable, "departure_hour", 56, 300, 135, 150+tinySpokeLegHours)
	wantColumn(t, timetable, "leg_hours", 224, 408, tinySpokeLegHours, tinySpokeLegHours)
	wantColumn(t, timetable, "speed_knots", 25, 20, 22, 22)
}

func TestTimetableRoundsDayAndTimeTogether(t *testing.T) {
	n := tinyNetwork()
	n.Services[0].StartHour = 147.999 // it leaves four seconds before Monday
	timetable := must(lsnd.Evaluate(tinyCase(t), n)).Timetable().Subset(0)
	wantTexts(t, "departure", timetable.Col("departure_utc").Records(), "Mon 00:00")
	wantColumn(t, timetable, "departure_day", 1)
}

func TestOneClockGivesAllTransitDays(t *testing.T) {
	// On the timetable, the spoke leaves 23 h after the trunk arrives: too soon, so
	// cargo waits a further week.
	for name, test := range map[string]struct {
		levers      []lsnd.Lever
		hoursAtWest float64
	}{
		"off":           {nil, 48},
		"quick":         {[]lsnd.Lever{lsnd.TransshipmentHours(12)}, 12},
		"missed ship":   {[]lsnd.Lever{lsnd.TransitTimetable()}, 23 + 168},
		"just the time": {[]lsnd.Lever{lsnd.TransitTimetable(), lsnd.TransshipmentHours(23)}, 23},
	} {
		t.Run(name, func(t *testing.T) {
			r := must(lsnd.Evaluate(tinyCase(t).With(test.levers...), tinyScheduled()))
			west, isle, east := 224/24.0, (224+test.hoursAtWest+tinySpokeLegHours)/24, 408/24.0
			wantColumn(t, r.Paths(), "transit_days", west, isle, east)
			wantColumn(t, r.Demand(), "mean_transit_days", west, isle, east)
			wantColumn(t, r.Demand(), "fastest_days", west, isle, east)
			wantColumn(t, r.TransitDays(), "Isle", isle, tinySpokeLegHours/24, math.NaN())
			wantColumn(t, lsnd.Summaries(r), "mean_transit_days", (198_000*west+10_000*isle+50_000*east)/258_000)
		})
	}
}

func TestMeanTransitDaysWeighPathsByCargo(t *testing.T) {
	// The scheduled trunk and the plain one cost the cargo the same, and neither has room for all.
	fast, slow := tinyScheduled().Services[0], tinyNetwork().Services[0]
	slow.Name = "Slow"
	r := must(lsnd.Evaluate(tinyCase(t).With(lsnd.Demand(2)), lsnd.Network{Services: []lsnd.Service{fast, slow}}))
	demand := r.Demand().Subset([]int{0, 1})
	wantColumn(t, demand, "mean_transit_days", (224+tinyTrunkLegHours)/2/24, math.NaN())
	wantColumn(t, demand, "fastest_days", 224/24.0, math.NaN())
	wantTexts(t, "the ports called at", r.TransitDays().Names(), "origin", "East", "West")
}

func TestFramesShowTheLimitInForce(t *testing.T) {
	limited := tinyCase(t).With(lsnd.MaxTransitDays(20), lsnd.TransitMargin(-1.5))
	r := must(lsnd.Evaluate(limited, tinyScheduled()))
	wantColumn(t, r.Paths(), "limit_days", 18.5, 18.5, 18.5)
	wantColumn(t, r.Demand(), "limit_days", 18.5, 18.5, 18.5)

	off := must(lsnd.Evaluate(limited.With(lsnd.TransitOff()), tinyScheduled()))
	wantColumn(t, off.Demand(), "limit_days", math.NaN(), math.NaN(), math.NaN())
}

func TestLegsHaveTheirOwnSpeedAndFuel(t *testing.T) {
	legs := must(lsnd.Evaluate(tinyCase(t), tinyScheduled())).Legs()
	wantColumn(t, legs, "hours", 224, 408, tinySpokeLegHours, tinySpokeLegHours)
	wantColumn(t, legs, "speed_knots", 25, 20, 22, 22)
	const tonsEastbound = 52 * 5000 * 83.002 / 500
	wantColumn(t, legs.Subset(1), "fuel_tons_per_year", tonsEastbound)
	wantColumn(t, legs.Subset(1), "co2_tons_per_year", 3.114*tonsEastbound)
}

func TestFuelByLegAddsUpToTheNetworks(t *testing.T) {
	wantSum := func(c lsnd.Case, n lsnd.Network) {
		r := must(lsnd.Evaluate(c, n))
		wantNear(t, n.Name+"'s CO2", r.Legs().Col("co2_tons_per_"+c.Period()).Sum(), r.Summary().CO2Tons, 1e-4)
	}
	wantSum(tinyCase(t), tinyScheduled())
	wantSum(lsnd.AsiaEurope(), lsnd.PaperBest())
	wantSum(published(t, "Pacific"))
}

func TestValueOfTimeHasItsOwnLine(t *testing.T) {
	const unitDays = (198_000*tinyTrunkLegHours + 10_000*(tinyTrunkLegHours+48+tinySpokeLegHours) + 50_000*tinyTrunkLegHours) / 24
	plain := must(lsnd.Evaluate(tinyCase(t), tinyNetwork())).Named("plain")
	valued := must(lsnd.Evaluate(tinyCase(t).With(lsnd.TimeValue(2)), tinyNetwork())).Named("valued")

	lastLines := valued.ProfitAndLoss().Subset([]int{9, 10})
	wantTexts(t, "the last lines", lastLines.Col("item").Records(), "value of time", "profit")
	wantColumn(t, lastLines, "usd_per_year", -2*unitDays, tinyProfit-2*unitDays)

	lastCauses := lsnd.Compare(plain, valued).Subset([]int{10, 11})
	wantTexts(t, "the last causes", lastCauses.Col("cause").Records(), "value of time", "profit")
	wantColumn(t, lastCauses, "valued_gap_usd_per_year", -2*unitDays, -2*unitDays)
}

func TestSpeedCostsOfAServiceWithLegHours(t *testing.T) {
	r := must(lsnd.Evaluate(tinyCase(t), tinyScheduled()))
	costs := r.SpeedCosts("Trunk")
	chosen := slices.Index(costs.Col("chosen").Records(), "yes")
	if chosen < 0 {
		t.Fatalf("no row is chosen:\n%v", costs)
	}
	wantColumn(t, costs.Subset(chosen), "speed_knots", 10_000/(5000/25.0+5000/20.0))
	wantColumn(t, costs.Subset(chosen), "total_usd_per_year", r.Services().Col("cost_usd_per_year").Float()[0])

	others := costs.Filter(dataframe.F{Colname: "chosen", Comparator: "==", Comparando: "no"})
	atOneSpeed := must(lsnd.Evaluate(tinyCase(t), tinyNetwork())).SpeedCosts("Trunk")
	wantSameFrame(t, "the other rows", others.Drop("chosen"), atOneSpeed.Drop("chosen"))
}

func TestMPSIsRefusedWhereTimeCounts(t *testing.T) {
	for _, lever := range []lsnd.Lever{lsnd.MaxTransitDays(30), lsnd.TimeValue(1)} {
		c := tinyCase(t).With(lever)
		var file bytes.Buffer
		wantError(t, must(lsnd.Evaluate(c, tinyNetwork())).WriteMPS(&file), "cannot hold transit times")
		if file.Len() > 0 {
			t.Errorf("%v: a file was begun", lever)
		}
		// The error's advice works.
		check(must(lsnd.Evaluate(c.With(lsnd.TransitOff(), lsnd.TimeValue(0)), tinyNetwork())).WriteMPS(&file))
	}
}

func TestCompositeDesignSaysThatItIgnoredTime(t *testing.T) {
	saysSo := func(c lsnd.Case, method lsnd.Method) bool {
		r := must(lsnd.Design(t.Context(), c, lsnd.DesignSettings{Method: method, Evaluations: 100}))
		return strings.Contains(strings.Join(r.Summary().Notes, " "), "designs without time")
	}
	timed := tinyCase(t).With(lsnd.MaxTransitDays(30))
	if !saysSo(timed, lsnd.Composite) {
		t.Error("a composite design with limits has no note")
	}
	if saysSo(timed, lsnd.Search) || saysSo(tinyCase(t), lsnd.Composite) {
		t.Error("a design that left nothing out has the note")
	}
}

func TestTablesSayWhenDaysAreNotMinimised(t *testing.T) {
	notes := func(c lsnd.Case) (names []string) {
		for _, table := range must(lsnd.Evaluate(c, tinyNetwork())).Tables() {
			if strings.Contains(table.Note, "not minimised") {
				names = append(names, table.Name)
			}
		}
		return names
	}
	wantTexts(t, "without a value of time", notes(tinyCase(t)), "served", "paths")
	wantTexts(t, "with one", notes(tinyCase(t).With(lsnd.TimeValue(1))))
}
