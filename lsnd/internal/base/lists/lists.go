// Package lists has the two helpers on slices that the standard library lacks.
package lists

// Map picks a value from each item. The result is never nil.
func Map[Item, Value any](items []Item, pick func(Item) Value) []Value {
	values := make([]Value, len(items))
	for i, item := range items {
		values[i] = pick(item)
	}
	return values
}

// Count counts the items for which something holds.
func Count[Item any](items []Item, holds func(Item) bool) (count int) {
	for _, item := range items {
		if holds(item) {
			count++
		}
	}
	return count
}
