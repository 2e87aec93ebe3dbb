package casefile

import (
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/files/units"
	"linerlab/lsnd/internal/model"
)

// This file has the columns on a port's largest ship, and on how fast cranes work.

// A header must name its unit, since ports mostly give a ship's size as a length, and a rate in moves.
var (
	maxShipField = table.Field{
		Name: "max_ship_teu", Numeric: true, Large: true,
		Match: func(h table.Heading) bool {
			return h.Mentions("max", "largest") && h.Mentions("ship", "vessel") && namesCargo(h) && !isMoney(h)
		},
		Measure: measure("the largest ship", "give its capacity in TEU or FFE", units.Cargo, units.Scale, units.Ships),
	}
	craneRateField = table.Field{
		Name: "teu_per_hour", Numeric: true,
		Match: func(h table.Heading) bool {
			return namesCargo(h) && (h.Mentions("hour") || h.HasWord("h", "hr")) && !units.Money.IsNamedIn(h.Words)
		},
		Measure: measure("the crane rate", "give it in TEU an hour for the whole ship", units.Cargo, units.Duration.Per()),
	}
)

func sourceColumn(field table.Field) string { return field.Name + "_source" }

func portLimitFields() []table.Field {
	return []table.Field{maxShipField, {Name: sourceColumn(maxShipField)}, craneRateField, {Name: sourceColumn(craneRateField)}}
}

func readPortLimit(t *table.Table, row table.Row, field table.Field) model.PortLimit {
	value := readAboveZero(t, row, field)
	if value == 0 {
		return model.PortLimit{}
	}
	return model.PortLimit{Value: value, Source: sourceOf(t.Text(row, sourceColumn(field)))}
}

// readAboveZero returns 0 for an empty cell. A 0 in the cell could mean no limit or no ship at all.
func readAboveZero(t *table.Table, row table.Row, field table.Field) float64 {
	value, isGiven := t.Number(row, field.Name)
	if isGiven && value == 0 {
		t.Problem(row, field.Name, field.Measure.What+" is 0", "leave the cell empty if there is no limit")
	}
	return value
}

// addPortLimits returns the names of the columns that it adds.
func addPortLimits(grid *table.Builder[model.Port]) (names []string) {
	add := func(field table.Field, limitOf func(model.Port) model.PortLimit) {
		grid.Number(field.Name, func(p model.Port) float64 { return table.Optional(limitOf(p).Value) })
		grid.Text(sourceColumn(field), func(p model.Port) string { return string(limitOf(p).Source) })
		names = append(names, field.Name, sourceColumn(field))
	}
	add(maxShipField, func(p model.Port) model.PortLimit { return p.MaxShipTEU })
	add(craneRateField, func(p model.Port) model.PortLimit { return p.TEUPerHour })
	return names
}
