//go:build browser

package browsertest

import (
	"path/filepath"
	"slices"
	"testing"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/view/frame"
	"linerlab/lsnd/internal/view/readable"
	"linerlab/lsnd/report"
)

// Names that would do harm as markup, as a path's punctuation, or as a key of a JavaScript object.
const (
	hostile = `</script><img src=x onerror=console.error(1)>"'&amp;<!--`
	// A port's name cannot have the sign that separates calls.
	island = `<blink x="[Ocean] &lt;`
	feeder = "__proto__"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func frameOf(records ...[]string) dataframe.DataFrame {
	return dataframe.LoadRecords(records, dataframe.DetectTypes(false))
}

// pacific lies across the date line. Its ocean service has room for 52 × 4,000 = 208,000 TEU a year.
func pacific() lsnd.Case {
	return must(lsnd.NewCase(lsnd.CaseFrames{
		Name: hostile,
		Ports: frameOf(
			[]string{"port", "latitude", "longitude"},
			[]string{"Shanghai", "31.2", "121.9"},
			[]string{"Yokohama", "35.4", "139.7"},
			[]string{"Los Angeles", "33.7", "-118.2"},
			[]string{"Oakland", "37.8", "-122.3"},
			[]string{island, "21.3", "-157.9"},
		),
		Demand: frameOf(
			[]string{"origin", "destination", "teu_per_year", "usd_per_teu"},
			[]string{"Shanghai", "Los Angeles", "250000", "1500"},
			[]string{"Los Angeles", "Shanghai", "52000", "700.2"},
			[]string{"Los Angeles", "Yokohama", "9000", "700.1"},
			[]string{"Yokohama", "Oakland", "8000", "700.3"},
			[]string{"Shanghai", island, "10000", "3000"},
		),
	}))
}

func pacificNetwork() lsnd.Network {
	return lsnd.Network{
		Name: "plan " + hostile,
		Services: []lsnd.Service{
			{Name: hostile, Capacity: 4000, Calls: lsnd.Calls("Shanghai", "Los Angeles", "Yokohama")},
			{Name: feeder, Kind: lsnd.Feeder, Capacity: 500, Calls: lsnd.Calls("Los Angeles", island)},
		},
	}
}

func pacificResult() *lsnd.Result { return must(lsnd.Evaluate(pacific(), pacificNetwork())) }

func savedResult(t testing.TB, result *lsnd.Result) string {
	dir := t.TempDir()
	if err := report.SaveResult(dir, result); err != nil {
		t.Fatal(err)
	}
	return filepath.Join(dir, "report.html")
}

func savedStudy(t testing.TB, study *lsnd.Study) string {
	dir := t.TempDir()
	if err := report.SaveStudy(dir, study); err != nil {
		t.Fatal(err)
	}
	return filepath.Join(dir, "report.html")
}

// shown is a frame's column as any table on screen has it.
func shown(df dataframe.DataFrame, column string) []string {
	return readable.OnScreen(must(frame.Grid("", df)))[slices.Index(df.Names(), column)].Cells
}
