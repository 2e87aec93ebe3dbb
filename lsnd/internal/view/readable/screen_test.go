package readable

import (
	"strings"
	"testing"

	"linerlab/lsnd/internal/files/table"
)

func TestScreensAreWordedAndDocumentsKeepTheirNames(t *testing.T) {
	grid := table.Grid{Columns: []table.Column{
		{Name: "network", Texts: []string{"profit_usd_per_year"}},
		{Name: "profit_usd_per_year", Numeric: true, Numbers: []float64{1_234_567_890.25}},
		{Name: "served", Numeric: true, Numbers: []float64{0.00001}},
		{Name: `my "own" <b>`, Texts: []string{"x"}},
	}}
	for _, format := range []struct {
		text  string
		parts []string
	}{
		{Text(grid, 1), []string{"Profit (M USD a year)", "1,234.6", "<0.1%", "\nprofit_usd_per_year ", `my "own" <b>`}},
		{HTML(grid, 1), []string{"(M USD a year)", "1,234.6", "&lt;0.1%", `title="profit_usd_per_year"`, `title="my &#34;own&#34; &lt;b&gt;"`}},
		{Markdown(grid), []string{`| profit\_usd\_per\_year | served |`, "1,234,567,890"}},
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
		page := HTML(table.Grid{Columns: []table.Column{{Name: "calls_added", Texts: []string{text}}}}, 1)
		if strings.Contains(page, "nowrap") == mayWrap {
			t.Errorf("%q should wrap: %t, in\n%s", text, mayWrap, page)
		}
	}
}

func TestEachMeasureHasItsOwnUnit(t *testing.T) {
	grid := table.Grid{Columns: []table.Column{
		{Name: "measure", Texts: []string{"profit_usd_per_year", "served", "ships", "my_score"}},
		{Name: "value", Numeric: true, Numbers: []float64{1_234_567_890, 0.9312, 91, 0.25}},
	}}
	var got []string
	for _, row := range linesOf(OnScreen(grid), strings.Clone) {
		got = append(got, strings.Join(row, ": "))
	}
	const want = "Measure: Value, Profit (M USD a year): 1,234.6, Served: 93.1%, Ships: 91, my_score: 0.25"
	if strings.Join(got, ", ") != want {
		t.Errorf("the rows are %q, want %s", got, want)
	}
}

func TestTextIsNotTakenForMarkup(t *testing.T) {
	grid := table.Grid{Columns: []table.Column{{Name: "name", Texts: []string{`=1+1 <b>&_%|\input`}}}}
	for format, pair := range map[string][2]string{
		"HTML":     {HTML(grid, 1), "&lt;b&gt;&amp;"},
		"Markdown": {Markdown(grid), `\<b\>\&\_%\|\\input`},
	} {
		if !strings.Contains(pair[0], pair[1]) {
			t.Errorf("%s lacks %s:\n%s", format, pair[1], pair[0])
		}
	}
}
