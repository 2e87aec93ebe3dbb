package casefile

import (
	"fmt"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/files/units"
	"linerlab/lsnd/internal/model"
)

func needed(name string) table.Field { return table.Field{Name: name, Numeric: true, Required: true} }

func optional(name string, aliases ...string) table.Field {
	return table.Field{Name: name, Aliases: aliases, Numeric: true}
}

// measured is an optional number that may name its unit.
func measured(m units.Measure, name string, aliases ...string) table.Field {
	field := optional(name, aliases...)
	field.Measure = m
	return field
}

func required(field table.Field) table.Field {
	field.Required = true
	return field
}

func signed(field table.Field) table.Field {
	field.Signed = true
	return field
}

func small(field table.Field) table.Field {
	field.Small = true
	return field
}

// repeats logs a row whose key an earlier row had.
func repeats[K comparable](seen map[K]int, key K, t *table.Table, row table.Row, field, what string) bool {
	first, repeated := seen[key]
	if repeated {
		t.Problem(row, field, fmt.Sprintf("%s is repeated from row %d", what, first), "keep one of the rows")
	} else {
		seen[key] = row.Number
	}
	return repeated
}

// checkClass logs what would keep a class from being priced or told apart.
func checkClass(c *model.Case, class *model.Class, t *table.Table, row table.Row) {
	switch {
	case class.Capacity <= 0:
		t.Problem(row, "capacity", "the capacity is 0", "give the size of the ship")
	case c.ClassIndex(class.Kind, class.Capacity) >= 0:
		t.Problem(row, "capacity", fmt.Sprintf("a %s class of capacity %g is repeated", class.Kind, class.Capacity),
			adviceOnTwins(c, &c.Classes[c.ClassIndex(class.Kind, class.Capacity)], class))
	case c.Rules == model.LinerlibRules && (class.MinKnots < 1 || class.MaxKnots < class.MinKnots || class.DesignKnots < 1):
		t.Problem(row, "min_knots", "the speeds are missing or out of order", "give minimum, maximum and design speeds of at least 1 kn")
	}
}

func withinLimit(count, limit int, what, file string, log *table.Log) bool {
	if count > limit {
		log.Add(table.Problem{File: file, Cause: fmt.Sprintf("%d %s are over the limit of %d", count, what, limit), Fix: "merge some, or leave some out"})
	}
	return count <= limit
}
