package report_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/report"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestSavedResultKeepsDigitsAndText(t *testing.T) {
	const name = `=HYPERLINK("x")<script>`
	n, dir := lsnd.PaperBest(), t.TempDir()
	n.Name, n.Services[0].Name = name, name
	result := must(lsnd.Evaluate(lsnd.AsiaEurope(), n))
	if err := report.SaveResult(dir, result); err != nil {
		t.Fatal(err)
	}
	read := func(file string) string { return string(must(os.ReadFile(filepath.Join(dir, file)))) }
	var saved lsnd.Summary
	if err := json.Unmarshal([]byte(read("result.json")), &saved); err != nil || saved.Profit != result.Profit() {
		t.Errorf("result.json has %v, %v", saved.Profit, err)
	}
	if page := read("report.html"); strings.Contains(page, "<script>") || strings.Contains(page, "://") || strings.Count(page, `src="data:image/`) != 3 {
		t.Error("the page has markup of the user's, needs other files, or lacks its figures")
	}
	if strings.Contains(read("services.csv"), "\n\"=") {
		t.Error("a spreadsheet would run the name")
	}
	c := must(lsnd.ReadCase(filepath.Join(dir, "inputs")))
	for _, file := range []string{"network.csv", "results.xlsx"} {
		again := must(lsnd.ReadNetwork(c, filepath.Join(dir, file)))
		if again.Services[0].Name != name || again.Services[0].Ships != 0 || must(lsnd.Evaluate(c, again)).Profit() != result.Profit() {
			t.Errorf("%s has %+v", file, again.Services[0])
		}
	}
}

func TestTableNamesStayInTheirFolder(t *testing.T) {
	dir := t.TempDir()
	if err := report.SaveTables(dir, lsnd.Table{Name: "../a b", Frame: lsnd.LeverTable()}); err != nil {
		t.Fatal(err)
	}
	if files := must(filepath.Glob(filepath.Join(dir, "a_b.*"))); len(files) != 3 {
		t.Errorf("wrote %v", files)
	}
}

func TestAFrameReplacesItsLaTeXOfTheFirstReleaseAndNoOther(t *testing.T) {
	frame := lsnd.AsiaEurope().Ships().Select([]string{"class", "capacity_teu"})
	for header, isReplaced := range map[string]bool{`class & capacity\_teu`: true, "My & own": false} {
		path := filepath.Join(t.TempDir(), "ships.tex")
		noError(t, os.WriteFile(path, []byte("\\begin{tabular}{lr}\n\\hline\n"+header+" \\\\\n\\hline\n"), 0o644))
		if err := report.SaveFrame(path, frame); (err == nil) != isReplaced {
			t.Errorf("over the header %s: %v", header, err)
		}
	}
}

func ExampleSaveFrame() {
	path := filepath.Join(os.TempDir(), "maersk-services.tex")
	result := must(lsnd.Evaluate(lsnd.AsiaEurope(), lsnd.Maersk()))
	fmt.Println(report.SaveFrame(path, result.Services()), os.Remove(path))
	// Output: <nil> <nil>
}
