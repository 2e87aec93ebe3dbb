package lever

import (
	"errors"
	"math"
	"os/exec"
	"reflect"
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
)

// smallCase is one in which every lever applies, and changes something.
func smallCase() *model.Case {
	fuel := []model.FuelPoint{{Knots: 18, USDPerNM: 80}, {Knots: 20, USDPerNM: 90}, {Knots: 22, USDPerNM: 110}}
	ways := []model.Way{{NM: 5000, Canals: passage.Suez}, {NM: 6000, Canals: passage.Panama}, {NM: 9000}}
	c := &model.Case{
		Name:  "small",
		Ports: []model.Port{{Name: "East", Code: "CNSHA", Region: "Asia", LonDeg: 100}, {Name: "West", Code: "FRLEH", Region: "Europe"}},
		Ways:  [][]model.Way{nil, ways, ways, nil},
		Demands: []model.Demand{
			{Origin: 0, Destination: 1, Quantity: 2000, RateUSD: 800, Source: model.Assumed, MaxTransitDays: 20},
			{Origin: 1, Destination: 0, Quantity: 1000, RateUSD: 400},
		},
		Classes: []model.Class{
			{Name: "Small", Capacity: 1000, CapitalUSD: 1e6, Available: 3, Tolls: passage.Tolls{70_000}, Fuel: fuel},
			{Name: "Large", Capacity: 4000, CapitalUSD: 3e6, Available: 1, Tolls: passage.Tolls{90_000}, Fuel: fuel},
		},
		Params: model.DefaultParams(model.PaperRules),
	}
	c.Params.WestboundRatio = 2
	c.Params.Clock.Transit = model.TransitLimits
	return c
}

func tryApply(c *model.Case, levers ...string) (*model.Case, error) {
	var settings []Setting
	for _, text := range levers {
		name, value, _ := strings.Cut(text, "=")
		settings = append(settings, Setting{Name: name, Value: value})
	}
	changed, errs := Apply(c, settings)
	return changed, errors.Join(errs...)
}

func apply(t *testing.T, c *model.Case, levers ...string) *model.Case {
	t.Helper()
	changed, err := tryApply(c, levers...)
	if err != nil {
		t.Fatalf("%v: %v", levers, err)
	}
	return changed
}

// examples has every kind of lever. Factors are powers of two, so that products are exact.
var examples = []string{
	"oil=650", "speed=20", "max_speed=21", "fuel=cubic", "demand=2", "demand.westbound=4", "rates=0.5", "rates.to.Europe=2",
	"must_carry=all", "westbound_ratio=4", "fleet=0", "fleet=0.5", "fleet=2", "available.Small=7", "available.Large=0", "ship_cost=2", "port_time=2", "handling=2",
	"carbon=50", "ets=80", "suez_toll=1000", "suez_toll_per_teu=10", "suez=closed", "panama=closed", "closed_port=East",
	"transit=timetable", "max_transit_days=30", "transit_margin=-2", "transshipment_hours=12", "time_value=5",
	"ship_cost.Large=2", "owned.Small=1", "year=2026", "usd_per_eur=1", "generators=on",
	"cluster_min=0.5", "cluster_max=3", "cluster_nm=900",
	"fuel_table_oil_usd_per_ton=250", "rejection_usd_per_unit=64", "port_costs_replace=1", "design_max_calls=12", "design_max_ships=9",
	"main_call_hours=16", "main_buffer_hours=8", "main_call_usd=512", "main_move_usd_per_unit=128", "main_max_ships=9",
	"feeder_call_hours=8", "feeder_buffer_hours=4", "feeder_call_usd=256", "feeder_move_usd_per_unit=64", "feeder_max_ships=3",
}

func kindOf(example string) *Kind {
	name, _, _ := strings.Cut(example, "=")
	return Named(name)
}

func TestEveryLeverChangesACopyOfTheCase(t *testing.T) {
	for _, kind := range All {
		if !slices.ContainsFunc(slices.Concat(examples, seaExamples, operationsExamples), func(example string) bool { return kindOf(example).Name == kind.Name }) {
			t.Errorf("lever %s has no example", kind.Name)
		}
	}
	for _, example := range examples {
		c := smallCase()
		if reflect.DeepEqual(apply(t, c, example), c) {
			t.Errorf("%s changes nothing", example)
		}
		if !reflect.DeepEqual(c, smallCase()) {
			t.Errorf("%s changes the original", example)
		}
	}
}

func TestEveryPairOfLeversInBothOrders(t *testing.T) {
	c := smallCase()
	for i, first := range examples {
		for _, second := range examples[:i] {
			if kindOf(first).Name == "available" && kindOf(second).Name == "fleet" {
				continue // see TestFleetScalesTheCountsInForce
			}
			both := apply(t, c, first, second)
			if !reflect.DeepEqual(both, apply(t, c, second, first)) {
				t.Errorf("the order of %s and %s matters", first, second)
			}
			timesZero := second == "fleet=0" && kindOf(first).Name == "fleet"
			if !timesZero && (reflect.DeepEqual(both, apply(t, c, first)) || reflect.DeepEqual(both, apply(t, c, second))) {
				t.Errorf("one of %s and %s is lost", first, second)
			}
		}
	}
}

