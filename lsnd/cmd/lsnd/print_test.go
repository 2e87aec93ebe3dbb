//go:build print

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/go-gota/gota/dataframe"
	"github.com/go-gota/gota/series"

	"linerlab/lsnd"
	"linerlab/lsnd/report"
)

// These tests need pdflatex and pdftotext, which "scripts/test print" installs.

var offItsPage = regexp.MustCompile(`(?m)^.*(Overfull|Float too large|Missing character|undefined|multiply).*$`)

// printed compiles a body in the class article, without packages, and returns the PDF's text.
func printed(t *testing.T, options, body string) string {
	t.Helper()
	document := fmt.Sprintf("\\documentclass[%s]{article}\n\\begin{document}\n%s\n\\end{document}\n", options, body)
	if err := os.WriteFile("paper.tex", []byte(document), 0o644); err != nil {
		t.Fatal(err)
	}
	for range 2 { // the second time knows the labels
		if out, err := exec.Command("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex").CombinedOutput(); err != nil {
			t.Fatalf("%v\n%s", err, out[max(0, len(out)-2000):])
		}
	}
	if faults := offItsPage.FindAllString(string(must(os.ReadFile("paper.log"))), 5); faults != nil {
		t.Errorf("with the options %q:\n%s", options, strings.Join(faults, "\n"))
	}
	return string(must(exec.Command("pdftotext", "-layout", "paper.pdf", "-").Output()))
}

// wantAllFit inputs each file, and refers to its label. It returns the text, with single spaces.
func wantAllFit(t *testing.T, pattern string, count int) (text string) {
	t.Helper()
	files := must(filepath.Glob(pattern))
	if len(files) != count {
		t.Fatalf("%s has %v, want %d tables", pattern, files, count)
	}
	var body strings.Builder
	for _, file := range files {
		fmt.Fprintf(&body, "See \\ref{tab:%s}.\n\n\\input{%s}\n\n", strings.TrimSuffix(filepath.Base(file), ".tex"), file)
	}
	for _, options := range []string{"12pt", "10pt,a4paper"} {
		text = printed(t, options, body.String())
	}
	return strings.Join(strings.Fields(text), " ")
}

func wantParts(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("the PDF lacks %q", part)
		}
	}
}

func TestPrintThePapersTables(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "tables", "--evaluations", "500", "--out", "tables")
	text := wantAllFit(t, "tables/*.tex", 12)
	// The figures are the supplement's: the first distances, the first ship, and the first calls of Maersk's services.
	wantParts(t, text, "Table A.2: Distances", "Yokohama 96 188 333", "M1 4,000 208,000 4,500,000 3,600,000", "1 Yokohama Shenzhen Yantian Busan")
	if strings.Contains(text, ": Table") || strings.Contains(text, "_") {
		t.Error("a caption repeats its number, or a header is a column's name")
	}
}

func TestPrintAStudy(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "sweep", "--case", example, "--network", exampleNetwork(t), "--vary", "oil=300:900:100", "--vary", "panama=open,closed",
		"--response", "as-before,keep-routes,improve,redesign", "--max-changes", "2", "--evaluations", "100", "--seeds", "1:2", "--out", "study")
	wantParts(t, wantAllFit(t, "study/latex/*.tex", 3), "Oil price", "Means over 2 seeds")
}

func TestPrintEveryTableOfAResult(t *testing.T) {
	t.Chdir(t.TempDir())
	result := must(lsnd.Evaluate(lsnd.AsiaEurope(), lsnd.PaperBest()))
	tables := append(result.Tables(), lsnd.Table{Name: "levers", Frame: lsnd.LeverTable()})
	if err := report.SaveTables("tables", tables...); err != nil {
		t.Fatal(err)
	}
	wantAllFit(t, "tables/*.tex", len(tables))
}

func TestPrintAnAwkwardFrame(t *testing.T) {
	t.Chdir(t.TempDir())
	texts := []string{
		`[1] *a_b & 5% #{x} $y ~^ \input <|> "q" --`, "Gdańsk São Paulo Ålesund İzmir Hải Phòng Łeba Ørsta Þórshöfn Świnoujście Elbląg", "上海 Владивосток 🚢",
		strings.Repeat("W", 400), strings.Repeat("Mumbai > Rotterdam > ", 400) + "Last", "",
	}
	columns := []series.Series{series.New(texts, series.String, "my_"+strings.Repeat("long ", 40))}
	for i := range 30 {
		columns = append(columns, series.New([]float64{-1e15, 0.001, 1e300, 2, 3, 4}, series.Float, fmt.Sprintf("mine_%d_usd_per_year", i)))
	}
	if err := report.SaveFrame("frames/awkward.tex", dataframe.New(columns...)); err != nil {
		t.Fatal(err)
	}
	wantParts(t, wantAllFit(t, "frames/*.tex", 1), "Last", "Mine 29", "[U+4E0A]", "5%")
}

func TestPrintAFrameInsideAFloatAsEarlierReleasesDid(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := report.SaveFrame("ships.tex", lsnd.AsiaEurope().Ships()); err != nil {
		t.Fatal(err)
	}
	text := printed(t, "10pt", `\begin{table}\centering\caption{Mine}\input{ships}\end{table}`)
	if !strings.Contains(text, "Table 1: Mine") || strings.Contains(text, "Table 2") || !strings.Contains(text, "F15") {
		t.Errorf("the page is\n%s", text)
	}
}
