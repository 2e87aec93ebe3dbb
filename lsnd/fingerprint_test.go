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

func TestStoredStudiesAreNeverStale(t *testing.T) {
	type inputs struct {
		c        lsnd.Case
		n        lsnd.Network
		settings lsnd.StudySettings
		axis     lsnd.Axis
	}
	store, tiny := lsnd.OpenStore(t.TempDir()), tinyCase(t)
	// A part stores every row that it has to work out.
	addsARow := func(change func(*inputs)) bool {
		in := inputs{c: tiny, n: tinyNetwork(), axis: lsnd.Vary(lsnd.OilPrice, 400)}
		in.settings = lsnd.StudySettings{Store: store, Part: 1, Parts: 1, Responses: []lsnd.Response{lsnd.Redesign}}
		in.settings.Design.Evaluations = 5
		change(&in)
		before := store.Entries().Nrow()
		must(lsnd.Sweep(t.Context(), in.c, in.n, in.settings, in.axis))
		return store.Entries().Nrow() > before
	}
	if !addsARow(func(*inputs) {}) || addsARow(func(in *inputs) { in.settings.Workers = 3 }) {
		t.Error("the same row must be stored once")
	}
	for input, change := range map[string]func(*inputs){
		"the case's limits": func(in *inputs) { in.c = tiny.WithLimitsFrom(in.n) },
		"the case's levers": func(in *inputs) { in.c = tiny.With(lsnd.TransshipmentHours(1)) },
		"the network":       func(in *inputs) { in.n.Services[0].StartHour = 1 },
		"the axis":          func(in *inputs) { in.axis[0] = lsnd.OilPrice(401) },
		"the response":      func(in *inputs) { in.settings.Responses[0] = lsnd.SailAsBefore },
		"the seed":          func(in *inputs) { in.settings.Seed = 2 },
		"the budget":        func(in *inputs) { in.settings.Design.Evaluations = 6 },
		"a rule":            func(in *inputs) { in.settings.Design.MaxCalls = 3 },
		"a frozen service":  func(in *inputs) { in.settings.Design.Frozen = []string{"Spoke"} },
	} {
		if !addsARow(change) {
			t.Errorf("a change of %s found the old row", input)
		}
	}
}
