package lsnd

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"
	"pgregory.net/rapid"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/study/store"
	"linerlab/lsnd/internal/view/frame"
)

// awkwardName is made of what frames, spreadsheets, XML or the reader take for something else.
var awkwardName = rapid.Custom(func(t *rapid.T) string {
	pieces := []string{
		"NaN", "NA", "null", "TRUE", "Inf", "1e5", "007", "1,5", "Total", "sum", "port", "origin", "Note:", "#N/A", "# ", "*",
		"_x0041_", "_x005F_", "_x000D", "_", "=", "+", "-", "@", "'", `"`, `="a"`, ",", ";", "|", "\t", "\n", "\r", " ", "(", ")",
		"<b>", "&amp;", "\x01", "\x1a", "\ufeff", "\uffff", "\u200b", "\u00a0", "e\u0301", "ميناء", "港", "🚢", "Bay", "Bay", "Cove",
	}
	return strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 1, 3).Draw(t, "pieces"), "")
})

// anyMagnitude reaches from next to nothing to the limit, with digits that could be misread.
var anyMagnitude = rapid.OneOf(
	rapid.SampledFrom([]float64{1e-300, 1e-9, 1.215, 12.345, 1000, 1e9, 2e10, 1e12}),
	rapid.Float64Range(1e-300, 1e12),
	rapid.Float64Range(1, 5000),
)

// typedCase writes tables as a user might, and reads them. Many such cases are refused.
func typedCase(t *rapid.T, dir string) (Case, error) {
	name := func(plain string) string { return rapid.OneOf(rapid.Just(plain), awkwardName).Draw(t, plain) }
	number := func(usual float64) string {
		return fmt.Sprintf("%.17e", rapid.OneOf(rapid.Just(usual), anyMagnitude).Draw(t, "number"))
	}
	oneOf := func(texts ...string) string { return rapid.SampledFrom(texts).Draw(t, "choice") }
	a, b := name("Here"), name("There")
	tables := map[string][][]string{
		"ports": {
			{"port", "region", "other_name", "latitude", "longitude", "call_usd", "handling_usd_per_teu", "handling_usd_per_ffe"},
			{a, name("North"), name("Hither"), "53.55", "9.95", number(0), number(0), number(0)},
			{b, "South", "", "59.9", "10.73", "0", "0", "0"},
		},
		"distances": {{"origin", "destination", oneOf("nm", "km")}, {a, b, number(900)}},
		"demand": {
			{"origin", "destination", oneOf("teu_per_year", "teu_per_week", "ffe_per_week"), oneOf("usd_per_teu", "usd_per_ffe"), "source"},
			{a, b, number(900), oneOf(number(1500), ""), name("given")},
		},
		"ships": {
			{"class", "capacity_teu", oneOf("charter_usd_per_day", "capital_usd_per_year"), "operating_usd_per_year"},
			{name("Panamax"), "4000", number(20000), number(1e6)},
		},
		"parameters": {{"parameter", "value"}, {"name", name("mine")}, {"oil_usd_per_ton", number(500)}},
	}
	if rapid.Bool().Draw(t, "weekly") {
		tables["parameters"] = append(tables["parameters"], []string{"rules", "linerlib"})
		ships := tables["ships"]
		ships[0] = append(ships[0], "min_knots", "max_knots", "design_knots", "design_tons_per_day")
		ships[1] = append(ships[1], "10", "20", "16", number(50))
	}
	for file, records := range tables {
		var text bytes.Buffer
		if err := csv.NewWriter(&text).WriteAll(records); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(filepath.Join(dir, file+".csv"), text.Bytes(), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return ReadCase(dir)
}

func wantSameCase(t *rapid.T, path string, want Case) {
	got, err := ReadCase(path)
	if err != nil {
		t.Fatalf("%s does not open: %v", filepath.Base(path), err)
	}
	// FFE a week are saved as TEU a year, which can move their last bit.
	if q := want.data.Demands; want.Unit() == "ffe" && len(q) > 0 && scalar.EqualWithinULP(got.data.Demands[0].Quantity, q[0].Quantity, 1) {
		got.data.Demands[0].Quantity = q[0].Quantity
	}
	// The hash has all names but the case's own.
	if got.Name() != want.Name() || store.CaseHash(got.data) != store.CaseHash(want.data) {
		t.Fatalf("%s opens as\n%#v\nwant\n%#v", filepath.Base(path), *got.data, *want.data)
	}
}

func TestWhateverACaseHoldsOpensAgain(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		dir := t.TempDir()
		c, err := typedCase(r, t.TempDir())
		if err != nil {
			r.Skip(err)
		}
		// A run saves its inputs from their frames.
		for _, saved := range c.Tables() {
			if err := table.WriteFile(filepath.Join(dir, "inputs", saved.Name+".csv"), frame.Read(saved.Frame).CSV()); err != nil {
				r.Fatal(err)
			}
		}
		wantSameCase(r, filepath.Join(dir, "inputs"), c)

		levers := []Lever{Demand(1), Demand(90), Rates(90), OilPrice(1e12)}
		levered := c.With(rapid.SampledFrom(levers).Draw(r, "lever"))
		for _, path := range []string{filepath.Join(dir, "case"), filepath.Join(dir, "case.xlsx")} {
			if err := levered.Write(path); err == nil {
				wantSameCase(r, path, levered)
			} else if levered.levers[0] == Demand(1) {
				r.Fatal(err)
			}
		}
	})
}

func TestWhateverANetworkIsCalledItOpensAgain(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		dir, port := t.TempDir(), awkwardName.Draw(r, "port")
		c, err := NewCase(CaseFrames{
			Ports: frame.From(table.Grid{Columns: []table.Column{
				{Name: "port", Texts: []string{port, "Oslo"}},
				{Name: "latitude", Texts: []string{"53.55", "59.9"}},
				{Name: "longitude", Texts: []string{"9.95", "10.73"}},
			}}),
			Demand: frame.From(table.Grid{Columns: []table.Column{
				{Name: "origin", Texts: []string{port}}, {Name: "destination", Texts: []string{"Oslo"}}, {Name: "teu_per_week", Texts: []string{"900"}},
			}}),
		})
		if err != nil {
			r.Skip(err)
		}
		calls := Calls(c.data.Ports[0].Name, "Oslo")
		n := Network{Services: []Service{{Name: awkwardName.Draw(r, "service"), Kind: Main, Capacity: 4000, Calls: calls}}}
		// Reading tidies the spaces and accents of a program's name, but loses no service.
		n, err = NewNetwork(c, n.Frame())
		if err != nil || len(n.Services) != 1 || !reflect.DeepEqual(n.Services[0].Calls, calls) {
			r.Fatalf("the frame gives %#v, %v", n.Services, err)
		}
		var book bytes.Buffer
		grid := frame.Read(n.Frame()).Grid
		grid.Name = "network"
		if err := table.WriteWorkbook(&book, []table.Grid{grid}); err != nil {
			r.Fatal(err)
		}
		for file, data := range map[string][]byte{"network.csv": grid.CSV(), "results.xlsx": book.Bytes()} {
			path := filepath.Join(dir, file)
			if err := os.WriteFile(path, data, 0o666); err != nil {
				r.Fatal(err)
			}
			if got, err := ReadNetwork(c, path); err != nil || !reflect.DeepEqual(got.Services, n.Services) {
				r.Fatalf("%s opens as %#v, %v", file, got.Services, err)
			}
		}
	})
}
