package page

import (
	"math"
	"slices"
	"testing"
)

func TestHalvingListsEachNumberOnce(t *testing.T) {
	if got, want := byHalving(9), []int{0, 8, 4, 2, 6, 1, 5, 3, 7}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	for n := range 70 {
		order := byHalving(n)
		slices.Sort(order)
		if len(slices.Compact(order)) != n {
			t.Errorf("of %d numbers it lists %v", n, order)
		}
	}
}

func TestTheSampleStartsWithTheFirstScenarioTheWorstAndTheBest(t *testing.T) {
	none := math.NaN()
	profits := []float64{
		5, 6, // the first
		none, none,
		9, 9, // the best
		3, 4,
		none, 1, // the worst
	}
	if got, want := rowsByInterest(profits, 2), []int{0, 1, 9, 4, 5, 6, 7}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if got := rowsByInterest([]float64{none}, 1); got != nil {
		t.Errorf("a study without figures gives %v", got)
	}
}

func TestAnAllowanceIsWholeScenariosWithinTheStudy(t *testing.T) {
	for _, demands := range []int{0, 10, 1900, 10_000, 1_000_000} {
		for _, scenarios := range []int{0, 1, 7, 30, 10_000} {
			const responses = 3
			rows := responses * scenarios
			a := allowanceFor(demands, rows, responses)
			isWithin := min(1, rows) <= a.cargoRows && a.cargoRows <= a.mapRows && a.mapRows <= min(rows, 240)
			if !isWithin || a.mapRows%responses != 0 {
				t.Errorf("%d demands and %d rows are allowed %+v", demands, rows, a)
			}
		}
	}
}
