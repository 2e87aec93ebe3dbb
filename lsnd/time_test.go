package lsnd_test

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/testkit/reference"
)

// clockCase is a clock as our levers and the checker's flags spell it.
type clockCase struct {
	transit                             string
	transshipmentHours, margin, usdADay float64
}

var everyClock = []clockCase{
	{transit: "limits", transshipmentHours: 48},
	{transit: "limits", transshipmentHours: 6, margin: -2, usdADay: 8},
	{transit: "timetable", transshipmentHours: 48, margin: 1.5},
	{transit: "timetable", transshipmentHours: 30, margin: 6, usdADay: 8},
	{transit: "off", transshipmentHours: 48, usdADay: 12},
}

func (k clockCase) levers() []lsnd.Lever {
	return []lsnd.Lever{
		must(lsnd.ParseLever("transit=" + k.transit)),
		lsnd.TransshipmentHours(k.transshipmentHours),
		lsnd.TransitMargin(k.margin),
		lsnd.TimeValue(k.usdADay),
	}
}

func (k clockCase) flags() []string {
	return []string{
		"--transit=" + k.transit,
		fmt.Sprint("--transshipment-hours=", k.transshipmentHours),
		fmt.Sprint("--transit-margin=", k.margin),
		fmt.Sprint("--time-value=", k.usdADay),
	}
}

// withRandomTimetable moves time between random legs, wherever the service can still sail.
func withRandomTimetable(r *rand.Rand, c lsnd.Case, n lsnd.Network) lsnd.Network {
	result := must(lsnd.Evaluate(c, n))
	n = result.Network()
	ships, hours := must(result.Services().Col("ships").Int()), result.Legs().Col("hours").Float()
	for i := range n.Services {
		s := &n.Services[i]
		s.Ships, s.StartHour = ships[i], 168*r.Float64()
		s.LegHours, hours = hours[:len(s.Calls)], hours[len(s.Calls):]
		for range len(s.Calls) {
			before := append([]float64{}, s.LegHours...)
			giver, taker := r.IntN(len(before)), r.IntN(len(before))
			moved := 0.25 * r.Float64() * before[giver]
			s.LegHours[giver] -= moved
			s.LegHours[taker] += moved
			if _, err := lsnd.Evaluate(c, lsnd.Network{Services: []lsnd.Service{*s}}); err != nil {
				s.LegHours = before
			}
		}
	}
	return n
}

func wantCheckersProfit(t *testing.T, c lsnd.Case, n lsnd.Network, k clockCase, caseArgs ...string) {
	t.Helper()
	result := must(lsnd.Evaluate(c.With(k.levers()...), n))
	args := append(append(caseArgs, saved(t, n)), k.flags()...)
	summary, verdict := result.Summary(), reference.Check(t, args...)
	wantNear(t, fmt.Sprintf("the profit of %s under %+v", n.Name, k), summary.Profit, verdict.Profit, 1e-6*summary.Revenue)
	t.Logf("%s, %+v: off by %.1e of revenue", n.Name, k, math.Abs(summary.Profit-verdict.Profit)/summary.Revenue)

	paths := result.Paths()
	limits := paths.Col("limit_days").Float()
	for i, days := range paths.Col("transit_days").Float() {
		if days > limits[i]+1e-6 {
			t.Errorf("path %d takes %v days, and may take %v", i, days, limits[i])
		}
	}
}

func TestEveryClockAgreesWithTheCheckerUnderThePapersRules(t *testing.T) {
	c := lsnd.AsiaEurope().WithLimitsFrom(lsnd.Maersk())
	dir, r := exported(t, c), rand.New(rand.NewPCG(1, 0))
	wantCheckersProfit(t, c, lsnd.Maersk(), clockCase{transit: "limits", transshipmentHours: 48, margin: 3}, "paper", dir)
	for i, k := range everyClock {
		n := []lsnd.Network{lsnd.Maersk(), lsnd.PaperBest()}[i%2]
		wantCheckersProfit(t, c, withRandomTimetable(r, c, n), k, "paper", dir)
	}
}

func TestEveryClockAgreesWithTheCheckerUnderLinerlibsRules(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 0))
	for _, instance := range []string{"WAF", "Pacific"} {
		c, n := published(t, instance)
		wantCheckersProfit(t, c, n, everyClock[0], "linerlib", instance)
		for _, k := range everyClock {
			wantCheckersProfit(t, c, withRandomTimetable(r, c, n), k, "linerlib", instance)
		}
	}
}

func TestATimedDesignAgreesWithTheChecker(t *testing.T) {
	k, c := everyClock[3], linerlib(t, "Mediterranean", lsnd.Base)
	best := must(lsnd.Design(context.Background(), c.With(k.levers()...), lsnd.DesignSettings{Seed: 1, Evaluations: 3000}))
	wantCheckersProfit(t, c, best.Network(), k, "linerlib", "Mediterranean")
}

