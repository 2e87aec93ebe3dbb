package store

import (
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/testkit/fields"
)

func TestCaseHashCoversEveryFieldThatAProfitDependsOn(t *testing.T) {
	labels := []string{"Name", "Notes.Kind", "Notes.Level", "Notes.Text", "Ways.Source"}
	filled := fields.FilledCase(t, model.PaperRules)
	// A second demand keeps the limits and must-carry cargo in use, whatever the first has.
	filled.Demands = slices.Repeat(filled.Demands, 2)
	for _, c := range []*model.Case{{Params: model.DefaultParams(model.PaperRules)}, filled} {
		fields.ChangeEach(t, c, func(string) {}) // gives the empty case's lists an element
		unchanged := CaseHash(c)
		fields.ChangeEach(t, c, func(path string) {
			if ignored := CaseHash(c) == unchanged; ignored != slices.Contains(labels, path) {
				t.Errorf("%s: ignored by the hash is %v", path, ignored)
			}
		})
	}
}
