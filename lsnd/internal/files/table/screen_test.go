package table

import (
	"strings"
	"testing"
)

func TestScreensAreWordedAndDocumentsKeepTheirNames(t *testing.T) {
	grid := Grid{Columns: []Column{
		{Name: "network", Texts: []string{"profit_usd_per_year"}},
		{Name: "profit_usd_per_year", Numeric: true, Numbers: []float64{1_234_567_890.25}},
		{Name: "served", Numeric: true, Numbers: []float64{0.00001}},
		{Name: `my "own" <b>`, Texts: []string{"x"}},
	}}
	for _, format := range []struct {
		text  string
		parts []string
	}{
		{grid.Text(1), []string{"Profit (M USD a year)", "1,234.6", "<0.1%", "\nprofit_usd_per_year ", `my "own" <b>`}},
		{grid.HTML(1), []string{"(M USD a year)", "1,234.6", "&lt;0.1%", `title="profit_usd_per_year"`, `title="my &#34;own&#34; &lt;b&gt;"`}},
		{grid.Markdown(), []string{`| profit\_usd\_per\_year | served |`, "1,234,567,890"}},
		{grid.LaTeX(), []string{`& profit\_usd\_per\_year & served &`, "1,234,567,890"}},
		{string(grid.CSV()), []string{",profit_usd_per_year,served,", "1234567890.25"}},
	} {
		for _, part := range format.parts {
			if !strings.Contains(format.text, part) {
				t.Errorf("%q is missing from\n%s", part, format.text)
			}
		}
	}
}

func TestAListOfPortsMayWrapButANameMayNot(t *testing.T) {
	for text, mayWrap := range map[string]bool{"Shenzhen Da Chan Bay": false, "Zeebrugge; Shenzhen Da Chan Bay; Shenzhen Chiwan": true} {
		page := Grid{Columns: []Column{{Name: "calls_added", Texts: []string{text}}}}.HTML(1)
		if strings.Contains(page, "nowrap") == mayWrap {
			t.Errorf("%q should wrap: %t, in\n%s", text, mayWrap, page)
		}
	}
}

func TestEachMeasureHasItsOwnUnit(t *testing.T) {
	grid := Grid{Columns: []Column{
		{Name: "measure", Texts: []string{"profit_usd_per_year", "served", "ships", "my_score"}},
		{Name: "value", Numeric: true, Numbers: []float64{1_234_567_890, 0.9312, 91, 0.25}},
	}}
	var got []string
	for _, row := range grid.OnScreen(4) {
		got = append(got, strings.Join(row, ": "))
	}
	const want = "Measure: Value, Profit (M USD a year): 1,234.6, Served: 93.1%, Ships: 91, my_score: 0.25"
	if strings.Join(got, ", ") != want {
		t.Errorf("the rows are %q, want %s", got, want)
	}
}
