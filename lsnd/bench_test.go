package lsnd_test

import (
	"context"
	"fmt"
	"path/filepath"
	"testing"
	"time"

	"gonum.org/v1/gonum/stat/distuv"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/testkit/crowded"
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

// The paper's case has 58 ports and 1,934 pairs. Ten times the pairs need 140 ports.
func BenchmarkScale(b *testing.B) {
	for _, size := range [][2]int{{58, 1934}, {140, 1934}, {140, 19_340}, {580, 1934}, {580, 19_340}} {
		dir, file := b.TempDir(), filepath.Join(b.TempDir(), "network.csv")
		check(crowded.Write(dir, file, size[0], size[1]))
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
			n := must(lsnd.ReadNetwork(c, file))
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
