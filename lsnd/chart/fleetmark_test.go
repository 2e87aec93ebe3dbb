package chart

import (
	"bytes"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"linerlab/lsnd"
)

// studyCharts draws every chart of studies whose fleet goes down to a factor.
func studyCharts(t *testing.T, fleet float64) map[string]*Figure {
	c, n, ctx, settings := lsnd.AsiaEurope(), lsnd.PaperBest(), t.Context(), lsnd.StudySettings{Store: &lsnd.Store{}}
	fleets, oil := lsnd.Vary(lsnd.Fleet, fleet, 1.5), lsnd.Vary(lsnd.OilPrice, 400, 600)
	sweep := must(lsnd.Sweep(ctx, c, n, settings, fleets, oil))
	risk := must(lsnd.MonteCarlo(ctx, c, n, settings, 30,
		lsnd.Uncertain{Lever: lsnd.Fleet, Distribution: distuv.Uniform{Min: fleet, Max: 2}},
		lsnd.Uncertain{Lever: lsnd.OilPrice, Distribution: distuv.Normal{Mu: 500, Sigma: 50}}))
	return map[string]*Figure{
		"sensitivity": Sensitivity(sweep, "profit"),
		"heat map":    HeatMap(sweep, "profit"),
		"tornado":     Tornado(must(lsnd.Tornado(ctx, c, n, settings, fleets, oil))),
		"risk":        Risk(risk),
		"histogram":   Histogram(risk.Rows(), "ships"),
		"lines":       Lines(must(lsnd.Sweep(ctx, c, n, settings, fleets)).Table(), "fleet", "keep_routes_usd_per_year"),
		"gap":         Gap(must(lsnd.Evaluate(c.With(lsnd.Fleet(fleet), lsnd.OilPrice(400)), n)), must(lsnd.Evaluate(c, n))),
	}
}

func TestEveryChartOfAStudyMarksWhatIsOutsideTheFleet(t *testing.T) {
	for fleet, want := range map[float64]bool{0: true, 1: false} {
		for name, f := range studyCharts(t, fleet) {
			svg := bytes.ToLower(must(f.Encode("svg")))
			if marked := bytes.Contains(svg, []byte("outside the fleet")); marked != want {
				t.Errorf("with a fleet of %v, the %s is marked: %v", fleet, name, marked)
			}
		}
	}
}
