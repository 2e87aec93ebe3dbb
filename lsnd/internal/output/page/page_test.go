package page

import (
	"bytes"
	"encoding/xml"
	"strings"
	"testing"

	"linerlab/lsnd"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func shuttle() lsnd.Network {
	return lsnd.Network{
		Name:     "shuttle",
		Services: []lsnd.Service{{Name: "L1", Capacity: 8000, Calls: lsnd.Calls("Shanghai", "Rotterdam")}},
	}
}

func TestAResultAlwaysGivesTheSamePage(t *testing.T) {
	page := func() []byte { return must(must(OfResult(must(lsnd.Evaluate(lsnd.AsiaEurope(), shuttle())))).HTML()) }
	if !bytes.Equal(page(), page()) {
		t.Error("two pages of one result differ")
	}
}

func TestAPageSaysWhichRowsItLacks(t *testing.T) {
	oil := lsnd.Vary(lsnd.OilPrice, 400, 500, 600)
	p := must(OfStudy(must(lsnd.Sweep(t.Context(), lsnd.AsiaEurope(), shuttle(), lsnd.StudySettings{}, oil))))
	const lack = "the first 2 of 3 rows"
	if bytes.Contains(must(p.HTML()), []byte(" of 3 rows")) {
		t.Error("a whole page claims to lack rows")
	}
	p.mostRows = 2
	// Once for the summary, once for all rows, and once for the explorer.
	if got := bytes.Count(must(p.HTML()), []byte(lack)); got != 3 {
		t.Errorf("the page says %q %d times", lack, got)
	}
}

func TestTheScriptCannotEndItsOwnElement(t *testing.T) {
	script := strings.ToLower(string(loadAssets().Script))
	for _, text := range []string{"</script", "<!--", "\nimport "} {
		if strings.Contains(script, text) {
			t.Errorf("the script has %q", text)
		}
	}
}

func TestAnyNameLeavesAFigureWellFormed(t *testing.T) {
	var text string
	if err := xml.Unmarshal(portable([]byte("<text>a\x01b\xffc\uffff</text>")), &text); err != nil || text != "a\ufffdb\ufffdc\ufffd" {
		t.Errorf("got %q, %v", text, err)
	}
}
