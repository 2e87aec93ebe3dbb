package lsnd_test

import (
	"context"
	"reflect"
	"slices"
	"testing"
	"time"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/testkit/reference"
)

func TestConcurrentDesignsAreTheSameOnAnyNumberOfCores(t *testing.T) {
	// The budgets give one chain with batches, several chains, and the composite method.
	for _, settings := range []lsnd.DesignSettings{{Evaluations: 1000}, {Evaluations: 20_000}, {Method: lsnd.Composite, Evaluations: 2000}} {
		var networks []lsnd.Network
		for _, settings.Workers = range []int{1, 2, 7} {
			networks = append(networks, must(lsnd.Design(t.Context(), americas(), settings)).Network())
		}
		settings.Seed++
		other := must(lsnd.Design(t.Context(), americas(), settings)).Network()
		if !reflect.DeepEqual(networks[0], networks[1]) || !reflect.DeepEqual(networks[0], networks[2]) || reflect.DeepEqual(networks[0], other) {
			t.Errorf("%+v gives %v, and with another seed %v", settings, networks, other)
		}
	}
}

func TestDesignsArePricedAsTheCheckerDoes(t *testing.T) {
	c := lsnd.AsiaEurope()
	for _, test := range []struct {
		c      lsnd.Case
		method lsnd.Method
		args   []string
	}{
		{c, lsnd.Search, []string{"paper", exported(t, c)}},
		{c, lsnd.Composite, []string{"paper", exported(t, c)}},
		{linerlib(t, "WAF", ""), lsnd.Search, []string{"linerlib", "WAF"}},
		{linerlib(t, "WorldSmall_Fixed_Sep", lsnd.Low), lsnd.Search, []string{"linerlib", "--level=low", "WorldSmall_Fixed_Sep"}},
	} {
		r := must(lsnd.Design(t.Context(), test.c, lsnd.DesignSettings{Method: test.method, Evaluations: 1000}))
		want, history := reference.Check(t, append(test.args, saved(t, r.Network()))...), r.History()
		wantNear(t, test.c.Name(), r.Profit(), want.Profit, 1e-8*r.Summary().Revenue)
		wantNear(t, "the history's end", history.Elem(history.Nrow()-1, 4).Float(), want.Profit, 1e-8*r.Summary().Revenue)
		if !want.WithinFleet || r.Profit() > must(lsnd.UpperBound(test.c)) {
			t.Errorf("%s is outside the fleet, or above the bound", test.c.Name())
		}
	}
}

func TestWarmStartIsNeverWorseAndKeepsFrozenServices(t *testing.T) {
	c, start := lsnd.AsiaEurope(), lsnd.PaperBest()
	start.Services[2].Knots = 24
	for _, evaluations := range []int{1, 1500} {
		r := must(lsnd.Design(t.Context(), c, lsnd.DesignSettings{Start: start, Frozen: []string{"M3", "F16"}, Evaluations: evaluations}))
		for _, frozen := range []lsnd.Service{start.Services[2], start.Services[22]} {
			if !slices.ContainsFunc(r.Network().Services, func(s lsnd.Service) bool { return reflect.DeepEqual(s, frozen) }) {
				t.Errorf("%s has changed", frozen.Name)
			}
		}
		if r.Profit() < profit(c, start)-1 || !r.Summary().WithinFleet {
			t.Errorf("%d evaluations give %+v", evaluations, r.Summary())
		}
	}
}

func TestAStartOutsideTheFleetIsMadeToFit(t *testing.T) {
	if r := must(lsnd.Design(t.Context(), lsnd.AsiaEurope(), lsnd.DesignSettings{Start: lsnd.Maersk(), Evaluations: 1})); !r.Summary().WithinFleet || r.Summary().Services < 8 {
		t.Errorf("%+v", r.Summary())
	}
}

