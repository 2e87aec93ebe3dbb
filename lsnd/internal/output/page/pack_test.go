package page

import (
	"encoding/json"
	"math"
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
)

func TestValuesLoseOnlyTheirNoise(t *testing.T) {
	data, err := json.Marshal(values{7499.999999999997, 1_000_000_100.25, math.NaN(), math.Inf(-1)})
	if want := "[7500,1000000100.25,null,-1e+300]"; err != nil || string(data) != want {
		t.Errorf("got %s, %v; want %s", data, err, want)
	}
}

func TestATimetableSortsByTheHourOfTheWeek(t *testing.T) {
	// The second call is just before the end of the first week, and the third is in the second week.
	times := table.Column{Name: "arrival_utc", Texts: []string{"Tue 14:30", "Mon 00:00", "Fri 01:00"}}
	hours := table.Column{Name: "arrival_hour", Numeric: true, Numbers: []float64{38.5, 167.999, 168 + 97}}
	got := sortValues(table.Grid{Columns: []table.Column{times, hours}}, times)
	if want := (values{24 + 14.5, 0, 4*24 + 1}); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestEqualTablesArePackedOnce(t *testing.T) {
	packs := newScriptData(model.PaperRules).Packs
	for _, nm := range []float64{1, 2, 1} {
		grid := table.Build("legs", []float64{nm}).Number("nm", func(nm float64) float64 { return nm }).Grid
		packs.addTable(newTable("Legs", "", grid))
	}
	if len(packs.byKey) != 2 {
		t.Errorf("there are %d packs", len(packs.byKey))
	}
}

func TestAPortsNameIsNotTakenForAUnit(t *testing.T) {
	rows := table.Build("", []float64{2e8})
	for _, name := range []string{"profit_usd_per_year", "Portland (USPDX)"} {
		rows.Number(name, func(value float64) float64 { return value })
	}
	html := string(bandsHTML(newTable("", "", rows.Grid).onScreen(), 1))
	for _, want := range []string{">Profit <small>M USD a year</small>", ">Portland (USPDX) <small></small>"} {
		if !strings.Contains(html, want) {
			t.Errorf("%s lacks %s", html, want)
		}
	}
}

func TestAPieceThatCannotBePackedFailsThePage(t *testing.T) {
	p := Page{explore: func(data *scriptData) { addPack(data.Packs, math.NaN()) }}
	if _, err := p.HTML(); err == nil || !strings.Contains(err.Error(), "NaN") {
		t.Errorf("the error is %v", err)
	}
}
