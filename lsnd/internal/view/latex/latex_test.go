package latex

import (
	"fmt"
	"strings"
	"testing"

	"linerlab/lsnd/internal/files/table"
)

// That the tables compile and fit is tested with pdflatex, in the command's print_test.go.

func TestTextIsNotTakenForMarkup(t *testing.T) {
	for text, want := range map[string]string{
		`&_%|\input`: `\&\_\%\textbar{}\textbackslash{}input`,
		"Gdańsk":     `Gda\'{n}sk`,
		"a--b":       "a-{}-b",
		"海":          "{[}U+6D77{]}",
	} {
		if got := escape(printable(text)); got != want {
			t.Errorf("%q is set as %s, want %s", text, got, want)
		}
	}
}

func TestHeadersAreWordedAndNumbersRounded(t *testing.T) {
	grid := table.Build("", []float64{1_234_567_890, -20_000_000}).
		Number("profit_usd_per_year", func(usd float64) float64 { return usd }).
		Number("my_speed_knots", func(float64) float64 { return 12.5 }).Grid
	text := Table{Name: "a b", Caption: "Mine", Body: BodyOf(grid)}.Floats()
	for _, want := range []string{`\label{tab:a20b}`, "Profit &", "(M USD a year) & (knots)", "1,234.6 & 12.5", "$-$20.0"} {
		if !strings.Contains(text, want) {
			t.Errorf("%s is missing from\n%s", want, text)
		}
	}
}

func TestEachCellOfALargeTableIsSetOnceBesideItsStub(t *testing.T) {
	const rows, columns = 150, 30
	grid := table.Build("", table.Indices(rows)).Text("name", func(row int) string { return fmt.Sprintf("row%d.", row) })
	for column := range columns {
		grid.Text(fmt.Sprint("c", column), func(row int) string { return fmt.Sprintf("r%dc%d.", row, column) })
	}
	text := Table{Name: "large", Body: BodyOf(grid.Grid)}.Floats()
	seen := map[string]int{}
	for line := range strings.Lines(text) {
		cells := strings.Split(strings.TrimSuffix(line, " \\\\\n"), " & ")
		for _, cell := range cells[1:] {
			seen[cells[0]+cell]++
		}
	}
	for row := range rows {
		for column := range columns {
			if count := seen[fmt.Sprintf("row%d.r%dc%d.", row, row, column)]; count != 1 {
				t.Fatalf("row %d, column %d is set %d times", row, column, count)
			}
		}
	}
	if strings.Count(text, `\caption`) != 1 || strings.Count(text, `\begin{table}`) < 2 {
		t.Error("the table should have one caption, and several floats")
	}
}

func TestALongTableLeavesNoLoneRowsOnItsLastPage(t *testing.T) {
	for rows := 50; rows < 80; rows++ {
		grid := table.Build("", table.Indices(rows)).Text("name", func(int) string { return "row" }).Grid
		pages := (&Table{Body: BodyOf(grid)}).layOutIn(usualFont).pages
		if last := pages[len(pages)-1][0]; len(last.lines) < fewestLastLines {
			t.Errorf("of %d rows, the last page has %d", rows, len(last.lines))
		}
	}
}
