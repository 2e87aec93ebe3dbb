package lsnd_test

import (
	"math"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/testkit/reference"
)

func TestMain(m *testing.M) {
	if err := os.Setenv("LINERLAB_STORE", "off"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func wantNear(t testing.TB, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %.4f, want %.4f", what, got, want)
	}
}

func wantError(t *testing.T, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("want an error with %q, got: %v", part, err)
		}
	}
}

// Records rounds numbers, so they are compared by their bits.
func wantSameFrame(t *testing.T, what string, got, want dataframe.DataFrame) {
	t.Helper()
	if got.Err != nil || !reflect.DeepEqual(got.Records(), want.Records()) {
		t.Fatalf("%s differs:\n%v\n%v", what, got, want)
	}
	for _, name := range want.Names() {
		wanted := want.Col(name).Float()
		for i, value := range got.Col(name).Float() {
			if value != wanted[i] && !math.IsNaN(value) {
				t.Fatalf("%s, column %s, row %d is %v, want %v", what, name, i, value, wanted[i])
			}
		}
	}
}

func profit(c lsnd.Case, n lsnd.Network) float64 { return must(lsnd.Evaluate(c, n)).Profit() }

func folder(t testing.TB, files map[string]string) string {
	dir := filepath.Join(t.TempDir(), "my case")
	check(os.Mkdir(dir, 0o777))
	for name, text := range files {
		check(os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666))
	}
	return dir
}

// The tiny case can be checked on paper. Its ships and costs are the paper's.
var tinyFiles = map[string]string{
	"ports.csv":     "port,region\nEast,Asia\nWest,Europe\nIsle,Europe\n",
	"distances.csv": "origin,destination,nm\nEast,West,5000\nWest,Isle,100\nEast,Isle,5100\n",
	"demand.csv":    "origin,destination,teu_per_year,usd_per_teu\nEast,West,250000,1000\nEast,Isle,10000,2000\nWest,East,50000,500\n",
}

func tinyCase(t testing.TB) lsnd.Case { return must(lsnd.ReadCase(folder(t, tinyFiles))) }

func tinyNetwork() lsnd.Network {
	return lsnd.Network{Name: "tiny", Services: []lsnd.Service{
		{Name: "Trunk", Capacity: 4000, Calls: lsnd.Calls("East", "West")},
		{Name: "Spoke", Kind: lsnd.Feeder, Capacity: 200, Calls: lsnd.Calls("West", "Isle")},
	}}
}

// The trunk carries 208,000 TEU westbound, with four ships at 20 kn.
const (
	tinyRevenue = 198_000*1000 + 10_000*2000 + 50_000*500
	tinyMoves   = 248_000*350 + 10_000*(350+250)
	tinyShips   = 4*8_100_000 + 2_250_000
	tinyFuel    = 52 * (10_000*83.002 + 200*16.667)
	tinyCalls   = 52 * (2*25_000 + 2*15_000)
	tinyProfit  = tinyRevenue - tinyMoves - tinyShips - tinyFuel - tinyCalls
)

func americas() lsnd.Case {
	return must(lsnd.ReadCase(filepath.Join(reference.Checkout(), "datasets", "examples", "americas")))
}

func linerlib(t testing.TB, instance string, level lsnd.Level) lsnd.Case {
	return must(lsnd.ReadLinerlib(reference.Path(t, "linerlib", "data"), instance, level))
}

func published(t testing.TB, instance string) (lsnd.Case, lsnd.Network) {
	c := linerlib(t, instance, lsnd.Base)
	return c, must(lsnd.ReadNetwork(c, reference.Path(t, "linerlib", "networks", instance+".csv")))
}

func saved(t testing.TB, n lsnd.Network) string {
	path := filepath.Join(t.TempDir(), "network.csv")
	check(n.Write(path))
	return path
}

func exported(t testing.TB, c lsnd.Case) string {
	dir := t.TempDir()
	check(c.Write(dir))
	return dir
}
