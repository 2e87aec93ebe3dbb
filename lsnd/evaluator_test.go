package lsnd_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"linerlab/lsnd"
)

// anyEdit adds, drops or moves a call, resizes a service, or opens one.
func anyEdit(e *lsnd.Evaluator, rng *rand.Rand) lsnd.Edit {
	port, class := rng.IntN(e.Ports()), rng.IntN(e.Classes())
	if e.Services() == 0 || rng.IntN(20) == 0 {
		return lsnd.Edit{Service: lsnd.NewService, Loop: lsnd.Loop{Class: class, Ports: []int{port, rng.IntN(e.Ports())}}}
	}
	service := rng.IntN(e.Services())
	loop := e.Loop(service)
	loop.CallHours = nil
	at := rng.IntN(len(loop.Ports))
	switch kind := rng.IntN(10); {
	case kind == 0:
		loop.Class = class
	case kind < 4:
		loop.Ports = slices.Delete(loop.Ports, at, at+1)
	case kind < 6:
		port = loop.Ports[at]
		loop.Ports = slices.Delete(loop.Ports, at, at+1)
		fallthrough
	default:
		loop.Ports = slices.Insert(loop.Ports, shortestDetour(e, loop.Ports, port), port)
	}
	return lsnd.Edit{Service: service, Loop: loop}
}

func shortestDetour(e *lsnd.Evaluator, ports []int, port int) (at int) {
	leastNM := math.Inf(1)
	for i, from := range ports {
		to := ports[(i+1)%len(ports)]
		if nm := e.DistanceNM(from, port) + e.DistanceNM(port, to) - e.DistanceNM(from, to); nm < leastNM && from != port && to != port {
			at, leastNM = i+1, nm
		}
	}
	return at
}

// anneal routes so many trials, and counts those that it keeps. It drops a few that pass.
func anneal(t testing.TB, e *lsnd.Evaluator, trials int, heatUSD float64) (kept int) {
	rng := rand.New(rand.NewPCG(1, 0))
	for routed := 0; routed < trials; {
		temperature := heatUSD * math.Pow(0.02, float64(routed)/float64(trials))
		_, err := e.Try(e.Profit()-temperature*rng.ExpFloat64(), anyEdit(e, rng))
		switch {
		case errors.Is(err, lsnd.ErrCannotSail), errors.Is(err, lsnd.ErrOutsideFleet):
			continue
		case err != nil && !errors.Is(err, lsnd.ErrBelowFloor):
			t.Fatal(err)
		case rng.IntN(10) == 0:
			e.Drop()
		}
		if routed++; e.Keep() {
			kept++
		}
	}
	return kept
}

func TestAnEvaluatorEndsAtAColdEvaluation(t *testing.T) {
	today := americas().WithShips("present-day")
	lever := func(text string) lsnd.Lever { return must(lsnd.ParseLever(text)) }
	for name, x := range map[string]struct {
		of      func(*testing.T) lsnd.Case
		trials  int
		heatUSD float64
	}{
		"the paper's case": {func(*testing.T) lsnd.Case { return lsnd.AsiaEurope() }, 10_000, 5e6},
		"Mediterranean":    {func(t *testing.T) lsnd.Case { return linerlib(t, "Mediterranean", "") }, 10_000, 2e4},
		"a closed canal":   {func(*testing.T) lsnd.Case { return today.With(lever("panama=closed")) }, 2000, 5e6},
		"a timetable": {func(*testing.T) lsnd.Case {
			return today.With(lever("max_transit_days=20"), lever("transit=timetable"))
		}, 2000, 5e6},
		"WAF under limits": {func(t *testing.T) lsnd.Case { return linerlib(t, "WAF", "").With(lever("transit=limits")) }, 4000, 1e5},
		"a value of time":  {func(*testing.T) lsnd.Case { return today.With(lever("time_value=10")) }, 2000, 5e6},
		"the preset":       {func(*testing.T) lsnd.Case { return americas().WithPreset(lsnd.PresentDay).With(lsnd.Rates(3)) }, 2000, 5e6},
		"an own cost":      {func(*testing.T) lsnd.Case { return today.WithServiceCost("calls", costOfCalls(1e6, 5)) }, 2000, 5e6},
	} {
		t.Run(name, func(t *testing.T) {
			c, start := x.of(t), lsnd.Network{}
			if c.Name() == lsnd.AsiaEurope().Name() {
				start = lsnd.PaperBest()
			}
			e := must(lsnd.NewEvaluator(c, start))
			kept := anneal(t, e, x.trials, x.heatUSD)
			cold := must(lsnd.Evaluate(c, e.Network())).Summary()
			wantNear(t, "the profit", e.Profit(), cold.Profit, 1e-8*cold.Revenue)
			if kept < 30 || cold.Carried == 0 || !cold.WithinFleet {
				t.Errorf("%d trials were kept, and the network has %+v", kept, cold)
			}
			wantNear(t, "a new evaluator's profit", must(lsnd.NewEvaluator(c, e.Network())).Profit(), cold.Profit, 1e-8*cold.Revenue)
		})
	}
}

