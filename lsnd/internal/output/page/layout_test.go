package page

import (
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/view/readable"
)

func TestOnlyTheColumnsThatTellRowsApartNameThem(t *testing.T) {
	longName := strings.Repeat("a long name ", 5)
	grid := table.Build("", table.Indices(8)).
		Text("scenario", func(row int) string { return longName + string(rune('a'+row/4)) }).
		Number("oil", func(row int) float64 { return float64(row / 4) }).
		Number("profit", func(row int) float64 { return float64(row) }).
		Text("network", func(row int) string { return []string{"robust", "base design"}[row/2%2] }).
		Text("response", func(row int) string { return []string{"as-before", "keep-routes"}[row%2] }).
		Text("status", func(row int) string { return strings.Repeat("x", row) }).Grid
	var names []string
	for _, c := range laidOut(readable.OnScreen(grid)) {
		if c.isRowName {
			names = append(names, c.Name)
		}
	}
	if want := []string{"scenario", "network", "response"}; !slices.Equal(names, want) {
		t.Errorf("the rows are named by %q, want %q", names, want)
	}
}
