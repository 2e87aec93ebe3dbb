package names

import (
	"math"
	"testing"

	"linerlab/lsnd/internal/model"
)

func TestOnlyCloseNamesAreSuggested(t *testing.T) {
	candidates := []string{"Rotterdam", "West", "Los Angeles", "oil", "Kobe", "A"}
	for typed, want := range map[string]string{
		"Roterdam": "Rotterdam", "Wets": "West", "Port of Los Angeles": "Los Angeles", "oli": "oil", "Rott": "Rotterdam",
		"Amsterdam": "", "Oakland": "", "petrol": "", "Lome": "", "B": "", "": "",
	} {
		got, found := Nearest(typed, candidates)
		if got != want || found != (want != "") {
			t.Errorf("%q gives %q, want %q", typed, got, want)
		}
	}
}

func TestPortsAreFoundByAnyOfTheirNames(t *testing.T) {
	ports := NewPortIndex([]model.Port{
		{Name: "Gothenburg", Code: "SEGOT"},
		{Name: "MXZLO", Alias: "Manzanillo"},
		{Name: "PAMIT", Alias: "Manzanillo"},
	})
	for _, name := range []string{"Gothenburg", " GOTHENBURG", "se got", "Göteborg"} {
		at, found := ports.Find(name)
		if !found || at != 0 {
			t.Errorf("%q gives %d, %v", name, at, found)
		}
	}
	cause, _ := ports.Unknown("Manzanillo")
	if ports.Has("Manzanillo") || cause != `"Manzanillo" fits several ports` {
		t.Errorf("a shared name gives %q", cause)
	}
}

func TestNumbersAreWrittenBeyondDoubt(t *testing.T) {
	for want, value := range map[string]float64{
		"1.2150": 1.215, "-999.9990": -999.999, "0.215": 0.215, "1000.215": 1000.215, "1.86": 1.86, "": math.NaN(),
	} {
		if got := FormatNumber(value); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