func TestAnEvaluatorKeepsOrDropsATrial(t *testing.T) {
	c := tinyCase(t)
	e := must(lsnd.NewEvaluator(c, tinyNetwork()))
	wantNear(t, "the start", e.Profit(), tinyProfit, 1)
	trunkAlone := tinyNetwork()
	trunkAlone.Services = trunkAlone.Services[:1]
	want, spoke := profit(c, trunkAlone), e.Loop(1)
	wantNear(t, "a trial", must(e.Try(want-10, lsnd.Edit{Service: 1})), want, 1)
	e.Drop()
	if _, err := e.Try(want+10, lsnd.Edit{Service: 1}); !errors.Is(err, lsnd.ErrBelowFloor) || e.Keep() || e.Services() != 2 {
		t.Fatalf("a trial below its floor gives %v", err)
	}
	must(e.Try(math.Inf(-1), lsnd.Edit{Service: 1}, lsnd.Edit{Service: lsnd.NewService, Loop: spoke}))
	e.Keep()
	wantNear(t, "the spoke under a new name", e.Profit(), tinyProfit, 1)
	if s := e.Network().Services; len(s) != 2 || s[0].Name != "Trunk" || s[1].Name != "N1" {
		t.Errorf("the services are %v", s)
	}
}

func TestAnEvaluatorRefusesBadEdits(t *testing.T) {
	e := must(lsnd.NewEvaluator(tinyCase(t), tinyNetwork()))
	trunk := e.Loop(0)
	for want, edits := range map[string][]lsnd.Edit{
		"no service 2":   {{Service: 2}},
		"edited twice":   {{Service: 0}, {Service: 0}},
		"no class 99":    {{Loop: lsnd.Loop{Class: 99, Ports: []int{0, 1}}}},
		"not all from 0": {{Loop: lsnd.Loop{Ports: []int{0, 7}}}},
		"1 call hours":   {{Loop: lsnd.Loop{Ports: []int{0, 1}, CallHours: []float64{5}}}},
		"cannot sail":    {{Loop: lsnd.Loop{Ports: []int{0, 1, 1}}}},
		"too small":      slices.Repeat([]lsnd.Edit{{Service: lsnd.NewService, Loop: trunk}}, 9),
	} {
		_, err := e.Try(math.Inf(-1), edits...)
		wantError(t, err, want)
	}
	wantNear(t, "the profit afterwards", e.Profit(), tinyProfit, 1)
	_, err := lsnd.NewEvaluator(lsnd.AsiaEurope(), lsnd.Maersk())
	wantError(t, err, "AE1/AE10", "fleet's own classes")
}

// BenchmarkEvaluator sets an annealer's trials beside those of the search, on one core. Neither counts a
// move that cannot sail.
func BenchmarkEvaluator(b *testing.B) {
	for instance, heatUSD := range map[string]float64{"Mediterranean": 2e4, "Pacific": 2e5} {
		b.Run(instance, func(b *testing.B) {
			const trials = 100_000
			c := linerlib(b, instance, "")
			for b.Loop() {
				e, started := must(lsnd.NewEvaluator(c, lsnd.Network{})), time.Now()
				anneal(b, e, trials, heatUSD)
				b.ReportMetric(trials/time.Since(started).Seconds(), "trials/s")
				b.ReportMetric(e.Profit(), "USD")
				wantNear(b, "the profit", e.Profit(), profit(c, e.Network()), 1)

				started = time.Now()
				ours := must(lsnd.Design(b.Context(), c, lsnd.DesignSettings{Seed: 101, Evaluations: trials, Workers: 1}))
				b.ReportMetric(trials/time.Since(started).Seconds(), "search-trials/s")
				b.ReportMetric(ours.Profit(), "search-USD")
			}
		})
	}
}
