package readable

import (
	"testing"

	"linerlab/lsnd/internal/model/lever"
)

func TestOnlyCommasPartTheLeversOfATitle(t *testing.T) {
	settings := []lever.Setting{{Name: "suez", Value: "closed"}, {Name: "owned.M24000", Value: "12"}, {Name: "rates.westbound", Value: "0.8"}}
	if got, want := With(settings), ", with Suez closed, owned ships (M24000) 12, rates (westbound) × 0.8"; got != want {
		t.Errorf("the title ends in %q, want %q", got, want)
	}
}
