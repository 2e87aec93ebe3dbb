package lsnd

import (
	"reflect"
	"slices"
	"testing"

	"linerlab/lsnd/internal/study"
)

// Package study shows that the designer's key, and each other input, changes a row's key.
func TestEachDesignSettingChangesTheKeys(t *testing.T) {
	c := AsiaEurope()
	keyOf := func(s DesignSettings) string { return study.Designs{Settings: s.internal(c)}.Key() }
	// Each of Seeds is run and stored as a Seed of its own.
	changeNoResult := []string{"Workers", "Progress", "Store", "Seeds"}
	special := DesignSettings{Start: Maersk(), Shape: Simple, MustCall: []string{"Hamburg"}}
	for field := range reflect.TypeFor[DesignSettings]().Fields() {
		if slices.Contains(changeNoResult, field.Name) {
			continue
		}
		var settings DesignSettings
		value, given := reflect.ValueOf(&settings).Elem().FieldByIndex(field.Index), reflect.ValueOf(special).FieldByIndex(field.Index)
		switch {
		case !given.IsZero():
			value.Set(given)
		case value.Kind() == reflect.String:
			value.SetString("x")
		case value.Kind() == reflect.Bool:
			value.SetBool(true)
		case value.Kind() == reflect.Slice:
			value.Set(reflect.MakeSlice(field.Type, 1, 1))
		default:
			value.Set(reflect.ValueOf(2).Convert(field.Type))
		}
		if keyOf(settings) == keyOf(DesignSettings{}) {
			t.Errorf("%s does not change the key", field.Name)
		}
	}
}
