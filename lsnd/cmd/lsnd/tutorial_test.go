package main

import (
	"encoding/csv"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/go-gota/gota/dataframe"
	"github.com/go-gota/gota/series"

	"linerlab/lsnd/internal/testkit/reference"
)

// The tutorial's commands run in their order, and what it says of their results is true.
func TestTutorial(t *testing.T) {
	page := string(must(os.ReadFile(filepath.Join(reference.Checkout(), "docs", "tutorial.md"))))
	examples := filepath.Join("datasets", "examples")
	source := os.DirFS(filepath.Join(reference.Checkout(), examples))
	t.Chdir(t.TempDir())
	if err := os.CopyFS(examples, source); err != nil {
		t.Fatal(err)
	}
	var printed strings.Builder
	for _, line := range linesInBlocks(t, page, "sh") {
		printed.Write(succeed(t, argumentsOf(t, line)...))
	}

	t.Run("quotations", func(t *testing.T) {
		forecast := string(must(os.ReadFile(filepath.Join(examples, "transpacific.csv"))))
		wantLines(t, forecast, linesInBlocks(t, page, "csv"))
		wantLines(t, printed.String(), linesInBlocks(t, page, "text"))
	})
	t.Run("rejections", func(t *testing.T) {
		rejections := savedTable(t, "out/plan/rejections.csv")
		for origin, cause := range map[string]string{"Busan": "no room", "Manila": "port not called at"} {
			if rowsWhere(rowsWhere(rejections, "origin", origin), "cause", cause).Nrow() == 0 {
				t.Errorf("no cargo from %s has the cause %q:\n%v", origin, cause, rejections)
			}
		}
		if rowsWhere(rejections, "origin", "Los Angeles").Nrow() > 0 {
			t.Errorf("cargo from Los Angeles is rejected:\n%v", rejections)
		}
	})
	t.Run("cheap oil", func(t *testing.T) {
		cheap := rowsWhere(savedTable(t, "out/pacific-oil/results.csv"), "oil", "400")
		figure := func(response, column string) float64 {
			return rowsWhere(cheap, "response", response).Col(column).Elem(0).Float()
		}
		for column, sign := range map[string]float64{"profit": 1, "ships": -1, "mean_transit_days": -1} {
			if sign*figure("keep-routes", column) <= sign*figure("as-before", column) {
				t.Errorf("sailing faster does not improve %s:\n%v", column, cheap)
			}
		}
		if gain := figure("redesign", "profit")/figure("keep-routes", "profit") - 1; gain > 0.02 {
			t.Errorf("new routes add %.1f%%, which is more than a little", 100*gain)
		}
	})
}

// linesInBlocks returns the lines of a page's fenced blocks in one language. A line that
// ends in a backslash is joined to the next.
func linesInBlocks(t *testing.T, page, language string) (lines []string) {
	t.Helper()
	for _, block := range regexp.MustCompile("(?s)```"+language+"\n(.*?)\n```").FindAllStringSubmatch(page, -1) {
		joined := regexp.MustCompile(`\\\n *`).ReplaceAllString(block[1], "")
		lines = append(lines, strings.Split(joined, "\n")...)
	}
	if lines == nil {
		t.Fatalf("the page has no %s block", language)
	}
	return lines
}

// argumentsOf splits a call of lsnd at the spaces that are outside double quotes.
func argumentsOf(t *testing.T, line string) []string {
	t.Helper()
	reader := csv.NewReader(strings.NewReader(line))
	reader.Comma = ' '
	words, err := reader.Read()
	if err != nil || words[0] != "lsnd" {
		t.Fatalf("%q is no call of lsnd: %v", line, err)
	}
	return words[1:]
}

func wantLines(t *testing.T, text string, lines []string) {
	t.Helper()
	for _, line := range lines {
		if !strings.Contains(text, line+"\n") {
			t.Errorf("%q is not in:\n%s", line, text)
		}
	}
}

// savedTable reads a CSV file, with every cell as text.
func savedTable(t *testing.T, path string) dataframe.DataFrame {
	t.Helper()
	saved := dataframe.ReadCSV(strings.NewReader(string(must(os.ReadFile(path)))), dataframe.DetectTypes(false))
	if saved.Err != nil {
		t.Fatal(saved.Err)
	}
	return saved
}

func rowsWhere(rows dataframe.DataFrame, column, value string) dataframe.DataFrame {
	return rows.Filter(dataframe.F{Colname: column, Comparator: series.Eq, Comparando: value})
}
