package model_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/testkit/fields"
)

func TestACloneSharesOnlyWaysAndFuelCurves(t *testing.T) {
	original := fields.FilledCase(t, model.PaperRules)
	clone := original.Clone()
	if !reflect.DeepEqual(clone, original) {
		t.Fatalf("the clone is %+v", clone)
	}
	fields.ChangeEach(t, clone, func(path string) {
		isShared := !reflect.DeepEqual(original, fields.FilledCase(t, model.PaperRules))
		if isShared != (strings.HasPrefix(path, "Ways.") || strings.HasPrefix(path, "Classes.Fuel.")) {
			t.Errorf("%s: shared with the original is %v", path, isShared)
		}
	})
}

func TestEachNumberOfTheParamsIsOneParameter(t *testing.T) {
	words := []string{"Closed", "CountsHulls", "Clock.Transit"}
	params := fields.Filled[model.Params](t)
	fields.ChangeEach(t, params, func(path string) {
		var changed []string
		for _, p := range model.Parameters {
			if value := p.Value(params); value == 2 || value == 0 { // a switch goes off
				changed = append(changed, p.Name)
			}
		}
		if len(changed) != 1 && !slices.Contains(words, path) {
			t.Errorf("%s is read as the parameters %q", path, changed)
		}
	})
}
