package page

import (
	"encoding/json"
	"math"
	"slices"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/files/table"
)

func TestValuesLoseOnlyTheirNoise(t *testing.T) {
	data, err := json.Marshal(values{7499.999999999997, 1_000_000_100.25, math.NaN(), math.Inf(-1)})
	if want := "[7500,1000000100.25,null,-1e+300]"; err != nil || string(data) != want {
		t.Errorf("got %s, %v; want %s", data, err, want)
	}
}

func TestATimetableSortsByTheHourOfTheWeek(t *testing.T) {
	got := sortValues(table.Column{Name: "arrival_utc", Texts: []string{"Tue 14:30", "Mon 00:00", "Fri 01:00"}})
	if want := (values{24 + 14.5, 0, 4*24 + 1}); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestEqualTablesArePackedOnce(t *testing.T) {
	packs := newScriptData(lsnd.AsiaEurope()).Packs
	for _, nm := range []float64{1, 2, 1} {
		grid := table.Build("legs", []float64{nm}).Number("nm", func(nm float64) float64 { return nm }).Grid
		if _, err := packs.addTable(newTable("Legs", "", grid)); err != nil {
			t.Fatal(err)
		}
	}
	if len(packs.byKey) != 2 {
		t.Errorf("there are %d packs", len(packs.byKey))
	}
}

func TestAPortsNameIsNotTakenForAUnit(t *testing.T) {
	for header, want := range map[string][2]string{
		"Profit (M USD a year)": {"Profit", "M USD a year"},
		"Portland (USPDX)":      {"Portland (USPDX)", ""},
	} {
		if title, unit := splitHeader(header, table.Column{Name: "Portland (USPDX)"}); [2]string{title, unit} != want {
			t.Errorf("%s is split into %q and %q", header, title, unit)
		}
	}
}
