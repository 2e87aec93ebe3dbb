package table

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"math"
)

// guarded puts a quote before text that a spreadsheet would run as a formula. The reader takes
// it off again.
func guarded(text string) string {
	if looksLikeFormula(text) {
		return "'" + text
	}
	return text
}

// CSV writes the grid with its numbers in full.
func (g Grid) CSV() []byte {
	records := g.records()
	for j, name := range records[0] {
		records[0][j] = guarded(name)
	}
	var out bytes.Buffer
	_ = csv.NewWriter(&out).WriteAll(records) // a buffer cannot fail
	return out.Bytes()
}

// MarshalJSON writes the grid as a list of objects, with null for no value.
func (g Grid) MarshalJSON() ([]byte, error) {
	quote := func(text string) []byte {
		quoted, _ := json.Marshal(text) // a string cannot fail
		return quoted
	}
	out := []byte{'['}
	for i := range g.Rows() {
		if i > 0 {
			out = append(out, ',')
		}
		out = append(out, '{')
		for j, column := range g.Columns {
			if j > 0 {
				out = append(out, ',')
			}
			out = append(append(out, quote(column.Name)...), ':')
			switch {
			case !column.Numeric:
				out = append(out, quote(column.Texts[i])...)
			case math.IsNaN(column.Numbers[i]) || math.IsInf(column.Numbers[i], 0):
				out = append(out, "null"...)
			default:
				out = append(out, column.Cell(i)...)
			}
		}
		out = append(out, '}')
	}
	return append(out, ']'), nil
}
