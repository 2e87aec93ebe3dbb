package lsnd_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/testkit/reference"
)

func TestTinyCaseOnPaper(t *testing.T) {
	r := must(lsnd.Evaluate(tinyCase(t), tinyNetwork()))
	wantNear(t, "profit", r.Profit(), tinyProfit, 0.01)
	for i, want := range []float64{tinyRevenue, -(248_000*350 + 10_000*300), -10_000 * 300, -tinyShips, -tinyFuel, -tinyCalls, 0, 0, 0, tinyProfit} {
		wantNear(t, r.ProfitAndLoss().Elem(i, 0).String(), r.ProfitAndLoss().Elem(i, 1).Float(), want, 0.01)
	}
	wantNear(t, "the full leg's shadow price", r.Legs().Col("shadow_price_usd_per_teu").Float()[0], 1000-350, 1e-3)
	wantNear(t, "eastbound utilisation", r.Legs().Col("utilisation").Float()[1], 50.0/208, 1e-9)
	wantNear(t, "days to the isle", r.Paths().Col("transit_days").Float()[1], (tinyTrunkLegHours+48+tinySpokeLegHours)/24, 1e-9)
	wantNear(t, "rejected cargo", r.Demand().Col("rejected_teu_per_year").Sum(), 52_000, 1e-6)
	wantNear(t, "West's throughput", r.Ports().Col("throughput_teu_per_year").Float()[1], 198_000+50_000+2*10_000, 1e-6)
	wantNear(t, "CO2", r.Emissions().Col("co2_tons_per_year").Sum(), tinyFuel/500*3.114, 1e-6)
	wantNear(t, "ships", r.Fleet().Col("ships").Sum(), 5, 0)
	if path := r.Paths().Col("path").Records()[1]; path != "East [Trunk] West [Spoke] Isle" {
		t.Errorf("the path is %s", path)
	}
}

func TestNoServicesGiveEmptyFrames(t *testing.T) {
	r := must(lsnd.Evaluate(tinyCase(t), lsnd.Network{}))
	for _, table := range r.Tables() {
		if table.Frame.Err != nil || (table.Name == "legs" && table.Frame.Nrow() != 0) || r.Profit() != 0 {
			t.Errorf("%s: %v", table.Name, table.Frame)
		}
	}
}

func TestBadNetworksAreRefused(t *testing.T) {
	for want, s := range map[string]lsnd.Service{
		`did you mean "West"`:  {Capacity: 4000, Calls: lsnd.Calls("East", "Wets")},
		"twice in a row":       {Capacity: 4000, Calls: lsnd.Calls("East", "West", "West")},
		"at least two calls":   {Capacity: 4000},
		"cannot sail weekly":   {Kind: lsnd.Feeder, Capacity: 200, Calls: lsnd.Calls("East", "West")},
		"must be above 0":      {Calls: lsnd.Calls("East", "West")},
		"unknown kind":         {Kind: "tramp", Capacity: 4000},
		"over the limit of 50": {Capacity: 4000, Calls: make([]lsnd.Call, 501)},
	} {
		_, err := lsnd.Evaluate(tinyCase(t), lsnd.Network{Services: []lsnd.Service{s}})
		wantError(t, err, "service S1", want)
	}
	_, err := lsnd.Evaluate(lsnd.Case{}, lsnd.Network{})
	wantError(t, err, "the case is empty")
}

func randomNetwork(c lsnd.Case, seed uint64) (n lsnd.Network) {
	r, ports := rand.New(rand.NewPCG(seed, 0)), c.Ports().Col("port").Records()
	for len(n.Services) < 9 {
		s := lsnd.Service{Name: fmt.Sprint("R", len(n.Services)), Kind: lsnd.Main, Capacity: float64(4000 + 500*r.IntN(21))}
		first, span := 0, len(ports)
		if r.IntN(3) == 0 {
			s.Kind, s.Capacity, first, span = lsnd.Feeder, float64(200+100*r.IntN(30)), r.IntN(len(ports)-6), 6
		}
		for range 2 + r.IntN(min(span, 10)) {
			s.Calls = append(s.Calls, lsnd.Call{Port: ports[first+r.IntN(span)]})
		}
		if _, err := lsnd.Evaluate(c, lsnd.Network{Services: []lsnd.Service{s}}); err == nil && s.Calls[0] != s.Calls[len(s.Calls)-1] {
			n.Services = append(n.Services, s)
		}
	}
	return n
}

