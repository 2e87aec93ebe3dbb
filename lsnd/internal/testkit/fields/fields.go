// Package fields walks a value by reflection, for tests that no field may escape.
package fields

import (
	"reflect"
	"testing"
)

// Filled returns a value in which every number is 1, every text "a" and every flag true, and
// every list has one element.
func Filled[T any](t testing.TB) *T {
	value := new(T)
	walk(t, "", reflect.ValueOf(value).Elem(), func(_ string, leaf reflect.Value) { step(t, leaf) })
	return value
}

// ChangeEach changes one field at a time, calls visit with a path such as "Ports.DraftM", and
// puts the field back. Of a list it changes the first element. In a Filled value a number goes
// from 1 to 2, so that code which only asks whether it is set does not pass for reading it.
func ChangeEach[T any](t testing.TB, value *T, visit func(path string)) {
	walk(t, "", reflect.ValueOf(value).Elem(), func(path string, leaf reflect.Value) {
		before := reflect.ValueOf(leaf.Interface())
		step(t, leaf)
		visit(path[1:])
		leaf.Set(before)
	})
}

func walk(t testing.TB, path string, value reflect.Value, visit func(path string, leaf reflect.Value)) {
	switch value.Kind() {
	case reflect.Struct:
		for field, inner := range value.Fields() {
			walk(t, path+"."+field.Name, inner, visit)
		}
	case reflect.Array:
		for _, element := range value.Seq2() {
			walk(t, path, element, visit)
		}
	case reflect.Slice:
		if value.Len() == 0 {
			value.Set(reflect.MakeSlice(value.Type(), 1, 1))
		}
		walk(t, path, value.Index(0), visit)
	case reflect.Pointer:
		// A case has one, to a user's function, which has tests of its own.
	default:
		visit(path, value)
	}
}

func step(t testing.TB, leaf reflect.Value) {
	switch {
	case leaf.Kind() == reflect.String:
		leaf.SetString(leaf.String() + "a")
	case leaf.Kind() == reflect.Bool:
		leaf.SetBool(!leaf.Bool())
	case leaf.CanFloat():
		leaf.SetFloat(leaf.Float() + 1)
	case leaf.CanInt():
		leaf.SetInt(leaf.Int() + 1)
	case leaf.CanUint():
		leaf.SetUint(leaf.Uint() + 1)
	default:
		t.Fatalf("a field of type %s cannot be changed", leaf.Type())
	}
}
