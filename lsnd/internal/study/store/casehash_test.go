package store

import (
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/testkit/fields"
)

func TestCaseHashCoversEveryFieldThatAProfitDependsOn(t *testing.T) {
	labels := []string{"Name", "Notes.Kind", "Notes.Level", "Notes.Text", "Ways.Source", "Stated"}
	filled := fields.FilledCase(t, model.PaperRules)
	// A second demand keeps the limits and must-carry cargo in use, whatever the first has.
	filled.Demands = slices.Repeat(filled.Demands, 2)
	for _, c := range []*model.Case{{Params: model.DefaultParams(model.PaperRules)}, filled} {
		fields.ChangeEach(t, c, func(string) {}) // gives the empty case's lists an element
		unchanged := CaseHash(c)
		fields.ChangeEach(t, c, func(path string) {
			isLoneLabel := path == "Demands.Cargo" && len(c.Demands) == 1
			if ignored := CaseHash(c) == unchanged; ignored != (slices.Contains(labels, path) || isLoneLabel) {
				t.Errorf("%s: ignored by the hash is %v", path, ignored)
			}
		})
	}
}

func TestCaseHashTellsWhichPairAWayBelongsTo(t *testing.T) {
	way := []model.Way{{NM: 100}}
	if CaseHash(&model.Case{Ways: [][]model.Way{way, nil}}) == CaseHash(&model.Case{Ways: [][]model.Way{nil, way}}) {
		t.Error("two cases have one hash")
	}
}

// Saved studies hold the hash, so it must never change.
func TestCaseHashIsThatOfTheReleases(t *testing.T) {
	c := &model.Case{
		Params:  model.DefaultParams(model.PaperRules),
		Ports:   []model.Port{{Name: "A"}, {Name: "B"}},
		Ways:    [][]model.Way{nil, {{NM: 100}}, {{NM: 110, DraftM: 12}}, nil},
		Demands: []model.Demand{{Destination: 1, Quantity: 5, RateUSD: 900, Source: model.Given, MaxTransitDays: 7, MustCarry: true}},
	}
	const inRelease110 = "40d90c8546bfef41309b6d84a7402db651e3240cd5db5a6e7f09df5eef399647"
	if got := CaseHash(c); got != inRelease110 {
		t.Errorf("the hash is %s", got)
	}
}
