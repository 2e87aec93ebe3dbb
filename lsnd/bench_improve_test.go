package lsnd_test

import (
	"fmt"
	"slices"
	"sync"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/parallel"
)

// BenchmarkImprove improves the example carrier's network on three seeds. Its peer makes the best
// single change each time, and prices them all from cold on all cores.
func BenchmarkImprove(b *testing.B) {
	c, today := carrierToday()
	run := func(name string, improve func() float64) {
		b.Run(name, func(b *testing.B) {
			var profitUSD float64
			for b.Loop() {
				profitUSD = improve()
			}
			b.ReportMetric(profitUSD/1e6, "M-USD")
		})
	}
	for _, changes := range []int{5, 10} {
		run(fmt.Sprint(changes, "/one-at-a-time"), func() float64 {
			n := today
			for range changes {
				n = bestSingleChange(c, n)
			}
			return profit(c, n)
		})
		for seed := uint64(101); seed <= 103; seed++ {
			settings := lsnd.ImproveSettings{MaxChanges: changes, Design: lsnd.DesignSettings{Seed: seed}}
			run(fmt.Sprint(changes, "/seed-", seed), func() float64 { return must(lsnd.Improve(b.Context(), c, today, settings)).Profit() })
		}
	}
}

// BenchmarkImprovePapersBest makes three changes to it.
func BenchmarkImprovePapersBest(b *testing.B) {
	limited := lsnd.AsiaEurope().WithLimitsFrom(lsnd.Maersk()).With(lsnd.TransitMargin(3))
	for i, c := range []lsnd.Case{lsnd.AsiaEurope(), limited} {
		b.Run([]string{"time-off", "limits"}[i], func(b *testing.B) {
			for b.Loop() {
				r := must(lsnd.Improve(b.Context(), c, lsnd.PaperBest(), lsnd.ImproveSettings{MaxChanges: 3, Design: lsnd.DesignSettings{Seed: 101}}))
				b.ReportMetric((r.Profit()-must(r.AfterStep(0)).Profit())/1e6, "M-USD-gained")
			}
		})
	}
}

func bestSingleChange(c lsnd.Case, n lsnd.Network) lsnd.Network {
	var lock sync.Mutex
	best, bestUSD, others := n, profit(c, n), singleChanges(c, n)
	parallel.Each(len(others), func(i int) {
		r, err := lsnd.Evaluate(c, others[i])
		lock.Lock()
		defer lock.Unlock()
		if err == nil && r.Profit() > bestUSD {
			best, bestUSD = others[i], r.Profit()
		}
	})
	return best
}

// singleChanges lists them all, also those that cannot sail.
func singleChanges(c lsnd.Case, n lsnd.Network) (all []lsnd.Network) {
	ports, sizes := lsnd.Calls(c.Ports().Col("port").Records()...), []lsnd.Service{}
	for i, kind := range c.Ships().Col("kind").Records() {
		sizes = append(sizes, lsnd.Service{Kind: lsnd.Kind(kind), Capacity: c.Ships().Col("capacity_teu").Float()[i]})
	}
	for i, s := range n.Services {
		replace := func(with ...lsnd.Service) {
			all = append(all, lsnd.Network{Services: slices.Concat(n.Services[:i], with, n.Services[i+1:])})
		}
		calling := func(calls ...[]lsnd.Call) {
			replace(lsnd.Service{Name: s.Name, Kind: s.Kind, Capacity: s.Capacity, Calls: slices.Concat(calls...)})
		}
		replace()
		for _, size := range sizes {
			size.Name, size.Calls = s.Name, s.Calls
			replace(size)
		}
		for at := range s.Calls {
			rest := slices.Concat(s.Calls[at+1:], s.Calls[:at])
			calling(rest)
			for place := 1; place < len(rest); place++ {
				calling(rest[:place], s.Calls[at:at+1], rest[place:])
			}
			for port := range ports {
				calling(s.Calls[:at], ports[port:port+1], s.Calls[at:])
			}
		}
	}
	for _, size := range sizes {
		for to := range ports {
			for from := range to {
				size.Name, size.Calls = fmt.Sprint("new ", len(all)), []lsnd.Call{ports[from], ports[to]}
				all = append(all, lsnd.Network{Services: append(slices.Clip(n.Services), size)})
			}
		}
	}
	return all
}
