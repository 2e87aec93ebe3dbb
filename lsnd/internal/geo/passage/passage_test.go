package passage

import (
	"slices"
	"testing"
)

func TestTheConstantsAreTheRowsOfTheirNames(t *testing.T) {
	if Named("suez") != Suez || Named("panama") != Panama || Named("corinth") != 0 {
		t.Errorf("suez is %d, panama %d and corinth %d", Named("suez"), Named("panama"), Named("corinth"))
	}
	if both := Suez | Panama; both.String() != "suez, panama" || both.Titles() != "Suez and Panama" {
		t.Errorf("both are %q and %q", both, both.Titles())
	}
}

func TestAWayPaysForEachOfItsPassages(t *testing.T) {
	var tolls Tolls
	*tolls.At(Suez), *tolls.At(Panama) = 300, 50
	for passed, want := range map[Set]float64{0: 0, Suez: 300, Panama: 50, Suez | Panama: 300 + 50} {
		if got := tolls.For(passed); got != want {
			t.Errorf("%q costs %v, want %v", passed, got, want)
		}
	}
}

func TestFewerPassagesRankFirst(t *testing.T) {
	if want := []Set{0, Panama, Suez, Suez | Panama}; !slices.IsSortedFunc(want, Compare) || Compare(Suez, Panama) == 0 {
		t.Errorf("%q are not in order", want)
	}
}
