package fields

import (
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
)

// FilledCase is a Filled case with three ports, so that each changed index names one. Its first
// demand and its first way lead from one port to another.
func FilledCase(t testing.TB, rules model.Rules) *model.Case {
	c := Filled[model.Case](t)
	c.Rules, c.Demands[0].Origin = rules, 0
	c.Ports = slices.Repeat(c.Ports, 3)
	c.Ports[1].Name, c.Ports[2].Name = "b", "c"
	c.Ways = slices.Repeat(c.Ways, 3*3)
	return c
}
