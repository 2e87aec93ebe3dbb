package units

import (
	"slices"
	"testing"
)

func TestSymbolsBecomeWords(t *testing.T) {
	for text, want := range map[string][]string{
		"Rate ($/40')":     {"rate", "usd", "ffe"},
		"RateUSD per 20ft": {"rate", "usd", "per", "teu"},
		"HK$/TEU":          {"othercurrency", "teu"},
		"# of ships":       {"number", "of", "ships"},
		"TEU p.a.":         {"teu", "year"},
		"'000 TEU":         {"thousand", "teu"},
		"14,000 TEU":       {"14", "000", "teu"},
	} {
		if got := Words(text); !slices.Equal(got, want) {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestEachDimensionComesFromTheFirstTextThatNamesIt(t *testing.T) {
	demand := Measure{Dimensions: []Dimension{Cargo.NamedAs(TEU), Frequency.NamedAs(PerYear), Scale}}
	const unclear = 0
	for _, test := range []struct {
		header, title string
		want          float64
	}{
		{"FFEPerWeek", "", 2 * 52},
		{"40ft a month", "TEU per year", 2 * 12},
		{"Volume offered (TEU)", "Weekly demand", 52},
		{"TEU", "", unclear},
		{"TEU or FFE per week", "", unclear},
		{"tons per week", "TEU", unclear},
		{"kTEU per year", "", unclear},
		{"TEU per year", "In thousands", unclear},
	} {
		conversion, isClear := demand.From(Words(test.header), Words(test.title))
		if isClear != (test.want != unclear) || (isClear && conversion.Apply(1) != test.want) {
			t.Errorf("%q under %q gives %v, want %v", test.header, test.title, conversion, test.want)
		}
	}
}
