package store

import (
	"reflect"
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
)

// oneOfEverything has an element in every list, so that a walk reaches every field.
func oneOfEverything() *model.Case {
	return &model.Case{
		Ports:   []model.Port{{}},
		Ways:    [][]model.Way{{{}}},
		Demands: []model.Demand{{}},
		Classes: []model.Class{{Fuel: []model.FuelPoint{{}}}},
		Params:  model.PaperParams(),
		Notes:   []string{""},
	}
}

// changeEachField changes one field at a time, calls visit, and puts the field back.
func changeEachField(t *testing.T, path string, field reflect.Value, visit func(path string)) {
	before := reflect.New(field.Type()).Elem()
	before.Set(field)
	switch {
	case field.Kind() == reflect.Struct:
		for i := range field.NumField() {
			changeEachField(t, path+"."+field.Type().Field(i).Name, field.Field(i), visit)
		}
		return
	case field.Kind() == reflect.Slice:
		changeEachField(t, path, field.Index(0), visit)
		return
	case field.Kind() == reflect.String:
		field.SetString(field.String() + "x")
	case field.Kind() == reflect.Bool:
		field.SetBool(!field.Bool())
	case field.CanFloat():
		field.SetFloat(field.Float() + 1)
	case field.CanInt():
		field.SetInt(field.Int() + 1)
	case field.CanUint():
		field.SetUint(field.Uint() + 1)
	default:
		t.Fatalf("the test cannot change %s", path)
	}
	visit(path)
	field.Set(before)
}

func TestCaseHashCoversEveryFieldThatAProfitDependsOn(t *testing.T) {
	labels := []string{"Case.Name", "Case.Notes", "Case.Ways.Source"}
	c := oneOfEverything()
	unchanged := CaseHash(c)
	changeEachField(t, "Case", reflect.ValueOf(c).Elem(), func(path string) {
		ignored := CaseHash(c) == unchanged
		if ignored != slices.Contains(labels, path) {
			t.Errorf("%s: ignored by the hash is %v", path, ignored)
		}
	})
}