// The trunk has 632 h for its two legs, and the spoke 138 h. The isle's cargo changes ship.
func TestLimitsFromANetworkAreItsFastestTransitsRoundedUp(t *testing.T) {
	c := tinyCase(t).WithLimitsFrom(tinyNetwork())
	direct, changing := math.Ceil(316.0/24), math.Ceil((316.0+48+69)/24)
	if got, want := c.Demand().Col("max_transit_days").Float(), []float64{direct, changing, direct}; !reflect.DeepEqual(got, want) {
		t.Errorf("limits %v, want %v", got, want)
	}
	wantNear(t, "the profit within its own limits", profit(c, tinyNetwork()), tinyProfit, 1)
	if carried := must(lsnd.Evaluate(c.With(lsnd.TransitMargin(-1)), tinyNetwork())).Summary().Carried; carried != 0 {
		t.Errorf("a day less still carries %v", carried)
	}

	trunk := lsnd.Network{Name: "trunk", Services: tinyNetwork().Services[:1]}
	if days := tinyCase(t).WithLimitsFrom(trunk).Demand().Col("max_transit_days").Float(); !math.IsNaN(days[1]) {
		t.Errorf("a pair that is not linked has the limit %v", days[1])
	}
	wantError(t, tinyCase(t).WithLimitsFrom(lsnd.Network{Name: "none"}).Err(), "none", "links no pair")
	wantError(t, tinyCase(t).WithLimitsFrom(lsnd.Maersk()).Err(), "limits from network maersk")
}

func TestBadRulesOnServicesAreRefused(t *testing.T) {
	for want, settings := range map[string]lsnd.DesignSettings{
		"unknown shape":            {Shape: "figure of eight"},
		"from 2 to 500":            {MaxCalls: 1},
		"cannot be negative":       {MaxShips: -1},
		"Atlantis":                 {MustCall: []string{"Atlantis"}},
		"needs a network to start": {KeepRoutes: true},
		"use the search":           {Method: lsnd.Composite, MaxCalls: 10},
	} {
		_, err := lsnd.Design(context.Background(), tinyCase(t), settings)
		wantError(t, err, want)
	}
}

func TestACancelledTimedDesignIsPricedButNotStored(t *testing.T) {
	c := tinyCase(t).With(lsnd.MaxTransitDays(12))
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	settings := lsnd.DesignSettings{Seed: 1, Evaluations: 4000, Store: lsnd.OpenStore(t.TempDir())}
	settings.Progress = func(p lsnd.Progress) {
		if p.Done >= 0.25 {
			cancel()
		}
	}
	summary := must(lsnd.Design(ctx, c, settings)).Summary()
	if summary.Status != lsnd.Cancelled || summary.Profit <= 0 || settings.Store.Entries().Nrow() != 0 {
		t.Fatalf("status %s, profit %v, %d stored", summary.Status, summary.Profit, settings.Store.Entries().Nrow())
	}

	finished := must(lsnd.Design(context.Background(), c, settings))
	settings.Progress = func(lsnd.Progress) { t.Error("a stored design was searched for again") }
	stored := must(lsnd.Design(context.Background(), c, settings))
	if finished.Network().Services[0].LegHours == nil || !reflect.DeepEqual(stored.Network(), finished.Network()) {
		t.Errorf("stored %v, finished %v", stored.Network(), finished.Network())
	}
}

func TestTheCompositeMethodDesignsWithoutTime(t *testing.T) {
	c, settings := lsnd.AsiaEurope(), lsnd.DesignSettings{Method: lsnd.Composite, Seed: 1, Evaluations: 400}
	timedCase := c.WithLimitsFrom(lsnd.Maersk()).With(lsnd.TimeValue(20))
	untimed := must(lsnd.Design(context.Background(), c, settings))
	timed := must(lsnd.Design(context.Background(), timedCase, settings))
	if !reflect.DeepEqual(timed.Network(), untimed.Network()) {
		t.Errorf("time changed the network from %v to %v", untimed.Network(), timed.Network())
	}
	wantNear(t, "its profit with time", timed.Profit(), profit(timedCase, untimed.Network()), 0)
}

func TestAComparisonHasARowForTimeOnlyWhereTimeHasAValue(t *testing.T) {
	plain := must(lsnd.Evaluate(tinyCase(t), tinyNetwork()))
	valued := must(lsnd.Evaluate(tinyCase(t).With(lsnd.TimeValue(1)), tinyNetwork()))
	without, with := lsnd.Compare(plain, plain).Col("cause").Records(), lsnd.Compare(plain, valued).Col("cause").Records()
	if slices.Contains(without, "value of time") || !slices.Contains(with, "value of time") {
		t.Errorf("causes without a value of time: %q; with one: %q", without, with)
	}
}
