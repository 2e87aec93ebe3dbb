package lever

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/testkit/reference"
)

func manualPage(t *testing.T, name string) string {
	t.Helper()
	page, err := os.ReadFile(filepath.Join(reference.Checkout(), "docs", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(page)
}

func TestTheManualNamesEveryLever(t *testing.T) {
	page := manualPage(t, "scenarios.md")
	for _, kind := range All {
		isParameter := kind.parameter != nil && kind.parameter.Lever.Name == "" // the table of parameters has those
		if !isParameter && !strings.Contains(page, "`"+kind.Name+"`") && !strings.Contains(page, "`"+kind.Name+kind.Suffix+"`") {
			t.Errorf("scenarios.md lacks the lever %s", kind.Name)
		}
	}
}

func TestTheManualHasTheTableOfParameters(t *testing.T) {
	var want strings.Builder
	want.WriteString("| parameter | unit | paper | LINERLIB | lever | meaning |\n| --- | --- | --: | --: | --- | --- |\n")
	for _, p := range model.Parameters {
		paper, linerlib := p.Text(p.Default(model.PaperRules)), p.Text(p.Default(model.LinerlibRules))
		for _, value := range []*string{&paper, &linerlib} {
			if p.IsAssumed && *value != "0" {
				*value += " (assumed)"
			}
		}
		fmt.Fprintf(&want, "| `%s` | %s | %s | %s | %s | %s |\n", p.Name, p.UnitText(), paper, linerlib, p.Lever.Name, p.Meaning)
	}
	if !strings.Contains(manualPage(t, "formats.md"), "\n"+want.String()+"\n") {
		t.Errorf("formats.md should have this table:\n%s", want.String())
	}
}
