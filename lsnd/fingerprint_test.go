package lsnd_test

import (
	"testing"

	"linerlab/lsnd"
)

func caseHash(c lsnd.Case) string { return must(lsnd.Evaluate(c, lsnd.Network{})).Record().CaseHash }

// The hash is the one in a study that release 0bbe309 saved.
func TestACaseThatUsesNothingNewHashesAsItDid(t *testing.T) {
	saved := must(lsnd.ReadStudy("testdata/v1"))
	if got, want := caseHash(saved.Case()), saved.Record().CaseHash; got != want {
		t.Errorf("the hash is %s, want %s", got, want)
	}
}