func TestAgreesWithTheChecker(t *testing.T) {
	c := lsnd.AsiaEurope()
	dir := exported(t, c)
	for i, n := range []lsnd.Network{lsnd.Maersk(), lsnd.Maersk(), lsnd.PaperBest(), lsnd.PaperBest(), randomNetwork(c, 1), randomNetwork(c, 2), randomNetwork(c, 3)} {
		oil := []float64{500, 150, 900}[i%3]
		t.Run(fmt.Sprint(n.Name, i), func(t *testing.T) {
			t.Parallel()
			want := reference.Check(t, "paper", dir, saved(t, n), "--oil", fmt.Sprint(oil))
			got := must(lsnd.Evaluate(c.With(lsnd.OilPrice(oil)), n)).Summary()
			t.Logf("differs by %.1e of revenue", (got.Profit-want.Profit)/got.Revenue)
			wantNear(t, "profit", got.Profit, want.Profit, 1e-8*got.Revenue)
			if got.WithinFleet != want.WithinFleet {
				t.Errorf("within the fleet: %v", got.WithinFleet)
			}
		})
	}
}

func TestPublishedLinerlibNetworks(t *testing.T) {
	// The figures are the checker's.
	for instance, want := range map[string]float64{"Baltic": 244_769.04, "WAF": 5_588_568.48, "Mediterranean": -1_943_223.48,
		"Pacific": 3_065_783.51, "WorldSmall_Fixed_Sep": 58_490_719.84, "EuropeAsia": 30_373_104.30, "WorldLarge": 32_045_855.66} {
		c, n := published(t, instance)
		r := must(lsnd.Evaluate(c, n))
		wantNear(t, instance, r.Profit(), want, 0.02)
		if bound := must(lsnd.UpperBound(c)); !r.Summary().WithinFleet || bound < want {
			t.Errorf("%s: %+v, bound %v", instance, r.Summary(), bound)
		}
	}
}

func TestLinerlibLevelsAndQuirks(t *testing.T) {
	_, n := published(t, "WAF")
	for _, level := range []lsnd.Level{lsnd.High, lsnd.Low} {
		want := reference.Check(t, "linerlib", "WAF", saved(t, n), "--level", string(level))
		got := must(lsnd.Evaluate(linerlib(t, "WAF", level), n)).Summary()
		if wantNear(t, string(level), got.Profit, want.Profit, 0.02); got.WithinFleet != want.WithinFleet {
			t.Errorf("%s: within the fleet: %v", level, got.WithinFleet)
		}
	}
	c := linerlib(t, "WorldSmall", "")
	if len(c.Notes()) != 1 || !slices.Contains(c.Demand().Col("ffe_per_week").Float(), 1.605) {
		t.Errorf("WorldSmall should be read as written, with a warning: %q", c.Notes())
	}
	_, err := lsnd.ReadLinerlib(reference.Path(t, "linerlib"), "Baltik", "")
	wantError(t, err, "choose from Baltic")
}

func TestRotsRoundTrip(t *testing.T) {
	c, n := published(t, "WorldSmall_Fixed_Sep")
	n.Services[0].Calls[0].AvoidSuez = true
	r, path := must(lsnd.Evaluate(c, n)), filepath.Join(t.TempDir(), "rots.json")
	check(os.WriteFile(path, must(r.Rots()), 0o666))
	wantSameFrame(t, "the network", must(lsnd.ReadNetwork(c, path)).Frame(), n.Frame())
	wantSameFrame(t, "its CSV", must(lsnd.ReadNetwork(c, saved(t, n))).Frame(), n.Frame())
}
