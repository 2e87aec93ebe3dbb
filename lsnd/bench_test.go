package lsnd_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"gonum.org/v1/gonum/stat/distuv"

	"linerlab/lsnd"
)

func BenchmarkEvaluate(b *testing.B) {
	c := lsnd.AsiaEurope()
	for b.Loop() {
		profit(c, lsnd.PaperBest())
	}
}

func BenchmarkOilBySpeedGrid1000(b *testing.B) {
	c := lsnd.AsiaEurope()
	for b.Loop() {
		must(lsnd.Sweep(b.Context(), c, lsnd.PaperBest(), lsnd.StudySettings{}, lsnd.Range(lsnd.OilPrice, 10, 1000, 10), lsnd.Range(lsnd.Speed, 18, 22.5, 0.5)))
	}
}

func BenchmarkDemandDraws1000(b *testing.B) {
	c, spread := lsnd.AsiaEurope(), distuv.LogNormal{Sigma: 0.15}
	for b.Loop() {
		must(lsnd.MonteCarlo(b.Context(), c, lsnd.PaperBest(), lsnd.StudySettings{}, 1000,
			lsnd.Uncertain{Lever: lsnd.Westbound.Demand, Distribution: spread}, lsnd.Uncertain{Lever: lsnd.Eastbound.Demand, Distribution: spread}))
	}
}

func BenchmarkStoredDesign(b *testing.B) {
	settings := lsnd.DesignSettings{Evaluations: 10_000, Store: lsnd.OpenStore(b.TempDir())}
	must(lsnd.Design(b.Context(), lsnd.AsiaEurope(), settings))
	for b.Loop() {
		must(lsnd.Design(b.Context(), lsnd.AsiaEurope(), settings))
	}
}

// A part stores every row, however quick it was.
func BenchmarkStoredRows(b *testing.B) {
	c := tinyCase(b)
	for _, rows := range []float64{1000, 10_000} {
		b.Run(fmt.Sprint(rows), func(b *testing.B) {
			for b.Loop() {
				settings := lsnd.StudySettings{Store: lsnd.OpenStore(b.TempDir()), Part: 1, Parts: 1}
				must(lsnd.Sweep(b.Context(), c, tinyNetwork(), settings, lsnd.Range(lsnd.OilPrice, 1, rows, 1)))
			}
		})
	}
}

func BenchmarkCancelWorldLarge(b *testing.B) {
	c, n := published(b, "WorldLarge")
	var worst time.Duration
	for b.Loop() {
		ctx, cancel := context.WithTimeout(b.Context(), 3*time.Second)
		must(lsnd.Design(ctx, c, lsnd.DesignSettings{Start: n, Time: time.Hour}))
		deadline, _ := ctx.Deadline()
		worst = max(worst, time.Since(deadline))
		cancel()
	}
	b.ReportMetric(float64(worst.Milliseconds()), "ms-to-return")
}

// syntheticCase has ports on a line, and a dozen calls to a service. Each port is
// called at twice.
func syntheticCase(b *testing.B, ports, pairs int) (dir string, n lsnd.Network) {
	r := rand.New(rand.NewPCG(1, 0))
	var distances, demand strings.Builder
	distances.WriteString("origin,destination,nm\n")
	demand.WriteString("origin,destination,teu_per_year,usd_per_teu\n")
	for from := range ports {
		for to := range from {
			fmt.Fprintf(&distances, "P%d,P%d,%d\n", to, from, 10+(from-to)*10_000/ports)
		}
	}
	for _, pair := range r.Perm(ports * (ports - 1))[:pairs] {
		from := pair / (ports - 1)
		fmt.Fprintf(&demand, "P%d,P%d,%d,%d\n", from, (from+1+pair%(ports-1))%ports, r.IntN(120_000*ports/pairs), 800+r.IntN(2000))
	}
	for range 2 {
		for order := r.Perm(ports); len(order) > 1; order = order[min(12, len(order)):] {
			s := lsnd.Service{Capacity: 4000}
			for _, port := range order[:min(12, len(order))] {
				s.Calls = append(s.Calls, lsnd.Call{Port: fmt.Sprint("P", port)})
			}
			n.Services = append(n.Services, s)
		}
	}
	return folder(b, map[string]string{"distances.csv": distances.String(), "demand.csv": demand.String()}), n
}

// The paper's case has 58 ports and 1,934 pairs. Ten times the pairs need 140 ports.
func BenchmarkScale(b *testing.B) {
	for _, size := range [][2]int{{58, 1934}, {140, 1934}, {140, 19_340}, {580, 1934}} {
		dir, n := syntheticCase(b, size[0], size[1])
		name := fmt.Sprintf("%dports-%dpairs", size[0], size[1])
		b.Run("load/"+name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				must(lsnd.ReadCase(dir))
			}
		})
		b.Run("evaluate/"+name, func(b *testing.B) {
			b.ReportAllocs()
			c := must(lsnd.ReadCase(dir))
			var r *lsnd.Result
			for b.Loop() {
				r = must(lsnd.Evaluate(c, n))
			}
			full := 0.0
			for _, price := range r.Legs().Col("shadow_price_usd_per_teu").Float() {
				if price > 0 {
					full++
				}
			}
			b.ReportMetric(full, "full-legs")
			b.ReportMetric(r.Summary().Served, "served")
		})
	}
}