func TestACancelledDesignReturnsItsBestAndIsNotStored(t *testing.T) {
	for _, method := range []lsnd.Method{lsnd.Search, lsnd.Composite} {
		ctx, cancel := context.WithCancel(t.Context())
		store := lsnd.OpenStore(t.TempDir())
		r := must(lsnd.Design(ctx, americas(), lsnd.DesignSettings{Method: method, Time: time.Minute, Store: store, Progress: func(p lsnd.Progress) {
			if p.Evaluations > 1000 {
				cancel()
			}
		}}))
		if cancel(); r.Summary().Status != lsnd.Cancelled || r.Summary().Services == 0 || store.Entries().Nrow() != 0 {
			t.Errorf("%s: %+v", method, r.Summary())
		}
	}
}

func TestDesignCopesWithHopelessCases(t *testing.T) {
	for _, levers := range [][]lsnd.Lever{{lsnd.Demand(0)}, {lsnd.Rates(0.01)}, {lsnd.Fleet(0), lsnd.PortClosed("West")}, {lsnd.PortClosed("East"), lsnd.PortClosed("West"), lsnd.PortClosed("Isle")}} {
		for _, method := range []lsnd.Method{lsnd.Search, lsnd.Composite} {
			c := tinyCase(t).With(levers...)
			if r := must(lsnd.Design(t.Context(), c, lsnd.DesignSettings{Method: method, Evaluations: 300})); r.Profit() != 0 || !(must(lsnd.UpperBound(c)) >= 0) {
				t.Errorf("%v, %s: %+v", levers, method, r.Summary())
			}
		}
	}
}

func TestBadSettingsAreRefused(t *testing.T) {
	for want, settings := range map[string]lsnd.DesignSettings{
		"unknown method": {Method: "magic"}, "not both": {Time: 1, Evaluations: 1}, "negative": {Evaluations: -1},
		"no such service": {Frozen: []string{"M9"}}, "takes no start": {Method: lsnd.Composite, Start: tinyNetwork()},
	} {
		_, err := lsnd.Design(t.Context(), tinyCase(t), settings)
		wantError(t, err, want)
	}
}

func TestUpperBoundOnPaper(t *testing.T) {
	c := must(lsnd.ReadCase(folder(t, map[string]string{
		"distances.csv": "origin,destination,nm\nA,B,5000\n",
		"demand.csv":    "origin,destination,teu_per_year,usd_per_teu\nA,B,52000,2000\nB,A,26000,400\n",
		"ships.csv":     "class,kind,teu,charter_usd_per_week\nS,main,1000,168000\n",
		"fuel.csv":      "class,knots,usd_per_nm\nS,20,50\n",
	})))
	// One full ship a week sails out and back. A leg takes 270 hours at 1,000 USD.
	const legUSD = 270*1000 + 5000*50 + 25_000
	wantNear(t, "the bound", must(lsnd.UpperBound(c)), 52_000*(2000-350)+26_000*(400-350)-52*2*legUSD, 1e-3)
}

func TestAFleetCanCountShips(t *testing.T) {
	c := must(lsnd.ReadCase(tinyWith(t, map[string]string{"fleet.csv": "kind,teu,ships\nmain,4000,3\nfeeder,200,1\n"})))
	// Three ships have 416 hours at sea for 10,000 nm, so they sail at 24.5 kn.
	const want = tinyProfit + 8_100_000 - 52*10_000*(120.995-83.002)
	wantNear(t, "profit", profit(c, tinyNetwork()), want, 0.01)
	for _, method := range []lsnd.Method{lsnd.Search, lsnd.Composite} {
		r := must(lsnd.Design(t.Context(), c, lsnd.DesignSettings{Method: method, Evaluations: 2000}))
		if !r.Summary().WithinFleet || r.Summary().Ships > 4 || r.Profit() > must(lsnd.UpperBound(c)) || (method == lsnd.Search && r.Profit() < want-0.01) {
			t.Errorf("%s: %+v", method, r.Summary())
		}
	}
}
