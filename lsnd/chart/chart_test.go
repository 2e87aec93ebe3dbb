package chart

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"

	"gonum.org/v1/plot/vg"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/testkit/reference"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestEveryChartDrawsInEveryFormat(t *testing.T) {
	c, ctx, settings := must(lsnd.ReadCase("../../datasets/examples/americas")), t.Context(), lsnd.StudySettings{Store: &lsnd.Store{}}
	best := must(lsnd.Design(ctx, c, lsnd.DesignSettings{Evaluations: 500, Store: &lsnd.Store{}}))
	staged := must(lsnd.Design(ctx, c, lsnd.DesignSettings{Method: lsnd.Composite, Evaluations: 500, Store: &lsnd.Store{}}))
	n, none := best.Network(), must(lsnd.Evaluate(c, lsnd.Network{}))
	grid := must(lsnd.Sweep(ctx, c, n, settings, lsnd.Vary(lsnd.OilPrice, 400, 600), lsnd.Vary(lsnd.Speed, 19.3, 20)))
	single := must(lsnd.Sweep(ctx, c, n, settings, lsnd.Vary(lsnd.OilPrice, 400)))
	for want, f := range map[string]*Figure{
		"Buenos Aires": Map(best), "Port not called at": Map(none), "clusters": ClusterMap(must(lsnd.Cluster(c))),
		"Demand (TEU a year)": Demand(c.Ports(), c.Demand()), "Assumed: 91": Provenance(c.Ports(), c.Distances()),
		"Speed (knots)": SpeedCost(best, n.Services[0].Name), "Spare capacity": LegLoads(best, n.Services[0].Name),
		"Networks evaluated": Convergence(best, staged), "E.3.1": Stages(staged), "Amount (M USD a year)": Waterfall(best), "Profit by item": Waterfall(none),
		"Gap in profit": Gap(staged, best), "Speed 20 knots": Sensitivity(grid, "profit"), "Ships against oil price": Sensitivity(single, "ships"),
		"Oil price (USD per ton)": HeatMap(grid, "profit"), "Median": Risk(single), "Count": Histogram(c.Distances(), "nm"),
		"Oil price 400 to 600 USD per ton": Tornado(must(lsnd.Tornado(ctx, c, n, settings, lsnd.Vary(lsnd.OilPrice, 400, 600)))),
		"&lt;b&gt;":                        Lines(best.History(), "seconds", "best_usd_per_year").Titled("<b>"),
	} {
		for format, mark := range map[string]string{"png": "\x89PNG", "pdf": "%PDF", "svg": want} {
			if data, err := f.Encode(format); err != nil || !bytes.Contains(data, []byte(mark)) || (format == "svg" && bytes.Contains(data, []byte("NaN"))) {
				t.Errorf("%s as %s: %v", want, format, err)
			}
		}
	}
	for i, f := range []*Figure{Map(best, "X"), LegLoads(best, "X"), SpeedCost(best, "X"), Convergence(none), Stages(best),
		HeatMap(single, "profit"), Sensitivity(grid, "X"), Tornado(grid), Histogram(c.Ports(), "port"), {}} {
		if f.Save(filepath.Join(t.TempDir(), "f.png")) == nil {
			t.Errorf("figure %d should fail", i)
		}
	}
}

func TestChartsDrawForLinerlib(t *testing.T) {
	c := must(lsnd.ReadLinerlib(reference.Path(t, "linerlib", "data"), "Pacific", lsnd.Base))
	result := must(lsnd.Evaluate(c, must(lsnd.ReadNetwork(c, reference.Path(t, "linerlib", "networks", "Pacific.csv")))))
	for want, f := range map[string]*Figure{
		"2,400 FFE": Map(result), "clusters": ClusterMap(must(lsnd.Cluster(c))), "FFE a week": Demand(c.Ports(), c.Demand()),
		"Speed sailed": SpeedCost(result, "S10"), "shadow price per FFE": LegLoads(result, "S10"), "Rejected cargo": Waterfall(result),
	} {
		if data, err := f.Encode("svg"); err != nil || !bytes.Contains(data, []byte(want)) {
			t.Errorf("%s: %v", want, err)
		}
	}
}

func TestCrowdedLabelsDoNotCollide(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	labels := make([]label, 14)
	for i := range labels {
		labels[i].name = "Port"
		labels[i].at = vg.Point{X: 180 + 40*vg.Length(r.Float64()), Y: 180 + 40*vg.Length(r.Float64())}
	}
	all := placeLabels(labels, newClutter(vg.Rectangle{Max: vg.Point{X: 400, Y: 400}}), func(string) vg.Length { return 40 })
	for i, p := range all {
		for _, q := range all[:i] {
			if apart := p.box.Min.Sub(q.box.Min); max(apart.X, -apart.X) < 40 && max(apart.Y, -apart.Y) < labelSize {
				t.Errorf("%v and %v collide", p.box, q.box)
			}
		}
	}
	if len(all) != len(labels) {
		t.Errorf("%d labels were placed", len(all))
	}
}

func ExampleMap() {
	result, err := lsnd.Evaluate(lsnd.AsiaEurope().With(lsnd.SuezClosed()), lsnd.Maersk())
	if err != nil {
		panic(err)
	}
	path := filepath.Join(os.TempDir(), "round-the-cape.pdf")
	fmt.Println(Map(result, "AE2", "AE7").Titled("Round the Cape").Save(path), os.Remove(path))
	// Output: <nil> <nil>
}