func TestFleetScalesTheCountsInForce(t *testing.T) {
	for levers, want := range map[string][2]int{
		"available.Small=7 fleet=2": {14, 2},
		"fleet=2 available.Small=7": {7, 2},
		"fleet=0.5":                 {2, 1},
		"fleet=0.5 fleet=2":         {3, 1},
	} {
		classes := apply(t, smallCase(), strings.Fields(levers)...).Classes
		if got := [2]int{classes[0].Available, classes[1].Available}; got != want {
			t.Errorf("%s leaves %v, want %v", levers, got, want)
		}
	}
}

func TestSuezTollsAddUpAndReplaceTheCasesOwn(t *testing.T) {
	for levers, wantUSD := range map[string]float64{
		"suez_toll=1000":                                     1000,
		"suez_toll_per_teu=10":                               10 * 4000,
		"suez_toll=1000 suez_toll_per_teu=10":                1000 + 10*4000,
		"suez_toll=1000 suez_toll_per_teu=10 suez_toll=3000": 3000 + 10*4000,
	} {
		if got := apply(t, smallCase(), strings.Fields(levers)...).Classes[1].Tolls.For(passage.Suez); got != wantUSD {
			t.Errorf("%s charges %v, want %v", levers, got, wantUSD)
		}
	}
}

func TestTheFuelCurveDecidesTheSpeedsInEitherOrder(t *testing.T) {
	apply(t, smallCase(), "speed=12", "fuel=cubic")
	apply(t, smallCase(), "fuel=cubic", "max_speed=12")
	if _, err := tryApply(smallCase(), "fuel=cubic", "speed=12", "fuel=table"); err == nil {
		t.Error("a speed outside the table was accepted")
	}
}

func TestLeversOnTheClock(t *testing.T) {
	limitsOff, noLimits := smallCase(), smallCase()
	limitsOff.Params.Clock.Transit = model.TransitOff
	noLimits.Params.Clock.Transit = model.TransitOff
	noLimits.Demands[0].MaxTransitDays = 0
	for _, test := range []struct {
		c         *model.Case
		levers    string
		limitDays float64
		refusal   string
	}{
		{c: limitsOff, levers: "transit=limits", limitDays: 20},
		{c: limitsOff, levers: "transit=timetable transit_margin=-2", limitDays: 18},
		{c: limitsOff, levers: "transit=off transit_margin=3", limitDays: math.Inf(1)},
		{c: limitsOff, levers: "transit_margin=3", refusal: "set transit=limits too"},
		{c: limitsOff, levers: "time_value=5", limitDays: math.Inf(1)},
		{c: noLimits, levers: "max_transit_days=30", limitDays: 30},
		{c: noLimits, levers: "max_transit_days=30 transit_margin=1", limitDays: 31},
		{c: noLimits, levers: "max_transit_days=30 transit=off", limitDays: math.Inf(1)},
		{c: noLimits, levers: "transit=timetable", limitDays: math.Inf(1)},
		{c: noLimits, levers: "transit=limits", refusal: "it has no limits"},
		{c: noLimits, levers: "transit=timetable transit_margin=1", refusal: "it has no limits"},
		{c: noLimits, levers: "max_transit_days=0", refusal: "above 0"},
		{c: noLimits, levers: "time_value=-1", refusal: "not between 0"},
		{c: noLimits, levers: "transit=on", refusal: "write off, limits or timetable"},
	} {
		levers := strings.Fields(test.levers)
		for range 2 {
			slices.Reverse(levers)
			c, err := tryApply(test.c, levers...)
			if test.refusal != "" {
				if err == nil || !strings.Contains(err.Error(), test.refusal) {
					t.Errorf("%v: want an error with %q, got %v", levers, test.refusal, err)
				}
			} else if hours := c.LimitHours(&c.Demands[0]); err != nil || hours != 24*test.limitDays {
				t.Errorf("%v: the limit is %v h, want %v days (%v)", levers, hours, test.limitDays, err)
			}
		}
	}
}

func TestOnlyCloseNamesAreSuggested(t *testing.T) {
	for text, isClose := range map[string]bool{
		"oli=1": true, "weather=1": false,
		"available.Lrage=1": true, "available.Panamax=1": false,
		"demand.to.Eruope=1": true, "demand.to.Mars=1": false,
		"closed_port=Wets": true, "closed_port=Rotterdam": false,
	} {
		_, err := tryApply(smallCase(), text)
		if err == nil || strings.Contains(err.Error(), "did you mean") != isClose {
			t.Errorf("%s: %v", text, err)
		}
	}
}

func TestLeversImportNoFilePackage(t *testing.T) {
	imports, err := exec.Command("go", "list", "-deps").Output()
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"table", "casefile", "frame"} {
		if slices.Contains(strings.Fields(string(imports)), "linerlab/lsnd/internal/"+name) {
			t.Errorf("package lever depends on %s", name)
		}
	}
}
