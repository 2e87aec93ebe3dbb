package lsnd_test

import (
	"testing"
	"time"

	"linerlab/lsnd"
)

// BenchmarkManyScenarios gives the time of an evaluation over 20 scenarios, as a multiple
// of that in the base design of the same run.
func BenchmarkManyScenarios(b *testing.B) {
	cases := map[string]lsnd.Case{
		"time-off": lsnd.AsiaEurope(),
		"limits":   lsnd.AsiaEurope().WithLimitsFrom(lsnd.Maersk()).With(lsnd.TransitMargin(3)),
	}
	axes := []lsnd.Axis{lsnd.Range(lsnd.Demand, 0.525, 1.475, 0.05), lsnd.Range(lsnd.OilPrice, 310, 690, 20)}
	for _, clock := range []string{"time-off", "limits"} {
		for _, axis := range axes {
			b.Run(clock+"/"+axis[0].Name(), func(b *testing.B) {
				elapsed := map[string]time.Duration{}
				settings := lsnd.RobustSettings{TestDraws: -1, Design: lsnd.DesignSettings{Seed: 1, Evaluations: 20_000, Workers: 1}}
				settings.Design.Progress = func(p lsnd.Progress) { elapsed[p.Stage] = p.Elapsed }
				for b.Loop() {
					must(lsnd.DesignRobust(b.Context(), cases[clock], lsnd.Grid(axis), settings))
				}
				b.ReportMetric(float64(elapsed["all scenarios"])/float64(elapsed["base design"]), "times-one-scenario")
			})
		}
	}
}
